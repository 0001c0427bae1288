/** The size of the waves that a given motion of a paddle makes, by linear theory. */
import { paddleGain } from "../../references/paddles/paddle_modes.ts";
import { breakingHeight } from "../../references/waves/breaking_limit.ts";
import { wavenumber } from "../../references/waves/linear_wave.ts";
import type { Signal } from "../keys/signal_keys.ts";
import { isSine } from "../signals/signal.ts";
import { motionOf } from "../signals/signal_motion.ts";
import type { Water } from "./bound_waves.ts";
import type { MadeWaves } from "./wave_scale.ts";

/** A paddle in its water. `hinge` is Infinity for a piston. */
export type Flume = Record<"depth" | "hinge" | "gravity", number>;

/** A hinge this near the bed, in depths, is on it. */
const ON_BED: number = 1e-3;
/** A record of many waves is resolved as a random sea is. */
const RECORD_BREADTH: number = 2;
/** Crests count as at most this many times narrower than a sine's. */
const SHARPEST: number = 3;

/** Of a hinge as a case gives it. */
export function flumeOf(hinge: number = Infinity, { depth, gravity }: Water): Flume {
  return { depth, gravity, hinge: Math.abs(hinge / depth - 1) < ON_BED ? depth : hinge };
}

/** Stokes's second harmonic, over the first. */
export function secondShare(
  { wavelength, depth, height }: Pick<MadeWaves, "wavelength" | "depth" | "height">,
): number {
  const k = 2 * Math.PI / wavelength, tanh = Math.tanh(k * depth);
  return k * height * (3 - tanh * tanh) / (8 * tanh ** 3);
}

/** No higher than waves can be. */
export function paddleWaves(signal: Signal, flume: Flume): MadeWaves {
  const motion = motionOf(signal), { period, greatestRate } = motion, { depth } = flume;
  const k = wavenumber({ period, ...flume }), wavelength = 2 * Math.PI / k;
  const amplitude = paddleGain({ period, ...flume }) * greatestRate * period / (2 * Math.PI);
  const limit = breakingHeight({ wavelength, depth });
  const scale = { period, wavelength, depth, transport: 0, calm: 0 };
  if (motion.isOneStroke) {
    const height = Math.min(limit, amplitude * (1 + amplitude / depth / 2));
    const pushes = motion.drive(motion.length).value > motion.drive(0).value;
    return { ...scale, height, trough: pushes ? 0 : height, breadth: 1, transport: undefined };
  }
  const height = Math.min(limit, 2 * amplitude);
  if (!isSine(signal)) return { ...scale, height, trough: height / 2, breadth: RECORD_BREADTH };
  const sharpness = Math.min(SHARPEST, 1 + 2 * secondShare({ ...scale, height }));
  return { ...scale, height, trough: height / 2, breadth: 1, sharpness };
}
