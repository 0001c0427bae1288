import assert from "node:assert/strict";
import { assertNear } from "../../numerics/fixtures/assert_near.ts";
import { seededRandom } from "../../numerics/seeded_random.ts";
import type { Drive } from "../../solver/geometry/modes.ts";
import { motionOf } from "./signal_motion.ts";
import { signalRules } from "./signal_rules.ts";
import { signalWarnings } from "./signal_warnings.ts";

const OMEGA = 2 * Math.PI / 1.3;

function sampled(shape: (t: number) => number, { rate = 50, length = 20, jitter = 0 } = {}) {
  const random = seededRandom(3);
  const time = Array.from(
    { length: Math.round(rate * length) + 1 },
    (_, i) => (i + (i && jitter * (random() - 0.5))) / rate,
  );
  return { time: time.map((t) => t + 258), values: time.map(shape) };
}

/** The worst errors of value and acceleration against cos ωt, as shares of their amplitudes. */
function errors(drive: Drive, [from, to]: number[]) {
  let value = 0, acceleration = 0;
  for (let t = from; t < to; t += 0.013) {
    value = Math.max(value, Math.abs(drive(t).value - Math.cos(OMEGA * t)));
    const wrong = drive(t).acceleration / OMEGA ** 2 + Math.cos(OMEGA * t);
    acceleration = Math.max(acceleration, Math.abs(wrong));
  }
  return { value, acceleration };
}

Deno.test("a drive's rate and acceleration are its derivatives, through its start and its end", () => {
  const record = sampled((t) => Math.sin(OMEGA * t + 1), { length: 5 });
  for (const signal of [{ amplitude: 1, period: 1.3, phase: 1 }, record]) {
    const { drive } = motionOf(signal), h = 1e-5;
    assert.equal(Math.abs(drive(0).rate), 0);
    for (let t = 0.01; t < 6; t += 0.0317) {
      const [before, now, after] = [drive(t - h), drive(t), drive(t + h)];
      assert.ok(Math.abs((after.value - before.value) / (2 * h) - now.rate) < 1e-4);
      assert.ok(Math.abs((after.rate - before.rate) / (2 * h) - now.acceleration) < 1e-3);
    }
  }
  assert.equal(Math.abs(motionOf(record).drive(6).rate), 0);
});

Deno.test("coarse, uneven, noisy and quantised records give the motion that was sampled", () => {
  const random = seededRandom(1), clean = (t: number) => Math.cos(OMEGA * t);
  const hum = (t: number) => 0.003 * Math.sin(100 * Math.PI * t);
  const trials = [
    { record: sampled(clean, { rate: 4 }), value: 1e-3, acceleration: 3e-3 },
    { record: sampled(clean, { rate: 10, jitter: 0.5 }), value: 1e-3, acceleration: 1e-2 },
    { record: sampled((t) => Math.round(50 * clean(t)) / 50), value: 0.01, acceleration: 0.1 },
    {
      record: sampled((t) => clean(t) + 0.04 * (random() - 0.5) + hum(t), { rate: 500 }),
      value: 0.01,
      acceleration: 0.1,
    },
  ];
  for (const { record, value, acceleration } of trials) {
    const { drive, period } = motionOf(record), found = errors(drive, [2, 18]);
    assert.ok(found.value < value && found.acceleration < acceleration, JSON.stringify(found));
    assertNear(period, { to: 1.3, within: 0.02 });
  }
});

Deno.test("a record that starts at rest is followed from its first sample", () => {
  const { drive, ramp } = motionOf(sampled((t) => Math.cos(OMEGA * t)));
  const { value, acceleration } = errors(drive, [0, 2]);
  assert.ok(ramp === 0 && value < 1e-3 && acceleration < 0.03, `${ramp} ${value} ${acceleration}`);
});

Deno.test("a small second harmonic outlives the smoothing, and a single stroke keeps its speed", () => {
  const random = seededRandom(2), noise = () => 0.004 * (random() - 0.5);
  const shape = (t: number) => Math.cos(OMEGA * t) + 0.03 * Math.cos(2 * OMEGA * t);
  const { drive } = motionOf(sampled((t) => shape(t) + noise()));
  for (let t = 2; t < 18; t += 0.1) assert.ok(Math.abs(drive(t).value - shape(t)) < 2e-3);
  const stroke = sampled((t) => Math.round(170 * Math.tanh(t - 5)) / 170, { rate: 20, length: 10 });
  const { greatestRate, period } = motionOf(stroke);
  assertNear(greatestRate, { to: 1, within: 0.015 });
  assertNear(period, { to: 2 * Math.PI / Math.sqrt(0.8), within: 0.3 });
});

Deno.test("what was done to a record is said, and a signal must be of one form", () => {
  const sway = sampled((t) => 1 + Math.sin(OMEGA * t), { length: 5.2 });
  const said = signalWarnings([{ signal: sway, path: ["tank", "sway"], unit: "m" }], 10).join("\n");
  assert.match(said, /tank.sway starts at 1 m.*\n.*starts in motion.*\n.*ends in motion at 5.2 s/);
  const texts = (signal: object) => [...signalRules(signal, [])].map(({ text }) => text).join();
  assert.equal(texts(sway) + texts({ amplitude: 1, period: 1, ramp: 0 }), "");
  assert.match(texts({ amplitude: 1 }), /needs "amplitude" and "period"/);
  assert.match(texts({ ...sway, period: 1 }), /Keep the keys of one/);
  assert.match(texts({ time: [0, 1, 1, 2], values: [0, 1, 2, 3] }), /must be later/);
});
