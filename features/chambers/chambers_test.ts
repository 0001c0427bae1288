import assert from "node:assert/strict";
import { assertNear } from "../../numerics/fixtures/assert_near.ts";
import { largest } from "../../numerics/largest.ts";
import { total } from "../../numerics/sums.ts";
import { planCase } from "../../simulation/planning/plan_case.ts";
import { simulate } from "../../simulation/running/simulate.ts";
import { smallTank } from "../fixtures/small_tank.ts";

/** Two legs 0.1 m wide, with 0.3 m between them. */
const HOOD = {
  type: "polygon",
  points: [[1.25, 0.25], [1.25, -0.15], [1.35, -0.15], [1.35, 0.2], [1.65, 0.2], [1.65, -0.15], [
    1.75,
    -0.15,
  ], [1.75, 0.25]],
};
const DRIVEN = { ...HOOD, motion: { heave: { amplitude: 0.01, period: 1.2, ramp: 0.3 } } };

Deno.test("a chamber that is not enclosed is refused, and one without a roof is warned of", () => {
  const planned = (bodies: object[], chambers: object[]) =>
    planCase(smallTank(bodies, { chambers, zones: { generation: 0.5, absorption: 0 } }));
  const wall = { type: "rectangle", x: 2.5, length: 0.1, draft: 0.15 }, turbine = 100;
  const refused: [object[], object[], RegExp][] = [
    [
      [HOOD],
      [{ x: 1, turbine }],
      /chambers\[0\].x is 1, which is in water that is open to the left end .* not enclosed/,
    ],
    [[], [{ x: 1, turbine }], /not enclosed/],
    [[HOOD], [{ x: 1.3, turbine }], /lies inside bodies\[0\]/],
    [
      [{ ...wall, motion: { heave: "free" } }],
      [{ x: 2.8, turbine }],
      /which moves, on one side only/,
    ],
    [
      [HOOD],
      [{ x: 1.5, turbine }, { x: 1.6, turbine }],
      /chambers\[1\].x is 1.6, which lies in chambers\[0\]/,
    ],
    [[HOOD], [{ x: 1.5 }], /can neither leave nor be compressed/],
    [[HOOD], [{ x: 1.5, turbine, orifice: 1 }], /both "turbine" and "orifice"/],
  ];
  for (const [bodies, chambers, message] of refused) {
    assert.throws(() => planned(bodies, chambers), message);
  }
  assert.match(
    planned([wall], [{ x: 2.8, turbine }]).warnings.join(),
    /no roof. The air from x = 2.55 m to 3 m/,
  );
});

Deno.test("an orifice in a model, whose air hardly compresses, takes what the budget says", () => {
  const [stiff, rigid] = [0.02, 0].map((air) =>
    simulate(
      smallTank([DRIVEN], {
        chambers: [{ x: 1.5, orifice: 2e5, air }],
        duration: { seconds: 0.7 },
      }),
    )
  );
  const { pressure, flow, power } = stiff.chambers![0], size = largest(pressure);
  assertNear(pressure, { to: flow.map((q) => 2e5 * q * Math.abs(q)), within: 1e-9 * size });
  assertNear(pressure, { to: rigid.chambers![0].pressure, within: 0.02 * size });
  const taken = stiff.time[1] * (total(power) - power.at(-1)! / 2);
  assertNear(-stiff.budget!.energy.given["chamber 1"], { to: taken, within: 0.02 * taken });
  assert(Math.abs(stiff.energyDrift!) < 0.01, `${stiff.energyDrift}`);
});

Deno.test("a sealed cushion carries its hull as the water under it would", () => {
  const hull = { ...HOOD, motion: { heave: "free" }, offset: { heave: 0.005 } };
  const run = simulate(
    smallTank([hull], {
      chambers: [{ x: 1.5, air: 5 }],
      duration: { seconds: 0.3 },
    }),
  );
  const { acceleration } = run.motions![0]!, { pressure } = run.chambers![0];
  assertNear(run.loads[0].fz, { to: acceleration.heave.map((rate) => 30 * rate), within: 1e-6 });
  const stored = pressure.at(-1)! ** 2 * 5 * 0.3 / (2 * 1.4 * 101325),
    most = largest(pressure) ** 2 * 5 * 0.3 / (2 * 1.4 * 101325);
  assertNear(-run.budget!.energy.given["chamber 1"], { to: stored, within: 0.02 * most });
  assert(Math.abs(run.energyDrift!) < 0.01, `${run.energyDrift}`);
});
