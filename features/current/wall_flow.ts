/**
 * A uniform flow U through an end wall. The rows beside the wall mirror φ in it, and so hold for
 * φ − U (x − x_wall). A row R therefore gains the right-hand side R[U (x − x_wall)].
 */
import { LayoutError } from "../../solver/errors.ts";
import type { ImmersedSegment } from "../../solver/laplace/immersed_segment.ts";
import type { Mesh } from "../../solver/laplace/mesh.ts";
import type { Stencil } from "../../solver/linear/sparse_rows.ts";

/** φ_x on the grids at the two walls, m/s. */
export type WallSpeeds = Record<"left" | "right", number>;

/** The columns whose rows may reach past a wall. A patch or a near field keeps off them, or reaches the wall. */
const WALL_COLUMNS: number = 3;

/** The flow through one wall, for one numbering of the nodes. */
export class WallFlow {
  readonly #mesh: Mesh;
  readonly #surface: ImmersedSegment;
  readonly #column: number;
  readonly #inward: number;
  /** U δx */
  readonly #perColumn: number;

  /** `segments` are those of the whole tank, from left to right. */
  constructor(
    mesh: Mesh,
    { segments, side, speed }: {
      segments: ImmersedSegment[];
      side: keyof WallSpeeds;
      speed: number;
    },
  ) {
    const [{ holes, nearFields }] = mesh.grids.keys();
    if (
      [...holes, ...nearFields.map(({ hole }) => hole)].some((hole) => !Number.isFinite(hole[side]))
    ) {
      throw new LayoutError(
        `The grid round a body or a step reaches the ${side} wall, through which waves.current ` +
          "must pass. Move it further from that wall.",
      );
    }
    this.#mesh = mesh;
    this.#surface = segments.at(side === "left" ? 0 : -1)!;
    const { grid } = this.#surface.segment;
    this.#column = side === "left" ? 0 : grid.lastColumn;
    this.#inward = side === "left" ? 1 : -1;
    this.#perColumn = speed * grid.shape.spacing;
  }

  /** Adds to the right-hand side, and to what w lacks by marker. */
  impose(rightSide: Float64Array, lacking: Map<number, number>): void {
    const { numbered, segment } = this.#surface,
      { starts, lengths, columns, values } = this.#mesh.rows;
    for (let n = 0, i = this.#column; n < WALL_COLUMNS; n++, i += this.#inward) {
      for (
        let node = numbered.node(i, numbered.firstRow), k = 0;
        k < numbered.stride;
        k++, node++
      ) {
        for (let e = starts[node], end = e + lengths[node]; e < end; e++) {
          rightSide[node] += values[e] * this.#potential(columns[e]);
        }
      }
      const { marker, ghosts, slope } = this.#surface.markerRow(i - segment.firstColumn);
      for (const ghost of ghosts) rightSide[ghost] -= this.#potential(ghost);
      lacking.set(marker, -this.#apply(slope));
    }
  }

  #apply({ nodes, weights }: Stencil): number {
    return nodes.reduce((sum, node, k) => sum + weights[k] * this.#potential(node), 0);
  }

  /** U (x − x_wall) at a node of the background. */
  #potential(node: number): number {
    const { numbered } = this.#surface, first = numbered.node(this.#column, numbered.firstRow);
    return this.#perColumn * Math.floor((node - first) / numbered.stride);
  }
}
