import { intervalOf } from "../../numerics/polynomials/piecewise_linear.ts";
import { noFlow, type PointFlow } from "../../solver/flow/point_flow.ts";
import type { Bed } from "../../solver/geometry/bed.ts";
import type { Point } from "../../solver/geometry/polyline.ts";
import type { BeachDesign } from "./design_beach.ts";
import { CLEAR_LAYERS } from "./layers/layer_grid.ts";
import type { LayeredWater } from "./layers/layered_water.ts";

/** Past the thinnest water that counts, a sheet ends within this many times as far as level water. */
const TIP: number = 2;
/** Water so many times as deep as the least that counts is no stranded film. */
const LAGOON: number = 5;
/** A point less than this share of the thinnest water under the ground is on it. */
const ON_GROUND: number = 1e-6;

/** Reads the water on a beach. Ground counts as dry under water thinner than `thinnest`, m. */
export class BeachInstruments {
  readonly #water: LayeredWater;
  readonly #bed: Bed;
  readonly #thinnest: number;
  readonly #slope: number;
  readonly #shore: number;
  /** The cells up to any crest, and the height of what the sea runs up on: the ground, or rubble. */
  readonly #floor: Float64Array;

  /** `slope` is the beach's mean one under water. */
  constructor(
    water: LayeredWater,
    { bed, shore, crest = Infinity, thinnest, slope }: Pick<
      BeachDesign,
      "bed" | "shore" | "crest" | "thinnest" | "slope"
    >,
  ) {
    this.#slope = slope;
    this.#shore = shore;
    const { x, ground, rubble } = water.grid;
    this.#floor = x.filter((at) => at < crest).map((_, i) => ground[i] + rubble[i]);
    this.#water = water;
    this.#bed = bed;
    this.#thinnest = thinnest;
  }

  /** Where the sea ends: its last two wet cells, carried on to no depth. */
  shoreline(): { x: number; z: number } {
    const { x, widths, faces } = this.#water.grid, ground = this.#floor;
    const depth = ground.map((z, i) => Math.max(0, this.#levelOf(i) - z));
    // The cells cannot tell a film from water that only half covers one of them.
    const leastAt = (i: number): number => Math.max(this.#thinnest, this.#slope * widths[i] / 2);
    const dryFrom = (first: number): number =>
      depth.findIndex((d, i) => i >= first && d <= leastAt(i));
    // A trough may bare a bar or the edge of a reef. The lagoon behind it is still the sea.
    const lagoon = depth.findLastIndex((d, i) => x[i] < this.#shore && d > LAGOON * leastAt(i));
    const dry = dryFrom(lagoon);
    if (dry < 0) {
      return {
        x: Math.min(this.#bed.length, faces[depth.length]),
        z: this.#levelOf(depth.length - 1),
      };
    }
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
   * Velocities vary linearly up the clear water, and up the rubble, where they are those of the
   * filter. The pressure is the weight of the water above, and what it takes to accelerate that.
   */
  flow([x, z]: Point, density: number): PointFlow {
    const { grid, state, gravity } = this.#water,
      level = this.level(x),
      ground = this.#bed.level(x);
    if (z < ground - ON_GROUND * this.#thinnest) return noFlow("solid");
    if (level === ground || z > level) return noFlow("air");
    const width = grid.widths[intervalOf(grid.x, x)], lag = state.lastStep / 2;
    type Field = (x: number, z: number) => number;
    const now = (values: Float64Array, rates: Float64Array) => (j: number): number =>
      values[j] + lag * rates[j];
    const rateNow = (rates: Float64Array, before: Float64Array) => (j: number): number =>
      rates[j] && before[j] ? 2 * rates[j] - before[j] : rates[j];
    const [u, ut] = [now(state.u, state.uRate), rateNow(state.uRate, state.uRateBefore)]
      .map((of) => this.#field((j) => (of(j) + of(j + grid.layers)) / 2));
    const [w, wt] = [now(state.w, state.wRate), rateNow(state.wRate, state.wRateBefore)]
      .map((of) => this.#field(of));
    const step = (level - ground) / 100;
    const following = (of: Field, rate: Field, at: number): number =>
      rate(x, at) + u(x, at) * ((of(x + width / 2, at) - of(x - width / 2, at)) / width || 0) +
      w(x, at) * (of(x, at + step) - of(x, at - step)) / (2 * step);
    // Each half of the column accelerates as its middle does.
    const half = (level - ground) / 2, upper = Math.min(half, level - z);
    const pressure = density * (gravity * (level - z) + upper * following(w, wt, level - half / 2) +
      (level - z - upper) * following(w, wt, ground + half / 2));
    const [ax, az] = [following(u, ut, z), following(w, wt, z)];
    return {
      medium: "water",
      pressure,
      u: u(x, z),
      w: w(x, z),
      ut: ut(x, z),
      wt: wt(x, z),
      ax,
      az,
    };
  }

  /** The surface at every cell past `from`, with the potential carried on from `phi` there. */
  surface(from: number, phi: number): Record<"x" | "eta" | "phi", number[]> {
    const water = this.#water, { x, spans } = water.grid, { depth, lastStep } = water.state;
    const cells = [...x.keys()].filter((i) => x[i] > from);
    water.measure();
    return {
      x: cells.map((i) => x[i]),
      eta: cells.map((i) => this.#levelOf(i)),
      phi: cells.map((i) => {
        const isWet = Math.min(depth[i - 1], depth[i]) > this.#thinnest;
        return phi += isWet
          ? Math.min(spans[i], x[i] - from) * water.surfaceSpeed(i, lastStep / 2)
          : 0;
      }),
    };
  }

  /** From its values by cell and layer. */
  #field(valueOf: (j: number) => number): (x: number, z: number) => number {
    const { grid: { layers, buried, ground, rubble }, state: { depth } } = this.#water;
    return (x, z) =>
      this.#between(x, (i) => {
        const stones = Math.min(depth[i], rubble[i]), above = z - ground[i];
        const isBuried = stones > 0 && (above < stones || stones === depth[i]);
        const share = isBuried ? above / stones : (above - stones) / (depth[i] - stones);
        const j = i * layers + (isBuried ? 0 : buried),
          within = Math.max(-0.5, Math.min(1.5, share));
        return valueOf(j) + (CLEAR_LAYERS * within - 0.5) * (valueOf(j + 1) - valueOf(j));
      });
  }

  #levelOf(i: number): number {
    return this.#water.grid.ground[i] + this.#water.state.depth[i];
  }

  /** Straight between two wet cells; beside a dry one, the wet one's value; else NaN. */
  #between(place: number, valueOf: (i: number) => number): number {
    const { grid: { x }, state: { depth } } = this.#water, i = intervalOf(x, place);
    const share = (place - x[i]) / (x[i + 1] - x[i]);
    const [isLeftWet, isRightWet] = [depth[i] > this.#thinnest, depth[i + 1] > this.#thinnest];
    if (isLeftWet && isRightWet) return valueOf(i) + share * (valueOf(i + 1) - valueOf(i));
    return isLeftWet ? valueOf(i) : isRightWet ? valueOf(i + 1) : NaN;
  }
}
