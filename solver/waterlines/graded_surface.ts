/**
 * What the surface equations need where markers are graded and follow a waterline. A marker that
 * moves along at ẋ sees η and φ̃ change by ẋ times their slopes as well. On a side x = h(z) that
 * moves at (U, W), the waterline has ẋ = [U + h′ (η_t − W)] / (1 − h′ η_x).
 */
import type { Filter } from "../surface/convolution.ts";
import type { Markers } from "../surface/segments.ts";
import type { GradedRun, RunEnd } from "../surface/graded_run.ts";
import { dampBeside, END_WEIGHTS, thickenFilm } from "./waterline_filter.ts";

/** 1 − h′ η_x is held above this, where the surface runs nearly along the side. */
const LEAST_OPENING: number = 0.3;

/** A surface and its slopes, by marker. */
type Slopes = Record<"eta" | "phi" | "slope" | "phiSlope", Float64Array>;

/** The graded parts of a tank's surface. */
export class GradedSurface {
  readonly #markers: Markers;
  readonly #runs: GradedRun[];
  readonly #waterlines: { run: GradedRun; end: RunEnd }[];
  readonly #widths: Float64Array;
  /** Markers to each side that the tank's filter reads. */
  readonly #reach: number;

  /** `widths` are those of the surface's integrals, which it keeps up to date. */
  constructor(markers: Markers, { widths, filter }: { widths: Float64Array; filter?: Filter }) {
    this.#markers = markers;
    this.#runs = markers.graded!.runs;
    this.#waterlines = this.#runs.flatMap((run) =>
      run.ends.filter(({ isOpen }) => !isOpen).map((end) => ({ run, end }))
    );
    this.#widths = widths;
    this.#reach = ((filter?.points ?? 1) - 1) / 2;
    for (const { span: { x }, spacings } of this.#runs) {
      x.forEach((own, k) =>
        spacings[k] = k > 0 ? ((x[k + 1] ?? 2 * own - x[k - 1]) - x[k - 1]) / 2 : x[1] - own
      );
    }
    this.#weigh();
  }

  /** Replaces the slopes that even spacing gave, once the markers are placed. */
  differentiate({ eta, phi, slope, phiSlope }: Slopes): void {
    for (const run of this.#runs) {
      run.differentiate(eta, slope);
      run.differentiate(phi, phiSlope);
    }
    this.#weigh();
  }

  #weigh(): void {
    for (const run of this.#runs) {
      for (let m = run.owned.from; m < run.owned.to; m++) {
        this.#widths[m] = run.spacings[m - run.offset];
      }
    }
    for (const { end: { marker, inward } } of this.#waterlines) {
      END_WEIGHTS.forEach((weight, k) => this.#widths[marker + inward * k] *= weight);
    }
  }

  /** Turns `rates` at fixed x, of η and then of φ̃, into those that the moving markers see. */
  follow({ slope, phiSlope }: Slopes, rates: Float64Array): void {
    for (const { run: { offset, count }, end } of this.#waterlines) {
      const { marker, place, shares, waterline: { curve: { motion } } } = end;
      const lean = place.dx / place.dz;
      const own = motion ? motion.alongX(place.z) - lean * motion.alongZ(place.x) : 0;
      const speed = (own + lean * rates[marker]) /
        Math.max(LEAST_OPENING, 1 - lean * slope[marker]);
      for (let k = 0, m = offset; k < count; k++, m++) {
        rates[m] += shares[k] * speed * slope[m];
        rates[slope.length + m] += shares[k] * speed * phiSlope[m];
      }
    }
  }

  /** Mends `smoothed` where the tank's filter has mirrored `values` in a waterline. */
  mend(values: Float64Array, smoothed: Float64Array): void {
    for (const { run, end: { marker, inward } } of this.#waterlines) {
      for (let k = 0; k < Math.min(this.#reach, run.count); k++) {
        smoothed[marker + inward * k] = values[marker + inward * k];
      }
    }
    for (const { run, end } of this.#waterlines) dampBeside(end, { run, values, smoothed });
  }

  /** Takes out the films that the surface leaves on a side. */
  thickenFilms(eta: Float64Array): void {
    for (const { end } of this.#waterlines) thickenFilm(end, { x: this.#markers.x, eta });
  }
}
