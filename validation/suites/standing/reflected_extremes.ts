/** The standing wave in front of a wall at the tank's right end, at its two extremes. */
import { findCrest } from "../../../analysis/signals/find_crest.ts";
import { interpolator } from "../../../analysis/signals/interpolate.ts";
import { maximise } from "../../../analysis/signals/maximise.ts";
import type { Surface } from "../../../cases/records/run_record.ts";
import { profileOf } from "./steepest_wave.ts";

/** η against the distance from the antinode, −½ to ½ with the wall at ½. All in wavelengths. */
export type Profile = (x: number) => number;

/** The first antinode off the wall, when it is highest and when it is lowest. */
export interface Extremes {
  /** Twice the antinode's distance from the wall, m. */
  wavelength: number;
  /** Twice the time between the two extremes, s. */
  period: number;
  highest: Profile;
  lowest: Profile;
}

/** The antinode is looked for between these distances from the wall, in incident wavelengths. */
const SEARCH: [near: number, far: number] = [0.3, 0.6];

/** The surface at a time between those of `profiles`. */
function between(profiles: Profile[], { times, time }: { times: number[]; time: number }): Profile {
  return (x) => interpolator({ x: times, y: profiles.map((profile) => profile(x)) })(time);
}

/** `snapshots` are close together in time, and span somewhat more than a period. */
export function reflectedExtremes(
  snapshots: Surface[],
  { wall, incidentWavelength }: { wall: number; incidentWavelength: number },
): Extremes {
  const time = snapshots.map(({ time }) => time), profiles = snapshots.map(profileOf);
  const [right, left] = SEARCH.map((distance) => wall - distance * incidentWavelength);
  const peak = (profile: Profile): number => maximise(profile, [left, right]);
  const crest = findCrest({ time, values: profiles.map((profile) => profile(peak(profile))) });
  const highest = between(profiles, { times: time, time: crest.time }), antinode = peak(highest);
  const trough = findCrest({ time, values: profiles.map((profile) => -profile(antinode)) });
  const wavelength = 2 * (wall - antinode);
  const scaled = (profile: Profile): Profile => (x) =>
    profile(antinode + x * wavelength) / wavelength;
  const lowest = between(profiles, { times: time, time: trough.time });
  const period = 2 * Math.abs(trough.time - crest.time);
  return { wavelength, period, highest: scaled(highest), lowest: scaled(lowest) };
}
