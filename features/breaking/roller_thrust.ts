/**
 * The momentum that a breaking wave loses goes to the water under it, which sets the mean level up.
 * Diffusing η and u = φ̃_x takes 2 ν η_x u_x from the momentum d u of a column of depth d, so
 *   u_t += 2 ν η_x u_x / d
 * gives it back. In shallow water, the sum is a diffusion of d and d u, and a breaker is a bore.
 */
import { piecewiseLinear } from "../../numerics/polynomials/piecewise_linear.ts";
import type { Bed } from "../../solver/geometry/bed.ts";
import type { SurfaceValues } from "../../solver/stepping/part.ts";

/** A stretch's markers, with ν at each; and the place of every marker of the tank. */
export interface Roller {
  stretch: Int32Array;
  viscosity: Float64Array;
  x: Float64Array;
  bed: Bed;
  seconds: number;
}

/** Adds the thrust of a time. It leaves a step in φ̃, which the markers on its two sides share. */
export function addRollerThrust(
  { eta, phi }: SurfaceValues,
  { stretch, viscosity, x, bed, seconds }: Roller,
): void {
  const steps: [x: number, rise: number][] = [];
  let rise = 0;
  for (let k = 1; k < stretch.length - 1; k++) {
    if (viscosity[k] === 0) continue;
    const before = stretch[k - 1], m = stretch[k], after = stretch[k + 1];
    const left = x[m] - x[before], right = x[after] - x[m];
    const slope = (eta[after] - eta[before]) / (left + right);
    const speedUp = (phi[after] - phi[m]) / right - (phi[m] - phi[before]) / left;
    if (k === 1 || viscosity[k - 1] === 0) steps.push([x[m] - left / 2, rise]);
    rise += 2 * seconds * viscosity[k] * slope * speedUp / (eta[m] - bed.level(x[m]));
    steps.push([x[m] + right / 2, rise]);
  }
  if (steps.length === 0) return;
  const riseAt = piecewiseLinear(steps);
  for (let m = 0; m < phi.length; m++) phi[m] += riseAt(x[m]) - rise / 2;
}
