import { basename } from "node:path";
import { InputError } from "../../analysis/input_error.ts";
import { countOf, formatSeconds } from "../../reports/page/format_number.ts";
import { formatJson, RESULT_FILES } from "../../reports/verification/result_files.ts";
import { folderSolver } from "../../validation/other_solvers/folder_solver.ts";
import {
  distinctRuns,
  expectedSecondsOf,
  type PlannedSuite,
} from "../../validation/runner/plan_suite.ts";
import { poseProblems } from "../../validation/other_solvers/pose_problems.ts";
import { problemFiles } from "../../validation/other_solvers/problem_files.ts";
import { readProvenance } from "../../validation/results/provenance.ts";
import { parseShard, type Shard } from "../../validation/shards/shard.ts";
import {
  encodeOutcome,
  outcomeFile,
  SHARD_FILE,
  type ShardNote,
} from "../../validation/shards/shard_files.ts";
import type { Suite } from "../../validation/checks/suite.ts";
import { byFamily } from "../../reports/verification/families.ts";
import { FAMILIES } from "../../validation/suites/families.ts";
import { SUITES } from "../../validation/suites/mod.ts";
import { keysOfShard, planValidation, type RunnerOptions } from "../../validation/validate.ts";
import { parseArguments, userPath } from "../terminal/arguments.ts";
import { parseJobs } from "../terminal/case_arguments.ts";
import { Interruption } from "../terminal/interruption.ts";
import { lockFolder } from "../files/lock_folder.ts";
import { OutputFolder } from "../files/output.ts";
import {
  announce,
  clearShard,
  parseFolder,
  saveResults,
  watchValidation,
} from "../running/validation_output.ts";

export const help: string = `Usage: clapotis validate [SUITE…] [OPTIONS]

Runs the verification suites and writes index.html, results.json, junit.xml and summary.md.
SUITE is a suite's name or a part of one; all suites run by default.

  --full          also the long sweeps
  --data DIR      laboratory records, to reduce again and overlay
  --out DIR       where to write (out/validation; for a shard, out/shard-I)
  --shard I/N     only the I-th of N shares of the runs; merge them with "report"
  --jobs N        worker threads (one for each processor)
  --list          list the suites with their expected times, and run nothing

To judge another program on the same checks:

  --export DIR    write the suites' cases and initial surfaces there, and run nothing
  --results DIR   judge the files that the program added to such a folder
  --solver NAME   the program's name in the report (the folder's name)

Exit status: 0 no check failed, 1 a check failed, 2 bad usage or input.`;

const FLAGS = {
  full: "boolean",
  data: "string",
  out: "string",
  shard: "string",
  jobs: "string",
  list: "boolean",
  export: "string",
  results: "string",
  solver: "string",
} as const;

const CLASHES: [keyof typeof FLAGS, keyof typeof FLAGS][] = [
  ["export", "results"],
  ["export", "shard"],
  ["export", "list"],
  ["export", "out"],
  ["results", "shard"],
];

function listSuites(planned: PlannedSuite[], shard: Shard | undefined): number {
  const keys = shard && keysOfShard(planned, shard);
  const cost = (suites: PlannedSuite[]): string => {
    const runs = distinctRuns(suites).filter(({ key }) => keys?.has(key) ?? true);
    const seconds = formatSeconds(expectedSecondsOf(runs));
    return `${countOf(runs.length, "run").padStart(9)}${seconds.padStart(13)}`;
  };
  const width = Math.max(...planned.map(({ suite }) => suite.name.length));
  const named = planned.map((one) => ({ ...one.suite, one }));
  // One suite to a line and no headings, as scripts read the first column.
  const listed = byFamily({ suites: named, families: FAMILIES }).flatMap(({ suites }) => suites);
  for (const { name, title, one } of listed) {
    console.log(
      `${name.padEnd(width)}${cost([one])}  ${title}${one.error ? ` (${one.error})` : ""}`,
    );
  }
  console.log(`${"".padEnd(width)}${cost(planned)}  expected in all, on one core`);
  return planned.some(({ error }) => error !== undefined) ? 1 : 0;
}

function exportCases(planned: PlannedSuite[], folder: string): number {
  const broken = planned.find(({ error }) => error !== undefined);
  if (broken) throw new InputError(`The suite ${broken.suite.name} threw: ${broken.error}`);
  const problems = planned.flatMap(poseProblems).map(({ problem }) => problem);
  if (problems.length === 0) {
    throw new InputError("These suites concern only our own scheme, and have no case to export.");
  }
  const files = Object.fromEntries(problems.map(problemFiles).flatMap(Object.entries));
  new OutputFolder(folder, Object.keys(files)).write(files);
  console.log(problems.map(({ id }) => id).join("\n"));
  console.log(`\nExported ${countOf(problems.length, "case")} to ${folder}. Add your program's`);
  console.log("results to their folders, then validate with --results in place of --export.");
  return 0;
}

/** Marks the folder as a shard's, and returns what keeps each run for the merge. */
function startShard(out: OutputFolder, options: RunnerOptions): RunnerOptions["onOutcome"] {
  const { shard, full = false, data } = options;
  const note: ShardNote = {
    format: SHARD_FILE.format,
    shard: shard!,
    provenance: readProvenance(),
    full,
    data,
    suites: planValidation(options).map(({ suite }) => suite.name),
    timing: { started: new Date().toISOString() },
  };
  clearShard(out);
  out.write({ [SHARD_FILE.name]: formatJson(note) });
  return (key, outcome) => out.write({ [outcomeFile(key)]: encodeOutcome(outcome) });
}

/** Saves after each suite, so that even a kill keeps those that have finished. */
async function validateInto(out: OutputFolder, options: RunnerOptions): Promise<number> {
  using _lock = lockFolder(out.path);
  using interruption = new Interruption();
  const results = await watchValidation({
    ...options,
    signal: interruption.signal,
    onOutcome: options.shard && startShard(out, options),
    onSuite: (_, soFar) => saveResults(out, soFar),
  });
  if (interruption.status && results.suites.every(({ status }) => status === "unfinished")) {
    console.error("Interrupted before any suite had finished. No report was written.");
    return interruption.status;
  }
  await saveResults(out, results);
  const status = announce(results, out);
  return interruption.status || status;
}

export async function run(args: string[], catalogue: readonly Suite[] = SUITES): Promise<number> {
  const { flags, positionals: suites } = parseArguments(args, FLAGS);
  const clash = CLASHES.find((pair) => pair.every((name) => flags[name] !== undefined));
  if (clash) throw new InputError(`--${clash[0]} and --${clash[1]} do not go together.`);
  if (flags.solver !== undefined && flags.results === undefined) {
    throw new InputError("--solver names the program whose files --results gives. Add --results.");
  }
  const shard = flags.shard === undefined ? undefined : parseShard(flags.shard);
  const theirs = parseFolder("--results", flags.results);
  const options: RunnerOptions = {
    catalogue,
    suites,
    shard,
    full: flags.full,
    jobs: parseJobs(flags.jobs),
    data: parseFolder("--data", flags.data),
    solver: theirs === undefined
      ? undefined
      : folderSolver(theirs, flags.solver ?? basename(theirs)),
  };
  const planned = planValidation(options);
  if (flags.list) return listSuites(planned, shard);
  if (flags.export !== undefined) return exportCases(planned, userPath(flags.export));
  const folder = userPath(flags.out ?? (shard ? `out/shard-${shard.index}` : "out/validation"));
  return await validateInto(new OutputFolder(folder, [...RESULT_FILES]), options);
}
