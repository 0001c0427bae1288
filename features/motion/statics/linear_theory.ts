/** Linear theory for the bodies of a case, as they are drawn. */
import type { Body } from "../../../cases/case.ts";
import { memoize } from "../../../numerics/memoize.ts";
import { linearRadiation, type Radiation } from "../../../references/motion/radiation.ts";
import type { LinearBody, LinearLinks } from "../../../references/motion/response.ts";
import { angularFrequency } from "../../../references/waves/linear_wave.ts";
import type { Bed } from "../../../solver/geometry/bed.ts";
import type { ByMode } from "../../../solver/geometry/modes.ts";
import type { Coordinate } from "../dynamics/linkage.ts";
import { Assembly } from "./assembly.ts";
import type { Statics } from "./statics.ts";

/** The water that linear theory is solved in. */
export interface TheoryWater {
  depth: number;
  gravity: number;
  density: number;
}

/** Shorter waves, in sizes of a body, cost many panels and change its added mass little. */
const SHORTEST: number = 2;

/** A sweep plans the same bodies many times. */
const remembered: (problem: string) => Radiation = memoize((problem: string) =>
  linearRadiation(JSON.parse(problem))
);

/** Of some bodies whose defaults are filled in, about their centres of gravity. */
export function radiationAt(
  period: number,
  { bodies, water }: { bodies: Body[]; water: TheoryWater },
): Radiation {
  const pivots = bodies.map(({ centreOfGravity = [0, 0] }) => centreOfGravity);
  const shapes = bodies.map(({ motion: _, ...shape }) => shape),
    { depth, gravity, density } = water;
  return remembered(JSON.stringify({ period, bodies: shapes, pivots, depth, gravity, density }));
}

/** The same for one body by itself, over a level bed of the mean depth under it. */
export function loneRadiation(
  period: number,
  { body, statics: { box, size }, bed, physics }: {
    body: Body;
    statics: Statics;
    bed: Bed;
    physics: Omit<TheoryWater, "depth">;
  },
): Radiation {
  const { bottom, top } = bed.range(box.left, box.right);
  const depth = -((top < box.bottom ? top : box.bottom) + bottom) / 2,
    water = { ...physics, depth };
  const wavenumber = 2 * Math.PI / (SHORTEST * Math.max(size, -box.bottom));
  const shortest = 2 * Math.PI / angularFrequency({ wavenumber, ...water });
  return radiationAt(Math.max(period, shortest), { bodies: [centred(body)], water });
}

/** A rectangle's shape alone, at x = 0, so that like floats share one solution. */
function centred(body: Body): Body {
  if (body.type !== "rectangle") return body;
  const { type, x, length, draft, cornerRadius, centreOfGravity: [along, z] = [x, 0] } = body;
  const rounded = (value: number): number => length * Number((value / length).toFixed(9));
  return {
    type,
    x: 0,
    length,
    draft,
    cornerRadius,
    centreOfGravity: [rounded(along - x), rounded(z)],
  };
}

/** With its buoyancy and its springs linearised at `position`. */
export function linearBody(statics: Statics, position: ByMode): LinearBody {
  const { mass, inertia, dampers } = statics.mechanics;
  return { free: statics.free, mass, inertia, dampers, restoring: statics.stiffness(position) };
}

/** The links of an assembly at rest. `index` is a free mode's place in the theory's lists. */
export function linearLinks(
  assembly: Assembly,
  index: (coordinate: Coordinate) => number,
): LinearLinks {
  const { linkage, rest } = assembly;
  return {
    modes: linkage.free.map(index),
    stiffness: assembly.linkStiffness(rest!),
    dampers: assembly.linkDampers(rest!),
    pins: linkage.gradient(),
  };
}
