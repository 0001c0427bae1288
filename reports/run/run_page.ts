// deno-fmt-ignore-file: the formatter would break up the markup.
import { formatNumber, formatSeconds } from "../../analysis/format_number.ts";
import type { Fact, ReportSection } from "../../cases/frame/reporting.ts";
import type { RecordedChannel } from "../../cases/records/channel_history.ts";
import type { Findings } from "../../cases/records/run_record.ts";
import type { RunSummary } from "../../cases/records/summary.ts";
import { isSingle } from "../../cases/waves/wave_kinds.ts";
import { featuresOf } from "../../features/mod.ts";
import type { BodyView } from "../../simulation/running/body_views.ts";
import { renderFigure, renderFigures } from "../figures/figure.ts";
import { type Content, type Html, html, renderPage } from "../page/page.ts";
import { factList } from "../page/table.ts";
import { extremeTables } from "./answer_tables.ts";
import { caseDetails, describeCase, warningBanner } from "./case_parts.ts";
import { renderBodyFlow } from "./flow_figures.ts";
import { budgetTable, gaugeTable, harmonicsTable, MOST_PLOTTED, pressurePlot, seriesPlot } from "./run_figures.ts";
import { seaFigures } from "./sea_figures.ts";
import { TANK_STYLE } from "./tank_drawing.ts";
import { renderBodyGrids, renderMappedGrid, renderPatches, renderTankInMotion, type TankPictures } from "./tank_section.ts";
import FLOW_STYLE from "../browser/flow.css" with { type: "text" };
import SCRIPT from "../browser/tank.js" with { type: "text" };

/** What the page of a run shows. */
export interface RunPage extends Omit<TankPictures, "settings"> {
  summary: RunSummary;
  channels: RecordedChannel[];
  findings: Findings;
  flows?: BodyView[];
}

function verdict({ breakdown, time, cost }: RunSummary): Html {
  return breakdown
    ? html`<div class="banner fail"><strong>The run broke down</strong><p>${breakdown.message}</p><p>This page shows the run up to then.</p></div>`
    : html`<div class="banner pass"><strong>Completed</strong><p>${formatNumber(time)} s simulated in ${cost.steps} steps, which took ${formatSeconds(cost.seconds)}.</p></div>`;
}

function facts(summary: RunSummary): Html {
  const { period, wavelength, timeStep, volumeDrift, energyDrift, case: { waves, initial, numerics } } = summary;
  const hasPeriod = (waves !== undefined && !isSingle(waves)) || initial?.type === "standing" || summary.harmonics !== null;
  const entries: Fact[] = [
    ["Period", hasPeriod && `${formatNumber(period, 5)} s`],
    ["Wavelength", hasPeriod && `${formatNumber(wavelength, 5)} m`],
    ["Preset", numerics?.preset],
    ["Time step", `${formatNumber(timeStep, 3)} s`],
    ["Volume drift", formatNumber(volumeDrift, 2)],
    ["Energy drift", energyDrift !== null && formatNumber(energyDrift, 2)],
    ...featuresOf(summary.case).flatMap(({ facts }) => facts?.(summary) ?? []),
  ];
  return factList(entries.filter(([, value]) => value));
}

async function renderSection(
  { heading, figures: first = [], tables = [] }: ReportSection,
  { summary, channels: all }: Pick<RunPage, "summary" | "channels">,
): Promise<Content> {
  const channels = all.filter(({ table, vanishes }) => tables.includes(table) && !vanishes);
  if (channels.length === 0 && tables.length > 0) return null;
  const plots = channels.slice(0, MOST_PLOTTED).map((channel) => seriesPlot(channel, summary.case));
  const note = channels.length > MOST_PLOTTED &&
    html`<p class="muted">The first ${MOST_PLOTTED} of ${channels.length} are drawn; the CSV files hold them all.</p>`;
  const swinging = channels.filter(({ isSquare }) => !isSquare);
  const seas = swinging.length > 0 ? seaFigures(summary.sea, { channels: swinging, plotted: MOST_PLOTTED }) : [];
  return html`<h2>${heading}</h2>${note}${await renderFigures([...first, ...harmonicsTable(summary, swinging), ...seas.slice(0, 1), ...plots, ...seas.slice(1)])}`;
}

async function bodiesSection(pictures: TankPictures, flows: BodyView[]): Promise<Content> {
  const figures: Html[] = [];
  for (const i of pictures.outlines.keys()) {
    figures.push(renderBodyGrids(pictures, i), await renderFigure(pressurePlot(pictures, i)));
  }
  return figures.length > 0 && html`<h2>Bodies</h2>${flows.map((view) => renderBodyFlow(view, pictures.settings))}${renderPatches(pictures)}<div class="figures">${figures}</div>`;
}

/** The report of one run. */
export async function renderRunPage({ summary, channels, findings, flows = [], ...rest }: RunPage): Promise<string> {
  const pictures = { ...rest, settings: summary.case };
  const shown = { summary, channels, findings, film: pictures.film }, features = featuresOf(summary.case);
  const own = features.flatMap(({ sections }) => sections?.(shown) ?? []);
  const answers = [...features.flatMap(({ answers }) => answers?.(shown) ?? []), ...extremeTables(shown)]
    .sort((a, b) => Number(a.kind !== "table") - Number(b.kind !== "table"));
  const render = async (sections: ReportSection[]): Promise<Content> => {
    const rendered: Content[] = [];
    for (const section of sections) rendered.push(await renderSection(section, { summary, channels }));
    return rendered;
  };
  const body = [
    verdict(summary),
    warningBanner(summary.warnings),
    answers.length > 0 && html`<h2>The answer</h2>${await renderFigures(answers)}<h2>The run</h2>`,
    facts(summary),
    html`<h2>The tank</h2>${renderTankInMotion(pictures)}${renderMappedGrid(pictures)}`,
    await render([...own.filter(({ isLast }) => !isLast), { heading: "Gauges", figures: [gaugeTable(summary)], tables: ["gauges"] }]),
    await bodiesSection(pictures, flows),
    await render([
      { heading: "Loads", tables: ["loads", "runup"] },
      ...own.filter(({ isLast }) => isLast),
      ...summary.energyDrift === null ? [] : [{ heading: "Budgets", figures: [budgetTable(summary.budget!)] }],
    ]),
    html`<h2>The case</h2><p>Run by Clapotis ${summary.version}. Loads are per metre of width, with still-water buoyancy left out. The volume's drift is over the still water's volume, and the energy's is what the budget leaves unexplained, over the most energy that was in play.</p>`,
    caseDetails(summary.case, "With every default filled in"),
  ];
  const title = summary.case.name || "Simulation";
  return await renderPage({ title, subtitle: describeCase(summary.case), body, style: TANK_STYLE + FLOW_STYLE, script: SCRIPT });
}
