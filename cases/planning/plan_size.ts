/** How large a design is, and the sizes past which it is refused. */
import { patchNodes } from "../../solver/grids/layout.ts";
import { TABLEAUX } from "../../solver/stepping/runge_kutta.ts";
import { metres, type Problem } from "../case_problem.ts";
import { expectedTrough } from "../resolution/demands.ts";
import { sizeNearFields } from "../resolution/panel_limits.ts";
import type { Design, Settings } from "./design.ts";
import type { Plan } from "./plan.ts";

/** Sizes past which a case is refused. `depthCells` counts the rows under the surface. */
export const LIMITS: Readonly<
  Record<"unknowns" | "patchUnknowns" | "depthCells" | "steps", number>
> = {
  unknowns: 1_000_000,
  patchUnknowns: 100_000,
  depthCells: 100_000,
  steps: 10_000_000,
};

/** The poles of the transparent boundary, and ghost rows. */
const EXTRA_ROWS: number = 7;
/** A surface cell needs a clear row under it. */
const FEWEST_DEPTH_CELLS: number = 2;
/** Seconds per unknown and evaluation, on a recent processor. */
const SECONDS_PER_UNKNOWN: Record<Settings["numerics"]["solver"], number> = {
  "direct": 1e-7,
  "direct-plain": 4e-7,
  "gmres": 3e-6,
};

/** Rows of the background that stay in the system, on average. */
function keptRows(
  { layout: { bed, cells, bodies }, settings, demands, choices, places }: Design,
): number {
  const spacing = bed.length / cells, { bottom, top } = bed.range();
  const { least, mean } = choices.background.depths, all = mean / spacing + 2;
  if (bottom < top || settings.numerics.solver === "gmres") return all;
  const lowest = Math.min(
    -expectedTrough(demands) - 3 * spacing,
    -(demands.movingWall?.hinge ?? 0),
    ...bodies.map(({ shape }) => shape.contour.box().bottom - 7 * spacing),
    places.reduce((low, { z = 0 }) => Math.min(low, z), 0),
  );
  return Math.min(all, EXTRA_ROWS + (mean - least - lowest) / spacing);
}

/** The nodes that are kept, a rough cost in seconds, and the limits that are passed. */
export function sizeDesign(
  design: Design,
): Pick<Plan, "unknowns" | "expectedSeconds"> & { problems: Problem[] } {
  const { settings, layout, choices, demands, steps } = design;
  const spacing = layout.bed.length / layout.cells, inPatches = Math.round(patchNodes(layout));
  const near = sizeNearFields(layout, demands.bodies), { problems } = near;
  const unknowns = Math.round((layout.cells + 1) * keptRows(design)) + inPatches + near.nodes;
  const limit = (
    name: keyof typeof LIMITS,
    { count, what, remedy }: { count: number; what: string; remedy: string },
  ): void => {
    if (count <= LIMITS[name]) return;
    const [needed, most] = [Math.round(count), LIMITS[name]].map((n) => n.toLocaleString("en"));
    problems.push({
      path: [],
      text: `needs about ${needed} ${what}, over the limit of ${most}. ${remedy}`,
    });
  };
  limit("unknowns", {
    count: unknowns,
    what: "unknowns",
    remedy: "Shorten tank.length, lower numerics.pointsPerWavelength or take the fast preset.",
  });
  limit("patchUnknowns", {
    count: inPatches,
    what: "unknowns round the bodies",
    remedy: "Lower numerics.bodyCells, or widen the gaps between bodies, bed and walls.",
  });
  limit("depthCells", {
    count: -layout.bed.range().bottom / spacing,
    what: "cells in the depth",
    remedy: "Water deeper than a wavelength acts as infinitely deep, so lower tank.depth.",
  });
  limit("steps", {
    count: steps,
    what: "time steps",
    remedy: "Shorten the duration or lower numerics.stepsPerPeriod.",
  });
  const depthCells = choices.background.depths.least / spacing;
  if (depthCells < FEWEST_DEPTH_CELLS) {
    problems.push({
      path: ["numerics"],
      text:
        `gives cells of ${metres(demands.shallowest / depthCells)}, and the least depth of ${
          metres(demands.shallowest)
        } must hold ` +
        `${FEWEST_DEPTH_CELLS}. Raise pointsPerWavelength or refinement.`,
    });
  }
  const { timeScheme, solver } = settings.numerics;
  const perEvaluation = (unknowns + inPatches) * SECONDS_PER_UNKNOWN[solver] + near.seconds;
  return {
    unknowns,
    expectedSeconds: steps * TABLEAUX[timeScheme].length * perEvaluation,
    problems,
  };
}
