/** One moving body's own side of Newton's law: its drives, weight, springs and dampers. */
import { type ByMode, byMode, type Mode, MODES } from "../../../solver/geometry/modes.ts";
import type { RigidMotion } from "../../../solver/geometry/rigid_motion.ts";
import type { Mechanics, Motion } from "./mechanics.ts";

/** A body's mechanics, on the motion that carries its curves. */
export class RigidBody {
  readonly motion: RigidMotion;
  readonly mechanics: Mechanics;
  readonly free: Mode[];
  readonly #gravity: number;

  constructor(
    motion: RigidMotion,
    { mechanics, gravity }: { mechanics: Mechanics; gravity: number },
  ) {
    this.motion = motion;
    this.mechanics = mechanics;
    this.free = MODES.filter((mode) => mechanics.modes[mode] === "free");
    this.#gravity = gravity;
  }

  /** Takes its place at a time. `state` holds the position and the velocity of each free mode. */
  place(time: number, state: ArrayLike<number>): void {
    const { position, velocity, acceleration } = this.motion, { modes, offset } = this.mechanics;
    let k = 0;
    for (const mode of MODES) {
      const rule = modes[mode], given = typeof rule === "function" ? rule(time) : undefined;
      position[mode] = rule === "free" ? state[k++] : offset[mode] + (given?.value ?? 0);
      velocity[mode] = rule === "free" ? state[k++] : given?.rate ?? 0;
      acceleration[mode] = given?.acceleration ?? 0;
    }
    this.motion.moved();
  }

  inertia(mode: Mode): number {
    return mode === "roll" ? this.mechanics.inertia : this.mechanics.mass;
  }

  /** All that acts on it but the water and its links. */
  forces(time: number): ByMode {
    const { motion } = this,
      { mass, springs } = this.mechanics,
      given = this.#given(time);
    const total = { sway: 0, heave: -mass * this.#gravity, roll: 0 };
    for (const mode of MODES) {
      total[mode] += given[mode] - springs[mode] * motion.position[mode] - this.#damping(mode);
    }
    return total;
  }

  /** That its dampers take, and that the user's force gives, W/m. */
  damperPower(): number {
    return MODES.reduce((sum, mode) => sum + this.#damping(mode) * this.motion.velocity[mode], 0);
  }

  givenPower(time: number): number {
    const given = this.#given(time);
    return MODES.reduce((sum, mode) => sum + given[mode] * this.motion.velocity[mode], 0);
  }

  /** Of its motion, its height and its springs, J/m. */
  energy(): number {
    const { position, velocity } = this.motion, { mass, springs } = this.mechanics;
    let sum = mass * this.#gravity * position.heave;
    for (const mode of MODES) {
      sum += (this.inertia(mode) * velocity[mode] ** 2 + springs[mode] * position[mode] ** 2) / 2;
    }
    return sum;
  }

  /** Features that hold it add the rest. */
  read(): Motion<number> {
    const { position, velocity, acceleration } = this.motion;
    return {
      position: { ...position },
      velocity: { ...velocity },
      acceleration: { ...acceleration },
      power: this.damperPower(),
    } as Motion<number>;
  }

  #damping(mode: Mode): number {
    const { dampers, quadraticDampers } = this.mechanics, speed = this.motion.velocity[mode];
    return (dampers[mode] + quadraticDampers[mode] * Math.abs(speed)) * speed;
  }

  #given(time: number): ByMode {
    const { position, velocity } = this.motion;
    const given = this.mechanics.force?.({
      time,
      position: { ...position },
      velocity: { ...velocity },
    });
    return byMode((mode) => {
      const own = given?.[mode] ?? 0;
      if (Number.isFinite(own)) return own;
      throw new RangeError(`A body's force gave ${mode}: ${own} at t = ${time} s. Give a number.`);
    });
  }
}
