import type { Markers } from "../../solver/surface/segments.ts";

/** A tooth is a bend at most this many markers wide, at which the slope turns by at least this. */
const TOOTH: { markers: number; turn: number } = { markers: 4, turn: 0.02 };
/** A front that is about to break rings for fewer bends than this. */
const FEWEST_TEETH: number = 10;

/** The x of a row of waves a few cells long, which only an unstable scheme makes. */
export function findSawTeeth(eta: Float64Array, { segments, x }: Markers): number | undefined {
  for (const { offset, count } of segments) {
    let teeth = 0, width = 0, turn = 0;
    for (let m = offset + 1; m < offset + count - 1; m++) {
      const bend = (eta[m - 1] - 2 * eta[m] + eta[m + 1]) / (x[m + 1] - x[m]);
      if (bend * turn < 0) {
        teeth = width <= TOOTH.markers && Math.abs(turn) >= TOOTH.turn ? teeth + 1 : 0;
        if (teeth === FEWEST_TEETH) return x[m];
        width = turn = 0;
      }
      width++;
      turn += bend;
    }
  }
}
