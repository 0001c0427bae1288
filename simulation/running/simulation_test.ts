import assert from "node:assert/strict";
import type { Body, Case } from "../../cases/case.ts";
import { simulate } from "./simulate.ts";
import { Simulation } from "./simulation.ts";

const SLOSHING: Case = {
  tank: { length: 4, depth: 0.8 },
  initial: { type: "standing", wavelength: 8 / 3, height: 0.04 },
  duration: { periods: 0.8 },
  numerics: { preset: "fast" },
};
const barge = (x: number, draft: number, cornerRadius = 0): Body => (
  { type: "rectangle", x, length: 0.4, draft, cornerRadius }
);
const circle = (x: number, z: number, diameter: number): Body => ({
  type: "circle",
  x,
  z,
  diameter,
});
const peanut = Array.from({ length: 40 }, (_, k): [number, number] => {
  const angle = 2 * Math.PI * k / 40, radius = 0.15 + 0.05 * Math.cos(2 * angle);
  return [1.8 + radius * Math.cos(angle), -0.3 + radius * Math.sin(angle)];
});

const LAYOUTS: Record<string, Partial<Case>> = {
  "two barges of unrelated drafts, close together": {
    bodies: [barge(1.6, 0.2, 0.05), barge(2.1, 0.317)],
  },
  "a barge by the wall": { bodies: [barge(0.33, 0.2)] },
  "a barge nearly aground": { bodies: [barge(2, 0.7)] },
  "a cylinder under a barge": { bodies: [barge(2, 0.2), circle(2.1, -0.5, 0.2)] },
  "a pipe by the bed": { bodies: [circle(2, -0.74, 0.06)] },
  "a wire in nested patches": { bodies: [circle(1.7, -0.5, 0.02)] },
  "a concave outline": { bodies: [{ type: "outline", points: peanut }] },
  "a barge over a slope": {
    tank: { length: 4, depth: 0.8, bed: [[1, 0.8], [3, 0.6]] },
    bodies: [barge(2, 0.2, 0.06)],
  },
};

for (const [name, layout] of Object.entries(LAYOUTS)) {
  Deno.test(`a closed tank keeps its energy and its level with ${name}`, () => {
    const { status, energyDrift, volumeDrift } = simulate({ ...SLOSHING, ...layout });
    assert.equal(status, "completed");
    assert.ok(Math.abs(energyDrift!) < 2e-3, `energy ${energyDrift}`);
    assert.ok(Math.abs(volumeDrift!) * 0.8 < 1e-3 * 0.04, `volume ${volumeDrift}`); // 0.1 % of H
  });
}

Deno.test("probes read linear theory's pressure and velocity, down to the bed", () => {
  const height = 1e-5, k = 2 * Math.PI / (8 / 3), omega = Math.sqrt(9.81 * k * Math.tanh(0.8 * k));
  const probes = [{ x: 0.37, z: -0.01 }, { x: 1.1, z: -0.43 }, { x: 3.99, z: -0.8 }];
  const run = simulate({
    ...SLOSHING,
    initial: { type: "standing", wavelength: 8 / 3, height },
    probes: [...probes, { x: 1, z: 0.01 }],
    numerics: {},
  });
  probes.forEach(({ x, z }, n) =>
    run.time.forEach((time, step) => {
      const { pressure, u, w } = run.probes[n], scale = height / 2 / Math.cosh(0.8 * k);
      const [even, odd] = [Math.cosh(k * (z + 0.8)), Math.sinh(k * (z + 0.8))];
      const speed = scale * 9.81 * k / omega * Math.sin(omega * time);
      const head = scale * even * Math.cos(k * x) * Math.cos(omega * time);
      assert.ok(Math.abs(pressure[step] / 9810 + z - head) < 1e-4 * height);
      assert.ok(Math.abs(u[step] - speed * even * Math.sin(k * x)) < 1e-3 * height * omega);
      assert.ok(Math.abs(w[step] + speed * odd * Math.cos(k * x)) < 1e-3 * height * omega);
    })
  );
  assert.ok(run.probes[3].pressure.every((value) => value === 0));
});

Deno.test("a restored simulation goes on bit for bit, however often the first was read", () => {
  const input: Case = {
    tank: { length: 5, depth: 0.6 },
    waves: { type: "regular", period: 1, height: 0.04, ramp: 1 },
    zones: { generation: 1.5, absorption: 1.5 },
    bodies: [barge(1.9, 0.2)],
    gauges: [3],
    duration: { periods: 2.5 },
    numerics: { preset: "fast" },
  };
  const watched = new Simulation(input), resumed = new Simulation(input);
  while (watched.time < 1.5) watched.advance();
  resumed.restore(JSON.parse(JSON.stringify(watched.save())));
  while (!watched.finished) {
    watched.read();
    watched.bodyPressures();
    watched.advance();
    resumed.advance();
  }
  assert.deepEqual({ ...resumed.save().tank, work: 0 }, { ...watched.save().tank, work: 0 });
  assert.ok(watched.cost().multiplyAdds > resumed.cost().multiplyAdds, "φ_t is counted work");
  assert.deepEqual(resumed.read(), watched.read());
  assert.ok(Math.abs(watched.read().loads[0].fx) > 1);
});

Deno.test("too long a step is called unstable, and the last good surface is kept", () => {
  const { breakdown, surface, time } = simulate({
    ...SLOSHING,
    duration: { periods: 20 },
    numerics: { preset: "paper", stepsPerPeriod: 8 },
  });
  assert.equal(breakdown?.cause, "unstable");
  assert.match(breakdown.message, /t = .* s, x = .* m: .*Raise numerics.stepsPerPeriod/);
  assert.equal(surface.time, time.at(-1));
  assert.ok(surface.eta.every(Number.isFinite));
});

Deno.test("a solitary wave that runs onto a shelf too shallow for it is said to overturn", () => {
  const { breakdown } = simulate({
    tank: { length: 30, depth: 1, bed: [[12, 1], [20, 0.3]] },
    initial: { type: "solitary", height: 0.5, x: 8 },
    physics: { breaking: "stop" },
    duration: { seconds: 6 },
  });
  assert.equal(breakdown?.cause, "overturning");
  assert.match(breakdown.message, /a wave breaks there/);
  assert.ok(breakdown.x > 17 && breakdown.x < 26);
});

Deno.test("water that plunges down a barge's wall stays smooth until it dries the corner", () => {
  const { breakdown } = simulate({
    ...SLOSHING,
    initial: { type: "standing", wavelength: 8 / 3, height: 0.24 },
    bodies: [{ type: "rectangle", x: 2.6, length: 0.3, draft: 0.08 }],
  });
  assert.equal(breakdown?.cause, "dry-corner");
  assert.ok(Math.abs(Math.abs(breakdown.x - 2.6) - 0.15) < 0.03);
});
