/**
 * Newton's law for the bodies, (M + A) a = F. The pressure is linear in the accelerations a of the
 * free modes. So F holds the pressure at a = 0, and one more solve on the same factors for each
 * mode, with φ̃ = 0, gives the instant's added mass A. A body of no mass at all is then stable.
 */
import { solveLinear } from "../../../numerics/solve_linear.ts";
import { total } from "../../../numerics/sums.ts";
import type { Breakdown, BreakdownError } from "../../../solver/errors.ts";
import { type ByMode, byMode, type Mode, MODES } from "../../../solver/geometry/modes.ts";
import { atRest } from "../../../solver/geometry/rigid_motion.ts";
import { type BodyLoads, bodyLoads, sumLoads } from "../../../solver/loads/body_loads.ts";
import { WettedPanels } from "../../../solver/loads/wetted_panels.ts";
import type { Part, PartSite, Stage, StepEnd } from "../../../solver/stepping/part.ts";
import { type Approach, contactError, isSolid, nearestApproach } from "./contact.ts";
import type { Mechanics, Motion } from "./mechanics.ts";
import { RigidBody } from "./rigid_body.ts";

/** The bodies of a tank that has moving ones. */
export interface BodiesOptions {
  /** By body; undefined for a fixed one. */
  mechanics: (Mechanics | undefined)[];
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

/** Places the bodies at each stage, and carries the free modes. */
export class MovingBodies implements Part {
  readonly name: string = "bodies";
  /** The position and the velocity of each free mode. */
  readonly state: number[];
  readonly #site: PartSite;
  readonly #options: BodiesOptions;
  readonly #members: Member[] = [];
  readonly #free: (Member & { mode: Mode })[];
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
    this.#free = this.#members.flatMap((one) => one.body.free.map((mode) => ({ ...one, mode })));
    this.state = this.#free.flatMap(({ body, mode }) => [body.mechanics.offset[mode], 0]);
  }

  prepare({ time, state }: Stage): void {
    let first = 0;
    this.#time = time;
    for (const { body } of this.#members) {
      body.place(time, state.subarray(first));
      first += 2 * body.free.length;
    }
  }

  accelerate({ stateRates }: Stage): void {
    const free = this.#free, count = free.length, { laplace, density } = this.#site;
    if (count === 0) return;
    const rows = this.#members.filter(({ body }) => body.free.length > 0).flatMap((member) => {
      const forces = this.#forcesOn(member);
      return member.body.free.map((mode) => {
        const row = new Float64Array(count + 1);
        row[count] = forces[mode];
        return row;
      });
    });
    free.forEach(({ body, mode }, column) => {
      const unit = { ...atRest(), [mode]: 1 };
      const rate = laplace.solveRigid((motion) => motion === body.motion ? unit : undefined);
      let row = 0;
      for (const { body: { free }, wetted } of this.#members) {
        const loads = sumLoads(wetted.centre, (sink) => wetted.visitLinear(rate, sink));
        for (const mode of free) rows[row++][column] = -density * loads[LOAD_OF[mode]];
      }
      rows[column][column] += body.inertia(mode);
    });
    solveLinear(rows).forEach((acceleration, k) => {
      const { body: { motion }, mode } = free[k];
      stateRates[2 * k] = motion.velocity[mode];
      stateRates[2 * k + 1] = motion.acceleration[mode] = acceleration;
    });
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
    return this.#sum(({ body }) => body.energy());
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
      { name: "drives", drivePower: () => this.#sum((member) => this.#drivePower(member)) },
    ];
  }

  /** By body; undefined for a fixed one. */
  read(): (Motion<number> | undefined)[] {
    return this.#options.mechanics.map((_, k) =>
      this.#members.find(({ index }) => index === k)?.body.read()
    );
  }

  /** Over the density. */
  #sum(valueOf: (member: Member) => number): number {
    return total(this.#members.map(valueOf)) / this.#site.density;
  }

  /** All but those of a drive, at the accelerations that the bodies now have. */
  #forcesOn({ body, wetted, buoyancy }: Member): ByMode {
    const { density, gravity } = this.#site, flow = this.#site.flow();
    const water = bodyLoads(wetted, { flow, density, gravity }), rest = body.forces(this.#time);
    rest.sway -= body.inertia("sway") * (flow.frame?.acceleration ?? 0);
    return byMode((mode) => water[LOAD_OF[mode]] + buoyancy[LOAD_OF[mode]] + rest[mode]);
  }

  #drivePower(member: Member): number {
    const { body } = member, { velocity, acceleration } = body.motion;
    const driven = MODES.filter((mode) => typeof body.mechanics.modes[mode] === "function");
    if (driven.length === 0) return 0;
    const forces = this.#forcesOn(member);
    return total(
      driven.map((mode) =>
        (body.inertia(mode) * acceleration[mode] - forces[mode]) * velocity[mode]
      ),
    );
  }
}
