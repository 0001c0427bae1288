// deno-fmt-ignore-file: the formatter would put white space into the markup.
import type { Results } from "../../validation/results/results.ts";
import STYLE from "../browser/verification.css" with { type: "text" };
import { type Content, html, renderPage } from "../page/page.ts";
import { renderCampaigns } from "./campaigns_section.ts";
import { byFamily } from "./families.ts";
import { renderSuite } from "./suite_section.ts";
import {
  failures, knownMisses, reproductionBlock, subtitleOf, suiteOverview, verdictBanner, withContents,
} from "./verification_parts.ts";

/** The verdict, the suites at a glance, then each suite. `lead` goes before the suites. */
export async function renderVerificationPage(results: Results, lead?: Content): Promise<string> {
  const sections: Content[] = [], subject = results.solver ?? results.provenance.project?.name;
  for (const { title, suites } of byFamily(results)) {
    sections.push(html`<p class="family">${title}</p>`);
    for (const suite of suites) sections.push(await renderSuite(suite, results.solver));
  }
  return await renderPage({
    title: subject === undefined ? "Verification report" : `Verification of ${subject}`,
    brand: results.provenance.project?.name,
    subtitle: subtitleOf(results),
    style: STYLE,
    body: html`${verdictBanner(results)}
${failures(results)}
${withContents([
  ["suites", "The suites", suiteOverview(results)],
  ["measurements", "Against measurements", await renderCampaigns(results)],
  ["misses", "Known misses", knownMisses(results)],
])}
${lead}
${sections}
<h2 id="reproduce">How to reproduce it</h2>
${reproductionBlock(results)}
<nav class="to-top"><a href="#" aria-label="Back to the verdict">↑</a></nav>`,
  });
}
