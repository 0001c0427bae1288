/** The template of a conserved quantity. */
import { atMost, type CheckBasis } from "../checks/check.ts";
import type { CaseRun, Check } from "../checks/suite.ts";

/** A run's drift of volume or of energy, as a share of the whole, is at most `limit`. */
export function conserved(
  run: CaseRun,
  quantity: "volume" | "energy",
  basis: Omit<CheckBasis, "measure" | "kind"> & { limit: number },
): Check {
  const measure = (): number => {
    const drift = run.record[`${quantity}Drift`];
    if (drift !== null) return Math.abs(drift);
    throw new Error("Still water has no energy to conserve.");
  };
  return atMost({ kind: "theory", source: `Conservation of ${quantity}`, measure, ...basis });
}
