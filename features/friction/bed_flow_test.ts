import assert from "node:assert/strict";
import { BedFlow } from "./bed_flow.ts";
import { WallFlow } from "./wall_flow.ts";

/** A metre of level bed, under markers whose spacing varies threefold. */
function strip(depth: number) {
  const x = Float64Array.from(
    { length: 201 },
    (_, k) => k / 200 + Math.sin(Math.PI * k / 100) / (4 * Math.PI),
  );
  return { x, depths: x.slice(1).fill(depth) };
}

const dot = (a: Float64Array, b: Float64Array) =>
  a.reduce((sum, value, k) => sum + value * b[k], 0);

Deno.test("the bed feels a wave's velocity times sech kh, and takes no water", () => {
  for (const kh of [0.1, 1, 2, 3]) {
    const k = 2 * Math.PI, water = strip(kh / k), phi = water.x.map((x) => 5 + Math.cos(k * x));
    const rates = phi.slice();
    new BedFlow(water).apply(rates);
    const ratio = dot(phi, rates) / ((k / Math.cosh(kh)) ** 2 / 2);
    assert.ok(Math.abs(ratio - 1) < 0.01, `kh = ${kh}: ${ratio}`);
    assert.ok(Math.abs(rates.reduce((sum, rate) => sum + rate)) < 1e-10);
  }
});

Deno.test("a wall feels ∫ w² dz of a standing wave, from shallow to very deep water", () => {
  for (const side of ["left", "right"] as const) {
    for (const kh of [0.3, 1, 3, 100]) {
      const k = Math.PI, water = strip(kh / k), wall = new WallFlow(water, { side, resolution: 0 });
      const velocities = new Float64Array(wall.levels);
      wall.read(water.x.map((x) => Math.cos(k * x)), velocities);
      const ratio = dot(velocities, velocities) /
        (k / 2 * (Math.tanh(kh) - kh / Math.cosh(kh) ** 2));
      assert.ok(Math.abs(ratio - 1) < 0.02, `${side}, kh = ${kh}: ${ratio}`);
    }
  }
});
