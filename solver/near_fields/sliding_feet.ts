/** The bed beside a body that slides on it. */
import { Curve } from "../geometry/curve.ts";
import type { Point } from "../geometry/polyline.ts";
import type { Section } from "../geometry/section.ts";
import { Waterline } from "../geometry/waterline.ts";
import type { Edge, Stretch } from "./stretches.ts";

/** A bare part of the bed and the walls, as edges. Its level ends follow the feet of bodies that slide. */
export function tankEdges(
  line: Point[],
  { shapes, size }: { shapes: Section[]; size: number },
): Edge[] {
  const travelAt = ([x, z]: Point): (() => number) | undefined => {
    const { motion } =
      shapes.find(({ motion, contour }) =>
        motion && contour.nearest([x, z]).distance < 1e-6 * size
      ) ?? {};
    return motion && (() => motion.position.sway - motion.shift);
  };
  const last = line.length - 1, [before, after] = [line[0], line[last]].map(travelAt);
  const cuts = new Set([
    0,
    before ? line.findIndex((_, k) => line[k + 1]?.[1] !== line[0][1]) : 0,
    after ? line.findLastIndex((_, k) => line[k - 1]?.[1] !== line[last][1]) : last,
    last,
  ]);
  return [...cuts].sort((a, b) => a - b).flatMap((from, k, sorted): Edge[] => {
    const to = sorted[k + 1], starts = from === 0 && before, ends = to === last && after;
    if (to === undefined) return [];
    const curve = new Curve(starts || ends ? [line[from], line[to]] : line.slice(from, to + 1), {
      size,
    });
    const sliding = {
      ...starts && { from: starts },
      ...ends && { to: () => curve.length + ends() },
    };
    return [{ curve, owner: "tank", waterlines: Waterline.along(curve), sliding }];
  });
}

/** The least level bed that is left beside the feet of a near field's bodies, m. */
export function roomToSlide(stretches: Stretch[]): number {
  const rooms = stretches.filter(({ owner, sliding }) =>
    owner === "tank" && (sliding?.from || sliding?.to)
  )
    .map(({ from, to, sliding }) => (sliding!.to?.() ?? to) - (sliding!.from?.() ?? from));
  return Math.min(...rooms);
}
