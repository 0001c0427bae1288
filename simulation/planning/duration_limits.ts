/** Whether a run is long enough for what it is to record. */
import { countOf, formatNumber } from "../../analysis/format_number.ts";
import type { Problem } from "../../cases/case_problem.ts";
import { arrivalTime, WINDOW_PERIODS } from "../../cases/planning/arrival_time.ts";
import type { Design } from "../../cases/planning/design.ts";
import { inSentence } from "../../cases/records/channels.ts";
import { isSingle, rampOf } from "../../cases/waves/wave_kinds.ts";
import { channelsOf } from "../../features/mod.ts";

/** A run can be steady only if it repeats itself, and records something. */
export function steadyProblems({ settings, propagation }: Design): Problem[] {
  const [reason, remedy] = !propagation.isPeriodic
    ? ["only regular waves and sines come to repeat themselves", "Leave it out"]
    : channelsOf(settings).length === 0
    ? ["the run records nothing", "Add a gauge"]
    : [];
  const text = `is "steady", but ${reason}. ${remedy}.`;
  return settings.duration.until && reason ? [{ path: ["duration", "until"], text }] : [];
}

/** The smooth start and the travel to the farthest instrument must leave a period to read. */
export function durationWarning(design: Design): string[] {
  const { settings, period, duration, propagation: { isPeriodic, open } } = design,
    { waves } = settings;
  if (!waves && !isPeriodic) return [];
  const { x, label } = channelsOf(settings).reduce<{ x: number; label?: string }>(
    (a, b) => b.x > a.x ? b : a,
    { x: open.from },
  );
  const arrival = arrivalTime(design, x);
  if (arrival === 0 || duration >= arrival + (label ? period : 0) * (1 - 1e-9)) return [];
  const start = waves && rampOf(waves) > 0
    ? `, with a smooth start of ${countOf(rampOf(waves), "period")},`
    : "";
  // A single wave's arrival is that of its foot, well ahead of its crest.
  const event = isSingle(waves)
    ? `the wave has passed ${inSentence(label ?? "paddle")}`
    : `the full waves${start} ${label ? `reach ${inSentence(label)}` : "are made"}`;
  const reached = arrival + (isSingle(waves) ? period : 0);
  const needed = isPeriodic
    ? `${Math.ceil(arrival / period) + WINDOW_PERIODS} periods`
    : `${formatNumber(arrival + period, 3)} s`;
  return [
    `The run ends at ${formatNumber(duration, 3)} s, but ${event} only at about ` +
    `${formatNumber(reached, 3)} s${reached <= duration ? ", which leaves under a period" : ""}. ` +
    `Run for at least ${needed}.`,
  ];
}
