/** A weightless line, which only pulls, or a fender, which only pushes. */

import type { Path } from "../../../cases/case_problem.ts";
import { total } from "../../../numerics/sums.ts";
import type { Point } from "../../../solver/geometry/polyline.ts";
import {
  type Attachment,
  chordOf,
  type Link,
  type Motions,
  type Pull,
  scaledPulls,
} from "../dynamics/link.ts";

/** One of the two: N/m per metre, or points of [m, N/m]. */
export interface Elasticity {
  stiffness?: number;
  curve?: Point[];
}

/** It is only just loaded within this share of its length. */
const JUST_LOADED: number = 1e-6;
/**
 * The step is that of a spring this many times stiffer, unless the bodies start as drawn. A contact then
 * lasts ten steps, and what a step gains or loses at its start is a few thousandths of the energy.
 */
export const CONTACT: number = 10;

export class OneWaySpring implements Link {
  readonly path: Path;
  readonly ends: Attachment[];
  readonly stiffness: number;
  readonly pretension: number;
  readonly startsAsDrawn: boolean;
  readonly #length: number;
  readonly #way: number;
  /** From the origin. The last piece goes on, or stays level if it falls. */
  readonly #pieces: Record<"from" | "to" | "force" | "slope", number>[];

  /** `way` is 1 for a line, and −1 for a fender. */
  constructor(
    given: Elasticity & Pick<Link, "path" | "ends" | "startsAsDrawn"> & {
      length: number;
      way: 1 | -1;
    },
  ) {
    const { stiffness, curve = [[1, stiffness!]], length, way, startsAsDrawn = false } = given;
    const points: Point[] = [[0, 0], ...curve.filter(([at]) => at > 0)];
    const pieces = points.slice(1).map(([to, next], k) => {
      const [from, force] = points[k];
      return { from, to, force, slope: (next - force) / (to - from) };
    });
    const [from, force] = points.at(-1)!, last = pieces.at(-1)!;
    this.#pieces = [...pieces, { from, to: Infinity, force, slope: Math.max(0, last.slope) }];
    ({ path: this.path, ends: this.ends } = given);
    this.#length = length;
    this.#way = way;
    this.startsAsDrawn = startsAsDrawn;
    this.stiffness = (startsAsDrawn ? 1 : CONTACT) *
      Math.max(...pieces.map(({ slope }) => Math.abs(slope)));
    this.pretension = this.travel([]) > JUST_LOADED * length ? this.force([]) : 0;
  }

  /** Its stretch or its compression, m; negative while it is idle. */
  travel(motions: Motions): number {
    return this.#way * (chordOf(this.ends, motions).span - this.#length);
  }

  /** N/m; never negative. */
  force(motions: Motions): number {
    const travel = Math.max(0, this.travel(motions));
    const { from, force, slope } = this.#pieces.find(({ to }) => !(travel > to))!;
    return force + slope * (travel - from);
  }

  pulls(motions: Motions): Pull[] {
    return scaledPulls(chordOf(this.ends, motions).along, this.#way * this.force(motions));
  }

  energy(motions: Motions): number {
    const travel = this.travel(motions);
    return total(this.#pieces.map(({ from, to, force, slope }) => {
      const way = Math.max(0, Math.min(to, travel) - from);
      return way * (force + slope * way / 2);
    }));
  }
}
