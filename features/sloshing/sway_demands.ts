/** What a tank's sway asks of the cells and of the step, by linear theory in a level, empty tank. */
import type { Case } from "../../cases/case.ts";
import type { Signal } from "../../cases/keys/signal_keys.ts";
import { motionOf } from "../../cases/signals/signal_motion.ts";
import { forcedScale, type WaveScale } from "../../cases/waves/wave_scale.ts";
import { largest } from "../../numerics/largest.ts";
import { linearSloshing, sloshingPeriod } from "../../references/standing/linear_sloshing.ts";
import { breakingHeight } from "../../references/waves/breaking_limit.ts";
import type { Bed } from "../../solver/geometry/bed.ts";

/** A tank's sway, and what it is expected to do. */
export interface SwayDesign {
  /** The water's own, a short mode that the cells must also carry, and the pace of the acceleration. */
  scales: WaveScale[];
  /** The water's highest rise at a wall, and the most that it can rise without breaking, m. */
  rise: number;
  highest: number;
}

/** The water is followed in so many odd modes, and samples: in a period or a cutoff's, and at most. */
const FOLLOWED: Record<"sine" | "record", Record<"modes" | "samples" | "most", number>> = {
  sine: { modes: 8, samples: 24, most: 4800 },
  record: { modes: 60, samples: 3, most: 30_000 },
};
/**
 * The half waves of the shortest mode that gets a preset's points and steps. A jolt rings shorter
 * ones, and a sway that is quicker than the water shorter ones still.
 */
const SHORT_MODE: Record<"smooth" | "sudden" | "quick", number> = {
  smooth: 3,
  sudden: 5,
  quick: 9,
};
/** A start is sudden if its acceleration is this share of the greatest at once. */
const SUDDEN: number = 0.1;
/** The same mode where waves will break. A bore that meets a wall on coarser cells gains water. */
const BORES: Record<"perDepth" | "most", number> = { perDepth: 0.6, most: 15 };
/** Standing waves break at about this many times the height of travelling ones. */
const STANDING: number = 1.5;

/** 2π times the rms of a series over that of its rate, in samples; 0 if it is still. */
function typicalPeriod(values: number[]): number {
  const squares = (some: number[]): number => some.reduce((sum, value) => sum + value * value, 0);
  const changes = squares(values.slice(1).map((value, k) => value - values[k]));
  return changes && 2 * Math.PI * Math.sqrt(squares(values) / changes);
}

/** Of the tank's mean depth. */
export function designSway(
  sway: Signal,
  { bed, gravity, duration }: { bed: Bed; gravity: number; duration: Case["duration"] },
): SwayDesign {
  const { drive, period, greatestAcceleration, smoothing } = motionOf(sway), { length } = bed;
  const water = { depth: bed.area() / length, gravity }, tank = { length, ...water };
  const seconds = "seconds" in duration ? duration.seconds : duration.periods * period;
  const { modes, samples, most } = FOLLOWED[smoothing ? "record" : "sine"];
  const step = (smoothing ? 1 / smoothing.cutoff : period) / samples;
  const count = Math.min(most, Math.ceil(seconds / step));
  const times = Array.from({ length: count + 1 }, (_, k) => k * step);
  const accelerations = times.map((time) => drive(time).acceleration);
  const acceleration = (time: number): number => accelerations[Math.round(time / step)];
  const wall = linearSloshing({ ...tank, acceleration, times, step: 2 * step, modes })
    .map(({ elevation }) => elevation(0));
  const rise = largest(wall);
  // An earthquake is far quicker than the water. The step must follow it, but the cells need not.
  const [swing, pace] = [wall, accelerations]
    .map((series) => smoothing && step * typicalPeriod(series) || period);
  // The walls double the scale's waves.
  const own = forcedScale({ period: Math.max(period, swing), amplitude: rise / 2 }, water);
  const wavelength = Math.min(own.wavelength, 2 * length);
  const highest = breakingHeight({ wavelength, depth: water.depth }) * STANDING / 2;
  const start = Math.abs(accelerations[0]) > SUDDEN * greatestAcceleration ? "sudden" : "smooth";
  const bores = rise > highest ? Math.min(BORES.most, BORES.perDepth * length / water.depth) : 0;
  const mode = sloshingPeriod(Math.max(SHORT_MODE[start], bores), tank);
  const quick = Math.max(Math.min(period, pace), sloshingPeriod(SHORT_MODE.quick, tank));
  const short = forcedScale(
    { period: Math.min(mode, smoothing ? quick : Infinity), amplitude: 0 },
    water,
  );
  return { scales: [{ ...own, period }, short, { ...short, period: pace }], rise, highest };
}
