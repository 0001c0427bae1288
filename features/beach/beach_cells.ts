/** The sizes of the layers' cells, m. They are finest within `swash` of still water's level. */
export type CellSizes = Record<"finest" | "coarsest" | "swash", number>;

/** More cells than this are refused. */
export const MOST_BEACH_CELLS: number = 100_000;
const FEWEST_CELLS: number = 4;
/** A cell is at most this much wider than its neighbour, even at a step. */
const GROWTH: number = 0.08;

/**
 * The faces of the cells over a stretch. Away from the shoreline they grow as the speed of the waves
 * does, so that all allow the same step. The list stops once past the limit.
 */
export function beachFaces(
  levelAt: (x: number) => number,
  { from, to, finest, coarsest, swash }: CellSizes & Record<"from" | "to", number>,
  growth: number = GROWTH,
): number[] {
  const faces = [from], largest = Math.min(coarsest, (to - from) / FEWEST_CELLS);
  const wanted = (x: number): number =>
    Math.min(largest, finest * Math.sqrt(Math.max(1, Math.abs(levelAt(Math.min(to, x))) / swash)));
  for (
    let x = from, size = largest;
    x < to && faces.length <= MOST_BEACH_CELLS + 1;
    faces.push(x)
  ) {
    size = Math.min(wanted(x), size * (1 + growth));
    for (let ahead = size; growth * ahead < size; ahead += size) {
      size = Math.min(size, wanted(x + ahead) + growth * ahead);
    }
    x += size;
  }
  const shrink = (to - from) / (faces.at(-1)! - from);
  return faces.map((x) => from + (x - from) * shrink);
}
