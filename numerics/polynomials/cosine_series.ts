import { largest } from "../largest.ts";

/** Σ c_n cos(nθ), n from 0. */
export function cosineSum(coefficients: Float64Array, angle: number): number {
  const cos = Math.cos(angle), { first, second } = clenshaw(coefficients, cos);
  return coefficients[0] + cos * first - second;
}

/** Σ c_n sin(nθ), n from 0. */
export function sineSum(coefficients: Float64Array, angle: number): number {
  return clenshaw(coefficients, Math.cos(angle)).first * Math.sin(angle);
}

/** b_1 and b_2 of Clenshaw's recurrence, b_n = c_n + 2 cos θ b_(n+1) − b_(n+2). */
function clenshaw(coefficients: Float64Array, cos: number): { first: number; second: number } {
  let first = 0, second = 0;
  for (let n = coefficients.length - 1; n > 0; n--) {
    const current = coefficients[n] - second + 2 * cos * first;
    second = first;
    first = current;
  }
  return { first, second };
}

/**
 * The cosine or sine series through samples at θ = 0…π in equal steps, less the last terms that are
 * lost in round-off.
 */
export function fitSeries(samples: Float64Array, kind: "cos" | "sin"): Float64Array {
  const intervals = samples.length - 1, turn = 2 * intervals;
  const table = new Float64Array(turn).map((_, i) => Math[kind](i * Math.PI / intervals));
  const weight = (i: number): number => i === 0 || i === intervals ? 0.5 : 1;
  const coefficients = samples.map((_, n) => {
    let sum = 0;
    for (let m = 0; m <= intervals; m++) sum += weight(m) * samples[m] * table[n * m % turn];
    return 2 * weight(n) * sum / intervals;
  });
  const floor = 1e-14 * largest(coefficients);
  return coefficients.slice(
    0,
    1 + Math.max(0, coefficients.findLastIndex((c) => Math.abs(c) > floor)),
  );
}
