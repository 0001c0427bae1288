// deno-fmt-ignore-file: the formatter would put white space into the markup.
import type { Results } from "../../validation/results/results.ts";
import { CHANGE_RULE, findChanges } from "../verification/changes.ts";
import { type Html, html } from "../page/html.ts";
import { byFamily } from "../verification/families.ts";
import { renderTable } from "../page/table.ts";
import { badge, subtitleOf } from "../verification/verification_parts.ts";
import { measuredText, releaseText, targetText, verdictWords } from "../verification/wording.ts";
import { trendPlot } from "./trend_plot.ts";

function nameOf({ solver, provenance }: Results): string {
  return solver ?? releaseText(provenance);
}

/** What changed from one validation to a later one. */
export function renderChanges(earlier: Results, later: Results): Html {
  const columns = [
    { heading: "Change", bare: true },
    { heading: "Check", bare: true },
    { heading: "Before" },
    { heading: "Now" },
  ];
  const rows = findChanges(earlier, later).map(({ kind, suite, subject, before, after }) => [
    html`<b>${kind}</b>`, html`${subject}<small>${suite}</small>`, before, after,
  ]);
  const alike = earlier.options.full === later.options.full && earlier.options.data === later.options.data;
  return html`<p>Against ${earlier.solver !== undefined && `${earlier.solver}, judged by `}${subtitleOf(earlier)}.
${!alike && "The two ran with different options, which explains some differences."}</p>
${rows.length > 0 ? renderTable(columns, { rows, cards: true }) : html`<p><b>Nothing changed.</b></p>`}
<p class="muted source">${CHANGE_RULE}</p>`;
}

/** The figures of this many of the last releases stand beside the plot of all. */
const MOST_COLUMNS: number = 4;

/** Several validations, oldest first: each check as a plot across them, and side by side. */
export function renderSideBySide(all: Results[]): Html {
  const shown = all.some(({ solver }) => solver !== undefined) ? all : all.slice(-MOST_COLUMNS);
  const tables = [...new Set(all.toReversed().flatMap(byFamily).flatMap(({ suites }) => suites.map(({ name }) => name)))].map((name) => {
    const suites = all.map((results) => results.suites.find((suite) => suite.name === name));
    const latest = new Map(suites.flatMap((suite) => suite?.checks ?? []).map((check) => [check.name, check]));
    const rows = [...latest.values()].map((check) => {
      const same = suites.map((suite) => suite?.checks.find((other) => other.name === check.name));
      return [
        html`${check.name}<small>${targetText(check)}</small>`,
        trendPlot(all.map((results, i) => ({ name: nameOf(results), check: same[i] }))),
        ...same.slice(-shown.length).map((one) => one && html`${one.measured !== null && measuredText(one)} ${badge(one.status)}`),
      ];
    });
    const columns = [{ heading: "Oldest to newest" }, ...shown.map((results) => ({ heading: nameOf(results), numeric: true }))];
    return html`<h3>${suites.findLast(Boolean)!.title}</h3>
${renderTable([{ heading: "Check and target", bare: true }, ...columns], { rows, cards: true })}`;
  });
  const verdicts = all.map((results) =>
    html`<div><dt>${nameOf(results)}</dt><dd>${verdictWords(results).headline}</dd></div>`
  );
  return html`<dl class="facts">${verdicts}</dl>
<p class="muted">In each plot, the shaded band meets the target.</p>
${tables}`;
}

/** The last step's changes, and then all side by side. */
export function renderReleases(all: Results[]): Html {
  return html`<h2 id="changes">What changed</h2>
${renderChanges(all.at(-2)!, all.at(-1)!)}
<h2 id="side-by-side">Side by side</h2>
${renderSideBySide(all)}`;
}
