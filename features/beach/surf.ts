/** What waves are expected to do on a shore, by linear theory. It only chooses places and cells. */
import { isIrregular } from "../../cases/resolution/sea_resolution.ts";
import type { WaveScale } from "../../cases/waves/wave_scale.ts";
import { groupVelocityOfPeriod } from "../../references/waves/linear_wave.ts";
import type { Bed } from "../../solver/geometry/bed.ts";

/** Of one wave system. Lengths are in m. */
export interface Surf {
  /** The run-up if it did not break, and that over the most that it can be unbroken, g s² / ω². */
  runUp: number;
  surging: number;
  slope: number;
  /** The depth in which it breaks, and the least in which the potential flow can still carry it. */
  breaking: number;
  shelf: number;
}

/** Height over depth at which shoaling waves break. */
const BREAKER_INDEX: number = 0.78;
/** The shelf's depth, over the depth of breaking and over the run-down. */
const SHELF: { breaking: number; runDown: number } = { breaking: 0.55, runDown: 1.4 };
/** Unbroken waves are handed over once k h is this small, where they hardly disperse. */
const LONG_WAVE: number = 0.2;
/** The shelf's depth, as shares of the tank's: the least, the most for long waves, and the most. */
export const SHARES: Record<"least" | "long" | "most", number> = {
  least: 0.03,
  long: 0.4,
  most: 0.65,
};
/** The height of a sea's usual breakers over its highest wave's. */
const USUAL_WAVE: number = 0.75;
/** A solitary wave's run-down over its run-up. */
const SOLITARY_RUN_DOWN: number = 0.5;

/** The last place before `shore` where the water is so deep; 0 if there is none. */
export function lastPlaceAsDeep(
  bed: Bed,
  { shore, depth }: Record<"shore" | "depth", number>,
): number {
  const points = bed.between(0, shore), k = points.findLastIndex(([, z]) => z <= -depth);
  if (k < 0 || k === points.length - 1) return k < 0 ? 0 : shore;
  const [[x0, z0], [x1, z1]] = [points[k], points[k + 1]];
  return x0 + (x1 - x0) * (-depth - z0) / (z1 - z0);
}

export function surfOf(
  scale: WaveScale,
  { bed, shore, gravity }: { bed: Bed; shore: number; gravity: number },
): Surf {
  const { period, depth, trough } = scale, omega = 2 * Math.PI / period;
  const height = scale.height * (isIrregular(scale) ? USUAL_WAVE : 1);
  const speed = (depth: number): number => groupVelocityOfPeriod({ period, depth, gravity });
  const least = SHARES.least * Math.min(depth, scale.wavelength / (2 * Math.PI));
  let breaking = Math.max(least, height);
  for (let pass = 0; pass < 4; pass++) {
    breaking = Math.max(least, height * Math.sqrt(speed(depth) / speed(breaking)) / BREAKER_INDEX);
  }
  const foot = Math.min(2 * breaking, depth / 2);
  const slope = Math.min(1, foot / (shore - lastPlaceAsDeep(bed, { shore, depth: foot })));
  // Miche's amplification √(2π / s) of the deep-water amplitude.
  const amplitude = trough === 0 ? height : scale.height / 2,
    limit = gravity * (slope / omega) ** 2;
  const runUp = amplitude *
    Math.max(2, Math.sqrt(2 * Math.PI / slope * speed(depth) * 2 * omega / gravity));
  const runDown = Math.min(runUp, limit) * (trough === 0 ? SOLITARY_RUN_DOWN : 1);
  const long = Math.min(SHARES.long * depth, gravity * (LONG_WAVE / omega) ** 2);
  const surging = runUp / limit;
  const shelf = Math.max(SHELF.breaking * breaking, SHELF.runDown * runDown, (1 - surging) * long);
  return { runUp, surging, slope, breaking, shelf: Math.max(least, shelf) };
}
