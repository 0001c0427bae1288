/** The errors of one column against another. */
import { largest } from "../../numerics/largest.ts";
import { correlation } from "../signals/find_shift.ts";
import { fitHarmonics, resolvedHarmonics, wrapAngle } from "../signals/harmonics.ts";
import { interpolator } from "../signals/interpolate.ts";
import { momentsBetweenGaps } from "../signals/pieces.ts";
import { cutWindow, type Signal, type Window } from "../signals/signal.ts";
import { wordsOf } from "../tables/cells/names.ts";

/** One harmonic in both records. Ratio and lag are null where A has none to speak of. */
export interface HarmonicRatio {
  a: number;
  b: number;
  /** b / a */
  ratio: number | null;
  /** How much later B's comes, rad. */
  lag: number | null;
}

/** Of B − A. */
export interface ErrorMeasures {
  /** `rmsError` over the scale; null if that is zero and B differs. */
  relativeError: number | null;
  /** A's standard deviation in time, a curve's largest size, or one radian for a phase. */
  scale?: { kind: "deviation" | "peak" | "radian"; value: number };
  /** Root mean square, largest size and mean of B − A. */
  rmsError: number;
  maxError: number;
  bias: number;
  correlation: number | null;
}

/** B against A, the reference, for one pair of columns. */
export interface PairScore extends ErrorMeasures {
  a: string;
  b: string;
  unit: string | null;
  /** Whether B fits with the opposite sign. */
  reversed?: boolean;
  harmonics: HarmonicRatio[];
  /** Null without a tolerance. */
  passed: boolean | null;
}

/** A pair as it was scored: A, and B on A's clock, each on its own samples and with B on A's. */
export interface Overlay {
  a: Signal;
  b: Signal;
  difference: Signal;
}

/** Whether a pair are angles on a circle. In time, only a unit tells a phase from a fluid's. */
export function isPhase(
  pair: { name: string; unit?: string }[],
  { isCurve }: { isCurve: boolean },
): boolean {
  const isNamed = pair.some(({ name }) =>
    wordsOf(name).some((word) =>
      /^(?:phases?|heading|direction)$/i.test(word) ||
      isCurve && /^(?:pha|ph|phi|φ|lag|arg|epsilon|dir)$/i.test(word)
    )
  );
  const units = pair.flatMap(({ unit }) => unit ?? []);
  return isNamed && units.every((unit) => unit === "rad") && (isCurve || units.length > 0);
}

/** Angles (rad) without their jumps of whole turns. */
export function unwrapped(angles: number[]): number[] {
  let last = angles[0];
  return angles.map((angle) => last += wrapAngle(angle - last));
}

/** Up to three harmonics of both, in a window. */
export function harmonicRatios(
  { a, b }: Overlay,
  options: Window & { period: number },
): HarmonicRatio[] {
  const resolved = [a, b].map((signal) =>
    resolvedHarmonics(cutWindow(signal, options).time, options.period)
  );
  const count = Math.max(1, Math.min(3, ...resolved));
  const [fitA, fitB] = [a, b].map((signal) => fitHarmonics(signal, { ...options, count }));
  const floor = 1e-6 * Math.max(...fitA.amplitudes);
  return fitA.amplitudes.map((amplitude, n) => ({
    a: amplitude,
    b: fitB.amplitudes[n],
    ratio: amplitude > floor ? fitB.amplitudes[n] / amplitude : null,
    lag: amplitude > floor ? wrapAngle(fitB.phases[n] - fitA.phases[n]) : null,
  }));
}

/** Lays B, already on A's clock, over A in a window. */
export function overlay(
  [a, b]: Signal[],
  options: Window & { removeMean?: boolean; isAngle?: boolean },
): Overlay {
  const part = cutWindow(a, options);
  const resampled = {
    time: part.time,
    values: part.time.map(interpolator({ x: b.time, y: b.values })),
  };
  const [meanA, meanB] = [part, resampled].map((signal) =>
    options.removeMean ? momentsBetweenGaps(signal).mean : 0
  );
  const less = ({ time, values }: Signal, mean: number): Signal => ({
    time,
    values: values.map((value) => value - mean),
  });
  const values = part.values.map((value, i) => resampled.values[i] - meanB - (value - meanA))
    .map((value) => options.isAngle ? wrapAngle(value) : value);
  return { a: less(a, meanA), b: less(b, meanB), difference: { time: part.time, values } };
}

/** The measures of B − A. */
export function errors({ a, difference }: Overlay, isAngle: boolean): ErrorMeasures {
  const part = cutWindow(a, { from: difference.time[0], to: difference.time.at(-1) });
  const { mean: bias, deviation } = momentsBetweenGaps(difference);
  const rmsError = Math.hypot(bias, deviation);
  const scale = isAngle ? 1 : momentsBetweenGaps(part).deviation;
  const isSame = rmsError <= 1e-13 * Math.abs(part.values[0]);
  const r = correlation(part.values, part.values.map((value, i) => value + difference.values[i]));
  return {
    relativeError: scale > 0 ? rmsError / scale : isSame ? 0 : null,
    scale: { kind: isAngle ? "radian" : "deviation", value: scale },
    rmsError,
    maxError: largest(difference.values),
    bias,
    correlation: Number.isNaN(r) ? null : r,
  };
}
