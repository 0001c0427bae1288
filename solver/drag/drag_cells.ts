/**
 * Finite volumes in the still water round some resistances, for ∇²χ = −∇·I with χ given on the
 * surface. Cell `i · rows + j` lies in column i and row j, and so does the face on its left. The bed
 * cuts the faces, and a body closes those whose link it crosses.
 */

import { BandedCholesky } from "../../numerics/banded_cholesky.ts";
import { intervalOf } from "../../numerics/polynomials/piecewise_linear.ts";
import { crossing, type Point } from "../geometry/polyline.ts";
import type { DragLines } from "./drag_lines.ts";
import type { DragSetting } from "./resistance.ts";

/** A face that a body closes: the body's velocity there is a flux out of `cell`, and into `other`. */
export interface ClosedFace {
  body: number;
  cell: number;
  other?: number;
  point: Point;
  /** Its normal out of `cell`, times its size. */
  normal: Point;
}

/** Keeps the matrix definite where water is shut in. */
const LEAK: number = 1e-12;
/** Places along a level face at which the bed is looked for. */
const BED_SAMPLES: number[] = [1 / 8, 3 / 8, 5 / 8, 7 / 8];

/** The cells, and their matrix. */
export class DragCells {
  readonly faces: Record<"x" | "z", number[]>;
  /** Of the cells' middles. */
  readonly x: number[];
  readonly z: number[];
  readonly rows: number;
  /** By cell: the height of the water on its left face, and the width of that on its top. */
  readonly heights: Float64Array;
  readonly widths: Float64Array;
  readonly closed: ClosedFace[] = [];
  readonly #matrix: BandedCholesky;

  constructor(
    faces: Pick<DragLines, "x" | "z">,
    { bed, bodies }: Pick<DragSetting, "bed" | "bodies">,
  ) {
    const middles = (lines: number[]): number[] =>
      lines.slice(1).map((at, k) => (at + lines[k]) / 2);
    const x = this.x = middles(faces.x), z = this.z = middles(faces.z), rows = this.rows = z.length;
    const matrix = this.#matrix = new BandedCholesky(x.length * rows, rows);
    const boxes = bodies.map(({ contour }) => contour.box());
    this.faces = faces;
    this.heights = new Float64Array((x.length + 1) * rows);
    this.widths = new Float64Array(x.length * rows);

    const closes = (link: [Point, Point]): number =>
      bodies.findIndex((body, k) => {
        const { left, right, bottom } = boxes[k], { points } = body.contour, [from, to] = link;
        if (to[0] < left || from[0] > right || Math.max(from[1], to[1]) < bottom) return false;
        return body.encloses(from) ||
          points.some((point, n) => n > 0 && crossing(link, [points[n - 1], point]));
      });
    /** Joins a cell to an earlier one, or to the surface. Returns the size of the face that is open. */
    const join = (face: Omit<ClosedFace, "body">, link: [Point, Point]): number => {
      const { cell, other, normal } = face,
        size = Math.abs(normal[0] + normal[1]),
        body = closes(link);
      if (body >= 0) return this.closed.push({ ...face, body }) && 0;
      const weight = size / Math.hypot(link[1][0] - link[0][0], link[1][1] - link[0][1]);
      matrix.add(cell, cell, weight);
      if (other !== undefined) matrix.add(other, other, weight), matrix.add(cell, other, -weight);
      return size;
    };
    faces.x.forEach((left, i) => {
      const floor = bed.range(x[i - 1] ?? left, x[i] ?? left), level = bed.level(left);
      // A step between two middles closes the face up to its top.
      const sill = bed.steps().some((at) => at > x[i - 1] && at <= x[i]) ? floor.top : level;
      for (let j = 0, cell = i * rows; j < rows; j++, cell++) {
        const top = faces.z[j], height = Math.max(0, top - Math.max(faces.z[j + 1], sill));
        this.heights[cell] = i === 0 || i === x.length || height === 0 ? height : join(
          { cell, other: cell - rows, point: [left, z[j]], normal: [-height, 0] },
          [[x[i - 1], z[j]], [x[i], z[j]]],
        );
        if (i === x.length) continue;
        const span = faces.x[i + 1] - left;
        const wet = BED_SAMPLES.filter((share) => bed.level(left + share * span) < top).length;
        const width = span * wet / BED_SAMPLES.length;
        matrix.add(cell, cell, LEAK);
        this.widths[cell] = width && join(
          { cell, other: j > 0 ? cell - 1 : undefined, point: [x[i], top], normal: [0, width] },
          [[x[i], z[j]], [x[i], z[j - 1] ?? 0]],
        );
      }
    });
    matrix.factor();
  }

  /** Turns what flows into each cell, m²/s, into the potential that is zero on the surface. */
  solve(inflows: Float64Array): void {
    this.#matrix.solve(inflows);
    for (let cell = 0; cell < inflows.length; cell++) inflows[cell] *= -1;
  }

  /** Whether any face of a cell is open. */
  isWet(cell: number): boolean {
    return this.widths[cell] + this.heights[cell] + this.heights[cell + this.rows] > 0;
  }

  /** The mean of `valueAt` over the four nodes of a lattice round a point, but for those that give NaN. */
  static between(
    [x, z]: number[][],
    point: Point,
    valueAt: (i: number, j: number) => number,
  ): number {
    const i = intervalOf(x, point[0]),
      j = Math.max(0, Math.min(z.length - 2, z.findLastIndex((at) => at >= point[1])));
    const [right, down] = [
      (point[0] - x[i]) / (x[i + 1] - x[i]),
      (point[1] - z[j]) / (z[j + 1] - z[j]),
    ]
      .map((share) => Math.max(1e-9, Math.min(1 - 1e-9, share)));
    let sum = 0, weights = 0;
    for (let corner = 0; corner < 4; corner++) {
      const a = corner & 1, b = corner >> 1, value = valueAt(i + a, j + b);
      if (Number.isNaN(value)) continue;
      const weight = (a ? right : 1 - right) * (b ? down : 1 - down);
      sum += weight * value;
      weights += weight;
    }
    return weights && sum / weights;
  }
}
