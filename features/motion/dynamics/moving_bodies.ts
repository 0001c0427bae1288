/**
 * Newton's law for the bodies, (M + A) a = F. The pressure is linear in the accelerations a of the
 * free modes. So F holds the pressure at a = 0, and one more solve on the same factors for each
 * mode, with φ̃ = 0, gives the instant's added mass A. A body of no mass at all is then stable.
 * With pins, a = a₀ + N y, where a₀ keeps them closed and N is the motions that they leave free. Then
 * only those cost a solve, and the pins' reactions λ follow from (M + A) N y − Gᵀλ = F − M a₀.
 */
import { formatPath } from "../../../cases/case_problem.ts";
import { eliminate } from "../../../numerics/solve_linear.ts";
import { dot, total } from "../../../numerics/sums.ts";
import { type Breakdown, BreakdownError } from "../../../solver/errors.ts";
import { type ByMode, type Mode, MODES } from "../../../solver/geometry/modes.ts";
import { atRest } from "../../../solver/geometry/rigid_motion.ts";
import { type BodyLoads, bodyLoads, sumLoads } from "../../../solver/loads/body_loads.ts";
import { WettedPanels } from "../../../solver/loads/wetted_panels.ts";
import type { Part, PartSite, Stage, StepEnd } from "../../../solver/stepping/part.ts";
import { type Approach, contactError, isSolid, nearestApproach } from "./contact.ts";
import type { Link } from "./link.ts";
import { Linkage } from "./linkage.ts";
import type { Mechanics, Motion } from "./mechanics.ts";
import { RigidBody } from "./rigid_body.ts";

/** The bodies of a tank that has moving ones. */
export interface BodiesOptions {
  /** By body; undefined for a fixed one. */
  mechanics: (Mechanics | undefined)[];
  links: Link[];
  /** The state's drift from the pins fades over this time, s. The bodies themselves are always on them. */
  period: number;
  /** The part of the tank that they must keep to. */
  open: { from: number; to: number };
}

interface Member {
  index: number;
  body: RigidBody;
  wetted: WettedPanels;
  /** The buoyancy of the body as drawn, which its loads leave out. */
  buoyancy: BodyLoads;
}

/** The load that acts in each mode. */
export const LOAD_OF: Record<Mode, "fx" | "fz" | "my"> = { sway: "fx", heave: "fz", roll: "my" };
/** A run that blows up within this many touching distances of a contact is put down to it. */
const NEAR_CONTACT: number = 15;
/** The most that ω δt of a link's spring, and λ δt of its damper, may be. */
const REACH: Record<"spring" | "damper", number> = { spring: 1, damper: 1.8 };

declare module "../../../solver/stepping/part.ts" {
  interface PartSite {
    /** If any moves. The parts after it may add links, or replace them with ones that have a state. */
    bodies?: MovingBodies;
  }
}

/** Places the bodies at each stage, and carries the free modes. */
export class MovingBodies implements Part {
  readonly name: string = "bodies";
  /** The position and the velocity of each free mode. */
  readonly state: number[];
  readonly linkage: Linkage;
  /** On the first end of each pin, along x and z, N/m. */
  reactions: Float64Array = new Float64Array(0);
  readonly #site: PartSite;
  readonly #options: BodiesOptions;
  readonly #members: Member[] = [];
  #approach?: Approach;
  #time: number = 0;

  constructor(site: PartSite, options: BodiesOptions) {
    const { laplace, gravity, density } = this.#site = site;
    this.#options = options;
    for (const field of laplace.layout.grids[0].nearFields) {
      for (const member of field.members) {
        const { index, shape: { motion, area } } = member, mechanics = options.mechanics[index];
        if (!motion || !mechanics) continue;
        const wetted = new WettedPanels(member, { laplace, field }), weight = density * gravity;
        const buoyancy = { fx: 0, fz: weight * area, my: weight * wetted.still.my };
        const body = new RigidBody(motion, { mechanics, gravity });
        this.#members.push({ index, body, wetted, buoyancy });
      }
    }
    this.#members.sort((a, b) => a.index - b.index);
    const bodies = options.mechanics.map((_, k) =>
      this.#members.find(({ index }) => index === k)?.body
    );
    this.linkage = new Linkage(bodies, [...options.links]);
    this.state = this.linkage.free.flatMap((
      { body, mode },
    ) => [bodies[body]!.mechanics.offset[mode], 0]);
  }

  prepare({ time, state }: Stage): void {
    let first = 0;
    this.#time = time;
    for (const { body } of this.#members) {
      body.place(time, state.subarray(first));
      first += 2 * body.free.length;
    }
    const open = this.linkage.close();
    if (open) {
      const explanation = `the bodies cannot follow their drives with ${
        formatPath(open.path)
      } closed. Lessen the signals`;
      throw new BreakdownError("contact", { time, x: open.ends[0].at[0], explanation });
    }
    this.linkage.closeRates();
  }

  accelerate(stage: Stage): void {
    const { linkage } = this, { free, motions, inertias, links } = linkage;
    if (free.length === 0) return;
    const forces = linkage.inFreeModes(this.#forces()).map((force, i) =>
      force - inertias[i] * motions[free[i].body]!.acceleration[free[i].mode]
    );
    const { basis } = linkage.freedom(), stiff = links.filter(({ tangent }) => tangent);
    const tangents = stiff.map((link) => link.tangent!(motions));
    const strains = tangents.map(({ along }, k) => linkage.rowOf(stiff[k], along));
    const columns = [
      ...basis.map((motion) => this.#inertiaAgainst(motion)),
      ...linkage.gradient().map((row) => row.map((value) => -value)),
      forces,
      ...strains,
    ];
    const solved = eliminate(free.map((_, i) => Float64Array.from(columns, (column) => column[i])));
    const [accelerations, ...yields] = [forces, ...strains].map((_, side) =>
      free.map((_, i) => basis.reduce((sum, motion, j) => sum + motion[i] * solved[j][side], 0))
    );
    this.reactions = Float64Array.from(solved.slice(basis.length), ([reaction]) => reaction);
    const { state, stateRates } = stage, { period } = this.#options;
    free.forEach(({ body, mode }, k) => {
      const { position, velocity, acceleration } = motions[body]!;
      acceleration[mode] += accelerations[k];
      stateRates[2 * k] = velocity[mode] + (position[mode] - state[2 * k]) / period;
      stateRates[2 * k + 1] = acceleration[mode] + (velocity[mode] - state[2 * k + 1]) / period;
    });
    // The links of one body may all act along its lightest motion.
    stage.longestStep = Math.min(...this.#members.map(({ index }) => {
      const [square, rate] = (["stiffness", "damping"] as const).map((key) =>
        total(
          stiff.map(({ ends }, k) =>
            ends.some(({ body }) => body === index)
              ? Math.abs(tangents[k][key] * dot(strains[k], yields[k]))
              : 0
          ),
        )
      );
      return Math.min(REACH.spring / Math.sqrt(square), REACH.damper / rate);
    }));
  }

  check({ time, timeStep }: Pick<StepEnd, "time" | "timeStep">): void {
    const approach = nearestApproach(this.#site.laplace, { open: this.#options.open, timeStep });
    this.#approach = approach;
    if (approach.room <= 1) throw contactError(approach, time);
  }

  /** A blow-up is put down to the contact that a body near it was about to make. */
  explain({ cause, time, x }: Breakdown): BreakdownError | undefined {
    const approach = this.#approach;
    const isNear = approach && approach.room < NEAR_CONTACT && isSolid(approach) &&
      Math.abs(x - approach.x) < approach.size;
    if (isNear && (cause === "unstable" || cause === "dry-bed")) {
      return contactError(approach, time);
    }
  }

  energy(): number {
    const { links, motions } = this.linkage;
    return this.#sum(({ body }) => body.energy()) +
      total(links.map((link) => link.energy?.(motions) ?? 0)) / this.#site.density;
  }

  momentum(): number {
    return this.#sum(({ body }) => body.mechanics.mass * body.motion.velocity.sway);
  }

  /** Itself, and the parts that only keep the accounts of its dampers, its drives and the user's forces. */
  parts(): Part[] {
    const counted = (name: string, power: (body: RigidBody) => number): Part => ({
      name,
      accelerate: (stage) => void (stage.power = this.#sum(({ body }) => power(body))),
    });
    return [
      this,
      counted("dampers", (body) => -body.damperPower()),
      counted("forces", (body) => body.givenPower(this.#time)),
      { name: "drives", drivePower: () => this.#drivePower() },
    ];
  }

  /** By body; undefined for a fixed one. */
  read(): (Motion<number> | undefined)[] {
    return this.linkage.bodies.map((body) => body?.read());
  }

  /** Over the density. */
  #sum(valueOf: (member: Member) => number): number {
    return total(this.#members.map(valueOf)) / this.#site.density;
  }

  /** (M + A) times a motion of the free modes. */
  #inertiaAgainst(motion: number[]): number[] {
    const { free, motions, inertias } = this.linkage, { laplace, density } = this.#site;
    const rates = motions.map(atRest);
    free.forEach(({ body, mode }, k) => rates[body][mode] = motion[k]);
    const rate = laplace.solveRigid((own) => rates[motions.indexOf(own)]);
    return this.#members.flatMap(({ body, wetted }) => {
      const loads = sumLoads(wetted.centre, (sink) => wetted.visitLinear(rate, sink));
      return body.free.map((mode) => -density * loads[LOAD_OF[mode]]);
    }).map((added, k) => added + inertias[k] * motion[k]);
  }

  /** By body: all but those of the drives and the pins, at the accelerations that the bodies now have. */
  #forces(): ByMode[] {
    const { density, gravity } = this.#site,
      flow = this.#site.flow(),
      forces = this.linkage.loads();
    for (const { index, body, wetted, buoyancy } of this.#members) {
      const water = bodyLoads(wetted, { flow, density, gravity }), rest = body.forces(this.#time);
      rest.sway -= body.inertia("sway") * (flow.frame?.acceleration ?? 0);
      for (const mode of MODES) {
        forces[index][mode] += water[LOAD_OF[mode]] + buoyancy[LOAD_OF[mode]] + rest[mode];
      }
    }
    return forces;
  }

  #drivePower(): number {
    const drivenIn = ({ body }: Member): Mode[] =>
      MODES.filter((mode) => typeof body.mechanics.modes[mode] === "function");
    if (this.#members.flatMap(drivenIn).length === 0) return 0;
    const forces = this.#forces(), held = this.linkage.reactionLoads(this.reactions);
    return this.#sum((member) => {
      const { body, index } = member, { velocity, acceleration } = body.motion;
      return total(
        drivenIn(member).map((mode) =>
          (body.inertia(mode) * acceleration[mode] - forces[index][mode] - held[index][mode]) *
          velocity[mode]
        ),
      );
    });
  }
}
