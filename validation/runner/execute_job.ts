import { simulate } from "../../simulation/running/simulate.ts";
import type { Job } from "./plan_suite.ts";
import { requestRuns } from "./request_runs.ts";
import type { Suite } from "../checks/suite.ts";

/** What a run gave (a case gives its RunRecord), and its wall time. */
export interface Product {
  value: unknown;
  seconds: number;
}

/** How a run ended; `missing` says why it was not made. */
export type Outcome = { result: Product } | { error: string } | { missing: string };

/** Makes one run, on the calling thread. */
export async function executeJob(
  job: Job,
  { suites, onProgress }: { suites: readonly Suite[]; onProgress?: (fraction: number) => void },
): Promise<Product> {
  const started = performance.now();
  const value = "input" in job
    ? simulate(job.input, { profile: job.profile, onProgress })
    : await compute(job, suites);
  return { value, seconds: (performance.now() - started) / 1000 };
}

function compute(job: Exclude<Job, { input: unknown }>, suites: readonly Suite[]): unknown {
  const suite = suites.find(({ name }) => name === job.suite)!;
  const request = requestRuns(suite, job).requests.find(({ label }) => label === job.label);
  if (request === undefined || request.kind === "case") {
    throw new Error("The suite did not ask for it again. runs() must be the same at every call.");
  }
  return request.computation.run(request.computation.settings);
}
