/**
 * A square in a stream along its sides, by the map z′(ζ) = C √(1 + ζ⁻⁴) of the unit circle's outside.
 */

import { gaussLegendre } from "../../numerics/gauss_legendre.ts";
import { total } from "../../numerics/sums.ts";

/** Its drag coefficient, if each corner, with the potential V r^(2/3), takes the power ρ π `rate` |V|³. */
export function squareDrag(rate: number): number {
  // Along a side |z′| = C √(2 cos 2θ). With θ = (π/4) sin t the ends are smooth.
  const side = total(
    gaussLegendre(24).map(({ place, weight }) => {
      const t = Math.PI * (place - 0.5), theta = Math.PI / 4 * Math.sin(t);
      return weight * Math.PI ** 2 / 4 * Math.cos(t) * Math.sqrt(2 * Math.cos(2 * theta));
    }),
  );
  // At an angle δ from a corner, φ = √2 U C δ and r = (4/3) C δ^(3/2).
  const strength = Math.SQRT2 * Math.cbrt(1 / side) * 0.75 ** (2 / 3);
  return 2 * 4 * Math.PI * rate * strength ** 3;
}
