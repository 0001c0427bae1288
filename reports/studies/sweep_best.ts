/** The best run of a sweep, and the best value of the number that it varies. */

import { formatNumber } from "../../analysis/format_number.ts";
import type { Goal } from "../../cases/frame/studying.ts";
import { featuresOf } from "../../features/mod.ts";
import { average } from "../../numerics/sums.ts";
import type { SweepResults } from "../../simulation/studies/sweep.ts";
import { transferRows } from "./sweep_table.ts";

/** The user's, or else the features'. A least is only sought of a number that the user can choose. */
function goalOf({ goal, case: input, runs, varied }: SweepResults): Goal | undefined {
  const own = featuresOf(input).flatMap(({ sweepGoal }) => sweepGoal?.(runs) ?? []);
  return goal ?? own.find(({ isLeast }) => !isLeast) ?? (varied && own[0]);
}

/** In sentences; none if nothing makes one run better than another. */
export function bestLines(sweep: SweepResults): string[] {
  const { runs, varied } = sweep, goal = goalOf(sweep);
  if (!goal || runs.length < 2) return [];
  const [head, ...rows] = transferRows(sweep),
    { column, isLeast } = goal,
    word = isLeast ? "least" : "greatest";
  const scored = runs.map((run, k) => ({
    ...run,
    score: Number(rows[k][head.indexOf(column)] ?? NaN),
  }));
  const bestOf = <T extends { score: number }>(all: T[]): T | undefined =>
    all.filter(({ score }) => Number.isFinite(score)).sort((a, b) =>
      (isLeast ? 1 : -1) * (a.score - b.score)
    )[0];
  const best = bestOf(scored);
  if (!best) {
    return [`No run has a figure for ${column} in transfer.csv, so none is named the best.`];
  }
  const lines = [`The ${word} ${column} is ${formatNumber(best.score)}, at ${best.label}.`];
  if (!varied || varied.values.length < 2) return lines;
  const { path, values } = varied;
  // A value with a run that stopped has no mean.
  const overall = bestOf(
    values.map((value) => ({
      value,
      score: average(scored.filter((run) => run.value === value).map(({ score }) => score)),
    })),
  );
  if (overall && runs.length > values.length) {
    lines.push(
      `The ${word} mean ${column} over all the waves is ${
        formatNumber(overall.score)
      }, at ${path} = ${overall.value}.`,
    );
  }
  const isAtEnd = overall && [values[0], values.at(-1)].includes(overall.value);
  return isAtEnd
    ? [...lines, `That is an end of the values tried, so a better ${path} may lie beyond it.`]
    : lines;
}
