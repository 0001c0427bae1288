import { assertNear } from "../../numerics/fixtures/assert_near.ts";
import { largest } from "../../numerics/largest.ts";
import { simulate } from "../../simulation/running/simulate.ts";

Deno.test("the moment about a point is that which the tank integrates about it", () => {
  const point: [number, number] = [2.2, -0.3];
  const loadsOf = (keys: object) =>
    simulate({
      tank: { length: 4, depth: 0.4 },
      initial: { type: "solitary", height: 0.03, x: 1 },
      bodies: [{
        type: "rectangle",
        x: 2,
        length: 0.3,
        draft: 0.15,
        motion: { heave: { amplitude: 0.01, period: 0.7 } },
        ...keys,
      }],
      duration: { seconds: 0.5 },
      numerics: { preset: "fast" },
    }).loads[0];
  const { my } = loadsOf({ centreOfGravity: point });
  assertNear(loadsOf({ momentAbout: point }).moment!, { to: my, within: 1e-6 * largest(my) });
});
