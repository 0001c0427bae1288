/**
 * Bodies and the links between them. Each pin gives two equations g(q) = 0 in the free modes q, with
 * the gradient G. The bodies are put on them by the least move in the metric of their masses,
 * δq = −M⁻¹Gᵀ (G M⁻¹Gᵀ)⁻¹ g, and so are their velocities and accelerations.
 */

import { type NullSpace, nullSpace } from "./null_space.ts";
import { solveLinear } from "../../../numerics/solve_linear.ts";
import { dot } from "../../../numerics/sums.ts";
import type { ByMode, Mode } from "../../../solver/geometry/modes.ts";
import type { Point } from "../../../solver/geometry/polyline.ts";
import { atRest } from "../../../solver/geometry/rigid_motion.ts";
import {
  accelerationOf,
  type Attachment,
  type Link,
  type Motions,
  placeOf,
  type Pull,
  velocityOf,
} from "./link.ts";
import { RigidBody } from "./rigid_body.ts";

/** One free mode of one body. */
export interface Coordinate {
  body: number;
  mode: Mode;
}

/** A unit force on a pin's first end, and its reaction: along x, and then along z. */
const PIN_PULLS: Pull[][] = [[[1, 0, 0], [-1, 0, 0]], [[0, 1, 0], [0, -1, 0]]];
/** A pin is closed within this share of its distance from the origin, which is round-off. */
const CLOSED: number = 1e-14;
const MOST_PASSES: number = 30;
/** A mode that is held gives way by this share of what a free one would. */
const HELD: number = 1e-8;
/** A pin takes a translation before a roll, so that the angles are left as the coordinates. */
const ROLL_PREFERENCE: number = 1e-3;

export class Linkage {
  /** By body; undefined for one that is fixed, or that is no part of it. */
  readonly bodies: (RigidBody | undefined)[];
  readonly motions: Motions;
  readonly links: Link[];
  readonly pins: Link[];
  readonly free: Coordinate[];
  /** The mass or the inertia of each. */
  readonly inertias: number[];

  constructor(bodies: (RigidBody | undefined)[], links: Link[]) {
    this.bodies = bodies;
    this.motions = bodies.map((body) => body?.motion);
    this.links = links;
    this.pins = links.filter(({ isPinned }) => isPinned);
    this.free = bodies.flatMap((own, body) => own?.free.map((mode) => ({ body, mode })) ?? []);
    this.inertias = this.free.map(({ body, mode }) => bodies[body]!.inertia(mode));
  }

  /** By body: what the links' pulls come to at its centre of gravity. */
  loads(
    links: Link[] = this.links,
    pullsOf: (link: Link, index: number) => Pull[] = (link) => link.pulls(this.motions),
  ): ByMode[] {
    const loads = this.bodies.map(atRest);
    links.forEach((link, index) =>
      pullsOf(link, index).forEach(([fx, fz, couple], k) => {
        const end = link.ends[k], motion = this.motions[end.body!];
        if (!motion) return;
        const [x, z] = placeOf(end, this.motions), load = loads[end.body!];
        load.sway += fx;
        load.heave += fz;
        load.roll += couple + (z - motion.centre[1]) * fx - (x - motion.centre[0]) * fz;
      })
    );
    return loads;
  }

  /** The same for the pins' `reactions`: on each one's first end, along x and z. */
  reactionLoads(reactions: ArrayLike<number>): ByMode[] {
    return this.loads(
      this.pins,
      (_, k) => [1, -1].map((sign) => [sign * reactions[2 * k], sign * reactions[2 * k + 1], 0]),
    );
  }

  /** The part of some values, by body, that falls in the free modes. */
  inFreeModes(values: ByMode[]): number[] {
    return this.free.map(({ body, mode }) => values[body][mode]);
  }

  /** What some pulls on a link's ends come to in the free modes. */
  rowOf(link: Link, pulls: Pull[]): number[] {
    return this.inFreeModes(this.loads([link], () => pulls));
  }

  /** G, with two rows for each pin. */
  gradient(): number[][] {
    return this.pins.flatMap((pin) => PIN_PULLS.map((pulls) => this.rowOf(pin, pulls)));
  }

  /** The motions that the pins leave free, with some free modes `held`. */
  freedom(held: number[] = []): NullSpace {
    const { free, bodies } = this;
    return nullSpace(this.gradient(), {
      scales: free.map(({ body, mode }, j) => {
        const { mass, inertia } = bodies[body]!.mechanics;
        return held.includes(j) ? 0 : mode === "roll" ? Math.sqrt(mass / inertia) : 1;
      }),
      preferences: free.map(({ body, mode }) =>
        (mode === "roll" ? ROLL_PREFERENCE : 1) * (1 + body)
      ),
    });
  }

  /** The reactions that would keep the pins closed under some forces, were there no water. */
  reactionsTo(forces: number[]): Float64Array {
    const gradient = this.gradient(), rates = forces.map((force, j) => force / this.inertias[j]);
    return impulses(gradient, {
      gaps: gradient.map((row) => dot(row, rates)),
      inertias: this.inertias,
    });
  }

  /** Moves the bodies until the pins are closed, by Newton's method. Returns one that will not close. */
  close(held: number[] = []): Link | undefined {
    const inertias = this.inertias.map((own, j) => held.includes(j) ? own / HELD : own);
    for (let pass = 0;; pass++) {
      const gaps = this.#gaps(placeOf);
      const open = this.pins.find(({ ends: [{ at }] }, k) =>
        !(Math.hypot(gaps[2 * k], gaps[2 * k + 1]) <= CLOSED * Math.hypot(...at))
      );
      if (!open || pass === MOST_PASSES) return open;
      this.#mend("position", { gaps, inertias });
      for (const motion of this.motions) motion?.moved();
    }
  }

  /** Makes the velocities, and then the accelerations, keep the pins closed. */
  closeRates(): void {
    const { inertias, pins } = this;
    if (pins.length === 0) return;
    this.#mend("velocity", { gaps: this.#gaps(velocityOf), inertias });
    this.#mend("acceleration", { gaps: this.#gaps(accelerationOf), inertias });
  }

  #gaps(valueOf: (end: Attachment, motions: Motions) => Point): number[] {
    return this.pins.flatMap(({ ends }) => {
      const [first, second] = ends.map((end) => valueOf(end, this.motions));
      return [first[0] - second[0], first[1] - second[1]];
    });
  }

  #mend(key: "position" | "velocity" | "acceleration", misfit: Misfit): void {
    const gradient = this.gradient(), pushes = impulses(gradient, misfit);
    this.free.forEach(({ body, mode }, j) => {
      this.motions[body]![key][mode] += dot(gradient.map((row) => row[j]), pushes) /
        misfit.inertias[j];
    });
  }
}

type Misfit = Record<"gaps" | "inertias", number[]>;

/** −(G M⁻¹Gᵀ)⁻¹ g */
function impulses(gradient: number[][], { gaps, inertias }: Misfit): Float64Array {
  return solveLinear(gradient.map((row, i) => {
    const moved = row.map((value, j) => value / inertias[j]);
    return Float64Array.from([...gradient.map((other) => dot(other, moved)), -gaps[i]]);
  }));
}
