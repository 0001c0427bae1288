import type { CartesianGrid } from "../grids/cartesian_grid.ts";
import type { GradedRun, RunEnd } from "./graded_run.ts";

/** A run of evenly spaced markers on one grid, one per column. */
export interface Segment {
  grid: CartesianGrid;
  firstColumn: number;
  /** Index of its first marker among all of the tank's. */
  offset: number;
  count: number;
  /** x of its first and last markers. */
  left: number;
  right: number;
  spacing: number;
  /** The grid whose surface goes on past each end; undefined at a wall, which is a mirror. */
  beyond: { left?: CartesianGrid; right?: CartesianGrid };
}

/** The tank's markers: every grid's segments, by increasing left end, and each marker's x. */
export interface Markers {
  segments: Segment[];
  x: Float64Array;
  /**
   * With near fields, each segment goes from solid to solid and is only partly on even columns.
   * These are its graded runs, whose `x` moves, and the parts that lie on the background.
   */
  graded?: { runs: GradedRun[]; onColumns: Segment[] };
}

/** The marker for a place `k` steps along a segment, reflected at its ends. */
export function reflectedMarker({ offset, count }: Segment, k: number): number {
  const period = 2 * (count - 1), folded = Math.abs(k) % period;
  return offset + Math.min(folded, period - folded);
}

/** Where the graded runs end on a solid. */
export function waterlineEnds({ graded }: Markers): RunEnd[] {
  return (graded?.runs ?? []).flatMap(({ ends }) => ends).filter(({ isOpen }) => !isOpen);
}
