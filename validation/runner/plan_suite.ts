import { createHash } from "node:crypto";
import { messageOf } from "../../analysis/input_error.ts";
import type { Case } from "../../cases/case.ts";
import type { Plan } from "../../cases/planning/plan.ts";
import { planCase } from "../../simulation/planning/plan_case.ts";
import { checkCase } from "../../simulation/reading/check_case.ts";
import type { Suite, SuiteOptions } from "../checks/suite.ts";
import { requestRuns, type RunRequest } from "./request_runs.ts";

/** What a worker needs to make a run. A computation is found again by its suite and label. */
export type Job =
  | { input: Case; profile: boolean }
  | { suite: string; label: string; options: SuiteOptions };

/** A run with its identity and its expected cost. */
export interface PlannedRun extends Pick<RunRequest, "label" | "kind" | "ownScheme"> {
  /** A digest of the job. */
  key: string;
  job: Job;
  settings: unknown;
  expectedSeconds: number;
  /** Of a case that is valid. One that is not fails when it runs, with the reason. */
  plan?: Plan;
}

/** A suite and its runs, or why it could not name them. */
export interface PlannedSuite {
  suite: Suite;
  options: SuiteOptions;
  runs: PlannedRun[];
  error?: string;
}

/** A change made to every case behind the suite's back, to show that its checks can fail. */
export type CaseChange = (input: Case) => Case;

/**
 * Independent of the order of keys. Twelve digits, as shards on other processors must agree on the
 * key of a case whose numbers come from a formula.
 */
function digest(value: unknown): string {
  const canonical = JSON.stringify(value, (_, part) => {
    if (typeof part === "number") return Number(part.toPrecision(12));
    if (part === null || typeof part !== "object" || Array.isArray(part)) return part;
    return Object.fromEntries(Object.entries(part).sort(([a], [b]) => a < b ? -1 : 1));
  });
  return createHash("sha256").update(canonical).digest("hex").slice(0, 16);
}

function tryPlan(input: Case): Plan | undefined {
  try {
    return planCase(checkCase(input));
  } catch {
    return undefined;
  }
}

/** Lists a suite's runs without making any. */
export function planSuite(
  suite: Suite,
  { options, fault = (input) => input }: { options: SuiteOptions; fault?: CaseChange },
): PlannedSuite {
  const planRun = (request: RunRequest): PlannedRun => {
    const { label, kind, ownScheme } = request;
    if (request.kind !== "case") {
      const { settings, seconds: expectedSeconds } = request.computation;
      if (!(expectedSeconds >= 0 && expectedSeconds < Infinity)) {
        throw new Error(`The seconds of "${label}" must be 0 or more, but are ${expectedSeconds}.`);
      }
      const [job, key] = [{ suite: suite.name, label, options }, digest([suite.name, label])];
      return { label, kind, ownScheme, key, job, settings, expectedSeconds };
    }
    const { name: _, ...input } = fault(structuredClone(request.input));
    const job = { input, profile: request.profile };
    const plan = tryPlan(input);
    const [settings, expectedSeconds] = [plan?.settings ?? input, plan?.expectedSeconds ?? 0];
    const key = digest(suite.solver ? [suite.name, label] : job);
    return {
      label,
      kind,
      ownScheme: ownScheme && !suite.solver,
      key,
      job,
      settings,
      expectedSeconds,
      plan,
    };
  };
  try {
    return { suite, options, runs: requestRuns(suite, { options }).requests.map(planRun) };
  } catch (error) {
    return { suite, options, runs: [], error: messageOf(error) };
  }
}

/** The runs of these suites, each identical run once. */
export function distinctRuns(suites: readonly Pick<PlannedSuite, "runs">[]): PlannedRun[] {
  return [...new Map(suites.flatMap(({ runs }) => runs).map((run) => [run.key, run])).values()];
}

/** The expected time of these runs on one core, s. */
export function expectedSecondsOf(runs: readonly PlannedRun[]): number {
  return runs.reduce((sum, run) => sum + run.expectedSeconds, 0);
}
