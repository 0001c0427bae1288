/** The power that dampers and turbines take from the waves. */

import type { Recorded } from "../../../cases/frame/feature_run.ts";
import { arrivalTime } from "../../../cases/planning/arrival_time.ts";
import type { Forcing } from "../../../cases/planning/design.ts";
import type { Plan } from "../../../cases/planning/plan.ts";
import type { RecordedChannel } from "../../../cases/records/channel_history.ts";
import type { Doubt } from "../../../cases/records/doubtful_harmonics.ts";
import { finalHarmonics } from "../../../cases/records/final_harmonics.ts";
import { total } from "../../../numerics/sums.ts";
import type { Channel } from "../../../cases/records/channels.ts";
import { incidentPower } from "./incident_power.ts";

/** Something that takes power: its channel in power.csv, and its name within a sentence. */
export interface Taker {
  channel: string;
  words: string;
}

/**
 * The mean that was taken once the waves had come, and that the waves bring by linear theory, W/m; and
 * the first over the second. Null where the run cannot tell.
 */
export type TakenPower = Record<"mean" | "incident" | "share", number | null> & { doubt?: Doubt };

/** Of all the takers together, and of each. */
export type TotalPower = TakenPower & { takers: (Taker & TakenPower)[] };

declare module "../../../cases/planning/design.ts" {
  interface PlanFigures {
    takers?: Taker[];
  }
}
declare module "../../../cases/records/run_record.ts" {
  interface Findings {
    /** If anything takes power. */
    power?: TotalPower;
  }
}
declare module "../../../cases/records/measurement.ts" {
  interface Measurement {
    power?: TotalPower;
  }
}

export function addTaker({ figures }: Forcing, taker: Taker): void {
  (figures.takers ??= []).push(taker);
}

export function powerChannel({ channel, words }: Taker, own: Pick<Channel, "x" | "pick">): Channel {
  return {
    table: "power",
    name: channel,
    label: `power taken by ${words}`,
    unit: "W/m",
    isSquare: true,
    ...own,
  };
}

/** Whether a channel has had a period of the full waves, or of the full drive. */
export function isUnderWay({ x, history }: RecordedChannel, plan: Plan): boolean {
  return history.tail.time.at(-1)! - arrivalTime(plan, x) >= plan.period * (1 - 1e-9);
}

/** Of the last periods of a run that repeats itself, and else of the time since the waves came. */
export function powerOf(channel: RecordedChannel, plan: Plan): TakenPower {
  if (!isUnderWay(channel, plan)) return { mean: null, incident: null, share: null };
  const { x, name, history: { settled, tail } } = channel;
  const incident = incidentPower(plan, { x, from: settled.from, to: tail.time.at(-1)! });
  const fit = finalHarmonics([{ ...channel, signal: tail }], plan).harmonics?.channels[name];
  const { mean } = fit ?? settled, doubt = fit?.doubts?.[0];
  return { mean, incident, share: incident ? mean / incident : null, ...doubt && { doubt } };
}

export function totalPower({ plan, channel }: Recorded): TotalPower {
  const takers = plan.takers!.map((taker) => ({
    ...taker,
    ...powerOf(channel(taker.channel), plan),
  }));
  const [mean, share] = (["mean", "share"] as const).map((key) =>
    takers.every((one) => one[key] !== null) ? total(takers.map((one) => one[key]!)) : null
  );
  const doubt = takers.find(({ doubt }) => doubt)?.doubt;
  return {
    mean,
    incident: share ? mean! / share : takers[0].incident,
    share,
    ...doubt && { doubt },
    takers,
  };
}
