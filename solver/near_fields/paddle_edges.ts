import type { PaddleFace } from "../geometry/paddle_face.ts";
import type { Point } from "../geometry/polyline.ts";
import type { Section } from "../geometry/section.ts";
import { tankEdges } from "./sliding_feet.ts";
import { AT_WATERLINE, type Edge } from "./stretches.ts";

/** The flux has a kink at a hinge. The panels there are this share of the flap's depth. */
const AT_HINGE: number = 0.3;

/** The edges that a paddle makes of a `line`, which runs down the left wall and on along the tank. */
export function paddleEdges(
  face: PaddleFace,
  { line, spacing, shapes }: { line: Point[]; spacing: number; shapes: Section[] },
): Edge[] {
  const { curve, crossings, hinge } = face, [, corner, ...beyond] = line;
  const fixed = (points: Point[]): Edge[] => tankEdges(points, { shapes, size: -corner[1] });
  const own: Edge = {
    curve,
    owner: "paddle",
    waterlines: crossings,
    sources: [{ point: [0, 0], size: AT_WATERLINE * spacing }],
  };
  if (face.slides) {
    const level = beyond.findIndex((_, k) => beyond[k + 1]?.[1] !== corner[1]);
    const [floor] = fixed([corner, beyond[level]]);
    return [
      { ...own, sliding: { to: () => face.foot().arc } },
      { ...floor, sliding: { ...floor.sliding, from: () => face.foot().x } },
      ...fixed(beyond.slice(level)),
    ];
  }
  if (hinge === -corner[1]) return [own, ...fixed([corner, ...beyond])];
  own.sources!.push({ point: [0, -hinge], size: AT_HINGE * hinge });
  return [own, ...fixed([[0, -hinge], corner, ...beyond])];
}
