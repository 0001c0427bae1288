import type { CartesianGrid } from "../grids/cartesian_grid.ts";
import type { Layout } from "../grids/layout.ts";
import { placeGradedMarkers } from "./graded_markers.ts";
import type { Markers, Segment } from "../surface/segments.ts";

/** Places a marker on every column that has a free surface. */
export function placeMarkers({ grids }: Layout): Markers {
  if (grids[0].nearFields.length > 0) return placeGradedMarkers(grids[0]);
  const segments: Segment[] = [];
  for (const grid of grids) {
    const { x, open, parent } = grid.shape;
    const aloft = (i: number): CartesianGrid | undefined =>
      grid.holes.find(({ left, right, top }) => top === Infinity && i > left && i < right)?.child;
    const hasMarker = (i: number): boolean => grid.lastWaterRow[i] === Infinity && !aloft(i);
    for (let first = 0; first < x.length; first++) {
      if (!hasMarker(first)) continue;
      let last = first;
      while (hasMarker(last + 1)) last++;
      segments.push({
        grid,
        firstColumn: first,
        offset: 0,
        count: last - first + 1,
        left: x[first],
        right: x[last],
        spacing: (x[last] - x[first]) / (last - first),
        beyond: {
          left: first === 0 && open.left ? parent : aloft(first - 1),
          right: last === grid.lastColumn && open.right ? parent : aloft(last + 1),
        },
      });
      first = last;
    }
  }
  segments.sort((a, b) => a.left - b.left);
  const x: number[] = [];
  for (const segment of segments) {
    const { grid, firstColumn, count } = segment;
    segment.offset = x.length;
    for (let k = 0; k < count; k++) x.push(grid.shape.x[firstColumn + k]);
  }
  return { segments, x: Float64Array.from(x) };
}
