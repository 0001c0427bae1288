import type { Point } from "../geometry/polyline.ts";
import type { CartesianGrid } from "../grids/cartesian_grid.ts";
import type { RingGrid } from "../grids/ring_grid.ts";
import type { Arena } from "../linear/arena.ts";
import type { RowIndex } from "../linear/envelope.ts";
import { SparseRows, type Stencil } from "../linear/sparse_rows.ts";
import type { NearField } from "../near_fields/near_field.ts";
import { NumberedGrid, type Numbering } from "./numbered_grid.ts";

/** The nodes of a ring, numbered along each ray. */
export class NumberedRing {
  readonly ring: RingGrid;
  readonly host: NumberedGrid;
  readonly endNode: number;
  readonly #firstNode: number;

  constructor(ring: RingGrid, { host, firstNode }: { host: NumberedGrid; firstNode: number }) {
    this.ring = ring;
    this.host = host;
    this.#firstNode = firstNode;
    this.endNode = firstNode + ring.feet.length * ring.heights.length;
  }

  node(ray: number, layer: number): number {
    return this.#firstNode + ray * this.ring.heights.length + layer;
  }

  stencil(nodes: Point[], weights: number[]): Stencil {
    return { nodes: nodes.map(([ray, layer]) => this.node(ray, layer)), weights };
  }
}

/** The unknowns of all grids in one numbering, and their rows. */
export class Mesh {
  readonly grids: Map<CartesianGrid, NumberedGrid> = new Map();
  readonly rings: Map<RingGrid, NumberedRing> = new Map();
  /**
   * The nodes of each: φ round its boundary, and the flux where φ is given. From `endNode` on, a
   * field holds the given flux through its solids, which has no rows.
   */
  readonly nearFields: Map<NearField, { firstNode: number; endNode: number }> = new Map();
  readonly nodeCount: number = 0;
  readonly rows: SparseRows;
  /** Each node's row while it is well under water. */
  readonly wet: RowIndex;
  /** Nodes whose rows may come to name any grid's nodes, and so are never condensed. */
  readonly interfaceNodes: Set<number> = new Set();

  constructor(numberings: Map<CartesianGrid, Omit<Numbering, "firstNode">>, arena: Arena) {
    for (const [grid, numbering] of numberings) {
      const host = new NumberedGrid(grid, { ...numbering, firstNode: this.nodeCount });
      this.grids.set(grid, host);
      this.nodeCount = host.endNode;
      for (const ring of grid.shape.rings) {
        const numbered = new NumberedRing(ring, { host, firstNode: this.nodeCount });
        this.rings.set(ring, numbered);
        this.nodeCount = numbered.endNode;
      }
      for (const field of grid.nearFields) {
        const { solid, open, surface, inner } = field.nodeCounts(), firstNode = this.nodeCount;
        this.nodeCount += solid + 2 * (open + surface) + inner;
        this.nearFields.set(field, { firstNode, endNode: this.nodeCount });
        this.nodeCount += solid;
      }
    }
    this.rows = new SparseRows(arena, this.nodeCount);
    this.wet = { starts: new Int32Array(this.nodeCount), lengths: new Int32Array(this.nodeCount) };
  }

  /** Keeps the rows as they now are, as those of the wet nodes. */
  rememberWetRows(): void {
    this.wet.starts.set(this.rows.starts);
    this.wet.lengths.set(this.rows.lengths);
  }

  /** Gives a node its wet row back. */
  submerge(node: number): void {
    this.rows.starts[node] = this.wet.starts[node];
    this.rows.lengths[node] = this.wet.lengths[node];
  }
}
