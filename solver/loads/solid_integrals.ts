/** What the solids of the near fields add to the water's volume and energy. */
import type { LaplaceProblem } from "../laplace/laplace_problem.ts";
import { heightIntegral, sidesAtRest, sidesNow, visitSides } from "../panels/wetted_sides.ts";

/** The change since rest of ∫ zⁿ dx along the wet solids, to be taken from ∫ ηⁿ dx. */
export function sweptBySolids(laplace: LaplaceProblem, power: number): number {
  return laplace.layout.grids[0].nearFields.reduce((sum, field) => {
    const now = sidesNow(laplace.nearRows(field).integrals);
    return sum + heightIntegral(now, power) - heightIntegral(sidesAtRest(field), power);
  }, 0);
}

/** ∫ φ ∂φ/∂n ds along those that move, from φ by node. */
export function solidWork(laplace: LaplaceProblem, potential: Float64Array): number {
  let sum = 0;
  for (const field of laplace.layout.grids[0].nearFields) {
    const { potentials, integrals: { panels } } = laplace.nearRows(field);
    for (const { panel } of panels) {
      const { curve: { motion }, from, to, firstNode } = panel;
      if (!motion || !panel.isWet) continue;
      for (const { share, weight, values } of panel.loadRule) {
        const { x, z, dx, dz } = panel.locateShare(share);
        const phi = values.reduce(
          (phi, part, k) => phi + part * potential[potentials[firstNode + k]],
          0,
        );
        sum += weight * (to - from) * phi * (motion.alongX(z) * dz - motion.alongZ(x) * dx);
      }
    }
  }
  return sum;
}

/** The power that the solids which move get from a `head` beside g z in the pressure. */
export function powerOfHead(
  laplace: LaplaceProblem,
  head: (x: number, z: number) => number,
): number {
  let power = 0;
  for (const field of laplace.layout.grids[0].nearFields) {
    for (const side of sidesNow(laplace.nearRows(field).integrals)) {
      const { motion } = side.curve;
      if (!motion) continue;
      visitSides([side], ({ x, z, dx, dz }) => {
        power -= head(x, z) * (motion.alongX(z) * dz - motion.alongZ(x) * dx);
      });
    }
  }
  return power;
}
