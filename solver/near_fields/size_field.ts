import { piecewiseLinear } from "../../numerics/polynomials/piecewise_linear.ts";
import type { Point } from "../geometry/polyline.ts";

/** A place that asks for a size. Away from it the size may grow in proportion to the distance. */
export interface SizeSource {
  point: Point;
  size: number;
  /** How far round the place that size holds; 0 by default. */
  reach?: number;
}

/** Steps per piece in which the number of pieces is summed. */
const STEPS: number = 12;

/** The least size that any source allows at a point. */
export function sizeAt(
  [x, z]: Point,
  { sources, growth }: { sources: SizeSource[]; growth: number },
): number {
  let least = Infinity;
  for (const { point, size, reach = 0 } of sources) {
    if (size >= least) continue;
    const distance = Math.hypot(point[0] - x, point[1] - z);
    least = Math.min(least, size + growth * Math.max(0, distance - reach));
  }
  return least;
}

/**
 * Shares from 0 to 1 that cut a length into pieces no longer than `size` of the place, and at least
 * `fewest`. Walking in from both ends makes the cuts of a mirrored length their mirror image.
 */
export function cutBySize(
  length: number,
  { size, fewest }: { size: (along: number) => number; fewest: number },
): number[] {
  const [first, second] = [0, length].map((end) => {
    const places = [0],
      counts = [0],
      inward = (along: number): number => size(Math.abs(end - along));
    for (let along = 0; along < length / 2;) {
      const next = Math.min(length / 2, along + Math.min(inward(along), length) / STEPS);
      counts.push(counts.at(-1)! + (next - along) / inward((along + next) / 2));
      places.push(along = next);
    }
    return { places, counts };
  });
  const total = first.counts.at(-1)! + second.counts.at(-1)!;
  const placeAt = piecewiseLinear([
    ...first.counts.map((count, k): Point => [count, first.places[k]]),
    ...second.counts.map((count, k): Point => [total - count, length - second.places[k]])
      .reverse().slice(1),
  ]);
  const pieces = Math.max(fewest, Math.ceil(total - 1e-6));
  return Array.from({ length: pieces + 1 }, (_, k) => placeAt(total * k / pieces) / length);
}
