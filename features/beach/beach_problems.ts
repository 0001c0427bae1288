/** What cannot work with a beach. */
import { brief } from "../../analysis/signals/signal.ts";
import type { BodyGeometry } from "../../cases/bodies/body_geometry.ts";
import { metres, type Problem, type Subject } from "../../cases/case_problem.ts";
import type { Draft } from "../../cases/planning/design.ts";
import { bedOf } from "../../cases/tank_bed.ts";
import { MOST_BEACH_CELLS } from "./beach_cells.ts";
import { type BeachDesign, CLEARANCE } from "./design_beach.ts";

/** Run over rise. On a steeper face the water is thrown clear, which layers cannot follow. */
const STEEPEST_BEACH: number = 1;

/** A bed that goes through the surface must do so gently, at the right end. */
export function* beachRules({ input: { tank, initial }, sound }: Subject): Generator<Problem> {
  if (!sound("tank")) return;
  const bed = bedOf(tank), shore = bed.shore();
  if (shore === undefined) return;
  const path = ["tank", "bed", tank.bed!.findIndex(([x, depth]) => depth <= 0 && x >= shore)];
  const [[x0, z0], [x1, z1]] = bed.between(0, shore).slice(-2), run = (x1 - x0) / (z1 - z0);
  if (shore === 0) {
    const text = `is dry at the left wall, where its depth is ${brief(-bed.level(0))} m. Depths ` +
      "are measured down from still water, and a beach must lie at the right end.";
    yield { path: ["tank", "bed"], text };
  } else if (bed.steps().includes(shore) || run < STEEPEST_BEACH * (1 - 1e-6)) {
    const slope = bed.steps().includes(shore) ? "as a wall" : `at 1:${Number(run.toPrecision(3))}`;
    const text = `takes the bed through the surface ${slope}, at x = ${brief(shore)} m. A beach ` +
      `may be as steep as 1:${STEEPEST_BEACH}; for a wall, end the tank there.`;
    yield { path, text };
  } else if (sound("initial", "x") && initial?.type === "solitary" && initial.x >= shore) {
    const text = `is ${initial.x}, past the shoreline at ${brief(shore)} m. Start it farther out.`;
    yield { path: ["initial", "x"], text };
  }
}

/** Settings that its hand-over cannot meet, and whatever needs potential flow but lies in its swash. */
export function beachProblems(
  { junction, faces, depth, swashDepth, shore, bed }: BeachDesign,
  { input: { waves }, cover, propagation: { open } }: Draft,
): Problem[] {
  const problems: Problem[] = [], deepest = -bed.range(0, shore).bottom;
  const swash = `the shore's layers, which start at x = ${metres(junction)}`;
  if (swashDepth > deepest) {
    const text = `is ${metres(swashDepth)}, but must be at most the tank's depth, ${
      metres(deepest)
    }.`;
    return [{ path: ["numerics", "swashDepth"], text }];
  }
  if (faces.length - 1 > MOST_BEACH_CELLS) {
    const text = `is ${metres(bed.length)}, so the beach needs over the limit of ` +
      `${MOST_BEACH_CELLS.toLocaleString("en")} cells. End the tank nearer to the highest run-up.`;
    problems.push({ path: ["tank", "length"], text });
  }
  const needed = Math.max(open.from, depth);
  if (junction < needed) {
    const text =
      `leaves too little open water before ${swash}. Move the ${
        cover ? "rubble" : "beach"
      } at least ` +
      `${metres(needed - junction)} to the right${
        waves && open.from > 0 ? ", or shorten zones.generation" : ""
      }.`;
    problems.push({ path: cover ? ["rubble"] : ["tank", "bed"], text });
  }
  return problems;
}

/** Bodies whose grids would reach the junction. */
export function strandedBodies(
  { junction, depth }: BeachDesign,
  bodies: BodyGeometry[],
): Problem[] {
  return bodies.flatMap(({ shape, size }, k) => {
    const { right } = shape.contour.box(), limit = junction - CLEARANCE * depth - size;
    return right <= limit ? [] : [{
      path: ["bodies", k],
      text: `reaches x = ${metres(right)}, but the shore's layers take no bodies. ` +
        `Keep it left of x = ${metres(limit)}.`,
    }];
  });
}
