import type { CartesianGrid } from "../grids/cartesian_grid.ts";
import type { GridSampler } from "../grids/grid_sampler.ts";
import type { Layout } from "../grids/layout.ts";
import type { Arena } from "../linear/arena.ts";
import { DirectSolver } from "../linear/direct_solver.ts";
import { GmresSolver } from "../linear/gmres_solver.ts";
import type { LinearSolver, Work } from "../linear/linear_solver.ts";
import { PlainEnvelope } from "../linear/plain_envelope.ts";
import { SimdEnvelope } from "../linear/simd_envelope.ts";
import type { GradedRun } from "../surface/graded_run.ts";
import type { Segment } from "../surface/segments.ts";
import { truncateDepth } from "./deep_water.ts";
import { EmergingRing } from "./emerging_ring.ts";
import { type GhostClosure, ImmersedSegment } from "./immersed_segment.ts";
import { Mesh } from "./mesh.ts";
import { NearRows } from "./near_rows.ts";
import type { Band, Numbering } from "./numbered_grid.ts";
import { eliminationOrder, partitionNodes } from "./partition.ts";
import { type CornerRule, writeWetRows } from "./wet_rows.ts";

/** How the Laplace problem is posed and solved. */
export interface LaplaceOptions {
  ghostClosure: GhostClosure;
  corner: CornerRule;
  solver: "direct" | "direct-plain" | "gmres";
  /** Relative error that the transparent boundary may add to the surface velocity. */
  transparentTolerance: number;
  /** The lowest z at which the field will be asked for; the water above it keeps its rows. */
  lowestProbe?: number;
  /** Whether the transparent boundary stays level, so that the water under it can be read too. */
  readsAllDepths?: boolean;
  /** The range of z that the surface is expected to sweep, so that the bands need seldom grow. */
  sweep?: { trough: number; crest: number };
}

/** Kept where all depths are read, so that a point under a trough has nodes all round it. */
const ROWS_UNDER_BAND: number = 3;

/** Everything that stays as it is while the surface keeps within the bands. */
export interface System {
  mesh: Mesh;
  segments: ImmersedSegment[];
  rings: EmergingRing[];
  near: NearRows[];
  solver: LinearSolver;
  rightSide: Float64Array;
}

/** What a system is made from. The samplers are by grid, the background first, as are the bands. */
export interface SystemRequest {
  layout: Layout;
  samplers: Map<CartesianGrid, GridSampler>;
  bands: Band[];
  /** The markers that lie on columns, and those that do not. */
  segments: Segment[];
  runs: GradedRun[];
  /** Whether water may pass through solids that are at rest. */
  isPermeable: boolean;
  arena: Arena;
  work: Work;
}

/** The transparent boundary stands for flat water under the band, the patches and the probes. */
function truncationOf(
  grid: CartesianGrid,
  { band, options }: { band: Band; options: LaplaceOptions },
): Pick<Numbering, "lowRow" | "poles" | "raised"> {
  const whole = { lowRow: 0, poles: [] }, { parent, bed } = grid.shape;
  if (parent || options.solver === "gmres" || !grid.isAt(0, bed.range().top)) return whole;
  const occupied = [
    ...grid.holes.map(({ left, right, child }) => ({ left, right, bottom: child.z(0) })),
    ...grid.nearFields.map(({ hole, onGrid }) => ({ ...hole, bottom: onGrid.bottom })),
  ];
  const level = options.readsAllDepths
    ? [grid.z(band.floor - ROWS_UNDER_BAND), ...occupied.map(({ bottom }) => bottom)]
    : [];
  return truncateDepth(grid, {
    band,
    occupied,
    lowestProbe: Math.min(options.lowestProbe ?? Infinity, ...level),
    tolerance: options.transparentTolerance,
  });
}

/** Numbers the nodes, writes the rows that never change and prepares the solver. */
export function assembleSystem(request: SystemRequest, options: LaplaceOptions): System {
  const { samplers, bands, arena, work } = request, closure = options.ghostClosure;
  arena.reset();
  const mesh = new Mesh(
    new Map([...samplers].map(([grid, sampler], k) => [
      grid,
      { sampler, band: bands[k], ...truncationOf(grid, { band: bands[k], options }) },
    ])),
    arena,
  );
  writeWetRows(mesh, options.corner);
  const near = [...mesh.nearFields.keys()].map((field) =>
    new NearRows(field, { mesh, runs: request.runs, isPermeable: request.isPermeable })
  );
  const segments = request.segments.map((part) =>
    new ImmersedSegment(part, { mesh, closure, near })
  );
  const rings = [...mesh.rings.values()].map((ring) => new EmergingRing(ring, mesh));
  const solver = options.solver === "gmres"
    ? new GmresSolver(mesh.rows, { order: eliminationOrder(mesh).order, work })
    : new DirectSolver(mesh.rows, {
      partition: partitionNodes(mesh, {
        segments: request.segments,
        strips: closure === "own-cell",
      }),
      envelopeClass: options.solver === "direct" ? SimdEnvelope : PlainEnvelope,
      work,
    });
  return { mesh, segments, rings, near, solver, rightSide: new Float64Array(mesh.nodeCount) };
}
