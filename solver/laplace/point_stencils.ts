import type { Point } from "../geometry/polyline.ts";
import type { Donor } from "../grids/cartesian_grid.ts";
import type { GridSample } from "../grids/grid_sample.ts";
import { type Layout, SURFACE_OVERLAP } from "../grids/layout.ts";
import { RingGrid } from "../grids/ring_grid.ts";
import type { PointStencils } from "../linear/sparse_rows.ts";
import { NearField } from "../near_fields/near_field.ts";
import type { System } from "./assemble_system.ts";
import type { NumberedGrid } from "./numbered_grid.ts";

/** The near field, ring or grid that a point of the water is read from. */
export function finestAt(layout: Layout, point: Point): Donor {
  const [x, z] = point, [background] = layout.grids;
  const i = background.nearestColumn(x), j = background.nearestRow(z);
  const near = background.nearFields.find(({ hole }) =>
    i >= hole.left - 1 && i <= hole.right + 1 && j >= hole.bottom - 1
  );
  if (near) return near;
  const grid = layout.grids.findLast(({ shape: { parent } }, k) => {
    const hole = parent?.holes.find(({ child }) => child === layout.grids[k]);
    if (!parent || !hole) return true;
    const i = parent.nearestColumn(x), j = parent.nearestRow(z);
    // Like a gauge, it changes grids in the middle of the surfaces' overlap.
    const side = hole.top === Infinity ? SURFACE_OVERLAP / 2 : 1;
    return i >= hole.left - side && i <= hole.right + side && j >= hole.bottom - 1 &&
      j <= hole.top + 1;
  })!;
  return grid.shape.rings.find(({ outline, heights }) =>
    outline.contour.nearest(point).distance < heights[3]
  ) ?? grid;
}

function stencilsOf(sample: GridSample, source: Pick<NumberedGrid, "stencil">): PointStencils {
  return {
    value: source.stencil(sample.nodes, sample.value),
    alongX: source.stencil(sample.nodes, sample.alongX),
    alongZ: source.stencil(sample.nodes, sample.alongZ),
  };
}

/** The stencils that read a field at a point in the water, from one cell of the finest grid there. */
export function pointStencils(
  { mesh }: System,
  { layout, point }: { layout: Layout; point: Point },
): PointStencils {
  const finest = finestAt(layout, point);
  if (finest instanceof NearField) throw new Error("A near field has no cells to read.");
  if (finest instanceof RingGrid) return stencilsOf(finest.at(point), mesh.rings.get(finest)!);
  const own = mesh.grids.get(finest)!;
  return stencilsOf(own.sampler.at(point, own.tops[finest.nearestColumn(point[0])]), own);
}
