import { fitHarmonics } from "../../analysis/signals/harmonics.ts";
import { interpolator } from "../../analysis/signals/interpolate.ts";
import type { Signal } from "../../analysis/signals/signal.ts";
import { arrivalTime, WINDOW_PERIODS } from "../planning/arrival_time.ts";
import type { ChannelHeading } from "./channels.ts";
import {
  type Doubt,
  doubtWarning,
  findDoubts,
  type FittedChannel,
  type HarmonicFit,
  weighDoubts,
} from "./doubtful_harmonics.ts";
import type { Timing } from "./free_harmonics.ts";

/** A channel's mean and three harmonics. */
export interface ChannelHarmonics extends HarmonicFit {
  /** Why the mean, and then each harmonic, is not to be trusted. Older sweeps hold none. */
  doubts?: (Doubt | null)[];
}

/** The harmonics of a run's last periods, by channel name. */
export interface FinalHarmonics {
  /** s */
  from: number;
  /** s */
  to: number;
  channels: Record<string, ChannelHarmonics>;
}

/** A channel with at least the end of its series. */
export type ChannelSignal = ChannelHeading & { signal: Signal };

/** A window of this many has the full taper. */
const TAPERED_PERIODS: number = 3;
const SAMPLES_PER_PERIOD: number = 64;
const FEWEST_STEPS_PER_PERIOD: number = 8;

/** The end that the case asks for, or `reached` if that is earlier: the same on every grid. */
export function commonEnd({ settings: { duration }, period }: Timing, reached: number): number {
  return Math.min(reached, "seconds" in duration ? duration.seconds : duration.periods * period);
}

/** The signal at instants that do not depend on its time step, so that grids can be compared. */
export function resample(
  signal: Signal,
  { from, to, period }: { from: number; to: number; period: number },
): Signal {
  const count = Math.max(1, Math.round(SAMPLES_PER_PERIOD * (to - from) / period));
  const time = Array.from({ length: count + 1 }, (_, i) => from + (to - from) * i / count);
  return { time, values: time.map(interpolator({ x: signal.time, y: signal.values })) };
}

/**
 * A window of whole periods is tapered by sin² from two periods on, and by sin⁴ from three. That
 * leaves a periodic signal's harmonics as they are, and keeps the slow settling of the mean and of
 * the first harmonic out of the third, which may be 1e-5 of them.
 */
export function fitTapered(signal: Signal, window: Parameters<typeof resample>[1]): HarmonicFit {
  const { from, to, period } = window, { time, values } = resample(signal, window);
  const power = Math.min(TAPERED_PERIODS, Math.round((to - from) / period)) - 1;
  const taper = (t: number): number =>
    Math.sin(Math.PI * (t - from) / (to - from)) ** (2 * power) / [1, 1 / 2, 3 / 8][power];
  const tapered = { time, values: values.map((value, i) => value * taper(time[i])) };
  const { mean, amplitudes, phases } = fitHarmonics(tapered, { period });
  return { mean, amplitudes, phases };
}

/**
 * The windows centred about one and two periods before the final one. They are fully tapered where
 * the run is long enough, since a drift would leak alike into shorter ones, and look steady.
 */
function earlierWindows(
  { periods, to, period }: Record<"periods" | "to" | "period", number>,
): { from: number; to: number }[] {
  const length = to >= (TAPERED_PERIODS + 1) * period
    ? Math.max(periods, TAPERED_PERIODS)
    : periods;
  return (length > periods ? [0, 1] : [1, 2]).map((shift) => to - shift * period)
    .filter((end) => end >= (length - 1e-9) * period)
    .map((end) => ({ from: Math.max(0, end - length * period), to: end }));
}

/** The last periods of some channels, and the same a period and two before. */
export interface FinalFits {
  from: number;
  to: number;
  /** Whether the full waves had reached every channel by `from`. */
  hasArrived: boolean;
  channels: FittedChannel[];
}

/** Fits half of the whole periods since the waves arrived, up to 4. Undefined if the run is too short. */
export function finalFits(signals: ChannelSignal[], plan: Timing): FinalFits | undefined {
  const { period, timeStep } = plan, to = commonEnd(plan, signals[0].signal.time.at(-1)!);
  const wholePeriods = (time: number): number => Math.floor(time / period + 1e-9);
  if (wholePeriods(to) < 1 || period / timeStep < FEWEST_STEPS_PER_PERIOD - 1e-9) return undefined;
  const arrival = arrivalTime(plan, Math.max(...signals.map(({ x }) => x)));
  const periods = Math.min(WINDOW_PERIODS, Math.max(1, wholePeriods((to - arrival) / 2)));
  const from = Math.max(0, to - periods * period);
  const windows = [{ from, to }, ...earlierWindows({ periods, to, period })];
  const channels = signals.map(({ signal, ...heading }) => ({
    ...heading,
    fits: windows.map((window) => fitTapered(signal, { ...window, period })),
  }));
  return { from, to, hasArrived: from >= arrival, channels };
}

/** The harmonics of a periodic case, with their doubts. The plan has warned if it is too short. */
export function finalHarmonics(
  signals: ChannelSignal[],
  plan: Timing,
): { harmonics: FinalHarmonics | null; warnings: string[] } {
  if (signals.length === 0 || !plan.propagation.isPeriodic) {
    return { harmonics: null, warnings: [] };
  }
  const fitted = finalFits(signals, plan);
  if (!fitted) {
    const needs = `a whole period of at least ${FEWEST_STEPS_PER_PERIOD} steps`;
    return { harmonics: null, warnings: [`No harmonics were fitted: they need ${needs}.`] };
  }
  const { from, to, hasArrived } = fitted, doubts = findDoubts(fitted.channels, { plan, from });
  const channels = Object.fromEntries(
    fitted.channels.map(({ name, fits }, i) => [name, { ...fits[0], doubts: doubts[i] }]),
  );
  const weighed = weighDoubts(fitted.channels, { plan, from });
  const warnings = [
    ...hasArrived ? doubtWarning(weighed, "unsteady") : [],
    ...doubtWarning(weighed, "unresolved"),
  ];
  return { harmonics: { from, to, channels }, warnings };
}
