import { messageOf } from "../../analysis/input_error.ts";
import { executeJob, type Outcome, type Product } from "./execute_job.ts";
import {
  distinctRuns,
  expectedSecondsOf,
  type Job,
  type PlannedRun,
  type PlannedSuite,
} from "./plan_suite.ts";
import { SUITES } from "../suites/mod.ts";
import { runPool } from "./worker_pool.ts";

/** How runs are spread and watched. */
export interface ExecutionOptions {
  /** Worker threads; one for each processor by default. With 0, all runs on the calling thread. */
  jobs?: number;
  signal?: AbortSignal;
  /** `fraction` is of the expected cost. */
  onProgress?: (progress: { fraction: number; finished: number; runs: number }) => void;
}

/**
 * Longest first, but suite by suite, so that suites finish along the way and an interruption keeps
 * them. Only runs long enough to decide when the whole ends are put ahead of their suites.
 */
export function orderRuns(
  suites: readonly Pick<PlannedSuite, "runs">[],
  workers: number,
): PlannedRun[] {
  const longestFirst = (runs: PlannedRun[]): PlannedRun[] =>
    runs.toSorted((a, b) => b.expectedSeconds - a.expectedSeconds);
  const all = longestFirst(distinctRuns(suites));
  const share = expectedSecondsOf(all) / workers;
  const decisive = workers > 1 ? all.filter((run) => run.expectedSeconds > share / 4) : [];
  const groups = suites.filter(({ runs }) => runs.length > 0)
    .map(({ runs }) => ({ runs: longestFirst(runs) }))
    .sort((a, b) => b.runs[0].expectedSeconds - a.runs[0].expectedSeconds);
  return distinctRuns([{ runs: decisive }, ...groups]);
}

/** Makes each distinct run of the suites once, and hands each outcome on as it comes. */
export async function executeRuns(
  planned: readonly PlannedSuite[],
  options: ExecutionOptions & {
    onOutcome: (key: string, outcome: Outcome) => Promise<void>;
    /** Makes a case of a suite that names its solver. These go one at a time, as they are timed. */
    solveNamed: (suite: PlannedSuite, run: PlannedRun) => Promise<Outcome>;
  },
): Promise<void> {
  const { jobs = navigator.hardwareConcurrency, signal, onOutcome } = options;
  const runs = orderRuns(planned, Math.max(1, jobs));
  const total = expectedSecondsOf(runs);
  const fractions = new Map<PlannedRun, number>();
  let [done, finished] = [0, 0];
  const advance = (run: PlannedRun, fraction: number): void => {
    done += (fraction - (fractions.get(run) ?? 0)) * run.expectedSeconds;
    fractions.set(run, fraction);
    options.onProgress?.({ fraction: total > 0 ? done / total : 0, finished, runs: runs.length });
  };
  const finish = (run: PlannedRun, outcome: Outcome): Promise<void> => {
    finished++;
    advance(run, 1);
    return onOutcome(run.key, outcome);
  };

  // A worker can find a computation only in a listed suite.
  const suites = planned.map(({ suite }) => suite);
  const listed = suites.filter((suite) => SUITES.includes(suite)).map(({ name }) => name);
  const ownerOf = ({ key, kind }: PlannedRun): PlannedSuite | undefined =>
    planned.find(({ suite, runs }) =>
      suite.solver && kind === "case" && runs.some((run) => run.key === key)
    );
  const travels = (run: PlannedRun): boolean =>
    jobs > 0 && ("input" in run.job ? !ownerOf(run) : listed.includes(run.job.suite));
  for (const run of runs.filter((run) => !travels(run))) {
    if (signal?.aborted) return;
    const onProgress = (fraction: number): void => advance(run, fraction);
    const owner = ownerOf(run);
    const outcome = owner
      ? await options.solveNamed(owner, run)
      : await executeJob(run.job, { suites, onProgress })
        .then((result) => ({ result: structuredClone(result) }))
        .catch((error) => ({ error: messageOf(error) }));
    if (!owner || !signal?.aborted) await finish(run, outcome);
  }
  const pooled = runs.filter(travels);
  await runPool<Job, Product>(pooled.map(({ job }) => job), {
    worker: new URL("./worker.ts", import.meta.url),
    size: jobs,
    signal,
    onProgress: (index, fraction) => advance(pooled[index], fraction),
    onOutcome: (index, outcome) => finish(pooled[index], outcome),
  });
}
