/**
 * The immersed free surface (paper, section 3.4.2). The marker of column i lies ζ cells above its
 * top wet node J. The first ghost node, J + 1, takes the equation "the cell round (i, J) gives φ̃ at
 * the marker". A column beside a higher one needs more ghosts. The paper closes the second by the
 * same marker in the neighbour's cell, whose pivot vanishes as the marker meets a node. The own-cell
 * closure instead extends the marker's own cell up to that ghost. Down a slope near 45° each such
 * ghost rests on the next one's, and errors grow from column to column. There a ghost continues the
 * nodes of its own column.
 */
import type { HarmonicCell } from "../cells/harmonic_cell.ts";
import type { Point } from "../geometry/polyline.ts";
import type { Stencil } from "../linear/sparse_rows.ts";
import type { NearRows } from "./near_rows.ts";
import type { Segment } from "../surface/segments.ts";
import type { Mesh } from "./mesh.ts";
import type { NumberedGrid } from "./numbered_grid.ts";
import { OpenEnd } from "./open_end.ts";

/** How the upper of two ghost nodes is closed. */
export type GhostClosure = "neighbour-cell" | "own-cell";

/** A marker's place, the ghost nodes whose rows impose it, and the stencil of ∂/∂z there. */
export interface MarkerRow {
  marker: number;
  point: Point;
  ghosts: number[];
  slope: Stencil;
}

/** The most ghost nodes in a column; neighbouring markers differ by fewer cells than this. */
export const MOST_GHOSTS: number = 5;
/** This near a node, in cells, the paper's closure is singular to round-off and is not used. */
const NODE_CLEARANCE: number = 1e-6;

/** Past each slope, a ghost continues these many nodes. Fewer are less accurate, and more stable. */
const STEEP: { slope: number; nodes: number } = { slope: 0.7, nodes: 5 };
const STEEPER: typeof STEEP = { slope: 0.95, nodes: 3 };

/** The rows that tie one segment of the surface to its grid. */
export class ImmersedSegment {
  readonly segment: Segment;
  readonly numbered: NumberedGrid;
  readonly #mesh: Mesh;
  readonly #cell: HarmonicCell;
  readonly #ownCell: boolean;
  readonly #slots: number;
  readonly #ends: OpenEnd[] = [];
  /** The markers between the open ends, counted along the segment. */
  readonly #from: number;
  readonly #to: number;
  /** By marker: ζ, the top wet row and top ghost row last written, and whether φ̃ is imposed twice. */
  readonly #heights: Float64Array;
  readonly #writtenTops: Int32Array;
  readonly #writtenGhosts: Int32Array;
  readonly #imposedTwice: Uint8Array;

  constructor(
    segment: Segment,
    { mesh, closure, near }: { mesh: Mesh; closure: GhostClosure; near: NearRows[] },
  ) {
    const { grid, count, spacing, beyond } = this.segment = segment;
    const { highRow } = this.numbered = mesh.grids.get(grid)!;
    this.#mesh = mesh;
    this.#cell = grid.cell(spacing, spacing);
    this.#ownCell = closure === "own-cell";
    this.#slots = mesh.rows.reserve(9 * MOST_GHOSTS * count);
    this.#from = beyond.left ? 1 : 0;
    this.#to = beyond.right ? count - 1 : count;
    if (beyond.left) this.#ends.push(new OpenEnd(segment, { mesh, near, side: "left" }));
    if (beyond.right) this.#ends.push(new OpenEnd(segment, { mesh, near, side: "right" }));
    this.#heights = new Float64Array(count);
    this.#writtenTops = new Int32Array(count).fill(highRow);
    this.#writtenGhosts = new Int32Array(count).fill(highRow);
    this.#imposedTwice = new Uint8Array(count);
  }

  /** Finds each column's top wet row. False if the surface does not fit the grid as numbered. */
  locate(eta: Float64Array): boolean {
    const { offset, count, firstColumn, grid: { shape: { z0, spacing } } } = this.segment;
    const { tops, lowestTops, band: { floor, ceiling } } = this.numbered;
    const heights = this.#heights;
    for (let k = 0, i = firstColumn; k < count; k++, i++) {
      const row = (eta[offset + k] - z0) / spacing;
      if (!(row >= floor && row < ceiling + 1 && row >= lowestTops[i])) return false;
      const top = tops[i] = row | 0;
      heights[k] = row - top;
      if (k > 0 && Math.abs(top - tops[i - 1]) >= MOST_GHOSTS) return false;
    }
    return true;
  }

  /** Writes the rows of the band, once every segment is located. */
  writeRows(eta: Float64Array): void {
    const { offset, count, firstColumn, spacing } = this.segment, numbered = this.numbered;
    const { tops, stride } = numbered;
    const { starts, lengths, columns, values } = this.#mesh.rows, { axis } = this.#cell;
    for (let k = this.#from, i = firstColumn + k; k < this.#to; k++, i++) {
      const left = k === 0 ? 1 : -1, right = k === count - 1 ? -1 : 1;
      const top = tops[i], ghosts = Math.max(top, tops[i + left], tops[i + right]) + 1;
      const foot = numbered.node(i, 0);
      for (let j = this.#writtenTops[k] + 1; j <= top; j++) this.#mesh.submerge(foot + j);
      for (let j = this.#writtenGhosts[k]; j > ghosts; j--) lengths[foot + j] = 0;
      this.#writtenTops[k] = top;
      this.#writtenGhosts[k] = ghosts;
      this.#imposedTwice[k] = 0;
      for (let level = 1; top + level <= ghosts; level++) {
        const ghost = foot + top + level, slot = this.#slots + 9 * ((level - 1) * count + k);
        starts[ghost] = slot;
        lengths[ghost] = level === 1 ? 8 : 9;
        if (level === 2 && !this.#ownCell && this.#imposeInNeighbour(k, slot)) continue;
        const slope = level > 1 && this.#ownCell
          ? Math.abs(eta[offset + k + right] - eta[offset + k + left]) / (2 * spacing)
          : 0;
        if (slope > STEEP.slope) {
          const { nodes } = slope > STEEPER.slope ? STEEPER : STEEP;
          const inBand = top + level - numbered.band.floor + 1;
          this.#continueColumn(ghost, { slot, count: Math.min(nodes, inBand) });
          continue;
        }
        this.#nameCell(slot, foot + top, left * stride, right * stride);
        const z = level === 1 ? this.#heights[k] : level;
        for (let n = 0, a = 0; n < 8; n++, a += 5) {
          values[slot + n] = axis[a] +
            z * (axis[a + 1] + z * (axis[a + 2] + z * (axis[a + 3] + z * axis[a + 4])));
        }
        columns[slot + 8] = ghost;
        values[slot + 8] = -1;
      }
    }
    for (let n = 0; n < this.#ends.length; n++) this.#ends[n].writeRows(eta);
  }

  /** Puts the markers' `values` into a right-hand side that is otherwise zero. */
  impose(values: Float64Array, rightSide: Float64Array): void {
    const { offset, firstColumn } = this.segment, numbered = this.numbered;
    for (let k = this.#from, i = firstColumn + k; k < this.#to; k++, i++) {
      const ghost = numbered.node(i, numbered.tops[i] + 1);
      rightSide[ghost] = values[offset + k];
      if (this.#imposedTwice[k]) rightSide[ghost + 1] = values[offset + k];
    }
    for (let n = 0; n < this.#ends.length; n++) this.#ends[n].impose(values, rightSide);
  }

  /** ∂/∂z of a solved field at each marker. An open end, which follows another grid, copies its neighbour. */
  verticalDerivative(field: Float64Array, result: Float64Array): void {
    const { offset, count, firstColumn, grid } = this.segment, numbered = this.numbered;
    const { starts, columns } = this.#mesh.rows, { axis } = this.#cell;
    const perCell = 1 / grid.shape.spacing;
    for (let k = this.#from, i = firstColumn + k; k < this.#to; k++, i++) {
      const slot = starts[numbered.node(i, numbered.tops[i] + 1)], z = this.#heights[k];
      const z2 = 2 * z, z3 = 3 * z * z, z4 = 4 * z * z * z;
      let sum = 0;
      for (let n = 0, a = 0; n < 8; n++, a += 5) {
        const weight = axis[a + 1] + z2 * axis[a + 2] + z3 * axis[a + 3] + z4 * axis[a + 4];
        sum += weight * field[columns[slot + n]];
      }
      result[offset + k] = sum * perCell;
    }
    result[offset] = result[offset + this.#from];
    result[offset + count - 1] = result[offset + this.#to - 1];
  }

  /** Those of all its markers but the open ends. */
  *markerRows(): Generator<MarkerRow> {
    for (let k = this.#from; k < this.#to; k++) yield this.markerRow(k);
  }

  /** That of the marker `k` places along the segment. */
  markerRow(k: number): MarkerRow {
    const { offset, firstColumn, grid } = this.segment, i = firstColumn + k;
    const top = this.numbered.tops[i],
      ghost = this.numbered.node(i, top + 1),
      height = this.#heights[k];
    return {
      marker: offset + k,
      point: grid.point(i, top + height),
      ghosts: this.#imposedTwice[k] ? [ghost, ghost + 1] : [ghost],
      slope: {
        nodes: this.#mesh.rows.row(ghost).nodes,
        weights: this.#cell.derivative([0, height], [0, 1 / grid.shape.spacing]),
      },
    };
  }

  /** Names the eight neighbours of `centre`, whose side columns are these many nodes away. */
  #nameCell(slot: number, centre: number, left: number, right: number): void {
    const { columns } = this.#mesh.rows;
    columns[slot] = centre + left - 1;
    columns[slot + 1] = centre - 1;
    columns[slot + 2] = centre + right - 1;
    columns[slot + 3] = centre + left;
    columns[slot + 4] = centre + right;
    columns[slot + 5] = centre + left + 1;
    columns[slot + 6] = centre + 1;
    columns[slot + 7] = centre + right + 1;
  }

  /** A ghost lies on the polynomial through the `count` nodes under it. */
  #continueColumn(ghost: number, { slot, count }: { slot: number; count: number }): void {
    const { lengths, columns, values } = this.#mesh.rows;
    for (let n = 0, weight = -1; n <= count; weight *= (n - count) / ++n) {
      columns[slot + n] = ghost - n;
      values[slot + n] = weight;
    }
    lengths[ghost] = count + 1;
  }

  /** The paper's closure of a second ghost. False where it cannot be used. */
  #imposeInNeighbour(k: number, slot: number): boolean {
    const { count, firstColumn } = this.segment,
      numbered = this.numbered,
      { tops, stride } = numbered;
    const i = firstColumn + k, height = this.#heights[k];
    const side = k === 0 || (k < count - 1 && tops[i + 1] > tops[i - 1]) ? 1 : -1, other = k + side;
    if (Math.min(height, 1 - height) < NODE_CLEARANCE || other < this.#from || other >= this.#to) {
      return false;
    }
    const { lengths, values } = this.#mesh.rows, centre = numbered.node(i + side, tops[i] + 1);
    this.#nameCell(
      slot,
      centre,
      other === 0 ? stride : -stride,
      other === count - 1 ? -stride : stride,
    );
    const weights = this.#cell.weigh(-side, height - 1);
    for (let n = 0; n < 8; n++) values[slot + n] = weights[n];
    lengths[numbered.node(i, tops[i] + 2)] = 8;
    this.#imposedTwice[k] = 1;
    return true;
  }
}
