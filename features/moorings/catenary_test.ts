import assert from "node:assert/strict";
import { assertNear } from "../../numerics/fixtures/assert_near.ts";
import type { Point } from "../../solver/geometry/polyline.ts";
import { catenary } from "./catenary.ts";
import { LumpedLine } from "./lumped_line.ts";

const CABLE = { length: 40.5, weight: 60, stiffness: 5e5 };
/** Two ends, and the bed. */
const LINES: Record<string, [Point[], Point[]]> = {
  "over a ridge": [[[38, 10.5], [0, 0]], [[5, 0], [10, 3], [14, 0]]],
  "across the foot of a slope": [[[38, 12], [0, 0]], [[10, 0], [50, 8]]],
  "with slack that slides down a slope": [[[20, 10.5], [0, 0]], [[0, 0], [100, 10]]],
  "that lies on the bed between two hulls": [[[0, 4], [34, 6]], [[0, 0], [17, 1], [40, -1]]],
  "that hangs clear in a loop": [[[10, 10], [0, 12]], [[0, -30], [9, -30]]],
  "that is plumb and taut": [[[0, 40.51], [0, 0]], [[0, 0], [9, 0]]],
};

for (const [name, [ends, floor]] of Object.entries(LINES)) {
  Deno.test(`a chain ${name} pulls as its energy says, and as masses on springs do`, () => {
    const { pulls: [pull], at } = catenary(ends, { cable: CABLE, floor }),
      size = Math.hypot(...pull),
      step = 1e-5;
    const energy = (axis: number, way: number) =>
      catenary([ends[0].with(axis, ends[0][axis] + way * step) as Point, ends[1]], {
        cable: CABLE,
        floor,
      }).energy;
    assertNear([0, 1].map((axis) => (energy(axis, -1) - energy(axis, 1)) / (2 * step)), {
      to: pull,
      within: 1e-5 * size,
    });

    // A mass may stop half a part short of a corner, which is 0.3 % of the pull here.
    const parts = 400,
      cable = { ...CABLE, mass: 7, diameter: 0, drag: 0, axialDrag: 0, addedMass: 0 };
    const line = new LumpedLine(cable, { floor, density: 1000, gravity: 9.81, parts });
    let places = Array.from({ length: parts + 1 }, (_, k) => at(CABLE.length * k / parts)).flat();
    const still = places.map(() => 0);
    for (let k = 0; k < 30; k++) {
      places = line.solve([...places, ...still], { tau: 0.01 * 1.5 ** k, ends }).slice(
        0,
        still.length,
      );
    }
    assertNear(line.pulls(places)[0].slice(0, 2), { to: pull, within: 0.003 * size });
  });
}

Deno.test("a slack chain hangs straight down, and the rest lies on the bed", () => {
  const { pulls: [[x, z]], onBed } = catenary([[10, 10.5], [0, 0]], {
    cable: CABLE,
    floor: [[0, 0], [1, 0]],
  });
  assertNear([x, z, onBed], { to: [0, -630, 30], within: 0.02 });
  assert(x <= 0);
});
