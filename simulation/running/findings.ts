import type { Recorded } from "../../cases/frame/feature_run.ts";
import type { Settings } from "../../cases/planning/design.ts";
import type { Findings } from "../../cases/records/run_record.ts";
import { featuresOf } from "../../features/mod.ts";
import type { TankRun } from "./tank_run.ts";

/** What a run's findings must be read with. Before it `isOver`, some cannot be judged. */
export function remarksOn(
  findings: Findings,
  run: { settings: Settings; isOver: boolean },
): string[] {
  return featuresOf(run.settings).flatMap(({ remarks }) => remarks?.(findings, run) ?? []);
}

/** All that an ended run has found. */
export function concludeRun(
  run: TankRun,
  recorded: Recorded,
): Findings & ReturnType<TankRun["drift"]> {
  const findings = { ...run.drift(), ...run.findings() };
  for (const feature of featuresOf(run.plan.settings)) feature.conclude?.(findings, recorded);
  return findings;
}
