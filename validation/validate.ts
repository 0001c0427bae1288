import { dirname, resolve } from "node:path";
import { isFolder } from "../simulation/reading/read_stored.ts";
import type { Suite, SuiteOptions } from "./checks/suite.ts";
import { type CommandOptions, judgeOwn, solveNamed } from "./other_solvers/named_solver.ts";
import { askSolver, judgeBeside, runsBeside } from "./other_solvers/other_solver.ts";
import type { Solver } from "./other_solvers/solver.ts";
import { holdsSuites, loadSuites, requireSuite, SUITE_ENDING } from "./projects/load_suites.ts";
import {
  findAbove,
  type Project,
  PROJECT_FILE_NAME,
  projectAt,
  provenanceOf,
} from "./projects/project.ts";
import { readProjectBaseline, withBaseline } from "./projects/project_baseline.ts";
import { assembleResults } from "./results/assemble_results.ts";
import type { Results, SuiteResult } from "./results/results.ts";
import type { Outcome } from "./runner/execute_job.ts";
import { executeRuns, type ExecutionOptions } from "./runner/execute_runs.ts";
import { unfinishedSuite } from "./runner/judge_suite.ts";
import {
  type CaseChange,
  distinctRuns,
  type PlannedSuite,
  planSuite,
} from "./runner/plan_suite.ts";
import { selectByName } from "./runner/select_by_name.ts";
import { type Shard, takeShard } from "./shards/shard.ts";
import { SUITES } from "./suites/mod.ts";

/** What to validate. */
export interface ValidateOptions extends Partial<SuiteOptions>, ExecutionOptions, CommandOptions {
  /** Names of suites or parts of names, or else your own suites, or their paths. All by default. */
  suites?: readonly (string | Suite)[];
  /** Another solver, to be judged with our own results beside its. */
  solver?: Solver;
}

/** What the commands and the tests add. */
export interface RunnerOptions extends ValidateOptions {
  suites?: readonly string[];
  /** Whose the catalogue is, if not ours. */
  project?: Project;
  /** Leaves out the project's baseline, which is about to be replaced. */
  accept?: boolean;
  /** The suites to choose from. */
  catalogue?: readonly Suite[];
  fault?: CaseChange;
  shard?: Shard;
  onOutcome?: (key: string, outcome: Outcome) => void;
  /** Called as each suite is judged, with the results so far. */
  onSuite?: (suite: SuiteResult, results: Results) => void | Promise<void>;
}

/** The chosen suites with their runs. */
export function planValidation(
  { catalogue = SUITES, suites = [], full = false, data, fault, solver }: RunnerOptions,
): PlannedSuite[] {
  const options = { full, data };
  return selectByName(catalogue, { filters: suites, noun: "suite" }).map((suite) =>
    planSuite(solver && suite.solver ? { ...suite, solver: undefined } : suite, { options, fault })
  );
}

/** The names of the suites that were left out. */
export function unselectedNames(catalogue: readonly Suite[], planned: PlannedSuite[]): string[] {
  return catalogue.filter((suite) => !planned.some((one) => one.suite.name === suite.name))
    .map(({ name }) => name);
}

/** The keys of the runs that fall to a shard. */
export function keysOfShard(planned: readonly PlannedSuite[], shard: Shard): Set<string> {
  const runs = takeShard(distinctRuns(planned), { shard, costOf: (run) => run.expectedSeconds });
  return new Set(runs.map(({ key }) => key));
}

/** Runs the suites, and judges each as soon as its runs are in. */
export async function runValidation(options: RunnerOptions): Promise<Results> {
  const { catalogue = SUITES, project, solver, shard, full = false, data } = options;
  const [started, provenance] = [new Date(), provenanceOf(project)];
  const baseline = project && !options.accept && !solver ? readProjectBaseline(project) : undefined;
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
        : judgeOwn(suite, outcomes);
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
    solveNamed: (suite, run) =>
      solveNamed(planned.find((one) => one.suite === suite.suite)!, run, options),
    onOutcome: (key, outcome) => {
      outcomes.set(key, outcome);
      options.onOutcome?.(key, outcome);
      return judgeReady();
    },
  });
  return judged.size < planned.length || shard
    ? resultsSoFar()
    : withBaseline(resultsSoFar(), baseline);
}

/**
 * Sorts words into paths of a user's suites, which it reads, and names. With no path, the suites
 * are those of the project that the user is in, or else ours. `locate` makes a path absolute.
 */
export async function chooseSuites(
  asked: readonly (string | Suite)[],
  { locate = resolve, catalogue = SUITES }: {
    locate?: (path: string) => string;
    catalogue?: readonly Suite[];
  } = {},
): Promise<Pick<RunnerOptions, "catalogue" | "suites" | "project">> {
  const words = asked.filter((one) => typeof one === "string"), here = locate(".");
  const given = asked.filter((one) => typeof one !== "string")
    .map((suite) => requireSuite(suite, "The list of suites"));
  const isPath = (word: string): boolean =>
    /[\\/]/.test(word) || SUITE_ENDING.test(word) ||
    holdsSuites(locate(word));
  const paths = words.filter(isPath).map((word) => locate(word));
  const names = words.filter((word) => !isPath(word)), root = findAbove(here, PROJECT_FILE_NAME);
  if (paths.length + given.length === 0) {
    if (!root) return { catalogue, suites: names };
    paths.push(root);
  }
  const [first = here] = paths,
    project = projectAt(isFolder(first) ? first : dirname(first), paths);
  const read = paths.length > 0 ? await loadSuites(project) : [];
  return { catalogue: [...read, ...given], suites: names, project };
}

/** Runs verification suites, ours or yours, on Clapotis or on another solver. It writes nothing. */
export async function validate(options: ValidateOptions = {}): Promise<Results> {
  const { suites = [], ...rest } = options;
  const areNames = suites.every((one) => typeof one === "string" && /^[\w-]*$/.test(one));
  return runValidation({
    ...rest,
    ...areNames ? { suites: suites as string[] } : await chooseSuites(suites),
  });
}
