import assert from "node:assert/strict";
import type { Body, Case } from "../../cases/case.ts";
import type { RunRecord } from "../../cases/records/run_record.ts";
import { bedOf } from "../../cases/tank_bed.ts";
import { simulate } from "../../simulation/running/simulate.ts";
import type { Point } from "../../solver/geometry/polyline.ts";
import { findCorners } from "./corners.ts";

const TANK = { length: 12, depth: 0.5 };

function cornersOf(bodies: Body[], tank: Case["tank"] = TANK) {
  return findCorners(bodies, bedOf(tank));
}

const near = (value: number, to: number, within: number) =>
  assert.ok(Math.abs(value - to) <= within, `${value}, not ${to}`);

Deno.test("a box sheds at its two wet corners, with the gap to its neighbour for room", () => {
  const corners = cornersOf(
    [5, 5.55].map((x) => ({ type: "rectangle", x, length: 0.5, draft: 0.2 })),
  );
  assert.deepEqual(corners.map(({ room }) => room.toFixed(3)), [
    "0.050",
    "0.200",
    "0.200",
    "0.050",
  ]);
  for (const { turn, spread, side, outward } of corners) {
    near(turn, Math.PI / 2, 1e-9);
    near(side, 0.5, 1e-9);
    near(outward[1], -Math.SQRT1_2, 1e-9);
    assert.equal(spread, 0);
  }
});

Deno.test("a rounded corner is one bend of its own radius, and a circle has none", () => {
  const bends = cornersOf([{
    type: "rectangle",
    x: 5,
    length: 0.5,
    draft: 0.2,
    cornerRadius: 0.03,
  }]);
  assert.equal(bends.length, 2);
  for (const { spread, turn } of bends) near(spread / turn, 0.03, 0.002);
  for (const z of [0, -0.25]) {
    assert.deepEqual(cornersOf([{ type: "circle", x: 5, z, diameter: 0.2 }]), []);
  }
});

Deno.test("a flat ellipse sheds at its two ends", () => {
  const points = Array.from(
    { length: 48 },
    (
      _,
      k,
    ): Point => [5 + 0.4 * Math.cos(k * Math.PI / 24), 0.08 * Math.sin(k * Math.PI / 24) - 0.25],
  );
  const ends = cornersOf([{ type: "outline", points }]).map(({ point: [x] }) =>
    Math.round((x - 5) / 0.4)
  );
  assert.deepEqual(new Set(ends), new Set([-1, 1]));
});

Deno.test("a submerged plate has four corners in two pairs, and a block on the bed two", () => {
  const plate = cornersOf([{
    type: "polygon",
    points: [[5, -0.2], [6, -0.2], [6, -0.21], [5, -0.21]],
  }]);
  assert.deepEqual(
    plate.map(({ neighbour }) => neighbour!.distance.toFixed(3)),
    new Array(4).fill("0.010"),
  );
  assert.equal(
    cornersOf([{ type: "polygon", points: [[5, -0.3], [6, -0.3], [6, -0.5], [5, -0.5]] }]).length,
    2,
  );
});

Deno.test("the top of a step sheds, and a gentle bend of the bed does not", () => {
  const [step, ...others] = cornersOf([], {
    ...TANK,
    bed: [[4, 0.5], [4, 0.3], [6, 0.3], [7, 0.2]],
  });
  assert.deepEqual([step.owner, step.point, others], ["tank", [4, -0.3], []]);
});

Deno.test("a run in ideal water warns only where vortices matter, and not once the user has chosen", () => {
  const decay = (roll: number, physics = {}) =>
    simulate({
      tank: { length: 3, depth: 0.5 },
      physics,
      bodies: [{
        type: "rectangle",
        x: 1.5,
        length: 0.28,
        draft: 0.112,
        centreOfGravity: [1.5, 0],
        motion: { roll: { amplitude: roll, period: 1 } },
      }],
      duration: { periods: 4 },
      numerics: { preset: "fast" },
    });
  const warns = ({ warnings }: RunRecord) =>
    warnings!.some((text) => text.includes("physics.vortices"));
  assert.deepEqual([decay(0.1), decay(1e-4), decay(0.1, { vortices: false })].map(warns), [
    true,
    false,
    false,
  ]);
});
