import { countOf } from "../../analysis/format_number.ts";
import { bodyLabel, spanOf } from "../../cases/bodies/drawn_body.ts";
import type { Case } from "../../cases/case.ts";
import { metres } from "../../cases/case_problem.ts";
import type { Design } from "../../cases/planning/design.ts";
import { breakingHeight } from "../../references/waves/breaking_limit.ts";
import type { BreakingRecord } from "./breakers.ts";

/** The share of the breaking height from which waves may break. */
const NEAR_BREAKING: number = 0.85;
/** A solitary wave breaks as the longest waves do: those of so many depths. */
const ENDLESS: number = 1000;

/** A breaker may strike what lies within so many of its heights. */
const JET: number = 5;

/** Waves that may break on their way. Those that run up a shore are meant to. */
export function steepWarning(
  { settings, incident, bed, demands: { shallowest: depth } }: Design,
): string[] {
  if (!incident || bed.shore() !== undefined) return [];
  const wavelength = settings.waves!.type === "solitary" ? ENDLESS * depth : incident.wavelength;
  const limit = breakingHeight({ wavelength, depth });
  const outcome = settings.physics.breaking === "stop"
    ? "The run stops if they break"
    : "Some may break";
  return incident.height <= NEAR_BREAKING * limit ? [] : [
    `Waves of ${metres(incident.height)} are over ${100 * NEAR_BREAKING} % of the breaking ` +
    `height, ${metres(limit)} at the shallowest place. ${outcome}.`,
  ];
}

/** Breaking that the results do not stand for: with no loss of energy, or against a body. */
export function breakingWarning(
  { events, energyLost, waves }: BreakingRecord,
  input: Case,
): string[] {
  if (events > 0 && !(energyLost > 0)) {
    const [{ start, from }] = waves;
    return [
      `A wave broke at t = ${start.toPrecision(4)} s, x = ${metres(from)}. No energy was taken ` +
      "from the waves, so the results from then on are doubtful.",
    ];
  }
  return (input.bodies ?? []).flatMap((body, index) => {
    const [left, right] = spanOf(body);
    const near = waves.filter(({ from, to, height }) =>
      Math.max(from, to) + JET * height > left && Math.min(from, to) - JET * height < right
    );
    return near.length === 0 ? [] : [
      `${countOf(near.length, "wave")} broke at ${bodyLabel(input, index)}, the first at t = ` +
      `${
        near[0].start.toPrecision(4)
      } s. Its loads leave out their impacts, and so their peaks are too low.`,
    ];
  });
}
