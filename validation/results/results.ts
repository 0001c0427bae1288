/** What results.json holds. All that differs between two runs on one machine is under `timing`. */
import type { Figure } from "../../analysis/figure.ts";
import type { Cost } from "../../cases/records/run_record.ts";
import type { Breakdown } from "../../solver/errors.ts";
import type { Claim, KnownMiss, MeasuredPair, ReferenceKind, Target } from "../checks/check.ts";
import type { Provenance } from "./provenance.ts";
import type { Family } from "../checks/suite.ts";

/**
 * Raised when a reader of the last format could no longer understand the file. Format 2 added
 * two kinds of reference, so a file of format 1 is read as it is.
 */
export const RESULTS_FORMAT: number = 2;

/** Only "fail" fails a validation. */
export type CheckStatus = "pass" | "known-miss" | "fail" | "not-run" | "not-applicable";

/** A check, judged. */
export interface CheckResult {
  name: string;
  status: CheckStatus;
  /** Null if it could not be measured, or was not finite. */
  measured: number | null;
  unit?: string;
  target?: Target;
  /** For the tolerance. */
  reason: string;
  kind: ReferenceKind;
  source: string;
  claim?: Claim;
  knownMiss?: KnownMiss;
  /** Why it was not run, or failed otherwise than by its value. */
  message?: string;
  /** Our own result, when another solver is judged. */
  clapotis?: Pick<CheckResult, "status" | "measured">;
}

/** A value that is shown and not judged. */
export interface ValueResult {
  name: string;
  measured: number | null;
  expected?: number;
  unit?: string;
  note?: string;
  claim?: Claim;
}

/** One run of a suite. */
export interface RunResult {
  label: string;
  /** The same for identical runs, which ran once. */
  key: string;
  kind: "case" | "computation" | "reference";
  status: "completed" | "breakdown" | "error" | "not-run";
  /** For a case, every default is filled in. */
  settings: unknown;
  expectedSeconds: number;
  message?: string;
  breakdown?: Breakdown;
  warnings?: string[];
  work?: Omit<Cost, "seconds" | "setupSeconds" | "routines">;
  timing?: { seconds: number; routines?: Record<string, number> };
}

/** A suite is unfinished if validation was interrupted, or some of its runs are in other shards. */
export type SuiteStatus = CheckStatus | "unfinished";

/** A suite, judged. */
export interface SuiteResult {
  name: string;
  title: string;
  purpose: string;
  source: string;
  /** The name of the solver that the suite names, if it names one. */
  solver?: string;
  status: SuiteStatus;
  /** Failures outside any check, such as a figure that threw. */
  problems: string[];
  checks: CheckResult[];
  values: ValueResult[];
  figures: Figure[];
  pairs?: MeasuredPair[];
  notes: string[];
  /** Why figures or values were left out. */
  omissions: string[];
  runs: RunResult[];
  timing: { values: ValueResult[]; figures: Figure[] };
}

/** "known-miss" passes too. "unfinished" is an interrupted validation or a shard, so far unfailed. */
export type Verdict = "pass" | "known-miss" | "fail" | "unfinished";

/** One of `count` shares of the work; `index` starts at 1. */
export interface Shard {
  index: number;
  count: number;
}

/** A whole validation. */
export interface Results {
  format: number;
  verdict: Verdict;
  /** The name of another solver that was judged; absent for Clapotis. */
  solver?: string;
  provenance: Provenance;
  options: { full: boolean; data: boolean };
  /** Suites that exist and were not asked for. */
  unselected: string[];
  shard?: Shard;
  suites: SuiteResult[];
  /** In the order of the report. A file without them is read with today's. */
  families?: Family[];
  /** `started` is in ISO 8601. For merged shards, `seconds` is the sum of the runs' times. */
  timing: { started: string; seconds: number };
}
