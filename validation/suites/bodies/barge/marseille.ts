/** The barge of the Marseille experiments (paper, section 6.2). */
import type { Case } from "../../../../cases/case.ts";
import { wavenumber } from "../../../../references/waves/linear_wave.ts";
import { diffractionCase } from "../../diffraction/diffraction_tank.ts";

export const MARSEILLE: { length: number; draft: number; depth: number; period: number } = {
  length: 0.3,
  draft: 0.1,
  depth: 0.509,
  period: 1.1,
};

/** m. Second-order effects on a first harmonic are under 1e-4 at this height. */
export const SMALL_HEIGHT: number = 0.001;
/** H/λ of the paper's gentlest and steepest cases. */
export const CASE_21: number = 0.012;
export const CASE_30: number = 0.048;
/** The mean force takes about 14 periods to settle, and four more are analysed. */
const SETTLED_PERIODS: number = 18;
/** Case 30 reaches the barge in under ten periods, and must then last twenty. */
const CASE_30_PERIODS: number = 30;

/** The height (m) of a wave of T = 1.1 s whose H/λ is given, λ being linear theory's. */
export function heightOf(steepness: number): number {
  return steepness * 2 * Math.PI / wavenumber(MARSEILLE);
}

/** The barge in a short flume, with the default preset. */
export function marseilleCase(
  height: number,
  { period = MARSEILLE.period, periods = SETTLED_PERIODS } = {},
): Case {
  const { length, draft, depth } = MARSEILLE;
  return diffractionCase({
    period,
    height,
    depth,
    bodies: (x) => [{ type: "rectangle", x, length, draft }],
    extent: length,
    periods,
  });
}

/** One case of the sweep in steepness. It keeps the surface at six phases of its last period. */
export function steepCase(steepness: number): Case {
  const periods = steepness >= CASE_30 ? CASE_30_PERIODS : SETTLED_PERIODS;
  return {
    ...marseilleCase(heightOf(steepness), { periods }),
    snapshots: [5, 4, 3, 2, 1, 0].map((sixths) => (periods - sixths / 6) * MARSEILLE.period),
  };
}
