/**
 * ∇²φ = 0 in the water, with φ given on the free surface and the flux, if any, through the solids.
 * One factorisation serves φ, φ_t and the bodies' added masses, which differ only in their data.
 */
import { copyData } from "../../numerics/copy_data.ts";
import type { Failure } from "../errors.ts";
import type { Point } from "../geometry/polyline.ts";
import type { CartesianGrid } from "../grids/cartesian_grid.ts";
import { GridSampler } from "../grids/grid_sampler.ts";
import type { Layout } from "../grids/layout.ts";
import { Arena } from "../linear/arena.ts";
import type { Field, Work } from "../linear/linear_solver.ts";
import type { PointStencils } from "../linear/sparse_rows.ts";
import type { NearField } from "../near_fields/near_field.ts";
import { ACCELERATIONS, type RigidRates, VELOCITIES } from "../panels/solid_motion.ts";
import type { GradedRun } from "../surface/graded_run.ts";
import type { Markers, Segment } from "../surface/segments.ts";
import { placeMarkers } from "../waterlines/place_markers.ts";
import { assembleSystem, type LaplaceOptions, type System } from "./assemble_system.ts";
import { MOST_GHOSTS } from "./immersed_segment.ts";
import type { Mesh } from "./mesh.ts";
import type { NearRows, WallFlux } from "./near_rows.ts";
import type { Band } from "./numbered_grid.ts";
import { pointStencils } from "./point_stencils.ts";

/** Spare rows when a band grows. Dry ones cost nothing; with bodies, regrowing costs more than wet ones. */
const SPARE_DRY_ROWS: number = 4;
const SPARE_PATCH_ROWS: number = 1;
/** The fields that are kept: φ, φ_t, and the flow of a rigid motion. */
const [POTENTIAL, RATE, RIGID]: number[] = [0, 1, 2];

/** Adds to the right-hand side of φ's problem, and sets by marker what the cells' φ_z then lacks. */
export type Imposition = (rightSide: Float64Array, lacking: Map<number, number>) => void;

/** A flow that the rows do not hold. It is prepared again for each numbering of the nodes. */
export type LaplaceSource = (system: System) => Imposition;

/** The Laplace problem on a tank's grids, for any position of the surface. */
export class LaplaceProblem {
  readonly layout: Layout;
  readonly markers: Markers;
  readonly work: Work & { evaluations: number } = {
    unknowns: 0,
    multiplyAdds: 0,
    iterations: 0,
    evaluations: 0,
  };
  /** By grid. They only grow, and results depend on them in the last bits, so checkpoints keep them. */
  readonly bands: Band[];
  readonly sources: LaplaceSource[] = [];
  /** They join φ_t's problem. With any, the fixed solids of near fields can carry a flux. */
  readonly wallFluxRates: WallFlux[] = [];
  #impositions: Imposition[] = [];
  readonly #options: LaplaceOptions;
  readonly #samplers: Map<CartesianGrid, GridSampler>;
  readonly #arena: Arena = new Arena();
  /** The markers that lie on columns, and those that do not. */
  readonly #onColumns: Segment[];
  readonly #runs: GradedRun[];
  /** The markers on the walls of barges that have a deck. */
  readonly #decks: { marker: number; freeboard: number }[];
  readonly #surface: Record<"x" | "eta", Float64Array>;
  #system?: System;
  /** Nodal values, by field. */
  #fields: Float64Array[] = [];
  /** By marker: what the sources add to the φ_z that the cells give. */
  readonly #lacking: Map<number, number> = new Map();

  constructor(layout: Layout, options: LaplaceOptions) {
    this.layout = layout;
    this.markers = placeMarkers(layout);
    const { segments, graded, x } = this.markers;
    this.#onColumns = graded?.onColumns ?? segments;
    this.#runs = graded?.runs ?? [];
    this.#decks = layout.grids.flatMap(({ shape }) => shape.barges)
      .filter(({ freeboard }) => freeboard < Infinity)
      .flatMap(({ waterlines, freeboard }) =>
        waterlines.map((wall) => ({ marker: x.indexOf(wall), freeboard }))
      );
    this.#surface = { x, eta: new Float64Array(0) };
    this.#options = options;
    this.#samplers = new Map(layout.grids.map((grid) => [grid, new GridSampler(grid)]));
    const { trough, crest } = options.sweep ?? { trough: 0, crest: 0 };
    this.bands = layout.grids.map((grid) => ({
      floor: Math.max(1, grid.rowAbove(trough) - 1),
      ceiling: grid.rowAbove(crest) + SPARE_DRY_ROWS,
    }));
  }

  /** The numbering for the present surface. It is replaced when a band grows. */
  get mesh(): Mesh {
    return this.#system!.mesh;
  }

  /** φ as `solve` last gave it. */
  get potential(): Float64Array {
    return this.#fields[POTENTIAL];
  }

  /** The system is assembled again, unless they are those that it has. */
  setBands(bands: Band[]): void {
    if (JSON.stringify(bands) !== JSON.stringify(this.bands)) this.#system = undefined;
    copyData(bands, this.bands);
  }

  /** Writes the rows for a surface, one elevation per marker: in the tank, and on a map in its strip. */
  moveSurface(eta: Float64Array, onGrids: Float64Array = eta): Failure | undefined {
    const stranded = this.followSides(eta);
    if (stranded) return stranded;
    if (!this.#locate(onGrids)) {
      const failure = this.#shapeFailure(onGrids) ?? this.#regrow(onGrids);
      if (failure) return failure;
    }
    const { segments, rings, near } = this.#system!, surface = this.#surface;
    surface.eta = eta;
    for (let n = 0; n < near.length; n++) {
      const failure = near[n].writeRows(surface);
      if (failure) return failure;
    }
    for (let n = 0; n < segments.length; n++) segments[n].writeRows(onGrids);
    for (let n = 0; n < rings.length; n++) {
      const ring = rings[n];
      const x = ring.writeRows();
      if (x !== undefined) return { cause: "body-exposed", x };
    }
  }

  /** Factors the rows. False if the surface has uncovered a node that another grid reads. */
  factor(): boolean {
    return this.#system!.solver.factor();
  }

  /**
   * Solves for φ from its surface values. Only the nodes at the surface and those of the near fields
   * are sure to be in the result; `reader` gives the rest. Undefined if an iteration did not converge.
   */
  solve(values: Float64Array): Float64Array | undefined {
    this.#impose(values, { field: POTENTIAL, rates: VELOCITIES });
    for (const impose of this.#impositions) impose(this.#system!.rightSide, this.#lacking);
    return this.#solveInto(POTENTIAL);
  }

  /** The same for φ_t, once φ is solved and has given the velocity on the surface. */
  solveRate(
    values: Float64Array,
    { u, w }: Record<"u" | "w", Float64Array>,
  ): Float64Array | undefined {
    const { near, rightSide } = this.#system!, potential = this.#fields[POTENTIAL];
    this.#impose(values, { field: RATE, rates: ACCELERATIONS, others: this.wallFluxRates });
    for (const rows of near) rows.imposeConvection({ potential, u, w }, rightSide);
    return this.#solveInto(RATE);
  }

  /** The flow of solids that move at `rates` under a surface where φ is zero. */
  solveRigid(rates: RigidRates): Float64Array {
    this.#impose(undefined, { field: RIGID, rates });
    this.#solveInto(RIGID);
    return this.#fields[RIGID];
  }

  /** The same for a flux through the solids. */
  solveFlux(flux: WallFlux): Float64Array {
    this.#impose(undefined, { field: RIGID, rates: () => undefined, others: [flux] });
    this.#solveInto(RIGID);
    return this.#fields[RIGID];
  }

  /** Reads a solution at any node, until the surface moves. */
  reader(solution: Float64Array): Field {
    return this.#system!.solver.reader(solution);
  }

  /** ∂/∂z of a solved field at every marker. */
  verticalDerivative(field: Float64Array, result: Float64Array): void {
    for (let n = 0; n < this.#system!.segments.length; n++) {
      this.#system!.segments[n].verticalDerivative(field, result);
    }
    if (this.#lacking.size > 0 && field === this.#fields[POTENTIAL]) {
      for (const [marker, amount] of this.#lacking) result[marker] += amount;
    }
    const { near } = this.#system!;
    for (let n = 0; n < near.length; n++) near[n].verticalDerivative(field, result);
  }

  /** The unknowns of a near field, for the present numbering. */
  nearRows(field: NearField): NearRows {
    return this.#system!.near.find((near) => near.field === field)!;
  }

  /** Reads a field at a point outside the near fields, from one cell of the finest grid there. */
  stencilsAt(point: Point): PointStencils {
    return pointStencils(this.#system!, { layout: this.layout, point });
  }

  #impose(
    values: Float64Array | undefined,
    flow: { field: number; rates: RigidRates; others?: WallFlux[] },
  ): void {
    const { segments, near, rightSide } = this.#system!, field = this.#fields[flow.field];
    rightSide.fill(0);
    for (let n = 0; values && n < segments.length; n++) segments[n].impose(values, rightSide);
    for (let n = 0; n < near.length; n++) {
      if (values) near[n].impose(values, rightSide);
      near[n].imposeFlux(flow, { rightSide, field });
    }
  }

  /** Moves the markers with the waterlines, unless one has left its side. */
  followSides(eta: Float64Array): Failure | undefined {
    const { x } = this.markers;
    for (let n = 0; n < this.#decks.length; n++) {
      const { marker, freeboard } = this.#decks[n];
      if (eta[marker] >= freeboard) return { cause: "deck-wet", x: x[marker] };
    }
    for (let n = 0; n < this.#runs.length; n++) {
      const failure = this.#runs[n].place(eta, x);
      if (failure) return failure;
    }
  }

  #solveInto(field: number): Float64Array | undefined {
    const { solver, rightSide } = this.#system!;
    return solver.solve(rightSide, this.#fields[field]) ? this.#fields[field] : undefined;
  }

  #locate(eta: Float64Array): boolean {
    if (!this.#system) return false;
    for (let n = 0; n < this.#system.segments.length; n++) {
      if (!this.#system.segments[n].locate(eta)) return false;
    }
    return true;
  }

  /** A surface that no band can hold. */
  #shapeFailure(eta: Float64Array): Failure | undefined {
    const segments = this.#onColumns, { x } = this.markers, { bed } = this.layout;
    const wild = eta.findIndex((value) => !Number.isFinite(value));
    if (wild >= 0) return { cause: "unstable", x: x[wild] };
    let steepest = { rise: 0, x: 0 };
    for (const { grid, offset, count } of segments) {
      for (let m = offset + 1; m < offset + count; m++) {
        const rise = Math.abs(eta[m] - eta[m - 1]) / grid.shape.spacing;
        if (rise > steepest.rise) steepest = { rise, x: x[m] };
      }
    }
    if (steepest.rise >= MOST_GHOSTS - 1) return { cause: "unstable", x: steepest.x };
    const flooded = eta.findIndex((value) => value > -10 * bed.range(0, 0).bottom + bed.length);
    if (flooded >= 0) return { cause: "unstable", x: x[flooded] };
    return this.#dryFailure(eta);
  }

  /** A column whose surface is lower than the bed allows, or than the rows of `mesh` do. */
  #dryFailure(eta: Float64Array, mesh?: Mesh): Failure | undefined {
    for (const { grid, offset, count, firstColumn } of this.#onColumns) {
      const numbered = mesh?.grids.get(grid);
      for (let k = 0, i = firstColumn; k < count; k++, i++) {
        const lowest = numbered?.lowestTops[i] ?? grid.firstClearRow(i);
        if (grid.rowOf(eta[offset + k]) >= lowest) continue;
        return { cause: numbered?.limits[i] ?? "dry-bed", x: this.markers.x[offset + k] };
      }
    }
  }

  /** Grows the bands to hold the surface, and assembles the system again. */
  #regrow(eta: Float64Array): Failure | undefined {
    const segments = this.#onColumns, { grids } = this.layout;
    for (const { grid, offset, count } of segments) {
      const band = this.bands[grids.indexOf(grid)],
        spare = grid.shape.parent ? SPARE_PATCH_ROWS : 0;
      for (let m = offset; m < offset + count; m++) {
        const top = Math.floor(grid.rowOf(eta[m]));
        if (top < band.floor) band.floor = Math.max(1, top - spare);
        if (top > band.ceiling) band.ceiling = top + SPARE_DRY_ROWS;
      }
    }
    const { mesh } = this.#system = assembleSystem(
      {
        layout: this.layout,
        samplers: this.#samplers,
        bands: copyData(this.bands),
        segments,
        runs: this.#runs,
        isPermeable: this.wallFluxRates.length > 0,
        arena: this.#arena,
        work: this.work,
      },
      this.#options,
    );
    this.#impositions = this.sources.map((source) => source(this.#system!));
    this.#fields = [POTENTIAL, RATE, RIGID].map(() => new Float64Array(mesh.nodeCount));
    return this.#locate(eta) ? undefined : this.#dryFailure(eta, mesh)!;
  }
}
