import { readStored } from "../../simulation/reading/read_stored.ts";
import { FAMILIES } from "../suites/families.ts";
import type { BenchSummary } from "./bench_summary.ts";
import { type Results, RESULTS_FORMAT } from "./results.ts";
import { BENCH_SCHEMA, RESULTS_SCHEMA } from "./stored_schemas.ts";

/** Reads a results.json, or the one in a folder. */
export function readResults(path: string): Results {
  const file = { name: "results.json", format: RESULTS_FORMAT, schema: RESULTS_SCHEMA };
  const results: Results = readStored(path, file);
  return { ...results, families: results.families ?? FAMILIES };
}

/** Reads a bench.json, or the one in a folder. */
export function readBenchSummary(path: string): BenchSummary {
  return readStored(path, { name: "bench.json", format: 1, schema: BENCH_SCHEMA });
}
