/** Where the potential flow hands a beach over to the shallow-water equations, and on what cells. */
import { groupVelocityOfPeriod } from "../../references/waves/linear_wave.ts";
import { SHELF_LENGTH } from "./coupling_zone.ts";
import { Bed } from "../../solver/geometry/bed.ts";
import type { Point } from "../../solver/geometry/polyline.ts";
import { smoothStep } from "../../numerics/smooth_step.ts";
import type { Numerics } from "../../cases/case.ts";
import { beachFaces } from "./beach_cells.ts";
import { PRESETS } from "../../cases/resolution/presets.ts";
import { isIrregular } from "../../cases/resolution/sea_resolution.ts";
import type { WaveScale } from "../../cases/waves/wave_scale.ts";

/** A beach, ready to be gridded. Lengths are in m. */
export interface BeachDesign {
  /** The tank's own bed, and the x at which it reaches still water. */
  bed: Bed;
  shore: number;
  /** The shallow-water equations start at the junction, and the coupling zone's level shelf at the edge. */
  junction: number;
  edge: number;
  /** Whether the bed between them is too steep for the two models to agree. */
  isSteep: boolean;
  /** Of that shelf. */
  depth: number;
  /** The mean one, from the edge to the shore. */
  slope: number;
  /** Of the shallow water's cells, from the junction to the end of the tank. */
  faces: number[];
  /** Ground under less water than this counts as dry. */
  thinnest: number;
  /** Whether much of the waves comes back. */
  reflects: boolean;
  /** From 0, where the waves are expected to surge unbroken, to 1, where they come as bores. */
  broken: number;
}

/** What one wave system is expected to do on the beach, by linear theory. */
interface Surf {
  /** The run-up if it did not break, and that over the most that it can be unbroken, g s² / ω². */
  runUp: number;
  surging: number;
  slope: number;
  /** The least depth that the shelf needs for it. */
  shelf: number;
}

/** Height over depth at which shoaling waves break. */
const BREAKER_INDEX: number = 0.78;
/** The shelf's depth, over the depth of breaking and over the run-down. */
const SHELF: { breaking: number; runDown: number } = { breaking: 0.55, runDown: 1.4 };
/** Unbroken waves are handed over once k h is this small, where they hardly disperse. */
const LONG_WAVE: number = 0.2;
/** The shelf's depth, as shares of the tank's: the least, the most for long waves, and the most. */
const SHARES: Record<"least" | "long" | "most", number> = { least: 0.03, long: 0.4, most: 0.65 };
/** The height of a sea's usual breakers over its highest wave's. */
const USUAL_WAVE: number = 0.75;
/** A solitary wave's run-down over its run-up. */
const SOLITARY_RUN_DOWN: number = 0.5;
/** The junction lies 1 to 3 shelf depths before the edge, in at most 1.5 of them if it can. */
const OVERLAP: Record<"least" | "most" | "depth", number> = { least: 1, most: 3, depth: 1.5 };
/** A junction in over this many shelf depths lies on a face steeper than a beach. */
const STEEP: number = 1.7;
/** The shares of the wanted depth that are then tried. */
const SHALLOWER: number[] = [1, 0.85, 0.7, 0.6, 0.5, 0.4, 0.3];
/** Default cells: in a shelf's depth and up the run-up; and the most by which the latter are finer. */
const CELLS: Record<"depth" | "runUp" | "grading", number> = { depth: 5, runUp: 40, grading: 80 };
/** The finest cells reach this many run-ups above and below still water. */
const SWASH: number = 1.5;
/** The thinnest water that counts, over the waves' height. */
const THINNEST: number = 0.02;
/** Waves that surge less than this many times the limit of breaking come back. */
const REFLECTING: number = 3;
/** Between these multiples of that limit, the swash turns turbulent. */
const BROKEN: { from: number; to: number } = { from: 1, to: 3 };

/** The last place before `shore` where the water is so deep; 0 if there is none. */
function lastPlaceAsDeep(bed: Bed, { shore, depth }: Record<"shore" | "depth", number>): number {
  const points = bed.between(0, shore), k = points.findLastIndex(([, z]) => z <= -depth);
  if (k < 0 || k === points.length - 1) return k < 0 ? 0 : shore;
  const [[x0, z0], [x1, z1]] = [points[k], points[k + 1]];
  return x0 + (x1 - x0) * (-depth - z0) / (z1 - z0);
}

function surfOf(
  scale: WaveScale,
  { bed, shore, gravity }: { bed: Bed; shore: number; gravity: number },
): Surf {
  const { period, depth, trough } = scale, omega = 2 * Math.PI / period;
  const height = scale.height * (isIrregular(scale) ? USUAL_WAVE : 1);
  const speed = (depth: number): number => groupVelocityOfPeriod({ period, depth, gravity });
  const least = SHARES.least * Math.min(depth, scale.wavelength / (2 * Math.PI));
  let breaking = Math.max(least, height);
  for (let pass = 0; pass < 4; pass++) {
    breaking = Math.max(least, height * Math.sqrt(speed(depth) / speed(breaking)) / BREAKER_INDEX);
  }
  const foot = Math.min(2 * breaking, depth / 2);
  const slope = foot / (shore - lastPlaceAsDeep(bed, { shore, depth: foot }));
  // Miche's amplification √(2π / s) of the deep-water amplitude.
  const amplitude = trough === 0 ? height : scale.height / 2,
    limit = gravity * (slope / omega) ** 2;
  const runUp = amplitude *
    Math.max(2, Math.sqrt(2 * Math.PI / slope * speed(depth) * 2 * omega / gravity));
  const runDown = Math.min(runUp, limit) * (trough === 0 ? SOLITARY_RUN_DOWN : 1);
  const long = Math.min(SHARES.long * depth, gravity * (LONG_WAVE / omega) ** 2);
  const surging = runUp / limit;
  const shelf = Math.max(SHELF.breaking * breaking, SHELF.runDown * runDown, (1 - surging) * long);
  return { runUp, surging, slope, shelf: Math.max(least, shelf) };
}

function handOverAt(
  depth: number,
  { bed, shore }: { bed: Bed; shore: number },
): Pick<BeachDesign, "depth" | "edge" | "junction" | "isSteep"> {
  const edge = lastPlaceAsDeep(bed, { shore, depth });
  const deeper = lastPlaceAsDeep(bed, { shore, depth: OVERLAP.depth * depth });
  const overlap = Math.max(OVERLAP.least * depth, Math.min(OVERLAP.most * depth, edge - deeper));
  const junction = edge - overlap;
  return { depth, edge, junction, isSteep: -bed.level(junction) > STEEP * depth };
}

/** For a bed that reaches still water at `shore`. */
export function designBeach(
  bed: Bed,
  request: { shore: number; scales: WaveScale[]; gravity: number; numerics: Numerics },
): BeachDesign {
  const { shore, scales, numerics: { preset = "default", refinement = 1, swashDepth } } = request;
  const surfs = scales.map((scale) => surfOf(scale, { ...request, bed }));
  const deepest = -bed.range(0, shore).bottom;
  const wanted = Math.min(SHARES.most * deepest, Math.max(...surfs.map(({ shelf }) => shelf)));
  // The hand-over needs a slope, so it moves up past a steep face.
  const places = (swashDepth ? [swashDepth] : SHALLOWER.map((share) => share * wanted))
    .map((depth) => handOverAt(depth, { bed, shore }));
  const { depth, edge, junction, isSteep } = places.find(({ isSteep }) => !isSteep) ?? places[0];
  const swept = Math.min(...surfs.map(({ runUp, slope }) => runUp / slope));
  const coarsest = depth / CELLS.depth;
  const finest = Math.min(coarsest, Math.max(swept / CELLS.runUp, coarsest / CELLS.grading));
  const fineness = refinement * PRESETS[preset].pointsPerWavelength /
    PRESETS.default.pointsPerWavelength;
  const surging = Math.max(...surfs.map(({ surging }) => surging));
  const height = Math.max(...scales.map(({ height }) => height));
  return {
    bed,
    shore,
    depth,
    junction,
    edge,
    isSteep,
    slope: depth / (shore - edge),
    faces: beachFaces(bed, {
      from: junction,
      finest: finest / fineness,
      coarsest: coarsest / fineness,
      swash: Math.max(
        SWASH * Math.max(...surfs.map(({ runUp }) => runUp)),
        depth / CELLS.grading ** 2,
      ),
    }),
    thinnest: THINNEST * (height || THINNEST * depth),
    broken: smoothStep((surging - BROKEN.from) / (BROKEN.to - BROKEN.from)),
    reflects: surfs.some(({ surging }) => surging < REFLECTING),
  };
}

/** The bed under the potential flow: the tank's up to the edge, and then the level shelf. */
export function seaBedOf({ bed, junction, edge, depth }: BeachDesign): Bed {
  const points = bed.between(0, edge).map(([x, z]): Point => [x, -z]);
  if (!bed.steps().includes(edge)) points.pop();
  return new Bed(junction + SHELF_LENGTH * depth, [...points, [edge, depth]]);
}
