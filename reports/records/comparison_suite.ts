/** A comparison as a suite of a verification report, with a check for each pair of columns. */
import type { Figure } from "../../analysis/figure.ts";
import type { Comparison } from "../../analysis/records/compare_records.ts";
import type { PairScore } from "../../analysis/records/score_pair.ts";
import type { CheckResult, SuiteResult } from "../../validation/results/results.ts";
import { comparisonFacts, errorWords, pairName, signWords } from "./comparison_tables.ts";

/** What comparison.json holds. An earlier release's has neither key. */
export interface StoredComparison extends Comparison {
  /** The names of A and B. */
  records?: string[];
  /** Each pair's overlay, thinned. */
  figures?: Figure[];
}

export function comparisonSuite(comparison: StoredComparison, name: string): SuiteResult {
  const { tolerance, passed, columns, records: [a, b] = ["A", "B"], figures = [] } = comparison;
  const statusOf = (passed: boolean | null): CheckResult["status"] =>
    passed === null ? "not-run" : passed ? "pass" : "fail";
  const check = (score: PairScore): CheckResult => ({
    name: `Relative error of ${pairName(score)}`,
    status: statusOf(score.passed),
    measured: score.relativeError === null ? null : 100 * score.relativeError,
    unit: "%",
    ...tolerance === null
      ? { message: "No --tolerance was given." }
      : { target: { type: "at-most", limit: 100 * tolerance } },
    ...tolerance !== null && score.reversed && { message: signWords(comparison, [score]) },
    reason: `The tolerance that compare was given. ${errorWords([score])}`,
    // Nothing says whether A was measured or computed.
    kind: "requirement",
    source: a,
  });
  return {
    name,
    title: `${b} against ${a}`,
    purpose: comparisonFacts(comparison).map((fact) => `${fact.join(": ")}.`).join(" "),
    source: a,
    status: statusOf(passed),
    problems: [],
    checks: columns.map(check),
    values: [],
    figures,
    notes: comparison.warnings,
    omissions: [],
    runs: [],
    timing: { values: [], figures: [] },
  };
}
