/**
 * Patches and the bed's map can carry no flux through a wall, and near fields in their place would
 * cost several times as much. But their solids are fixed, so each corner's flow is found once, on
 * near fields under still water. By Green's theorem, the rise that it gives also weighs φ̃ into V.
 */

import type { Design } from "../../cases/planning/design.ts";
import { PRESETS } from "../../cases/resolution/presets.ts";
import { piecewiseLinear } from "../../numerics/polynomials/piecewise_linear.ts";
import { dot, total } from "../../numerics/sums.ts";
import type { Point } from "../../solver/geometry/polyline.ts";
import { layGrids } from "../../solver/grids/layout.ts";
import { LaplaceProblem } from "../../solver/laplace/laplace_problem.ts";
import type { WallFlux } from "../../solver/laplace/near_rows.ts";
import { applyStencil } from "../../solver/linear/sparse_rows.ts";
import { sumLoads } from "../../solver/loads/body_loads.ts";
import type { Loads } from "../../solver/loads/pressure_samples.ts";
import { wettedBodies } from "../../solver/loads/wetted_bodies.ts";
import { WettedPanels } from "../../solver/loads/wetted_panels.ts";
import type { MeanFlow, PartSite, SurfaceFlow } from "../../solver/stepping/part.ts";
import { Stopwatch } from "../../solver/stepping/stopwatch.ts";
import { SurfaceEquations } from "../../solver/stepping/surface_equations.ts";
import { bedEdgesOf, type Corner, sectionsOf } from "./corners.ts";
import { Flanks } from "./flanks.ts";

/** What a unit of one corner's discharge m does, and a unit of its rate. */
export interface StillCorner {
  span: number;
  riseAt(x: number): number;
  /** By body, over the density, about `centre`. */
  loads: (Loads & { centre: Point })[];
}

const FOUND: WeakMap<Corner[], StillCorner[]> = new WeakMap();

/** For each of `corners`, in the tank as it is drawn. */
export function stillCorners(corners: Corner[], design: Design): StillCorner[] {
  if (FOUND.has(corners)) return FOUND.get(corners)!;
  const { settings, bed, layout, choices } = design, sections = sectionsOf(settings.bodies, bed);
  const bodies = layout.bodies.map(({ spacing }, k) => ({ shape: sections[k]!, spacing }));
  const laplace = new LaplaceProblem(
    layGrids({ ...layout, bodies, bedEdges: bedEdgesOf(corners) }),
    {
      ...PRESETS.default,
      solver: "direct",
      transparentTolerance: choices.transparentTolerance,
    },
  );
  laplace.wallFluxRates.push(() => {});
  const equations = new SurfaceEquations(laplace, {
    gravity: settings.physics.gravity,
    differenceOrder: PRESETS.default.differenceOrder,
    correctsPotential: false,
    stopwatch: new Stopwatch(false),
    map: layout.map,
  });
  equations.evaluate(new Float64Array(2 * equations.eta.length));
  const wetted = wettedBodies(laplace) as WettedPanels[], { x } = equations.markers;
  const found = corners.map((corner): StillCorner => {
    const flanks = new Flanks(corner, laplace);
    const flux: WallFlux = ({ field }, fluxes) =>
      field === flanks.field && flanks.addFlux(1, fluxes);
    flanks.lay(laplace.nearRows(flanks.field));
    const rise = equations.riseOf(flux).slice(), field = laplace.solveFlux(flux);
    const nearest = piecewiseLinear(Array.from(x, (at, m) => [at, rise[m]]));
    return {
      span: flanks.span,
      riseAt(at): number {
        const weights = equations.at(at);
        return weights ? applyStencil(weights, rise) : nearest(at);
      },
      loads: wetted.map((body, k) => ({
        centre: body.centre,
        ...sumLoads(body.centre, (sink) => {
          body.visitLinear(field, sink);
          if (k === corner.owner) sink(flanks.place.x, flanks.place.z, ...flanks.chord, -1);
        }),
      })),
    };
  });
  FOUND.set(corners, found);
  return found;
}

/** By marker of a tank at rest: the water that a unit of a corner's discharge brings there. It adds up to zero. */
export function volumesOf(
  { riseAt }: StillCorner,
  { markers: { x }, composite: { widths } }: PartSite,
): Float64Array {
  const volumes = x.map((at, m) => widths[m] && widths[m] * riseAt(at));
  const excess = total(volumes) / total(volumes.map(Math.abs));
  return volumes.map((volume) => volume - excess * Math.abs(volume));
}

/** V from those. φ at the level of still water is φ̃ − η w. */
export function stillStrength(
  { eta, phi, w }: SurfaceFlow,
  { volumes, span, meanFlow }: { volumes: Float64Array; span: number; meanFlow?: MeanFlow },
): number {
  let sum = meanFlow ? dot(volumes, meanFlow.potential.values) : 0;
  for (let m = 0; m < volumes.length; m++) sum += volumes[m] * (phi[m] - eta[m] * w[m]);
  return -sum / span;
}
