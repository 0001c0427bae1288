import assert from "node:assert/strict";
import { assertNear } from "../../numerics/fixtures/assert_near.ts";
import { simulate } from "../../simulation/running/simulate.ts";

Deno.test("the loss in a steady cycle is what friction takes in it", () => {
  const shaken = (periods: number) =>
    simulate({
      tank: { length: 0.6, depth: 0.1, sway: { amplitude: 0.0005, period: 1.3 } },
      physics: { viscosity: 1e-4 },
      duration: { periods },
      numerics: { preset: "fast" },
    });
  const [early, before, { energyPerCycle, friction }] = [8, 46, 50].map(shaken);
  assert(energyPerCycle!.steady && !early.energyPerCycle!.steady);
  const lost = (friction!.energyLost - before.friction!.energyLost) / 4;
  // The rest is the scheme's own loss, which the budget holds to 1 %.
  assertNear(energyPerCycle!.value, { to: lost, within: 0.01 * lost });
});
