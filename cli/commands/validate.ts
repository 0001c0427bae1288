import { basename } from "node:path";
import { InputError } from "../../analysis/input_error.ts";
import { countOf, formatSeconds } from "../../analysis/format_number.ts";
import { formatJson, RESULT_FILES } from "../../reports/verification/result_files.ts";
import { folderSolver } from "../../validation/other_solvers/folder_solver.ts";
import {
  distinctRuns,
  expectedSecondsOf,
  type PlannedSuite,
} from "../../validation/runner/plan_suite.ts";
import { poseProblems } from "../../validation/other_solvers/pose_problems.ts";
import { problemFiles } from "../../validation/other_solvers/problem_files.ts";
import { compareProjects } from "../../bench/regression/compare_projects.ts";
import { provenanceOf } from "../../validation/projects/project.ts";
import {
  acceptResults,
  baselinePath,
  readProjectBaseline,
} from "../../validation/projects/project_baseline.ts";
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
import {
  chooseSuites,
  keysOfShard,
  planValidation,
  type RunnerOptions,
} from "../../validation/validate.ts";
import { parseArguments, userPath } from "../terminal/arguments.ts";
import { parseJobs } from "../terminal/case_arguments.ts";
import { Interruption } from "../terminal/interruption.ts";
import { lockFolder } from "../files/lock_folder.ts";
import { OutputFolder, writeAtomically } from "../files/output.ts";
import {
  announce,
  clearShard,
  parseFolder,
  saveResults,
  watchValidation,
} from "../running/validation_output.ts";

export const help: string = `Usage: clapotis validate [PATH…] [SUITE…] [OPTIONS]

Runs the verification suites and writes index.html, results.json, junit.xml and summary.md.
PATH is a file or a folder of your own suites. SUITE is a suite's name or a part of one. By default
all suites run: those of the project that you are in (see "init"), or else those of Clapotis.

  --full          also the long sweeps
  --data DIR      laboratory records, to reduce again and overlay
  --out DIR       where to write (out/validation; for a shard, out/shard-I)
  --shard I/N     only the I-th of N shares of the runs; merge them with "report"
  --jobs N        worker threads (one for each processor)
  --list          list the suites with their expected times, and run nothing

For your own suites:

  --allow-commands   let them run the solvers that they name
  --accept           keep the results as the project's baseline.json, unless a check fails
  --against DIR      time their commands against another copy of the project, and judge only that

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
  "allow-commands": "boolean",
  accept: "boolean",
  against: "string",
} as const;

const CLASHES: [keyof typeof FLAGS, keyof typeof FLAGS][] = [
  ["export", "results"],
  ["export", "shard"],
  ["export", "list"],
  ["export", "out"],
  ["results", "shard"],
  ...(["shard", "results", "export", "list"] as const)
    .flatMap((name): typeof CLASHES => [["accept", name], ["against", name]]),
  ["accept", "against"],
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
  const { shard, full = false, data, project } = options;
  const note: ShardNote = {
    format: SHARD_FILE.format,
    shard: shard!,
    provenance: provenanceOf(project),
    root: project?.root,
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
  if (options.accept && !interruption.status && status === 0) {
    const path = baselinePath(options.project!);
    writeAtomically(
      path,
      formatJson(acceptResults(results, readProjectBaseline(options.project!))),
    );
    console.log(`Accepted as the baseline: ${path}`);
  } else if (options.accept) console.log("The baseline was left as it is.");
  return interruption.status || status;
}

async function timeAgainst(earlier: string, options: RunnerOptions): Promise<number> {
  using interruption = new Interruption();
  const slowdowns = await compareProjects({ ...options, signal: interruption.signal }, earlier);
  for (const { name, verdict, rounds, ...times } of slowdowns) {
    const [ratio, low, high] = [times.ratio, times.low, times.high].map((one) => one.toFixed(2));
    console.log(
      `${name}: ${verdict}. ${ratio} times as long (${low} to ${high}), in ${rounds} rounds.`,
    );
  }
  return slowdowns.some(({ verdict }) => verdict === "slower") ? 1 : 0;
}

export async function run(args: string[], catalogue: readonly Suite[] = SUITES): Promise<number> {
  const { flags, positionals } = parseArguments(args, FLAGS);
  const clash = CLASHES.find((pair) => pair.every((name) => flags[name] !== undefined));
  if (clash) throw new InputError(`--${clash[0]} and --${clash[1]} do not go together.`);
  if (flags.solver !== undefined && flags.results === undefined) {
    throw new InputError("--solver names the program whose files --results gives. Add --results.");
  }
  const shard = flags.shard === undefined ? undefined : parseShard(flags.shard);
  const theirs = parseFolder("--results", flags.results);
  const options: RunnerOptions = {
    ...await chooseSuites(positionals, { locate: userPath, catalogue }),
    allowCommands: flags["allow-commands"],
    accept: flags.accept,
    shard,
    full: flags.full,
    jobs: parseJobs(flags.jobs),
    data: parseFolder("--data", flags.data),
    solver: theirs === undefined
      ? undefined
      : folderSolver(theirs, flags.solver ?? basename(theirs)),
  };
  if ((flags.accept || flags.against) && !options.project) {
    throw new InputError("--accept and --against are for your own suites. For ours, use bench.");
  }
  const planned = planValidation(options), earlier = parseFolder("--against", flags.against);
  if (earlier) return await timeAgainst(earlier, options);
  if (flags.list) return listSuites(planned, shard);
  if (flags.export !== undefined) return exportCases(planned, userPath(flags.export));
  const folder = userPath(flags.out ?? (shard ? `out/shard-${shard.index}` : "out/validation"));
  return await validateInto(new OutputFolder(folder, [...RESULT_FILES]), options);
}
