import assert from "node:assert/strict";
import { Barge } from "../geometry/barge.ts";
import { Bed } from "../geometry/bed.ts";
import type { Body } from "../geometry/body.ts";
import { Outline } from "../geometry/outline.ts";
import type { Point } from "../geometry/polyline.ts";
import { Section } from "../geometry/section.ts";
import { layGrids } from "../grids/layout.ts";
import { LaplaceProblem } from "../laplace/laplace_problem.ts";
import { bodyLoads } from "./body_loads.ts";
import { wettedBodies } from "./wetted_bodies.ts";

/** The loads when the whole surface is at rest at a level, so that φ_t = −g η everywhere. */
function loadsAtLevel(shape: Body, level: number) {
  const bodies = [{ shape, spacing: 0.02 }];
  const layout = layGrids({ bed: new Bed(2, [[0, 1]]), cells: 40, bodies, lowestTrough: -0.1 });
  const laplace = new LaplaceProblem(layout, {
    ghostClosure: "own-cell",
    corner: "singular",
    solver: "direct",
    transparentTolerance: 1e-9,
  });
  const eta = laplace.markers.x.map(() => level);
  assert.ok(!laplace.moveSurface(eta) && laplace.factor());
  const rate = laplace.reader(laplace.solve(eta.map((value) => -10 * value))!);
  const flow = { mesh: laplace.mesh, potential: () => 0, rate, eta, interiors: [] };
  return bodyLoads(wettedBodies(laplace)[0], { flow, density: 1000, gravity: 10 });
}

Deno.test("a raised level adds Archimedes' buoyancy to a barge, and none to a submerged body", () => {
  const barge = loadsAtLevel(new Barge({ x: 0.9, length: 0.4, draft: 0.2 }), 0.03);
  assert.ok(Math.abs(barge.fz - 120) < 1e-4 && Math.hypot(barge.fx, barge.my) < 1e-4);
  assert.deepEqual(barge.runUp, { front: 0.03, rear: 0.03 });
  const { fx, fz, my } = loadsAtLevel(Outline.circle({ x: 0.9, z: -0.4, diameter: 0.3 }), 0.03);
  assert.ok(Math.hypot(fx, fz, my) < 1e-4);
});

Deno.test("a section's loads are Archimedes' up to the waterline, past a knuckle too", () => {
  const section = (...points: Point[]) => new Section({ points, bed: new Bed(2, [[0, 1]]) });
  // Upright on the right; on the left at 45°, and upright from z = 0.02 on.
  const hull = section([0.9, -0.2], [1.1, -0.2], [1.1, 0.2], [0.68, 0.2], [0.68, 0.02]);
  for (const [level, area] of [[0.05, 0.0208], [-0.05, -0.01875]]) {
    const { fx, fz } = loadsAtLevel(hull, level);
    assert.ok(Math.abs(fz - 1e4 * area) < 0.01 && Math.abs(fx) < 0.01, `${fx}, ${fz}`);
  }
  // No water gets under a block on the bed, so it bears the whole rise.
  const block = loadsAtLevel(section([0.8, -1], [1.2, -1], [1.2, -0.5], [0.8, -0.5]), 0.05);
  assert.ok(Math.abs(block.fz + 200) < 0.01, `${block.fz}`);
});
