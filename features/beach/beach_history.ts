/** The run-up of a run, and its waves along the tank, gathered step by step. */
import { arrivalTime, settlingTime, WINDOW_PERIODS } from "../../cases/planning/arrival_time.ts";
import type { Plan } from "../../cases/planning/plan.ts";
import { isPassing, isRegular } from "../../cases/waves/wave_kinds.ts";
import { total } from "../../numerics/sums.ts";
import type { Body } from "../../solver/geometry/body.ts";
import type { BeachDesign } from "./design_beach.ts";

/** Heights of the shoreline above still water, m. */
export interface RunUp {
  /** The time from which these count, s. Waves that last have their start left out. */
  from: number;
  highest: number;
  lowest: number;
  /** The highest before `from`; null if that is 0. */
  highestAtStart: number | null;
  /** The level that 2 % of the run-ups pass; null without any. */
  twoPercent: number | null;
  /** How many run-ups that is from. */
  count: number;
  /** The mean over the same time as the profile; null unless the waves last. */
  setUp: number | null;
}

/** What happened on a beach. */
export interface BeachRecord {
  /** x of the still shoreline, and of the junction where the layers take over. */
  shore: number;
  junction: number;
  runUp: RunUp;
  /** Along the tank from time `from`, in m; null if the waves never got to the shore. */
  profile:
    | { from: number } & Record<"x" | "meanLevel" | "height" | "hm0" | "highest", number[]>
    | null;
  /** By gauge: the share of the run for which it stood on dry ground. */
  dryShares: number[];
  /** Whether the sea came up to the tank's right wall. */
  reachedWall: boolean;
}

/** The running sums, as data that survives JSON. */
export interface BeachSums {
  steps: number;
  drySteps: number[];
  /** Until the run-up counts; and from then on, once there is a sample. */
  highest: number;
  lowest: number;
  counted?: Record<"from" | "highest" | "lowest", number>;
  farthest: number;
  /** The top of each run-up, and the extreme so far of the rise or fall that is under way. */
  peaks: number[];
  isRising: boolean;
  extreme: number;
  /** Since the profile's start: samples, the sum of the shoreline's z, and figures by station. */
  samples: number;
  shoreline: number;
  stations: Record<"sum" | "squares" | "low" | "high", number>[];
}

/** What a step shows of a beach. */
export interface BeachSample {
  time: number;
  shoreline: { x: number; z: number };
  gauges: number[];
  levelsAt(places: number[]): number[];
}

/** Stations from the generation zone to the junction, and from there to the end of the tank. */
const STATIONS: { sea: number; swash: number } = { sea: 200, swash: 100 };
/** The shoreline has turned once it has gone back by this many times the thinnest water. */
const TURN: number = 5;

function evenlyBetween(from: number, { to, count }: { to: number; count: number }): number[] {
  return Array.from({ length: count }, (_, k) => from + (to - from) * k / count);
}

/** Straight between ranks, where rank r of n from the top is passed by a share r / (n + 1). */
function passedBy(share: number, peaks: number[]): number {
  const falling = peaks.toSorted((a, b) => b - a);
  const rank = Math.max(0, share * (peaks.length + 1) - 1), whole = Math.floor(rank);
  return falling[whole] +
    (rank - whole) * ((falling[whole + 1] ?? falling[whole]) - falling[whole]);
}

/** For a long wave from the junction to the shore, s. */
export function longWaveTime({ bed, junction, shore }: BeachDesign, gravity: number): number {
  const count = STATIONS.swash, width = (shore - junction) / count;
  const depths = evenlyBetween(junction + width / 2, { to: shore + width / 2, count }).map((x) =>
    -bed.level(x)
  );
  return total(depths.map((depth) => depth > 0 ? width / Math.sqrt(gravity * depth) : 0));
}

/** Its memory grows by one number for each run-up. */
export class BeachHistory {
  readonly sums: BeachSums;
  readonly #beach: BeachDesign;
  readonly #plan: Plan;
  readonly #bodies: Body[];
  readonly #places: number[];
  /** When the full waves reach the shore, and when the surge of their start has gone out again, s. */
  readonly #arrival: number;
  readonly #settled: number;

  constructor(beach: BeachDesign, { plan, bodies }: { plan: Plan; bodies: Body[] }) {
    this.#bodies = bodies;
    const { junction, shore, bed } = this.#beach = beach, { settings } = this.#plan = plan;
    this.#places = [
      ...evenlyBetween(plan.propagation.open.from, { to: junction, count: STATIONS.sea }),
      ...evenlyBetween(junction, {
        to: Math.min(bed.length, 3 * shore - 2 * junction),
        count: STATIONS.swash,
      }),
    ];
    this.#arrival = isPassing(settings.waves) ? 0 : arrivalTime(plan, shore);
    this.#settled = this.#arrival && settlingTime(plan, { name: "shoreline", x: shore });
    this.sums = {
      steps: 0,
      drySteps: settings.gauges.map(() => 0),
      highest: -Number.MAX_VALUE,
      lowest: Number.MAX_VALUE,
      farthest: 0,
      peaks: [],
      isRising: false,
      extreme: 0,
      samples: 0,
      shoreline: 0,
      stations: [],
    };
  }

  /** Of the profile, s. Regular waves are taken over their last whole periods, as their harmonics are. */
  get #from(): number {
    const { steps, timeStep, period, settings } = this.#plan, end = steps * timeStep;
    const periods = Math.min(WINDOW_PERIODS, Math.ceil((end - this.#arrival) / period / 2 - 0.5));
    return isRegular(settings.waves) ? end - periods * period : this.#arrival;
  }

  /** Call at time zero, and after every step. */
  add({ time, shoreline: { x, z }, gauges, levelsAt }: BeachSample): void {
    const { sums } = this, { bed } = this.#beach, { settings, timeStep } = this.#plan;
    sums.steps++;
    gauges.forEach((level, k) => sums.drySteps[k] += +(level === bed.level(settings.gauges[k])));
    const range = time < this.#settled || this.#settled === 0
      ? sums
      : sums.counted ??= { from: time, highest: z, lowest: z };
    range.highest = Math.max(range.highest, z);
    range.lowest = Math.min(range.lowest, z);
    sums.farthest = Math.max(sums.farthest, x);
    const setback = sums.isRising ? sums.extreme - z : z - sums.extreme;
    if (setback > TURN * this.#beach.thinnest) {
      // A rise that began before the count did is left out with the start.
      if (sums.isRising && time >= this.#settled && sums.extreme <= range.highest) {
        sums.peaks.push(sums.extreme);
      }
      sums.isRising = !sums.isRising;
      sums.extreme = z;
    } else if (setback < 0) sums.extreme = z;
    if (time < this.#from + timeStep / 2) return;
    sums.samples++;
    sums.shoreline += z;
    levelsAt(this.#places).forEach((level, k) => {
      const station = sums.stations[k] ??= { sum: 0, squares: 0, low: level, high: level };
      station.sum += level;
      station.squares += level * level;
      station.low = Math.min(station.low, level);
      station.high = Math.max(station.high, level);
    });
  }

  record(): BeachRecord {
    const { steps, drySteps, counted, farthest, peaks, samples, shoreline } = this.sums;
    const { shore, junction, bed } = this.#beach, { waves } = this.#plan.settings;
    const lasts = waves !== undefined && !isPassing(waves) && samples > 0;
    return {
      shore,
      junction,
      runUp: {
        from: counted?.from ?? 0,
        highest: (counted ?? this.sums).highest,
        lowest: (counted ?? this.sums).lowest,
        highestAtStart: counted ? this.sums.highest : null,
        twoPercent: peaks.length > 0 ? passedBy(0.02, peaks) : null,
        count: peaks.length,
        setUp: lasts ? shoreline / samples : null,
      },
      profile: samples > 0 ? this.#profile() : null,
      dryShares: drySteps.map((count) => count / steps),
      reachedWall: farthest >= bed.length,
    };
  }

  /** Without the stations that stayed dry, or that lie in a body. */
  #profile(): BeachRecord["profile"] {
    const { samples, stations } = this.sums, { bed } = this.#beach;
    const kept = stations.map((station, k) => ({ ...station, x: this.#places[k] }))
      .filter(({ x, high }) =>
        high > bed.level(x) && !this.#bodies.some((body) => body.encloses([x, 0]))
      );
    return {
      from: this.#from,
      x: kept.map(({ x }) => x),
      meanLevel: kept.map(({ sum }) => sum / samples),
      height: kept.map(({ low, high }) => high - low),
      hm0: kept.map(({ sum, squares }) =>
        4 * Math.sqrt(Math.max(0, squares / samples - (sum / samples) ** 2))
      ),
      highest: kept.map(({ high }) => high),
    };
  }
}

/** The figures of run-up that sweeps and convergence studies follow, and what each is called. */
export const RUN_UP_LEVELS: [key: "highest" | "twoPercent" | "setUp", words: string][] = [
  ["highest", "highest run-up"],
  ["twoPercent", "2 % run-up"],
  ["setUp", "set-up"],
];
