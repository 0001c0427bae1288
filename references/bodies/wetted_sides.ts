/** The sides of a body that still water wets, over a flat bed. */
import { bisect } from "../../numerics/bisect.ts";
import { cubicSpline } from "../../numerics/polynomials/cubic_spline.ts";

/** [x, z] */
export type Point = [number, number];

/** A body as a case file gives it. */
export type Body =
  | { type: "circle"; x: number; z: number; diameter: number }
  | { type: "rectangle"; x: number; length: number; draft: number; cornerRadius?: number }
  | { type: "outline" | "polygon"; points: Point[] };

/** A smooth side from t = 0 to 1, clockwise round its body. */
export interface Side {
  at(t: number): Point;
  isCurved: boolean;
}

/** A side is searched for the surface and the bed in this many steps. */
const STEPS: number = 256;

/** The straight side between two points. */
export function straight([x0, z0]: Point, [x1, z1]: Point): Side {
  return { at: (t) => [x0 + t * (x1 - x0), z0 + t * (z1 - z0)], isCurved: false };
}

/** The distance between a side's ends. */
export function chordOf({ at }: Side): number {
  return Math.hypot(at(1)[0] - at(0)[0], at(1)[1] - at(0)[1]);
}

/** Clockwise from the first of `turns` to the second, counted from the +x axis. */
function arc([x, z]: Point, { radius, turns }: { radius: number; turns: Point }): Side {
  const at = (t: number): Point => {
    const angle = -2 * Math.PI * (turns[0] + t * (turns[1] - turns[0]));
    return [x + radius * Math.cos(angle), z + radius * Math.sin(angle)];
  };
  return { at, isCurved: true };
}

/** Without repeats, and from the highest point on. */
function clockwise(given: Point[]): Point[] {
  const next = (points: Point[], k: number): Point => points[(k + 1) % points.length];
  const points = given.filter((point, k) => String(point) !== String(next(given, k)));
  const area = points.reduce(
    (sum, [x, z], k) => sum + x * next(points, k)[1] - z * next(points, k)[0],
    0,
  );
  if (area > 0) points.reverse();
  const top = points.findIndex(([, z]) => points.every((other) => other[1] <= z));
  return [...points.slice(top), ...points.slice(0, top)];
}

function sidesOf(body: Body): Side[] {
  if (body.type === "circle") {
    return [arc([body.x, body.z], { radius: body.diameter / 2, turns: [-1 / 4, 3 / 4] })];
  }
  if (body.type === "rectangle") {
    const { x, length, draft, cornerRadius: radius = 0 } = body;
    const [left, right, foot] = [x - length / 2, x + length / 2, radius - draft];
    return [
      straight([right, 0], [right, foot]),
      arc([right - radius, foot], { radius, turns: [0, 1 / 4] }),
      straight([right - radius, -draft], [left + radius, -draft]),
      arc([left + radius, foot], { radius, turns: [1 / 4, 1 / 2] }),
      straight([left, foot], [left, 0]),
    ].filter((side) => chordOf(side) > 1e-9 * length);
  }
  const points = clockwise(body.points), knots = [0];
  const sides = points.map((point, k) => straight(point, points[(k + 1) % points.length]));
  if (body.type === "polygon") return sides;
  for (const side of sides) knots.push(knots.at(-1)! + chordOf(side));
  const [x, z] = [0, 1].map((axis) => cubicSpline(knots, points.map((point) => point[axis])));
  return [{ at: (t) => [x(t * knots.at(-1)!)[0], z(t * knots.at(-1)!)[0]], isCurved: true }];
}

/** The parts of its sides between the bed and still water. */
export function wettedSides(body: Body, depth: number): Side[] {
  return sidesOf(body).flatMap(({ at, isCurved }) => {
    const isWet = (t: number): boolean => at(t)[1] < 0 && at(t)[1] > -depth * (1 - 1e-12);
    const ends = isWet(0) ? [0] : [];
    for (let step = 0; step < STEPS; step++) {
      const low = step / STEPS, high = (step + 1) / STEPS, wasWet = isWet(low);
      if (isWet(high) !== wasWet) ends.push(bisect((t) => isWet(t) === wasWet, [low, high]));
    }
    if (isWet(1)) ends.push(1);
    return ends.filter((_, k) => k % 2 === 0).map((from, k): Side => (
      { at: (t) => at(from + t * (ends[2 * k + 1] - from)), isCurved }
    ));
  });
}
