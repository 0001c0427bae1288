import { assembleResults } from "./results/assemble_results.ts";
import type { Outcome } from "./runner/execute_job.ts";
import { executeRuns, type ExecutionOptions } from "./runner/execute_runs.ts";
import { judgeSuite, unfinishedSuite } from "./runner/judge_suite.ts";
import { askSolver, judgeBeside, runsBeside } from "./other_solvers/other_solver.ts";
import { distinctRuns, type Fault, type PlannedSuite, planSuite } from "./runner/plan_suite.ts";
import { readProvenance } from "./results/provenance.ts";
import type { Results, SuiteResult } from "./results/results.ts";
import { selectByName } from "./runner/select_by_name.ts";
import { type Shard, takeShard } from "./shards/shard.ts";
import type { Solver } from "./other_solvers/solver.ts";
import type { Suite, SuiteOptions } from "./checks/suite.ts";
import { SUITES } from "./suites/mod.ts";

/** What to validate. */
export interface ValidateOptions extends Partial<SuiteOptions>, ExecutionOptions {
  /** Names of suites, or parts of names; all suites by default. */
  suites?: readonly string[];
  /** Another solver, to be judged with our own results beside its. */
  solver?: Solver;
}

/** What the commands and the tests add. */
export interface RunnerOptions extends ValidateOptions {
  /** The suites to choose from. */
  catalogue?: readonly Suite[];
  fault?: Fault;
  shard?: Shard;
  onOutcome?: (key: string, outcome: Outcome) => void;
  /** Called as each suite is judged, with the results so far. */
  onSuite?: (suite: SuiteResult, results: Results) => void | Promise<void>;
}

/** The chosen suites with their runs. */
export function planValidation(
  { catalogue = SUITES, suites = [], full = false, data, fault }: RunnerOptions,
): PlannedSuite[] {
  const options = { full, data };
  return selectByName(catalogue, { filters: suites, noun: "suite" }).map((suite) =>
    planSuite(suite, { options, fault })
  );
}

/** The names of the suites that were left out. */
export function unselectedNames(catalogue: readonly Suite[], planned: PlannedSuite[]): string[] {
  return catalogue.filter((suite) => !planned.some((one) => one.suite === suite))
    .map(({ name }) => name);
}

/** The keys of the runs that fall to a shard. */
export function keysOfShard(planned: readonly PlannedSuite[], shard: Shard): Set<string> {
  const runs = takeShard(distinctRuns(planned), { shard, costOf: (run) => run.expectedSeconds });
  return new Set(runs.map(({ key }) => key));
}

/** Runs the suites, and judges each as soon as its runs are in. */
export async function runValidation(options: RunnerOptions): Promise<Results> {
  const { catalogue = SUITES, solver, shard, full = false, data } = options;
  const [started, provenance] = [new Date(), readProvenance()];
  const planned = planValidation(options);
  const theirs = solver && await askSolver(solver, { planned, signal: options.signal });
  const needed = theirs ? planned.map((suite) => runsBeside(suite, theirs)) : planned;
  const outcomes = new Map<string, Outcome>();
  const judged = new Map<number, SuiteResult>();

  const resultsSoFar = (): Results =>
    assembleResults({
      solver: solver?.name,
      provenance,
      options: { full, data: data !== undefined },
      unselected: unselectedNames(catalogue, planned),
      shard,
      suites: planned.map((suite, i) => judged.get(i) ?? unfinishedSuite(suite, { outcomes })),
      timing: { started: started.toISOString(), seconds: (Date.now() - +started) / 1000 },
    });
  const judgeReady = async (): Promise<void> => {
    for (const [i, suite] of planned.entries()) {
      if (judged.has(i) || !needed[i].runs.every(({ key }) => outcomes.has(key))) continue;
      const result = theirs
        ? judgeBeside(suite, { theirs, ours: outcomes })
        : judgeSuite(suite, { outcomes });
      judged.set(i, result);
      await options.onSuite?.(result, resultsSoFar());
    }
  };

  if (options.signal?.aborted) return resultsSoFar();
  await judgeReady();
  const mine = shard && keysOfShard(planned, shard);
  const work = needed.map((suite) => ({
    ...suite,
    runs: suite.runs.filter(({ key }) => mine?.has(key) ?? true),
  }));
  await executeRuns(work, {
    ...options,
    onOutcome: (key, outcome) => {
      outcomes.set(key, outcome);
      options.onOutcome?.(key, outcome);
      return judgeReady();
    },
  });
  return resultsSoFar();
}

/** Runs the verification suites, on Clapotis or on another solver. It writes nothing. */
export function validate(options: ValidateOptions = {}): Promise<Results> {
  return runValidation(options);
}
