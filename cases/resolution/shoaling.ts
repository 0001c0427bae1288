/** What the shallowest place does to the waves, by linear and second-order theory. */
import { groupVelocityOfPeriod, wavenumber } from "../../references/waves/linear_wave.ts";
import type { Demands } from "./demands.ts";
import { localWater, type WaveScale } from "../waves/wave_scale.ts";

/** A bound second harmonic of this share of the first leaves a free third one that matters. */
const STRONG_HARMONIC: number = 0.02;
/** Water must deepen by this factor for the place before it to count as a shoal. */
const SHOAL: number = 1.1;

/** The height that keeps the flux of wave action, and no less than the incident one. */
export function shoaledHeight(scale: WaveScale, { shallowest, gravity }: Demands): number {
  const { period, depth, height } = scale;
  // The group velocity, over the share of the frequency that the water itself sees.
  const speed = (depth: number): number => {
    const wave = { period, ...localWater(scale, { depth, gravity }) };
    return groupVelocityOfPeriod(wave) /
      (1 - wavenumber(wave) * wave.current * period / (2 * Math.PI));
  };
  return height * Math.max(1, Math.sqrt(speed(depth) / speed(shallowest)));
}

/** The greatest depth that waves reach after they have been in shallower water. */
export function depthBehindShoals({ bed, reflects, isDamped, shallowest }: Demands): number {
  if (reflects || !isDamped) return -bed.range().bottom;
  let least = Infinity, behind = shallowest;
  for (const [, z] of bed.between()) {
    if (-z > SHOAL * least) behind = Math.max(behind, -z);
    least = Math.min(least, -z);
  }
  return behind;
}

/** The waves that bind strong harmonics over an uneven bed, and so set some free. */
export function sheddingWaves(demands: Demands): WaveScale[] {
  const { bed, scales, shallowest, gravity } = demands, deepest = -bed.range().bottom;
  return scales.filter((scale) => {
    // Stokes's second harmonic over the first.
    const bound = (depth: number): number => {
      const k = wavenumber({ period: scale.period, ...localWater(scale, { depth, gravity }) }),
        tanh = Math.tanh(k * depth);
      return k * shoaledHeight(scale, demands) / 8 * (3 - tanh * tanh) / tanh ** 3;
    };
    return bound(shallowest) - bound(deepest) > STRONG_HARMONIC;
  });
}
