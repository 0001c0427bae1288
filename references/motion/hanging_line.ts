/** An elastic line with weight, summed piece by piece from its anchor at the origin. */

const PIECES: number = 4000;

/**
 * Its far end and the tension there, along x and z. A length is `lying` on a smooth bed of this `slope`,
 * with this `tension` at the anchor. The rest leaves the bed along it, and hangs.
 */
export function hangingLine(
  { length, weight, stiffness }: Record<"length" | "weight" | "stiffness", number>,
  { slope, tension, lying }: Record<"slope" | "tension" | "lying", number>,
): Record<"end" | "pull", [number, number]> {
  const axial = stiffness * length, cos = 1 / Math.hypot(1, slope), sin = slope * cos;
  const landing = tension + weight * lying * sin,
    laid = lying * (1 + (tension + landing) / (2 * axial));
  const horizontal = landing * cos, piece = (length - lying) / PIECES;
  let x = laid * cos, z = laid * sin;
  for (let k = 0.5; k < PIECES; k++) {
    const vertical = landing * sin + weight * k * piece;
    const perForce = piece * (1 / Math.hypot(horizontal, vertical) + 1 / axial);
    x += horizontal * perForce;
    z += vertical * perForce;
  }
  return { end: [x, z], pull: [horizontal, landing * sin + weight * (length - lying)] };
}
