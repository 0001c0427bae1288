/**
 * Bodies that links join, or one by itself, at rest in still water: where their forces balance, and
 * their stiffness there. The links and the heel are not linearised until then.
 */

import { formatPath, showNames } from "../../../cases/case_problem.ts";
import type { NullSpace } from "../dynamics/null_space.ts";
import { solveLinear } from "../../../numerics/solve_linear.ts";
import { dot, total } from "../../../numerics/sums.ts";
import type { LinearLinks } from "../../../references/motion/response.ts";
import { type ByMode, byMode, type Mode } from "../../../solver/geometry/modes.ts";
import { atRest } from "../../../solver/geometry/rigid_motion.ts";
import type { Link, Motions } from "../dynamics/link.ts";
import { Linkage } from "../dynamics/linkage.ts";
import { NEUTRAL, Statics } from "./statics.ts";

/** By body of the case. Only those of an assembly's own bodies mean anything. */
export type Positions = ByMode[];

/** Small motions about a position. The matrices run through the free modes. */
export type Linearised = NullSpace & Record<"mass" | "damping" | "stiffness", number[][]>;

/** Where the search starts, the free modes that stay there, and a further force along x on one body, N/m. */
export interface Loading {
  from?: Positions;
  held?: number[];
  push?: [body: number, force: number];
}

/** A force under this share of the buoyancy is round-off. */
const BALANCED: number = 1e-6;
/** The longest step of the search, and that of the last, which is not tried first; in sizes of a body. */
const STEPS: Record<"longest" | "last", number> = { longest: 0.1, last: 1e-3 };
const MOST_TRIALS: number = 300;

export class Assembly {
  /** By body; undefined for one that is no part of it. */
  readonly members: (Statics | undefined)[];
  readonly linkage: Linkage;
  /** Whether it is brought to rest before the run. */
  readonly settles: boolean;
  /** Of its largest body, m; and the buoyancy of them all as drawn, N/m. */
  readonly size: number;
  readonly buoyancy: number;
  #rest?: { positions?: Positions };

  /** It keeps those of the `links` that hold its `members`. */
  constructor(members: (Statics | undefined)[], links: Link[]) {
    const own = links.filter(({ ends }) => ends.some(({ body }) => members[body!]));
    this.members = members;
    this.linkage = new Linkage(members.map((one) => one?.body), own);
    this.settles = own.some(({ startsAsDrawn }) => !startsAsDrawn);
    this.size = Math.max(...members.map((one) => one?.size ?? 0));
    this.buoyancy = total(members.map((one) => one?.displaced(atRest()) ?? 0));
  }

  /** Where it comes to rest by itself; undefined if it never does. */
  get rest(): Positions | undefined {
    return (this.#rest ??= { positions: this.equilibrium() }).positions;
  }

  /** With its free modes as drawn, and its others as they start. */
  get drawn(): Positions {
    return this.members.map((one) =>
      byMode((mode) => !one || one.free.includes(mode) ? 0 : one.start[mode])
    );
  }

  /** Among the free modes; −1 for any other. */
  indexOf(body: number, mode: Mode): number {
    return this.linkage.free.findIndex((one) => one.body === body && one.mode === mode);
  }

  /** Those of one body, or of all, as a message lists them. */
  linkNames(index?: number): string {
    const own = this.linkage.links.filter(({ ends }) =>
      index === undefined || ends.some(({ body }) => body === index)
    );
    return showNames(own.map(({ path }) => formatPath(path)));
  }

  /** Puts the bodies there, until anything else is asked. */
  at(positions: Positions): Motions {
    this.members.forEach((one, k) => one?.at(positions[k]));
    return this.linkage.motions;
  }

  /** The nearest position at which the pins are closed, if there is one. */
  closed(positions: Positions, held?: number[]): Positions | undefined {
    const motions = this.at(positions);
    return this.linkage.close(held)
      ? undefined
      : motions.map((one) => ({ ...one?.position ?? atRest() }));
  }

  /** In the free modes, without the pins' reactions. */
  forces(positions: Positions): number[] {
    const { linkage, members } = this;
    this.at(positions);
    const own = linkage.inFreeModes(members.map((one, k) => one?.forces(positions[k]) ?? atRest()));
    return linkage.inFreeModes(linkage.loads()).map((pull, i) => pull + own[i]);
  }

  /** Of the links, and of the pins' reactions as they turn. A line that is only just taut counts half. */
  linkStiffness(positions: Positions): number[][] {
    const { linkage, members } = this, reactions = linkage.reactionsTo(this.forces(positions));
    const columns = linkage.free.map(({ body, mode }) => {
      const links = linkage.links.filter(({ ends }) => ends.some((end) => end.body === body));
      const step = members[body]!.nudge(mode), own = positions[body];
      const [behind, ahead] = [-step, step].map((change) => {
        this.at(positions.with(body, { ...own, [mode]: own[mode] + change }));
        const held = linkage.inFreeModes(linkage.reactionLoads(reactions));
        return linkage.inFreeModes(linkage.loads(links)).map((pull, i) => pull + held[i]);
      });
      return behind.map((force, i) => (force - ahead[i]) / (2 * step));
    });
    return columns.map((_, i) => columns.map((column) => column[i]));
  }

  linkDampers(positions: Positions): LinearLinks["dampers"] {
    const { linkage } = this, motions = this.at(positions);
    return linkage.links.flatMap((link) => {
      const { along = [], damping = 0 } = link.tangent?.(motions) ?? {};
      return damping > 0 ? [{ along: linkage.rowOf(link, along), damping }] : [];
    });
  }

  linearised(positions: Positions, held?: number[]): Linearised {
    const { members, linkage } = this, { free, inertias } = linkage;
    const own = members.map((one, k) => one?.stiffness(positions[k]));
    const links = this.linkStiffness(positions), dampers = this.linkDampers(positions);
    const matrix = (entry: (i: number, j: number) => number): number[][] =>
      free.map((_, i) => free.map((_, j) => entry(i, j)));
    return {
      ...linkage.freedom(held),
      mass: matrix((i, j) => i === j ? inertias[i] : 0),
      damping: matrix((i, j) =>
        (i === j ? members[free[i].body]!.mechanics.dampers[free[i].mode] : 0) +
        total(dampers.map(({ along, damping }) => damping * along[i] * along[j]))
      ),
      stiffness: matrix((i, j) =>
        links[i][j] +
        (free[i].body === free[j].body ? own[free[i].body]![free[i].mode][free[j].mode] : 0)
      ),
    };
  }

  /**
   * Where the free modes come to rest; undefined if they never do. Newton's steps are damped until they
   * lower the energy, so it settles as the bodies would.
   */
  equilibrium(
    { from = this.drawn, held, push: [pushed, push] = [-1, 0] }: Loading = {},
  ): Positions | undefined {
    const { size, buoyancy: unit, members, linkage: { free, links } } = this;
    const energy = (at: Positions): number => {
      const motions = this.at(at);
      return total(members.map((one, k) => one?.energy(at[k]) ?? 0)) +
        total(links.map((link) => link.energy?.(motions) ?? 0)) - push * (at[pushed]?.sway ?? 0);
    };
    let positions = this.closed(from, held), damping = BALANCED;
    for (let trial = 0; positions && trial < MOST_TRIALS; trial++) {
      const here: Positions = positions, all = this.forces(here);
      if (push) all[this.indexOf(pushed, "sway")] += push;
      const { basis, independent, stiffness } = this.linearised(here, held);
      const springs = basis.map((own) =>
        basis.map((other) => dot(own, stiffness.map((row) => dot(row, other))))
      );
      const reaches = independent.map((i) => members[free[i].body]!.reach(free[i].mode));
      const [forces, fine] = [BALANCED, 0].map((least) =>
        basis.map((motion, j) => {
          const force = dot(motion, all),
            isNeutral = free[independent[j]].mode === "roll" && springs[j][j] === 0;
          return Math.abs(force) < (isNeutral ? NEUTRAL : least) * unit * reaches[j] ? 0 : force;
        })
      );
      const isBalanced = forces.every((force) => force === 0);
      if (isBalanced && !this.settles) return here;
      const step = solveLinear(springs.map((own, j) => {
        const row = Float64Array.from([...own, (this.settles ? fine : forces)[j]]);
        row[j] += damping * unit / size * reaches[j] ** 2;
        return row;
      }));
      const longest = isBalanced
        ? STEPS.last * size
        : STEPS.longest * Math.max(size, ...here.map(({ sway }) => Math.abs(sway)));
      const share = Math.min(
        1,
        longest / Math.hypot(...reaches.map((reach, j) => step[j] * reach)),
      );
      const moved = here.map((position) => ({ ...position }));
      free.forEach(({ body, mode }, i) =>
        moved[body][mode] += share * dot(basis.map((motion) => motion[i]), step)
      );
      const next = this.closed(moved, held);
      const isLower = next && energy(next) <= energy(here) + BALANCED ** 2 * unit * size;
      if (isLower) positions = next;
      if (isBalanced) return positions;
      damping = Math.max(BALANCED, damping * (isLower ? 0.1 : 10));
    }
    return undefined;
  }
}
