// deno-fmt-ignore-file: the formatter would put white space into the markup.
/** The pieces that the verification pages share. `page` is the file that holds the suites. */
import type { Results, SuiteResult, SuiteStatus } from "../../validation/results/results.ts";
import { formatSeconds } from "../../analysis/format_number.ts";
import { type Content, type Html, html } from "../page/html.ts";
import { renderTable } from "../page/table.ts";
import { byFamily } from "./families.ts";
import {
  commandText, KIND_WORDS, missCounts, ownerOf, releaseText, remarks, STATUS_WORDS, statusText, tallyText, verdictWords,
} from "./wording.ts";

/** A status as a sign and a word, on its colour. */
export function badge(status: SuiteStatus): Html {
  return html`<span class="badge ${STATUS_WORDS[status].tone}">${statusText(status)}</span>`;
}

/** A link to a suite's section. */
export function suiteLink({ name, title }: SuiteResult, page: string = ""): Html {
  return html`<a href="${page}#suite-${name}">${title}</a>`;
}

/** What was run, under a page's title. */
export function subtitleOf({ provenance, options, timing }: Results): string {
  return [
    releaseText(provenance),
    timing.started.slice(0, 10),
    (options.full ? "full suites" : "default suites") + (options.data ? ", with records" : ""),
  ].join(" · ");
}

/** A list of what failed, was missed or was not run; nothing if there is none. */
export function remarkList(
  results: Results,
  { status, page }: { status: Parameters<typeof remarks>[1]; page?: string },
): Content {
  const items = remarks(results, status).map(({ suite, subject, text }) =>
    html`<li><b>${subject}</b> (${suiteLink(suite, page)}). ${text}</li>`
  );
  return items.length > 0 && html`<ul class="remarks">${items}</ul>`;
}

/** The verdict, and the known misses by class. */
export function verdictBanner(results: Results): Html {
  const { headline, detail, tone } = verdictWords(results);
  const counts = missCounts(results).map(({ words, count }) => html`<div><dt>Known misses: ${words.toLowerCase()}</dt><dd>${count}</dd></div>`);
  return html`<div class="banner ${tone}" id="verdict"><strong>${headline}</strong><p>${detail}</p></div>
${counts.length > 0 && html`<dl class="facts" id="miss-classes">${counts}</dl>`}`;
}

/** Every failure. */
export function failures(results: Results, page?: string): Content {
  const list = remarkList(results, { status: "fail", page });
  return list && html`<h3>Failures</h3>${list}`;
}

/** Every known miss; nothing if there is none. */
export function knownMisses(results: Results, page?: string): Content {
  const misses = remarkList(results, { status: "known-miss", page });
  return misses && html`<p class="muted">These targets are not met, and stand unchanged. Each has a record of its figure, and validation fails if it
gets worse than that, or changes sides. A record leaves room for a quarter of the error at most, and must go once the target is met.</p>
${misses}`;
}

/** A part of a page, under its heading. One without a body is left out. */
export type Section = [id: string, heading: string, body: Content];

/** A line of links to the sections, then the sections. */
export function withContents(all: Section[]): Html {
  const sections = all.filter(([, , body]) => body);
  return html`<nav class="contents">${sections.map(([id, heading]) => html`<a href="#${id}">${heading}</a>`)}</nav>
${sections.map(([id, heading, body]) => html`<h2 id="${id}">${heading}</h2>${body}`)}`;
}

/** One mark for each check, so that the size and the health of a suite are seen at once. */
function checkMarks({ checks }: SuiteResult): Html {
  const marks = checks.map(({ name, status }) =>
    html`<i class="${STATUS_WORDS[status].tone}" title="${name}: ${STATUS_WORDS[status].word}"></i>`
  );
  return html`<span class="marks" aria-hidden="true">${marks}</span><small>${tallyText(checks)}</small>`;
}

/** The suites at a glance by family, each linked to its section. */
export function suiteOverview(results: Results, page?: string): Html {
  const columns = ["Result", "Suite", "Checks"].map((heading) => ({ heading, bare: true }));
  const row = (suite: SuiteResult): Content[] => {
    const judged = suite.checks.filter(({ status }) => !status.startsWith("not-"));
    const kinds = [...new Set(judged.map(({ kind }) => KIND_WORDS[kind]))].join(", ");
    return [badge(suite.status), suiteLink(suite, page), checkMarks(suite), kinds];
  };
  return html`<div class="overview">${byFamily(results).map(({ title, about, suites }) => html`<h3>${title}</h3>
${about && html`<p class="muted">${about}</p>`}
${renderTable([...columns, { heading: "Judged against" }], { rows: suites.map(row), cards: true })}`)}</div>`;
}

/** The commands that repeat a validation, and where it ran. */
export function reproductionBlock(results: Results): Html {
  const { provenance, options, timing } = results;
  const commands = [provenance.commit && `git checkout ${provenance.commit}`, commandText(results)];
  return html`<p>In a checkout of ${ownerOf(provenance)} ${provenance.version}${provenance.project && `, with Clapotis ${provenance.project.harness}`}:</p>
<pre>${commands.filter(Boolean).join("\n")}</pre>
${provenance.modified && html`<p>The checkout had local changes, which that commit does not hold.</p>`}
${options.data && html`<p>The folder of <code>--data</code> holds the laboratory records that the suites cite.</p>`}
<p>This took ${formatSeconds(timing.seconds)} with ${provenance.runtime} on ${provenance.processor}
(${provenance.platform}). On one machine all numbers but the times repeat exactly.
<a href="results.json">results.json</a> holds every value, and each run's full settings.</p>`;
}
