import { assertNear } from "../../../numerics/fixtures/assert_near.ts";
import { planCase } from "../../../simulation/planning/plan_case.ts";
import { incidentPower } from "./incident_power.ts";

Deno.test("a long sea in deep water brings ρ g² Hs² Te / 64π", () => {
  const plan = planCase({
    tank: { length: 600, depth: 300 },
    waves: { type: "jonswap", significantHeight: 2, peakPeriod: 8 },
    duration: { periods: 1 },
  });
  // The energy period of JONSWAP is 0.9 of its peak's; the sea leaves out the spectrum's far tail.
  const expected = 1000 * 9.81 ** 2 * 2 ** 2 * 0.9 * 8 / (64 * Math.PI);
  assertNear(incidentPower(plan, { x: 300, from: 0, to: 20_000 }), {
    to: expected,
    within: 0.03 * expected,
  });
});
