import type { BreakdownCause } from "../errors.ts";
import type { Point } from "../geometry/polyline.ts";
import type { CartesianGrid } from "../grids/cartesian_grid.ts";
import type { GridSampler } from "../grids/grid_sampler.ts";
import type { Stencil } from "../linear/sparse_rows.ts";
import type { RaisedBoundary, Truncation } from "./raised_boundary.ts";
import type { Pole } from "./transparent_boundary.ts";

/** The top wet row of a column that has no marker. */
const NO_SURFACE: number = 2 ** 30;

/** The rows between which the top wet node of every column must stay. */
export interface Band {
  floor: number;
  ceiling: number;
}

/** What a grid's numbering is made from. */
export interface Numbering {
  sampler: GridSampler;
  firstNode: number;
  band: Band;
  /** The lowest row kept; `poles` stand for the rows under it. */
  lowRow: number;
  poles: Pole[];
  /** A higher boundary, for the columns that need not be deep. */
  raised?: RaisedBoundary & { isDeep: boolean[] };
}

/** The nodes of a Cartesian grid for one band, numbered up each column, the poles first. */
export class NumberedGrid {
  readonly grid: CartesianGrid;
  readonly sampler: GridSampler;
  readonly band: Band;
  readonly poles: Pole[];
  readonly lowRow: number;
  readonly raised: Numbering["raised"];
  /** Of a column's first node: the raised poles lie under the deep ones. */
  readonly firstRow: number;
  readonly highRow: number;
  /** Nodes per column. */
  readonly stride: number;
  /** One past its last node. */
  readonly endNode: number;
  /** By column: the top wet row now, the lowest it may be, and what stops it going lower. */
  readonly tops: Int32Array;
  readonly lowestTops: Int32Array;
  readonly limits: BreakdownCause[];
  readonly #origin: number;

  constructor(grid: CartesianGrid, { sampler, firstNode, band, lowRow, poles, raised }: Numbering) {
    const { x, topRow } = grid.shape;
    this.grid = grid;
    this.sampler = sampler;
    this.band = band;
    this.poles = poles;
    // Rounded results are doubles to the engine, and would be boxed wherever they are passed.
    this.lowRow = lowRow | 0;
    this.highRow = Math.min(topRow, band.ceiling + 1) | 0;
    this.raised = raised;
    this.firstRow = this.lowRow - poles.length - (raised?.poles.length ?? 0);
    this.stride = this.highRow - this.firstRow + 1;
    this.#origin = firstNode - this.firstRow;
    this.endNode = firstNode + x.length * this.stride;
    this.tops = new Int32Array(x.length).fill(NO_SURFACE);
    this.lowestTops = Int32Array.from(x, (_, i) => grid.firstClearRow(i));
    this.limits = x.map(() => "dry-bed");
  }

  /** Rows just under `lowRow` are the poles. */
  node(i: number, j: number): number {
    return this.#origin + i * this.stride + j;
  }

  /** Where a column's rows end, and the row of its first pole; the others follow downward. */
  truncationAt(i: number): Truncation & { poleRow: number } {
    const { lowRow, poles, raised } = this;
    if (!raised || raised.isDeep[i]) return { lowRow, poles, poleRow: lowRow - 1 };
    return { lowRow: raised.lowRow, poles: raised.poles, poleRow: lowRow - poles.length - 1 };
  }

  stencil(nodes: Point[], weights: number[]): Stencil {
    return { nodes: nodes.map(([i, j]) => this.node(i, j)), weights };
  }

  /** Requires a column's top wet row to stay at `row` or above. */
  keepWet([i, row]: Point, cause: BreakdownCause): void {
    if (row <= this.lowestTops[i]) return;
    this.lowestTops[i] = row;
    this.limits[i] = cause;
  }
}
