/** The cylinder of Chaplin (1984), as the paper sets it up in section 6.1. */
import type { Case } from "../../../../cases/case.ts";
import { wavenumber } from "../../../../references/waves/linear_wave.ts";
import { DENSITY } from "../../../../references/bodies/oscillation.ts";
import type { CylinderOptions } from "../../../../references/bodies/submerged_cylinder.ts";
import { diffractionCase } from "../../diffraction/diffraction_tank.ts";

export const CHAPLIN: CylinderOptions = { diameter: 0.102, z: -0.102, depth: 0.85, period: 1 };

/** ρa³ω², N/m, a being the radius: the unit of the paper's forces. */
export const FORCE_UNIT: number = DENSITY * (CHAPLIN.diameter / 2) ** 3 *
  (2 * Math.PI / CHAPLIN.period) ** 2;

/** Linear theory holds here: the next order changes the loads by under 0.1 %. */
export const SMALL_KC: number = 0.05;
/** The waves take about twelve periods to settle at the last gauge, and four more are analysed. */
const SETTLED_PERIODS: number = 16;
/** From the centre, m: in the body's own grid, in the patch round it, and in the background. */
export const PROBES: { x: number; z: number }[] = [
  { x: -0.045, z: 0.04 },
  { x: 0.08, z: -0.07 },
  { x: 0.55, z: 0.02 },
];

/** The wave height (m) that gives KC = π (H/D) exp(k z), with the linear k. */
export function heightAt(kc: number): number {
  return kc * CHAPLIN.diameter / Math.PI * Math.exp(-wavenumber(CHAPLIN) * CHAPLIN.z);
}

/** The cylinder in a short flume, with the default preset. */
export function chaplinCase(
  kc: number,
  { periods = SETTLED_PERIODS, refinement = 1, zone }: Partial<
    Record<"periods" | "refinement" | "zone", number>
  > = {},
): Case {
  const { diameter, z, depth, period } = CHAPLIN;
  return {
    ...diffractionCase({
      period,
      depth,
      height: heightAt(kc),
      bodies: (x) => [{ type: "circle", x, z, diameter }],
      extent: diameter,
      periods,
      zone,
    }),
    ...refinement !== 1 && { numerics: { refinement } },
  };
}

/** The case at SMALL_KC, with the probes. */
export function smallWaveCase(): Case {
  const input = chaplinCase(SMALL_KC), centre = input.bodies![0] as { x: number; z: number };
  return { ...input, probes: PROBES.map(({ x, z }) => ({ x: centre.x + x, z: centre.z + z })) };
}
