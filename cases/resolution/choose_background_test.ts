import assert from "node:assert/strict";
import { assertNear } from "../../numerics/fixtures/assert_near.ts";
import { planCase } from "../../simulation/planning/plan_case.ts";
import { checkCase } from "../../simulation/reading/check_case.ts";
import { simulate } from "../../simulation/running/simulate.ts";
import { Simulation } from "../../simulation/running/simulation.ts";
import type { Case } from "../case.ts";

type Points = [number, number][];

const BAR: Points = [[14, 0.4], [20, 0.1], [22, 0.1], [25, 0.4]];
const STEP: Points = [[20, 0.4], [20, 0.2]];
const SLOT: Points = [[20, 0.4], [20.01, 3], [20.1, 3], [20.11, 0.4]];

function flume(bed: Points, changes: Partial<Case> = {}): Case {
  return checkCase({
    tank: { length: 40, depth: 0.4, bed },
    waves: { type: "regular", period: 2, height: 0.02 },
    duration: { periods: 5 },
    ...changes,
  });
}

const numericsOf = (input: Case) => planCase(input).settings.numerics;

Deno.test("cells shrink with the depth, and the shallowest water holds the preset's four", () => {
  const { x } = new Simulation(flume(BAR)).surface();
  const cellAt = (place: number) => {
    const k = x.findIndex((at) => at > place);
    return x[k] - x[k - 1];
  };
  assert.ok(cellAt(21) <= 0.1 / 4 && cellAt(5) > 2.5 * cellAt(21));
  assertNear(cellAt(35) / cellAt(5), { to: 1, within: 1e-5 });
});

Deno.test("a bed is mapped unless it is flat, has no map, or the case says otherwise", () => {
  const cases = [
    flume(BAR),
    flume(STEP, { numerics: { preset: "paper" } }),
    flume([[0, 0.4], [40, 0.4]], { numerics: { bedMethod: "mapped", mapLid: 1 } }),
    flume([[0, 0.1], [0, 0.4], [40, 0.4], [40, 0.9]]),
    flume(SLOT),
    flume(BAR, { numerics: { preset: "paper" } }),
    flume(BAR, { numerics: { bedMethod: "cut-cells" } }),
  ];
  assert.deepEqual(
    cases.map((input) => numericsOf(input).bedMethod),
    ["mapped", "mapped", undefined, undefined, "cut-cells", "cut-cells", "cut-cells"],
  );
  for (const input of cases) {
    const plan = planCase(input);
    assert.deepEqual(planCase(checkCase(plan.settings)), plan);
  }
});

Deno.test("cut cells are taken where deep water needs the shallows' cells, and they are cheaper", () => {
  const basin = flume([[14, 0.1], [30, 8]], { numerics: { pointsPerWavelength: 120 } });
  assert.equal(numericsOf(basin).bedMethod, "cut-cells");
});

Deno.test("what needs the map and cannot have it is refused by name", () => {
  const refusals: [Case, RegExp][] = [
    [flume(STEP, { numerics: { bedMethod: "cut-cells" } }), /step at x = 20 m.*bedMethod/],
    [flume([[10, 0.3], [10, 0.4], ...SLOT]), /step at x = 10 m.*too narrow/],
    [flume(SLOT, { numerics: { bedMethod: "mapped" } }), /bedMethod is "mapped".*too narrow/],
    [flume(STEP, { tank: { length: 1e6, depth: 0.4, bed: STEP } }), /40,000 depths long/],
  ];
  for (const [input, pattern] of refusals) assert.throws(() => planCase(input), pattern);
});

Deno.test("a near field keeps the map anywhere; patches lose it on a slope, unless a beach needs it", () => {
  const bodies = [{ type: "circle" as const, x: 20.2, z: -0.1, diameter: 0.05 }];
  const methods = [STEP, [[14, 0.4], [25, 0.2]], [[14, 0.4], [40, -0.1]]].map((bed) => {
    const { bedMethod, bodyMethod } = numericsOf(flume(bed as typeof STEP, { bodies }));
    return `${bedMethod} ${bodyMethod}`;
  });
  assert.deepEqual(methods, ["mapped near-fields", "cut-cells patches", "mapped near-fields"]);
  const { warnings } = planCase(flume(STEP, { bodies, numerics: { bedMethod: "cut-cells" } }));
  assert.ok(warnings.every((warning) => !warning.includes("The bed turns")));
});

Deno.test("the lid rises for crests that would near the bed's mirror image", () => {
  const lidFor = (height: number) =>
    numericsOf(
      flume(BAR, { waves: { type: "regular", period: 2, height }, physics: { breaking: "stop" } }),
    ).mapLid!;
  assert.ok(lidFor(0.02) < 0.1 && lidFor(0.15) > 0.1);
});

const SLOSHING: Case = {
  tank: { length: 3, depth: 0.5, bed: [[0.8, 0.5], [1.6, 0.25], [2, 0.25], [3, 0.4]] },
  initial: { type: "standing", wavelength: 3, height: 0.04 },
  gauges: [0, 1.2, 1.8, 3],
  probes: [{ x: 1.2, z: -0.2 }, { x: 2.5, z: -0.05 }],
  duration: { periods: 1.25 },
};

Deno.test("the map and cut cells give the same gauges and probes", () => {
  const [mapped, cut] = (["mapped", "cut-cells"] as const).map((bedMethod) => {
    const numerics = { bedMethod, pointsPerWavelength: 150, stepsPerPeriod: 48 };
    const { gauges, probes } = simulate({ ...SLOSHING, numerics });
    return [
      ...gauges.flat(),
      ...probes.flatMap(({ pressure }) => pressure.map((value) => value / 9810)),
      ...probes.flatMap(({ u, w }) => [...u, ...w].map((speed) => speed / 6)),
    ];
  });
  // Cut cells are of low order at the kinks: this is 0.1 % of the wave's height.
  assertNear(mapped, { to: cut, within: 4e-5 });
});

Deno.test("a run over a mapped bed goes on from its saved state bit for bit", () => {
  const input = { ...SLOSHING, zones: { absorption: 1 }, numerics: { mapLid: 0.1 } };
  const [first, second] = [new Simulation(input), new Simulation(input)];
  while (first.step < 10) first.advance();
  second.restore(JSON.parse(JSON.stringify(first.save())));
  while (!first.finished) {
    first.advance();
    second.advance();
  }
  assert.deepEqual([second.read(), second.surface()], [first.read(), first.surface()]);
});

Deno.test("a box that drifts over a slope, a step or a deep bed meets the same water on the map as on cut cells", () => {
  const box = { type: "rectangle", x: 1.5, length: 0.3, draft: 0.1, motion: "free" } as const;
  // The step is where the near field would end. Over the deep bed, it ends above the bed.
  const beds: (typeof STEP)[] = [[[0.5, 0.6], [3, 0.3]], [[2.25, 0.6], [2.25, 0.3]], [[0, 2.5], [
    3,
    1.8,
  ]]];
  for (const bed of beds) {
    const [mapped, cut] = (["mapped", "cut-cells"] as const).map((bedMethod) => {
      const simulation = new Simulation({
        tank: { length: 3, depth: bed[0][1], bed },
        initial: { type: "standing", wavelength: 2, height: 0.02 },
        bodies: [box],
        probes: [{ x: 1.3, z: -0.2 }],
        duration: { seconds: 1 },
        numerics: { bedMethod, pointsPerWavelength: 45, stepsPerPeriod: 30, timeScheme: "rk4" },
      }, { forces: [() => ({ sway: 12 })] });
      while (!simulation.finished) simulation.advance();
      assert.ok(simulation.save().tank.gridShifts![0].shift > 0);
      const { motions, probes: [{ pressure }] } = simulation.read();
      const { sway, heave, roll } = motions![0]!.position;
      return [sway, heave, roll * box.length / 2, pressure / 9810];
    });
    // 0.5 % of the wave's height.
    assertNear(mapped, { to: cut, within: 1e-4 });
  }
});
