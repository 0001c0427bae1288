import assert from "node:assert/strict";
import { assertNear } from "../../../numerics/fixtures/assert_near.ts";
import { angularFrequency } from "../../../references/waves/linear_wave.ts";
import { Bed } from "../../../solver/geometry/bed.ts";
import { LayeredWater, type WaterRequest } from "./layered_water.ts";

const gravity = 9.81;
const STONES = {
  thickness: 0.5,
  diameter: 0.05,
  porosity: 0.4,
  inertia: 3.8,
  linear: 1,
  quadratic: 370,
};

function waterOn(bed: Bed, cells: number, more: Partial<WaterRequest> = {}) {
  const faces = Array.from({ length: cells + 1 }, (_, i) => bed.length * i / cells);
  return new LayeredWater({ bed, faces, gravity, film: 1e-5, ...more });
}

function advance(water: LayeredWater, seconds: number, inflow = 0) {
  for (let left = seconds; left > 0;) {
    const step = left / Math.ceil(left / water.longestStep());
    water.step(step, inflow);
    left -= step;
  }
}

function volumeOf({ grid, state }: LayeredWater) {
  return state.depth.reduce((sum, depth, i) => sum + grid.widths[i] * grid.held(i, depth), 0);
}

const ROUGH = new Bed(10, [[1, 1], [1, 0.4], [2.4, 0.4], [3, -0.2], [5, 0.3], [9, -0.5]]);
const stonesIn = (x: number) => x > 2 && x < 3.5 ? STONES : undefined;

Deno.test("still water stays still over a step, an island with rubble, and a lagoon", () => {
  const water = waterOn(ROUGH, 97, { stonesIn }), depths = [...water.state.depth];
  advance(water, 5);
  assert.deepEqual([...water.state.depth], depths);
  assert.ok(water.state.u.every((u) => u === 0));
});

Deno.test("a flood over them keeps its water to round-off", () => {
  const water = waterOn(ROUGH, 200, { stonesIn }), held = volumeOf(water);
  advance(water, 3, 0.6);
  advance(water, 5);
  assert.ok(water.state.passed[80] > 0, "none came through the island");
  assertNear(volumeOf(water) - held, { to: 1.8, within: 1e-11 });
});

Deno.test("a standing wave has linear theory's period up to k h = 4, and keeps its height", () => {
  for (const kh of [0.5, 2, 4]) {
    const water = waterOn(new Bed(Math.PI / kh, [[0, 1]]), 40), { x } = water.grid, height = 1e-4;
    const period = 2 * Math.PI / angularFrequency({ wavenumber: kh, depth: 1 });
    water.fill((i) => height * Math.cos(kh * x[i]), () => 0);
    advance(water, period / 4);
    // An error of 1 % in the period would leave 0.016 of the height.
    assertNear(water.state.depth[0], { to: 1, within: 0.016 * height });
    advance(water, 2.75 * period);
    assertNear(water.state.depth[0], { to: 1 + height, within: 0.02 * height });
  }
});

Deno.test("a strong bore has the speed of its jump conditions", () => {
  const water = waterOn(new Bed(40, [[0, 1]]), 400), speed = Math.sqrt(gravity * 2.5 * 3.5 / 2);
  const { x } = water.grid,
    frontOf = () => x[water.state.depth.findLastIndex((depth) => depth > 1.75)];
  water.fill((i) => x[i] < 5 ? 1.5 : 0, (f) => x[f] < 5 ? 1.5 * speed / 2.5 : 0);
  advance(water, 1, 1.5 * speed);
  const start = frontOf();
  advance(water, 3, 1.5 * speed);
  assertNear((frontOf() - start) / 3, { to: speed, within: 0.02 * speed });
});
