/**
 * The equation of each node while it is under water. A node in open water is the centre of its cell
 * (paper, section 3.2). Straight solids on grid lines are mirror planes, which the paper treats by
 * one-sided derivatives. Fringe nodes interpolate the other grid, in the same system (section 5.2).
 */
import { cornerFlux } from "../cells/zero_flux_corner.ts";
import type { BreakdownCause } from "../errors.ts";
import type { Point } from "../geometry/polyline.ts";
import { type Donor, TIE } from "../grids/cartesian_grid.ts";
import { blockNodes, type Corner, cornersOf, fromCorner } from "../grids/grid_sampler.ts";
import { RingGrid } from "../grids/ring_grid.ts";
import type { Stencil } from "../linear/sparse_rows.ts";
import { NearField } from "../near_fields/near_field.ts";
import { writeDeepWater } from "./deep_water.ts";
import type { Mesh, NumberedRing } from "./mesh.ts";
import type { NumberedGrid } from "./numbered_grid.ts";

/** At a sharp corner: the paper's zero flux, or the corner's own singular solutions. */
export type CornerRule = "zero-flux" | "singular";

/** Nodes within this many cells of a sharp corner use its singular solutions. */
const SINGULAR_RADIUS: number = 3.1;
/** Columns beside a barge whose nodes the loads on its corner are fitted to. */
const CORNER_COLUMNS: number = 2;

/** Requires nodes to stay in the system: wet, or the first ghost of their column. */
function keepActive(
  numbered: NumberedGrid,
  { nodes, cause }: { nodes: Point[]; cause: BreakdownCause },
): void {
  for (const [i, j] of nodes) numbered.keepWet([i, j - 1], cause);
}

/** Whether the cell that would give the value at a point can ever be dry. */
export function mayDry({ grid, band }: NumberedGrid, [x, z]: Point): boolean {
  const i = grid.nearestColumn(x), j = grid.nearestRow(z);
  return j > band.floor && j >= grid.firstClearRow(i) && grid.lastWaterRow[i] === Infinity;
}

/** The value at a point that stays under water. */
function fixedValue(donor: NumberedGrid, point: Point): Stencil {
  const { nodes, value } = donor.sampler.at(point);
  keepActive(donor, { nodes, cause: "body-exposed" });
  return donor.stencil(nodes, value);
}

function writeFringe(
  mesh: Mesh,
  { own, at: [i, j], from }: { own: NumberedGrid; at: Point; from: Donor },
): void {
  const { grid } = own, point = grid.point(i, j), node = own.node(i, j);
  // A near field writes the rows of its fringe with the surface: see near_rows.ts.
  if (from instanceof NearField) return;
  if (from instanceof RingGrid) {
    const { nodes, value } = from.at(point);
    mesh.rows.equate(node, mesh.rings.get(from)!.stencil(nodes, value));
  } else {
    const donor = mesh.grids.get(from)!;
    const bothSurfaced = Math.min(grid.shape.topRow, from.shape.topRow) === Infinity;
    const isEndColumn = bothSurfaced && grid.lastWaterRow[i] === Infinity &&
      !grid.cutBy(i, own.highRow) && grid.donorOf(i, own.highRow) === from;
    // The rest of an end column is written with the surface: see open_end.ts.
    if (!isEndColumn || !mayDry(donor, point)) mesh.rows.equate(node, fixedValue(donor, point));
    if (bothSurfaced) return;
  }
  if (from !== grid.shape.parent) own.keepWet([i, j + 1], "body-exposed");
}

/** The rows of the nodes at the barges' sharp corners, by node. */
function cornerRows(own: NumberedGrid, rule: CornerRule): Map<number, Stencil> {
  const { grid } = own, { barges, spacing } = grid.shape, rows = new Map<number, Stencil>();
  const sharp = barges.filter(({ cornerRadius }) => cornerRadius === 0);
  const corners = sharp.flatMap((barge): Corner[] => cornersOf(grid, barge));
  for (const corner of corners) {
    const { column, inward } = corner,
      row = grid.rowAbove(corner.z),
      reach = Math.ceil(SINGULAR_RADIUS);
    if (rule === "zero-flux" && grid.isAt(row, corner.z)) {
      const { offsets, weights } = cornerFlux(grid.cell(spacing, spacing));
      const nodes = offsets.map(([i, j]): Point => [column + inward * i, row + j]);
      rows.set(own.node(column, row), own.stencil(nodes, weights));
      continue;
    }
    for (let i = column - reach; i <= column + reach; i++) {
      for (let j = row - reach; j <= Math.min(row + reach, own.highRow - 1); j++) {
        // Under a thin wall a node takes the nearer corner, and midway between them neither.
        const distance = (to: Corner): number => Math.hypot(...fromCorner(grid, to)([i, j]));
        const others = corners.filter((other) => other !== corner).map(distance);
        const limit = Math.min(SINGULAR_RADIUS, ...others) - TIE;
        if (!grid.isWater(i, j) || distance(corner) > limit) continue;
        const { nodes, value } = own.sampler.cornerNode([i, j], corner);
        rows.set(own.node(i, j), own.stencil([[i, j], ...nodes], [1, ...value.map((w) => -w)]));
      }
    }
  }
  return rows;
}

function writeGrid(mesh: Mesh, { own, rule }: { own: NumberedGrid; rule: CornerRule }): void {
  const { grid } = own, atCorners = cornerRows(own, rule);
  for (const barge of grid.shape.barges) {
    for (const { column, inward } of cornersOf(grid, barge)) {
      for (let k = 0; k <= CORNER_COLUMNS; k++) {
        own.keepWet([column - inward * k, grid.rowAbove(barge.foot) + 1], "dry-corner");
      }
    }
  }
  for (let i = 0; i <= grid.lastColumn; i++) {
    const lowest = Math.max(grid.firstWaterRow[i], writeDeepWater(mesh, { own, i }));
    for (let j = lowest; j <= Math.min(grid.lastWaterRow[i], own.highRow); j++) {
      if (grid.cutBy(i, j)) continue;
      const node = own.node(i, j), donor = grid.donorOf(i, j);
      if (donor) writeFringe(mesh, { own, at: [i, j], from: donor });
      else if (atCorners.has(node)) mesh.rows.define(node, atCorners.get(node)!);
      else if (j < own.highRow) mesh.rows.equate(node, centreValue(own, [i, j]));
    }
  }
}

function centreValue(own: NumberedGrid, [i, j]: Point): Stencil {
  const block = own.grid.block(i, j);
  if (block) return own.stencil(blockNodes(block), block.cell.centre);
  const { nodes, value } = own.sampler.cutNode(i, j);
  keepActive(own, { nodes, cause: j < own.grid.firstClearRow(i) ? "dry-bed" : "dry-corner" });
  return own.stencil(nodes, value);
}

function writeRing(mesh: Mesh, own: NumberedRing): void {
  const { ring, host } = own;
  ring.feet.forEach(({ point, normal }, ray) => {
    // ∂φ/∂n = 0 on the body, from the cell next to it (section 3.3)
    const { nodes, alongX, alongZ } = ring.sample(point, [ray, 1]);
    const inflow = alongX.map((w, k) => -ring.step * (w * normal[0] + alongZ[k] * normal[1]));
    mesh.rows.define(own.node(ray, 0), own.stencil(nodes, inflow));
    for (let layer = 1; layer < ring.lastLayer; layer++) {
      const { nodes, value } = ring.sample(ring.point(ray, layer), [ray, layer]);
      mesh.rows.equate(own.node(ray, layer), own.stencil(nodes, value));
    }
    const edge = ring.point(ray, ring.lastLayer);
    // Otherwise the row is written with the surface: see emerging_ring.ts.
    if (!mayDry(host, edge)) {
      mesh.rows.equate(own.node(ray, ring.lastLayer), fixedValue(host, edge));
    }
  });
}

/** Writes every node's wet row, and finds how low the surface may go over each column. */
export function writeWetRows(mesh: Mesh, rule: CornerRule): void {
  for (const own of mesh.grids.values()) writeGrid(mesh, { own, rule });
  for (const numbered of mesh.rings.values()) writeRing(mesh, numbered);
  mesh.rememberWetRows();
}
