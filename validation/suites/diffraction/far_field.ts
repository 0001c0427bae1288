/** The waves that leave a body, against linear theory. */
import type { Oscillation } from "../../../references/bodies/oscillation.ts";
import type { Check } from "../../checks/suite.ts";
import { response } from "../../templates/response.ts";

type Wave = "reflection" | "transmission";

/** Both coefficients, each within `absolute`. `name` words a check for either wave. */
export function farFieldChecks(
  [tank, theory]: [() => Record<Wave, number>, () => Record<Wave, Oscillation>],
  { name, ...basis }: { name: (wave: Wave) => string; absolute: number; reason: string },
): Check[] {
  return (["reflection", "transmission"] as const).map((wave) =>
    response(basis)(name(wave), () => tank()[wave], () => theory()[wave].amplitude)
  );
}

/** R² + T² = 1, within 1 %. */
export function energyBalance(
  name: string,
  tank: () => Record<Wave, number>,
  reason: string,
): Check {
  const balance = response({ absolute: 0.01, reason, source: "Conservation of energy" });
  return balance(name, () => tank().reflection ** 2 + tank().transmission ** 2, 1);
}
