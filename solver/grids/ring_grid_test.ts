import assert from "node:assert/strict";
import { assertNear } from "../../numerics/fixtures/assert_near.ts";
import { total } from "../../numerics/sums.ts";
import { Outline } from "../geometry/outline.ts";
import type { Point } from "../geometry/polyline.ts";
import { RingGrid } from "./ring_grid.ts";

function ringOn(spacing: number) {
  return new RingGrid(Outline.circle({ x: 1, z: -0.5, diameter: 0.2 }), spacing);
}

Deno.test("a ring's cells are square, and reach past the fringe of its host", () => {
  const ring = ringOn(0.02), gap = (a: Point, b: Point) => Math.hypot(a[0] - b[0], a[1] - b[1]);
  for (let layer = 0; layer < ring.lastLayer; layer++) {
    const node = ring.point(3, layer);
    const aspect = gap(node, ring.point(3, layer + 1)) / gap(node, ring.point(4, layer));
    // A layer spreads by the angle between two rays.
    assertNear(aspect, { to: 1, within: 2 * Math.PI / ring.feet.length });
  }
  assert.ok(ring.heights[ring.lastLayer] > 3 * 0.02);
});

Deno.test("a ring gives a harmonic cubic exactly, at every angle round the body", () => {
  const ring = ringOn(0.02), phi = ([x, z]: Point) => x ** 3 - 3 * x * z * z;
  for (let angle = 0; angle < 2 * Math.PI; angle += 0.1) {
    const [x, z] = [1 + 0.11 * Math.cos(angle), -0.5 + 0.11 * Math.sin(angle)];
    const { nodes, value, alongX, alongZ } = ring.at([x, z]);
    const read = [value, alongX, alongZ].map((weights) =>
      total(nodes.map((node, k) => weights[k] * phi(ring.point(...node))))
    );
    assertNear(read, { to: [phi([x, z]), 3 * (x * x - z * z), -6 * x * z], within: 1e-9 });
  }
});
