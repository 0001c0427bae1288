/** From the waves of a case to its paddle's motion. */
import type { Waves } from "../../cases/case.ts";
import {
  motionOf,
  type MotionScale,
  ramped,
  scaleOf,
  type Smoothing,
} from "../../cases/signals/signal_motion.ts";
import type { Water } from "../../cases/waves/bound_waves.ts";
import { flumeOf, secondShare } from "../../cases/waves/paddle_waves.ts";
import type { MadeWaves } from "../../cases/waves/wave_scale.ts";
import { smoothStep } from "../../numerics/smooth_step.ts";
import { steadyWave } from "../../references/waves/steady_wave.ts";
import type { Drive } from "../../solver/geometry/modes.ts";
import type { MovingWall } from "../../solver/geometry/paddle_face.ts";
import { linearMotion, regularMotion, solitaryMotion, together } from "./computed_motions.ts";
import { hingeOf } from "./paddle_keys.ts";
import { secondOrderMotion } from "./second_order_motion.ts";

/** What a run asks of its paddle, at still water. */
export interface PaddleFigures {
  /** The least and the greatest displacement, and the way between them, m. */
  range: [number, number];
  stroke: number;
  /** m/s and m/s². */
  greatestSpeed: number;
  greatestAcceleration: number;
  /** Of a recorded motion. */
  smoothing?: Smoothing;
}

/** A paddle, ready to be laid and driven. */
export interface PaddleDesign extends Omit<MovingWall, "spacing"> {
  drive: Drive;
  figures: PaddleFigures;
  /** Of a second-order motion for irregular waves: the highest one's second harmonic, over its first. */
  secondShare?: number;
}

/** The waves of a case, whose defaults are filled in, in the water at the left wall. */
interface Site {
  sea: MadeWaves;
  water: Water;
  /** Of the run, s. */
  duration: number;
}

/** A computed motion is looked at so often in a period, and in at most so many terms in all. */
const SCAN: { perPeriod: number; terms: number } = { perPeriod: 24, terms: 3e7 };
/** A record of more periods than this loses its drift: waves over `longest` periods long fade out. */
const DRIFT: { periods: number; longest: number } = { periods: 12, longest: 6 };
/** The shortest waves that are taken as bound, in peak wavelengths. */
const SHORTEST_BOUND: number = 0.05;

/** Under this kh a linear motion makes a record's bound waves only by following them, so they stay in it. */
const SHALLOW: number = 0.6;

/** `drive` between two times, and still outside them. */
function heldOutside(drive: Drive, { from, to }: { from: number; to: number }): Drive {
  return (time) =>
    time >= from && time <= to
      ? drive(time)
      : { value: drive(time < from ? from : to).value, rate: 0, acceleration: 0 };
}

function irregularMotion(waves: Waves, { sea, water, duration }: Site): Drive {
  const flume = flumeOf(hingeOf(waves), water), isLinear = waves.paddle!.order !== 2;
  const { period, span } = sea, seconds = waves.ramp! * period;
  const isShallow = 2 * Math.PI * sea.depth / sea.wavelength < SHALLOW;
  let components = isShallow && isLinear || !sea.freeWaves
    ? sea.components!
    : sea.freeWaves(SHORTEST_BOUND * sea.wavelength);
  const isLong = waves.type === "record" &&
    waves.time!.at(-1)! - waves.time![0] > DRIFT.periods * period;
  if (isLong) {
    components = components.map((wave) => {
      const share = wave.angularFrequency * period * DRIFT.longest / Math.PI - 1;
      return { ...wave, amplitude: wave.amplitude * smoothStep(share) };
    });
  }
  const endless = linearMotion(components, flume),
    drive = span ? heldOutside(endless, span) : endless;
  // Waves that start by themselves start from where the paddle is.
  const start = { value: seconds > 0 ? 0 : -drive(0).value, rate: 0, acceleration: 0 };
  const linear = together(ramped(drive, { seconds }), () => start);
  if (isLinear) return linear;
  const second = secondOrderMotion(components, { sea, flume, duration });
  return together(linear, ramped(ramped(second, { seconds }), { seconds }));
}

function motionFor(
  waves: Waves,
  { sea, water, duration }: Site,
): MotionScale & { drive: Drive; smoothing?: Smoothing } {
  if (waves.type === "paddle") return motionOf(waves.motion);
  const flume = flumeOf(hingeOf(waves), water), { period } = sea, every = period / SCAN.perPeriod;
  if (waves.type === "solitary") {
    const { drive, length } = solitaryMotion(waves.height, flume);
    return { drive, ...scaleOf(drive, { length, every: every / 10 }) };
  }
  if (waves.type === "regular") {
    const ramp = waves.ramp! * period, order = waves.paddle!.order!;
    const drive = regularMotion(steadyWave({ ...waves, ...water }), { flume, order, ramp });
    const length = Math.min(duration, ramp + period);
    return { drive, ...scaleOf(drive, { length, every: Math.max(every / 10, length / 1e5) }) };
  }
  const drive = irregularMotion(waves, { sea, water, duration });
  const sparse = duration * sea.components!.length / SCAN.terms;
  return { drive, ...scaleOf(drive, { length: duration, every: Math.max(every, sparse) }) };
}

/** For waves that a paddle makes. */
export function designPaddle(waves: Waves, site: Site): PaddleDesign {
  const { drive, range, greatestRate, greatestAcceleration, smoothing } = motionFor(waves, site);
  const stroke = range[1] - range[0];
  return {
    hinge: flumeOf(hingeOf(waves), site.water).hinge,
    range,
    drive,
    ...site.sea.components && waves.type !== "paddle" && waves.paddle!.order === 2 &&
      { secondShare: secondShare(site.sea) },
    figures: {
      range,
      stroke,
      greatestSpeed: greatestRate,
      greatestAcceleration,
      ...smoothing && { smoothing },
    },
  };
}
