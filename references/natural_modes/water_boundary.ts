/** The boundary of the still water in a stretch of a tank, round any bodies. */
import { piecewiseLinear } from "../../numerics/polynomials/piecewise_linear.ts";
import type { Point } from "../bodies/wetted_sides.ts";

/** A straight piece, with the water on its left. A number is a body's index. */
export interface Edge {
  from: Point;
  to: Point;
  part: "surface" | "solid" | "left" | "right" | number;
}

/** `bed` runs from the left end to the right one. Bodies may reach into it, or past an end. */
export interface Stretch {
  bed: Point[];
  /** Whether waves leave through each end. If not, it is a wall. */
  isOpen: boolean[];
  outlines: Point[][];
}

/** Lengths under this share of an edge are round-off. */
const ROUND_OFF: number = 1e-7;

export function lengthOf({ from, to }: Pick<Edge, "from" | "to">): number {
  return Math.sqrt((to[0] - from[0]) ** 2 + (to[1] - from[1]) ** 2);
}

/** The point at a share of the way. */
export function along({ from, to }: Pick<Edge, "from" | "to">, share: number): Point {
  return [from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])];
}

/** Douglas and Peucker's fewer points, which stray from the line by at most `tolerance`. */
export function simplified(points: Point[], tolerance: number): Point[] {
  const [from, to] = [points[0], points.at(-1)!], square = lengthOf({ from, to }) ** 2 || 1;
  let [furthest, most] = [0, tolerance];
  points.forEach(([x, z], k) => {
    const share = ((x - from[0]) * (to[0] - from[0]) + (z - from[1]) * (to[1] - from[1])) / square;
    const distance = lengthOf({
      from: along({ from, to }, Math.max(0, Math.min(1, share))),
      to: [x, z],
    });
    if (distance > most) [furthest, most] = [k, distance];
  });
  if (furthest === 0) return [from, to];
  return [
    ...simplified(points.slice(0, furthest + 1), tolerance).slice(0, -1),
    ...simplified(points.slice(furthest), tolerance),
  ];
}

function edgesOf(ring: Point[], part: Edge["part"]): Edge[] {
  return ring.map((from, k) => ({ from, to: ring[(k + 1) % ring.length], part }));
}

function encloses(ring: Edge[], [x, z]: Point): boolean {
  return ring.filter(({ from: [x0, z0], to: [x1, z1] }) =>
        z0 > z !== z1 > z && x < x0 + (x1 - x0) * (z - z0) / (z1 - z0)
      ).length % 2 === 1;
}

/** The share of the way along the first at which the second meets it, if it does. */
function meeting({ from: [x0, z0], to: [x1, z1] }: Edge, { from, to }: Edge): number[] {
  const [dx, dz] = [to[0] - from[0], to[1] - from[1]], cross = (x1 - x0) * dz - (z1 - z0) * dx;
  const own = ((from[0] - x0) * dz - (from[1] - z0) * dx) / cross;
  const other = ((from[0] - x0) * (z1 - z0) - (from[1] - z0) * (x1 - x0)) / cross;
  return own > 0 && own < 1 && other > -ROUND_OFF && other < 1 + ROUND_OFF ? [own] : [];
}

/** Every line is cut where another meets it, and the pieces with water beside them are kept. */
export function waterBoundary({ bed, isOpen, outlines }: Stretch): Edge[] {
  const [first, last] = [bed[0], bed.at(-1)!], level = piecewiseLinear(bed);
  const rings = outlines.map((ring, body) => {
    const area = edgesOf(ring, body).reduce(
      (sum, { from, to }) => sum + from[0] * to[1] - from[1] * to[0],
      0,
    );
    return edgesOf(area > 0 ? ring.toReversed() : ring, body);
  });
  const lines = ([
    { from: [first[0], 0], to: first, part: isOpen[0] ? "left" : "solid" },
    ...edgesOf(bed, "solid").slice(0, -1),
    { from: last, to: [last[0], 0], part: isOpen[1] ? "right" : "solid" },
    { from: [last[0], 0], to: [first[0], 0], part: "surface" },
    ...rings.flat(),
  ] as Edge[]).filter((line) => lengthOf(line) > 0);
  return lines.flatMap((line) => {
    const cuts = [0, ...lines.flatMap((other) => meeting(line, other)).sort((a, b) => a - b), 1];
    return cuts.slice(1).flatMap((end, k): Edge[] => {
      const [from, to] = [along(line, cuts[k]), along(line, end)], step = 100 * ROUND_OFF;
      const [x0, z0] = along({ from, to }, 0.5);
      const x = x0 - step * (to[1] - from[1]), z = z0 + step * (to[0] - from[0]);
      const isWet = z < 0 && x > first[0] && x < last[0] && z > level(x) &&
        !rings.some((ring) => encloses(ring, [x, z]));
      return isWet && end - cuts[k] > 10 * ROUND_OFF ? [{ from, to, part: line.part }] : [];
    });
  });
}
