/** A sampled displacement as a smooth function of time, without its noise. */
import { powerOfTwo, taper, Transform } from "../../analysis/signals/fourier.ts";
import { interpolator } from "../../analysis/signals/interpolate.ts";
import { median, type Signal as Samples } from "../../analysis/signals/signal.ts";
import { leastSquares } from "../../numerics/least_squares.ts";
import type { Drive } from "../../solver/geometry/modes.ts";

/** Samples at even steps from time zero. */
export interface EvenRecord {
  step: number;
  values: Float64Array;
}

const MOST_SAMPLES: number = 2 ** 20;
/** The kernel's Gaussian, in periods of the cutoff: it passes half of that within 1e-4. */
const WINDOW: number = 1.2;
/** The kernel's reach, in its Gaussian's widths. */
const REACH: number = 6.5;
/** The spectrum of a motion stands this far above that of its noise. */
const CLEAR_OF_NOISE: number = 6;
/** The cutoff lies between these multiples of the frequency that has 90 % of the speed² below it. */
const CUTOFFS: [number, number] = [2.5, 6];

/** At its usual step. */
export function evenRecord({ time, values }: Samples): EvenRecord {
  const x = time.map((t) => t - time[0]), length = x.at(-1)!;
  const usual = median(x.slice(1).map((t, i) => t - x[i]));
  const steps = Math.max(x.length - 1, Math.min(MOST_SAMPLES, Math.round(length / usual)));
  const at = interpolator({ x, y: values }), step = length / steps;
  return { step, values: new Float64Array(steps + 1).map((_, i) => at(i * step)) };
}

/**
 * The cutoff, Hz; and the share of the acceleration² that is no noise, but lies above it. The noise is
 * taken to be white, and as strong as the top third of the spectrum.
 */
export function chooseCutoff({ step, values }: EvenRecord): { cutoff: number; lost: number } {
  const nyquist = 0.5 / step, none = { cutoff: nyquist, lost: 0 };
  if (values.length < 16) return none;
  const transform = new Transform(powerOfTwo(values.length)), bins = transform.size / 2;
  const speed = transform.power(taper(values.slice(1).map((next, i) => next - values[i]), 0.25));
  const gain = (k: number): number => (2 * Math.sin(Math.PI / 2 * k / bins)) ** 2;
  const power = speed.map((value, k) => k && value / gain(k));
  const noise = median(power.subarray(Math.floor(2 * bins / 3))) / Math.LN2;
  const below = new Float64Array(bins + 1);
  let top = 0;
  for (let first = 1, width = 4; first <= bins; first += width, width = 4 + (first >> 4)) {
    const band = power.subarray(first, first + width);
    const clear = band.reduce((sum, value) => sum + value) > CLEAR_OF_NOISE * noise * band.length;
    for (let k = first; k < first + band.length; k++) {
      below[k] = below[k - 1] + (clear ? speed[k] : 0);
      if (clear) top = k;
    }
  }
  if (top === 0) return none;
  const most = below.findIndex((sum) => sum >= 0.9 * below[bins]);
  const cutoff = Math.max(CUTOFFS[0] * most, Math.min(CUTOFFS[1] * most, 1.5 * top));
  const above = (from: number): number =>
    below.reduce((sum, upTo, k) => k > from ? sum + (upTo - below[k - 1]) * gain(k) : sum, 0);
  return { cutoff: nyquist * Math.min(1, cutoff / bins), lost: above(cutoff) / above(0) };
}

/** What goes before `values`, nearest first: their image in a point, bent as they are there. */
function continuation(
  values: Float64Array,
  { count, perCutoff }: { count: number; perCutoff: number },
): Float64Array {
  const fitted = values.slice(0, Math.max(5, Math.round(perCutoff)));
  const powers = [0, 1, 2, 3, 4].map((power) => fitted.map((_, i) => (i / perCutoff) ** power));
  const [level, , bend] = leastSquares(powers, [fitted])[0].coefficients;
  return new Float64Array(count).map((_, i) => {
    const s = (i + 1) / perCutoff, image = values[Math.min(i + 1, values.length - 1)];
    return 2 * (level + bend * s * s * Math.exp(-s * s / 8)) - image;
  });
}

/** sin(u) / u and its first two derivatives. */
function sinc(u: number): [number, number, number] {
  if (Math.abs(u) < 1e-2) {
    const square = u * u;
    return [1 - square / 6 * (1 - square / 20), u * (square / 30 - 1 / 3), square / 10 - 1 / 3];
  }
  const value = Math.sin(u) / u, slope = (Math.cos(u) - value) / u;
  return [value, slope, -value - 2 * slope / u];
}

/**
 * The samples convolved with a sinc under a Gaussian, which shifts no phase. With the cutoff (Hz) at
 * Nyquist's frequency it goes through every sample. It holds from the first to the last.
 */
export function lowPass({ step, values }: EvenRecord, cutoff: number): Drive {
  const perCutoff = 1 / (cutoff * step), count = Math.ceil(REACH * WINDOW * perCutoff) + 1;
  const padded = new Float64Array(values.length + 2 * count);
  padded.set(continuation(values, { count, perCutoff }).reverse());
  padded.set(values, count);
  padded.set(continuation(values.toReversed(), { count, perCutoff }), count + values.length);
  const omega = 2 * Math.PI * cutoff, narrowness = 1 / (2 * Math.PI * WINDOW) ** 2;
  return (time) => {
    const nearest = Math.round(time / step), level = padded[nearest + count];
    let value = 0, rate = 0, acceleration = 0;
    for (let j = nearest - count; j <= nearest + count; j++) {
      const u = omega * (time - j * step), [s, slope, bend] = sinc(u), fall = narrowness * u;
      const weight = (padded[j + count] - level) * Math.exp(-fall * u / 2) * 2 / perCutoff;
      value += weight * s;
      rate += weight * (slope - fall * s);
      acceleration += weight * (bend - 2 * fall * slope + (fall * fall - narrowness) * s);
    }
    return { value: level + value, rate: omega * rate, acceleration: omega ** 2 * acceleration };
  };
}
