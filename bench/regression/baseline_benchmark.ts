import type { Figure } from "../../analysis/figure.ts";
import { simulate } from "../../simulation/running/simulate.ts";
import {
  allowanceOf,
  type Baseline,
  BASELINE_FORMAT,
  hashOfCase,
  measureQuantity,
  toleranceOf,
} from "../../validation/baseline/baseline.ts";
import type { BaselineRun } from "../../validation/baseline/baseline_runs.ts";
import type { Benchmark, Findings, Measurement } from "../benchmark.ts";
import { BrokenRunError } from "../timing/timed_run.ts";

const ADVICE: string = 'If these changes are meant, keep them with "deno task bench --accept".';

/** Makes the runs, and returns the baseline that they would set. */
export function measureBaseline(runs: readonly BaselineRun[]): Baseline {
  const entries = runs.map((run) => {
    const record = simulate(run.input);
    if (record.breakdown) throw new BrokenRunError(`"${run.name}": ${record.breakdown.message}`);
    const values = run.quantities.map((quantity) => {
      const value = measureQuantity(quantity, record);
      // Fewer digits than round-off touches, so that accepting again changes nothing.
      return [quantity.name, Number.isInteger(value) ? value : Number(value.toPrecision(5))];
    });
    return [run.name, { case: hashOfCase(run), values: Object.fromEntries(values) }];
  });
  return { format: BASELINE_FORMAT, runs: Object.fromEntries(entries) };
}

function percent(ratio: number): string {
  return `${ratio >= 1 ? "+" : ""}${(100 * (ratio - 1)).toFixed(2)} %`;
}

/** Today's values against the accepted ones. */
export function compareBaselines(
  runs: readonly BaselineRun[],
  { accepted, today }: { accepted: Baseline; today: Baseline },
): Findings & { regressions: string[]; improvements: string[] } {
  const measurements: Measurement[] = [], regressions: string[] = [], improvements: string[] = [];
  const rows = runs.flatMap((run) =>
    run.quantities.map((quantity) => {
      const [expected, value] = [accepted, today].map((baseline) =>
        baseline.runs[run.name].values[quantity.name]
      );
      const { low, high } = allowanceOf(quantity, expected), { twoSided } = toleranceOf(quantity);
      const name = `Baseline, ${run.name}: ${quantity.name}`, change = percent(value / expected);
      const worse = !(value <= high) || (twoSided && value < low), better = !worse && value < low;
      const sentence = `${name} went from ${expected} to ${value} (${change})`;
      if (worse) regressions.push(`${sentence}.`);
      if (better) improvements.push(`${sentence}.`);
      if (quantity.name === "multiply-adds") {
        measurements.push({ name, value, unit: "operations", trend: "Counted work", detail: true });
      }
      const verdict = worse ? "regression" : better ? "improved" : "as accepted";
      return [run.name, quantity.name, expected, value, change, verdict];
    })
  );
  measurements.push({
    name: `Regressions in the ${rows.length} counts and errors of the baseline`,
    value: regressions.length,
    unit: "",
    target: { atMost: 0 },
    portable: true,
  });
  const columns = ["Run", "Quantity", "Baseline", "Now", "Change", "Verdict"];
  const title = "Counted work and errors against the baseline";
  const advice = regressions.length + improvements.length > 0 ? [ADVICE] : [];
  const remarks = [...improvements.map((text) => `Improved: ${text}`), ...advice];
  const figures: Figure[] = [{ kind: "table", title, columns, rows }];
  return { measurements, regressions, improvements, remarks, figures };
}

/** Compares with the baseline that `read` gives. */
export function baselineBenchmark(runs: readonly BaselineRun[], read: () => Baseline): Benchmark {
  return {
    name: "baseline",
    title: "Counted work and errors against the committed baseline",
    seconds: 3,
    run: () =>
      Promise.resolve(compareBaselines(runs, { accepted: read(), today: measureBaseline(runs) })),
  };
}
