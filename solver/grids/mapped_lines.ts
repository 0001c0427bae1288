import type { Point } from "../geometry/polyline.ts";
import type { CartesianGrid } from "./cartesian_grid.ts";
import type { BedMap } from "../mapping/bed_map.ts";
import { MarkerPath } from "../mapping/marker_path.ts";

/** Of a deeper grid, only so many rows under the lowest still water are drawn. */
const ROWS_DRAWN: number = 200;
/** In cells: the map may be singular on the bed itself. */
const ABOVE_BED: number = 1e-3;

/** The background's columns and then its rows, as they lie in the tank's still water. */
export function mappedLines(map: BedMap, grid: CartesianGrid): Point[][] {
  const levels = grid.shape.x.map((xi) => new MarkerPath(map, xi).at(0).sigma);
  const lowest = Math.max(0, grid.rowAbove(levels.reduce((a, b) => Math.min(a, b))) - ROWS_DRAWN);
  // Each column from its lowest row up to still water.
  const columns = grid.shape.x.map((xi, i) => {
    const sigmas = [levels[i]];
    for (let j = grid.rowAbove(levels[i]) - 1; j >= lowest; j--) {
      sigmas.push(grid.z(Math.max(ABOVE_BED, j)));
    }
    return map.trace(xi, sigmas).reverse();
  });
  const rows: Point[][] = [], open: (Point[] | undefined)[] = [];
  for (const column of columns) {
    open.length = column.length - 1;
    for (let j = 1; j < open.length; j++) {
      if (!open[j]) rows.push(open[j] = []);
      open[j]!.push(column[j]);
    }
  }
  return [...columns, ...rows.filter(({ length }) => length > 1)];
}
