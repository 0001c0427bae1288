import { formatNumber } from "../analysis/format_number.ts";
import { formatPath, type Path } from "./case_problem.ts";

/** Asks whether an angle that is over `most` rad was meant in degrees. */
export function degreesWarning(
  path: Path,
  { angle, most }: Record<"angle" | "most", number>,
): string[] {
  return Math.abs(angle) <= most ? [] : [
    `${formatPath(path)} is ${formatNumber(angle)} radians, or ${
      formatNumber(angle * 180 / Math.PI, 3)
    }°. ` +
    `If you meant degrees, give ${formatNumber(angle * Math.PI / 180, 3)}.`,
  ];
}
