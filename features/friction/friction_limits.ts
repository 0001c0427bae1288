/** Where the theory of thin, laminar boundary layers holds. */
import type { Case } from "../../cases/case.ts";
import { metres, type Problem } from "../../cases/case_problem.ts";
import type { Design, Draft } from "../../cases/planning/design.ts";

/** Shares of a cross-section that the layers fill. The decay is wrong by about that share. */
const FILLED: { warned: number; refused: number } = { warned: 0.05, refused: 0.25 };
/** u² / νω. The order of magnitude at which an oscillating layer on a smooth wall turns turbulent. */
const TURBULENT: number = 1e5;

/** The share of the section that layers √(ν/ω) thick fill, and that in words. */
function filling({ tank, physics }: Case, period: number): { share: number; text: string } {
  const thickness = Math.sqrt((physics?.viscosity ?? 0) * period / (2 * Math.PI));
  const share = thickness * (1 / tank.depth + 2 / (tank.width ?? Infinity));
  const text = `is ${physics?.viscosity} m²/s, so boundary layers ${metres(thickness)} thick ` +
    `fill ${(100 * share).toFixed(0)} % of the tank's section`;
  return { share, text };
}

/** Refuses layers that are not thin. */
export function frictionProblems({ input, period }: Draft): Problem[] {
  const { share, text } = filling(input, period);
  if (share <= FILLED.refused) return [];
  return [{
    path: ["physics", "viscosity"],
    text: `${text}, over the limit of ${100 * FILLED.refused} %. Lower it: water has 1e-6 m²/s.`,
  }];
}

/** Where friction is less than, or other than, what the user expects. */
export function frictionWarnings({ settings, demands: { scales: [scale] } }: Design): string[] {
  const { tank: { width }, physics: { viscosity } } = settings;
  if (viscosity === 0) {
    if (width === undefined) return [];
    return [
      `tank.width of ${metres(width)} has no effect without physics.viscosity. ` +
      "Water has 1e-6 m²/s.",
    ];
  }
  const warnings: string[] = [], { share, text } = filling(settings, scale.period);
  if (share > FILLED.warned) {
    warnings.push(
      `physics.viscosity ${text}, over ${100 * FILLED.warned} %. ` +
        "Expect the decay to be wrong by about that share.",
    );
  }
  const omega = 2 * Math.PI / scale.period, kh = 2 * Math.PI * scale.depth / scale.wavelength;
  // The water's travel at the bed or, along side walls, at the surface.
  const travel = scale.height / 2 / (width === undefined ? Math.sinh(kh) : Math.tanh(kh));
  const reynolds = travel ** 2 * omega / viscosity;
  if (reynolds > TURBULENT) {
    warnings.push(
      `The boundary layers have a Reynolds number of ${reynolds.toExponential(1)}, over ` +
        `${TURBULENT.toExponential(0)}. Real ones may be turbulent, and take more energy than ` +
        "the laminar ones of physics.viscosity. For a turbulent bed, give tank.roughness.",
    );
  }
  return warnings;
}
