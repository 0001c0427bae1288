/**
 * Over the level bed that starts at the left wall, a map can leave the water as it is. Bodies in
 * patches keep their shapes only there.
 */
import type { Bed } from "../../solver/geometry/bed.ts";
import type { BedMap } from "../../solver/mapping/bed_map.ts";

/** By how much the map may stretch or turn a solid. */
const PLAIN: number = 1e-3;
/** The steps, in depths, by which the end of the plain stretch is sought. */
const SEARCH_STEP: number = 0.1;

/** The x up to which the bed is level. */
export function levelReach(bed: Bed): number {
  const points = bed.between();
  return points.find((_, k) => points[k + 1]?.[1] !== points[0][1])![0];
}

/** The x up to which the map is plain. Its strip must have the depth at the left wall. */
export function plainReach(map: BedMap): number {
  const depth = -map.strip.level(0);
  for (let x = levelReach(map.bed); x > 0; x -= SEARCH_STEP * depth) {
    const slopes = [0, -depth / 2, -0.95 * depth].map(map.line(x).derivative);
    if (slopes.every(([a, b]) => Math.hypot(a - 1, b) < PLAIN)) return x;
  }
  return -Infinity;
}
