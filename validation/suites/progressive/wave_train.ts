/** Steady waves 1 m long, named by depth and height, and how their gauges are read. */
import {
  fitHarmonics,
  type Harmonics,
  resolvedHarmonics,
} from "../../../analysis/signals/harmonics.ts";
import type { Signal } from "../../../analysis/signals/signal.ts";
import type { Case } from "../../../cases/case.ts";
import { variance } from "../../../numerics/sums.ts";
import { breakingHeight } from "../../../references/waves/breaking_limit.ts";
import { type SteadyWave, steadyWave } from "../../../references/waves/steady_wave.ts";
import type { CaseRun } from "../../checks/suite.ts";

export { average as mean } from "../../../numerics/sums.ts";

/** `share` is the height over that of the highest wave of this length and depth. */
export interface Train {
  kh: number;
  share: number;
}

export const TRAIN_SOURCE: string = "Fenton's stream-function wave, computed in references/";
/** So that a place in metres is also one in wavelengths. */
const WAVELENGTH: number = 1;
/** The default generation zone ends here. */
export const ZONE_LENGTH: number = 2;
/** Gauges are read over this many periods at the end of a run. */
export const WINDOW_PERIODS: number = 4;
const MOST_HARMONICS: number = 10;

/** m */
export function trainSize({ kh, share }: Train): { height: number; depth: number } {
  const depth = kh * WAVELENGTH / (2 * Math.PI);
  return { depth, height: share * breakingHeight({ wavelength: WAVELENGTH, depth }) };
}

export function trainLabel({ kh, share }: Train): string {
  return `kh = ${kh}, ${Math.round(100 * share)} % of breaking`;
}

/** With no mass transport, as the tank makes it by default. */
export function exactTrain(train: Train): SteadyWave {
  return steadyWave({ ...trainSize(train), wavelength: WAVELENGTH, zeroMean: "transport" });
}

/** A flume with default zones and numerics. */
export function trainCase(train: Train, length: number): Pick<Case, "tank" | "waves"> {
  const { height, depth } = trainSize(train);
  return { tank: { length, depth }, waves: { type: "regular", wavelength: WAVELENGTH, height } };
}

/** `count` places, `spacing` apart. */
export function gaugeRow(first: number, row: { count: number; spacing: number }): number[] {
  return Array.from({ length: row.count }, (_, i) => first + i * row.spacing);
}

/** What the gauge at x recorded. */
export function gaugeAt({ input, record }: CaseRun, x: number): Signal {
  return { time: record.time, values: record.gauges[input.gauges!.indexOf(x)] };
}

/** The harmonics of a signal's last periods. */
export function lastHarmonics(signal: Signal, period: number): Harmonics {
  const count = Math.min(MOST_HARMONICS, resolvedHarmonics(signal.time, period));
  const from = signal.time.at(-1)! - WINDOW_PERIODS * period;
  return fitHarmonics(signal, { period, from, count });
}

/** Of a + b cos θ, sampled evenly over a whole turn of θ: the amplitude b. */
export function swing(values: number[]): number {
  return Math.sqrt(2 * variance(values));
}
