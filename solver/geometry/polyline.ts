import { intervalOf } from "../../numerics/polynomials/piecewise_linear.ts";

/** [x, z] */
export type Point = [number, number];

/** A rectangle with sides along the axes. */
export interface Box {
  left: number;
  right: number;
  bottom: number;
  top: number;
}

/** Straight pieces through points, measured by arc length. */
export class Polyline {
  readonly points: Point[];
  /** Arc length at each point. */
  readonly arcs: number[] = [0];

  constructor(points: Point[]) {
    this.points = points.filter(([x, z], k) => x !== points[k - 1]?.[0] || z !== points[k - 1][1]);
    for (let k = 1; k < this.points.length; k++) {
      const [[x0, z0], [x1, z1]] = [this.points[k - 1], this.points[k]];
      this.arcs.push(this.arcs[k - 1] + Math.hypot(x1 - x0, z1 - z0));
    }
  }

  get length(): number {
    return this.arcs[this.arcs.length - 1];
  }

  /** The point at an arc length; the end pieces extend. */
  at(arc: number): Point {
    const k = intervalOf(this.arcs, arc);
    const share = (arc - this.arcs[k]) / (this.arcs[k + 1] - this.arcs[k]);
    const [[x0, z0], [x1, z1]] = [this.points[k], this.points[k + 1]];
    return [x0 + share * (x1 - x0), z0 + share * (z1 - z0)];
  }

  /** Where the line comes closest to a point, and how close. */
  nearest([x, z]: Point): { arc: number; distance: number } {
    let arc = 0, least = Infinity;
    for (let k = 1; k < this.points.length; k++) {
      const from = this.points[k - 1], length = this.arcs[k] - this.arcs[k - 1];
      const tx = (this.points[k][0] - from[0]) / length,
        tz = (this.points[k][1] - from[1]) / length;
      const along = Math.max(0, Math.min(length, (x - from[0]) * tx + (z - from[1]) * tz));
      const square = (from[0] + along * tx - x) ** 2 + (from[1] + along * tz - z) ** 2;
      if (square >= least) continue;
      least = square;
      arc = this.arcs[k - 1] + along;
    }
    return { arc, distance: Math.sqrt(least) };
  }

  /** Whether a point is inside the line, taken as closed. */
  encloses([x, z]: Point): boolean {
    let inside = false;
    for (let k = 0, before = this.points.length - 1; k < this.points.length; before = k++) {
      const a = this.points[before], b = this.points[k];
      if (a[1] > z === b[1] > z) continue;
      if (x < a[0] + (z - a[1]) * (b[0] - a[0]) / (b[1] - a[1])) inside = !inside;
    }
    return inside;
  }

  box(): Box {
    const box = { left: Infinity, right: -Infinity, bottom: Infinity, top: -Infinity };
    for (const [x, z] of this.points) {
      box.left = Math.min(box.left, x);
      box.right = Math.max(box.right, x);
      box.bottom = Math.min(box.bottom, z);
      box.top = Math.max(box.top, z);
    }
    return box;
  }
}

/** Positive if the points, taken as closed, go round anticlockwise. */
export function signedArea(points: Point[]): number {
  const [x0, z0] = points[0];
  return points.reduce((sum, [x, z], k) => {
    const next = points[(k + 1) % points.length];
    return sum + ((x - x0) * (next[1] - z0) - (next[0] - x0) * (z - z0)) / 2;
  }, 0);
}

/** Of the area that the points enclose. */
export function centroidOf(points: Point[]): Point {
  const area = signedArea(points), centre: Point = [0, 0];
  for (let k = 1; k < points.length; k++) {
    const corners = [points[0], points[k - 1], points[k]], share = signedArea(corners) / area;
    for (const axis of [0, 1]) {
      centre[axis] += share * corners.reduce((sum, corner) => sum + corner[axis], 0) / 3;
    }
  }
  return centre;
}

/** The points of a closed shape without repeats, such as the first one given again last. */
export function distinctPoints(given: Point[]): Point[] {
  const tolerance = 1e-9 * new Polyline(given).length;
  return given.filter(([x, z], k) => {
    const next = given[(k + 1) % given.length];
    return Math.hypot(next[0] - x, next[1] - z) > tolerance;
  });
}

/** Where two straight pieces meet, if they do and are not parallel. */
export function crossing([a, b]: [Point, Point], [c, d]: [Point, Point]): Point | undefined {
  const ux = b[0] - a[0], uz = b[1] - a[1], vx = d[0] - c[0], vz = d[1] - c[1];
  const wx = c[0] - a[0], wz = c[1] - a[1], turn = ux * vz - uz * vx;
  if (turn * turn <= 1e-20 * (ux * ux + uz * uz) * (vx * vx + vz * vz)) return undefined;
  const s = (wx * vz - wz * vx) / turn, t = (wx * uz - wz * ux) / turn;
  return s >= 0 && s <= 1 && t >= 0 && t <= 1 ? [a[0] + s * ux, a[1] + s * uz] : undefined;
}
