import type { CartesianGrid } from "../grids/cartesian_grid.ts";
import type { Markers, Segment } from "../surface/segments.ts";
import { SHARED_CELLS } from "../near_fields/grade_markers.ts";
import { GradedRun } from "../surface/graded_run.ts";

/**
 * The markers of a tank with near fields. One segment runs from solid to solid, through the
 * background's columns and the near fields' graded markers alike, so no surface is interpolated.
 */
export function placeGradedMarkers(grid: CartesianGrid): Markers {
  const { x: columns, spacing } = grid.shape, x: number[] = [];
  const segments: Segment[] = [], onColumns: Segment[] = [], runs: GradedRun[] = [];
  const segment = (offset: number, firstColumn: number): Segment => {
    const count = x.length - offset, [left, right] = [x[offset], x.at(-1)!];
    return { grid, firstColumn, offset, count, left, right, spacing, beyond: {} };
  };
  let segmentStart = 0, nextColumn = 0;
  /** Adds the columns from the last hole to the next. The first few are there already. */
  const addColumns = (last: number): void => {
    const shared = nextColumn > 0 ? SHARED_CELLS + 1 : 0, offset = x.length - shared;
    for (let i = nextColumn + shared; i <= last; i++) x.push(columns[i]);
    const beyond = {
      left: shared ? grid : undefined,
      right: last < grid.lastColumn ? grid : undefined,
    };
    onColumns.push({ ...segment(offset, nextColumn), beyond });
  };
  for (const { hole, spans } of grid.nearFields) {
    if (hole.left > 0) addColumns(hole.left);
    for (const span of spans) {
      const shared = span.open.left ? SHARED_CELLS + 1 : 0;
      runs.push(new GradedRun(span, x.length - shared));
      x.push(...span.onGrid.slice(shared));
      if (span.open.right) continue;
      segments.push(segment(segmentStart, NaN));
      segmentStart = x.length;
    }
    nextColumn = hole.right;
  }
  if (nextColumn < Infinity) {
    addColumns(grid.lastColumn);
    segments.push(segment(segmentStart, NaN));
  }
  return { segments, x: Float64Array.from(x), graded: { runs, onColumns } };
}
