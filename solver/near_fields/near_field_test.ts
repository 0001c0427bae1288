import assert from "node:assert/strict";
import { Bed } from "../geometry/bed.ts";
import { Outline } from "../geometry/outline.ts";
import type { Point } from "../geometry/polyline.ts";
import { Section } from "../geometry/section.ts";
import { layGrids } from "../grids/layout.ts";
import type { LaplaceOptions } from "../laplace/assemble_system.ts";
import { LaplaceProblem } from "../laplace/laplace_problem.ts";

// A standing flow between the tank's walls, over its level bed.
const K = 2 * Math.PI / 3;
const grow = (z: number, depth: number, wave = Math.cosh) =>
  wave(K * (z + depth)) / Math.cosh(K * depth);
const box = ([left, right]: Point, [bottom, top]: Point): Point[] => [
  [left, bottom],
  [right, bottom],
  [right, top],
  [left, top],
];
const circle = (x: number, z: number) => Outline.circle({ x, z, diameter: 0.3 }).contour.points;

interface Tank extends Partial<LaplaceOptions> {
  shapes: Point[][];
  depth?: number;
}

function problem({ shapes, depth = 0.5, ...options }: Tank) {
  const bed = new Bed(3, [[0, depth]]);
  const mobility = {
    centre: [0, 0] as Point,
    travel: { across: 0, up: 0, down: 0 },
    gridShift: { shift: 0, sink: 0 },
  };
  const bodies = shapes.map((points) => ({
    shape: new Section({ points, bed }),
    spacing: 0.018,
    mobility,
  }));
  return new LaplaceProblem(layGrids({ bed, cells: 70, bodies, lowestTrough: -0.05 }), {
    ghostClosure: "own-cell",
    corner: "singular",
    solver: "direct",
    transparentTolerance: 1e-9,
    ...options,
  });
}

/** The largest error of w under a wavy surface, for a flow that crosses every body. */
function worstVelocity(tank: Tank) {
  const laplace = problem(tank), { x } = laplace.markers, { depth = 0.5 } = tank;
  for (const { shape } of laplace.layout.bodies) {
    (shape as Section).motion!.flux = ({ x, z, nx, nz }) =>
      K *
      (nz * grow(z, depth, Math.sinh) * Math.cos(K * x) - nx * grow(z, depth) * Math.sin(K * x));
  }
  const eta = x.map(() => 0);
  // The markers move with the waterlines, so the surface is found by iteration.
  for (let pass = 0; pass < 8; pass++) {
    x.forEach((at, m) => eta[m] = 0.025 * Math.cos(Math.PI * at * 4 / 3));
    assert.equal(laplace.moveSurface(eta), undefined);
  }
  const phi = x.map((at, m) => grow(eta[m], depth) * Math.cos(K * at)), w = x.map(() => 0);
  assert.ok(laplace.factor());
  laplace.verticalDerivative(laplace.solve(phi)!, w);
  const exact = (m: number) => grow(eta[m], depth, Math.sinh) * Math.cos(K * x[m]);
  return Math.max(...w.map((value, m) => Math.abs(value / K - exact(m))));
}

const TANKS: Record<string, Tank> = {
  "submerged box": { shapes: [box([1.3, 1.7], [-0.35, -0.15])] },
  "box in deep water": { shapes: [box([1.3, 1.7], [-0.35, -0.15])], depth: 2 },
  "thin plate through the surface": { shapes: [box([1.5, 1.505], [-0.1, 0.1])] },
  "half-immersed circle": { shapes: [circle(1.4, 0)] },
  "circle that touches the bed": { shapes: [circle(1.4, -0.35)] },
  "wedge": { shapes: [[[1.4, -0.15], [1.7, 0.15], [1.1, 0.15]]] },
  "half-buried mound": { shapes: [[[1, -0.6], [2, -0.6], [1.6, -0.2], [1.4, -0.2]]] },
  "caisson": { shapes: [box([1.3, 1.7], [-0.5, 0.2])] },
  "seawall": { shapes: [[[2.2, -0.5], [3, -0.5], [3, 0.2], [2.9, 0.2]]] },
  "two hulls": { shapes: [box([1.2, 1.4], [-0.1, 0.1]), circle(1.65, 0.03)] },
  "two near fields, one at a wall": { shapes: [circle(0.3, 0), box([2, 2.1], [-0.3, -0.2])] },
};

Deno.test("near fields of every kind of section carry a known flow", () => {
  for (const [name, tank] of Object.entries(TANKS)) {
    const error = worstVelocity(tank);
    assert.ok(error < 5e-4, `${name}: ${error}`);
  }
});

Deno.test("the three linear solvers agree round a near field", () => {
  for (const tank of [TANKS.wedge, TANKS["box in deep water"]]) {
    const [simd, plain, gmres] = (["direct", "direct-plain", "gmres"] as const)
      .map((solver) => worstVelocity({ ...tank, solver }));
    assert.ok(Math.abs(simd - plain) < 1e-9 && Math.abs(simd - gmres) < 1e-5, `${[simd, gmres]}`);
  }
});

Deno.test("a waterline passes a corner, however near it stops", () => {
  const laplace = problem({
    shapes: [[[1.5, -0.2], [1.7, -0.01], [1.7, 0.2], [1.3, 0.2], [1.3, 0.01]]],
  });
  const w = laplace.markers.x.map(() => 0);
  for (const corner of [-0.01, 0.01]) {
    const velocities = [-1e-4, -1e-6, -1e-9, 0, 1e-9, 1e-6, 2e-5, 1e-4].map((past) => {
      assert.equal(laplace.moveSurface(w.map(() => corner + past)), undefined);
      assert.ok(laplace.factor());
      laplace.verticalDerivative(laplace.solve(laplace.markers.x.map((x) => Math.cos(K * x)))!, w);
      return w[laplace.markers.x.findIndex((x) => x > 1.9)];
    });
    const spread = Math.max(...velocities) - Math.min(...velocities);
    assert.ok(spread < 2e-3 * K, `${velocities}`);
  }
});
