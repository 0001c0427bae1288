/** A comparison of two records in words and tables, for the terminal and the page alike. */
import type { Comparison } from "../../analysis/records/compare_records.ts";
import type { PairScore } from "../../analysis/records/score_pair.ts";
import type { DataTable } from "../../analysis/figure.ts";
import { degrees, formatWindow, withUnit } from "./analysis_tables.ts";
import { countOf, formatNumber } from "../../analysis/format_number.ts";

/** "eta (m)", or "WP_1 = gauge1 (m)" where the names differ. */
export function pairName({ a, b, unit }: PairScore): string {
  return withUnit(a === b ? a : `${a} = ${b}`, unit);
}

function percent(share: number): string {
  return `${Math.round(100 * share)} %`;
}

const SCALE_WORDS: Record<string, string> = {
  deviation: "the standard deviation of A",
  peak: "the peak of A",
  radian: "one radian for a phase, which is compared on the circle",
};

/** What the relative errors of these pairs are. */
export function errorWords(columns: PairScore[]): string {
  const scales = new Set(columns.map(({ scale }) => SCALE_WORDS[scale?.kind ?? "deviation"]));
  return `The relative error is the root mean square of B − A over ${[...scales].join(", or ")}.`;
}

/** What is said of those of the pairs whose sign is reversed; "" if none is. */
export function signWords({ shift }: Comparison, columns: PairScore[]): string {
  const reversed = columns.filter((score) => score.reversed);
  if (reversed.length === 0) return "";
  const names = reversed.map(({ b }) => b).join(", ");
  return reversed[0].correlation! > 0
    ? `The sign of ${names} in B seems reversed: the opposite sign fits with no shift. If the ` +
      `clocks do differ by that much, give --shift=${Number(shift.toPrecision(6))}.`
    : `The sign of ${names} in B is reversed: the opposite sign fits${
      Math.abs(shift) < 1e-6 ? " with no shift" : ""
    }. --scale=-1 turns B over.`;
}

/** The verdict on the tolerance, and what it rests on. Without one, only a reversed sign is told. */
export function comparisonVerdict(comparison: Comparison): string | undefined {
  const { tolerance, columns, scored, passed } = comparison, sign = signWords(comparison, columns);
  if (tolerance === null) return sign || undefined;
  const missed = columns.filter(({ relativeError }) => (relativeError ?? Infinity) > tolerance);
  const limit = `${formatNumber(100 * tolerance)} %`, all = countOf(columns.length, "column");
  const cause = missed.length > 0
    ? `: the relative error is above ${limit} in ${missed.length} of ${all}.`
    : ".";
  return [
    passed ? `Passed: every relative error is within ${limit}.` : `Failed${cause}`,
    sign,
    `${percent(scored.a)} of A was scored.`,
  ].filter(Boolean).join(" ");
}

/** The shift, the window and the period, by name. */
export function comparisonFacts(
  { curveAxis, shift, alignedOn, window, scored, period }: Comparison,
): [string, string][] {
  if (curveAxis) {
    const [from, to] = [window.from, window.to].map((end) => formatNumber(end));
    return [
      ["Axis", `${withUnit(curveAxis.name, curveAxis.unit ?? null)}, from ${from} to ${to}`],
      ["Shift", "none, as these are curves"],
      ["Scored", `${percent(scored.a)} of A's points, and ${percent(scored.b)} of B's`],
    ];
  }
  const origin = alignedOn === null ? "as given" : `fitted on ${alignedOn}`;
  return [
    ["Shift", `${Number(shift.toFixed(6))} s added to B's time (${origin})`],
    ["Window", `${formatWindow(window)} on A's clock`],
    ["Scored", `${percent(scored.a)} of A's time, and ${percent(scored.b)} of B's`],
    ["Period", period === null ? "none: A is not periodic" : `${formatNumber(period, 6)} s`],
  ];
}

/** Error measures and, for periodic records, harmonic ratios. */
export function comparisonTables(
  { curveAxis, columns, tolerance, harmonicWindow }: Comparison,
): DataTable[] {
  const judged = tolerance !== null;
  const errors: DataTable = {
    kind: "table",
    title: "Errors of B against A",
    caption: errorWords(columns),
    columns: [
      "Column",
      "Relative (%)",
      "RMS",
      "Largest",
      ...curveAxis ? ["Largest (%)"] : [],
      "Bias",
      "Correlation",
      ...(judged ? ["Verdict"] : []),
    ],
    rows: columns.map((score) => [
      pairName(score),
      score.relativeError === null ? null : 100 * score.relativeError,
      score.rmsError,
      score.maxError,
      ...curveAxis ? [100 * score.maxError / score.scale!.value] : [],
      score.bias,
      score.correlation,
      ...(judged ? [score.passed ? "pass" : "FAIL"] : []),
    ]),
  };
  if (!harmonicWindow) return [errors];
  const orders = columns[0].harmonics.map((_, n) => n + 1);
  return [errors, {
    kind: "table",
    title: "Harmonics",
    caption: `From ${
      formatWindow(harmonicWindow)
    }: A's amplitude, B's over A's, and how far B lags.`,
    columns: ["Column", ...orders.flatMap((n) => [`a${n} of A`, "B/A", "Lag (°)"])],
    rows: columns.map((score) => [
      pairName(score),
      ...score.harmonics.flatMap(({ a, ratio, lag }) => [a, ratio, degrees(lag)]),
    ]),
  }];
}
