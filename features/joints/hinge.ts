/** A pin between two bodies, or between one and the ground, with a spring and a damper on its angle. */

import type { Path } from "../../cases/case_problem.ts";
import {
  type Attachment,
  type Link,
  type Motions,
  type Pull,
  scaledPulls,
  type Tangent,
} from "../motion/dynamics/link.ts";

/** A couple that turns the first body clockwise, and the second the other way. */
const COUPLE: Pull[] = [[0, 0, 1], [0, 0, -1]];

export class Hinge implements Link {
  readonly path: Path;
  readonly ends: Attachment[];
  readonly isPinned: boolean = true;
  readonly #spring: number;
  readonly #damper: number;

  constructor(
    { path, ends, spring = 0, damper = 0 }: Pick<Link, "path" | "ends"> & {
      spring?: number;
      damper?: number;
    },
  ) {
    this.path = path;
    this.ends = ends;
    this.#spring = spring;
    this.#damper = damper;
  }

  /** The second's roll less the first's, rad; or its rate. */
  angle(motions: Motions, key: "position" | "velocity" = "position"): number {
    const [first, second] = this.ends.map(({ body }) => motions[body!]?.[key].roll ?? 0);
    return second - first;
  }

  /** That its damper takes, W/m. */
  power(motions: Motions): number {
    return this.#damper * this.angle(motions, "velocity") ** 2;
  }

  pulls(motions: Motions): Pull[] {
    return scaledPulls(
      COUPLE,
      this.#spring * this.angle(motions) + this.#damper * this.angle(motions, "velocity"),
    );
  }

  energy(motions: Motions): number {
    return this.#spring * this.angle(motions) ** 2 / 2;
  }

  tangent(): Tangent {
    return { along: COUPLE, stiffness: this.#spring, damping: this.#damper };
  }
}
