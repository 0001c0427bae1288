import { metres } from "../../cases/case_problem.ts";
import type { Design } from "../../cases/planning/design.ts";
import { breakingHeight } from "../../references/waves/breaking_limit.ts";
import type { BreakingRecord } from "./breakers.ts";

/** The share of the breaking height from which waves may break. */
const NEAR_BREAKING: number = 0.85;
/** A solitary wave breaks as the longest waves do: those of so many depths. */
const ENDLESS: number = 1000;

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

/** Says that waves broke, and what the results then leave out. Empty if none did. */
export function breakingWarning({ events, energyLost, waves }: BreakingRecord): string[] {
  if (events === 0) return [];
  const [{ start, from }] = waves, first = `at t = ${start.toPrecision(4)} s, x = ${metres(from)}`;
  const count = events === 1
    ? `A wave broke ${first}`
    : `${events} waves broke, the first ${first}`;
  const loss = energyLost > 0
    ? `An empirical model took ${Number(energyLost.toPrecision(3))} J/m from the waves.`
    : "No energy was taken from the waves, so the results from then on are doubtful.";
  return [`${count}. ${loss} Impact loads, jets and entrained air are not computed.`];
}
