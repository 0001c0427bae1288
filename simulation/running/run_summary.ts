import { arrivalTime } from "../../cases/planning/arrival_time.ts";
import type { RecordedChannel } from "../../cases/records/channel_history.ts";
import { extremesOf } from "../../cases/records/extremes.ts";
import { finalHarmonics } from "../../cases/records/final_harmonics.ts";
import type { Findings } from "../../cases/records/run_record.ts";
import { summariseSea } from "../../cases/records/sea_summary.ts";
import { type RunSummary, SUMMARY_FORMAT } from "../../cases/records/summary.ts";
import { featuresOf } from "../../features/mod.ts";
import type { Breakdown } from "../../solver/errors.ts";
import { concludeRun, remarksOn } from "./findings.ts";
import type { TankRun } from "./tank_run.ts";

interface Ending {
  version: string;
  breakdown?: Breakdown;
  channels: RecordedChannel[];
  /** From reading the case. */
  warnings: string[];
}

/** Sums up a simulation that has finished or broken down. */
export function summarizeRun(
  simulation: TankRun,
  ending: Ending,
): { summary: RunSummary; findings: Findings } {
  const { plan, time } = simulation;
  const { version, breakdown, channels } = ending;
  const byName = new Map(channels.map((channel) => [channel.name, channel]));
  const recorded = { plan, channel: (name: string) => byName.get(name)! };
  const findings = concludeRun(simulation, recorded), { settings } = plan;
  const gauges = channels.filter(({ table }) => table === "gauges").map(
    ({ name, x, history }) => {
      const arrival = arrivalTime(plan, x);
      const hm0 = time - arrival >= plan.period * (1 - 1e-9) ? history.hm0 : null;
      return {
        name,
        x,
        arrival,
        hm0,
        minimum: history.minimum,
        maximum: history.maximum,
      };
    },
  );
  const signals = breakdown ? [] : channels.map((one) => ({ ...one, signal: one.history.tail }));
  const { harmonics, warnings } = finalHarmonics(signals, plan);
  const summary = {
    format: SUMMARY_FORMAT,
    version,
    status: breakdown ? "breakdown" : "completed",
    breakdown,
    time,
    timeStep: plan.timeStep,
    period: plan.period,
    wavelength: plan.wavelength,
    extremes: extremesOf(channels, harmonics),
    ...findings,
    warnings: [
      ...ending.warnings,
      ...plan.warnings,
      ...remarksOn(findings, { settings, isOver: true }),
      ...warnings,
    ],
    gauges,
    harmonics,
    sea: summariseSea(channels, plan),
    cost: simulation.cost(),
    case: settings,
  } as RunSummary;
  for (const feature of featuresOf(settings)) feature.summarise?.(summary, recorded);
  return { summary, findings };
}
