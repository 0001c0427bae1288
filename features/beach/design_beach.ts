/** Where the potential flow hands a shore over to the layers, and on what cells. */
import type { Draft } from "../../cases/planning/design.ts";
import { finenessOf } from "../../cases/resolution/presets.ts";
import { isIrregular } from "../../cases/resolution/sea_resolution.ts";
import { localWavelength } from "../../cases/waves/wave_scale.ts";
import { smoothStep } from "../../numerics/smooth_step.ts";
import { Bed } from "../../solver/geometry/bed.ts";
import type { Point } from "../../solver/geometry/polyline.ts";
import { beachFaces } from "./beach_cells.ts";
import { SHELF_LENGTH, type ShelfShape } from "./joint/shelf_zone.ts";
import type { Stones } from "./layers/layer_grid.ts";
import { crestOf } from "./shore_profile.ts";
import { lastPlaceAsDeep, SHARES, type Surf, surfOf } from "./surf.ts";

/** Rubble on the bed, which starts at x = `from`. */
export interface RubbleCover {
  from: number;
  stonesIn(from: number, to: number): Stones | undefined;
}

declare module "../../cases/planning/design.ts" {
  interface Forcing {
    beach?: BeachDesign;
    cover?: RubbleCover;
  }
}

/** A shore, ready to be gridded. Lengths are in m. */
export interface BeachDesign extends ShelfShape {
  /** The tank's own bed, and the x at which it reaches still water, or else comes nearest to it. */
  bed: Bed;
  shore: number;
  /** The x of a crest with lower ground behind it, where the sea ends at the latest. */
  crest?: number;
  /** The depth that numerics.swashDepth would give, and the least in which waves count as waves. */
  swashDepth: number;
  leastDepth: number;
  /** The mean one, from the edge to the shore. */
  slope: number;
  /** Of the layers' cells, from a little before the junction to the end of the tank. */
  faces: number[];
  /** Ground under less water than this counts as dry. */
  thinnest: number;
  /** Whether much of the waves comes back. */
  reflects: boolean;
  /** From 0, where the waves are expected to surge unbroken, to 1, where they come as bores. */
  broken: number;
  /** The cells of release 0.2, for its checkpoints. */
  earlierFaces(): number[];
}

type Joint = Record<"swashDepth" | "depth" | "edge" | "junction", number>;

/** The layers take over in this many times the depth of breaking, so that the waves break in them. */
const BEFORE_BREAKING: number = 1.6;
/** The shares of that depth that are tried in turn, and those in which a level stretch is taken first. */
const TRIED: number[] = [1, 1.25, 1.6, 2, 0.85, 0.7, 0.6, 0.5, 0.4, 0.3];
const LEVEL: { from: number; to: number } = { from: 0.8, to: 2.5 };
/** The junction lies 1 to 3 shelf depths before the edge, in at most 1.5 of them if it can. */
const OVERLAP: Record<"least" | "most" | "depth", number> = { least: 1, most: 3, depth: 1.5 };
/** A junction is best in under the first of these shelf depths, and else in under the second. */
const STEEP: number[] = [1.35, 1.7, Infinity];
/** In shelf depths: the layers' start before the junction, and the edge's distance from a toe. */
const LEAD: number = 2.5;
const SETBACK: number = 0.5;
/** The water before the junction that a body's grids must leave free, in depths of the shelf. */
export const CLEARANCE: number = 4;
/** Default cells in: a shelf's depth, a wavelength, the run-up, and the highest wave's height. */
const CELLS: Record<"depth" | "wavelength" | "runUp" | "height", number> = {
  depth: 5,
  wavelength: 50,
  runUp: 40,
  height: 7,
};
/** The most by which the finest are finer: for the run-up, and for the height. */
const GRADING: Record<"runUp" | "height", number> = { runUp: 80, height: 6 };
/** The finest cells reach this many run-ups above and below still water. */
const SWASH: number = 1.5;
/** Bores are smoothed for the potential flow over the lesser of so many depths and wavelengths. */
const SMOOTHING: Record<"depths" | "wavelengths", number> = { depths: 0.75, wavelengths: 0.04 };
/** The thinnest water that counts, over the waves' height. */
const THINNEST: number = 0.02;
/** Waves that surge less than this many times the limit of breaking come back. */
const REFLECTING: number = 3;
/** Between these multiples of that limit, the swash turns turbulent. */
const BROKEN: { from: number; to: number } = { from: 1, to: 3 };

function jointAt(swashDepth: number, { bed, cover, shore }: Draft & { shore: number }): Joint {
  const reached = lastPlaceAsDeep(bed, { shore, depth: swashDepth });
  const isToe = bed.level(reached - SETBACK * swashDepth) === -swashDepth;
  const clear = (cover?.from ?? Infinity) + SETBACK * bed.level(cover?.from ?? 0);
  const edge = Math.min(clear, reached - (isToe ? SETBACK * swashDepth : 0));
  const depth = edge === clear ? -bed.level(edge) : swashDepth;
  const deeper = lastPlaceAsDeep(bed, { shore: edge, depth: OVERLAP.depth * depth });
  const overlap = Math.max(OVERLAP.least * depth, Math.min(OVERLAP.most * depth, edge - deeper));
  return { swashDepth, depth, edge, junction: edge - overlap };
}

/** The depths to try, with the best first. */
function jointDepths({ bed, scales }: Draft, surfs: Surf[], shore: number): number[] {
  const deepest = -bed.range(0, shore).bottom,
    most = (key: keyof Surf): number => Math.max(...surfs.map((surf) => surf[key]));
  const least = Math.min(SHARES.most * deepest, most("shelf"));
  const wanted = Math.min(deepest, Math.max(most("shelf"), BEFORE_BREAKING * most("breaking")));
  // Two layers carry the waves of a sea while its peak's length is over three depths.
  const limit = Math.max(wanted, Math.min(...scales.map(({ wavelength }) => wavelength)) / 3);
  const levels = bed.between(0, shore).filter(([, z], k, all) => z === all[k - 1]?.[1])
    .map(([, z]) => -z).filter((depth) => depth >= LEVEL.from * wanted).sort((a, b) => a - b);
  // A level stretch needs no map, but layers cost more than that where the slope is long.
  const isNear = (depth: number): boolean =>
    depth <= LEVEL.to * wanted && shore - lastPlaceAsDeep(bed, { shore, depth }) < 10 * depth;
  return [
    ...levels.filter(isNear),
    ...TRIED.slice(0, 4).map((share) => share * wanted),
    ...levels,
    ...TRIED.slice(4).map((share) => share * wanted).filter((depth) => depth > least),
    ...TRIED.filter((share) => share <= 1).map((share) => share * least),
  ].filter((depth) => depth <= Math.min(limit, deepest));
}

/** The first joint that is on a mild bed, and leaves in the potential flow all that needs it. */
function chooseJoint(design: Draft, surfs: Surf[], shore: number): Joint {
  const { bed, input, geometries, propagation: { open } } = design;
  const given = input.numerics?.swashDepth,
    depths = given ? [given] : jointDepths(design, surfs, shore);
  // The layers must start before any bar that the troughs may bare, unless a body lies behind it.
  const bare = -Math.min(...surfs.map(({ breaking }) => breaking)) / 2;
  const bar = bed.between(0, shore).find(([x, z]) => z > bare && x > open.from)?.[0] ?? shore;
  const joints = [bar, shore].flatMap((end) =>
    depths.map((depth) => jointAt(depth, { ...design, shore: end }))
  );
  const solids = geometries.map(({ shape, size }) => shape.contour.box().right + size);
  const others = [
    ...input.vegetation?.map(({ to }) => to) ?? [],
    ...[...input.screens ?? [], ...input.piles ?? []].map(({ x }) => x),
  ];
  const isClear = ({ junction, depth }: Joint): boolean =>
    junction >=
      Math.max(open.from, ...others, LEAD * depth, ...solids.map((x) => x + CLEARANCE * depth));
  const found = STEEP.map((steep) =>
    joints.find((joint) => isClear(joint) && -bed.level(joint.junction) <= steep * joint.depth)
  );
  return found.find((joint) => joint) ?? joints.at(-1)!;
}

/** For a bed that reaches still water or nearly does, or that has rubble on it. */
export function designBeach(design: Draft): BeachDesign {
  const { bed, cover, scales, input, settings: { physics: { gravity } } } = design;
  const { top } = bed.range();
  const shore = bed.shore() ??
    (top > bed.level(0) ? bed.between().find(([, z]) => z === top)![0] : cover!.from);
  const surfs = scales.map((scale) => surfOf(scale, { bed, shore, gravity }));
  const joint = chooseJoint(design, surfs, shore), { depth, edge, junction } = joint;
  const swept = Math.min(...surfs.map(({ runUp, slope }) => runUp / slope));
  const runUp = Math.max(...surfs.map(({ runUp }) => runUp));
  const surging = Math.max(...surfs.map(({ surging }) => surging));
  const height = Math.max(...scales.map(({ height }) => height)),
    fineness = finenessOf(input.numerics);
  const wavelength = Math.min(...scales.map((scale) => localWavelength(scale, { depth, gravity })));
  const coarsest = Math.min(depth / CELLS.depth, wavelength / CELLS.wavelength);
  const forRunUp = (largest: number): number =>
    Math.min(largest, Math.max(swept / CELLS.runUp, largest / GRADING.runUp));
  const forHeight = Math.min(coarsest, Math.max(height / CELLS.height, coarsest / GRADING.height));
  // One wave's run-up is wanted to 1 %. A sea's scatters by far more, and rubble blurs the shoreline.
  const isSharp = !cover && top >= 0 && !scales.some(isIrregular);
  const finest = Math.min(forHeight, forRunUp(coarsest) * (isSharp ? 1 : CELLS.runUp / 8));
  const least = depth / GRADING.runUp ** 2;
  const levelAt = (x: number): number =>
    Math.min(Math.max(0, bed.level(x)), bed.level(x) + (cover?.stonesIn(x, x)?.thickness ?? 0));
  return {
    ...joint,
    bed,
    shore,
    crest: crestOf(bed)?.[0],
    leastDepth: Math.min(depth, ...surfs.map(({ shelf }) => shelf)),
    slope: Math.min(1, depth / Math.abs(shore - edge)),
    smoothing: Math.min(SMOOTHING.depths * depth, SMOOTHING.wavelengths * wavelength),
    faces: beachFaces(levelAt, {
      from: Math.max(0, junction - LEAD * depth),
      to: bed.length,
      finest: (top < 0 ? forHeight : finest) / fineness,
      coarsest: coarsest / fineness,
      swash: Math.max(least, isSharp ? SWASH * runUp : Math.min(runUp, height / 2)),
    }),
    earlierFaces: () =>
      beachFaces((x) => bed.level(x), {
        from: junction,
        to: bed.length,
        finest: forRunUp(depth / CELLS.depth) / fineness,
        coarsest: depth / CELLS.depth / fineness,
        swash: Math.max(least, SWASH * runUp),
      }, Infinity),
    thinnest: THINNEST * (height || THINNEST * depth),
    broken: cover || top < 0 ? 1 : smoothStep((surging - BROKEN.from) / (BROKEN.to - BROKEN.from)),
    reflects: surfs.some(({ surging }) => surging < REFLECTING),
  };
}

/** The bed under the potential flow: the tank's up to the edge, and then the level shelf. */
export function seaBedOf({ bed, junction, edge, depth }: BeachDesign): Bed {
  const points = bed.between(0, edge).map(([x, z]): Point => [x, -z]);
  if (!bed.steps().includes(edge)) points.pop();
  return new Bed(junction + SHELF_LENGTH * depth, [...points, [edge, depth]]);
}
