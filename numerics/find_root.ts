/** The search for a change of sign doubles its step up to this many times the first, and then goes on evenly. */
const WIDEST: number = 64;
const MOST_TRIALS: number = 200;
/** Of the first step. */
const TOLERANCE: number = 1e-13;

/**
 * Where a rising function passes zero; NaN if it is not found. Steps lead from a guess to a change of
 * sign, and Chandrupatla's method then chooses between halving and inverse quadratic interpolation.
 */
export function findRoot(
  f: (x: number) => number,
  { guess, step }: Record<"guess" | "step", number>,
): number {
  let a = guess, fa = f(a), b = a, fb = fa, trial = 0;
  for (let stride = 1; fa * Math.sign(fb) > 0; stride = Math.min(WIDEST, 2 * stride)) {
    if (++trial > MOST_TRIALS) return NaN;
    b = a, fb = fa;
    fa = f(a -= Math.sign(fa) * stride * step);
  }
  for (let share = 0.5; fa !== 0 && trial < 2 * MOST_TRIALS; trial++) {
    const least = (TOLERANCE * step + 2 * Number.EPSILON * Math.abs(a)) / Math.abs(b - a);
    if (!(least < 0.5)) break;
    const x = a + Math.max(least, Math.min(1 - least, share)) * (b - a), fx = f(x);
    let c = a, fc = fa;
    if (Math.sign(fx) !== Math.sign(fa)) c = b, fc = fb, b = a, fb = fa;
    a = x, fa = fx;
    const along = (a - b) / (c - b), rise = (fa - fb) / (fc - fb);
    share = rise ** 2 < along && (1 - rise) ** 2 < 1 - along
      ? fa / (fb - fa) * fc / (fb - fc) + (c - a) / (b - a) * fa / (fc - fa) * fb / (fc - fb)
      : 0.5;
  }
  return Number.isNaN(fa) ? NaN : Math.abs(fa) <= Math.abs(fb) ? a : b;
}
