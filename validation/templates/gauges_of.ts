import {
  fitHarmonics,
  type HarmonicOptions,
  type Harmonics,
} from "../../analysis/signals/harmonics.ts";
import type { Gauge } from "../../analysis/waves/separate_waves.ts";
import type { CaseRun } from "../checks/suite.ts";

/** A run's gauges as signals, each with its place. */
export function gaugesOf({ input, record }: CaseRun): Gauge[] {
  return input.gauges!.map((x, k) => ({ x, time: record.time, values: record.gauges[k] }));
}

/** The harmonics at each gauge, over a run's last `periods` periods. */
export function lastFits(
  run: CaseRun,
  { periods, ...options }: Pick<HarmonicOptions, "period" | "count"> & { periods: number },
): Harmonics[] {
  const from = run.record.time.at(-1)! - periods * options.period;
  return gaugesOf(run).map((gauge) => fitHarmonics(gauge, { ...options, from }));
}
