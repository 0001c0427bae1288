import type { DataTable } from "../../analysis/figure.ts";
import { countOf, formatSeconds } from "../../analysis/format_number.ts";
import { type LinearCurves, type RunFigure, transferFigure } from "../../cases/frame/studying.ts";
import type { Design } from "../../cases/planning/design.ts";
import type { Channel } from "../../cases/records/channels.ts";
import { channelsOf, featuresOf } from "../../features/mod.ts";
import { designTank } from "../../simulation/planning/design_tank.ts";
import { sweptOf } from "../../simulation/studies/scale_waves.ts";
import { type SweepResults, sweepVariants } from "../../simulation/studies/sweep.ts";
import { renderFigures } from "../figures/figure.ts";
import { type Content, html, renderPage } from "../page/page.ts";
import { caseDetails, describeTank, warningBanner } from "../run/case_parts.ts";
import { bestLines } from "./sweep_best.ts";
import { sweepPlot } from "./sweep_plots.ts";
import { transfersOf } from "./sweep_transfers.ts";

const MOST_PLOTS: number = 18;

function runTable({ case: input, runs, seeds, varied }: SweepResults): DataTable {
  const counts = featuresOf(input).flatMap(({ runColumns }) => runColumns ?? []);
  return {
    kind: "table",
    title: "Each run",
    columns: [
      ...varied ? [varied.path] : [],
      "Period (s)",
      input.waves ? "Height (m)" : `Stroke (${sweptOf(input)!.unit})`,
      "Wavelength (m)",
      ...seeds ? ["Seed"] : [],
      ...counts.map(({ heading }) => heading),
      "Outcome",
    ],
    rows: runs.map((run) => [
      ...varied ? [run.value!] : [],
      run.period,
      run.height,
      run.wavelength,
      ...seeds ? [run.seed!] : [],
      ...counts.map(({ of }) => of(run)),
      run.failure ?? `ran in ${formatSeconds(run.seconds)}`,
    ]),
  };
}

function theoryOf(sweep: SweepResults): LinearCurves | undefined {
  if (sweep.varied) return undefined;
  const input = sweep.case, periods = sweep.runs.map(({ period }) => period);
  const design = (): Design => designTank(sweepVariants(sweep)[0].input);
  return featuresOf(input).map(({ theory }) => theory?.({ input, periods, design })).find(Boolean);
}

/** The headings, and the figures under each: the features' own, and then the rest by transfer. */
function sectionsOf({ case: input, runs }: SweepResults): [string, RunFigure[]][] {
  // Loads come first, as a long row of gauges would crowd them out.
  const isLoad = ({ unit }: Channel): number => Number(unit.startsWith("N"));
  const channels = channelsOf(input).filter(({ vanishes, isGiven, isSquare }) =>
    !vanishes && !isGiven && !isSquare
  )
    .sort((a, b) => isLoad(b) - isLoad(a));
  const { unit } = sweptOf(input)!, { transfers } = transfersOf(input);
  const own = featuresOf(input).flatMap(({ sweepSections }) =>
    sweepSections?.({ input, runs, channels, transfers, unit }) ?? []
  );
  const shown = own.flatMap(([, figures]) => figures);
  return own.concat(transfers.map((transfer) => [
    transfer.heading,
    channels.filter(({ table }) => transfer.order === 1 || table === "loads")
      .map((channel) => transferFigure(channel, { transfer, unit }))
      .filter(({ channel, axis }) =>
        !shown.some((one) => one.channel === channel && one.axis === axis)
      ),
  ]));
}

/** The transfer functions of a whole sweep. `revision` names the code that made them. */
export async function renderSweepPage(
  sweep: SweepResults,
  { warnings, revision }: { warnings: string[]; revision: string },
): Promise<string> {
  const { title } = sweptOf(sweep.case)!, { legend } = transfersOf(sweep.case);
  const drawn = { ...sweep, theory: theoryOf(sweep) }, sections: Content[] = [];
  for (const [heading, figures] of sectionsOf(sweep)) {
    const plots = figures.slice(0, MOST_PLOTS).map((figure) => sweepPlot(drawn, figure));
    // deno-fmt-ignore
    if (plots.length > 0) sections.push(html`<h2>${heading}</h2>${await renderFigures(plots)}`);
  }
  const failed = sweep.runs.filter(({ failure }) => failure).length;
  const count = countOf(sweep.runs.length, "run"), best = bestLines(sweep);
  return await renderPage({
    title: `Sweep${sweep.case.name ? `: ${sweep.case.name}` : ""}`,
    subtitle: `${title} in ${describeTank(sweep.case)}.`,
    // deno-fmt-ignore
    body: [
      html`<div class="banner ${failed ? "fail" : "pass"}"><strong>${failed ? `${failed} of ${count} stopped early` : `${count} completed`}</strong>
<p>${legend} transfer.csv holds every figure of every channel.</p></div>`,
      warningBanner(warnings),
      best.length > 0 && html`<h2>The best</h2>${best.map((line) => html`<p>${line}</p>`)}`,
      sections,
      html`<h2>Runs</h2>${await renderFigures([runTable(sweep)])}`,
      caseDetails(sweep.case, `The case, run by Clapotis at ${revision}`),
    ],
  });
}
