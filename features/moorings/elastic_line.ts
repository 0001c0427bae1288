import type { ByMode } from "../../solver/geometry/modes.ts";
import type { Point } from "../../solver/geometry/polyline.ts";
import type { RigidMotion } from "../../solver/geometry/rigid_motion.ts";
import type { Mechanics, Restraint } from "../motion/dynamics/mechanics.ts";

/** A line as a case gives it, with its length filled in. The fairlead is on the body as drawn. */
export interface MooringLine {
  fairlead: Point;
  anchor: Point;
  length: number;
  /** N/m per metre of stretch. */
  stiffness: number;
}

/** The roll by which a line's arm may grow, rad. */
const HEEL: number = 0.3;
/** A line is just taut within this share of its length. */
const JUST_TAUT: number = 1e-6;

/** A weightless elastic line, which pulls once it is longer than its length. */
export class ElasticLine implements Restraint {
  readonly isLoaded: boolean;
  readonly #line: MooringLine;

  constructor(line: MooringLine) {
    const { fairlead: [x, z], anchor, length } = this.#line = line;
    this.isLoaded = Math.hypot(anchor[0] - x, anchor[1] - z) > (1 + JUST_TAUT) * length;
  }

  /** N/m */
  tension(motion: RigidMotion): number {
    const { anchor, length, stiffness } = this.#line, [x, z] = this.#fairlead(motion);
    return stiffness * Math.max(0, Math.hypot(anchor[0] - x, anchor[1] - z) - length);
  }

  force(motion: RigidMotion): ByMode {
    const { anchor } = this.#line, [x, z] = this.#fairlead(motion), [x0, z0] = motion.centre;
    const span = Math.hypot(anchor[0] - x, anchor[1] - z) || 1, tension = this.tension(motion);
    const [sway, heave] = [(anchor[0] - x) / span, (anchor[1] - z) / span];
    const roll = (z - z0) * sway - (x - x0) * heave;
    return { sway: tension * sway, heave: tension * heave, roll: tension * roll };
  }

  energy(motion: RigidMotion): number {
    return this.tension(motion) ** 2 / (2 * this.#line.stiffness);
  }

  /** Against the body's mass, and against its inertia if it may roll. It counts as taut. */
  squareFrequency({ mass, inertia, centreOfGravity: [x0, z0], modes }: Mechanics): number {
    const { fairlead: [x, z], anchor, length, stiffness } = this.#line;
    const [dx, dz] = [anchor[0] - x, anchor[1] - z], span = Math.hypot(dx, dz);
    const radius = Math.hypot(x - x0, z - z0);
    const arm = Math.min(
      radius,
      Math.abs((x - x0) * dz - (z - z0) * dx) / (span || 1) + HEEL * radius,
    );
    const turning = modes.roll === "free" ? arm ** 2 + radius * Math.max(0, span - length) : 0;
    return stiffness * (1 / mass + turning / inertia);
  }

  #fairlead(motion: RigidMotion): Point {
    const [x, z] = this.#line.fairlead;
    return motion.toTank([x + motion.shift, z]);
  }
}
