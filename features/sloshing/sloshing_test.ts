import assert from "node:assert/strict";
import type { Case } from "../../cases/case.ts";
import type { RecordedSignal } from "../../cases/keys/signal_keys.ts";
import { motionOf } from "../../cases/signals/signal_motion.ts";
import { assertNear } from "../../numerics/fixtures/assert_near.ts";
import { largest } from "../../numerics/largest.ts";
import { linearSloshing } from "../../references/standing/linear_sloshing.ts";
import { planCase } from "../../simulation/planning/plan_case.ts";
import { checkCase } from "../../simulation/reading/check_case.ts";
import { simulate } from "../../simulation/running/simulate.ts";
import { Simulation } from "../../simulation/running/simulation.ts";

const sway = { amplitude: 1e-4, period: 1.5, ramp: 1 }, tank = { length: 1, depth: 0.5, sway };
const CASE: Case = { tank, duration: { periods: 1.25 }, numerics: { preset: "fast" } };

Deno.test("a shaken tank refuses waves, zones and a beach by name", () => {
  const refuses = (more: object, words: RegExp) =>
    assert.throws(() => checkCase({ ...CASE, ...more }), words);
  refuses({ waves: { type: "regular", height: 0.01, period: 1 } }, /waves gives .*tank\.sway/);
  refuses({ zones: { absorption: 0.3 } }, /zones\.absorption is 0\.3.*tank\.sway/);
  refuses({ tank: { ...tank, length: 3, bed: [[0, 0.5], [3, -0.1]] } }, /a beach.*tank\.sway/);
});

Deno.test("a sway that will break the waves, or throw them, is warned of", () => {
  const warnings = (sway: object) =>
    planCase({ tank: { ...tank, sway }, duration: { periods: 30 } } as Case).warnings.join();
  assert.equal(warnings({ amplitude: 0.01, period: 1.6 }), "");
  assert.match(warnings({ amplitude: 0.01, period: 1.18 }), /waves break at about/);
  assert.match(warnings({ amplitude: 0.05, period: 0.6 }), /0\.56 g/);
});

Deno.test("gauges beside a wall, fields and wall pressures are those of the tank's frame", () => {
  const simulation = new Simulation({ ...CASE, gauges: [0.01] });
  while (!simulation.finished) simulation.advance();
  const acceleration = (time: number) => motionOf(sway).drive(time).acceleration;
  const [exact] = linearSloshing({ ...tank, acceleration, times: [simulation.time], step: 0.005 });
  const near = (value: number, expected: number) =>
    assert(Math.abs(value / expected - 1) < 0.003, `${value} is not ${expected}`);
  near(simulation.read().gauges[0], exact.elevation(0.01));
  const { pressure, u } = simulation.fields({ x: [0, 0.3, 2], z: [-0.4, -0.4, 1] });
  near(pressure[1] - 9810 * 0.4, exact.pressure(0.3, -0.4));
  assert(Math.abs(u[0]) < 1e-3 * Math.abs(u[1]));
  const [, right] = simulation.wallPressures()!;
  near(right.pressure[3], exact.pressure(1, right.z[3]));
});

Deno.test("a shaken tank goes on from its saved state, bit for bit", () => {
  const input = { ...CASE, physics: { viscosity: 1e-6 } };
  const [whole, resumed] = [new Simulation(input), new Simulation(input)];
  for (let k = 0; k < 20; k++) whole.advance();
  resumed.restore(JSON.parse(JSON.stringify(whole.save())));
  resumed.naturalPeriods();
  for (let k = 0; k < 10; k++) [whole, resumed].forEach((one) => one.advance());
  assert.deepEqual(resumed.read(), whole.read());
});

Deno.test("a heavy body lags behind the tank, by its mass less the water's", () => {
  // Deep down the water moves with the tank, and a circle's added mass is what it displaces.
  const displaced = 1000 * Math.PI * 0.04 ** 2;
  const { motions, tank: { sway } = { sway: [] } } = simulate({
    ...CASE,
    tank: { ...tank, depth: 3 },
    bodies: [
      {
        type: "circle",
        x: 0.5,
        z: -2.3,
        diameter: 0.08,
        mass: 3 * displaced,
        motion: { sway: "free" },
      },
    ],
  });
  assertNear(motions![0]!.position.sway.at(-1)! / sway.at(-1)!, { to: -1 / 2, within: 0.01 });
});

/** Two tones of ground motion that swell and die, as displacement and as acceleration. */
function quake() {
  const time = Array.from({ length: 401 }, (_, k) => k / 100), d = 1e-4;
  const at = (t: number) =>
    Math.sin(Math.PI * t / 4) ** 4 * (1e-3 * Math.sin(6 * t) + 4e-6 * Math.sin(70 * t));
  const values = time.map((t) => (at(t + d) - 2 * at(t) + at(t - d)) / d ** 2);
  return {
    at,
    moved: { time, values: time.map(at) },
    felt: { time, values, quantity: "acceleration" as const },
  };
}

Deno.test("an accelerogram gives a storage tank its loads, on cells that the water needs", () => {
  const { at, felt } = quake(), storage = { length: 20, depth: 6 };
  const input = { tank: { ...storage, sway: felt }, duration: { seconds: 2.2 } };
  assert(planCase(input).unknowns < 10_000);
  const { time: times, tank } = simulate({ ...input, numerics: { preset: "fast" } });
  const acceleration = (t: number) => (at(t + 1e-4) - 2 * at(t) + at(t - 1e-4)) / 1e-8;
  const exact = linearSloshing({ ...storage, acceleration, times, step: 0.002 }).map(({ fx }) =>
    fx
  );
  const error = largest(exact.map((fx, k) => fx - tank!.fx[k])) / largest(exact);
  assertNear(error, { to: 0, within: 0.005 });
  assertNear(tank!.sway.at(-1), { to: at(times.at(-1)!), within: 1e-6 });
});

Deno.test("a displacement whose quick acceleration is smoothed away is warned of", () => {
  const warnings = (sway: RecordedSignal) =>
    planCase({ tank: { length: 20, depth: 6, sway }, duration: { seconds: 4 } }).warnings.join();
  const { moved, felt } = quake();
  assert.match(warnings(moved), /of its squared acceleration/);
  assert.equal(warnings({ ...moved, cutoff: 30 }) + warnings(felt), "");
  assert.throws(
    () =>
      checkCase({
        tank: { length: 9, depth: 1 },
        waves: { type: "paddle", motion: felt },
        duration: { seconds: 1 },
      }),
    /waves.motion.quantity is "acceleration", which only tank.sway takes/,
  );
});
