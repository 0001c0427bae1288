/** The contract of a suite, and all that a suite's file needs to import from the harness. */
import type { Figure } from "../../analysis/figure.ts";
import type { Case } from "../../cases/case.ts";
import type { RunRecord } from "../../cases/records/run_record.ts";
import type { Check, MeasuredPair, Shown } from "./check.ts";

export { atLeast, atMost, inRange, notRun, within } from "./check.ts";
export type { Check, Claim, KnownMiss, MeasuredPair, ReferenceKind, Shown } from "./check.ts";
export { NotRunError } from "./run_errors.ts";
/** Shares one analysis between checks and figures: it is made when first needed. */
export { memoize as lazy } from "../../numerics/memoize.ts";

/** What the user asked for. */
export interface SuiteOptions {
  /** Also the long sweeps. */
  full: boolean;
  /** Absolute path of the folder of laboratory records, if one was given. */
  data?: string;
}

/** A run's record. Reading a part that another solver did not give marks the check "not run". */
export type FullRecord = Required<Omit<RunRecord, "breakdown">> & Pick<RunRecord, "breakdown">;

/** A case that a suite asked for. Read its records only inside a check's or figure's function. */
export interface CaseRun {
  readonly label: string;
  /** As the suite wrote it, without any planted fault. */
  readonly input: Case;
  /** The completed run. If it broke down, whatever reads this fails. */
  readonly record: FullRecord;
  /** The run as far as it went, for judging `status` and `breakdown`. */
  readonly attempt: FullRecord;
}

/** A computation that a suite asked for. */
export interface ComputedRun<Settings, Result> {
  readonly label: string;
  readonly settings: Settings;
  readonly result: Result;
}

/** Work that is not a case. Settings and result are plain data; it runs on a worker. */
export interface Computation<Settings, Result> {
  settings: Settings;
  /** Rough time on one core, for ordering and sharding. A constant or a formula, never a timing. */
  seconds: number;
  run: (settings: Settings) => Result | Promise<Result>;
}

/** How a suite asks for runs. Labels are unique in a suite. Nothing runs yet. */
export interface RunRequests extends SuiteOptions {
  /**
   * A case; identical cases run once, whoever asks. `ownScheme` marks a run that tests our
   * numerics (a point of a convergence study), which is not asked of other solvers. `profile`
   * fills `cost.routines`.
   */
  simulate(label: string, request: Case & { ownScheme?: boolean; profile?: boolean }): CaseRun;
  /** A computation by our solver's parts, such as a Laplace problem. Not for other solvers. */
  compute<S, R>(label: string, computation: Computation<S, R>): ComputedRun<S, R>;
  /** A costly reference or reduction of data, which holds for any solver. */
  reference<S, R>(label: string, computation: Computation<S, R>): ComputedRun<S, R>;
}

/** A figure, or several, made when asked. One whose runs are missing is left out. */
export type LazyFigure = () => Figure | Figure[];

/** What a suite finds. Everything that reads a run is a function, so each stands or falls alone. */
export interface Findings {
  checks: Check[];
  /** Shown, and not judged. */
  values?: Shown[];
  figures?: LazyFigure[];
  /** For the figure of all campaigns; by default, from the relative checks against measurements. */
  pairs?: () => MeasuredPair[];
  /** Paragraphs for the reader: what was fitted, why a gap is expected. */
  notes?: string[];
  /** Whatever holds a wall time goes here, apart from the numbers that repeat exactly. */
  timing?: { values?: Shown[]; figures?: LazyFigure[] };
}

/** Several findings as one. */
export function combine(...parts: Partial<Findings>[]): Findings {
  const paired = parts.filter(({ pairs }) => pairs);
  return {
    checks: parts.flatMap(({ checks = [] }) => checks),
    values: parts.flatMap(({ values = [] }) => values),
    figures: parts.flatMap(({ figures = [] }) => figures),
    notes: parts.flatMap(({ notes = [] }) => notes),
    pairs: paired.length === 0 ? undefined : () => paired.flatMap(({ pairs }) => pairs!()),
  };
}

/**
 * The solver under test, if not Clapotis: a program and its arguments with a limit for each case
 * (s), or a folder of results. Paths start from `folder`, which is that of the suite's file.
 */
export type SuiteSolver =
  & { name: string; folder?: string }
  & ({ command: string[]; timeLimit?: number } | { results: string });

/** A short paper: purpose, source, set-up and findings. */
export interface Suite<Runs = unknown> {
  /** Lower case with hyphens, as typed after `validate`. */
  name: string;
  title: string;
  /** What is set up and what it proves, in a few sentences. */
  purpose: string;
  /** Where the reference comes from; each check's source unless it names its own. */
  source: string;
  solver?: SuiteSolver;
  /** Asks for the runs and returns them in any shape. Cheap, and the same at every call. */
  runs(requests: RunRequests): Runs;
  judge(runs: Runs, options: SuiteOptions): Findings;
}

/** The suites of one subject, by name. */
export interface Family {
  title: string;
  /** What they show, in a sentence. */
  about: string;
  suites: string[];
}

/** Lets `judge` know the shape that `runs` returns. */
export function defineSuite<Runs>(suite: Suite<Runs>): Suite<Runs> {
  return suite;
}
