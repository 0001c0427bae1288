import type { Bed } from "../../solver/geometry/bed.ts";

/** The sizes of the shallow-water cells, m. They are finest within `swash` of still water's level. */
export type CellSizes = Record<"finest" | "coarsest" | "swash", number>;

/** More cells than this are refused. */
export const MOST_BEACH_CELLS: number = 100_000;
const FEWEST_CELLS: number = 4;

/**
 * The faces of the cells from a place to the end of the bed. Away from the shoreline they grow as
 * the speed of the waves does, so that all allow the same step. The list stops once past the limit.
 */
export function beachFaces(
  bed: Bed,
  { from, finest, coarsest, swash }: CellSizes & { from: number },
): number[] {
  const faces = [from], largest = Math.min(coarsest, (bed.length - from) / FEWEST_CELLS);
  for (let x = from; x < bed.length && faces.length <= MOST_BEACH_CELLS + 1; faces.push(x)) {
    x += Math.min(largest, finest * Math.sqrt(Math.max(1, Math.abs(bed.level(x)) / swash)));
  }
  const shrink = (bed.length - from) / (faces.at(-1)! - from);
  return faces.map((x) => from + (x - from) * shrink);
}
