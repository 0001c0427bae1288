/** The steepest exact standing wave, and the measure of a crest's sharpness. */
import { interpolator } from "../../../analysis/signals/interpolate.ts";
import { type StandingWave, standingWave } from "../../../references/standing/standing_wave.ts";
import type { WaveSize } from "../../baseline/standing_case.ts";

export const STEEPEST: WaveSize = { wavelength: 1, height: 0.19, depth: 1 };
export const STEEPEST_SOURCE: string =
  "Exact standing wave by conformal mapping and shooting, computed in references/";

const SLOPE_SAMPLES: number = 400;

/** Takes a few seconds the first time. */
export function steepestWave(): StandingWave {
  return standingWave(STEEPEST);
}

/** η(x) between the markers of a surface. */
export function profileOf({ x, eta }: { x: number[]; eta: number[] }): (x: number) => number {
  return interpolator({ x, y: eta });
}

/** The angle, in degrees, between the tangents at the steepest point of each flank of a crest. */
export function crestAngle(
  elevation: (x: number) => number,
  { crest, troughs }: { crest: number; troughs: [number, number] },
): number {
  return troughs.reduce((angle, trough) => {
    const step = (trough - crest) / SLOPE_SAMPLES;
    const drops = Array.from(
      { length: SLOPE_SAMPLES },
      (_, i) => elevation(crest + i * step) - elevation(crest + (i + 1) * step),
    );
    return angle - Math.atan(Math.max(...drops) / Math.abs(step)) * 180 / Math.PI;
  }, 180);
}
