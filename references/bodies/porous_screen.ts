/**
 * Small waves on a thin screen in level water, by the modes of the depth. The jump of pressure
 * ρ K u |u| / 2 is replaced at each height by the linear one that takes the same energy.
 */

import { type Complex, over, scaled, sum } from "../../numerics/complex.ts";
import { gaussLegendre } from "../../numerics/gauss_legendre.ts";
import { invertComplex } from "../../numerics/invert_complex.ts";
import { evanescentWavenumber } from "../waves/evanescent_wavenumber.ts";
import { GRAVITY, wavenumber } from "../waves/linear_wave.ts";

/** A screen from the surface down to `draft`, with open water behind it or a wall at the distance `chamber`. */
export type ScreenProblem =
  & Record<"period" | "height" | "depth" | "draft" | "loss", number>
  & { chamber?: number };

/** The force's amplitude is over ρ g times the waves', and so in m. */
export type ScreenWaves = Record<"reflection" | "transmission" | "force", number>;

/** Twice as many change no figure by 0.1 %. */
const MODES: number = 40;
const PASSES: number = 30;

export function porousScreen(problem: ScreenProblem): ScreenWaves {
  const { period, height, depth, draft, loss, chamber } = problem;
  const k = wavenumber({ period, depth }), omega = 2 * Math.PI / period;
  const roots = Array.from(
    { length: MODES },
    (_, n) => n ? evanescentWavenumber(n, { wavenumber: k, depth }) : k,
  );
  // Each mode has a mean square of 1 / depth.
  const modeAt = (n: number, z: number): number => {
    const [wave, twice] = n ? [Math.cos, Math.sin] : [Math.cosh, Math.sinh], root = roots[n];
    return wave(root * (z + depth)) / Math.sqrt(depth / 2 + twice(2 * root * depth) / (4 * root));
  };
  const points = gaussLegendre(3 * MODES).map(({ place, weight }) => (
    { weight: weight * draft, modes: roots.map((_, n) => modeAt(n, -place * draft)), speed: 0 }
  ));
  const incident = GRAVITY * height / 2 / omega / modeAt(0, 0);
  // With u = Σ uₙ Zₙ, φ falls across the screen by 2 φ_incident + Σ jumpₙ uₙ Zₙ.
  const jumps = roots.map((root, n): Complex =>
    n
      ? [(1 + 1 / Math.tanh(root * (chamber ?? Infinity))) / root, 0]
      : chamber
      ? [-1 / Math.tan(k * chamber) / k, 1 / k]
      : [0, 2 / k]
  );
  let velocities: Complex[] = [], force: Complex = [0, 0];
  for (let pass = 0; pass < PASSES; pass++) {
    const resistance = (speed: number): number => 4 / (3 * Math.PI) * loss * speed;
    const real = roots.map((_, a) => Float64Array.from(roots, (_, b) => a === b ? jumps[a][0] : 0));
    const imaginary = roots.map((_, a) =>
      Float64Array.from(roots, (_, b) =>
        points.reduce(
          (sum, { weight, modes, speed }) =>
            sum + weight * modes[a] * modes[b] * resistance(speed) / omega,
          a === b ? jumps[a][1] : 0,
        ))
    );
    invertComplex({ real, imaginary });
    velocities = roots.map((_, n) => scaled([real[n][0], imaginary[n][0]], -2 * incident));
    force = sum(points.map((point) => {
      const u = sum(velocities.map((own, n) => scaled(own, point.modes[n])));
      const pressure = scaled(u, point.weight * resistance(point.speed));
      point.speed = (point.speed + Math.hypot(...u)) / 2;
      return pressure;
    }));
  }
  const passed = over(velocities[0], [0, k * incident]);
  return {
    reflection: Math.hypot(1 - passed[0], passed[1]),
    transmission: chamber ? 0 : Math.hypot(...passed),
    force: Math.hypot(...force) / (GRAVITY * height / 2),
  };
}
