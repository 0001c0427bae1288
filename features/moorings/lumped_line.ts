/**
 * A line as masses on springs that only pull, in still water, over a bed without friction. Each mass has
 * Morison's drag and added mass across the line, and drag along it. An implicit stage of length τ is the
 * least of ½ (v − ṽ)ᵀM(v − ṽ) + ½ τ vᵀDv + U(x̃ + τ v), with M and D as at its start. U is convex, so
 * Newton's method finds that however stiff the line is, and whether or not it goes slack.
 */

import { intervalOf } from "../../numerics/polynomials/piecewise_linear.ts";
import type { Point } from "../../solver/geometry/polyline.ts";
import type { Pull } from "../motion/dynamics/link.ts";
import type { Cable } from "./catenary.ts";

/** Per metre of line and of width. Drag is on the diameter, and added mass on the water displaced. */
export interface HeavyCable extends Cable {
  mass: number;
  diameter: number;
  drag: number;
  axialDrag: number;
  addedMass: number;
}

/** The line sinks into the bed by this share of its length; and Newton's method ends at this. */
const [SINKAGE, SOLVED]: number[] = [1e-5, 1e-10];
const MOST_PASSES: number = 50;

/** A state is x and z of each node, from the first end on, and then their rates. */
export class LumpedLine {
  readonly parts: number;
  readonly #cable: HeavyCable;
  readonly #density: number;
  readonly #gravity: number;
  readonly #floor: Point[];
  readonly #floorX: number[];
  /** By node, as xx, xz and zz: M/τ² + D/τ; the matrix's diagonal; and its block toward the next node. */
  readonly #inertia: Float64Array;
  readonly #diagonal: Float64Array;
  readonly #beside: Float64Array;
  /** By node, as x and z: M ṽ/τ; the force that is out of balance; and Newton's step. */
  readonly #push: Float64Array;
  readonly #force: Float64Array;
  readonly #step: Float64Array;

  constructor(
    cable: HeavyCable,
    { floor, density, gravity, parts }:
      & { floor: Point[] }
      & Record<"density" | "gravity" | "parts", number>,
  ) {
    this.parts = parts;
    this.#cable = cable;
    this.#density = density;
    this.#gravity = gravity;
    this.#floor = [[-1e12, floor[0][1]], ...floor, [1e12, floor.at(-1)![1]]];
    this.#floorX = this.#floor.map(([x]) => x);
    [this.#inertia, this.#diagonal, this.#beside, this.#push, this.#force, this.#step] = [
      3,
      3,
      3,
      2,
      2,
      2,
    ]
      .map((size) => new Float64Array(size * (parts + 1)));
  }

  /** On each end: the tension of the part beside it, and half of that part's weight. */
  pulls(state: number[]): Pull[] {
    const { parts } = this, { length, weight, stiffness } = this.#cable;
    return [[0, 2], [2 * parts, 2 * parts - 2]].map(([i, j]) => {
      const dx = state[j] - state[i], dz = state[j + 1] - state[i + 1], span = Math.hypot(dx, dz);
      const tension = parts * stiffness * Math.max(0, span - length / parts) / (span || 1);
      return [tension * dx, tension * dz - weight * length / parts / 2, 0];
    });
  }

  /** The state `tau` after `start`, with its ends at these places. */
  solve(start: number[], { tau, ends }: { tau: number; ends: Point[] }): number[] {
    const { parts } = this,
      size = 2 * parts + 2,
      step = this.#step,
      least = SOLVED * this.#cable.length;
    this.#weigh(start, tau);
    const state = start.map((value, k) => k < size ? value + tau * start[size + k] : 0);
    [state[0], state[1]] = ends[0];
    [state[size - 2], state[size - 1]] = ends[1];
    let energy = this.#assemble(state, start);
    for (let pass = 0; pass < MOST_PASSES; pass++) {
      let longest = this.#eliminate(), share = 1;
      for (let k = 2; k < size - 2; k++) state[k] += step[k];
      if (!(longest > least)) break;
      const before = energy;
      while ((energy = this.#assemble(state, start)) > before && (longest /= 2) > least) {
        share /= 2;
        for (let k = 2; k < size - 2; k++) state[k] -= share * step[k];
      }
      if (longest <= least) break;
    }
    for (let k = 0; k < size; k++) state[size + k] = (state[k] - start[k]) / tau;
    return state;
  }

  /** How deep a point lies in the bed, which has the `slope` there. */
  #depthAt(x: number, z: number): [depth: number, slope: number] {
    const k = intervalOf(this.#floorX, x), from = this.#floor[k], to = this.#floor[k + 1];
    const slope = (to[1] - from[1]) / (to[0] - from[0]);
    return [(slope ? from[1] + slope * (x - from[0]) : from[1]) - z, slope];
  }

  #weigh(start: number[], tau: number): void {
    const { parts } = this, size = 2 * parts + 2, inertia = this.#inertia, push = this.#push;
    const { length, weight, mass, diameter, drag, axialDrag, addedMass } = this.#cable,
      piece = length / parts;
    for (let n = 1, k = 2; n < parts; n++, k += 2) {
      const dx = start[k + 2] - start[k - 2],
        dz = start[k + 3] - start[k - 1],
        span = Math.sqrt(dx * dx + dz * dz);
      const tx = span ? dx / span : 1,
        tz = span ? dz / span : 0,
        u = start[size + k],
        w = start[size + k + 1];
      const wet = piece * Math.max(0, Math.min(1, 0.5 - start[k + 1] / piece));
      const water = this.#density * diameter * wet;
      const own = mass * piece, added = wet * addedMass * (mass - weight / this.#gravity);
      const along = u * tx + w * tz, across = w * tx - u * tz;
      // The bed damps critically, so that nothing bounces on it.
      const bed = this.#depthAt(start[k], start[k + 1])[0] > 0
        ? 2 * Math.sqrt(own * weight * piece / (SINKAGE * length))
        : 0;
      const axial = (own / tau + water * axialDrag * Math.abs(along) / 2) / tau;
      const normal = ((own + added) / tau + water * drag * Math.abs(across) / 2 + bed) / tau;
      inertia[3 * n] = axial * tx * tx + normal * tz * tz;
      inertia[3 * n + 1] = (axial - normal) * tx * tz;
      inertia[3 * n + 2] = axial * tz * tz + normal * tx * tx;
      push[k] = (own * u - added * across * tz) / tau;
      push[k + 1] = (own * w + added * across * tx) / tau - weight * piece;
    }
  }

  /** Fills in the forces and their matrix, and returns the energy whose gradient they are. */
  #assemble(state: number[], start: number[]): number {
    const { parts } = this,
      inertia = this.#inertia,
      diagonal = this.#diagonal,
      beside = this.#beside,
      force = this.#force,
      push = this.#push;
    const { length, weight, stiffness } = this.#cable,
      piece = length / parts,
      spring = parts * stiffness,
      bed = weight / parts / SINKAGE;
    let energy = 0;
    diagonal.set(inertia);
    for (let n = 1, k = 2; n < parts; n++, k += 2) {
      const x = state[k] - start[k], z = state[k + 1] - start[k + 1], m = 3 * n;
      const fx = inertia[m] * x + inertia[m + 1] * z, fz = inertia[m + 1] * x + inertia[m + 2] * z;
      force[k] = push[k] - fx;
      force[k + 1] = push[k + 1] - fz;
      energy += x * (fx / 2 - push[k]) + z * (fz / 2 - push[k + 1]);
      const [depth, slope] = this.#depthAt(state[k], state[k + 1]);
      if (depth <= 0) continue;
      energy += bed * depth * depth / 2;
      force[k] -= bed * depth * slope, force[k + 1] += bed * depth;
      diagonal[m] += bed * slope * slope, diagonal[m + 1] -= bed * slope, diagonal[m + 2] += bed;
    }
    beside.fill(0);
    for (let k = 0, m = 0; k < 2 * parts; k += 2, m += 3) {
      const dx = state[k + 2] - state[k],
        dz = state[k + 3] - state[k + 1],
        span = Math.sqrt(dx * dx + dz * dz);
      if (span <= piece) continue;
      const turning = spring * (1 - piece / span), rest = (spring - turning) / (span * span);
      energy += spring * (span - piece) ** 2 / 2;
      force[k] += turning * dx, force[k + 1] += turning * dz;
      force[k + 2] -= turning * dx, force[k + 3] -= turning * dz;
      beside[m] = turning + rest * dx * dx,
        beside[m + 1] = rest * dx * dz,
        beside[m + 2] = turning + rest * dz * dz;
      for (let j = m; j < m + 3; j++) diagonal[j] += beside[j], diagonal[j + 3] += beside[j];
    }
    return energy;
  }

  /** Thomas's algorithm on blocks of two. Returns the longest part of the step. */
  #eliminate(): number {
    const { parts } = this,
      d = this.#diagonal,
      b = this.#beside,
      f = this.#force,
      step = this.#step.fill(0);
    for (let n = 1, m = 3, k = 2; n < parts; n++, m += 3, k += 2) {
      const size = d[m] * d[m + 2] - d[m + 1] * d[m + 1],
        xx = d[m + 2] / size,
        xz = -d[m + 1] / size,
        zz = d[m] / size;
      d[m] = xx, d[m + 1] = xz, d[m + 2] = zz;
      const p = b[m] * xx + b[m + 1] * xz, q = b[m] * xz + b[m + 1] * zz;
      const r = b[m + 1] * xx + b[m + 2] * xz, s = b[m + 1] * xz + b[m + 2] * zz;
      d[m + 3] -= p * b[m] + q * b[m + 1],
        d[m + 4] -= p * b[m + 1] + q * b[m + 2],
        d[m + 5] -= r * b[m + 1] + s * b[m + 2];
      f[k + 2] += p * f[k] + q * f[k + 1], f[k + 3] += r * f[k] + s * f[k + 1];
    }
    let longest = 0;
    for (let k = 2 * parts - 2, m = 3 * parts - 3; k > 0; k -= 2, m -= 3) {
      const x = f[k] + b[m] * step[k + 2] + b[m + 1] * step[k + 3],
        z = f[k + 1] + b[m + 1] * step[k + 2] + b[m + 2] * step[k + 3];
      step[k] = d[m] * x + d[m + 1] * z;
      step[k + 1] = d[m + 1] * x + d[m + 2] * z;
      longest = Math.max(longest, Math.abs(step[k]), Math.abs(step[k + 1]));
    }
    return longest;
  }
}
