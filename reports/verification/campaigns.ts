/** Computed against measured, over every suite that compares with a laboratory. */
import type { Plot } from "../../analysis/figure.ts";
import { largest } from "../../numerics/largest.ts";
import { average } from "../../numerics/sums.ts";
import type { MeasuredPair } from "../../validation/checks/check.ts";
import type { Results, SuiteResult } from "../../validation/results/results.ts";
import { byFamily } from "./families.ts";

/** In % of the mean measured value. One point has no scatter. */
export interface Agreement {
  points: number;
  bias: number;
  scatter?: number;
}

/** A suite that compares with measurements. Without pairs it has `absence`, the reason. */
export interface Campaign {
  suite: SuiteResult;
  /** Each over the mean measured size of its quantity, so that all units share one figure. */
  pairs: MeasuredPair[];
  absence?: string;
}

/** How the figure and its statistics are made. */
export const AGREEMENT_METHOD: string = "Each value is divided by the mean measured size of its " +
  "quantity in its campaign. Bias is the mean of computed less measured, and scatter is the " +
  "standard deviation of that difference. Known misses are included. Only sizes are " +
  "compared, so errors of phase and timing do not show. A suite's own bias may differ, if it " +
  "averages the error of each point in per cent.";

/** A suite's own pairs, or else those of its checks that lie within a share of a measurement. */
function pairsOf({ pairs, checks }: SuiteResult): MeasuredPair[] {
  return pairs ??
    checks.flatMap(({ kind, target, measured, unit = "" }) =>
      kind === "measurement" && target?.type === "relative" && measured !== null
        ? [{ quantity: unit, computed: measured, measured: target.expected }]
        : []
    );
}

function scaled(pairs: MeasuredPair[]): MeasuredPair[] {
  return [...Map.groupBy(pairs, ({ quantity }) => quantity)].flatMap(([quantity, alike]) => {
    const scale = average(alike.map(({ measured }) => Math.abs(measured)));
    return scale === 0 ? [] : alike.map(({ computed, measured }) => (
      { quantity, computed: computed / scale, measured: measured / scale }
    ));
  });
}

/** Every suite with pairs, or with a check against a measurement, in the order of the report. */
export function campaignsOf(results: Results): Campaign[] {
  return byFamily(results).flatMap(({ suites }) => suites).flatMap((suite): Campaign[] => {
    const pairs = scaled(pairsOf(suite));
    if (pairs.length > 0) return [{ suite, pairs }];
    const checks = suite.checks.filter(({ kind }) => kind === "measurement");
    if (checks.length === 0) return [];
    const absence = checks.every(({ measured }) => measured === null)
      ? `Not run. ${checks[0].message ?? ""}`
      : "Judged, but these results hold no pairs of computed and measured values.";
    return [{ suite, pairs, absence }];
  });
}

/** The bias and the scatter of scaled pairs. */
export function agreementOf(pairs: MeasuredPair[]): Agreement {
  const gaps = pairs.map(({ computed, measured }) => 100 * (computed - measured));
  const bias = average(gaps);
  const scatter = Math.sqrt(average(gaps.map((gap) => (gap - bias) ** 2)));
  return { points: gaps.length, bias, scatter: gaps.length > 1 ? scatter : undefined };
}

/** One series for each campaign, about the line of perfect agreement. */
export function agreementPlot(campaigns: Campaign[]): Plot {
  const drawn = campaigns.filter(({ pairs }) => pairs.length > 0);
  const values = drawn.flatMap(({ pairs }) => pairs).flatMap((one) => [one.computed, one.measured]);
  const domain: [number, number] = [1.05 * Math.min(0, ...values), 1.05 * largest(values)];
  const group = "Perfect agreement";
  return {
    kind: "plot",
    title: "Computed against measured",
    caption: AGREEMENT_METHOD,
    x: { label: "Measured, over its campaign's mean", domain },
    y: { label: "Computed, over the same mean", domain },
    series: [
      { label: group, x: domain, y: domain },
      {
        label: "± 10 %",
        group,
        style: "dashed",
        x: [domain[1], 0, domain[1]],
        y: [0.9 * domain[1], 0, 1.1 * domain[1]],
      },
      ...drawn.map(({ suite, pairs }) => ({
        label: suite.name,
        style: "points" as const,
        x: pairs.map(({ measured }) => measured),
        y: pairs.map(({ computed }) => computed),
      })),
    ],
  };
}
