import assert from "node:assert/strict";
import { assertNear } from "../../numerics/fixtures/assert_near.ts";
import { designTank } from "../../simulation/planning/design_tank.ts";
import { planCase } from "../../simulation/planning/plan_case.ts";
import { simulate } from "../../simulation/running/simulate.ts";
import { nearFieldsOf } from "../../solver/grids/layout.ts";
import { FLOAT, smallTank } from "../fixtures/small_tank.ts";
import { linearCurves } from "../motion/linear_curves.ts";

const PAIR = [{ ...FLOAT, x: 1.3 }, { ...FLOAT, name: "b", x: 1.7 }];

function hinge(at: number[], bodies: string[], rest: object = {}) {
  return { type: "hinge", at, bodies, ...rest };
}

Deno.test("joints that lock, contradict or name no body are refused", () => {
  const between = hinge([1.5, 0], ["a", "b"]),
    ground = [hinge([1, 0.1], ["a"]), hinge([2, 0.3], ["b"])];
  const refused: [object[], object[], RegExp][] = [
    [
      PAIR,
      [between, hinge([1.5, 0.1], ["a", "b"])],
      /joints\[1\] holds its bodies along z, .* lock, or contradict/,
    ],
    [PAIR, [between, ...ground], /joints\[0\] cannot turn/],
    [
      [{ ...FLOAT, motion: { roll: "free" } }],
      [hinge([1.5, -0.3], ["a"])],
      /joints\[0\] holds its bodies .* "motion": "free"/,
    ],
    [
      PAIR,
      [hinge([1.5, 0], ["a", "c"])],
      /joints\[0\].bodies\[1\] is "c", but no body has that name/,
    ],
    [PAIR, [hinge([1.5, 0], ["a", "a"])], /joins that body to itself/],
    [[PAIR[0], { ...PAIR[1], name: "a" }], [ground[0]], /2 bodies have that name/],
    [[{ ...FLOAT, motion: undefined }], [ground[0]], /names no body that moves/],
    [
      [{ ...FLOAT, offset: { roll: 0.1, heave: 0.03 } }],
      [ground[0]],
      /offset is .* which joints\[0\] cannot allow/,
    ],
  ];
  for (const [bodies, joints, message] of refused) {
    assert.throws(() => planCase(smallTank(bodies, { joints })), message);
  }
});

Deno.test("a heavy float draws its neighbour down before the run, through the hinge", () => {
  const bodies = [{ ...PAIR[0], mass: 33 }, PAIR[1]], joints = [hinge([1.5, 0], ["a", "b"])];
  const run = simulate(smallTank(bodies, { joints, duration: { seconds: 0.1 } })),
    { fz, angle } = run.joints![0];
  // Each float yields to a force at the hinge by 1/C₃₃ + arm²/C₅₅. That leaves out the heel's second order.
  const lift = 3 * 9.81 / 2943 / (2 * (1 / 2943 + 0.2 ** 2 / (9810 * 0.3 ** 3 / 12)));
  assertNear(fz[0], { to: lift, within: 0.03 * lift });
  assertNear([fz.at(-1)!, angle.at(-1)!], { to: [fz[0], angle[0]], within: 1e-6 });
  assert.deepEqual([run.warnings, run.floating![1].hinged], [[], ["sway", "heave"]]);
});

Deno.test("a sweep's theory of a hinged raft is another code's", () => {
  const bodies = [5.55, 6.45].map((x, k) => (
    {
      ...FLOAT,
      name: "ab"[k],
      x,
      length: 0.8,
      inertia: 80 * 0.24 ** 2,
      springs: { sway: k ? 0 : 100 },
    }
  ));
  const input = smallTank(bodies, {
    tank: { length: 14, depth: 0.8 },
    waves: { type: "regular", height: 0.002, period: 1.1 },
    joints: [hinge([6, 0], ["a", "b"], { damper: 40 })],
  });
  const { figures } = linearCurves(designTank(input), [1.1])!;
  const expected = {
    heave_transfer: 0.73405,
    heave_2_transfer: 0.43665,
    roll_transfer: 1.7682,
    efficiency: 0.23276,
  };
  for (const [column, value] of Object.entries(expected)) {
    assertNear(figures[column], { to: [value], within: 0.003 * value });
  }
});

Deno.test("a driven float works a row of hinged ones, and the budget closes", () => {
  const motion = { sway: "free", heave: { amplitude: 0.01, period: 1.2, ramp: 0.2 }, roll: "free" };
  const bodies = [1.1, 1.5, 1.9].map((x, k) => ({
    ...FLOAT,
    name: "abc"[k],
    x,
    ...k === 0 && { motion },
  }));
  const joints = [
    hinge([1.3, 0], ["a", "b"], { damper: 50 }),
    hinge([1.7, 0], ["b", "c"], { spring: 5 }),
  ];
  const input = smallTank(bodies, { joints, duration: { seconds: 0.3 } }),
    { budget, energyDrift } = simulate(input);
  assert.equal(nearFieldsOf(designTank(input).layout)[0].dividers.length, 3);
  assert(budget!.energy.given.drives > 0 && budget!.energy.given.joints < 0);
  assert(Math.abs(energyDrift!) < 0.01, `${energyDrift}`);
});
