/** Judges single checks, and makes only the runs that they read. */
import type { CheckResult } from "../../validation/results/results.ts";
import { executeJob } from "../../validation/runner/execute_job.ts";
import { judgeCheck } from "../../validation/runner/judge_check.ts";
import { type PlannedRun, planSuite } from "../../validation/runner/plan_suite.ts";
import { requestRuns, type RunRequest } from "../../validation/runner/request_runs.ts";
import { NotRunError } from "../../validation/checks/run_errors.ts";
import type { Suite } from "../../validation/checks/suite.ts";
import { SUITES } from "../../validation/suites/mod.ts";
import type { PlantedFault } from "./fault.ts";

/** By the runs' keys. */
const products: Map<string, unknown> = new Map();

/** Judges a check again and again, each time with the run that it last lacked. */
export async function judgeOneCheck(
  { suite: suiteName, check: name, full = false, folder }:
    & Pick<PlantedFault, "suite" | "check" | "full">
    & {
      /** Of the laboratory records. */
      folder?: string;
    },
  suites: readonly Suite[] = SUITES,
): Promise<CheckResult> {
  const suite = suites.find((one) => one.name === suiteName)!, options = { full, data: folder };
  const planned = planSuite(suite, { options }).runs, lacking: PlannedRun[] = [];
  const read = ({ label }: RunRequest): unknown => {
    const run = planned.find((one) => one.label === label)!;
    if (products.has(run.key)) return products.get(run.key);
    lacking.push(run);
    throw new NotRunError(label);
  };
  for (;;) {
    const { checks } = suite.judge(requestRuns(suite, { options, read }).runs, options);
    const result = judgeCheck(checks.find((check) => check.name === name)!, suite);
    const [run] = lacking.splice(0);
    if (run === undefined) return result;
    products.set(run.key, (await executeJob(run.job, { suites })).value);
  }
}

if (import.meta.main) console.log(JSON.stringify(await judgeOneCheck(JSON.parse(Deno.args[0]))));
