/** What a run says of each body that moves. */
import type { Recorded } from "../../cases/frame/feature_run.ts";
import { arrivalTime } from "../../cases/planning/arrival_time.ts";
import type { Plan } from "../../cases/planning/plan.ts";
import type { RecordedChannel } from "../../cases/records/channel_history.ts";
import { bodyColumn } from "../../cases/records/channels.ts";
import type { Doubt } from "../../cases/records/doubtful_harmonics.ts";
import {
  type ChannelHarmonics,
  finalFits,
  finalHarmonics,
} from "../../cases/records/final_harmonics.ts";
import { type ByMode, byMode } from "../../solver/geometry/modes.ts";
import { LOAD_OF } from "./dynamics/moving_bodies.ts";
import { fittedRadiation, type Radiation } from "./forced_motion.ts";
import { incidentPower } from "./incident_power.ts";
import { hasDampers, moves } from "./statics/body_motion.ts";

/** What a body that moves did in a run. */
export interface MotionSummary {
  /** Its place among the case's bodies. */
  body: number;
  minimum: ByMode;
  maximum: ByMode;
  /**
   * With dampers: the mean that they took once the waves had come, and that the waves bring by linear
   * theory, W/m; and the first over the second. Null where the run cannot tell.
   */
  power?: Record<"mean" | "incident" | "share", number | null> & { doubt?: Doubt };
  /** If it alone moves, in one mode and as a sine, in still water. */
  radiation?: Radiation;
}

/** Whether a channel has had a period of the full waves, or of the full drive. */
function isUnderWay({ x, history }: RecordedChannel, plan: Plan): boolean {
  return history.tail.time.at(-1)! - arrivalTime(plan, x) >= plan.period * (1 - 1e-9);
}

/** Of the last periods of a run that repeats itself. */
function fitOf(channel: RecordedChannel, plan: Plan): ChannelHarmonics | undefined {
  const signals = [{ ...channel, signal: channel.history.tail }];
  return finalHarmonics(signals, plan).harmonics?.channels[channel.name];
}

function powerOf(channel: RecordedChannel, plan: Plan): MotionSummary["power"] {
  if (!isUnderWay(channel, plan)) return { mean: null, incident: null, share: null };
  const { x, history: { settled: { from }, tail } } = channel;
  const incident = incidentPower(plan, { x, from, to: tail.time.at(-1)! });
  const fit = fitOf(channel, plan),
    { mean } = fit ?? channel.history.settled,
    doubt = fit?.doubts?.[0];
  return { mean, incident, share: incident ? mean / incident : null, ...doubt && { doubt } };
}

function radiationIn(
  channel: (stem: string) => RecordedChannel,
  plan: Plan,
): Radiation | undefined {
  const channels = [plan.forcedMotion!.mode, ...Object.values(LOAD_OF)].map(channel);
  const signals = channels.map((one) => ({ ...one, signal: one.history.tail }));
  const fitted = isUnderWay(channels[0], plan) ? finalFits(signals, plan) : undefined;
  return fitted && fittedRadiation(fitted.channels, plan)?.radiation;
}

/** By body that moves. */
export function summariseMotions({ plan, channel: named }: Recorded): MotionSummary[] {
  return plan.settings.bodies.flatMap((body, index): MotionSummary[] => {
    if (!moves(body)) return [];
    const channel = (stem: string): RecordedChannel => named(bodyColumn(stem, index));
    const extreme = (end: "minimum" | "maximum"): ByMode =>
      byMode((mode) => channel(mode).history[end]);
    const radiation = plan.forcedMotion && radiationIn(channel, plan);
    // Features that hold a body add the rest.
    return [{
      body: index,
      minimum: extreme("minimum"),
      maximum: extreme("maximum"),
      ...hasDampers(body) && { power: powerOf(channel("power"), plan) },
      ...radiation && { radiation },
    } as MotionSummary];
  });
}
