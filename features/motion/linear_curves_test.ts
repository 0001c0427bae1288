import assert from "node:assert/strict";
import type { Case } from "../../cases/case.ts";
import { assertNear } from "../../numerics/fixtures/assert_near.ts";
import { designTank } from "../../simulation/planning/design_tank.ts";
import { linearCurves } from "./linear_curves.ts";

const moored: Case = {
  tank: { length: 12, depth: 0.509 },
  waves: { type: "regular", height: 0.004, period: 1.1 },
  bodies: [{
    type: "rectangle",
    x: 6,
    length: 0.3,
    draft: 0.1,
    motion: "free",
    centreOfGravity: [6, -0.03],
    inertia: 0.3,
    springs: { sway: 200 },
    dampers: { heave: 50, roll: 0.2 },
  }],
  // A quarter of a wavelength before the body, and behind it.
  gauges: [6 - Math.PI / (2 * 3.516625), 7],
  duration: { periods: 20 },
};

Deno.test("a sweep's theory is another code's, and is left out where it does not apply", () => {
  const { figures } = linearCurves(designTank(moored), [1.1])!, lag = 136.385 * Math.PI / 180;
  const expected = {
    sway_transfer: 0.918911,
    heave_transfer: 1.14986,
    roll_transfer: 10.1078,
    fx_mean: 994.76,
    power_share: 0.295398,
    gauge_1_transfer: Math.hypot(1 - 0.14608 * Math.cos(lag), 0.14608 * Math.sin(lag)),
    gauge_2_transfer: 0.826597,
  };
  for (const [column, value] of Object.entries(expected)) {
    assertNear(figures[column], { to: [value], within: 0.003 * value });
  }
  assert.equal(linearCurves(designTank({ ...moored, zones: { absorption: 0 } }), [1.1]), undefined);
});
