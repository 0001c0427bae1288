import { existsSync } from "node:fs";
import { join } from "node:path";
import { countOf, formatNumber, formatSeconds } from "../../analysis/format_number.ts";
import { InputError } from "../../analysis/input_error.ts";
import { CaseError } from "../../cases/case_problem.ts";
import type { RunSummary } from "../../cases/records/summary.ts";
import { featuresOf, FRAME_SERIES } from "../../features/mod.ts";
import { planLines } from "../../reports/run/case_parts.ts";
import { TABLE_FILES, tableFileNames } from "../../simulation/running/table_rows.ts";
import { TankRun } from "../../simulation/running/tank_run.ts";
import { LayoutError } from "../../solver/errors.ts";
import { lockFolder } from "../files/lock_folder.ts";
import { OutputFolder } from "../files/output.ts";
import {
  CHECKPOINT_FILE,
  readCheckpoint,
  readEndedRun,
  resumedCase,
} from "../running/checkpoint.ts";
import { frameFileNames } from "../running/frame_files.ts";
import { RunDriver } from "../running/run_driver.ts";
import { parseArguments, parsePositive } from "../terminal/arguments.ts";
import { readCaseArgument, readOutArgument, warn } from "../terminal/case_arguments.ts";
import { Interruption } from "../terminal/interruption.ts";
import { printable } from "../terminal/print_summary.ts";

export const help: string = `Usage: clapotis simulate CASE.json --out DIR [OPTIONS]

Runs one case. Writes summary.json, report.html and, where they apply, these tables:
${TABLE_FILES.join(", ").replace(/(.{1,98}(?:,|$)) ?/g, "$1\n")}
  --out DIR             folder for the results
  --resume              go on from the folder's checkpoint, as if the run had never stopped
  --checkpoint-every S  seconds of computing between checkpoints (10)

Ctrl-C leaves a checkpoint. Exit status: 0 done, 2 bad input, 3 the run broke down.`;

const FINAL_FILES: string[] = ["summary.json", "report.html", CHECKPOINT_FILE];

function announce({ plan, time }: TankRun): void {
  const { steps, timeStep, unknowns } = plan;
  for (const line of planLines(plan)) console.error(printable(line));
  const start = time > 0 ? `Resuming at t = ${formatNumber(time)} s. ` : "";
  console.error(
    `${start}${countOf(steps, "step")} of ${formatNumber(timeStep)} s on ` +
      `about ${unknowns} unknowns.`,
  );
}

/** Another release's numerics may give another grid in this one, or none. */
function onEarlierGrid<T>(isInherited: boolean, make: () => T): T {
  try {
    return make();
  } catch (error) {
    if (!isInherited || !(error instanceof CaseError || error instanceof LayoutError)) throw error;
    throw new InputError(
      "Cannot resume: another release began this run, and its settings do not give the same grid " +
        `in this one. Leave out --resume to start again.\n${error.message}`,
    );
  }
}

/** Says how the run ended, and returns the exit status. */
function conclude(summary: RunSummary, folder: string): number {
  const { breakdown, time, cost } = summary;
  const report = join(folder, "report.html");
  if (breakdown) {
    console.error(`error: ${breakdown.message}\nThe output up to then is kept: ${report}`);
    return 3;
  }
  const lines = featuresOf(summary.case).flatMap(({ summaryLines }) =>
    summaryLines?.(summary) ?? []
  );
  for (const line of lines) console.error(printable(line));
  console.log(`Simulated ${formatNumber(time)} s in ${formatSeconds(cost.seconds)}: ${report}`);
  return 0;
}

export async function run(args: string[]): Promise<number> {
  const { flags, positionals } = parseArguments(args, {
    "out": "string",
    "resume": "boolean",
    "checkpoint-every": "string",
  });
  const given = await readCaseArgument(positionals);
  const checkpointSeconds = parsePositive("--checkpoint-every", flags["checkpoint-every"] ?? "10");
  const out = readOutArgument(flags.out);
  const resumed = flags.resume ? resumedCase(out, given.input) : undefined;
  const warnings = [...given.warnings, ...resumed?.warnings ?? []];
  const isInherited = !!resumed?.warnings.length;
  const simulation = onEarlierGrid(isInherited, () => new TankRun((resumed ?? given).input));
  const { plan } = simulation;
  const folder = new OutputFolder(out, [
    ...tableFileNames(plan),
    ...FRAME_SERIES.flatMap((series) => frameFileNames(series, plan)),
    ...FINAL_FILES,
  ]);
  using _lock = lockFolder(out);
  const earlier = flags.resume ? readCheckpoint(out, plan.settings, given.input) : undefined;
  if (flags.resume && !earlier) {
    const ended = readEndedRun(out, plan.settings, given.input);
    console.error(ended ? "This run has already ended." : "No checkpoint yet: starting at t = 0.");
    if (ended) return conclude(ended, out);
  } else if (!earlier && existsSync(join(out, CHECKPOINT_FILE))) {
    warn([`--resume was not given, so the unfinished run in ${out} starts again.`]);
  }
  warn([...warnings, ...plan.warnings]);

  using interruption = new Interruption();
  const driver = onEarlierGrid(isInherited, () => new RunDriver(simulation, { folder, earlier }));
  announce(simulation);
  if (!await driver.advance({ signal: interruption.signal, checkpointSeconds })) {
    const time = formatNumber(simulation.time);
    console.error(`Stopped at t = ${time} s. Add --resume to the same command to go on.`);
    return interruption.status;
  }
  const summary = await driver.finish(warnings);
  warn(summary.warnings.slice(warnings.length + plan.warnings.length));
  return conclude(summary, out);
}
