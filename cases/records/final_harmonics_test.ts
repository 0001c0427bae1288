import assert from "node:assert/strict";
import { channelsOf } from "../../features/mod.ts";
import { planCase } from "../../simulation/planning/plan_case.ts";
import type { Numerics } from "../case.ts";
import { arrivalTime } from "../planning/arrival_time.ts";
import { ChannelHistory } from "./channel_history.ts";
import { finalHarmonics } from "./final_harmonics.ts";

const planFor = (periods: number) =>
  planCase({
    tank: { length: 20, depth: 10 },
    waves: { type: "regular", period: 1, height: 0.01, ramp: 2 },
    zones: { generation: 3 },
    gauges: [8],
    duration: { periods },
  });

function fitted(periods: number, value: (t: number) => number) {
  const plan = planFor(periods);
  const time = Array.from({ length: plan.steps + 1 }, (_, i) => i * plan.timeStep);
  const [channel] = channelsOf(plan.settings);
  return finalHarmonics([{ ...channel, signal: { time, values: time.map(value) } }], plan);
}

Deno.test("waves arrive after the ramp, at the deep-water group velocity gT/4π", () => {
  assert(Math.abs(arrivalTime(planFor(1), 8) - (2 + 5 * 4 * Math.PI / 9.81)) < 1e-9);
});

Deno.test("the last periods give their harmonics, with a warning if early or unsteady", () => {
  const wave = (t: number) => 0.1 + 2 * Math.cos(2 * Math.PI * t - 1);
  const { harmonics, warnings } = fitted(20.3, wave);
  const { mean, amplitudes, phases } = harmonics!.channels.gauge_1;
  assert.deepEqual([mean, amplitudes[0], phases[0]].map((value) => value.toFixed(5)), [
    "0.10000",
    "2.00000",
    "1.00000",
  ]);
  assert.deepEqual(warnings, []);
  assert.match(planFor(5).warnings[0], /reach gauge 1 .* only at about 8.4.* at least 13 periods/);
  assert.match(
    fitted(20, (t) => t * wave(t)).warnings[0],
    /Not yet steady: the first harmonic of gauge 1 .* changes by 5.\d %/,
  );
  assert.equal(fitted(0.5, wave).harmonics, null);
});

Deno.test("a history keeps its peaks, its tail and its Hm0 in bounded memory", () => {
  const history = new ChannelHistory({ samples: 100_000, kept: 50, from: 20_000 });
  for (let i = 0; i < 100_000; i++) history.add(i, i === 777 ? 9 : 5 + Math.sin(Math.PI * i / 10));
  assert(history.overview.time.length <= 1500 && history.overview.values.includes(9));
  assert.deepEqual([history.tail.time.length, history.tail.time.at(-1)], [50, 99_999]);
  assert.deepEqual([history.minimum, history.maximum], [4, 9]);
  assert(Math.abs(history.hm0 - 2 * Math.SQRT2) < 1e-9);
});

Deno.test("a settling mean stays out of a small third harmonic", () => {
  const omega = 2 * Math.PI;
  const { harmonics } = fitted(20, (t) => 1e-3 * t + 1e-5 * Math.cos(3 * omega * t));
  // Without the taper, the drift alone would give 1e-4.
  assert(Math.abs(harmonics!.channels.gauge_1.amplitudes[2] / 1e-5 - 1) < 1e-3);
});

Deno.test("a third harmonic that only turns in phase is marked, and nothing else is", () => {
  const omega = 2 * Math.PI;
  const { harmonics, warnings } = fitted(
    20,
    (t) =>
      Math.cos(omega * t) + 0.1 * Math.cos(2 * omega * t) + 1e-3 * Math.cos((3 * omega + 0.02) * t),
  );
  assert.deepEqual(harmonics!.channels.gauge_1.doubts, [null, null, null, "unsteady"]);
  assert.deepEqual(warnings, []); // It is a thousandth of the wave.
});

Deno.test("a body's free harmonics are marked until they arrive, and where the grid loses them", () => {
  const doubts = (periods: number, numerics: Numerics) => {
    const plan = planCase({
      tank: { length: 12, depth: 0.85 },
      waves: { type: "regular", period: 1, height: 0.01 },
      bodies: [{ type: "circle", x: 6, z: -0.102, diameter: 0.102 }],
      gauges: [8],
      duration: { periods },
      numerics,
    });
    const time = Array.from({ length: plan.steps + 1 }, (_, i) => i * plan.timeStep);
    const values = time.map((t) =>
      [1, 2, 3].reduce((y, n) => y + Math.cos(2 * Math.PI * n * t), 0)
    );
    const signals = channelsOf(plan.settings).map((one) => ({ ...one, signal: { time, values } }));
    const { fx, gauge_1 } = finalHarmonics(signals, plan).harmonics!.channels;
    return [fx, gauge_1].map(({ doubts }) => doubts!.slice(2));
  };
  assert.deepEqual(doubts(30, {}), [[null, null], [null, "unresolved"]]);
  assert.deepEqual(doubts(30, { preset: "fast" }), [[null, "unresolved"], [
    "unresolved",
    "unresolved",
  ]]);
  // The waves reach the body at 6.7 s. Its second harmonic needs 5.1 s more, and its third 7.7 s.
  assert.deepEqual(doubts(16, { refinement: 3 }), [[null, null], [null, "unsteady"]]);
});

Deno.test("a drift that leaks alike into every short window is not taken for a steady harmonic", () => {
  const { harmonics } = fitted(11, (t) => Math.cos(2 * Math.PI * t) + 1e-3 * t);
  assert.equal(harmonics!.to - harmonics!.from, 1);
  assert.deepEqual(harmonics!.channels.gauge_1.doubts!.slice(1), [null, "unsteady", "unsteady"]);
});
