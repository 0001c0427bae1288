import { nearFieldsOf } from "../../solver/grids/layout.ts";
import { formatPath, metres } from "../case_problem.ts";
import { SHARP_BEND } from "../resolution/choose_background.ts";
import type { Design } from "./design.ts";

/** Degrees. A probe would notice the singular flow at a sharper edge. */
const EDGE: number = 1;
/** In depths. */
const NEAR_EDGE: number = 0.01;

/** At a sharp bend of the bed the flow is singular, and cut cells lose their order. */
function bendWarnings({ layout }: Design): string[] {
  const { bed, cells } = layout, spacing = bed.length / cells, fields = nearFieldsOf(layout);
  const angle = (from: number, to: number): number =>
    Math.atan2(bed.level(to) - bed.level(from), to - from) * 180 / Math.PI;
  const bends = bed.between().slice(1, -1)
    .filter(([x]) =>
      !fields.some(({ hole }) => x > hole.left * spacing && x < hole.right * spacing)
    )
    .map(([x]) => ({ x, turn: Math.abs(angle(x, x + spacing) - angle(x - spacing, x)) }));
  const { x, turn } = bends.reduce((a, b) => b.turn > a.turn ? b : a, { x: 0, turn: 0 });
  if (turn <= SHARP_BEND) return [];
  return [
    `The bed turns by ${turn.toFixed(0)}° within a cell at x = ${metres(x)}, over ` +
    `${SHARP_BEND}°, where cut cells are only of first order. Round the bend, or check the case ` +
    "with converge.",
  ];
}

/** The map gives the flow round an edge as it is in potential theory: infinitely fast. */
function edgeWarnings({ demands: { bed }, places }: Design): string[] {
  const edges = bed.bends().filter(({ turn }) => turn > EDGE * Math.PI / 180);
  return places.flatMap(({ path, x, z }) =>
    z !== undefined &&
      edges.some((edge) => Math.hypot(x - edge.x, z - edge.z) < -NEAR_EDGE * edge.z)
      ? [
        `${formatPath(path)} at x = ${metres(x)} is within ${
          100 * NEAR_EDGE
        } % of the depth of an edge ` +
        "of the bed, where potential flow is infinitely fast. Move it off the edge.",
      ]
      : []
  );
}

/** What the bed's method cannot give. */
export function bedWarnings(design: Design): string[] {
  return design.choices.background.map ? edgeWarnings(design) : bendWarnings(design);
}
