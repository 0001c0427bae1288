/**
 * The shallow-water equations, for the depth d and the discharge q = d u under the level η:
 *   d_t + q_x = 0,   q_t + (q u)_x + g d η_x = −τ / ρ.
 * Finite volumes with limited slopes and Heun's steps carry bores, and wet and dry the ground. The
 * left end is open to the sea, and the right one is a wall.
 */
import type { Bed } from "../../solver/geometry/bed.ts";
import { FaceFlux } from "./face_flux.ts";

/** The water at one place: m above still water, and m²/s. */
export interface Column {
  level: number;
  discharge: number;
}

/** By cell. */
export interface WaterState {
  depth: Float64Array;
  discharge: Float64Array;
}

/** The cells lie between `faces`, whose spacing changes gently. */
export interface ShallowWaterOptions {
  bed: Bed;
  faces: number[];
  gravity: number;
  /** The rate at which the bed slows water of this depth and speed, 1/s. */
  drag?: (depth: number, speed: number) => number;
}

const COURANT: number = 0.45;
/** Water thinner than this share of the depth at the open end does not move. */
const FILM: number = 1e-6;

/** The monotonised central slope of a cell, times half its width. */
function halfRise(values: Float64Array, i: number): number {
  const before = values[i] - values[i - 1], after = values[i + 1] - values[i];
  if (before * after <= 0) return 0;
  const central = (before + after) / 4;
  return before > 0 ? Math.min(before, after, central) : Math.max(before, after, central);
}

/** The water on a beach. */
export class ShallowWater implements WaterState {
  /** By cell: the middle, the width, and the height of the ground. */
  readonly x: Float64Array;
  readonly widths: Float64Array;
  readonly ground: Float64Array;
  readonly depth: Float64Array;
  readonly discharge: Float64Array;
  readonly #options: ShallowWaterOptions;
  readonly #flux: FaceFlux;
  /** z of the bed at the open end. */
  readonly #sill: number;
  readonly #film: number;
  readonly #start: WaterState;
  /** By cell, after a ghost at the open end and before one at the wall. */
  readonly #padded: Record<"level" | "depth" | "velocity", Float64Array>;
  /** The cells from this one on stay dry during the present step. */
  #reach: number = 0;

  /** It starts still. */
  constructor(options: ShallowWaterOptions) {
    const { bed, faces, gravity } = this.#options = options, cells = faces.length - 1;
    const list = (): Float64Array => new Float64Array(cells + 2);
    this.widths = Float64Array.from({ length: cells }, (_, i) => faces[i + 1] - faces[i]);
    this.x = this.widths.map((width, i) => faces[i] + width / 2);
    this.ground = this.x.map((x) => bed.level(x));
    this.depth = this.ground.map((z) => Math.max(0, -z));
    this.discharge = new Float64Array(cells);
    this.#flux = new FaceFlux(gravity);
    this.#sill = bed.level(faces[0]);
    this.#film = -FILM * this.#sill;
    this.#start = { depth: list(), discharge: list() };
    this.#padded = { level: list(), depth: list(), velocity: list() };
  }

  /** m² */
  volume(): number {
    return this.depth.reduce((sum, depth, i) => sum + depth * this.widths[i], 0);
  }

  /** Of a cell, m/s. */
  velocity(i: number): number {
    return this.depth[i] > this.#film ? this.discharge[i] / this.depth[i] : 0;
  }

  /** What the bed's drag takes from a cell's velocity, m/s². */
  slowing(i: number): number {
    const u = this.velocity(i);
    return u && u * (this.#options.drag?.(this.depth[i], Math.abs(u)) ?? 0);
  }

  get gravity(): number {
    return this.#options.gravity;
  }

  /**
   * Goes on for a time, and returns the water that came in, m². `seaAt` gives the water outside the
   * open end, by the time since now.
   */
  advance(seconds: number, seaAt: (time: number) => Column): number {
    let inflow = 0;
    this.#reach = this.depth.length;
    for (let left = seconds; left > 0;) {
      const sea = seaAt(seconds - left), step = left / Math.ceil(left / this.#beginStep(sea));
      left -= step;
      inflow += step / 2 * this.#eulerStep(step, sea);
      inflow += step / 2 * this.#eulerStep(step, seaAt(seconds - left));
      this.#endStep(step);
    }
    return inflow;
  }

  /** Keeps the state, and returns the longest stable step. */
  #beginStep(sea: Column): number {
    const { depth, discharge, widths } = this, start = this.#start, { gravity } = this.#options;
    let wet = this.#reach;
    while (wet > 0 && depth[wet - 1] <= this.#film) wet--;
    // Each of the two stages wets one more cell at most.
    const reach = this.#reach = Math.min(depth.length, wet + 3), offshore = sea.level - this.#sill;
    let fastest = (Math.abs(sea.discharge) / offshore + Math.sqrt(gravity * offshore)) / widths[0];
    for (let i = 0; i < reach; i++) {
      start.depth[i] = depth[i];
      start.discharge[i] = discharge[i];
      const speed = Math.abs(this.velocity(i)) + Math.sqrt(gravity * depth[i]);
      fastest = Math.max(fastest, speed / widths[i]);
    }
    return COURANT / fastest;
  }

  /** Takes the mean of the first and last states, and then the bed's drag, implicitly. */
  #endStep(seconds: number): void {
    const { depth, discharge } = this, start = this.#start, { drag } = this.#options;
    for (let i = 0; i < this.#reach; i++) {
      depth[i] = (depth[i] + start.depth[i]) / 2;
      discharge[i] = depth[i] > this.#film ? (discharge[i] + start.discharge[i]) / 2 : 0;
      if (!drag || discharge[i] === 0) continue;
      discharge[i] /= 1 + seconds * drag(depth[i], Math.abs(discharge[i]) / depth[i]);
    }
  }

  #pad(): void {
    const { level, depth, velocity } = this.#padded, last = this.#reach;
    for (let i = 0; i < last; i++) {
      depth[i + 1] = this.depth[i];
      level[i + 1] = this.depth[i] + this.ground[i];
      velocity[i + 1] = this.velocity(i);
    }
    level[0] = 2 * level[1] - level[2];
    depth[0] = Math.max(0, 2 * depth[1] - depth[2]);
    velocity[0] = 2 * velocity[1] - velocity[2];
    level[last + 1] = level[last];
    depth[last + 1] = depth[last];
    velocity[last + 1] = -velocity[last];
  }

  /** Returns the discharge through the open end. */
  #eulerStep(seconds: number, sea: Column): number {
    this.#pad();
    const { level, depth, velocity } = this.#padded, flux = this.#flux, { left, right } = flux;
    const { gravity } = this.#options, last = this.#reach;
    left.level = sea.level;
    left.depth = sea.level - this.#sill;
    left.velocity = sea.discharge / left.depth;
    let inflow = 0;
    for (let k = 1; k <= last; k++) {
      const rise = halfRise(level, k), deepening = halfRise(depth, k), gain = halfRise(velocity, k);
      right.level = level[k] - rise;
      right.depth = depth[k] - deepening;
      right.velocity = velocity[k] - gain;
      flux.solve();
      if (k > 1) this.#drain(k - 2, seconds);
      else inflow = flux.volume;
      const rate = seconds / this.widths[k - 1];
      this.depth[k - 1] += rate * flux.volume;
      this.discharge[k - 1] += rate * (flux.intoRight - 2 * gravity * depth[k] * rise);
      left.level = level[k] + rise;
      left.depth = depth[k] + deepening;
      left.velocity = velocity[k] + gain;
    }
    right.level = left.level;
    right.depth = left.depth;
    right.velocity = -left.velocity;
    flux.solve();
    this.#drain(last - 1, seconds);
    return inflow;
  }

  /** Takes from a cell what leaves by its right face. Only round-off could overdraw it. */
  #drain(i: number, seconds: number): void {
    const rate = seconds / this.widths[i];
    this.depth[i] = Math.max(0, this.depth[i] - rate * this.#flux.volume);
    this.discharge[i] -= rate * this.#flux.fromLeft;
  }
}
