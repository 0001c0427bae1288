import { polynomialThrough } from "../../numerics/polynomials/polynomial_through.ts";
import { InputError } from "../input_error.ts";
import { brief, countBelow } from "./signal.ts";

/** Nearby steps that differ by more than this factor would make a high-order polynomial swing. */
const MOST_UNEVEN: number = 4;

function isEven(x: number[], { first, size }: { first: number; size: number }): boolean {
  let [shortest, longest] = [Infinity, 0];
  for (let i = first + 1; i < first + size; i++) {
    shortest = Math.min(shortest, x[i] - x[i - 1]);
    longest = Math.max(longest, x[i] - x[i - 1]);
  }
  return longest <= MOST_UNEVEN * shortest;
}

/**
 * y(x) by the polynomial through the nearest `points` samples (8 by default), and through fewer
 * beside a gap. x increases, evenly or not. The function throws outside the samples.
 */
export function interpolator(
  { x, y }: { x: number[]; y: number[] },
  { points = 8 }: { points?: number } = {},
): (at: number) => number {
  const count = x.length;
  if (count < 2 || y.length !== count || x.some((value, i) => i > 0 && !(value > x[i - 1]))) {
    throw new InputError(
      `Interpolation needs two or more increasing x and a y for each, but got ${count} x and ` +
        `${y.length} y${count >= 2 && y.length === count ? ", out of order" : ""}.`,
    );
  }
  const roundOff = 1e-9 * (x[count - 1] - x[0]) + 4 * Number.EPSILON * Math.abs(x[0]);
  return (at: number): number => {
    if (!(at >= x[0] - roundOff && at <= x[count - 1] + roundOff)) {
      throw new InputError(
        `Cannot interpolate at ${brief(at)}: the samples run from ${brief(x[0])} to ` +
          `${brief(x[count - 1])}.`,
      );
    }
    const above = countBelow(x, at);
    let size = Math.min(points, count);
    let first: number;
    for (;; size = Math.max(2, size - 2)) {
      first = Math.max(0, Math.min(count - size, above - (size >> 1)));
      if (size <= 2 || isEven(x, { first, size })) break;
    }
    return polynomialThrough({ x, y }, { at, first, count: size });
  };
}
