import { intervalOf } from "./piecewise_linear.ts";

/** Each Gauss–Seidel sweep at least halves the error, so these reach round-off. */
const MOST_SWEEPS: number = 60;

/**
 * The cubic spline through `values` at rising `knots`: its value and first two derivatives. It is
 * natural, or periodic if `knots` has one more entry, which closes the period.
 */
export function cubicSpline(
  knots: ArrayLike<number>,
  values: ArrayLike<number>,
): (t: number) => [number, number, number] {
  const count = values.length, pieces = knots.length - 1, periodic = pieces === count;
  const widths = new Float64Array(pieces).map((_, k) => knots[k + 1] - knots[k]);
  const slopes = widths.map((width, k) => (values[(k + 1) % count] - values[k]) / width);
  const bends = new Float64Array(count);
  for (let sweep = 0, settled = false; sweep < MOST_SWEEPS && !settled; sweep++) {
    settled = true;
    for (let k = periodic ? 0 : 1; k < pieces; k++) {
      const before = (k || count) - 1;
      const neighbours = widths[before] * bends[before] + widths[k] * bends[(k + 1) % count];
      const bend = (6 * (slopes[k] - slopes[before]) - neighbours) /
        (2 * (widths[before] + widths[k]));
      settled &&= bend === bends[k];
      bends[k] = bend;
    }
  }
  return (t) => {
    const k = intervalOf(knots, t), s = t - knots[k], bend = bends[k];
    const jerk = (bends[(k + 1) % count] - bend) / widths[k];
    const slope = slopes[k] - widths[k] * (bend / 2 + widths[k] * jerk / 6);
    return [
      values[k] + s * (slope + s * (bend / 2 + s * jerk / 6)),
      slope + s * (bend + s * jerk / 2),
      bend + s * jerk,
    ];
  };
}
