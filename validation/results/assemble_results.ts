import { FAMILIES } from "../suites/families.ts";
import { type Results, RESULTS_FORMAT, type SuiteResult, type Verdict } from "./results.ts";

function verdictOf(suites: SuiteResult[], isShard: boolean): Verdict {
  const has = (wanted: string): boolean => suites.some(({ status }) => status === wanted);
  const runFailed = suites.some(({ runs }) => runs.some(({ status }) => status === "error"));
  if (has("fail") || runFailed) return "fail";
  if (has("unfinished") || isShard) return "unfinished";
  if (has("known-miss")) return "known-miss";
  // A validation that judged nothing proves nothing.
  return has("pass") ? "pass" : "fail";
}

/** Adds the format, the verdict and the families. */
export function assembleResults(parts: Omit<Results, "format" | "verdict">): Results {
  const verdict = verdictOf(parts.suites, parts.shard !== undefined);
  const { project } = parts.provenance, suites = parts.suites.map(({ name }) => name);
  const families = project ? [{ title: project.name, about: "", suites }] : FAMILIES;
  return { format: RESULTS_FORMAT, verdict, ...parts, families };
}
