/** What a run says of each body that moves. */
import type { Recorded } from "../../cases/frame/feature_run.ts";
import type { Plan } from "../../cases/planning/plan.ts";
import type { RecordedChannel } from "../../cases/records/channel_history.ts";
import { bodyColumn } from "../../cases/records/channels.ts";
import { finalFits } from "../../cases/records/final_harmonics.ts";
import { type ByMode, byMode } from "../../solver/geometry/modes.ts";
import { powerOf } from "./power/taken_power.ts";
import { LOAD_OF } from "./dynamics/moving_bodies.ts";
import { fittedRadiation, type Radiation } from "./forced_motion.ts";
import { isUnderWay, type TakenPower } from "./power/taken_power.ts";
import { hasDampers, moves } from "./statics/body_motion.ts";

/** What a body that moves did in a run. */
export interface MotionSummary {
  /** Its place among the case's bodies. */
  body: number;
  minimum: ByMode;
  maximum: ByMode;
  /** With dampers. */
  power?: TakenPower;
  /** If it alone moves, in one mode and as a sine, in still water. */
  radiation?: Radiation;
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
