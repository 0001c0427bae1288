/** What the cells round screens and stems take from a design. */

import { wavenumber } from "../../references/waves/linear_wave.ts";
import type { DragSetting } from "../../solver/drag/resistance.ts";
import { metres, type Path, type Problem } from "../case_problem.ts";
import type { Draft } from "../planning/design.ts";
import { finenessOf } from "../resolution/presets.ts";

export function dragSetting(design: Draft): DragSetting {
  const { input, bed, asked, geometries, period, settings: { physics: { gravity } } } = design;
  return {
    bed: asked.bed ?? bed,
    bodies: geometries.map(({ shape }) => shape),
    period,
    wavenumber: (depth) => wavenumber({ period, depth, gravity }),
    fineness: finenessOf(input.numerics),
  };
}

/** Refuses what lies in a zone, where the flow is not the tank's own, or past the potential flow. */
export function outsideOpenWater(
  { propagation: { open }, reach }: Draft,
  { path, from, to }: { path: Path; from: number; to: number },
): Problem[] {
  const end = Math.min(open.to, reach.flow);
  if (from >= open.from && to <= end) return [];
  const where = from < open.from || end === open.to ? "a zone" : "the shore's layers";
  const text =
    `reaches x = ${metres(from < open.from ? from : to)}, in ${where}. Keep it between ` +
    `${metres(open.from)} and ${metres(end)}, or lengthen the tank.`;
  return [{ path, text }];
}
