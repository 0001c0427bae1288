import { blockingPeriod, groupVelocityOfPeriod } from "../../references/waves/linear_wave.ts";
import { type Inlet, waterOver } from "../../references/waves/open_channel.ts";
import { bedOf, depthAt } from "../tank_bed.ts";
import { tableOf } from "../waves/irregular_sea.ts";
import { isRegular, isSingle, rampOf } from "../waves/wave_kinds.ts";
import type { Plan } from "./plan.ts";

const STRETCHES: number = 32;
/** Harmonics are fitted over at most this many of the last periods. */
export const WINDOW_PERIODS: number = 4;

/** A sea has arrived once its slower, shorter waves have: those of this share of the peak period. */
const SHORT_WAVE_PERIOD: number = 2 / 3;
/** A table may be broader. This share of its variance must have arrived, as JONSWAP's then has. */
const ARRIVED_VARIANCE: number = 0.8;
/** Waves within this factor of the period that a current blocks are not waited for. */
const CRAWLING: number = 1.2;

/** What is needed of a plan, or of a design. */
export type Route = Pick<Plan, "settings" | "period" | "propagation">;

/** The still depth at `x` and any current in it. On land, they are those at the shoreline. */
export function seaWaterAt({ settings: { tank }, propagation }: Route, x: number): Inlet {
  const { inlet, leastDepth } = propagation,
    depth = depthAt(tank, x);
  return waterOver(Math.max(depth, leastDepth), { current: 0, ...inlet });
}

/** When a channel's statistics start, s. A short run keeps the later half of what it has. */
export function settlingTime(plan: Plan, { name, x }: { name: string; x: number }): number {
  const arrival = arrivalTime(plan, x), left = Math.max(0, plan.steps * plan.timeStep - arrival);
  return arrival > 0 ? arrival + Math.min(plan.propagation.surges?.[name] ?? 0, left / 2) : 0;
}

/**
 * When the full waves reach `x`, s: the smooth start, then the travel from where they are made at
 * the local group velocity. Without incident waves, from the other sources; or zero.
 */
export function arrivalTime(plan: Route, x: number): number {
  const { waves, tank } = plan.settings, { sources, open } = plan.propagation;
  if (!waves) {
    return Math.max(
      0,
      ...sources.map(({ x: from = x, period, ramp }) =>
        ramp +
        Math.abs(x - from) / groupVelocityOfPeriod({ period, ...seaWaterAt(plan, (from + x) / 2) })
      ),
    );
  }
  const period = Math.min(
    plan.period * (isRegular(waves) || isSingle(waves) ? 1 : SHORT_WAVE_PERIOD),
    waves.type === "spectrum" ? 1 / tableOf(waves).quantile(ARRIVED_VARIANCE) : Infinity,
  );
  const start = open.from;
  const bed = bedOf(tank);
  const stretch = Math.max(0, Math.min(x, bed.shore() ?? x) - start) / STRETCHES;
  let time = rampOf(waves) * plan.period;
  for (let i = 0; i < STRETCHES; i++) {
    const water = seaWaterAt(plan, start + (i + 0.5) * stretch);
    const least = Math.min(plan.period, CRAWLING * blockingPeriod(water));
    time += stretch / groupVelocityOfPeriod({ period: Math.max(period, least), ...water });
  }
  return time;
}
