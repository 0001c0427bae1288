/** Where an irregular sea may not be what its case asks for. */
import { brief } from "../../analysis/signals/signal.ts";
import { groupVelocity } from "../../references/waves/linear_wave.ts";
import type { FocusedWaves, RecordedWaves } from "../case.ts";
import { metres } from "../case_problem.ts";
import { CASE_LIMITS } from "../keys/case_limits.ts";
import { isRandom } from "../waves/irregular_sea.ts";
import type { Design } from "./design.ts";

/**
 * In beats between neighbouring components: the length of run past which a sea's highest crests come
 * out low, and the length that is advised. A JONSWAP sea beats once in 50 peak periods by default.
 */
const BEATS: { most: number; advised: number } = { most: 6, advised: 2.5 };
/** A group's waves of one frequency start to pass this many peak periods before their middle. */
const GROUP_LEAD: number = 2;
/** The share of a focused crest that may be lost unremarked. */
const LOST_CREST: number = 0.01;

/** When waves of this wavenumber have come from where they are made to `x`, s. */
function readyAt(
  { settings, incident, propagation }: Design,
  { x, wavenumber }: Record<string, number>,
): number {
  const { depth, period, current } = incident!, { waves, physics: { gravity } } = settings;
  const speed = groupVelocity({ wavenumber, depth, gravity, current });
  return waves!.ramp! * period + Math.max(0, x - propagation.open.from) / speed;
}

function lateRecord(design: Design, { x }: RecordedWaves): string[] {
  const { calm, wavelength } = design.incident!;
  const ready = readyAt(design, { x, wavenumber: 2 * Math.PI / wavelength });
  return calm >= ready ? [] : [
    `The tank starts still, so the record is reproduced at x = ${metres(x)} only from about ` +
    `${ready.toPrecision(3)} s on. Start the record with that much calm to keep all of it.`,
  ];
}

function missedFocus(design: Design, { x, time, crest, peakPeriod }: FocusedWaves): string[] {
  if (time > design.duration) {
    return [`The run ends at ${brief(design.duration)} s, before the focus at ${brief(time)} s.`];
  }
  let rest = crest;
  const slowest = design.incident!.components!.find(({ amplitude }) =>
    (rest -= amplitude) < LOST_CREST * crest
  )!;
  const ready = readyAt(design, { x, wavenumber: slowest.wavenumber }) + GROUP_LEAD * peakPeriod;
  return time >= ready ? [] : [
    `The tank starts still, and the group's shorter waves cannot reach x = ${metres(x)} by ` +
    `${brief(time)} s, so the crest will be low. Set waves.time to ${Math.ceil(ready)} s or more.`,
  ];
}

function unevenPath(
  { demands: { bed } }: Design,
  { x, type }: RecordedWaves | FocusedWaves,
): string[] {
  const { bottom, top } = bed.range(0, x);
  return top - bottom <= -0.01 * bottom ? [] : [
    `The depth varies by ${metres(top - bottom)} before x = ${metres(x)}, over 1 %; the ` +
    `${type === "record" ? "record" : "group"} is carried there as over a flat bed.`,
  ];
}

function fewComponents({ incident, duration }: Design): string[] {
  const components = incident!.components!, count = components.length;
  const band = components[count - 1].angularFrequency - components[0].angularFrequency;
  const beats = duration * band / (2 * Math.PI * (count - 1)),
    periods = Math.round(duration / incident!.period);
  const advised = Math.min(
    CASE_LIMITS.components,
    100 * Math.ceil(count * beats / BEATS.advised / 100),
  );
  return beats <= BEATS.most || advised <= count ? [] : [
    `The sea has ${count} components for ${periods} peak periods, so its highest crests will be ` +
    `a few per cent low. Set waves.components to ${advised}.`,
  ];
}

/** Each with its value and its remedy. */
export function seaWarnings(design: Design): string[] {
  const { waves } = design.settings;
  if (isRandom(waves)) return fewComponents(design);
  if (waves?.type === "record") return [...lateRecord(design, waves), ...unevenPath(design, waves)];
  if (waves?.type !== "focused") return [];
  return [...missedFocus(design, waves), ...unevenPath(design, waves)];
}
