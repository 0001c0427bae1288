/** How two bodies that move, and lie next to each other, move against each other. */
import { bodyLabel, middleOf, piercesSurface, placed } from "../../cases/bodies/drawn_body.ts";
import type { Case } from "../../cases/case.ts";
import type { Draft } from "../../cases/planning/design.ts";
import { bodyColumn, type Channel } from "../../cases/records/channels.ts";
import { type ByMode, MODES } from "../../solver/geometry/modes.ts";
import type { Point } from "../../solver/geometry/polyline.ts";
import type { Motion } from "./dynamics/mechanics.ts";
import { MODE_UNITS, moves, ruleOf } from "./statics/body_motion.ts";

/** By their places in the case, from left to right. */
function pairsOf({ bodies = [] }: Case): number[][] {
  const order = [...bodies.keys()].filter((k) => moves(bodies[k]))
    .sort((a, b) => middleOf(bodies[a]) - middleOf(bodies[b]));
  return order.slice(1).map((right, k) => [order[k], right]);
}

export function relativeChannels(input: Case): Channel[] {
  return pairsOf(input).flatMap((pair, k) => {
    const bodies = pair.map((index) => input.bodies![index]);
    const [left, right] = pair.map((index) => bodyLabel(input, index));
    return MODES.map((mode): Channel => ({
      table: "relative",
      name: bodyColumn(`relative_${mode}`, k),
      label: `${mode} of ${right} against ${left}`,
      unit: MODE_UNITS[mode],
      x: middleOf(bodies[1]),
      vanishes: bodies.every((body) =>
        ruleOf(body, mode) === "fixed" && ruleOf(body, "roll") === "fixed"
      ),
      pick: ({ relative }) => relative![k][mode],
    }));
  });
}

/** By pair: the right one's motion less the left one's, at their facing sides, and at still water if it cuts them. */
export function relativeReader(
  { settings, geometries }: Draft,
): ((motions: (Motion<number> | undefined)[]) => ByMode[]) | undefined {
  const sides = pairsOf(settings).map((pair) =>
    pair.map((index, k) => {
      const body = settings.bodies[index], { left, right } = geometries[index].shape.contour.box();
      const at: Point = [
        k === 0 ? right : left,
        piercesSurface(body) ? 0 : body.centreOfGravity![1],
      ];
      return { index, body, at };
    })
  );
  return sides.length === 0 ? undefined : (motions) =>
    sides.map((pair) => {
      const [first, second] = pair.map(({ index, body, at }) => {
        const { position } = motions[index]!, [x, z] = placed(body, position).toTank(at);
        return [x - at[0], z - at[1], position.roll];
      });
      return {
        sway: second[0] - first[0],
        heave: second[1] - first[1],
        roll: second[2] - first[2],
      };
    });
}
