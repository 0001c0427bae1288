import { cubicSpline } from "../../numerics/polynomials/cubic_spline.ts";
import { intervalOf } from "../../numerics/polynomials/piecewise_linear.ts";
import type { Body } from "./body.ts";
import {
  type Box,
  centroidOf,
  distinctPoints,
  type Point,
  Polyline,
  signedArea,
} from "./polyline.ts";

const SAMPLES: number = 1024;
const DRAWN_EVERY: number = 8;
/** Cells in a gap, for a ring and its donors; over the body; per radius of its tightest bends. */
const FEWEST_CELLS: Record<"gap" | "cover" | "convex" | "concave", number> = {
  gap: 7,
  cover: 4,
  convex: 1.5,
  concave: 7,
};

/** A place on an outline. The normal points into the water; curvature is positive where convex. */
export interface OutlinePoint {
  point: Point;
  normal: Point;
  curvature: number;
}

/** The smooth closed curve of a submerged body, anticlockwise. */
export class Outline implements Body {
  readonly contour: Polyline;
  readonly samples: OutlinePoint[];
  readonly box: Box;
  /** m² */
  readonly area: number;
  /** The centroid, about which the moment is taken. */
  readonly centre: Point;
  /** m */
  readonly perimeter: number;
  readonly waterlines: number[] = [];
  readonly freeboard: number = Infinity;
  readonly cornerRadius: number = 0;
  #rollingRadii?: { inside: number; outside: number };
  readonly #curve: (turn: number) => OutlinePoint;
  readonly #arcs: number[] = [0];

  private constructor(curve: (turn: number) => OutlinePoint) {
    this.#curve = curve;
    this.samples = Array.from({ length: SAMPLES + 1 }, (_, k) => curve(k / SAMPLES));
    const points = this.samples.map(({ point }) => point);
    this.contour = new Polyline(points);
    this.box = this.contour.box();
    this.area = signedArea(points);
    this.centre = centroidOf(points);
    for (let k = 1; k <= SAMPLES; k++) {
      const chord = Math.hypot(points[k][0] - points[k - 1][0], points[k][1] - points[k - 1][1]);
      this.#arcs.push(
        this.#arcs[k - 1] + chord * (1 + (chord * this.samples[k].curvature) ** 2 / 24),
      );
    }
    this.perimeter = this.#arcs[SAMPLES];
  }

  static circle({ x, z, diameter }: { x: number; z: number; diameter: number }): Outline {
    return new Outline((turn) => {
      const normal: Point = [-Math.sin(2 * Math.PI * turn), Math.cos(2 * Math.PI * turn)];
      const point: Point = [x + normal[0] * diameter / 2, z + normal[1] * diameter / 2];
      return { point, normal, curvature: 2 / diameter };
    });
  }

  /** The cubic spline through points given in either direction; the first may be repeated last. */
  static through(given: Point[]): Outline {
    const points = distinctPoints(given);
    if (signedArea(points) < 0) points.reverse();
    const chords = new Polyline([...points, points[0]]);
    const [alongX, alongZ] = [0, 1].map((axis) =>
      cubicSpline(chords.arcs, points.map((point) => point[axis]))
    );
    return new Outline((turn) => {
      const [x, dx, ddx] = alongX(turn * chords.length),
        [z, dz, ddz] = alongZ(turn * chords.length);
      const speed = Math.hypot(dx, dz);
      const curvature = (dx * ddz - dz * ddx) / speed ** 3;
      return { point: [x, z], normal: [dz / speed, -dx / speed], curvature };
    });
  }

  /** `count` places at equal steps of arc length. */
  divide(count: number): OutlinePoint[] {
    return Array.from({ length: count }, (_, step) => {
      const arc = this.perimeter * step / count, k = intervalOf(this.#arcs, arc);
      const share = (arc - this.#arcs[k]) / (this.#arcs[k + 1] - this.#arcs[k]);
      return this.#curve((k + share) / SAMPLES);
    });
  }

  get cover(): number {
    return -this.box.top;
  }

  get size(): number {
    const { left, right, bottom, top } = this.box;
    return Math.min(right - left, top - bottom);
  }

  coarsestSpacing(gap: number): number {
    const { inside, outside } = this.rollingRadii();
    return Math.min(
      gap / FEWEST_CELLS.gap,
      this.cover / FEWEST_CELLS.cover,
      inside / FEWEST_CELLS.convex,
      outside / FEWEST_CELLS.concave,
    );
  }

  drawing(): Point[] {
    return this.contour.points.filter((_, k) => k % DRAWN_EVERY === 0);
  }

  encloses(point: Point): boolean {
    const { left, right, bottom, top } = this.box, [x, z] = point;
    return x > left && x < right && z > bottom && z < top && this.contour.encloses(point);
  }

  /**
   * The radii of the largest discs that can roll round the curve on its inside and on its outside.
   * Both are near zero for a curve that crosses itself or has a corner.
   */
  rollingRadii(): { inside: number; outside: number } {
    if (this.#rollingRadii) return this.#rollingRadii;
    let convex = 0, concave = 0;
    for (const { point: [x, z], normal, curvature } of this.samples) {
      convex = Math.max(convex, curvature);
      concave = Math.max(concave, -curvature);
      for (const { point } of this.samples) {
        const dx = point[0] - x, dz = point[1] - z, square = dx * dx + dz * dz;
        if (square < (1e-6 * this.perimeter) ** 2) continue;
        // 1 / radius of the disc that touches here and passes through the other point
        const bend = 2 * (dx * normal[0] + dz * normal[1]) / square;
        convex = Math.max(convex, -bend);
        concave = Math.max(concave, bend);
      }
    }
    return this.#rollingRadii = { inside: 1 / convex, outside: 1 / concave };
  }
}
