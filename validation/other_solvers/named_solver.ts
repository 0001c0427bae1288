/** The solver that a suite names for itself: a command, or results on disk. */
import { existsSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { messageOf } from "../../analysis/input_error.ts";
import type { Case } from "../../cases/case.ts";
import { planCase } from "../../simulation/planning/plan_case.ts";
import { checkCase } from "../../simulation/reading/check_case.ts";
import type { SuiteSolver } from "../checks/suite.ts";
import type { SuiteResult } from "../results/results.ts";
import type { Outcome, Product } from "../runner/execute_job.ts";
import { judgeSuite, type Outcomes } from "../runner/judge_suite.ts";
import type { PlannedRun, PlannedSuite } from "../runner/plan_suite.ts";
import { readSolution } from "./folder_solver.ts";
import { type Posed, poseProblems } from "./pose_problems.ts";
import { problemFiles } from "./problem_files.ts";
import { runCommand } from "./run_command.ts";
import { recordOfSolution } from "./solution_record.ts";
import type { Solution } from "./solver.ts";

/** What running a command needs. */
export interface CommandOptions {
  /** Lets suites run the commands that they name. Without it, those suites fail. */
  allowCommands?: boolean;
  signal?: AbortSignal;
}

function solutionIn(folder: string, posed: Posed): Solution {
  const solution = readSolution(folder, posed.problem);
  if (!solution) throw new Error(`${folder} holds no result for this case, such as gauges.csv.`);
  return Object.assign(solution, { status: recordOfSolution(solution, posed).status });
}

async function byCommand(
  solver: Extract<SuiteSolver, { command: unknown }>,
  { posed, allowCommands, signal }: CommandOptions & { posed: Posed },
): Promise<Product> {
  if (!allowCommands) {
    const command = JSON.stringify(solver.command);
    throw new Error(`The suite would run ${command}. If you trust it, add --allow-commands.`);
  }
  const caseFolder = Deno.makeTempDirSync({ prefix: "clapotis-case-" });
  for (const [name, text] of Object.entries(problemFiles(posed.problem))) {
    Deno.writeTextFileSync(join(caseFolder, basename(name)), text);
  }
  try {
    const started = performance.now();
    await runCommand(solver, { caseFolder, signal });
    const waited = (performance.now() - started) / 1000, value = solutionIn(caseFolder, posed);
    Deno.removeSync(caseFolder, { recursive: true });
    return { value, seconds: value.cpuSeconds ??= waited };
  } catch (error) {
    throw new Error(`${messageOf(error)}\nIts files are kept in ${caseFolder}.`);
  }
}

/** Makes or reads one case of a suite that names its solver. The outcome holds a `Solution`. */
export async function solveNamed(
  planned: PlannedSuite,
  { key, job }: PlannedRun,
  options: CommandOptions,
): Promise<Outcome> {
  const solver = planned.suite.solver!, all = poseProblems(planned);
  try {
    const posed = all.find((one) => one.key === key)!;
    // Only a case that cannot be planned is not posed, and this throws the reason.
    if (!posed) planCase(checkCase((job as { input: Case }).input));
    if ("command" in solver) return { result: await byCommand(solver, { posed, ...options }) };
    const root = resolve(solver.folder ?? ".", solver.results);
    const own = join(root, basename(posed.problem.id));
    const value = solutionIn(all.length > 1 || existsSync(own) ? own : root, posed);
    return { result: { value, seconds: value.cpuSeconds ?? 0 } };
  } catch (error) {
    return { error: messageOf(error) };
  }
}

/** Judges a suite on its own solver. Here a part that a check needs and does not find fails it. */
export function judgeOwn(planned: PlannedSuite, outcomes: Outcomes): SuiteResult {
  const records = (planned.suite.solver ? poseProblems(planned) : []).flatMap((posed) => {
    const outcome = outcomes.get(posed.key);
    if (!outcome || !("result" in outcome)) return [];
    const value = recordOfSolution(outcome.result.value as Solution, { ...posed, isNamed: true });
    return [[posed.key, { result: { ...outcome.result, value } }] as const];
  });
  return judgeSuite(planned, { outcomes: new Map([...outcomes, ...records]) });
}
