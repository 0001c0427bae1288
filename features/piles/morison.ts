/** Morison's load on a slender pile, from the bed up to the surface. */

import { gaussLegendre } from "../../numerics/gauss_legendre.ts";
import type { PointFlow } from "../../solver/flow/point_flow.ts";

/** A pile's diameter, m, and its two coefficients. */
export type PileSection = Record<"diameter" | "drag" | "inertia", number>;

/** On the whole pile: the force along x, N, and the moment about its foot, N m, clockwise. */
export interface PileLoads<T> {
  force: T;
  moment: T;
}

const RULE: ReturnType<typeof gaussLegendre> = gaussLegendre(4);
/** The top piece of a pile is this share of a wavelength long. Each below is twice as long as the last. */
const TOP_PIECE: number = 0.06;

/** A pile in a tank: its foot's z, the surface there, and the flow at a height. */
export interface PileSite {
  foot: number;
  level: number;
  wavelength: number;
  density: number;
  flowAt(z: number): PointFlow;
}

/** f = ρ C_M (π d² / 4) Du/Dt + ½ ρ C_D d u |u| on each metre. */
export function morisonLoads(
  { diameter, drag, inertia }: PileSection,
  { foot, level, wavelength, density, flowAt }: PileSite,
): PileLoads<number> {
  const loads = { force: 0, moment: 0 };
  for (let top = level, piece = TOP_PIECE * wavelength; top > foot; top -= piece, piece *= 2) {
    const length = Math.min(piece, top - foot);
    for (const { place, weight } of RULE) {
      const z = top - place * length, { u, ax } = flowAt(z);
      const force = weight * length * density * diameter *
        (inertia * Math.PI * diameter / 4 * ax + drag / 2 * u * Math.abs(u));
      loads.force += force;
      loads.moment += force * (z - foot);
    }
  }
  return loads;
}
