/**
 * How fast a corner sheds. Where the water fills the angle λπ, the potential along its sides is
 * ±V r^(1/λ) ± Q r^(−1/λ). V is the strength of the flow round it, and Q stands for all that it has shed:
 *   dQ/dt = c V |V| s^(3/λ − 2),   which takes the power ρ π V dQ/dt.
 * s is the size of the vortex, which drops out at a right angle. docs/vortices.md says what each
 * constant was fitted to.
 */

import type { Corner } from "./corners.ts";

/** c */
const RATE: number = 0.12;
/** s = SIZE (V̂ T)^(λ / (2λ − 1)), with V̂ and T the amplitude and the period of V. */
const SIZE: number = 0.019;
/** In the corner's longer side: the vortex at which a plate has the drag of steady flow, 2. */
const LARGEST: number = 0.575;
/** A bend sheds 1 / (1 + (R / (half · side))^power) of what a corner does. */
const ROUNDING: Record<"half" | "power", number> = { half: 0.027, power: 1.5 };

/** λ of a corner that turns by an angle. */
export function wedgeOf(turn: number): number {
  return Math.min(2, 1 + turn / Math.PI);
}

function vortexSize(travel: number, { wedge, side }: Record<"wedge" | "side", number>): number {
  return Math.min(LARGEST * side, SIZE * travel ** (wedge / (2 * wedge - 1)));
}

/** dQ/dt, for the present V and for `travel`, which is V̂ T. */
export function sheddingRate(
  { turn, spread, side, neighbour }: Corner,
  { strength, travel }: Record<"strength" | "travel", number>,
): number {
  if (strength === 0) return 0;
  const wedge = wedgeOf(turn), apart = neighbour?.distance ?? Infinity;
  let rate = RATE * Math.min(1, turn / (Math.PI / 2)) * strength * Math.abs(strength) *
    Math.min(apart, vortexSize(travel, { wedge, side })) ** (3 / wedge - 2);
  if (neighbour) {
    // Two corners within one vortex, as on the edge of a plate, share the power of a sharper one.
    const both = wedgeOf(turn + neighbour.turn);
    const joint = travel * Math.cbrt(2) * apart ** (1 / wedge - 1 / both);
    rate *= Math.max(1, vortexSize(joint, { wedge: both, side }) / apart) ** (3 / both - 2);
  }
  return rate / (1 + (spread / turn / (ROUNDING.half * side)) ** ROUNDING.power);
}
