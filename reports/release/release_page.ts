// deno-fmt-ignore-file: the formatter would put white space into the markup.
import type { BenchSummary, BenchTarget } from "../../validation/results/bench_summary.ts";
import type { FaultResults } from "../../validation/results/fault_results.ts";
import STYLE from "../browser/verification.css" with { type: "text" };
import { renderCampaigns } from "../verification/campaigns_section.ts";
import { type AnsweredClaim, collectClaims, renderClaims } from "../verification/claims_table.ts";
import type { Release } from "../verification/job_summary.ts";
import { renderFigures } from "../figures/figure.ts";
import { type Content, type Html, html, renderPage } from "../page/page.ts";
import { renderChanges, renderSideBySide } from "./releases_section.ts";
import { renderTable } from "../page/table.ts";
import {
  failures, knownMisses, remarkList, reproductionBlock, type Section, subtitleOf, suiteOverview,
  verdictBanner, withContents,
} from "../verification/verification_parts.ts";
import { caughtText, ownerOf, quantity, revisionText } from "../verification/wording.ts";
import type { Results } from "../../validation/results/results.ts";

/** The page beside this one that holds every suite. */
export const SUITES_PAGE: string = "suites.html";
/** The one in which the tank runs. */
export const PLAYGROUND_PAGE: string = "playground.html";

const BENCH_BADGES: Record<BenchTarget["status"], Html> = {
  "met": html`<span class="badge pass">✓ met</span>`,
  "missed": html`<span class="badge warn">▲ missed</span>`,
  "not-run": html`<span class="badge idle">○ not run</span>`,
};

function headlineFigures({ results, bench, faults }: Release, claims: AnsweredClaim[]): Html {
  const checks = results.suites.flatMap((suite) => suite.checks);
  const share = (items: { status?: string }[]): string => {
    const judged = items.filter(({ status }) => status && !status.startsWith("not-"));
    const good = judged.filter(({ status }) => status === "pass" || status === "met");
    return judged.length > 0 ? `${good.length} of ${judged.length}` : "not run";
  };
  const facts = [
    ["Checks met against theory", share(checks.filter(({ kind }) => kind === "theory"))],
    ["Checks met against measurements", share(checks.filter(({ kind }) => kind === "measurement"))],
    ["Checked claims of the paper met", share(claims)],
    ["Planted faults caught", faults ? caughtText(faults) : "not run"],
    ["Benchmark targets met", share(bench?.targets ?? [])],
  ].filter(([, value], i) => i < 2 || !results.provenance.project || value !== "not run");
  return html`<dl class="facts">${facts.map(([name, value]) => html`<div><dt>${name}</dt><dd>${value}</dd></div>`)}</dl>`;
}

async function benchmarks(bench: BenchSummary | undefined): Promise<Html> {
  if (bench === undefined) return html`<p>Not run for this report.</p>`;
  const { provenance, targets, figures } = bench;
  const columns = [
    { heading: "Result", bare: true },
    { heading: "Benchmark", bare: true },
    { heading: "Measured", numeric: true },
    { heading: "Target", numeric: true },
  ];
  const rows = targets.map(({ name, measured, unit, target, status, note }) => [
    BENCH_BADGES[status],
    html`${name}${note && html`<small>${note}</small>`}`,
    quantity(measured, unit, 3),
    target,
  ]);
  return html`<p>Clapotis ${revisionText(provenance)}, with ${provenance.runtime} on ${provenance.processor}.
Times depend on the machine. Repeat them with <code>deno task bench</code>; <a href="bench.json">bench.json</a> holds the figures.</p>
${renderTable(columns, { rows, cards: true })}
${await renderFigures(figures)}`;
}

function plantedFaults(results: FaultResults | undefined): Html {
  if (results === undefined) return html`<p>Not run for this report.</p>`;
  const columns = ["Result", "Fault", "Check"].map((heading) => ({ heading, bare: true }));
  const rows = results.faults.map(({ name, suite, check, caught, finding }) => [
    caught ? html`<span class="badge pass">✓ caught</span>` : html`<span class="badge fail">✗ missed</span>`,
    name,
    html`<a href="${SUITES_PAGE}#suite-${suite}">${check}</a><small>${finding}</small>`,
  ]);
  return html`<p>Each mistake was planted in a copy of Clapotis ${revisionText(results.provenance)}.
It is caught if a check that holds without it then measures a failure. A mistake that several suites must catch
counts once for each. Repeat this with <code>deno task faults</code>.</p>
${renderTable(columns, { rows, cards: true })}`;
}

function notRunSection({ results, bench, faults }: Release): Content {
  const { options, unselected } = results, isOurs = !results.provenance.project;
  const general = [
    isOurs && !options.full && "The long sweeps: validation ran without --full.",
    isOurs && !options.data && "The raw laboratory records: validation ran without --data, so it compares " +
        "with the reduced figures that are part of the project.",
    unselected.length > 0 && `Suites that were not asked for: ${unselected.join(", ")}.`,
    isOurs && faults === undefined && "The planted faults: the report was built without --faults.",
    faults && faults.faults.length < faults.listed && `${faults.listed - faults.faults.length} of the planted faults.`,
    isOurs && bench === undefined && "The benchmarks: the report was built without --bench.",
    ...(bench?.targets ?? []).filter(({ status }) => status === "not-run")
      .map(({ name, note = "" }) => `The benchmark "${name}". ${note}`),
    ...results.suites.flatMap(({ title, omissions }) => omissions.map((text) => `${title}. ${text}`)),
  ].filter(Boolean);
  const checks = remarkList(results, { status: "not-run", page: SUITES_PAGE });
  if (!checks && general.length === 0) return html`<p>Everything was run.</p>`;
  return [checks, html`<ul class="remarks">${general.map((text) => html`<li>${text}</li>`)}</ul>`];
}

/** The front page of a release's report. */
export async function renderReleasePage(release: Release, previous: Results[]): Promise<string> {
  const { results, bench, earlier, faults } = release, { project, version } = results.provenance;
  const claims = collectClaims(results);
  const sections: Section[] = [
    ["suites", "The suites", [
      html`<p><a href="${SUITES_PAGE}">Every check and figure</a> is on one page, each figure with its data.</p>`,
      suiteOverview(results, SUITES_PAGE),
    ]],
    ["measurements", "Against measurements", await renderCampaigns(results, SUITES_PAGE)],
    ["misses", "Known misses", knownMisses(results, SUITES_PAGE)],
    ["claims", "The paper's claims", claims.length > 0
      ? renderClaims(claims, SUITES_PAGE)
      : !project && html`<p>These suites answer no claim of the paper.</p>`],
    ["faults", "Planted faults", (faults || !project) && plantedFaults(faults)],
    ["benchmarks", "Benchmarks", (bench || !project) && await benchmarks(bench)],
    ["not-run", "What was not run", notRunSection(release)],
    ["changes", "What changed", earlier
      ? renderChanges(earlier, results)
      : html`<p>No earlier release's results were given to compare with.</p>`],
    ["releases", "Across releases", previous.length > 0 && renderSideBySide([...previous, results])],
    ["reproduce", "How to reproduce it", reproductionBlock(results)],
  ];
  return await renderPage({
    title: `Verification of ${results.solver ?? `${ownerOf(results.provenance)} ${version}`}`,
    brand: project?.name,
    subtitle: subtitleOf(results),
    style: STYLE,
    body: html`${project ? html`<p>${project.about} Each check has a reference of a stated kind, and a tolerance with a stated reason.</p>` : html`<p>Clapotis is a numerical wave tank for fully nonlinear potential flow, after the paper of
Robaux and Benoit (2021). It is two-dimensional.
Each check here compares it with a reference of a stated kind, within a tolerance that has
a stated reason. You can also <a href="${PLAYGROUND_PAGE}">run the tank in your browser</a>.</p>`}
${verdictBanner(results)}
${headlineFigures(release, claims)}
${failures(results, SUITES_PAGE)}
${withContents(sections)}`,
  });
}
