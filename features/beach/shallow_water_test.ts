import assert from "node:assert/strict";
import { Bed } from "../../solver/geometry/bed.ts";
import { ShallowWater } from "./shallow_water.ts";

const gravity = 9.81;

function waterOn(bed: Bed, cells: number) {
  const faces = Array.from({ length: cells + 1 }, (_, i) => bed.length * i / cells);
  return new ShallowWater({ bed, faces, gravity });
}

const calm = () => ({ level: 0, discharge: 0 });

Deno.test("still water stays still over a step, an island and a lagoon", () => {
  const bed = new Bed(10, [[1, 1], [1, 0.4], [3, -0.2], [5, 0.3], [9, -0.5]]);
  const water = waterOn(bed, 97), depths = [...water.depth];
  assert.equal(water.advance(5, calm), 0);
  assert.deepEqual([...water.depth], depths);
  assert.ok(water.discharge.every((q) => q === 0));
});

Deno.test("a dam breaks onto dry ground as Ritter's solution does", () => {
  const water = waterOn(new Bed(20, [[0, 1]]), 800), c = Math.sqrt(gravity);
  water.x.forEach((x, i) => water.depth[i] = x < 8 ? 1 : 0);
  water.advance(1.5, calm);
  water.x.forEach((x, i) => {
    const exact = Math.min(1, Math.max(0, 2 - (x - 8) / (1.5 * c)) ** 2 / 9);
    assert.ok(Math.abs(water.depth[i] - exact) < 0.01, `${water.depth[i]} for ${exact} at ${x}`);
  });
});

Deno.test("a bore has the speed of its jump conditions, and a beach keeps what came in", () => {
  const water = waterOn(new Bed(20, [[10, 1], [20, -1]]), 400), held = water.volume();
  const speed = Math.sqrt(gravity * 1.5 * 2.5 / 2),
    sea = () => ({ level: 0.5, discharge: speed / 2 });
  let inflow = water.advance(2, sea);
  const front = water.x[water.depth.findIndex((depth) => depth < 1.25)];
  assert.ok(Math.abs(front - 2 * speed) < 0.06, `${front} for ${2 * speed}`);
  inflow += water.advance(4, sea) + water.advance(10, calm);
  assert.ok(Math.abs(water.volume() - held - inflow) < 1e-10);
});
