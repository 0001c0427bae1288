/** How the mean and the first three harmonics of a force grow with the height of the waves. */
import type { Harmonics } from "../../../analysis/signals/harmonics.ts";
import { observedOrder } from "../../../analysis/convergence/observed_order.ts";
import { PAPER_CYLINDER } from "../../../references/published.ts";
import { type Check, type Claim, within } from "../../checks/suite.ts";

/** By harmonic number, 0 being the mean. */
export const PART_NAMES: string[] = ["Mean", "Harmonic 1", "Harmonic 2", "Harmonic 3"];

/** The size of the mean (n = 0) or of a harmonic. */
export function sizeOf({ mean, amplitudes }: Harmonics, n: number): number {
  return n === 0 ? Math.abs(mean) : amplitudes[n - 1];
}

/** One check per part: its fitted power of `heights` is that of Stokes's expansion. */
export function growthChecks(
  heights: number[],
  options: { subject: string; forces: () => Harmonics[]; claim: Claim },
): Check[] {
  const { subject, forces, claim } = options;
  return PAPER_CYLINDER.growthPowers.value.map((power, n) =>
    within({
      name: `${PART_NAMES[n]} of ${subject}`,
      measure: () => observedOrder(heights, forces().map((force) => sizeOf(force, n))).order,
      expected: power,
      absolute: 0.15,
      reason: "Leaves room for the next order in steepness, and none for a neighbouring power.",
      kind: "theory",
      source: "Stokes's expansion",
      claim,
    })
  );
}
