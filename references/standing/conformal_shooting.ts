/**
 * Steep standing waves by shooting over a quarter period, with g = k = 1.
 *
 * A quarter period before rest the surface is smooth, and by symmetry y has only even harmonics
 * and φ only odd ones. Those harmonics and the quarter period are the unknowns. Gauss–Newton
 * iteration asks that the water then comes to rest, at the height wanted.
 */
import { ConformalFlow } from "./conformal_flow.ts";
import type { ConformalSurface } from "../waves/conformal_surface.ts";
import { cosineSum } from "../../numerics/polynomials/cosine_series.ts";
import { fitByGaussNewton } from "../../numerics/gauss_newton.ts";
import type { ScaledStandingWave } from "./scaled_standing_wave.ts";

/** Harmonics in the flow, and time steps per quarter period. */
type Resolution = [modes: number, steps: number];

const HARMONICS: number = 40;
const CLIMBING: Resolution = [64, 50];
/** A Jacobian takes a run per harmonic, so it comes from cheaper runs than the misses do. */
const LINEARISING: Resolution = [256, 180];
const SOLVING: Resolution = [512, 400];
/** Judges the answer, and gives the surface. */
const CHECKING: Resolution = [1024, 720];
/** Points are this much closer at the crest than a plain conformal map would put them. */
const SPACING: number = 0.25;
/** About λ/10. In less water, so many harmonics feel the bed that shooting takes minutes. */
const MIN_DEPTH: number = 0.62;

/**
 * The standing wave of this height and depth, or null if the iteration fails. Its residual is the
 * largest speed left on the surface at the instant of rest, over ωH, in a finer run than the one
 * solved; or that run's error in height, if larger.
 */
export function conformalShooting(height: number, depth: number): ScaledStandingWave | null {
  if (depth < MIN_DEPTH) return null;
  const rough = climb(height, depth);
  if (!rough) return null;
  const guess = new Float64Array(HARMONICS);
  guess.set(rough);
  const [fine, coarse] = [new Shot(SOLVING, depth), new Shot(LINEARISING, depth)];
  const { unknowns } = fitByGaussNewton(guess, {
    misses: (trial) => fine.misses(trial, { height }),
    roughMisses: (trial) => coarse.misses(trial, { height }),
    tolerance: 1e-9 * height,
    jacobians: 2,
  });

  const shot = new Shot(CHECKING, depth), states: Float64Array[] = [];
  const misses = shot.misses(unknowns, { height, states });
  const [quarter] = unknowns, { steps } = shot;
  const speed = shot.flow.largestSpeed(states[steps]);
  const residual = Math.max(Math.abs(misses[0]), speed * quarter / (Math.PI / 2)) / height;
  let phaseNow = NaN, surface: ConformalSurface;
  return {
    frequency: Math.PI / 2 / quarter,
    residual,
    elevation(x: number, phase: number): number {
      // The wave is even in time, and half a period later it has moved by half a wavelength.
      const halves = Math.round(phase / Math.PI);
      if (phase !== phaseNow) {
        phaseNow = phase;
        const position = (1 - 2 * Math.abs(phase / Math.PI - halves)) * steps;
        const state = states[Math.round(position)].slice();
        shot.flow.advance(state, (position - Math.round(position)) * quarter / steps);
        surface = shot.flow.surface(state);
      }
      return surface.elevation(x + halves % 2 * Math.PI);
    },
  };
}

/** Runs the quarter period. The unknowns are its length, then φ_1, y_2, φ_3, y_4… in u. */
class Shot {
  readonly flow: ConformalFlow;
  readonly steps: number;

  constructor([modes, steps]: Resolution, depth: number) {
    this.flow = new ConformalFlow(modes, { depth, spacing: SPACING });
    // In shallower water the quarter period is longer, and the surface slides faster.
    this.steps = Math.ceil(steps / Math.max(0.5, Math.tanh(depth)) ** 1.5);
  }

  /** The error in height, then √m φ_m at the end, whose squares sum to the kinetic energy. */
  misses(
    unknowns: Float64Array,
    { height, states }: { height: number; states?: Float64Array[] },
  ): Float64Array {
    const { modes } = this.flow, state = new Float64Array(2 * modes + 2);
    for (const parity of [0, 1]) {
      const inU = unknowns.map((value, n) => n > 0 && n % 2 === parity ? value : 0);
      state.set(this.flow.seriesOf((u) => cosineSum(inU, u)), parity * (modes + 1));
    }
    this.flow.level(state);
    states?.push(state.slice());
    for (let step = 0; step < this.steps; step++) {
      this.flow.advance(state, unknowns[0] / this.steps);
      states?.push(state.slice());
    }
    const misses = state.slice(modes + 1).map((value, m) => Math.sqrt(m) * value);
    misses[0] = -height;
    for (let m = 1; m <= modes; m += 2) misses[0] += 2 * state[m];
    return misses;
  }
}

/** Follows the family of waves up from a linear one. */
function climb(height: number, depth: number): Float64Array | null {
  const shot = new Shot(CLIMBING, depth);
  // The first guess extends the line from a linear wave of height −1 through still water.
  const frequency = Math.sqrt(Math.tanh(depth));
  let below: Float64Array = new Float64Array(14), wave: Float64Array = new Float64Array(14);
  let belowHeight = -1, reached = 0;
  wave[0] = below[0] = Math.PI / 2 / frequency;
  below[1] = -0.5 / frequency;
  while (reached < height) {
    const step = reached < 0.7 ? 0.25 : reached < 1.05 ? 0.08 : 0.04;
    const next = Math.min(height, reached + step * Math.max(0.02, Math.tanh(depth) ** 2));
    const reach = (next - reached) / (reached - belowHeight);
    const fit = fitByGaussNewton(wave.map((value, n) => value + reach * (value - below[n])), {
      misses: (trial) => shot.misses(trial, { height: next }),
      tolerance: 1e-5 * next,
      jacobians: 3,
    });
    if (!(fit.miss < 1e-2 * next)) return null;
    [below, belowHeight, wave, reached] = [wave, reached, fit.unknowns, next];
  }
  return wave;
}
