import assert from "node:assert/strict";
import type { Case } from "../../cases/case.ts";
import { bedOf } from "../../cases/tank_bed.ts";
import { assertNear } from "../../numerics/fixtures/assert_near.ts";
import { largest } from "../../numerics/largest.ts";
import { total } from "../../numerics/sums.ts";
import { wavenumber } from "../../references/waves/linear_wave.ts";
import { planCase } from "../../simulation/planning/plan_case.ts";
import { checkCase } from "../../simulation/reading/check_case.ts";
import { simulate } from "../../simulation/running/simulate.ts";
import { Simulation } from "../../simulation/running/simulation.ts";
import { convergingQuantities } from "../../simulation/studies/convergence_study.ts";
import { measureCase } from "../../simulation/studies/measure_case.ts";
import type { Point } from "../../solver/geometry/polyline.ts";
import { BeachInstruments } from "./beach_instruments.ts";
import { LayeredWater } from "./layers/layered_water.ts";

/** A solitary wave that breaks on a slope of 1:10, whose still shoreline lies 26 depths along. */
function surge(depth = 1): Case {
  return {
    tank: { length: 38 * depth, depth, bed: [[16 * depth, depth], [38 * depth, -1.2 * depth]] },
    initial: { type: "solitary", height: 0.3 * depth, x: 9 * depth },
    gauges: [20 * depth, 28 * depth, 37 * depth],
    duration: { seconds: 11 * Math.sqrt(depth) },
    numerics: { preset: "fast" },
  };
}

Deno.test("still water stays still on a beach", () => {
  const run = simulate({ tank: surge().tank, duration: { seconds: 20 } });
  assert.ok(run.shoreline!.z.every((z) => z === 0));
  assert.ok(run.shoreline!.x.every((x) => Math.abs(x - 26) < 1e-9));
  assert.equal(run.volumeDrift, 0);
});

Deno.test("the run-up is the same at any scale, and the water is kept", () => {
  const [small, large] = [0.2, 20].map((depth) => simulate(surge(depth)));
  assert.ok(Math.abs(large.beach!.runUp.highest / small.beach!.runUp.highest / 100 - 1) < 1e-3);
  assert.ok(Math.abs(small.volumeDrift!) < 1e-5);
});

Deno.test("a dry gauge reads the ground and says so, and a probe there reads nothing", () => {
  const run = simulate({ ...surge(), probes: [{ x: 28, z: 0.21 }] });
  const [sea, swash, land] = run.beach!.dryShares;
  assert.ok(sea === 0 && swash > 0.3 && swash < 0.9 && land === 1);
  assert.ok(run.gauges[2].every((level) => Math.abs(level - 1.1) < 1e-12));
  assert.match(run.warnings!.join(), /dry ground: gauge_2 .* gauge_3 \(100 % of the run\)/);
  // Swash on a mild slope is hydrostatic, but for its front.
  const weights = run.gauges[1].map((level) => 9810 * Math.max(0, level - 0.21));
  assertNear(total(run.probes[0].pressure) / total(weights), { to: 1, within: 0.05 });
  assert.ok(weights.every((weight, i) => weight > 0 || run.probes[0].pressure[i] === 0));
});

Deno.test("a sea that reaches the wall is remarked on", () => {
  const { tank, ...rest } = surge();
  const run = simulate({ ...rest, gauges: [], tank: { ...tank, length: 28 } });
  assert.match(run.warnings!.join(), /reached the wall at x = 28 m/);
});

Deno.test("a checkpoint taken in the uprush goes on bit for bit", () => {
  const [first, second] = [new Simulation(surge()), new Simulation(surge())];
  while (first.time < 6) first.advance();
  second.restore(JSON.parse(JSON.stringify(first.save())));
  for (const one of [first, second]) while (!one.finished) one.advance();
  assert.deepEqual(second.save().tank, first.save().tank);
  assert.deepEqual(second.beach(), first.beach());
});

Deno.test("a checkpoint with a hull on the slope goes on bit for bit, from any step", () => {
  const input: Case = {
    tank: { length: 6, depth: 0.4, bed: [[1, 0.4], [6, -0.1]] },
    initial: { type: "standing", wavelength: 2, height: 0.02 },
    bodies: [{ type: "rectangle", x: 2, length: 0.3, draft: 0.08 }],
    duration: { periods: 1 },
  };
  const first = new Simulation(input), second = new Simulation(input);
  for (let step = 0; step < 6; step++) {
    second.restore(JSON.parse(JSON.stringify(first.save())));
    for (const one of [first, second]) one.advance();
    assert.deepEqual(second.save().tank, first.save().tank);
  }
});

Deno.test("a convergence study follows the run-up", () => {
  const runs = [1, 1.2, 1.5].map((refinement) => ({
    refinement,
    steps: 0,
    unknowns: 0,
    measurement: measureCase({ ...surge(), numerics: { preset: "fast", refinement } }),
  }));
  const { values } = convergingQuantities(surge(), runs)
    .find(({ quantity }) => quantity === "highest run-up")!;
  assert.ok(values[0] !== values[2] && Math.abs(values[0] / values[2] - 1) < 0.03, `${values}`);
});

const { tank } = surge();
const REFUSED: [Partial<Case>, RegExp][] = [
  [{ tank: { ...tank, bed: [[0, -0.1], [8, 1]] } }, /must lie at the right end/],
  [{ tank: { ...tank, bed: [[20, 1], [20, -1]] } }, /as a wall, at x = 20 m/],
  [{ tank: { ...tank, bed: [[20, 1], [21, -1]] } }, /at 1:0.5, .* as steep as 1:1/],
  [{ zones: { absorption: 3 } }, /zones.absorption is 3, .* cannot go with a beach/],
  [{ zones: { generation: 25.9 } }, /too little open water/],
  [{ numerics: { preset: "paper" } }, /numerics.preset is "paper", .* Set physics.breaking/],
  [{ numerics: { swashDepth: 2 } }, /at most the tank's depth/],
  [{ initial: { type: "solitary", height: 0.01, x: 27 } }, /past the shoreline/],
  [{ bodies: [{ type: "rectangle", x: 25, length: 0.5, draft: 0.02 }] }, /take no bodies/],
];

Deno.test("what cannot work with a beach is refused by name", () => {
  for (const [change, message] of REFUSED) {
    assert.throws(() => planCase(checkCase({ ...surge(), ...change })), message);
  }
});

Deno.test("a reef whose edge falls dry is carried by the layers, which absorb behind it", () => {
  const { breakdown, layers, gauges, beach } = simulate({
    tank: { length: 7, depth: 0.4, bed: [[3.5, 0.4], [3.5, 0.03], [4.2, 0.03], [4.6, 0.4]] },
    waves: { type: "regular", height: 0.07, period: 1.2, ramp: 1 },
    zones: { generation: 1.5 },
    gauges: [3.52, 5, 6.99],
    duration: { periods: 8 },
    numerics: { preset: "fast" },
  });
  assert.deepEqual([breakdown, beach], [undefined, undefined]);
  assert.ok(layers!.junction < 3.5 && layers!.drained > 0);
  assert.ok(Math.min(...gauges[0]) < -0.02, `${Math.min(...gauges[0])}`);
  assert.ok(largest(gauges[1]) > 0.005 && largest(gauges[2]) < 0.02 * largest(gauges[1]));
});

Deno.test("the layers read the pressure and the velocity of a short wave, as linear theory has them", () => {
  const [depth, period, amplitude, z] = [0.4, 1.2, 0.002, -0.3], k = wavenumber({ period, depth });
  const { layers, probes: [{ pressure, u }], gauges: [eta], time } = simulate({
    tank: { length: 9, depth, bed: [[6, depth], [9, -0.05]] },
    waves: { type: "regular", height: 2 * amplitude, period, ramp: 1 },
    zones: { generation: 2 },
    gauges: [5.5],
    probes: [{ x: 5.5, z }],
    duration: { periods: 6 },
    numerics: { swashDepth: depth },
  });
  const share = Math.cosh(k * (z + depth)) / Math.cosh(k * depth), from = time.length - 30;
  assert.ok(layers!.junction < 5 && largest(eta.slice(from)) > 0.9 * amplitude);
  const hold = (values: number[], factor: number) =>
    assertNear(values.slice(from), {
      to: eta.slice(from).map((one) => factor * one),
      within: 0.1 * factor * amplitude,
    });
  hold(pressure.map((p) => p / 9810 + z), share);
  hold(u, 9.81 * k * period / (2 * Math.PI) * share);
});

Deno.test("the profile has no station inside a hull", () => {
  const { beach } = simulate({
    tank: { length: 12, depth: 0.5, bed: [[9, 0.5], [12, -0.25]] },
    initial: { type: "solitary", height: 0.02, x: 2 },
    bodies: [{ type: "circle", x: 7, z: 0, diameter: 0.4 }],
    duration: { seconds: 0.05 },
    numerics: { preset: "fast", swashDepth: 0.25 },
  });
  const distances = beach!.profile!.x.map((x) => Math.abs(x - 7));
  assert.ok(Math.min(...distances) >= 0.2 && Math.min(...distances) < 0.3);
});

Deno.test("a lagoon behind a bared edge is still the sea, and no shoreline lies underground", () => {
  const shorelineOf = (points: Point[], level: (x: number) => number) => {
    const bed = bedOf({ length: 20, depth: 1, bed: points });
    const faces = Array.from({ length: 201 }, (_, f) => f / 10);
    const water = new LayeredWater({ bed, faces, gravity: 9.81, film: 1e-5 });
    water.fill((i) => level(water.grid.x[i]), () => 0);
    return new BeachInstruments(water, { bed, shore: bed.shore()!, thinnest: 0.002, slope: 0.05 })
      .shoreline();
  };
  const reef = shorelineOf([[2, 1], [4, 0.1], [16, 0.1], [20, -0.3]], (x) => x < 5 ? -0.3 : 0.05);
  assertNear([reef.x, reef.z], { to: [17.5, 0.05], within: 0.01 });
  const wall: Point[] = [[0, 1], [10, -0.1], [10, -1], [10.5, -1], [10.5, -0.1]];
  assert.ok(shorelineOf(wall, (x) => x < 10.5 ? 1.2 : x < 10.6 ? 0.15 : 0).z >= 0.1);
});

Deno.test("the run-up of waves that last leaves out their start", () => {
  const { beach, time, shoreline } = simulate({
    tank: { length: 6, depth: 0.3, bed: [[3, 0.3], [6, -0.15]] },
    waves: { type: "regular", height: 0.04, period: 1.2, ramp: 1 },
    zones: { generation: 2 },
    duration: { periods: 8 },
    numerics: { preset: "fast" },
  });
  const { from, highest, highestAtStart, twoPercent } = beach!.runUp;
  const parts = [true, false].map((isEarly) =>
    shoreline!.z.filter((_, k) => time[k] < from === isEarly)
  );
  assert.ok(from > 3 && twoPercent! <= highest);
  assert.deepEqual([highestAtStart, highest], parts.map((part) => Math.max(...part)));
});
