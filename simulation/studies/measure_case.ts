import type { Case } from "../../cases/case.ts";
import { arrivalTime } from "../../cases/planning/arrival_time.ts";
import { commonEnd, finalHarmonics, resample } from "../../cases/records/final_harmonics.ts";
import type { Measurement } from "../../cases/records/measurement.ts";
import { statisticsOf } from "../../cases/records/signal_statistics.ts";
import { channelsOf, featuresOf } from "../../features/mod.ts";
import { planCase } from "../planning/plan_case.ts";
import { simulate } from "../running/simulate.ts";

/** Runs a checked case and reduces its series. */
export function measureCase(input: Case, onProgress?: (fraction: number) => void): Measurement {
  const plan = planCase(input), features = featuresOf(input);
  const record = simulate(input, { onProgress });
  const seconds = record.cost!.seconds;
  if (record.breakdown) {
    return { failure: record.breakdown.message, harmonics: null, warnings: plan.warnings, seconds };
  }
  const signals = channelsOf(input).map((channel) => ({
    ...channel,
    signal: { time: record.time, values: channel.pick(record) },
  }));
  const { harmonics, warnings } = finalHarmonics(signals, plan);
  const whole = { from: 0, to: commonEnd(plan, record.time.at(-1)!), period: plan.period };
  const statistics = harmonics && !features.some(({ swept }) => swept)
    ? undefined
    : Object.fromEntries(
      signals.map(({ name, x, signal }) => {
        const sea = { waves: input.waves, arrival: arrivalTime(plan, x), period: plan.period };
        return [name, statisticsOf(resample(signal, whole), sea)];
      }),
    );
  return {
    harmonics,
    statistics,
    ...Object.assign({}, ...features.map(({ measure }) => measure?.(record))),
    warnings: [...record.warnings!, ...warnings],
    seconds,
  };
}
