import { join } from "node:path";
import { InputError } from "../../analysis/input_error.ts";
import { againstBenchmark } from "../../bench/regression/against_benchmark.ts";
import {
  type Baseline,
  BASELINE_PATH,
  BASELINE_RUNS,
  readBaseline,
} from "../../validation/baseline/baseline.ts";
import {
  baselineBenchmark,
  compareBaselines,
  measureBaseline,
} from "../../bench/regression/baseline_benchmark.ts";
import type { BaselineRun } from "../../validation/baseline/baseline_runs.ts";
import type { Benchmark } from "../../bench/benchmark.ts";
import { BENCHMARKS } from "../../bench/benchmarks/mod.ts";
import {
  DEFAULT_THRESHOLD,
  type Workload,
  WORKLOADS,
} from "../../bench/regression/compare_copies.ts";
import { exportRevision } from "../../bench/regression/export_revision.ts";
import { selectNamed } from "../../bench/select_named.ts";
import { BrokenRunError } from "../../bench/timing/timed_run.ts";
import { formatSeconds } from "../../analysis/format_number.ts";
import { parseArguments, parsePositive, userPath } from "../terminal/arguments.ts";
import { benchInto, type BenchRequest } from "../running/bench_driver.ts";
import { writeAtomically } from "../files/output.ts";

export const help: string = `Usage: clapotis bench [BENCHMARK…] [OPTIONS]

Measures speed and memory, and compares counted work and errors with the committed baseline. Writes
index.html, bench.json, summary.md and github-benchmark.json, and adds to history.json.
BENCHMARK is a name or a part of one; all run by default, in about 3 minutes.

  --list               list the benchmarks with their expected times, and run nothing
  --out DIR            where to write (out/bench)
  --machine NAME       the machine's name in the history (its processor, cores and platform)
  --against REF        time the working tree against that git revision, in place of the targets
  --threshold PERCENT  with --against, the least slowdown that is a regression (${
  100 * DEFAULT_THRESHOLD
})
  --accept             make today's counted work and errors the baseline, and do nothing else

Exit status: 0 no regression, 1 a regression, 2 bad usage, a missing baseline or a figure that
could not be measured, 3 a simulation broke down.`;

/** What there is to run. */
export interface Catalogue {
  benchmarks: readonly Benchmark[];
  workloads: readonly Workload[];
  baselineRuns: readonly BaselineRun[];
  baselinePath: string;
}

const CATALOGUE: Catalogue = {
  benchmarks: BENCHMARKS,
  workloads: WORKLOADS,
  baselineRuns: BASELINE_RUNS,
  baselinePath: BASELINE_PATH,
};

const FLAGS = {
  list: "boolean",
  out: "string",
  machine: "string",
  against: "string",
  threshold: "string",
  accept: "boolean",
} as const;

function accept({ baselineRuns: runs, baselinePath: path }: Catalogue): number {
  let today: Baseline;
  try {
    today = measureBaseline(runs);
  } catch (error) {
    console.error("error: %s The baseline was left as it is.", (error as Error).message);
    return error instanceof BrokenRunError ? 3 : 2;
  }
  try {
    const accepted = readBaseline(path, runs);
    const { regressions, improvements } = compareBaselines(runs, { accepted, today });
    for (const text of regressions) console.log(`worse   ${text}`);
    for (const text of improvements) console.log(`better  ${text}`);
    if (regressions.length + improvements.length === 0) console.log("All within the tolerances.");
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    console.log("There was no baseline of these runs to compare with.");
  }
  writeAtomically(path, `${JSON.stringify(today, null, 2)}\n`);
  console.log(`Wrote ${path}. Commit it with the change that explains it.`);
  return 0;
}

function list(items: { name: string; title: string; seconds?: number }[]): number {
  const width = Math.max(...items.map(({ name }) => name.length));
  const line = ({ name, title, seconds }: (typeof items)[number]): void =>
    console.log(
      `${name.padEnd(width)}${(seconds ? formatSeconds(seconds) : "").padStart(12)}  ${title}`,
    );
  items.forEach(line);
  if (items.some(({ seconds }) => seconds === undefined)) return 0;
  const seconds = items.reduce((sum, { seconds }) => sum + seconds!, 0);
  line({ name: "", seconds, title: "expected in all, on a quiet core" });
  return 0;
}

export async function run(args: string[], catalogue: Catalogue = CATALOGUE): Promise<number> {
  const { flags, positionals: names } = parseArguments(args, FLAGS);
  const blank = Object.entries(flags).find(([, value]) => String(value).trim() === "");
  if (blank) throw new InputError(`--${blank[0]} needs a value, but is empty.`);
  if (flags.accept && args.length > 1) {
    throw new InputError("--accept renews the whole baseline, and takes no name or other option.");
  }
  if (flags.accept) return accept(catalogue);
  if (flags.threshold !== undefined && flags.against === undefined) {
    throw new InputError("--threshold belongs to a comparison. Add --against REF.");
  }
  const { benchmarks, workloads, baselineRuns, baselinePath } = catalogue;
  const read = (): Baseline => readBaseline(baselinePath, baselineRuns);
  // Last, as it runs in this process, whose size a child's peak memory would inherit.
  const baseline = baselineBenchmark(baselineRuns, read);
  const request: Omit<BenchRequest, "benchmarks" | "command"> = {
    folder: userPath(flags.out ?? join("out", "bench")),
    machine: flags.machine,
  };
  const command = ["deno task bench", ...names].join(" ");

  if (flags.against === undefined) {
    const all = [...benchmarks, baseline], picked = selectNamed(all, names);
    if (flags.list) return list(picked);
    if (picked.includes(baseline)) read();
    return await benchInto({ ...request, command, benchmarks: picked, all });
  }

  const threshold = flags.threshold === undefined
    ? DEFAULT_THRESHOLD
    : parsePositive("--threshold", flags.threshold) / 100;
  const picked = selectNamed([...workloads, baseline], names);
  if (flags.list) return list(picked.map(({ name, title }) => ({ name, title })));
  const timed = workloads.filter((workload) => picked.includes(workload));
  if (timed.length === 0) {
    throw new InputError("--against has nothing to time. Name a workload of --against REF --list.");
  }
  if (picked.includes(baseline)) read();
  using older = exportRevision(flags.against);
  const label = older.commit.slice(0, 12);
  const comparison = againstBenchmark({ root: older.root, label }, { workloads: timed, threshold });
  return await benchInto({
    ...request,
    command: `${command} --against ${label}${
      flags.threshold ? ` --threshold ${flags.threshold}` : ""
    }`,
    benchmarks: picked.includes(baseline) ? [comparison, baseline] : [comparison],
  });
}
