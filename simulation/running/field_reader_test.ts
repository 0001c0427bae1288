import assert from "node:assert/strict";
import type { Case } from "../../cases/case.ts";
import { frameSteps } from "../../features/fields/frame_steps.ts";
import { assertNear } from "../../numerics/fixtures/assert_near.ts";
import { planCase } from "../planning/plan_case.ts";
import { checkCase } from "../reading/check_case.ts";
import { simulate } from "./simulate.ts";
import { Simulation } from "./simulation.ts";

const flume: Case = {
  tank: { length: 9, depth: 2.5 },
  waves: { type: "regular", period: 1, height: 0.04, current: 0.1, ramp: 1 },
  zones: { generation: 3, absorption: 3 },
  bodies: [{ type: "circle", x: 4.5, z: -0.3, diameter: 0.2 }],
  duration: { periods: 2 },
  numerics: { preset: "fast" },
};

Deno.test("fields leave a run as it is, and under its rows read what probes do with theirs", () => {
  const { fields, ...run } = simulate({
    ...flume,
    fields: { x: [0, 9, 7], z: [-2.5, -0.1, 5], every: 1 },
  });
  assert.deepEqual(run.loads, simulate(flume).loads);
  assert.deepEqual(fields!.map(({ time }) => Number(time.toFixed(9))), [0, 1, 2]);
  const frame = fields!.at(-1)!;
  const { probes } = simulate({
    ...flume,
    probes: frame.z.flatMap((z) => frame.x.map((x) => ({ x, z }))),
  });
  probes.forEach(({ pressure, u, w }, k) => {
    // The wave's own are 200 Pa and 0.13 m/s.
    assert(Math.abs(frame.pressure[k] - pressure.at(-1)!) < 0.1, `p at ${k}`);
    assert(Math.hypot(frame.u[k] - u.at(-1)!, frame.w[k] - w.at(-1)!) < 1e-4, `u at ${k}`);
  });
});

Deno.test("water, air and solids are told apart, and a face belongs to the water", () => {
  const simulation = new Simulation({
    tank: { length: 4, depth: 0.8, bed: [[3, 0.8], [3, 0.4]] },
    bodies: [
      { type: "rectangle", x: 0.8, length: 0.8, draft: 0.4, freeboard: 0.3 },
      { type: "polygon", points: [[1.8, -0.8], [2.6, -0.8], [2.6, -0.4], [1.8, -0.4]] },
    ],
    initial: { type: "standing", wavelength: 8, height: 0.01 },
    duration: { seconds: 1 },
    numerics: { preset: "fast" },
  });
  simulation.advance();
  const frame = simulation.fields({ x: [0, 4, 21], z: [-1, 0.4, 8] });
  const signs = frame.medium.map((one) => ({ water: "~", air: ".", solid: "#" })[one]).join("");
  assert.deepEqual(signs.match(/.{21}/g)!.reverse().toSpliced(2, 1), [
    ".....................",
    "...###...............",
    "~~~###~~~~~~~~~~~~~~~",
    "~~~~~~~~~~~~~~~~~~~~~",
    "~~~~~~~~~~###~~~#####",
    "~~~~~~~~~~###~~~#####",
    "#####################",
  ]);
  frame.medium.forEach((one, k) => {
    const numbers = [frame.pressure[k], frame.u[k], frame.ax[k], frame.wt[k]];
    assert(numbers.every((value) => one === "water" ? Number.isFinite(value) : value === 0));
  });
});

Deno.test("on a beach, the shallow water's accelerations are those of its velocity", () => {
  const simulation = new Simulation({
    tank: { length: 30, depth: 0.5, bed: [[15, 0.5], [30, -0.25]] },
    initial: { type: "solitary", height: 0.01, x: 8 },
    physics: { viscosity: 1e-6 },
    duration: { seconds: 9 },
  });
  while (simulation.time < 8.3) simulation.advance();
  const [before, now, after] = [0, 1, 2].map(() => {
    simulation.advance();
    return simulation.fields({ x: [24.3, 25.9, 9], z: [-0.02, -0.02, 1] });
  });
  assert.deepEqual(now.medium.slice(0, 3), ["water", "water", "solid"]);
  const span = after.time - before.time, slope = (now.u[1] - now.u[0]) / 0.2;
  assertNear((after.u[1] - before.u[1]) / span / now.ut[1], { to: 1, within: 0.01 });
  assertNear((after.w[1] - before.w[1]) / span / now.wt[1], { to: 1, within: 0.05 });
  const carried = [0, 1].map((k) => (now.ax[k] - now.ut[k]) / now.u[k]);
  assertNear((carried[0] + carried[1]) / 2 / slope, { to: 1, within: 0.2 });
});

Deno.test("each frame is at the nearest step, and no step gives two", () => {
  const at = (times: { every: number; start?: number }) =>
    frameSteps({
      settings: { fields: { x: [0, 0, 1], z: [0, 0, 1], ...times } },
      steps: 10,
      timeStep: 0.1,
    });
  assert.deepEqual(at({ every: 0.33 }), [0, 3, 7, 10]);
  assert.deepEqual(at({ every: 0.01, start: 0.8 }), [8, 9, 10]);
  assert.deepEqual(at({ every: 5, start: 1 }), [10]);
});

Deno.test("a faulty lattice, or one past a limit, is refused at once and with its size", () => {
  const sound = { x: [0, 9, 10], z: [-1, 0, 5], every: 1 };
  const refusals: [object, RegExp][] = [
    [{ x: [0, 10, 5] }, /fields\.x runs from 0 to 10, outside the tank/],
    [{ z: [0, -1, 5] }, /fields\.z .* lower end first: \[-1, 0, 5\]/],
    [{ x: [1, 2, 1] }, /fields\.x has one point/],
    [{ x: [0, 9, 0.1] }, /fields\.x\[2\] is 0.1, but must be a whole number/],
    [{ start: 3 }, /fields\.start is 3 s, after the run ends/],
    [{ x: [0, 9, 2000], z: [-1, 0, 1000] }, /2,000,000 points, which is 125 MB a frame/],
  ];
  for (const [change, message] of refusals) {
    assert.throws(
      () => planCase(checkCase({ ...flume, fields: { ...sound, ...change } })),
      message,
    );
  }
  const lasting = (periods: number): Case => ({
    ...flume,
    fields: { x: [0, 9, 1000], z: [-1, 0, 1000], every: 1 },
    duration: { periods },
  });
  assert.throws(() => planCase(lasting(999)), /1,000 frames, 62.7 GB in all/);
  assert.throws(() => simulate(lasting(99)), /6.27 GB of memory.*onFields/);
  assert.throws(() => new Simulation(flume).fields(), /no "fields"/);
});

Deno.test("a lattice of depths written as heights gets a warning", () => {
  const warnings = (z: [number, number, number]) =>
    planCase({ ...flume, fields: { x: [1, 2, 3], z, every: 1 } }).warnings.join();
  assert.match(warnings([0, 0.5, 6]), /fields.z runs from 0 to 0.5 m, above still water/);
  assert.doesNotMatch(warnings([-0.5, 0.5, 6]) + warnings([0, 0.005, 2]), /fields.z/);
});
