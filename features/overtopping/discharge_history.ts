/** The water that passes one place, gathered step by step and wave by wave. */

/** One wave's water: when it came (s), its volume (m³/m), and its greatest depth (m) and speed (m/s). */
export type PassingWave = Record<"time" | "volume" | "depth" | "speed", number>;

/** What passed a place, from the time `from` when the full waves had reached it. */
export interface Overtopping {
  x: number;
  from: number;
  /** m²/s, to the right; and its 95 % interval, or null if none passed or the run is too short. */
  mean: number;
  interval: [number, number] | null;
  /** The waves that passed, over those that came. Null where the ground is under still water. */
  share: number | null;
  waves: PassingWave[];
  /** EurOtop's mean discharge, m²/s, for a sea on a plain smooth slope. */
  eurotop?: number;
}

/** The running sums, as data that survives JSON. */
export interface DischargeSums {
  /** The last sample; and the first in each of some equal stretches of the run. */
  last: Sample;
  marks: Sample[];
  waves: PassingWave[];
  /** The wave that is passing, and the greatest and the last discharge in it, m²/s. */
  passing?: PassingWave & Record<"peak" | "rate", number>;
}

type Sample = Record<"time" | "volume", number>;

/** The interval is from the means of so many stretches, and Student's t for them. */
const STRETCHES: number = 10;
const STUDENT: number = 2.262;
/** A stretch must hold this many periods, for its mean to be independent of its neighbours'. */
const LEAST_PERIODS: number = 5;
/** A wave has passed once its discharge has fallen under this share of its peak, and rises again. */
const LULL: number = 0.2;

export class DischargeHistory {
  readonly sums: DischargeSums = { last: { time: 0, volume: 0 }, marks: [], waves: [] };
  readonly #span: Record<"from" | "to" | "period" | "thinnest", number>;

  /** Waves that are thinner than `thinnest` m add to the mean, but are not counted. */
  constructor(span: Record<"from" | "to" | "period" | "thinnest", number>) {
    this.#span = span;
  }

  /** `volume` is all that has passed. `depth` and `speed` are the greatest since the last call. */
  add({ time, volume, depth, speed }: PassingWave): void {
    const { sums } = this, { from, to } = this.#span, { last, marks } = sums;
    sums.last = { time, volume };
    if (time >= from + (to - from) * marks.length / STRETCHES && marks.length < STRETCHES) {
      marks.push({ time, volume });
    }
    if (marks.length === 0 || last.time < marks[0].time || time === last.time) return;
    const gain = volume - last.volume, rate = gain / (time - last.time), before = sums.passing;
    if (before && (rate <= 0 || before.rate < LULL * before.peak && rate > 2 * before.rate)) {
      sums.waves.push(...this.#counted());
      delete sums.passing;
    }
    if (rate <= 0) return;
    const wave = sums.passing ??= { time, volume: 0, depth, speed, peak: rate, rate };
    wave.volume += gain;
    wave.depth = Math.max(wave.depth, depth);
    wave.speed = Math.max(wave.speed, speed);
    wave.peak = Math.max(wave.peak, wave.rate = rate);
  }

  /** `wavePeriod` is the mean one of the waves that come, s; undefined under water. */
  record(x: number, wavePeriod?: number): Overtopping {
    const { last, marks } = this.sums, [first = { time: 0, volume: 0 }] = marks;
    const meanOf = (a: Sample, b: Sample): number => (b.volume - a.volume) / (b.time - a.time) || 0;
    const mean = meanOf(first, last), seconds = last.time - first.time;
    const means = marks.map((mark, k) => meanOf(mark, marks[k + 1] ?? last));
    const variance = means.reduce((sum, one) => sum + (one - mean) ** 2, 0) / (STRETCHES - 1);
    const half = STUDENT * Math.sqrt(variance / STRETCHES);
    const isLong = marks.length === STRETCHES &&
      seconds >= STRETCHES * LEAST_PERIODS * this.#span.period;
    const waves = wavePeriod ? [...this.sums.waves, ...this.#counted()] : [];
    const least = means.every((one) => one >= 0) ? 0 : -Infinity;
    return {
      x,
      from: first.time,
      mean,
      interval: isLong && mean !== 0 ? [Math.max(least, mean - half), mean + half] : null,
      share: wavePeriod ? Math.min(1, waves.length / Math.max(1, seconds / wavePeriod)) : null,
      waves,
    };
  }

  #counted(): PassingWave[] {
    const { passing } = this.sums;
    if (!passing || passing.depth < this.#span.thinnest) return [];
    const { time, volume, depth, speed } = passing;
    return [{ time, volume, depth, speed }];
  }
}
