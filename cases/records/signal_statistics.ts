/** The figures by which a sweep or a convergence study compares a signal that does not repeat. */
import { findCrest } from "../../analysis/signals/find_crest.ts";
import { cutWindow, moments, type Signal } from "../../analysis/signals/signal.ts";
import { waveStatistics } from "../../analysis/waves/wave_statistics.ts";
import type { Waves } from "../case.ts";
import { FEWEST } from "./sea_summary.ts";
import { isLasting, isTimed } from "../waves/wave_kinds.ts";

/** In the signal's unit, unless they are times. */
export interface Statistics {
  /** These three are of the whole run. */
  deviation: number;
  minimum: number;
  maximum: number;
  /** For a focused group or a record, s. */
  timeOfMaximum?: number;
  /** The rest are for a random sea or a record, from the arrival of the full waves. */
  mean?: number;
  hm0?: number;
  significantHeight?: number;
  maximumHeight?: number;
  /** s */
  meanPeriod?: number;
}

/** What each is called, in the order of tables; and its unit, where that is not the signal's. */
export const STATISTICS: Record<keyof Statistics, { words: string; unit?: string }> = {
  mean: { words: "mean" },
  hm0: { words: "Hm0" },
  significantHeight: { words: "H1/3" },
  maximumHeight: { words: "Hmax" },
  meanPeriod: { words: "mean period", unit: "s" },
  deviation: { words: "deviation" },
  minimum: { words: "minimum" },
  maximum: { words: "maximum" },
  timeOfMaximum: { words: "time of maximum", unit: "s" },
};

function seaFigures(signal: Signal): Partial<Statistics> {
  const { mean, deviation } = moments(signal), waves = waveStatistics(signal);
  if (!waves) return { mean, hm0: 4 * deviation };
  const { significantHeight, maximumHeight, meanPeriod } = waves;
  return { mean, hm0: 4 * deviation, significantHeight, maximumHeight, meanPeriod };
}

/** The extremes are found between samples, or sampling would bias every grid alike, unseen. */
export function statisticsOf(
  signal: Signal,
  { waves, arrival, period }: { waves?: Waves; arrival: number; period: number },
): Statistics {
  const inverted = { time: signal.time, values: signal.values.map((value) => -value) };
  const [highest, deepest] = [signal, inverted].map((one) => findCrest(one));
  const lasts = isLasting(waves) &&
    signal.time.at(-1)! - arrival >= FEWEST.periods * period;
  return {
    deviation: moments(signal).deviation,
    minimum: -deepest.height,
    maximum: highest.height,
    ...isTimed(waves) && { timeOfMaximum: highest.time },
    ...lasts && seaFigures(cutWindow(signal, { from: arrival })),
  };
}
