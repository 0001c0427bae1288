import { assertNear } from "../../numerics/fixtures/assert_near.ts";
import type { ElementShape } from "../near_fields/rule.ts";
import { Element } from "./element.ts";

/** A straight element from (0, 0) to (1, 0), on which φ and its flux are constant. */
const SEGMENT: ElementShape = {
  firstNode: 0,
  points: { near: 6, far: 4 },
  fluxPer: "length",
  basis: () => [1],
  locate: (place, into) => void Object.assign(into, { x: place, z: 0, dx: 1, dz: 0 }),
  placeOf: (node) => node === 0 ? 0.5 : undefined,
};

function integralsAt(x: number, z: number, node = -1) {
  const [dipoles, sources] = [0, 1].map(() => new Float64Array(1));
  const target = {
    x,
    z,
    node,
    isMarker: false,
    nx: 0,
    nz: -1,
    convection: 0,
    ranges: [0, 1],
    dipoles,
    sources,
  };
  new Element(SEGMENT, 1).integrate([target]);
  return [dipoles[0], sources[0]];
}

Deno.test("an element's integrals are the exact ones, however near the point is", () => {
  for (const x of [-4, -0.01, 0.3, 1]) {
    for (const z of [5, 0.5, 0.01, 0.001]) {
      const angle = Math.atan2(1 - x, z) - Math.atan2(-x, z);
      const part = (s: number) => s * Math.log(Math.hypot(s, z)) - s;
      // The tank's Laplace problem is solved to about 1e-6.
      assertNear(integralsAt(x, z), {
        to: [angle, part(1 - x) - part(-x) + z * angle],
        within: 1e-6,
      });
    }
  }
});

Deno.test("ln r is integrated over an element from a node of its own", () => {
  // Eight points crowded as the cube leave about 8⁻⁶ of the singular part.
  assertNear(integralsAt(0.5, 0, 0), { to: [0, Math.log(0.5) - 1], within: 1e-4 });
});
