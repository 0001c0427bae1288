/** The spectrum and the waves of one channel in an irregular sea, taken a stretch at a time. */
import { indexOfLargest, peakPosition } from "../../analysis/signals/fourier.ts";
import { countBelow, type Signal } from "../../analysis/signals/signal.ts";
import { spectrum } from "../../analysis/signals/spectrum.ts";
import { type PeakStatistics, peakStatistics } from "../../analysis/waves/peak_statistics.ts";
import { shortAndLong } from "../../analysis/waves/sea_response.ts";
import {
  summariseWaves,
  upCrossingWaves,
  type Wave,
  type WaveStatistics,
} from "../../analysis/waves/wave_statistics.ts";

/** What a channel saw once the full sea had reached it, in the channel's unit. */
export interface SeaStatistics {
  /** s */
  from: number;
  mean: number;
  /** Four standard deviations. */
  hm0: number;
  /** s; null for a constant signal. */
  peakPeriod: number | null;
  /** Welch's estimate: Hz, and the unit squared per Hz. */
  spectrum: { frequency: number[]; density: number[] };
  /** Between up-crossings of the mean; null without a whole wave. */
  waves: WaveStatistics | null;
  /** The values that a share of the waves exceed. Crests and troughs are distances from the mean. */
  exceedance: Record<"share" | "height" | "crest" | "trough", number[]>;
  /** Four standard deviations of the parts above and below half the sea's peak frequency. */
  short?: number;
  long?: number;
  /** These two are not in a summary's `sea`. The first is null with too few waves. */
  levels?: Record<"peaks" | "troughs", PeakStatistics> | null;
  series?: Signal;
}

/** What a first pass over the samples has found, and the sea's scales. */
export interface SeaWindow extends Pick<SeaStatistics, "from" | "mean" | "hm0"> {
  samples: number;
  /** The peak period, in samples. */
  period: number;
  /** The spectrum is kept up to this frequency, Hz. */
  highest: number;
}

/** Each of Welch's segments spans about this many peak periods. */
const PERIODS_PER_SEGMENT: number = 20;
/** A "wave" longer than this many segments is a channel at rest, and is not counted. */
const LONGEST_WAVE: number = 4;
/** An exceedance curve has a point for each of the highest waves, then for ranks this far apart. */
const RANK_RATIO: number = 1.15;

/** A thinned series has at least this many samples to a peak period, and ends after that many. */
const SAMPLES_PER_PERIOD: number = 10;
export const MOST_SEA_SAMPLES: number = 50_000;

/** The steps from one sample of a thinned series to the next, for a peak period of so many. */
export function seaStride(period: number): number {
  return Math.max(1, Math.floor(period / SAMPLES_PER_PERIOD));
}

function levelsOf(waves: Wave[], mean: number): SeaStatistics["levels"] {
  const [peaks, troughs] = (["crest", "trough"] as const).map((key) => {
    const sizes = peakStatistics(waves.map((wave) => Math.abs(wave[key]))),
      sign = key === "crest" ? 1 : -1;
    for (const estimate of Object.values(sizes ?? {})) {
      const [value, ...ends] = [estimate.value, estimate.low, estimate.high].map((size) =>
        mean + sign * size
      );
      Object.assign(estimate, { value, low: Math.min(...ends), high: Math.max(...ends) });
    }
    return sizes;
  });
  return peaks && troughs && { peaks, troughs };
}

function exceedanceOf(waves: Wave[]): SeaStatistics["exceedance"] {
  const ranks: number[] = [];
  for (let rank = 1; rank <= waves.length; rank = Math.ceil(rank * RANK_RATIO)) ranks.push(rank);
  const [height, crest, trough] = (["height", "crest", "trough"] as const).map((key) => {
    const rising = Float64Array.from(waves, (wave) => Math.abs(wave[key])).sort();
    return ranks.map((rank) => rising[waves.length - rank]);
  });
  return { share: ranks.map((rank) => rank / (waves.length + 1)), height, crest, trough };
}

/** Keeps two stretches of samples, a thinned series, and four numbers for each wave. */
export class SeaHistory {
  readonly #window: SeaWindow;
  /** Samples in half a segment; segments overlap by that. */
  readonly #hop: number;
  readonly #segment: Signal = { time: [], values: [] };
  /** The samples whose waves are not yet counted. */
  readonly #pending: Signal = { time: [], values: [] };
  readonly #waves: Wave[] = [];
  readonly #series: Signal = { time: [], values: [] };
  #seen: number = 0;
  #frequency: number[] = [];
  readonly #density: number[] = [];

  constructor(window: SeaWindow) {
    const { samples, period } = this.#window = window;
    const halves = Math.max(2, Math.round(2 * samples / (period * PERIODS_PER_SEGMENT)));
    this.#hop = Math.floor(samples / halves);
  }

  /** Takes the next of evenly spaced samples. */
  add(time: number, value: number): void {
    const { from, mean } = this.#window, segment = this.#segment, pending = this.#pending;
    if (time < from) return;
    const rises = pending.values.at(-1)! < mean && value > mean;
    const isKept = this.#seen++ % seaStride(this.#window.period) === 0 &&
      this.#series.time.length < MOST_SEA_SAMPLES;
    for (const signal of isKept ? [segment, pending, this.#series] : [segment, pending]) {
      signal.time.push(time);
      signal.values.push(value);
    }
    if (segment.time.length === 2 * this.#hop) {
      const { frequency, density } = spectrum(segment);
      this.#frequency = frequency;
      density.forEach((value, k) => this.#density[k] = (this.#density[k] ?? 0) + value);
      for (const list of [segment.time, segment.values]) list.splice(0, this.#hop);
    }
    if (pending.time.length > this.#hop * (rises ? 1 : 2 * LONGEST_WAVE)) this.#countWaves();
  }

  /** After the last sample. */
  finish(): SeaStatistics {
    this.#countWaves();
    const { from, mean, hm0, highest } = this.#window, frequency = this.#frequency;
    const area = frequency[1] * this.#density.reduce((sum, value) => sum + value);
    const density = this.#density.map((value) => area > 0 ? value * (hm0 / 4) ** 2 / area : 0);
    const count = countBelow(frequency, highest), series = this.#series;
    const step = (series.time[1] - series.time[0]) / seaStride(this.#window.period);
    return {
      from,
      mean,
      hm0,
      peakPeriod: area > 0
        ? 1 / (frequency[1] * peakPosition(density, indexOfLargest(density)))
        : null,
      spectrum: { frequency: frequency.slice(0, count), density: density.slice(0, count) },
      waves: summariseWaves(this.#waves),
      exceedance: exceedanceOf(this.#waves),
      ...shortAndLong(series, step * this.#window.period),
      levels: levelsOf(this.#waves, mean),
      series,
    };
  }

  /** The last two samples stay: the up-crossing between them starts the next wave. */
  #countWaves(): void {
    const pending = this.#pending;
    this.#waves.push(...upCrossingWaves(pending, { level: this.#window.mean, smooth: true }));
    for (const list of [pending.time, pending.values]) list.splice(0, list.length - 2);
  }
}
