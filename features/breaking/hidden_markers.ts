import { intervalOf } from "../../numerics/polynomials/piecewise_linear.ts";

/** Where two grids' surfaces overlap, only one shows. The other's markers must change with it. */
export class HiddenMarkers {
  /** Each with the shown markers on its two sides, and its share of the way between them. */
  readonly #hidden: Record<"marker" | "left" | "right" | "share", number>[];

  constructor(stretch: Int32Array, { x, shown: listed }: { x: Float64Array; shown: number[] }) {
    const places = Float64Array.from(stretch, (marker) => x[marker]),
      shown = new Set(listed);
    this.#hidden = [...x.keys()]
      .filter((marker) => !shown.has(marker) && x[marker] > places[0] && x[marker] < places.at(-1)!)
      .map((marker) => {
        const k = intervalOf(places, x[marker]);
        const share = (x[marker] - places[k]) / (places[k + 1] - places[k]);
        return { marker, left: stretch[k], right: stretch[k + 1], share };
      });
  }

  /** Calls `change`, which alters the shown `values`, and alters the hidden ones alike. */
  follow(values: Float64Array, change: () => void): void {
    const add = (sign: number): void => {
      for (const { marker, left, right, share } of this.#hidden) {
        values[marker] += sign * ((1 - share) * values[left] + share * values[right]);
      }
    };
    add(-1);
    change();
    add(1);
  }
}
