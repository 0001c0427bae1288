/** The left wall as a wavemaker: a piston, or a flap on a hinge. It is laid upright at x = 0. */
import { Curve } from "./curve.ts";
import type { Kinematics } from "./modes.ts";
import type { Point } from "./polyline.ts";
import { RigidMotion } from "./rigid_motion.ts";
import { Waterline } from "./waterline.ts";

/** What the layout needs of a paddle. */
export interface MovingWall {
  /** Depth of a flap's hinge, which may lie under the bed; Infinity for a piston. */
  hinge: number;
  /** Its least and greatest displacement at still water, m. */
  range: [number, number];
  /** Of the markers at its waterline. */
  spacing: number;
}

/** The part of the wall that moves. */
export class PaddleFace {
  readonly hinge: number;
  readonly motion: RigidMotion;
  /** From its top down to the hinge or the bed. */
  readonly curve: Curve;
  readonly crossings: Waterline[];
  /** Whether its foot slides along the bed, which is level there and goes on behind it. */
  readonly slides: boolean;
  readonly #depth: number;

  constructor(hinge: number, { depth, top }: { depth: number; top: number }) {
    const foot = Math.min(hinge, depth);
    this.hinge = hinge;
    this.#depth = depth;
    this.slides = hinge > depth;
    const motion = this.motion = new RigidMotion([0, hinge < Infinity ? -hinge : -depth]);
    this.curve = new Curve([[0, top], [0, -foot]], { size: foot, motion });
    this.crossings = Waterline.along(this.curve);
  }

  /** What its moment is taken about: the hinge, or a piston's foot. */
  get centre(): Point {
    return this.motion.centre;
  }

  /** Takes a displacement at still water, which for a flap is hinge × tan θ. */
  place({ value, rate, acceleration }: Kinematics): void {
    const { hinge, motion } = this, mode = hinge < Infinity ? "roll" : "sway";
    const lean = value / hinge, perMetre = mode === "roll" ? 1 / (hinge * (1 + lean * lean)) : 1;
    motion.position[mode] = mode === "roll" ? Math.atan(lean) : value;
    motion.velocity[mode] = perMetre * rate;
    motion.acceleration[mode] = perMetre * (acceleration - 2 * lean * perMetre * rate * rate);
    motion.moved();
  }

  /** The x of the wall at a height, now. */
  xAt(z: number): number {
    const { position: { sway, roll }, centre } = this.motion;
    return sway + Math.max(0, z - centre[1]) * Math.tan(roll);
  }

  /** Where a foot that slides meets the bed: its x, and the arc of the face. */
  foot(): { x: number; arc: number } {
    const buried = -this.#depth - this.motion.centre[1];
    return {
      x: this.xAt(-this.#depth),
      arc: this.curve.length + buried * (1 - 1 / Math.cos(this.motion.position.roll)),
    };
  }
}
