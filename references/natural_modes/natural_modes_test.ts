import assert from "node:assert/strict";
import { dampedSines } from "../../analysis/decay/damped_sines.ts";
import { assertNear } from "../../numerics/fixtures/assert_near.ts";
import type { Point } from "../bodies/wetted_sides.ts";
import { freeDecay } from "../motion/free_decay.ts";
import { elementsOf } from "./boundary_elements.ts";
import { sloshingBasis } from "./sloshing_basis.ts";
import { waterBoundary } from "./water_boundary.ts";
import { naturalModes, type Tank } from "./natural_modes.ts";

const box = (
  left: number,
  right: number,
  foot: number,
): Point[] => [[left, foot], [right, foot], [right, 1], [left, 1]];
const WATER = { gravity: 9.81, density: 1000 };
/** A box 0.4 m long that draws 0.1 m, and heaves. */
const HEAVING: Tank = {
  ...WATER,
  bed: [[0, -0.5], [40, -0.5]],
  isOpen: [true, true],
  outlines: [box(19.8, 20.2, -0.1)],
  pivots: [[20, 0]],
  structure: { motions: [[[0, 1, 0]]], mass: [[40]], damping: [[0]], stiffness: [[3924]] },
};

Deno.test("in open water, the root is that of the decay from another method's added mass", () => {
  const time = Array.from({ length: 241 }, (_, i) => 0.5 + i / 80);
  const body = { type: "rectangle", x: 0, length: 0.4, draft: 0.1 } as const;
  const [{ period, damping }] = naturalModes(HEAVING)[0];
  const sines = dampedSines({ time, values: freeDecay({ body, depth: 0.5, times: time }) });
  const gaps = sines.map((sine) => Math.hypot(sine.period / period - 1, sine.damping - damping));
  // Both methods claim about 0.1 %.
  assertNear(Math.min(...gaps), { to: 0, within: 0.003 });
});

Deno.test("a wall on a spring, with water on one side, meets the series of a piston", () => {
  const [length, depth, mass, spring] = [1, 0.5, 50, 4000];
  const [modes] = naturalModes({
    ...WATER,
    bed: [[0, -depth], [length + 0.1, -depth]],
    isOpen: [false, false],
    outlines: [box(length, length + 0.2, -depth)],
    pivots: [[0, 0]],
    structure: { motions: [[[1, 0, 0]]], mass: [[mass]], damping: [[0]], stiffness: [[spring]] },
  });
  assert(modes.length >= 3);
  for (const { period, damping } of modes) {
    // The flow is ((z + h)² − x²) / 2L, a constant, and the tank's modes cos kx.
    const balance = (omega: number) => {
      const K = omega ** 2 / 9.81;
      let added = depth * length / 3 + (depth ** 3 / 3 - depth ** 2 / K) / length;
      for (let n = 1; n < 2000; n++) {
        const k = n * Math.PI / length, own = k * Math.tanh(k * depth);
        added += 2 / length * K * own / k ** 4 / (own - K);
      }
      return spring - omega ** 2 * (mass + 1000 * added);
    };
    const [slower, faster] = [0.998, 1.002].map((share) => balance(share * 2 * Math.PI / period));
    assert(slower > 0 && faster < 0 && damping < 1e-6, `${period} s`);
  }
});

Deno.test("a hinge is one coordinate, whatever point the body's motions are taken about", () => {
  const flap = (pivot: Point, motion: number[]) =>
    naturalModes({
      ...HEAVING,
      outlines: [box(19.95, 20.05, -0.4)],
      pivots: [pivot],
      structure: { motions: [[motion]], mass: [[2]], damping: [[1]], stiffness: [[80]] },
    })[0][0];
  const [hinged, other] = [flap([20, -0.4], [0, 0, 1]), flap([20, -0.1], [0.3, 0, 1])];
  assertNear([other.period, other.damping], { to: [hinged.period, hinged.damping], within: 1e-6 });
});

Deno.test("a wall counts only while its echo can come back in time", () => {
  const closed = (from: number) =>
    naturalModes({ ...HEAVING, bed: [[from, -0.5], [40, -0.5]], isOpen: [false, false] })[0];
  assert.deepEqual(closed(0), naturalModes(HEAVING)[0]);
  assert(closed(19.5).length > closed(0).length);
});

Deno.test("a body that nothing restores, or that creeps back, has no root", () => {
  for (const change of [{ stiffness: [[0]] }, { damping: [[5000]] }]) {
    assert.deepEqual(naturalModes({ ...HEAVING, structure: { ...HEAVING.structure, ...change } }), [
      [],
    ]);
  }
});

Deno.test("water between two shores of 45° sloshes at ω² = g/h", () => {
  // φ = xz, with z from the foot, has no flow through either slope.
  const edges = waterBoundary({
    bed: [[-3, 1], [0, -2], [3, 1]],
    isOpen: [false, false],
    outlines: [],
  });
  const { eigenvalues } = sloshingBasis(elementsOf(edges, { onSurface: () => 1, onEnds: [] }), []);
  assertNear(eigenvalues.slice(0, 2), { to: [0, 1 / 2], within: 1e-3 });
});
