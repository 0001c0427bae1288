// deno-fmt-ignore-file: the formatter would put white space into the markup.
import type { MeasuredPair } from "../../validation/checks/check.ts";
import type { Results } from "../../validation/results/results.ts";
import { renderFigure } from "../figures/figure.ts";
import { countOf } from "../../analysis/format_number.ts";
import { type Content, html } from "../page/html.ts";
import { renderTable } from "../page/table.ts";
import { agreementOf, agreementPlot, campaignsOf } from "./campaigns.ts";
import { suiteLink } from "./verification_parts.ts";

function statistics(pairs: MeasuredPair[]): string[] {
  if (pairs.length === 0) return ["–", "–", "–"];
  const { points, bias, scatter } = agreementOf(pairs);
  const signed = `${bias <= -0.05 ? "−" : "+"}${Math.abs(bias).toFixed(1)} %`;
  return [`${points}`, signed, scatter === undefined ? "–" : `${scatter.toFixed(1)} %`];
}

/** The figure of all campaigns, and each one's bias and scatter; nothing if there is no campaign. */
export async function renderCampaigns(results: Results, page?: string): Promise<Content> {
  const campaigns = campaignsOf(results), all = campaigns.flatMap(({ pairs }) => pairs);
  if (campaigns.length === 0) return undefined;
  const columns = [
    { heading: "Campaign", bare: true },
    ...["Points", "Bias", "Scatter"].map((heading) => ({ heading, numeric: true })),
  ];
  const rows = [
    [html`<b>All together</b>`, ...statistics(all).map((text) => html`<b>${text}</b>`)],
    ...campaigns.toSorted((a, b) => Number("absence" in a) - Number("absence" in b)).map(({ suite, pairs, absence }) => [
      html`${suiteLink(suite, page)}<small>${absence ?? suite.name}</small>`,
      ...statistics(pairs),
    ]),
  ];
  const absent = results.unselected.length + results.suites.filter(({ status }) => status === "unfinished").length;
  return html`<div class="campaigns">
${all.length > 0 && await renderFigure(agreementPlot(campaigns))}
${renderTable(columns, { rows })}</div>
${absent > 0 && html`<p class="muted">Not run: ${countOf(absent, "suite")}, whose measurements, if any, are not here.</p>`}`;
}
