/** What the summary of a run says of a random or recorded sea. */
import type { Plan } from "../planning/plan.ts";
import { isRandom, targetSpectrum } from "../waves/irregular_sea.ts";
import type { ChannelHistory, RecordedChannel } from "./channel_history.ts";
import { SeaHistory, type SeaStatistics } from "./sea_history.ts";
import { isLasting } from "../waves/wave_kinds.ts";

/** Every channel's statistics, and the spectrum that was asked for. */
export interface SeaSummary {
  /** Null for a record. */
  target: { hm0: number; peakPeriod: number; spectrum: SeaStatistics["spectrum"] } | null;
  /** By name. A channel that saw too little of the full sea is left out. */
  channels: Record<string, SeaStatistics>;
}

/** The least that a channel must see of the full sea, in peak periods and in samples. */
export const FEWEST: { periods: number; samples: number } = { periods: 4, samples: 16 };
/** Spectra are kept up to this multiple of the peak frequency, or as far as a table's waves reach. */
const HIGHEST: number = 3.5;
/** Points of the target's spectrum in each peak frequency. */
const TARGET_POINTS: number = 80;
const MOST_TARGET_POINTS: number = 2000;

type Timing = Pick<Plan, "settings" | "period" | "timeStep">;

function highestFrequency({ settings: { waves }, period }: Timing): number {
  return Math.max(HIGHEST / period, isRandom(waves) ? targetSpectrum(waves).highest : 0);
}

/** Starts each channel's second pass from its first; undefined where it has no sea to tell of. */
export function seaHistories(first: ChannelHistory[], plan: Timing): (SeaHistory | undefined)[] {
  if (!isLasting(plan.settings.waves)) return [];
  const period = plan.period / plan.timeStep, highest = highestFrequency(plan);
  return first.map(({ settled }) =>
    settled.samples < Math.max(FEWEST.periods * period, FEWEST.samples)
      ? undefined
      : new SeaHistory({ ...settled, period, highest })
  );
}

function targetOf(plan: Timing): SeaSummary["target"] {
  const { waves } = plan.settings;
  if (!isRandom(waves)) return null;
  const target = targetSpectrum(waves), highest = highestFrequency(plan);
  const count = Math.min(MOST_TARGET_POINTS, Math.round(TARGET_POINTS * highest * plan.period));
  const frequency = Array.from({ length: count + 1 }, (_, i) => highest * i / count);
  const spectrum = { frequency, density: frequency.map((at) => target.density(at)) };
  return { hm0: target.significantHeight, peakPeriod: target.peakPeriod, spectrum };
}

/** Null for other waves. */
export function summariseSea(channels: RecordedChannel[], plan: Timing): SeaSummary | null {
  if (!isLasting(plan.settings.waves)) return null;
  const seen = channels.flatMap(({ name, sea, vanishes }) =>
    sea && !vanishes ? [[name, { ...sea, levels: undefined, series: undefined }]] : []
  );
  return { target: targetOf(plan), channels: Object.fromEntries(seen) };
}
