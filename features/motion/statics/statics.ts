/** One body at rest in still water: the forces on it at any position, and their stiffness there. */
import type { ModeMatrix } from "../../../references/motion/radiation.ts";
import { type ByMode, byMode, type Mode, MODES } from "../../../solver/geometry/modes.ts";
import { type Box, type Point, Polyline } from "../../../solver/geometry/polyline.ts";
import { atRest, RigidMotion } from "../../../solver/geometry/rigid_motion.ts";
import type { Section } from "../../../solver/geometry/section.ts";
import type { Mechanics } from "../dynamics/mechanics.ts";
import { RigidBody } from "../dynamics/rigid_body.ts";
import { type WetSection, wetSection } from "./wet_section.ts";

/** The step of the differences, in sizes of the body. */
const DIFFERENCE: number = 1e-5;
/** A metacentric height under this many sizes is a circle's, seen through its chords. */
export const NEUTRAL: number = 1e-4;

export class Statics {
  readonly shape: Section;
  readonly mechanics: Mechanics;
  readonly free: Mode[];
  /** It is left at the position last asked about. */
  readonly body: RigidBody;
  /** Of the part that is wet as drawn, and that part's larger dimension, m. */
  readonly box: Box;
  readonly size: number;
  /** Of the water, N/m³. */
  readonly #weight: number;

  constructor(
    shape: Section,
    { mechanics, gravity, density }: { mechanics: Mechanics; gravity: number; density: number },
  ) {
    this.shape = shape;
    this.mechanics = mechanics;
    this.#weight = density * gravity;
    this.body = new RigidBody(new RigidMotion(mechanics.centreOfGravity), { mechanics, gravity });
    this.free = this.body.free;
    const box = this.box = new Polyline(this.wet(atRest()).points).box();
    this.size = Math.max(box.right - box.left, box.top - box.bottom);
  }

  /** Its position at time zero. */
  get start(): ByMode {
    const { modes, offset } = this.mechanics;
    return byMode((mode) => {
      const rule = modes[mode];
      return offset[mode] + (typeof rule === "function" ? rule(0).value : 0);
    });
  }

  /** The way that the body's ends go in a unit of a mode, m. */
  reach(mode: Mode): number {
    return mode === "roll" ? this.size / 2 : 1;
  }

  /** Where its outline, or some other points of it, would be. */
  outline(position: ByMode, points: Point[] = this.shape.contour.points): Point[] {
    const { motion } = this.at(position);
    return points.map((point) => motion.toTank(point));
  }

  wet(position: ByMode): WetSection {
    return wetSection(this.outline(position));
  }

  /** Of buoyancy alone. */
  hydrostaticStiffness(position: ByMode): ModeMatrix {
    const matrix = this.#stiffness(position, (at) => this.#buoyancy(at));
    const { heave, roll } = matrix, least = NEUTRAL * this.displaced(position);
    if (Math.abs(roll.roll) < least * this.size) roll.roll = 0;
    if (Math.abs(roll.heave) < least) roll.heave = heave.roll = 0;
    return matrix;
  }

  /** Of its buoyancy, its weight and its springs. */
  forces(position: ByMode): ByMode {
    const water = this.#buoyancy(position), rest = this.at(position).forces(0);
    return byMode((mode) => water[mode] + rest[mode]);
  }

  energy(position: ByMode): number {
    const { area, centre } = this.wet(position);
    return this.at(position).energy() - this.#weight * area * centre[1];
  }

  stiffness(position: ByMode): ModeMatrix {
    const matrix = this.hydrostaticStiffness(position);
    for (const mode of MODES) matrix[mode][mode] += this.mechanics.springs[mode];
    return matrix;
  }

  /** The step of a difference in one mode. */
  nudge(mode: Mode): number {
    return DIFFERENCE * this.size / this.reach(mode);
  }

  /** From the centre of gravity up to the metacentre, m: the righting arm per radian of heel. */
  metacentricHeight(position: ByMode): number {
    const { heave, roll } = this.hydrostaticStiffness(position);
    const hasWaterline = heave.heave * this.size > NEUTRAL * this.displaced(position);
    const sinkage = hasWaterline && roll.roll !== 0 ? roll.heave ** 2 / heave.heave : 0;
    return (roll.roll - sinkage) / this.displaced(position);
  }

  at(position: ByMode): RigidBody {
    Object.assign(this.body.motion.position, position);
    this.body.motion.moved();
    return this.body;
  }

  /** Its buoyancy, N/m. */
  displaced(position: ByMode): number {
    return this.#weight * this.wet(position).area;
  }

  #buoyancy(position: ByMode): ByMode {
    const { area, centre: [x] } = this.wet(position), heave = this.#weight * area;
    return { sway: 0, heave, roll: (this.body.motion.centre[0] - x) * heave };
  }

  #stiffness(position: ByMode, force: (at: ByMode) => ByMode): ModeMatrix {
    const columns = byMode((mode) => {
      const step = this.nudge(mode);
      const [behind, ahead] = [-step, step].map((change) =>
        force({ ...position, [mode]: position[mode] + change })
      );
      return byMode((own) => (behind[own] - ahead[own]) / (2 * step));
    });
    return byMode((i) => byMode((j) => columns[j][i]));
  }
}
