/** What the peaks of a channel in a sea say of its large values, and how surely. */
import { seededRandom } from "../../numerics/seeded_random.ts";
import { average, variance } from "../../numerics/sums.ts";
import { fitLine } from "../signals/fit_line.ts";

/** A value, and its 95 % interval. */
export interface Estimate {
  value: number;
  low: number;
  high: number;
}

export interface PeakStatistics {
  /** The mean of the highest third. */
  significant: Estimate;
  /** What 2 % of the peaks exceed. */
  twoPercent: Estimate;
  /** The mode of the largest of as many peaks as there are. */
  mostProbable: Estimate;
}

/** With fewer, the highest third is too few to fit a tail to. */
export const FEWEST_PEAKS: number = 20;
const RESAMPLES: number = 200;

/**
 * The tail is Weibull's, exp(−(x/a)ᵇ), fitted to the highest third: loads and run-up are seldom
 * Rayleigh's, and a short record's highest peaks scatter too much to be read directly.
 */
function logarithms(peaks: number[]): number[] {
  const count = peaks.length, rising = Float64Array.from(peaks).sort();
  const third = [...rising.subarray(count - Math.round(count / 3))].reverse();
  const { slope, intercept } = fitLine(
    third.map((_, rank) => Math.log(-Math.log((rank + 0.56) / (count + 0.12)))),
    third.map((peak) => Math.log(peak)),
  );
  const exceededBy = (share: number): number => intercept + slope * Math.log(-Math.log(share));
  return [Math.log(average(third)), exceededBy(0.02), exceededBy(1 / count)];
}

/**
 * `peaks` are distances from the mean, one for each wave, in their order. The intervals come from
 * resampling them in runs of √N, since high waves come in groups. Null if there are too few.
 */
export function peakStatistics(peaks: number[]): PeakStatistics | null {
  const count = peaks.length, run = Math.round(Math.sqrt(count)), random = seededRandom(1);
  if (count < FEWEST_PEAKS || !peaks.every((peak) => peak > 0)) return null;
  const resampled = Array.from({ length: RESAMPLES }, () => {
    let at = 0;
    return logarithms(
      peaks.map((_, i) => peaks[(at = i % run ? at + 1 : Math.floor(random() * count)) % count]),
    );
  });
  // Student's t for so many runs, and the part of the variance that resampling them loses.
  const runs = count / run, factor = (1.96 + 2.4 / (runs - 1)) * Math.sqrt(runs / (runs - 1));
  const [significant, twoPercent, mostProbable] = logarithms(peaks).map((own, k) => {
    const spread = factor * Math.sqrt(variance(resampled.map((one) => one[k])));
    return { value: Math.exp(own), low: Math.exp(own - spread), high: Math.exp(own + spread) };
  });
  return { significant, twoPercent, mostProbable };
}
