import assert from "node:assert/strict";
import { assertNear } from "../../numerics/fixtures/assert_near.ts";
import { planCase } from "../../simulation/planning/plan_case.ts";
import { simulate } from "../../simulation/running/simulate.ts";
import { FLOAT, smallTank } from "../fixtures/small_tank.ts";

const FENDER = { at: [1.65, -0.05], against: [1.8, -0.05], length: 0.1, stiffness: 2e4 };

Deno.test("two hulls part from a fender with the energy and the momentum that they brought", () => {
  const circle = { type: "circle", z: -0.25, diameter: 0.1, motion: { sway: "free" } };
  const fenders = [{
    at: [1.4, -0.25],
    against: [1.72, -0.25],
    body: "b",
    length: 0.3,
    stiffness: 2e4,
  }];
  const hulls = [{ ...circle, x: 1.4, springs: { sway: 200 }, offset: { sway: -0.05 }, fenders }, {
    ...circle,
    name: "b",
    x: 1.72,
  }];
  const run = simulate(smallTank(hulls, { duration: { seconds: 0.7 } })), [force] = run.fenders!;
  assert(force[0] === 0 && force.at(-1) === 0 && Math.min(...force) === 0);
  assert.equal(run.fenderPeaks![0].greatestForce, Math.max(...force));
  // Like masses trade their speeds.
  const [first, second] = run.motions!.map((one) => one!.velocity.sway),
    struck = force.findIndex(Boolean);
  assertNear(second.at(-1)!, { to: first[struck - 1], within: 0.1 * first[struck - 1] });
  assert(Math.abs(run.energyDrift!) < 0.003, `${run.energyDrift}`);
});

Deno.test("a line presses a hull on its fender before the run, and a curve that is passed is named", () => {
  const moorings = [{
    fairlead: [1.65, -0.05],
    anchor: [2.65, -0.05],
    length: 0.8,
    stiffness: 100,
  }];
  const fenders = [{ ...FENDER, stiffness: undefined, curve: [[0.01, 4]] }];
  const run = simulate(
    smallTank([{ ...FLOAT, motion: { sway: "free" }, moorings, fenders }], {
      duration: { seconds: 0.05 },
      numerics: {},
    }),
  );
  // 400 c = 100 (0.2 − 0.05 − c)
  assertNear([run.fenders![0][0], run.fenders![0].at(-1)!], { to: [12, 12], within: 1e-6 });
  assert.match(
    run.warnings!.join(),
    /fenders\[0\] went past the end of its curve, at 0.01 m and 4 N\/m/,
  );
});

Deno.test("a fender that cannot be is refused by name", () => {
  const refused: [object, RegExp][] = [
    [{ stiffness: undefined }, /fenders\[0\] has neither "stiffness" nor "curve"/],
    [{ stiffness: undefined, curve: [[0.2, 1], [0.1, 2]] }, /curve\[1\] is \[0.1,2\]/],
    [{ against: FENDER.at }, /no way to push/],
    [{ body: "b" }, /no body has that name/],
    [{ at: [0.15, 0] }, /at has x = 0.15 m, far from the body/],
  ];
  for (const [keys, message] of refused) {
    assert.throws(
      () => planCase(smallTank([{ ...FLOAT, fenders: [{ ...FENDER, ...keys }] }])),
      message,
    );
  }
});
