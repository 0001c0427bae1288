/** How high the lid of a bed's map lies above still water, and what the map then costs. */
import type { Bed } from "../../solver/geometry/bed.ts";
import { shoaledHeight } from "./shoaling.ts";
import type { Demands } from "./demands.ts";

/** The cells per incident wavelength that are wanted in a depth. */
export type PointsRule = (depth: number) => number;

/** A place along the tank: its depth, and its cells' size over the strip's. */
export interface Station {
  depth: number;
  scale: number;
}

/** The highest crest over the shoaled height: of passing waves, and of those that a wall sends back. */
const CREST: { passing: number; reflected: number } = { passing: 1.2, reflected: 3 };
/** That crest may go this share of the way from the lid to the bed's mirror image. */
const CREST_SHARE: number = 0.6;
/** The lids that are weighed: so many least depths above the lowest that the crests allow. */
const LID_RISES: number[] = [0, 0.125, 0.25, 0.5, 1, 2, 4, 8, 16];
/** A high lid leaves coarse cells at the edges of the bed, so this rise must halve the cost. */
const TOO_HIGH: number = 16;
/** The cost is known to about a tenth, as rows come whole. */
const SURE_GAIN: number = 0.9;
const COST_STATIONS: number = 64;
/**
 * A column costs as the square of its rows in the system, as timed for 6 to 90 rows. Those are the
 * ghosts, the band and the transparent boundary's poles; or, on cut cells, all the rows, which
 * cost only in proportion once there are enough to be condensed.
 */
const GHOST_ROWS: number = 2;
const BAND_ROWS: number = 2;
const POLES_PER_LOG: number = 1.8;
const CONDENSED_ROWS: number = 23;

function lowestLid(demands: Demands): number {
  const height = demands.scales.reduce((sum, scale) => sum + shoaledHeight(scale, demands), 0);
  const crest = height * (demands.reflects ? CREST.reflected : CREST.passing);
  return Math.max(0, (crest - CREST_SHARE * demands.shallowest) / (1 + CREST_SHARE));
}

/** The cells per wavelength at the coarsest station that give every station its due. */
export function pointsFor(stations: Station[], rule: PointsRule): number {
  const largest = stations.reduce((most, { scale }) => Math.max(most, scale), 0);
  return stations.reduce((most, { depth, scale }) => Math.max(most, rule(depth) * scale), 0) /
    largest;
}

/** The depths at evenly spaced places. */
export function evenDepths(bed: Bed): number[] {
  return Array.from(
    { length: COST_STATIONS },
    (_, k) => -bed.level(bed.length * (k + 0.5) / COST_STATIONS),
  );
}

/** Work per unit of time, up to a factor. The step follows the shortest waves' period. */
function costOf(columns: { work: number; spacing: number }[], finest: number): number {
  return columns.reduce((sum, { work, spacing }) => sum + work / spacing, 0) / Math.sqrt(finest);
}

/** What cut cells would cost, in the units of `chooseLid`. */
export function cutCellCost({ bed, shallowest, scales }: Demands, rule: PointsRule): number {
  const spacing = scales[0].wavelength / rule(shallowest);
  const columns = evenDepths(bed).map((depth) => {
    const rows = depth / spacing + GHOST_ROWS;
    return { work: rows * Math.min(rows, CONDENSED_ROWS), spacing };
  });
  return costOf(columns, spacing);
}

/**
 * The cheapest lid that clears the crests. A higher one evens out the cells, and so spares columns
 * and steps in the shallows. But still water then slopes across the rows of the strip, and the
 * transparent boundary must lie below all of it.
 */
export function chooseLid(demands: Demands, rule: PointsRule): { lid: number; cost: number } {
  const { bed, shallowest, scales: [{ wavelength }] } = demands;
  const deepest = -bed.range().bottom, depths = evenDepths(bed), lowest = lowestLid(demands);
  const cost = (lid: number): number => {
    const stations = [shallowest, deepest, ...depths].map((depth) => ({
      depth,
      scale: (depth + lid) / (deepest + lid),
    }));
    const largest = wavelength / pointsFor(stations, rule), finest = largest * stations[0].scale;
    const fewest = shallowest / finest;
    const spared = Math.max(0, fewest - BAND_ROWS - POLES_PER_LOG * Math.log(fewest));
    const columns = stations.slice(2).map(({ depth, scale }) => ({
      work: (depth / (scale * largest) + GHOST_ROWS - spared) ** 2,
      spacing: scale * largest,
    }));
    return costOf(columns, finest) * (1 + (lid - lowest) / (TOO_HIGH * shallowest));
  };
  return LID_RISES.map((rise) => lowest + rise * shallowest)
    .map((lid) => ({ lid, cost: cost(lid) }))
    .reduce((best, other) => other.cost < SURE_GAIN * best.cost ? other : best);
}
