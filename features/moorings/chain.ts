/** A line with weight, which always has the shape that it would have at rest. */

import type { Path } from "../../cases/case_problem.ts";
import { memoize } from "../../numerics/memoize.ts";
import { simplified } from "../../references/natural_modes/water_boundary.ts";
import { Bed } from "../../solver/geometry/bed.ts";
import type { Point } from "../../solver/geometry/polyline.ts";
import {
  type Attachment,
  type Link,
  type Motions,
  placeOf,
  type Pull,
  type Tangent,
} from "../motion/dynamics/link.ts";
import { CONTACT } from "../motion/links/one_way_spring.ts";
import { type Cable, type Catenary, catenary } from "./catenary.ts";

/** The bed under a line is followed to this share of its depth. */
const FIDELITY: number = 1e-4;

/** The corners of a bed, as a line feels them. */
export function floorOf(bed: Bed): Point[] {
  return simplified(bed.between(), -FIDELITY * bed.range().bottom);
}

/** How stiff a line is between its ends, by Ernst's formula: its stretch and its sag yield in series. A snap is a contact. */
export function sagTangent(
  { weight, stiffness }: Cable,
  { pulls, hanging }: { pulls: Pull[]; hanging: number },
): Tangent {
  const tensions = pulls.map(([x, z]) => Math.hypot(x, z)), tension = Math.max(...tensions);
  return {
    along: pulls.map(([x, z], k) => [x / tensions[k] || 0, z / tensions[k] || 0, 0]),
    stiffness: CONTACT / (1 / stiffness + weight ** 2 * hanging ** 3 / (12 * tension ** 3)) || 0,
    damping: 0,
  };
}

export class Chain implements Link {
  readonly path: Path;
  readonly ends: Attachment[];
  readonly cable: Cable;
  readonly floor: Point[];
  readonly #between: (...places: number[]) => Catenary;

  constructor(line: Cable & Pick<Link, "path" | "ends">, bed: Bed) {
    const cable = this.cable = line, floor = this.floor = floorOf(bed);
    ({ path: this.path, ends: this.ends } = line);
    this.#between = memoize((x0, z0, x1, z1) => catenary([[x0, z0], [x1, z1]], { cable, floor }));
  }

  shape(motions: Motions): Catenary {
    return this.#between(...this.ends.flatMap((end) => placeOf(end, motions)));
  }

  /** Of so many equal parts. */
  points(motions: Motions, parts: number): Point[] {
    const { at } = this.shape(motions);
    return Array.from({ length: parts + 1 }, (_, k) => at(this.cable.length * k / parts));
  }

  pulls(motions: Motions): Pull[] {
    return this.shape(motions).pulls.map(([x, z]) => [x, z, 0]);
  }

  energy(motions: Motions): number {
    return this.shape(motions).energy;
  }

  tangent(motions: Motions): Tangent {
    return sagTangent(this.cable, {
      pulls: this.pulls(motions),
      hanging: this.cable.length - this.shape(motions).onBed,
    });
  }
}
