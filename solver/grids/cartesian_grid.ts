import { intervalOf } from "../../numerics/polynomials/piecewise_linear.ts";
import { HarmonicCell, NEIGHBOURS } from "../cells/harmonic_cell.ts";
import type { Barge } from "../geometry/barge.ts";
import type { Bed } from "../geometry/bed.ts";
import { type Box, type Point } from "../geometry/polyline.ts";
import type { NearField } from "../near_fields/near_field.ts";
import type { RingGrid } from "./ring_grid.ts";

/** A node this close to a solid, in cells, is on it, and so in the water. */
const ON_BOUNDARY: number = 1e-7;

/** Distances that differ by less than this many cells are equal. */
export const TIE: number = 1e-7;

/** Where a grid lies and what it holds. */
export interface GridShape {
  bed: Bed;
  /** x of the columns. They are evenly spaced between one wall or edge and the next. */
  x: number[];
  /** z of row 0. */
  z0: number;
  /** Between rows. */
  spacing: number;
  /** The last row of a grid that stays under water; Infinity for one with a free surface. */
  topRow: number;
  /** The edges that take their values from the parent grid. */
  open: { left: boolean; right: boolean; bottom: boolean };
  parent?: CartesianGrid;
  /** Each has a column on both of its walls. */
  barges: Barge[];
  rings: RingGrid[];
}

/** What a fringe node can take its value from. */
export type Donor = CartesianGrid | RingGrid | NearField;

/** A whole cell: its columns and rows, of which one may be a mirror image of its opposite. */
export interface Block {
  cell: HarmonicCell;
  columns: [number, number, number];
  rows: [number, number, number];
}

/** A fixed grid of square, or very nearly square, cells: the background, or a patch round bodies. */
export class CartesianGrid {
  readonly shape: GridShape;
  /** Nodes strictly inside these boxes of columns and rows are left to a finer grid. */
  readonly holes: (Box & { child: CartesianGrid })[] = [];
  /** Each takes the nodes inside its own hole. From left to right. */
  readonly nearFields: NearField[] = [];
  /** By column: the lowest and the highest row that is not in a solid. */
  readonly firstWaterRow: Int32Array;
  readonly lastWaterRow: number[];
  /** By column: the bed's extremes, in rows, from the column before to the one after. */
  readonly #bedRanges: { bottom: number; top: number }[];
  readonly #cells: Map<string, HarmonicCell> = new Map();

  constructor(shape: GridShape) {
    const { bed, x, spacing } = this.shape = shape;
    this.firstWaterRow = Int32Array.from(x, (at) => Math.max(0, this.rowAbove(bed.level(at))));
    this.lastWaterRow = x.map((at) => {
      const barge = shape.barges.find(({ left, right }) => at > left && at < right);
      return barge ? Math.floor(this.rowOf(barge.underside(at)) + ON_BOUNDARY) : shape.topRow;
    });
    this.#bedRanges = x.map((at, i) => {
      const { bottom, top } = bed.range(x[i - 1] ?? at - spacing, x[i + 1] ?? at + spacing);
      return { bottom: this.rowOf(bottom), top: this.rowOf(top) };
    });
  }

  get lastColumn(): number {
    return this.shape.x.length - 1;
  }

  z(row: number): number {
    return this.shape.z0 + row * this.shape.spacing;
  }

  /** The fractional row at a height. */
  rowOf(z: number): number {
    return (z - this.shape.z0) / this.shape.spacing;
  }

  /** The first row at or above a height. */
  rowAbove(z: number): number {
    return Math.ceil(this.rowOf(z) - ON_BOUNDARY);
  }

  /** Whether a row lies at a height. */
  isAt(row: number, z: number): boolean {
    return Math.abs(this.rowOf(z) - row) <= ON_BOUNDARY;
  }

  /** A tie goes toward the middle of the tank, so that neither round-off nor a mirror changes it. */
  nearestColumn(at: number): number {
    const { x, bed, spacing } = this.shape, i = intervalOf(x, at);
    const bias = TIE * spacing * (at < bed.length / 2 + TIE * spacing ? 1 : -1);
    return at + bias < (x[i] + x[i + 1]) / 2 ? i : i + 1;
  }

  /** A tie goes down. */
  nearestRow(z: number): number {
    return Math.round(this.rowOf(z) - TIE);
  }

  point(i: number, j: number): Point {
    return [this.shape.x[i], this.z(j)];
  }

  isWater(i: number, j: number): boolean {
    return j >= this.firstWaterRow[i] && j <= this.lastWaterRow[i];
  }

  /** The grid that a node is left to, if any. */
  cutBy(i: number, j: number): Donor | undefined {
    for (const { left, right, bottom, top, child } of this.holes) {
      if (i > left && i < right && j > bottom && j < top) return child;
    }
    for (const field of this.nearFields) {
      if (i > field.hole.left && i < field.hole.right && j > field.hole.bottom) return field;
    }
    return this.shape.rings.find(({ outline }) => outline.encloses(this.point(i, j)));
  }

  /** The grid that a node of this one takes its value from, if it is on a fringe. */
  donorOf(i: number, j: number): Donor | undefined {
    const { open, topRow, parent, rings } = this.shape;
    const onSide = (i === 0 && open.left) || (i === this.lastColumn && open.right);
    if (onSide || (j === 0 && open.bottom) || j === topRow) return parent;
    if (this.holes.length + this.nearFields.length + rings.length === 0) return undefined;
    for (const [di, dj] of NEIGHBOURS) {
      const cutter = this.cutBy(i + di, j + dj);
      if (cutter) return cutter;
    }
  }

  /** The lowest row of a column whose cell is clear of the bed. */
  firstClearRow(i: number): number {
    return Math.max(1, Math.ceil(this.#bedRanges[i].top - ON_BOUNDARY) + 1);
  }

  /** The cell round a node, with straight solids on grid lines as mirrors; undefined if it is cut. */
  block(i: number, j: number): Block | undefined {
    const { x, barges } = this.shape;
    let left = i === 0 ? 1 : i - 1, right = i === this.lastColumn ? i - 1 : i + 1;
    let below = j - 1, above = j + 1;
    if (j < this.firstClearRow(i)) {
      const { bottom, top } = this.#bedRanges[i];
      if (Math.abs(bottom - j) + Math.abs(top - j) > ON_BOUNDARY) return undefined;
      below = above;
    }
    for (const barge of barges) {
      const besideWall = j > this.rowAbove(barge.foot);
      if (besideWall && x[i] === barge.left) right = left;
      if (besideWall && x[i] === barge.right) left = right;
      const underFlat = x[left] >= barge.left + barge.cornerRadius &&
        x[right] <= barge.right - barge.cornerRadius;
      if (underFlat && left < right && this.isAt(j, -barge.draft)) above = below;
    }
    const columns: Block["columns"] = [left, i, right];
    if (columns.some((column) => above > this.lastWaterRow[column])) return undefined;
    const cell = this.cell(Math.abs(x[i] - x[left]), Math.abs(x[right] - x[i]));
    return { cell, columns, rows: [below, j, above] };
  }

  /** The cell whose columns are these distances to the left and right of its centre. */
  cell(toLeft: number, toRight: number): HarmonicCell {
    const [left, right] = [toLeft, toRight].map((d) =>
      Math.round(1e9 * d / this.shape.spacing) / 1e9
    );
    const key = `${left} ${right}`;
    if (!this.#cells.has(key)) {
      const neighbours = NEIGHBOURS.map(([i, j]): Point => [i * (i < 0 ? left : right), j]);
      this.#cells.set(key, new HarmonicCell(neighbours));
    }
    return this.#cells.get(key)!;
  }
}
