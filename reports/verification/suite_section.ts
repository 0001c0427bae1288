// deno-fmt-ignore-file: the formatter would put white space into the markup.
import type { CheckResult, RunResult, SuiteResult, ValueResult } from "../../validation/results/results.ts";
import { renderFigures } from "../figures/figure.ts";
import { countOf, formatNumber, formatSeconds } from "../../analysis/format_number.ts";
import { type Content, type Html, html } from "../page/html.ts";
import { renderTable } from "../page/table.ts";
import { badge } from "./verification_parts.ts";
import { causeText, KIND_WORDS, measuredText, problemsOf, quantity, standingMiss, targetText } from "./wording.ts";

const RUN_WORDS: Record<RunResult["status"], string> = {
  "completed": "completed",
  "breakdown": "broke down",
  "error": "failed",
  "not-run": "not run",
};

function checkName(check: CheckResult): Html {
  const { name, message } = check, knownMiss = standingMiss(check);
  const miss = knownMiss &&
    `Known miss, recorded at ${measuredText(check, knownMiss.recorded)}. ${causeText(knownMiss)}`;
  return html`<b>${name}</b>${[message, miss].map((text) => text && html`<span class="remark">${text}</span>`)}`;
}

function checksTable({ checks, source }: SuiteResult, solver: string | undefined): Content {
  const columns = [
    { heading: "Result", bare: true },
    { heading: "Check", bare: true },
    { heading: solver ?? "Measured", numeric: true },
    ...(solver === undefined ? [] : [{ heading: "Clapotis", numeric: true }]),
    { heading: "Target", numeric: true },
    { heading: "Reference, and the reason for the tolerance", bare: true },
  ];
  const ours = (check: CheckResult): Content => check.clapotis &&
    html`${measuredText(check, check.clapotis.measured)}<small>${badge(check.clapotis.status)}</small>`;
  const rows = checks.filter(({ status }) => status !== "not-applicable").map((check) => [
    badge(check.status),
    checkName(check),
    check.measured !== null && measuredText(check),
    ...(solver === undefined ? [] : [ours(check)]),
    targetText(check),
    html`<small><b>${KIND_WORDS[check.kind]}</b>${check.source !== source && html`: ${check.source.replace(/\.$/, "")}`}. ${check.reason}</small>`,
  ]);
  return rows.length > 0 && html`<div class="checks">${renderTable(columns, { rows, cards: true })}</div>`;
}

function notApplicable({ checks }: SuiteResult): Content {
  const items = checks.filter(({ status }) => status === "not-applicable").map(({ name }) => html`<li>${name}</li>`);
  return items.length > 0 &&
    html`<details><summary>Not applicable: ${countOf(items.length, "check")} of our own scheme</summary><ul>${items}</ul></details>`;
}

function valuesTable(values: ValueResult[]): Content {
  const compared = values.some(({ expected }) => expected !== undefined);
  const columns = [
    { heading: "Shown, not judged", bare: true },
    { heading: "Value", numeric: true },
    { heading: compared ? "Reference" : "", numeric: true },
    { heading: "", bare: true },
  ];
  const rows = values.map(({ name, measured, expected, unit, note }) => [
    name,
    quantity(measured, unit),
    expected !== undefined && quantity(expected, unit),
    note && html`<small>${note}</small>`,
  ]);
  return rows.length > 0 && html`<div class="values">${renderTable(columns, { rows, cards: true })}</div>`;
}

function runsTable(runs: RunResult[]): Content {
  const counts = ["Steps", "Unknowns", "Multiply-adds", "Time"];
  const columns = [
    { heading: "Run" },
    { heading: "Outcome" },
    ...counts.map((heading) => ({ heading, numeric: true })),
  ];
  const rows = runs.map(({ label, status, message, breakdown, warnings = [], work, timing }) => [
    label,
    [RUN_WORDS[status], [message, breakdown?.message, ...warnings].map((text) => text && html`<small>${text}</small>`)],
    ...[work?.steps, work && Math.round(work.unknowns), work?.multiplyAdds].map((n) => formatNumber(n, 3)),
    timing ? formatSeconds(timing.seconds) : "–",
  ]);
  return rows.length > 0 &&
    html`<details><summary>${countOf(runs.length, "run")}</summary>${renderTable(columns, { rows })}</details>`;
}

// A validation writes its page again as each suite ends.
const SECTIONS: WeakMap<SuiteResult, Html> = new WeakMap();

/** A suite's purpose, checks, values, figures and runs. `solver` names another solver. */
export async function renderSuite(suite: SuiteResult, solver?: string): Promise<Html> {
  const { name, title, status, purpose, source, notes, omissions, timing } = suite;
  const section = SECTIONS.get(suite) ?? html`<section id="suite-${name}">
<h2>${title} ${badge(status)}</h2>
<p>${purpose}</p>
<p class="muted source">${suite.solver !== undefined && `Solver: ${suite.solver} · `}Source: ${source} · <code>validate ${name}</code></p>
${problemsOf(suite).map((problem) => html`<p class="banner fail">${problem}</p>`)}
${checksTable(suite, solver)}
${notApplicable(suite)}
${valuesTable([...suite.values, ...timing.values])}
${notes.map((note) => html`<p>${note}</p>`)}
${await renderFigures([...suite.figures, ...timing.figures])}
${omissions.length > 0 && html`<details><summary>${countOf(omissions.length, "item")} left out</summary>
<ul>${omissions.map((omission) => html`<li>${omission}</li>`)}</ul></details>`}
${runsTable(suite.runs)}
</section>`;
  SECTIONS.set(suite, section);
  return section;
}
