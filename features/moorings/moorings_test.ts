import assert from "node:assert/strict";
import { assertNear } from "../../numerics/fixtures/assert_near.ts";
import { designTank } from "../../simulation/planning/design_tank.ts";
import { planCase } from "../../simulation/planning/plan_case.ts";
import { simulate } from "../../simulation/running/simulate.ts";
import { FLOAT, smallTank } from "../fixtures/small_tank.ts";
import { offsetCurve } from "../motion/links/offset_curve.ts";

const CHAIN = {
  fairlead: [1.35, -0.1],
  anchor: [0.35, -0.5],
  length: 1.15,
  weight: 5,
  stiffness: 2e4,
};
const MIRRORED = { ...CHAIN, fairlead: [1.65, -0.1], anchor: [2.65, -0.5] };

Deno.test("a float on chains starts at rest, and stays there", () => {
  const heavy = { ...MIRRORED, length: 1.2, mass: 0.6, diameter: 0.005 };
  const { motions, floating, lines, warnings } = simulate(
    smallTank([{ ...FLOAT, moorings: [CHAIN, heavy] }]),
  );
  const { position, tensions } = motions![0]!, rest = floating![0].position!;
  assert(rest.sway < -0.01 && rest.heave < 0, "the shorter chain draws it over, and both down");
  assertNear([position.sway[0], position.sway.at(-1)!], {
    to: [rest.sway, rest.sway],
    within: 1e-8,
  });
  assertNear(tensions.map((own) => own.at(-1)!), {
    to: lines!.map(({ atRest }) => atRest!),
    within: 1e-5,
  });
  assert.deepEqual(warnings, []);
});

Deno.test("a stiff chain leaves the step alone, and its snap is found and gains no energy", () => {
  const released = (stiffness: number) => {
    const moorings = [{
      fairlead: [1.5, -0.3],
      anchor: [1, -0.3],
      length: 0.505,
      weight: 0.2,
      stiffness,
    }];
    const circle = { type: "circle", x: 1.5, z: -0.3, diameter: 0.1, motion: { sway: "free" } };
    return smallTank([{ ...circle, springs: { sway: 200 }, offset: { sway: -0.03 }, moorings }], {
      duration: { seconds: 0.65 },
    });
  };
  assert.equal(planCase(released(1e9)).timeStep, planCase(released(1e3)).timeStep);
  for (const stiffness of [1e5, 1e8]) {
    const { movingBodies, energyDrift } = simulate(released(stiffness));
    // It takes up the spring's energy, less what the waves and its sag have taken.
    const peak = Math.sqrt(stiffness * 200 * (0.03 ** 2 - 0.005 ** 2));
    assertNear(movingBodies![0].greatestTensions[0], { to: 0.95 * peak, within: 0.05 * peak });
    assert(Math.abs(energyDrift!) < 0.005, `${energyDrift}`);
  }
});

Deno.test("a line between two hulls draws them together, by its curve", () => {
  const line = {
    fairlead: [1.15, -0.05],
    anchor: [1.85, -0.05],
    body: "b",
    length: 0.6,
    curve: [[0.02, 1], [0.1, 17]],
  };
  const springs = { sway: 100 },
    input = smallTank([{ ...FLOAT, x: 1, springs, moorings: [line] }, {
      ...FLOAT,
      name: "b",
      x: 2,
      springs,
    }]);
  // 100 s = 1 + 200 (0.1 − 2 s − 0.02)
  assertNear(planCase(input).floating.map(({ position }) => position!.sway), {
    to: [0.034, -0.034],
    within: 1e-8,
  });
  const curve = offsetCurve(designTank(input), 0),
    [offset, force] = curve[curve.findIndex(([x]) => x === 0) - 1];
  assertNear(force / offset, { to: 100 + 1 / (1 / 200 + 1 / 100), within: 1e-3 });
});

Deno.test("a line that cannot be is refused by name", () => {
  const refused: [object, RegExp][] = [
    [{ length: 0.9 }, /moorings\[0\] is 0.9 m long, and cannot reach its anchor, 1.077 m away/],
    [{ length: undefined }, /has a weight, but no "length"/],
    [{ mass: 1 }, /has "mass", but no "diameter"/],
    [{ mass: 0.1, diameter: 0.01 }, /weighs 5 N\/m in water, more than its mass/],
    [{ curve: [[0.1, 1]] }, /both "stiffness" and "curve"/],
    [{ body: "quay" }, /body is "quay", but no body has that name. The names are "a"/],
    [{ body: "a" }, /joins that body to itself/],
    [
      { anchor: [1.35, -0.5], length: 0.37, fairlead: [1.5, -0.1], weight: 5000 },
      /bodies\[0\].*moorings\[0\]/,
    ],
  ];
  for (const [keys, message] of refused) {
    assert.throws(
      () => planCase(smallTank([{ ...FLOAT, moorings: [{ ...CHAIN, ...keys }] }])),
      message,
    );
  }
});
