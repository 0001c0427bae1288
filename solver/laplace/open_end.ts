import type { NearRows } from "./near_rows.ts";
import type { Segment } from "../surface/segments.ts";
import type { Mesh } from "./mesh.ts";
import { MovingFringe } from "./moving_fringe.ts";
import type { NumberedGrid } from "./numbered_grid.ts";

/** With the marker, these many nodes below it give a polynomial of the cell's own order. */
const SUPPORT: number = 4;

/**
 * The column where a grid's surface hands over to another's. Nodes under water interpolate the
 * other grid. Those above are out of its reach, and follow the polynomial in z through the marker
 * and the nodes below, leaving out a node within half a cell of the marker.
 */
export class OpenEnd {
  readonly #mesh: Mesh;
  readonly #numbered: NumberedGrid;
  readonly #column: number;
  readonly #inner: number;
  readonly #marker: number;
  /** The lowest row that ever changes. The arrays below count from it. */
  readonly #lowest: number;
  readonly #fringes: (Pick<MovingFringe, "write"> | undefined)[] = [];
  readonly #markerWeights: Float64Array;
  readonly #slots: number;

  constructor(
    segment: Segment,
    { mesh, side, near }: { mesh: Mesh; side: "left" | "right"; near: NearRows[] },
  ) {
    const { grid, firstColumn, offset, count } = segment, k = side === "left" ? 0 : count - 1;
    const numbered = this.#numbered = mesh.grids.get(grid)!, i = this.#column = firstColumn + k;
    const donor = mesh.grids.get(segment.beyond[side]!)!, { rows, wet } = mesh;
    const beside = near.find(({ field: { hole } }) => i === hole.left || i === hole.right);
    this.#mesh = mesh;
    this.#inner = side === "left" ? i + 1 : i - 1;
    this.#marker = offset + k;
    let lowest = Math.max(numbered.band.floor, grid.firstWaterRow[i]);
    while (lowest > grid.firstWaterRow[i] && wet.lengths[numbered.node(i, lowest - 1)] === 0) {
      lowest--;
    }
    this.#lowest = lowest | 0;
    for (let j = lowest; j <= numbered.highRow; j++) {
      const node = numbered.node(i, j), point = grid.point(i, j);
      mesh.interfaceNodes.add(node);
      this.#fringes.push(
        wet.lengths[node]
          ? undefined
          : beside?.fringe(node, point) ?? new MovingFringe(node, { point, donor, rows }),
      );
    }
    this.#markerWeights = new Float64Array(this.#fringes.length);
    this.#slots = rows.reserve((SUPPORT + 1) * this.#fringes.length);
  }

  writeRows(eta: Float64Array): void {
    const numbered = this.#numbered, { grid, tops } = numbered, i = this.#column;
    const { starts, lengths, columns, values } = this.#mesh.rows;
    const marker = (eta[this.#marker] - grid.shape.z0) / grid.shape.spacing,
      last = (marker - 0.5) | 0;
    const first = Math.max(last - SUPPORT + 1, numbered.lowRow, grid.firstWaterRow[i]) | 0;
    const ghosts = Math.max(tops[i], tops[this.#inner]) + 1;
    for (let k = 0, j = this.#lowest; k < this.#fringes.length; k++, j++) {
      const node = numbered.node(i, j), fringe = this.#fringes[k];
      this.#markerWeights[k] = 0;
      if (j > ghosts) lengths[node] = 0;
      else if (j <= last) fringe ? fringe.write() : this.#mesh.submerge(node);
      else {
        let slot = starts[node] = this.#slots + (SUPPORT + 1) * k, markerWeight = 1;
        for (let row = first; row <= last; row++, slot++) {
          let weight = (j - marker) / (row - marker);
          for (let other = first; other <= last; other++) {
            if (other !== row) weight *= (j - other) / (row - other);
          }
          columns[slot] = numbered.node(i, row);
          values[slot] = -weight;
          markerWeight -= weight;
        }
        columns[slot] = node;
        values[slot] = 1;
        lengths[node] = last - first + 2;
        this.#markerWeights[k] = markerWeight;
      }
    }
  }

  impose(values: Float64Array, rightSide: Float64Array): void {
    const lowestNode = this.#numbered.node(this.#column, this.#lowest),
      weights = this.#markerWeights;
    for (let k = 0; k < weights.length; k++) {
      rightSide[lowestNode + k] = weights[k] * values[this.#marker];
    }
  }
}
