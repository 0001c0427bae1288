/** The page that `compare` writes. */
import type { Comparison } from "../../analysis/records/compare_records.ts";
import type { Overlay, PairScore } from "../../analysis/records/score_pair.ts";
import type { Plot, Series } from "../../analysis/figure.ts";
import { cutWindow, type Signal, type Window } from "../../analysis/signals/signal.ts";
import { PLOTTED_COLUMNS } from "./analysis_page.ts";
import { withUnit } from "./analysis_tables.ts";
import {
  comparisonFacts,
  comparisonTables,
  comparisonVerdict,
  pairName,
} from "./comparison_tables.ts";
import { findingSeries, findingTables } from "./findings.ts";
import { renderFigure, renderFigures } from "../figures/figure.ts";
import { type Html, html, renderPage } from "../page/page.ts";
import { renderRecordSummary } from "./record_summary.ts";

const CLOSE_UP_PERIODS: number = 3;

function curve(label: string, { time, values }: Signal): Series {
  return { label, x: time, y: values };
}

/** The last steady periods, or else the tenth of the window around the largest error. */
function closeUp({ window, harmonicWindow, period }: Comparison, { difference }: Overlay): Window {
  if (harmonicWindow && period !== null) {
    const { from, to } = harmonicWindow;
    return { from: Math.max(from, to - CLOSE_UP_PERIODS * period), to };
  }
  const { time, values } = difference;
  const worst = values.reduce(
    (best, value, i) => Math.abs(value) > Math.abs(values[best]) ? i : best,
    0,
  );
  const half = (window.to - window.from) / 20;
  return {
    from: Math.max(window.from, time[worst] - half),
    to: Math.min(window.to, time[worst] + half),
  };
}

/** The pair overlaid, close up if it runs in time, and as a difference. */
export function pairPlots(
  score: PairScore,
  { overlay, comparison }: { overlay: Overlay; comparison: Comparison },
): Plot[] {
  const { curveAxis: axis } = comparison;
  const plot = (title: string, series: Series[]): Plot => ({
    kind: "plot",
    title: `${title}: ${score.a}`,
    x: { label: axis ? withUnit(axis.name, axis.unit ?? null) : "Time on A's clock (s)" },
    y: { label: withUnit(score.a, score.unit) },
    series,
  });
  const difference = plot("B − A", [curve("", overlay.difference)]);
  if (axis) {
    const a: Series = { ...curve(`A: ${score.a}`, overlay.a), style: "points" };
    return [plot("Overlay", [a, curve(`B: ${score.b}`, overlay.b)]), difference];
  }
  const both = ({ from = -Infinity, to = Infinity }: Window): Series[] =>
    [overlay.a, overlay.b].map((signal, i) => {
      // One sample more on each side, so that a coarse record still has a line.
      const before = signal.time.findLast((time) => time <= from);
      const part = cutWindow(signal, { from: before, to: signal.time.find((time) => time >= to) });
      return {
        ...curve(i === 0 ? `A: ${score.a}` : `B: ${score.b}`, part),
        style: i === 0 ? "line" : "dashed",
      };
    });
  const marks = (["A", "B"] as const).flatMap((side) => {
    const [name, signal] = side === "A" ? [score.a, overlay.a] : [score.b, overlay.b];
    const findings = comparison.findings
      .filter(({ record, column }) => record === side && [null, name].includes(column));
    return findingSeries(findings, { ...signal, prefix: `${side}: ` });
  });
  return [
    plot("Overlay", [...both(comparison.window), ...marks]),
    plot("Close-up", both(closeUp(comparison, overlay))),
    difference,
  ];
}

/** The verdict and the tables, then each pair overlaid, close up, and as a difference. */
export async function comparisonPage(
  comparison: Comparison,
  { overlays, names }: { overlays: Overlay[]; names: string[] },
): Promise<string> {
  const verdict = comparisonVerdict(comparison);
  const warnings = [...comparison.warnings];
  if (overlays.length > PLOTTED_COLUMNS) {
    warnings.push(
      `Only the first ${PLOTTED_COLUMNS} pairs are plotted. Choose others with --columns.`,
    );
  }
  const summary = {
    facts: comparisonFacts(comparison),
    tables: [...comparisonTables(comparison), ...findingTables(comparison.findings)],
    warnings,
  };
  // deno-fmt-ignore
  const body: Html[] = [
    html`${verdict !== undefined && html`<div class="banner ${comparison.passed ? "pass" : "fail"}"><strong>${verdict}</strong></div>`}`,
    await renderRecordSummary(summary),
  ];
  for (const [j, overlay] of overlays.slice(0, PLOTTED_COLUMNS).entries()) {
    const score = comparison.columns[j];
    const [whole, ...details] = pairPlots(score, { overlay, comparison });
    const wide = await renderFigure(whole, { wide: true });
    // deno-fmt-ignore
    body.push(html`<section><h2>${pairName(score)}</h2>${wide}${await renderFigures(details)}</section>`);
  }
  const subtitle = `A, the reference, is ${names[0]}. B is ${names[1]}.`;
  return await renderPage({
    title: `Comparison of two ${comparison.curveAxis ? "curves" : "records"}`,
    subtitle,
    body,
  });
}
