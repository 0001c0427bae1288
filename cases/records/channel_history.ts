import type { Signal } from "../../analysis/signals/signal.ts";
import { settlingTime, WINDOW_PERIODS } from "../planning/arrival_time.ts";
import type { Plan } from "../planning/plan.ts";
import type { ChannelHeading } from "./channels.ts";
import type { SeaStatistics } from "./sea_history.ts";

interface Options {
  /** How many samples will come. */
  samples: number;
  /** How many of the last are kept whole. */
  kept: number;
  /** The statistics start at this time, s. */
  from: number;
}

/** The overview holds the lowest and the highest sample of this many stretches. */
const STRETCHES: number = 750;

/** What a summary and a report need of one channel, in memory that does not grow with the run. */
export class ChannelHistory {
  /** The last samples. */
  readonly tail: Signal = { time: [], values: [] };
  /** The whole series, thinned with its peaks kept. */
  readonly overview: Signal = { time: [], values: [] };
  minimum: number = Infinity;
  maximum: number = -Infinity;
  readonly #options: Options;
  #seen: number = 0;
  #low: [time: number, value: number] = [0, Infinity];
  #high: [time: number, value: number] = [0, -Infinity];
  // Welford's running mean and sum of squares.
  #count: number = 0;
  #mean: number = 0;
  #squares: number = 0;

  constructor(options: Options) {
    this.#options = options;
  }

  add(time: number, value: number): void {
    const { samples, kept, from } = this.#options;
    if (++this.#seen > samples - kept) {
      this.tail.time.push(time);
      this.tail.values.push(value);
    }
    if (time >= from) {
      const change = value - this.#mean;
      this.#mean += change / ++this.#count;
      this.#squares += change * (value - this.#mean);
    }
    if (value < this.#low[1]) this.#low = [time, value];
    if (value > this.#high[1]) this.#high = [time, value];
    if (this.#seen % Math.ceil(samples / STRETCHES) === 0 || this.#seen === samples) this.#flush();
  }

  /** Four standard deviations of the samples since `from`. */
  get hm0(): number {
    return 4 * Math.sqrt(this.#squares / this.#count);
  }

  /** The samples since `from`. */
  get settled(): Record<"from" | "samples" | "mean" | "hm0", number> {
    return { from: this.#options.from, samples: this.#count, mean: this.#mean, hm0: this.hm0 };
  }

  #flush(): void {
    const [low, high] = [this.#low, this.#high];
    const points = low[0] === high[0] ? [low] : low[0] < high[0] ? [low, high] : [high, low];
    for (const [time, value] of points) {
      this.overview.time.push(time);
      this.overview.values.push(value);
    }
    this.minimum = Math.min(this.minimum, low[1]);
    this.maximum = Math.max(this.maximum, high[1]);
    [this.#low, this.#high] = [[0, Infinity], [0, -Infinity]];
  }
}

/** An empty history for so many samples of a channel. */
export function historyAt(
  channel: ChannelHeading,
  { plan, samples }: { plan: Plan; samples: number },
): ChannelHistory {
  const kept = Math.ceil((WINDOW_PERIODS + 3) * plan.period / plan.timeStep);
  return new ChannelHistory({ samples, kept, from: settlingTime(plan, channel) });
}

/** A channel and what is kept of its series. */
export type RecordedChannel = ChannelHeading & { history: ChannelHistory; sea?: SeaStatistics };
