/** How the background grid meets the bed: through a conformal map, or by cells that the bed cuts. */
import { largest } from "../../numerics/largest.ts";
import { shortestPeriod, wavenumber } from "../../references/waves/linear_wave.ts";
import type { Bed } from "../../solver/geometry/bed.ts";
import type { Body } from "../../solver/geometry/body.ts";
import { Section } from "../../solver/geometry/section.ts";
import { BedMap } from "../../solver/mapping/bed_map.ts";
import { findInStrip, MarkerPath } from "../../solver/mapping/marker_path.ts";
import { levelReach, plainReach } from "../bodies/plain_stretch.ts";
import type { Numerics } from "../case.ts";
import { metres, problemsError } from "../case_problem.ts";
import { localWater } from "../waves/wave_scale.ts";
import {
  chooseLid,
  cutCellCost,
  evenDepths,
  pointsFor,
  type PointsRule,
  type Station,
} from "./choose_lid.ts";
import type { Demands } from "./demands.ts";
import { finenessOf } from "./presets.ts";
import { depthBehindShoals, sheddingWaves } from "./shoaling.ts";

/** The bed that the grids lie on, and the size of the background's cells. */
export interface Background {
  /** The strip of the map, if there is one. */
  bed: Bed;
  map?: BedMap;
  /** Only an uneven bed has a method. */
  numerics: { pointsPerWavelength: number } & Pick<Numerics, "bedMethod" | "mapLid">;
  /** The largest and the smallest cell at still water in the tank, over a cell of the grid. */
  scales: { largest: number; smallest: number };
  /** Of still water above the grids' bed, m. */
  depths: { least: number; mean: number };
}

/** The case's demands, and the cells that its preset would take over a flat bed of any depth. */
export interface BackgroundRequest {
  demands: Demands;
  pointsIn: PointsRule;
}

/** Degrees. Cut cells cannot follow a sharper bend. */
export const SHARP_BEND: number = 30;
/** Cells to the length of a free third harmonic with the default preset; others go as √points. */
const THIRD_HARMONIC_POINTS: number = 10;
/** A station's depth comes from the map, and may pass the bed's by a little. */
const SAME_DEPTH: number = 1.05;
/** The map is the more accurate, so cut cells must be this many times cheaper to be taken. */
const MAP_WORTH: number = 2;
/** A longer strip, in its heights, would be past the limit on unknowns. */
const LONGEST_STRIP: number = 40_000;

/** Adds the cells for free harmonics, which are short even in the deep parts. */
function withHarmonics(given: Numerics, { demands, pointsIn }: BackgroundRequest): PointsRule {
  const { scales: [{ wavelength }], shallowest, gravity } = demands;
  const fineness = finenessOf({ preset: given.preset });
  const periods = sheddingWaves(demands).map(({ period }) => period / 3);
  const most = pointsIn(shallowest), behind = depthBehindShoals(demands);
  return (depth) => {
    if (depth > SAME_DEPTH * behind) return pointsIn(depth);
    const water = localWater(demands.scales[0], { depth, gravity }), least = shortestPeriod(water);
    const k = largest(
      periods.map((period) => wavenumber({ period: Math.max(period, least), ...water })),
    );
    const points = THIRD_HARMONIC_POINTS * Math.sqrt(fineness) * wavelength * k / (2 * Math.PI);
    return Math.max(pointsIn(depth), Math.min(most, points));
  };
}

function atLeastAsGiven(rule: PointsRule, { pointsPerWavelength = 0 }: Numerics): PointsRule {
  return (depth) => Math.max(rule(depth), pointsPerWavelength);
}

/** They can be cheaper where deep water needs cells nearly as fine as the shallows do. */
function prefersCutCells(given: Numerics, request: BackgroundRequest): boolean {
  const { demands } = request, { bed } = demands;
  if (bed.steps().length > 0 || given.mapLid !== undefined) return false;
  if (given.preset === "paper") return true;
  if (bed.bends().some(({ turn }) => Math.abs(turn) > SHARP_BEND * Math.PI / 180)) return false;
  const rule = atLeastAsGiven(withHarmonics(given, request), given);
  return chooseLid(demands, rule).cost > MAP_WORTH * cutCellCost(demands, rule);
}

/** Stations along still water. Each takes the level depth that would give it as many rows. */
function stationsOf(map: BedMap, shallowest: number): (Station & { inStrip: number })[] {
  const { strip, height, lid } = map;
  const step = height * Math.min(1 / 6, shallowest / (shallowest + lid) / 2);
  const count = Math.ceil(strip.length / step);
  return Array.from({ length: count + 1 }, (_, k) => {
    const { sigma, derivative } = new MarkerPath(map, strip.length * k / count).at(0);
    const scale = Math.hypot(...derivative), inStrip = sigma - strip.level(0);
    return { depth: Math.max(shallowest, scale * inStrip), scale, inStrip };
  });
}

/** The background on a map; or why there is none, with the remedy. */
function mappedBackground(given: Numerics, request: BackgroundRequest): Background | string {
  const { demands } = request,
    { bed, shallowest } = demands,
    rule = withHarmonics(given, request);
  const inPatches = demands.bodies.filter(({ inCells }) => inCells),
    hasPatches = inPatches.length > 0;
  const reach = Math.max(...inPatches.map(({ shape }) => shape.contour.box().right));
  const tooNear = "patches must lie where the bed is level, from the left wall to two depths " +
    'beyond them. Set numerics.bodyMethod to "near-fields"';
  if (reach >= levelReach(bed)) return tooNear;
  const lid = given.mapLid ?? chooseLid(demands, atLeastAsGiven(rule, given)).lid;
  const depths = evenDepths(bed);
  if (depths.reduce((sum, h) => sum + bed.length / depths.length / (h + lid), 0) > LONGEST_STRIP) {
    return `the tank is over ${LONGEST_STRIP.toLocaleString("en")} depths long. Shorten it`;
  }
  const map = BedMap.fit(bed, { lid, depth: hasPatches ? -bed.level(0) : -bed.range().bottom });
  if (!map) {
    return "some of the water is too narrow for its depth: a slot may be about 8 times as deep " +
      "as it is wide, and the tank 20 times. Fill in the bottom, where the water hardly moves";
  }
  if (hasPatches && reach > plainReach(map)) return tooNear;
  const stations = stationsOf(map, shallowest);
  const least = (key: "scale" | "inStrip"): number =>
    stations.reduce((low, station) => Math.min(low, station[key]), Infinity);
  return {
    bed: map.strip,
    map,
    numerics: {
      pointsPerWavelength: given.pointsPerWavelength ?? Math.ceil(pointsFor(stations, rule) - 1e-3),
      bedMethod: "mapped",
      mapLid: lid,
    },
    scales: { largest: largest(stations.map(({ scale }) => scale)), smallest: least("scale") },
    depths: {
      least: least("inStrip"),
      mean: stations.reduce((sum, { inStrip }) => sum + inStrip, 0) / stations.length,
    },
  };
}

/** An uneven bed is mapped where it can be. Throws if it must be, and cannot. */
export function chooseBackground(given: Numerics, request: BackgroundRequest): Background {
  const { bed, shallowest } = request.demands, [step] = bed.steps();
  const isFlat = bed.range().bottom === -shallowest;
  const asked = given.bedMethod ??
    (!isFlat && prefersCutCells(given, request) ? "cut-cells" : undefined);
  const mapped = isFlat
    ? undefined
    : asked === "cut-cells"
    ? 'numerics.bedMethod is "cut-cells". Leave that out'
    : mappedBackground(given, request);
  if (typeof mapped === "object") return mapped;
  // Beside bodies or a moving wall a step lies in a near field of panels.
  if (step !== undefined && request.demands.bodies.length === 0 && !request.demands.movingWall) {
    const text = `has a vertical step at x = ${metres(step)}, which needs the bed's map, but ` +
      `${mapped}, or give the step a slope.`;
    throw problemsError("The case", [{ path: ["tank", "bed"], text }]);
  }
  if (!isFlat && asked === "mapped") {
    const text = `is "mapped", but ${mapped}, or take "cut-cells".`;
    throw problemsError("The case", [{ path: ["numerics", "bedMethod"], text }]);
  }
  return {
    bed,
    numerics: {
      pointsPerWavelength: given.pointsPerWavelength ?? request.pointsIn(shallowest),
      ...!isFlat && { bedMethod: "cut-cells" },
    },
    scales: { largest: 1, smallest: 1 },
    depths: { least: shallowest, mean: bed.area() / bed.length },
  };
}

/** The least size of the cells beside a section, over a cell of the grid; at most 1. */
export function scaleBeside({ map }: Background, shape: Body): number {
  if (!map || !(shape instanceof Section)) return 1;
  const { left, right } = shape.contour.box();
  return Math.min(
    1,
    ...[left, right].map((x) => Math.hypot(...findInStrip(map, [x, 0]).derivative)),
  );
}
