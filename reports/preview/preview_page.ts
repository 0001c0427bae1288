// deno-fmt-ignore-file: the formatter would break up the markup.
/** The page of a case that has not been run. */
import type { Figure } from "../../analysis/figure.ts";
import type { Sketch } from "../../simulation/planning/sketch_case.ts";
import { addFrame, startFilm } from "../../simulation/running/film.ts";
import type { TankRun } from "../../simulation/running/tank_run.ts";
import { type Content, html, renderPage } from "../page/page.ts";
import { factList } from "../page/table.ts";
import { caseDetails, describeCase, planLines, warningBanner } from "../run/case_parts.ts";
import { closedOutlines, TANK_STYLE } from "../run/tank_drawing.ts";
import { renderBackground, renderBodyGrids, renderMappedGrid, renderPatches, sceneOf } from "../run/tank_section.ts";
import { type Layout, renderBodyLayout, renderLayout } from "./layout_figures.ts";
import PREVIEW_STYLE from "../browser/preview.css" with { type: "text" };

function layoutSections(layout: Layout): Content {
  const bodies = layout.outlines.flatMap((_, index) => renderBodyLayout(layout, index) || []);
  return [
    html`<h2>The tank</h2>${renderLayout(layout)}`,
    bodies.length > 0 && html`<h2>Bodies</h2><div class="figures">${bodies}</div>`,
  ];
}

/** The plotting library is slow to load, and most previews have no use for it. */
async function restSection(figures: Figure[]): Promise<Content> {
  const { renderFigures } = await import("../figures/figure.ts");
  return html`<h2>At rest</h2>${await renderFigures(figures)}`;
}

function page(name: string | undefined, parts: { subtitle?: string; body: Content }): Promise<string> {
  return renderPage({ title: `Preview${name ? `: ${name}` : ""}`, ...parts, style: TANK_STYLE + PREVIEW_STYLE });
}

/** Of a simulation that has taken no step. */
export async function renderPreviewPage(
  simulation: TankRun,
  { facts, warnings, figures = [] }: { facts: [string, string][]; warnings: string[]; figures?: Figure[] },
): Promise<string> {
  const { plan } = simulation, { settings } = plan, film = startFilm(simulation);
  addFrame(film, simulation);
  const pictures = { settings, film, outlines: simulation.bodyOutlines(), grids: simulation.gridLines() };
  const scene = sceneOf(pictures);
  return page(settings.name, {
    subtitle: describeCase(settings),
    body: [
      html`<div class="banner pass"><strong>Ready to run</strong><p>Nothing has been simulated. The drawings show time zero.</p></div>`,
      warningBanner(warnings),
      factList(facts),
      planLines(plan).map((line) => html`<p>${line}</p>`),
      layoutSections({ ...scene, plan }),
      figures.length > 0 && await restSection(figures),
      html`<h2>Grids</h2>${renderMappedGrid(pictures) || renderBackground(pictures)}${renderPatches(pictures)}`,
      html`<div class="figures">${settings.bodies.map((_, index) => renderBodyGrids(pictures, index))}</div>`,
      html`<h2>The case</h2>${caseDetails(settings, "With every default filled in")}`,
    ],
  });
}

/** Of a case that was refused: why, and as much as can be drawn. */
export function renderRefusedPage(message: string, sketch?: Sketch): Promise<string> {
  const banner = html`<div class="banner fail"><strong>Refused</strong>${message.split("\n").map((line) => html`<p>${line}</p>`)}</div>`;
  if (!sketch) return page(undefined, { body: banner });
  const { settings } = sketch, positions = settings.bodies!.map(() => ({ sway: 0, heave: 0, roll: 0 }));
  const outlines = closedOutlines(sketch, 0);
  const layout: Layout = { ...sketch, outlines, positions, surface: [[0, 0], [settings.tank.length, 0]] };
  return page(settings.name, { body: [banner, layoutSections(layout)] });
}
