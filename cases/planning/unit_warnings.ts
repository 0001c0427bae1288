/** Values that are allowed, but more likely given in another unit. */
import { formatNumber } from "../../analysis/format_number.ts";
import { metres } from "../case_problem.ts";
import type { Design } from "./design.ts";

/** Deeper than its length, and than so many wavelengths, a tank is most likely in millimetres. */
const DEEPEST: number = 20;
/** kg/m³ and m/s² */
const USUAL: Record<"density" | "gravity", [number, number]> = {
  density: [500, 14_000],
  gravity: [1, 25],
};

/** Of the tank and its water. */
export function unitWarnings(
  { settings: { tank, physics }, scales: [{ wavelength }] }: Design,
): string[] {
  const isWell =
    tank.depth > DEEPEST * Math.min(tank.length, Math.max(wavelength, tank.length / DEEPEST));
  const warnings = !isWell ? [] : [
    `The tank is ${metres(tank.length)} long and ${metres(tank.depth)} deep. Is tank.depth in ` +
    "millimetres or centimetres? All lengths are in metres.",
  ];
  for (const [key, unit] of [["density", "kg/m³"], ["gravity", "m/s²"]] as const) {
    const [least, most] = USUAL[key], value = physics[key];
    // Both are 1 in a case without dimensions.
    if (value >= least && value <= most || value === 1 && physics.gravity === 1) continue;
    warnings.push(
      `physics.${key} is ${formatNumber(value)} ${unit}. Was it given in another unit?`,
    );
  }
  return warnings;
}
