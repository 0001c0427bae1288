import type { SuiteResult } from "./results/results.ts";
import type { Suite } from "./checks/suite.ts";
import { type RunnerOptions, runValidation } from "./validate.ts";

/** Runs one suite, listed or not, on the calling thread. Tests may plant a `fault` in its cases. */
export async function runSuite(
  suite: Suite,
  options: Pick<RunnerOptions, "full" | "data" | "fault" | "solver" | "jobs"> = {},
): Promise<SuiteResult> {
  return (await runValidation({ jobs: 0, ...options, catalogue: [suite] })).suites[0];
}
