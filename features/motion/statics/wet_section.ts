/** The part of a closed outline that is under still water. */
import { centroidOf, type Point, signedArea } from "../../../solver/geometry/polyline.ts";

/** Its area (m²), its centroid, and its outline. */
export interface WetSection {
  area: number;
  centre: Point;
  points: Point[];
}

/** `outline` goes round anticlockwise. Two hulls stay joined by a line, which has no area. */
export function wetSection(outline: Point[]): WetSection {
  const points = outline.flatMap(([x, z], k): Point[] => {
    const [nextX, nextZ] = outline[(k + 1) % outline.length];
    const own: Point[] = z < 0 ? [[x, z]] : [];
    return z < 0 === nextZ < 0 ? own : [...own, [x + (nextX - x) * z / (z - nextZ), 0]];
  });
  if (points.length === 0) return { area: 0, centre: outline[0], points };
  return { area: signedArea(points), centre: centroidOf(points), points };
}

/** The mean of r² over it, with r from a point, m². */
export function meanSquareRadius({ area, points }: WetSection, [x0, z0]: Point): number {
  const arms = points.map(([x, z]) => [x - x0, z - z0]);
  return arms.reduce((sum, [ax, az], k) => {
    const [bx, bz] = arms[(k + 1) % arms.length];
    return sum + (ax * bz - bx * az) * (ax * ax + ax * bx + bx * bx + az * az + az * bz + bz * bz);
  }, 0) / (12 * area);
}
