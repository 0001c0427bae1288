import { intervalOf, piecewiseLinear } from "../../numerics/polynomials/piecewise_linear.ts";
import { type Point, Polyline } from "./polyline.ts";

/** The bed from wall to wall. Beyond a wall it is its own mirror image. */
export class Bed {
  readonly length: number;
  readonly #x: number[];
  readonly #z: number[];
  #wholeRange?: { bottom: number; top: number };

  /**
   * `depths` are `[x, depth]` points, straight between them and level beyond the ends. Two at one x
   * make a vertical step.
   */
  constructor(length: number, depths: Point[]) {
    const depthAt = piecewiseLinear(depths), end = depths.findIndex(([x]) => x >= length);
    const points: Point[] = [
      [0, depths.findLast(([x]) => x === 0)?.[1] ?? depthAt(0)],
      ...depths.filter(([x]) => x > 0 && x < length),
      [length, depths[end]?.[0] === length ? depths[end][1] : depthAt(length)],
    ];
    const corners = new Polyline(points).points;
    this.length = length;
    this.#x = corners.map(([x]) => x);
    this.#z = corners.map(([, depth]) => -depth);
  }

  /** z of the bed, which is negative under water. At a step, that of its foot. */
  level(x: number): number {
    const inside = Math.abs(x > this.length ? 2 * this.length - x : x);
    const k = intervalOf(this.#x, inside);
    if (inside === this.#x[k - 1]) return Math.min(this.#z[k - 1], this.#z[k]);
    const slope = (this.#z[k + 1] - this.#z[k]) / (this.#x[k + 1] - this.#x[k]);
    return this.#z[k] + slope * (inside - this.#x[k]);
  }

  /** Where the bed first reaches still water; undefined if it never does. */
  shore(): number | undefined {
    const x = this.#x, z = this.#z, k = z.findIndex((level) => level >= 0);
    if (k <= 0) return k === 0 ? 0 : undefined;
    return x[k] - (x[k] - x[k - 1]) * z[k] / (z[k] - z[k - 1]);
  }

  /** The x of each vertical step. */
  steps(): number[] {
    return this.#x.filter((x, k) => x === this.#x[k - 1]);
  }

  /** Each corner between the walls, and the angle by which the bed turns down there, rad. */
  bends(): { x: number; z: number; turn: number }[] {
    const x = this.#x, z = this.#z;
    const angle = (k: number): number => Math.atan2(z[k + 1] - z[k], x[k + 1] - x[k]);
    return x.slice(1, -1).map((at, k) => ({ x: at, z: z[k + 1], turn: angle(k) - angle(k + 1) }));
  }

  /** The ends and the corners of the bed between two places. */
  between(from: number = 0, to: number = this.length): Point[] {
    const corners = (a: number, b: number): Point[] => {
      const first = intervalOf(this.#x, a);
      return this.#x.slice(first, intervalOf(this.#x, b) + 2)
        .map((x, k): Point => [x, this.#z[first + k]]).filter(([x]) => x > a && x < b);
    };
    const far = 2 * this.length;
    return [
      [from, this.level(from)],
      ...corners(0, -from).map(([x, z]): Point => [-x, z]).reverse(),
      ...corners(from, to),
      ...corners(far - to, this.length).map(([x, z]): Point => [far - x, z]).reverse(),
      [to, this.level(to)],
    ];
  }

  /** The lowest and the highest z between two places. */
  range(from?: number, to?: number): { bottom: number; top: number } {
    if (from !== undefined) return new Polyline(this.between(from, to)).box();
    return this.#wholeRange ??= this.range(0, this.length);
  }

  /** Whether the bed rises across the straight line between two points in the water. */
  hides([x0, z0]: Point, [x1, z1]: Point): boolean {
    return this.between(Math.min(x0, x1), Math.max(x0, x1)).slice(1, -1).some(([x, z]) =>
      z > z0 + (z1 - z0) * (x - x0) / (x1 - x0) + 1e-9 * Math.abs(x1 - x0)
    );
  }

  /** Area of the water at rest, up to the shore if there is one, m². */
  area(): number {
    const shore = this.shore() ?? Infinity;
    let area = 0;
    for (let k = 1; k < this.#x.length && this.#x[k - 1] < shore; k++) {
      const width = Math.min(shore, this.#x[k]) - this.#x[k - 1];
      area -= width * (Math.min(0, this.#z[k]) + this.#z[k - 1]) / 2;
    }
    return area;
  }
}
