import assert from "node:assert/strict";
import type { Case } from "../../cases/case.ts";
import { assertNear } from "../../numerics/fixtures/assert_near.ts";
import { largest } from "../../numerics/largest.ts";
import { paddleGain } from "../../references/paddles/paddle_modes.ts";
import { steadyWave } from "../../references/waves/steady_wave.ts";
import { designTank } from "../../simulation/planning/design_tank.ts";
import { planCase } from "../../simulation/planning/plan_case.ts";
import { checkCase } from "../../simulation/reading/check_case.ts";
import { simulate } from "../../simulation/running/simulate.ts";
import { Simulation } from "../../simulation/running/simulation.ts";
import { sweepVariants } from "../../simulation/studies/sweep.ts";
import { regularMotion } from "./computed_motions.ts";

const SINE = { amplitude: 0.01, period: 1.2, ramp: 1 };
const FLUME: Case = {
  tank: { length: 8, depth: 0.4 },
  waves: { type: "paddle", motion: SINE },
  gauges: [1.5],
  duration: { periods: 3 },
};

Deno.test("the work of a long stroke is the water's energy, and its volume is kept", () => {
  for (const hinge of [undefined, 0.3, 0.4, 0.6]) {
    const run = new Simulation({
      tank: { length: 3, depth: 0.4 },
      waves: { type: "paddle", hinge, motion: { amplitude: 0.12, period: 2.4, ramp: 0.5 } },
      zones: { absorption: 0 },
      duration: { periods: 0.75 },
    });
    const { plan } = run, powers = [run.read().paddle!.power];
    while (!run.finished) {
      run.advance();
      powers.push(run.read().paddle!.power);
    }
    // The trapezoidal rule, less its leading error.
    const [before, last] = powers.slice(-2);
    const work = plan.timeStep *
      (powers.reduce((sum, power) => sum + power) - last / 2 - (last - before) / 12);
    const { energy, volume } = run.drift().budget;
    assertNear([energy.change / work, energy.given.paddle / work], { to: [1, 1], within: 0.003 });
    assertNear(volume.change / (0.12 * 0.4), { to: 0, within: 0.001 });
  }
});

Deno.test("a paddle sends back what returns to it, as a wall does", () => {
  const input: Case = {
    tank: { length: 10, depth: 0.4 },
    initial: { type: "solitary", height: 0.08, x: 5, direction: "left" },
    gauges: [0.01],
    duration: { seconds: 3 },
  };
  const still = { type: "paddle" as const, motion: { amplitude: 1e-9, period: 2 } };
  const [wall, paddle] = [input, { ...input, waves: still, zones: { absorption: 0 } }]
    .map((one) => largest(simulate(one).gauges[0]));
  assertNear(paddle / wall, { to: 1, within: 0.005 });
});

Deno.test("over a bar, the bed's map and cut cells give the same waves", () => {
  const tank = { length: 8, depth: 0.4, bed: [[1.5, 0.4], [3, 0.25]] as [number, number][] };
  const [mapped, cut] = (["mapped", "cut-cells"] as const).map((bedMethod) =>
    simulate({
      ...FLUME,
      tank,
      gauges: [2.5],
      duration: { periods: 4 },
      numerics: { bedMethod, stepsPerPeriod: 30 },
    })
  );
  const apart = largest(mapped.gauges[0].map((eta, i) => eta - cut.gauges[0][i]));
  assertNear(apart / largest(cut.gauges[0]), { to: 0, within: 0.005 });
});

Deno.test("a run with a paddle goes on from a checkpoint bit for bit", () => {
  const input = { ...FLUME, physics: { viscosity: 1e-6 } },
    [whole, resumed] = [0, 1].map(() => new Simulation(input));
  for (let k = 0; k < 20; k++) whole.advance();
  resumed.restore(JSON.parse(JSON.stringify(whole.save())));
  for (let k = 0; k < 5; k++) [whole, resumed].forEach((one) => one.advance());
  assert.deepEqual(resumed.read(), whole.read());
});

Deno.test("a computed motion, replayed from its own table, makes the same waves", () => {
  const computed = simulate({
    ...FLUME,
    waves: { type: "regular", height: 0.04, period: 1.2, ramp: 1, paddle: { hinge: 0.4 } },
  });
  const motion = { time: computed.time, values: computed.paddle!.displacement };
  const replayed = simulate({
    ...FLUME,
    waves: { type: "paddle", hinge: 0.4, motion },
    duration: { seconds: 3.6 },
  });
  assertNear(replayed.gauges[0].at(-1), { to: computed.gauges[0].at(-1)!, within: 1e-4 });
});

Deno.test("a small wave's stroke is Biésel's, in shallow water and in deep", () => {
  for (const period of [6, 1.5, 0.6, 0.3]) {
    for (const hinge of [Infinity, 1, 0.4]) {
      const flume = { depth: 1, gravity: 9.81, hinge }, height = 1e-7;
      const drive = regularMotion(steadyWave({ height, period, depth: 1 }), {
        flume,
        order: 1,
        ramp: 0,
      });
      const stroke = 2 * drive(0).rate * period / (2 * Math.PI);
      assertNear(stroke * paddleGain({ ...flume, period }) / height, { to: 1, within: 1e-4 });
    }
  }
});

Deno.test("for a long, high wave a piston displaces the water that the wave carries", () => {
  const flume = { depth: 0.2, hinge: Infinity, gravity: 9.81 };
  const wave = steadyWave({ ...flume, height: 0.06, period: 4, zeroMean: "transport" });
  const drive = regularMotion(wave, { flume, order: 2, ramp: 0 });
  const misses = Array.from({ length: 40 }, (_, k) => {
    const { value, rate } = drive(k / 10), eta = wave.elevation(value, k / 10);
    return rate - wave.celerity * eta / (flume.depth + eta);
  });
  assertNear(largest(misses) / drive(0).rate, { to: 0, within: 0.02 });
});

Deno.test("a sea's second-order motion does not walk away, nor depend on the run's length", () => {
  const [short, long] = [10, 300].map((periods) =>
    designTank(checkCase({
      ...FLUME,
      waves: { type: "jonswap", Hs: 0.06, Tp: 1.2, components: 100, paddle: { order: 2 } },
      duration: { periods },
    })).paddle!
  );
  assertNear(short.drive(11.9).value, { to: long.drive(11.9).value, within: 1e-9 });
  // The mean of the bound waves' flux alone would take it back by over a metre.
  assertNear(largest(long.range), { to: 0, within: 0.15 });
});

Deno.test("a sweep's heights are a paddle's strokes", () => {
  const [{ input, label }] = sweepVariants({ case: FLUME, periods: [2], heights: [0.1] });
  assert.equal(label, "T = 2 s, stroke = 0.1 m");
  assertNear(planCase(input).paddle!.stroke, { to: 0.1, within: 1e-12 });
});

Deno.test("what a paddle cannot do is refused by name", () => {
  const paddle = (more: object) => ({ waves: { ...FLUME.waves, ...more } });
  const refusals: [object, RegExp][] = [
    [
      paddle({ motion: { ...SINE, amplitude: 10 } }),
      /waves.motion goes 10 m from x = 0, over the limit of 4 depths/,
    ],
    [paddle({ hinge: 0.005 }), /waves.motion tilts the flap by 63°/],
    [paddle({ motion: { ...SINE, period: 0.05 } }), /waves.motion accelerates at 158 m/],
    [paddle({ current: 0.1 }), /waves.current is 0.1, .* no water flows through a paddle/],
    [paddle({ motion: { period: 1 } }), /waves.motion needs "amplitude" and "period"/],
    [{ zones: { generation: 1 } }, /zones.generation is 1, .* cannot go with a paddle/],
    [
      { tank: { length: 8, depth: 0.4, bed: [[0, 0.4], [4, 0.3]] } },
      /tank.bed must be level from x = 0/,
    ],
    [
      { bodies: [{ type: "circle", x: 0.06, z: -0.2, diameter: 0.1 }] },
      /bodies\[0\] reaches x = 0.01 m/,
    ],
    [
      {
        waves: { type: "jonswap", Hs: 0.1, Tp: 3, paddle: { order: 2 } },
        zones: { absorption: 2 },
      },
      /order is 2, but second-order theory fails/,
    ],
  ];
  for (const [change, message] of refusals) {
    assert.throws(() => planCase(checkCase({ ...FLUME, ...change })), message);
  }
});

Deno.test("a paddle makes the same waves with either linear solver", () => {
  const [direct, gmres] = (["direct", "gmres"] as const).map((solver) =>
    simulate({ ...FLUME, gauges: [0.4], duration: { periods: 1 }, numerics: { solver } }).gauges[0]
  );
  // GMRES stops at a small residual, and not at round-off.
  assertNear(gmres, { to: direct, within: 1e-4 * largest(direct) });
});
