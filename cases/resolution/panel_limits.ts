import { type LayoutRequest, nearFieldsOf } from "../../solver/grids/layout.ts";
import type { Problem } from "../case_problem.ts";
import type { BodyGeometry } from "../bodies/body_geometry.ts";

/** Nodes round one near field. Its matrix is dense, so the work grows as their cube. */
const MOST_BOUNDARY_NODES: number = 1_000;
/** Seconds for an evaluation, per pair of nodes and per triple, on a recent processor. */
const SECONDS: { pair: number; triple: number } = { pair: 6e-8, triple: 1.5e-10 };

/** The near fields' nodes, the time that they add to an evaluation, and those past the limit. */
export function sizeNearFields(
  layout: LayoutRequest,
  bodies: BodyGeometry[],
): { nodes: number; seconds: number; problems: Problem[] } {
  const sized = { nodes: 0, seconds: 0, problems: [] as Problem[] };
  for (const field of nearFieldsOf(layout)) {
    const { solid, open, surface, inner } = field.nodeCounts(),
      all = solid + open + surface + inner;
    // A divided one costs as its subdomains do, with the background's fringe, which reads them all.
    const count = field.dividers.length + 1,
      nodes = Math.round(count > 1 ? all / count + open : all);
    sized.nodes += all;
    sized.seconds += all * (SECONDS.pair * nodes + SECONDS.triple * nodes ** 2);
    if (nodes <= MOST_BOUNDARY_NODES) continue;
    const names = field.members.map(({ index }) => bodies[index].label).join(", ");
    const remedy = surface > solid
      ? "Its water is too shallow or too narrow for its length: deepen it, or shorten it"
      : "Give it fewer corners, or widen its narrowest gaps";
    sized.problems.push({
      path: [],
      text:
        `needs ${nodes.toLocaleString("en")} boundary nodes round ${
          names || (field.paddle ? "the wavemaker" : "the bed's steps")
        }, ` +
        `over the limit of ${MOST_BOUNDARY_NODES.toLocaleString("en")}. ${remedy}; or lower ` +
        "numerics.bodyCells.",
    });
  }
  return sized;
}
