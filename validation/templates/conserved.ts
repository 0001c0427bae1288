/** The template of a conserved quantity. */
import { atMost, type CheckBasis } from "../checks/check.ts";
import type { CaseRun, Check } from "../checks/suite.ts";

/** A run's relative change of volume or of energy, from start to end, is at most `limit`. */
export function conserved(
  run: CaseRun,
  quantity: "volume" | "energy",
  basis: Omit<CheckBasis, "measure" | "kind"> & { limit: number },
): Check {
  const measure = (): number => {
    const drift = run.record[`${quantity}Drift`];
    if (drift !== null) return Math.abs(drift);
    throw new Error("Energy is conserved only in a closed tank that starts with some.");
  };
  return atMost({ kind: "theory", source: `Conservation of ${quantity}`, measure, ...basis });
}
