import { bisect } from "../../numerics/bisect.ts";
import { intervalOf } from "../../numerics/polynomials/piecewise_linear.ts";
import type { WaveComponent } from "../waves/linear_wave.ts";
import { BIN_WIDTHS, type Draw, randomComponents } from "./random_components.ts";

/** The shares of the variance that are left out at the two ends; JONSWAP's band leaves out as much. */
const TAILS: { low: number; high: number } = { low: 0.001, high: 0.007 };
/** Components by default: as closely spaced as those of a JONSWAP sea, within these counts. */
const COUNT: { least: number; most: number } = { least: 40, most: 2000 };

/** A spectrum that is straight between the points of a table, and zero outside it. */
export class TabulatedSpectrum {
  /** Hm0 of the whole table, m. */
  readonly significantHeight: number;
  /** Of the greatest density, or of the middle of a flat top; s. */
  readonly peakPeriod: number;
  readonly #frequency: number[];
  readonly #density: number[];
  /** The variance under each frequency. */
  readonly #cumulative: number[];

  /** Frequencies (Hz) rise, and some density (m²/Hz) at a frequency above zero is positive. */
  constructor({ frequency, density }: { frequency: number[]; density: number[] }) {
    this.#frequency = frequency;
    this.#density = density;
    let sum = 0;
    this.#cumulative = frequency.map((f, i) =>
      sum += i && (f - frequency[i - 1]) * (density[i] + density[i - 1]) / 2
    );
    this.significantHeight = 4 * Math.sqrt(sum);
    const most = density.reduce((a, b, i) => frequency[i] > 0 ? Math.max(a, b) : a, 0);
    const first = density.findIndex((value, i) => value === most && frequency[i] > 0);
    let last = first;
    while (density[last + 1] === most) last++;
    this.peakPeriod = 2 / (frequency[first] + frequency[last]);
  }

  /** Hz: the components lie under it. */
  get highest(): number {
    return this.quantile(1 - TAILS.high);
  }

  /** m²/Hz */
  density(frequencyHz: number): number {
    const f = this.#frequency, density = this.#density, i = intervalOf(f, frequencyHz);
    if (frequencyHz < f[0] || frequencyHz > f.at(-1)!) return 0;
    return density[i] + (density[i + 1] - density[i]) * (frequencyHz - f[i]) / (f[i + 1] - f[i]);
  }

  /** The frequency (Hz) under which this share of the variance lies. */
  quantile(share: number): number {
    const f = this.#frequency, variance = share * this.#cumulative.at(-1)!;
    return bisect((frequency) => this.#varianceUnder(frequency) >= variance, [f.at(-1)!, f[0]]);
  }

  /** A sea with the table's Hm0. Each component has the variance of its bin, however narrow a peak. */
  components(draw: Draw): WaveComponent[] {
    const { significantHeight, peakPeriod } = this;
    const low = this.quantile(TAILS.low) * peakPeriod, high = this.highest * peakPeriod;
    const usual = Math.round(2 * (high - low) / (BIN_WIDTHS[0] + BIN_WIDTHS[1]));
    const under = (ratio: number): number => this.#varianceUnder(ratio / peakPeriod);
    const variance = (centre: number, width: number): number =>
      Math.max(0, under(centre + width / 2) - under(centre - width / 2));
    return randomComponents({ significantHeight, peakPeriod, band: [low, high], variance }, {
      ...draw,
      components: draw.components ?? Math.max(COUNT.least, Math.min(COUNT.most, usual)),
    });
  }

  #varianceUnder(frequencyHz: number): number {
    const f = this.#frequency, to = Math.max(f[0], Math.min(f.at(-1)!, frequencyHz));
    const i = intervalOf(f, to);
    return this.#cumulative[i] + (to - f[i]) * (this.#density[i] + this.density(to)) / 2;
  }
}
