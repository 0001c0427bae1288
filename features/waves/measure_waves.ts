/** The incident, the reflected and the transmitted waves, from the tank's own gauges. */
import { InputError } from "../../analysis/input_error.ts";
import { cutWindow, type Signal } from "../../analysis/signals/signal.ts";
import { shortAndLong } from "../../analysis/waves/sea_response.ts";
import {
  incidentSeries,
  type SeaOptions,
  type SeaSeparation,
  separateSea,
  taperFor,
} from "../../analysis/waves/separate_sea.ts";
import { separateSteepWaves } from "../../analysis/waves/separate_steep_waves.ts";
import type { Gauge } from "../../analysis/waves/separate_waves.ts";
import {
  arrivalTime,
  type Route,
  seaWaterAt,
  WINDOW_PERIODS,
} from "../../cases/planning/arrival_time.ts";
import { FEWEST } from "../../cases/records/sea_summary.ts";
import { groupVelocityOfPeriod } from "../../references/waves/linear_wave.ts";
import type { GaugeArrays } from "./gauge_arrays.ts";

/** Heights are in m: twice the first harmonic of regular waves, and Hm0 of a sea. */
export interface MeasuredWaves {
  incident: number;
  /** Heights over the incident one. Transmission is null if there is no room to measure it. */
  reflection: number;
  transmission: number | null;
  /** The stretch of the record that they come from, s. */
  from: number;
  to: number;
  /** False if the waves had not come and gone back by then, or the figures were still changing. */
  steady: boolean;
  /** The first and the last gauge in front, and behind. */
  front: number[];
  rear: number[] | null;
  /** Of a sea: the whole Hm0 in front, above and below half the peak frequency, and the same behind. */
  short?: number;
  long?: number;
  behind?: Record<"short" | "long", number>;
  /** The incident sea by itself, at the first gauge. A summary has the responses in its place. */
  series?: Signal;
}

/** The samples of the gauges in front, and then of those behind. */
export interface ArraySamples {
  time: number[];
  values: number[][];
}

/** The figures are promised to this, so they may change by no more in two periods. */
const STEADY: number = 0.01;
/** In peak frequencies. */
const BAND: number[] = [0.5, 3];

function middleOf(places: number[]): number {
  return (places[0] + places.at(-1)!) / 2;
}

function measure(
  { time, values }: ArraySamples,
  plan: Route & GaugeArrays,
): MeasuredWaves | undefined {
  const { front, rear, obstacle, period, propagation: { isPeriodic } } = plan, to = time.at(-1)!;
  const sides = [front, rear ?? []].map((places, side) => ({
    water: seaWaterAt(plan, places[0] ?? 0),
    gauges: places.map((x, k): Gauge => ({
      x: x - places[0],
      time,
      values: values[side * front.length + k],
    })),
  }));
  const [here, behind] = [front[0], rear?.at(-1) ?? 0].map((x) => arrivalTime(plan, x));
  const settled = Math.max(2 * arrivalTime(plan, obstacle[0]) - here, behind);
  const where = {
    to,
    front: [front[0], front.at(-1)!],
    rear: rear ? [rear[0], rear.at(-1)!] : null,
  };
  if (isPeriodic) {
    const periods = Math.max(1, Math.min(WINDOW_PERIODS, Math.floor((to - settled) / period / 2)));
    const endingAt = (
      to: number,
    ): Pick<MeasuredWaves, "incident" | "reflection" | "transmission"> => {
      const [own, other] = sides.map(({ gauges, water }) =>
        gauges[0] &&
        separateSteepWaves(gauges, { ...water, period, count: 1, from: to - periods * period, to })
      );
      const { amplitude } = own.incident;
      return {
        incident: 2 * amplitude,
        reflection: own.coefficient,
        transmission: other ? other.incident.amplitude / amplitude : null,
      };
    };
    const from = to - periods * period;
    if (from < Math.max(here - period, time[0] + 2 * period)) return undefined;
    const [now, before] = [endingAt(to), endingAt(to - 2 * period)];
    const changes = [
      now.incident / before.incident - 1,
      now.reflection - before.reflection,
      now.transmission! - before.transmission!,
    ];
    return {
      ...now,
      from,
      ...where,
      steady: from >= settled && changes.every((change) => Math.abs(change) <= STEADY),
    };
  }
  const from = Math.max(settled, time[0]),
    band = BAND.map((share) => share / period) as [number, number];
  if (to - from < 2 * FEWEST.periods * period) return undefined;
  const separate = (side: number, options: Partial<SeaOptions>): SeaSeparation =>
    separateSea(sides[side].gauges, { ...sides[side].water, band, from, to, ...options });
  const split = (side: number): Record<"short" | "long", number> =>
    shortAndLong(cutWindow(sides[side].gauges[0], { from }), period);
  // Each ratio is of the same waves, which come to the front sooner by their travel.
  const tapered = taperFor((to - from) / period);
  const earlier = (travel: number): number =>
    separate(0, { from: Math.max(time[0], from - travel), to: to - travel, tapered }).incidentHm0;
  const travel = (x: number): number => peakTravel(plan, [middleOf(front), x]);
  return {
    incident: separate(0, {}).incidentHm0,
    reflection: separate(0, { tapered }).reflectedHm0 / earlier(2 * travel(obstacle[0])),
    transmission: rear
      ? separate(1, { tapered }).incidentHm0 / earlier(travel(middleOf(rear)))
      : null,
    from,
    ...where,
    steady: true,
    ...split(0),
    ...rear && { behind: split(1) },
    series: incidentSeries(sides[0].gauges, { ...sides[0].water, band, margin: period }),
  };
}

/** The time that a sea's peak takes from one place to another, s. */
export function peakTravel(plan: Route, [from, to]: number[]): number {
  const { period } = plan, parts = 16;
  return Array.from(
    { length: parts },
    (_, k) => seaWaterAt(plan, from + (k + 0.5) / parts * (to - from)),
  )
    .reduce(
      (sum, water) => sum + (to - from) / parts / groupVelocityOfPeriod({ period, ...water }),
      0,
    );
}

/** Undefined while the record is too short, or if a body has drifted over a gauge. */
export function measureWaves(
  samples: ArraySamples,
  plan: Route & GaugeArrays,
): MeasuredWaves | undefined {
  try {
    return samples.time.length > 1 ? measure(samples, plan) : undefined;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
