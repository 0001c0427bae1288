import type { DataTable, Plot } from "../../analysis/figure.ts";
import type {
  ConvergenceStudy,
  ConvergingQuantity,
} from "../../simulation/studies/convergence_study.ts";
import { caseDetails, describeCase, warningBanner } from "../run/case_parts.ts";
import { convergenceTable, convergenceVerdict, isLeading } from "./convergence_table.ts";
import { renderFigures } from "../figures/figure.ts";
import { formatSeconds } from "../../analysis/format_number.ts";
import { html, renderPage } from "../page/page.ts";

const MOST_PLOTS: number = 16;
const EXPLANATION: string = "± is the uncertainty of the finest grid's value, and the grid " +
  "convergence index (GCI) is that over the value: it is large for a quantity near zero. " +
  "Harmonics are amplitudes over the last periods. Deviation and extremes cover the whole " +
  "run, and the other figures of a sea start when its full waves arrive.";

function gridTable({ grids }: ConvergenceStudy): DataTable {
  return {
    kind: "table",
    title: "Grids",
    columns: ["Refinement", "Unknowns", "Steps", "Outcome"],
    rows: grids.map((
      { refinement, unknowns, steps, seconds, failure },
    ) => [refinement, Math.round(unknowns), steps, failure ?? `ran in ${formatSeconds(seconds)}`]),
  };
}

/** Against the cell size to the formal order, points that converge as they should lie on a line. */
function approachPlot(one: ConvergingQuantity, { grids, formalOrder }: ConvergenceStudy): Plot {
  const ran = grids.filter(({ failure }) => !failure).slice(-one.values.length);
  const x = ran.map(({ refinement }) => refinement ** -formalOrder);
  const uncertainty = x.map((_, i) => i === x.length - 1 ? one.uncertainty : 0);
  return {
    kind: "plot",
    title: `${one.label}: ${one.quantity}`,
    caption: one.warnings.join(" ") || undefined,
    x: { label: `Relative cell size to the power ${formalOrder}` },
    y: { label: `Difference from the finest grid (${one.unit})` },
    series: [
      {
        label: "grids",
        x,
        y: one.values.map((value) => value - one.value),
        uncertainty,
        style: "line-points",
      },
      ...(one.extrapolated === null ? [] : [
        {
          label: "extrapolated",
          x: [0],
          y: [one.extrapolated - one.value],
          style: "points" as const,
        },
      ]),
    ],
  };
}

/** The page of a convergence study. */
export async function renderConvergencePage(study: ConvergenceStudy): Promise<string> {
  const { quantities } = study;
  const [tone, heading] = quantities.length === 0
    ? ["fail", "Fewer than three grids gave a result"]
    : quantities.some(({ warnings }) => warnings.length > 0)
    ? ["idle", "Read the remarks before extrapolating"]
    : ["pass", "Everything converges regularly"];
  const leading = quantities.filter(isLeading);
  const results = [
    { ...convergenceTable(quantities), caption: EXPLANATION },
    ...leading.slice(0, MOST_PLOTS).map((one) => approachPlot(one, study)),
  ];
  const found = quantities.length > 0;
  return await renderPage({
    title: `Grid convergence${study.case.name ? `: ${study.case.name}` : ""}`,
    subtitle: describeCase(study.case),
    // deno-fmt-ignore
    body: [
      html`<div class="banner ${tone}"><strong>${heading}</strong><p>${found && convergenceVerdict(study)}</p></div>`,
      warningBanner(study.warnings),
      await renderFigures([gridTable(study), ...(found ? results : [])]),
      caseDetails(study.case, `The case, run by Clapotis ${study.version}`),
    ],
  });
}
