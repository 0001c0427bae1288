/**
 * A body at rest in still water: the forces on it at any position, where they balance, and their
 * stiffness there. The lines and the heel are not linearised until then.
 */
import { solveLinear } from "../../../numerics/solve_linear.ts";
import type { ModeMatrix } from "../../../references/motion/radiation.ts";
import { type ByMode, byMode, type Mode } from "../../../solver/geometry/modes.ts";
import { type Box, type Point, Polyline } from "../../../solver/geometry/polyline.ts";
import { atRest, RigidMotion } from "../../../solver/geometry/rigid_motion.ts";
import type { Section } from "../../../solver/geometry/section.ts";
import type { Mechanics } from "../dynamics/mechanics.ts";
import { RigidBody } from "../dynamics/rigid_body.ts";
import { type WetSection, wetSection } from "./wet_section.ts";

/** The step of the differences, and the longest step of the search, in sizes of the body. */
const STEPS: Record<"difference" | "longest", number> = { difference: 1e-5, longest: 0.1 };
/** A force under this share of the buoyancy is round-off. */
const BALANCED: number = 1e-6;
/** A metacentric height under this many sizes is a circle's, seen through its chords. */
const NEUTRAL: number = 1e-4;
const MOST_TRIALS: number = 300;

export class Statics {
  readonly shape: Section;
  readonly mechanics: Mechanics;
  readonly free: Mode[];
  /** Its position at time zero. */
  readonly start: ByMode;
  /** Of the part that is wet as drawn, and that part's larger dimension, m. */
  readonly box: Box;
  readonly size: number;
  /** Of the water, N/m³. */
  readonly #weight: number;
  readonly #body: RigidBody;

  constructor(
    shape: Section,
    { mechanics, gravity, density }: { mechanics: Mechanics; gravity: number; density: number },
  ) {
    this.shape = shape;
    this.mechanics = mechanics;
    this.#weight = density * gravity;
    this.#body = new RigidBody(new RigidMotion(mechanics.centreOfGravity), { mechanics, gravity });
    this.free = this.#body.free;
    this.start = byMode((mode) => {
      const rule = mechanics.modes[mode];
      return mechanics.offset[mode] + (typeof rule === "function" ? rule(0).value : 0);
    });
    const box = this.box = new Polyline(this.wet(atRest()).points).box();
    this.size = Math.max(box.right - box.left, box.top - box.bottom);
  }

  /** The way that the body's ends go in a unit of a mode, m. */
  reach(mode: Mode): number {
    return mode === "roll" ? this.size / 2 : 1;
  }

  /** Where its outline, or some other points of it, would be. */
  outline(position: ByMode, points: Point[] = this.shape.contour.points): Point[] {
    const { motion } = this.#at(position);
    return points.map((point) => motion.toTank(point));
  }

  wet(position: ByMode): WetSection {
    return wetSection(this.outline(position));
  }

  /** Of buoyancy alone. */
  hydrostaticStiffness(position: ByMode): ModeMatrix {
    const matrix = this.#stiffness(position, (at) => this.#buoyancy(at));
    const { heave, roll } = matrix, least = NEUTRAL * this.#displaced(position);
    if (Math.abs(roll.roll) < least * this.size) roll.roll = 0;
    if (Math.abs(roll.heave) < least) roll.heave = heave.roll = 0;
    return matrix;
  }

  /** Of the springs and the restraints. A line that is only just taut counts half. */
  restraintStiffness(position: ByMode): ModeMatrix {
    return this.#stiffness(position, (at) => this.#at(at).forces(0));
  }

  stiffness(position: ByMode): ModeMatrix {
    const water = this.hydrostaticStiffness(position), rest = this.restraintStiffness(position);
    return byMode((i) => byMode((j) => water[i][j] + rest[i][j]));
  }

  /** From the centre of gravity up to the metacentre, m: the righting arm per radian of heel. */
  metacentricHeight(position: ByMode): number {
    const { heave, roll } = this.hydrostaticStiffness(position);
    const hasWaterline = heave.heave * this.size > NEUTRAL * this.#displaced(position);
    const sinkage = hasWaterline && roll.roll !== 0 ? roll.heave ** 2 / heave.heave : 0;
    return (roll.roll - sinkage) / this.#displaced(position);
  }

  /**
   * Where the free modes come to rest, under a further `push` along x (N/m); undefined if they never
   * do. Newton's steps are damped until they lower the energy, so it settles as the body would.
   */
  equilibrium(push: number = 0): ByMode | undefined {
    const { free, size, start } = this, unit = this.#displaced(atRest());
    const energy = (at: ByMode): number => {
      const { area, centre } = this.wet(at);
      return this.#at(at).energy() - this.#weight * area * centre[1] - push * at.sway;
    };
    let position = byMode((mode) => free.includes(mode) ? 0 : start[mode]), damping = BALANCED;
    for (let trial = 0; trial < MOST_TRIALS; trial++) {
      const water = this.#buoyancy(position), rest = this.#at(position).forces(0);
      const stiffness = this.stiffness(position);
      const forces = free.map((mode) => {
        const force = water[mode] + rest[mode] + (mode === "sway" ? push : 0);
        const isNeutral = mode === "roll" && stiffness.roll.roll === 0;
        return Math.abs(force) < (isNeutral ? NEUTRAL : BALANCED) * unit * this.reach(mode)
          ? 0
          : force;
      });
      if (forces.every((force) => force === 0)) return position;
      const step = solveLinear(free.map((own, i) => {
        const row = Float64Array.from([...free.map((mode) => stiffness[own][mode]), forces[i]]);
        row[i] += damping * unit / size * this.reach(own) ** 2;
        return row;
      }));
      const length = Math.hypot(...free.map((mode, i) => step[i] * this.reach(mode)));
      const share = Math.min(1, STEPS.longest * Math.max(size, Math.abs(position.sway)) / length);
      const next = byMode((mode) => position[mode] + share * (step[free.indexOf(mode)] ?? 0));
      const isLower = energy(next) <= energy(position) + BALANCED ** 2 * unit * size;
      if (isLower) position = next;
      damping = Math.max(BALANCED, damping * (isLower ? 0.1 : 10));
    }
    return undefined;
  }

  #at(position: ByMode): RigidBody {
    Object.assign(this.#body.motion.position, position);
    this.#body.motion.moved();
    return this.#body;
  }

  #displaced(position: ByMode): number {
    return this.#weight * this.wet(position).area;
  }

  #buoyancy(position: ByMode): ByMode {
    const { area, centre: [x] } = this.wet(position), heave = this.#weight * area;
    return { sway: 0, heave, roll: (this.#body.motion.centre[0] - x) * heave };
  }

  #stiffness(position: ByMode, force: (at: ByMode) => ByMode): ModeMatrix {
    const columns = byMode((mode) => {
      const step = STEPS.difference * this.size / this.reach(mode);
      const [behind, ahead] = [-step, step].map((change) =>
        force({ ...position, [mode]: position[mode] + change })
      );
      return byMode((own) => (behind[own] - ahead[own]) / (2 * step));
    });
    return byMode((i) => byMode((j) => columns[j][i]));
  }
}
