/** The worker of `sweep` and `converge`. */
import { measureCase } from "../../simulation/studies/measure_case.ts";
import { serveJobs } from "../../validation/runner/worker_pool.ts";

serveJobs(measureCase);
