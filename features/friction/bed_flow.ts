import { DepthFilter, type Strip } from "../../solver/surface/depth_filter.ts";

/** The operator B for which ∫ φ̃ B φ̃ dx is ∫ u² dx along the bed. On a level bed it is k² sech² kh. */
export class BedFlow {
  readonly #x: Float64Array;
  readonly #toBed: DepthFilter;

  constructor(strip: Strip) {
    this.#x = strip.x;
    this.#toBed = new DepthFilter(strip, "sech");
  }

  /** Turns φ̃ into B φ̃ times each marker's width, in place. These add up to zero. */
  apply(values: Float64Array): void {
    const x = this.#x, shares = this.#toBed.shares, last = x.length - 1;
    this.#toBed.apply(values);
    for (let k = 0, before = 0; k <= last; k++) {
      const velocity = k < last ? (values[k + 1] - values[k]) / (x[k + 1] - x[k]) : 0;
      values[k] = (before - velocity) / shares[k];
      before = velocity;
    }
    this.#toBed.apply(values);
    for (let k = 0; k <= last; k++) values[k] *= shares[k];
  }
}
