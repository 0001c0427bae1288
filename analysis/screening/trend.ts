/** The slow level under the waves: tide, or a gauge's drift. */
import { piecewiseLinear } from "../../numerics/polynomials/piecewise_linear.ts";
import { solveLinear } from "../../numerics/solve_linear.ts";
import { fitLine } from "../signals/fit_line.ts";
import { knownSamples } from "../signals/pieces.ts";
import type { Signal } from "../signals/signal.ts";
import { upCrossingWaves } from "../waves/wave_statistics.ts";
import { type Block, periodBlocks, wavePeriods } from "./blocks.ts";
import { average, variance } from "../../numerics/sums.ts";

/** A level that matters. */
export interface Trend {
  /** At each of the signal's times, about its own mean. */
  level: number[];
  /** Its share of the variance. */
  share: number;
}

/** A trend counts from this share of the waves' variance, which adds 1 % to Hm0. */
const LEAST_SHARE: number = 0.02;
/** A curve replaces the line if it explains this much more; a sea's own long waves hold less. */
const LEAST_CURVED_SHARE: number = 0.05;
/** It must also explain this many times what chance would (an F ratio). */
const LEAST_RATIO: number = 10;
const FEWEST_PERIODS: number = 4;
/** The curve is fitted over this many periods on each side. */
const REACH: number = 15;
/** A level that leaves this share of the waves' variance is followed over fewer, or else named. */
const MOST_LEFT: number = 0.25;
const SHORT_REACH: number = 5;

/** The value at `at` of the parabola fitted to these means, with tricube weights. */
function localParabola(blocks: Block[], at: number): number {
  const reach = 1.1 * Math.max(at - blocks[0].time, blocks[blocks.length - 1].time - at);
  const rows = [0, 1, 2].map(() => new Float64Array(4));
  for (const { time, mean } of blocks) {
    const x = (time - at) / reach;
    const weight = (1 - Math.abs(x) ** 3) ** 3;
    const terms = [1, x, x * x, mean];
    rows.forEach((row, j) => terms.forEach((term, k) => row[k] += weight * terms[j] * term));
  }
  return solveLinear(rows)[0];
}

function smoothCurve(
  blocks: Block[],
  { time, reach }: { time: number[]; reach: number },
): (time: number) => number {
  const point = (at: number, k: number): [number, number] => {
    const first = Math.max(0, Math.min(k - reach, blocks.length - 2 * reach - 1));
    return [at, localParabola(blocks.slice(first, first + 2 * reach + 1), at)];
  };
  return piecewiseLinear([
    point(time[0], 0),
    ...blocks.map((block, k) => point(block.time, k)),
    point(time[time.length - 1], blocks.length),
  ]);
}

/**
 * The line or smooth curve through the means of whole periods (s), in which the waves cancel.
 * Undefined if it is slight, or if what it would leave is no train of such waves.
 */
export function findTrend(signal: Signal, period: number): Trend | undefined {
  const blocks = periodBlocks(signal, period).filter((block) => block.isWhole);
  if (blocks.length < FEWEST_PERIODS) return undefined;
  const periods = wavePeriods(blocks);
  if (periods < Math.max(FEWEST_PERIODS / 2, blocks.length / 10)) return undefined;
  const means = blocks.map((block) => block.mean);
  const waves = average(blocks.map((block) => block.variance));
  if (!(variance(means) > LEAST_SHARE * waves)) return undefined;
  const { slope, intercept } = fitLine(blocks.map((block) => block.time), means);
  const line = (time: number): number => intercept + slope * time;
  const leftBy = (levelAt: (time: number) => number): number =>
    variance(blocks.map(({ time, mean }) => mean - levelAt(time)));
  let curve = smoothCurve(blocks, { time: signal.time, reach: REACH });
  if (leftBy(curve) > MOST_LEFT * waves && blocks.length > 2 * SHORT_REACH) {
    const closer = smoothCurve(blocks, { time: signal.time, reach: SHORT_REACH });
    if (leftBy(closer) < leftBy(curve) / LEAST_RATIO) curve = closer;
  }
  const [flat, straight, curved] = [() => 0, line, curve].map(leftBy);
  const isCurved = blocks.length > 2 * FEWEST_PERIODS &&
    straight - curved > Math.max(LEAST_CURVED_SHARE * waves, curved);
  const chance = straight / (blocks.length - 2);
  if (!isCurved && flat - straight <= Math.max(LEAST_SHARE * waves, LEAST_RATIO * chance)) {
    return undefined;
  }
  const levelAt = isCurved ? curve : line;
  const known = knownSamples(signal);
  const rest = known.values.map((value, i) => value - levelAt(known.time[i]));
  const band = 0.3 * Math.sqrt(variance(rest));
  const count = upCrossingWaves({ time: known.time, values: rest }, { level: 0, band }).length;
  if (count < Math.max(2, periods / 2) || count > 4 * blocks.length) return undefined;
  const mean = average(known.time.map(levelAt));
  return {
    level: signal.time.map((time) => levelAt(time) - mean),
    share: 1 - variance(rest) / variance(known.values),
  };
}

/** The share of the variance in the means of whole periods (s), if enough to spoil the statistics. */
export function slowShare(signal: Signal, period: number): number | undefined {
  const blocks = periodBlocks(signal, period).filter((block) => block.isWhole);
  if (!(wavePeriods(blocks) >= Math.max(2 * FEWEST_PERIODS, blocks.length / 10))) return undefined;
  const slow = variance(blocks.map((block) => block.mean));
  const waves = average(blocks.map((block) => block.variance));
  return slow > MOST_LEFT * waves ? slow / (slow + waves) : undefined;
}
