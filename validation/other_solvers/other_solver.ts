import { InputError, messageOf } from "../../analysis/input_error.ts";
import type { Outcome } from "../runner/execute_job.ts";
import { recordOfSolution } from "./solution_record.ts";
import { judgeSuite, type Outcomes } from "../runner/judge_suite.ts";
import type { PlannedSuite } from "../runner/plan_suite.ts";
import { type Posed, poseProblems } from "./pose_problems.ts";
import type { CheckResult, SuiteResult } from "../results/results.ts";
import type { Solver } from "./solver.ts";

function isGiven(outcome: Outcome | undefined): boolean {
  return outcome !== undefined && !("missing" in outcome);
}

async function solve(solver: Solver, posed: Posed): Promise<Outcome> {
  const { problem } = posed;
  try {
    const solution = await solver.solve(problem);
    if (solution === undefined) return { missing: `There is no result for ${problem.id}.` };
    return { result: { value: recordOfSolution(solution, posed), seconds: 0 } };
  } catch (error) {
    return { error: `${problem.id}: ${messageOf(error)}` };
  }
}

/** Puts each problem to another solver. A case that suites share is answered once for all. */
export async function askSolver(
  solver: Solver,
  { planned, signal }: { planned: readonly PlannedSuite[]; signal?: AbortSignal },
): Promise<Outcomes> {
  const outcomes = new Map<string, Outcome>();
  const problems = planned.flatMap(poseProblems);
  for (const posed of problems) {
    if (signal?.aborted) return outcomes;
    if (!isGiven(outcomes.get(posed.key))) outcomes.set(posed.key, await solve(solver, posed));
  }
  if ([...outcomes.values()].some(isGiven)) return outcomes;
  throw new InputError(
    problems.length === 0
      ? "These suites concern only our own scheme, and have no case for another solver."
      : `${solver.name} has a result for none of the ${problems.length} cases, such as ` +
        `${problems[0].problem.id}. Each case's results go in a folder of that name.`,
  );
}

/** The suite with only the runs that we must make: the cases answered, and their references. */
export function runsBeside(planned: PlannedSuite, theirs: Outcomes): PlannedSuite {
  const answered = planned.runs.filter(({ key, ownScheme }) =>
    !ownScheme && isGiven(theirs.get(key))
  );
  const references = planned.runs.filter(({ kind }) => kind === "reference");
  return { ...planned, runs: answered.length === 0 ? [] : [...answered, ...references] };
}

/** Judges another solver, and sets our own result beside each check. */
export function judgeBeside(
  planned: PlannedSuite,
  { theirs, ours }: { theirs: Outcomes; ours: Outcomes },
): SuiteResult {
  const missing = "The solver has no result for this suite.";
  const absent = planned.runs.map(({ key }): [string, Outcome] => [key, { missing }]);
  const references = planned.runs.filter(({ kind, key }) => kind === "reference" && ours.has(key))
    .map(({ key }): [string, Outcome] => [key, ours.get(key)!]);
  const outcomes = new Map([...absent, ...references, ...theirs]);
  const result = judgeSuite(planned, { outcomes, otherSolver: true });

  if (runsBeside(planned, theirs).runs.length === 0) {
    // A check that reads no run says nothing of a solver that did not take part.
    const asks = planned.runs.some(({ kind, ownScheme }) => kind === "case" && !ownScheme);
    const status = asks ? "not-run" : "not-applicable";
    const checks = result.checks.map((check): CheckResult =>
      check.status === "not-applicable" || check.status === status
        ? check
        : { ...check, status, measured: null, message: missing }
    );
    const findings = { checks, values: [], figures: [], notes: [], omissions: [] };
    return { ...result, ...findings, status: result.problems.length > 0 ? "fail" : status };
  }
  const own = judgeSuite(planned, { outcomes: new Map([...absent, ...ours]) });
  const checks = result.checks.map((check, i): CheckResult => {
    if (own.checks[i]?.name !== check.name || check.status === "not-applicable") return check;
    const { status, measured } = own.checks[i];
    return { ...check, clapotis: { status, measured } };
  });
  return { ...result, checks };
}
