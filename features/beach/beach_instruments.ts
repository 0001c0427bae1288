import { intervalOf } from "../../numerics/polynomials/piecewise_linear.ts";
import { noFlow, type PointFlow } from "../../solver/flow/point_flow.ts";
import type { Bed } from "../../solver/geometry/bed.ts";
import type { Point } from "../../solver/geometry/polyline.ts";
import type { ShallowWater } from "./shallow_water.ts";

/** Past the thinnest water that counts, a sheet ends within this many times as far as level water. */
const TIP: number = 2;
/** Water so many times as deep as the least that counts is no stranded film. */
const LAGOON: number = 5;
/** A point less than this share of the thinnest water under the ground is on it. */
const ON_GROUND: number = 1e-6;

/** Reads the water on a beach. Ground counts as dry under water thinner than `thinnest`, m. */
export class BeachInstruments {
  readonly #water: ShallowWater;
  readonly #bed: Bed;
  readonly #thinnest: number;
  readonly #slope: number;
  readonly #shore: number;

  /** `slope` is the beach's mean one under water. */
  constructor(
    water: ShallowWater,
    { bed, thinnest, slope }: { bed: Bed; thinnest: number; slope: number },
  ) {
    this.#slope = slope;
    this.#shore = bed.shore()!;
    this.#water = water;
    this.#bed = bed;
    this.#thinnest = thinnest;
  }

  /** Where the sea ends: its last two wet cells, carried on to no depth. */
  shoreline(): { x: number; z: number } {
    const { x, depth, ground, widths } = this.#water;
    // The cells cannot tell a film from water that only half covers one of them.
    const leastAt = (i: number): number => Math.max(this.#thinnest, this.#slope * widths[i] / 2);
    const dryFrom = (first: number): number =>
      depth.findIndex((d, i) => i >= first && d <= leastAt(i));
    // A trough may bare a bar or the edge of a reef. The lagoon behind it is still the sea.
    const lagoon = depth.findLastIndex((d, i) => x[i] < this.#shore && d > LAGOON * leastAt(i));
    const dry = dryFrom(lagoon);
    if (dry < 0) return { x: this.#bed.length, z: this.#levelOf(x.length - 1) };
    const last = Math.max(1, dry - 1), thinning = depth[last - 1] - depth[last];
    const spacing = x[last] - x[last - 1];
    const bank = ground[dry] - ground[last];
    const least = leastAt(dry), drop = depth[last] - depth[dry];
    const farthest = (drop > 0 ? Math.max(0, depth[last] - least) / drop : 0) +
      TIP * least / Math.max(bank, this.#slope * spacing);
    const cells = thinning > 0 ? Math.min(farthest, depth[last] / thinning) : farthest;
    const level = this.#levelOf(last) + cells * (this.#levelOf(last) - this.#levelOf(last - 1));
    // Water that falls from a wall would be carried on into the ground.
    const floor = Math.min(...ground.subarray(last - 1, dry + 1));
    return { x: Math.min(this.#bed.length, x[last] + cells * spacing), z: Math.max(floor, level) };
  }

  /** The level of the water, or exactly that of the ground where it is dry. */
  level(x: number): number {
    const ground = this.#bed.level(x), level = this.#between(x, (i) => this.#levelOf(i));
    return level - ground > this.#thinnest ? level : ground;
  }

  /**
   * The pressure is hydrostatic, and u is even over the depth. Continuity then gives w over the
   * ground b, as u b_x − (z − b) u_x. Derivatives are taken across one cell.
   */
  flow([x, z]: Point, density: number): PointFlow {
    const water = this.#water, bed = this.#bed, level = this.level(x), ground = bed.level(x);
    if (z < ground - ON_GROUND * this.#thinnest) return noFlow("solid");
    if (level === ground || z > level) return noFlow("air");
    type Profile = (at: number) => number;
    const width = water.widths[intervalOf(water.x, x)];
    const slope = (of: Profile): Profile => (at) =>
      (of(at + width / 2) - of(at - width / 2)) / width || 0;
    const lift = (of: Profile): Profile => (at) =>
      of(at) * slope((place) => bed.level(place))(at) - (z - bed.level(at)) * slope(of)(at);
    const speed: Profile = (at) => this.#between(at, (i) => water.velocity(i));
    const tilt = slope((at) => this.#between(at, (i) => this.#levelOf(i)));
    const push: Profile = (at) =>
      -water.gravity * tilt(at) - this.#between(at, (i) => water.slowing(i));
    const rate: Profile = (at) => push(at) - speed(at) * slope(speed)(at);
    const u = speed(x), w = lift(speed)(x), wt = lift(rate)(x);
    const az = wt + u * slope(lift(speed))(x) - w * slope(speed)(x);
    const pressure = density * water.gravity * (level - z);
    return { medium: "water", pressure, u, w, ut: rate(x), wt, ax: push(x), az };
  }

  /** The surface at every cell, with the potential carried on from `phi` at the junction. */
  surface(phi: number): Record<"x" | "eta" | "phi", number[]> {
    const water = this.#water, x = [...water.x];
    return {
      x,
      eta: x.map((_, i) => this.#levelOf(i)),
      phi: x.map((_, i) => {
        const gain = water.depth[i] > this.#thinnest ? water.widths[i] * water.velocity(i) : 0;
        return (phi += gain) - gain / 2;
      }),
    };
  }

  #levelOf(i: number): number {
    return this.#water.ground[i] + this.#water.depth[i];
  }

  /** Straight between two wet cells; beside a dry one, the wet one's value; else NaN. */
  #between(place: number, valueOf: (i: number) => number): number {
    const { x, depth } = this.#water, i = intervalOf(x, place);
    const share = (place - x[i]) / (x[i + 1] - x[i]);
    const [isLeftWet, isRightWet] = [depth[i] > this.#thinnest, depth[i + 1] > this.#thinnest];
    if (isLeftWet && isRightWet) return valueOf(i) + share * (valueOf(i + 1) - valueOf(i));
    return isLeftWet ? valueOf(i) : isRightWet ? valueOf(i + 1) : NaN;
  }
}
