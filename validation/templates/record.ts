/** The template of a record against a measurement, or against any other series. */
import type { Plot } from "../../analysis/figure.ts";
import { interpolator } from "../../analysis/signals/interpolate.ts";
import {
  cutWindow,
  moments,
  sampleWeights,
  type Signal,
  type Window,
} from "../../analysis/signals/signal.ts";
import { atMost, type CheckBasis, within } from "../checks/check.ts";
import type { Check, Findings, KnownMiss, MeasuredPair } from "../checks/suite.ts";
import { dashed, line, plot } from "./plots.ts";
import { average, variance } from "../../numerics/sums.ts";

/** Two series of one quantity on one clock. Without a window, they are compared where both go. */
export interface RecordPair extends Window {
  quantity: string;
  unit: string;
  computed(): Signal;
  reference(): Signal;
}

/** What the rms difference is a percentage of: the reference's rms, or its standard deviation. */
export type RecordScale = "rms" | "deviation";

function windowOf({ computed, reference, from, to }: RecordPair): Window {
  const [ours, theirs] = [computed().time, reference().time];
  const window = {
    from: from ?? Math.max(ours[0], theirs[0]),
    to: to ?? Math.min(ours.at(-1)!, theirs.at(-1)!),
  };
  if (window.from < window.to) return window;
  const [run, record] = [ours, theirs].map((time) => `${time[0]} to ${time.at(-1)} s`);
  throw new Error(`The run (${run}) and the record (${record}) share no time. Shift the record.`);
}

/** The rms difference at the reference's times: in % of `scale`, or else in the series' unit. */
export function recordDifference(pair: RecordPair, scale?: RecordScale): number {
  const { time: x, values: y } = pair.computed(), at = interpolator({ x, y });
  const part = cutWindow(pair.reference(), windowOf(pair)), { time, values } = part;
  const weights = sampleWeights(time), span = time.at(-1)! - time[0];
  const size = (some: number[]): number =>
    Math.sqrt(some.reduce((sum, value, i) => sum + weights[i] * value ** 2, 0));
  const difference = size(values.map((value, i) => value - at(time[i])));
  if (scale === "rms") return 100 * difference / size(values);
  return difference / Math.sqrt(span) * (scale ? 100 / moments(part).deviation : 1);
}

/** The rms difference against its limit, an overlay and, for a measurement, the two ranges. */
export function againstRecord(
  pair: RecordPair,
  basis: Omit<CheckBasis, "measure"> & { limit: number; scale?: RecordScale },
): Findings {
  const { quantity, unit, computed, reference } = pair, { scale, kind } = basis;
  const parts = (): Signal[] => [computed(), reference()].map((s) => cutWindow(s, windowOf(pair)));
  const overlay = (): Plot => {
    const [ours, theirs] = parts();
    return plot(quantity, ["Time (s)", `${quantity.split(",")[0]} (${unit})`], [
      line("Computed", ours.time, ours.values),
      dashed(kind === "measurement" ? "Measured" : "Reference", theirs.time, theirs.values),
    ]);
  };
  const ranges = (): MeasuredPair[] => {
    const [ours, theirs] = parts().map(moments).map(({ minimum, maximum }) => maximum - minimum);
    return [{ quantity, computed: ours, measured: theirs }];
  };
  const measure = (): number => recordDifference(pair, scale);
  return {
    checks: [atMost({ measure, unit: scale ? "%" : unit, ...basis })],
    figures: [overlay],
    pairs: kind === "measurement" ? ranges : undefined,
  };
}

/** The mean of a campaign's gaps (%) and their standard deviation are each within `limit`. */
export function biasAndScatter(
  name: string,
  gaps: () => number[],
  { limit, reason, misses = {} }: {
    limit: number;
    reason: string;
    misses?: Partial<Record<"bias" | "scatter", KnownMiss>>;
  },
): Check[] {
  const basis = (part: "bias" | "scatter"): Omit<CheckBasis, "measure"> => (
    { name: `${name}: ${part}`, unit: "%", reason, kind: "measurement", knownMiss: misses[part] }
  );
  return [
    within({ ...basis("bias"), measure: () => average(gaps()), expected: 0, absolute: limit }),
    atMost({ ...basis("scatter"), measure: () => Math.sqrt(variance(gaps())), limit }),
  ];
}

/** A gauge's measured elevation under computed ones, by label, in mm and on the record's clock. */
export function recordOverlay(
  title: string,
  { measured, computed, window }: {
    measured: Signal;
    computed: Record<string, Signal>;
    window: Window;
  },
): Plot {
  const curves = [...Object.entries(computed), ["Measured", measured] as const];
  const series = curves.map(([label, signal]) => {
    const { time, values } = cutWindow(signal, window);
    return (signal === measured ? dashed : line)(label, time, values.map((value) => 1000 * value));
  });
  return plot(title, ["Time of the record (s)", "Elevation (mm)"], series);
}
