/**
 * The end of the potential flow. Past the junction it is drawn to the layers, and goes on over a
 * level shelf to a wall. As η and φ̃_x are relaxed at one rate, waves pass in without reflection, and
 * those that the shore sends back come out.
 */
import { intervalOf } from "../../../numerics/polynomials/piecewise_linear.ts";
import { smoothStep } from "../../../numerics/smooth_step.ts";
import type { PartSite, SurfaceValues } from "../../../solver/stepping/part.ts";
import type { LayeredWater } from "../layers/layered_water.ts";
import { zoneRate } from "./layer_zones.ts";

/** Where the potential flow hands over, m. */
export interface ShelfShape {
  /** The bed under the potential flow is the tank's up to `edge`, and level at `depth` from there. */
  junction: number;
  edge: number;
  depth: number;
  /** Bores are smoothed over this distance to each side. */
  smoothing: number;
}

/** In depths of the shelf, past the junction: ν grows without bound, and then the flow fades out. */
const RELAXING: number = 3;
const FADING: number = 3;
/** From the junction to the wall, in depths of the shelf. */
export const SHELF_LENGTH: number = RELAXING + FADING + 1;
/** The potential flow must keep this share of the shelf's depth, whatever the layers do. */
const LEAST_DEPTH: number = 0.45;
/** Past the edge, the layers' trend over this many depths is carried on as far beyond the zone. */
const TREND: number = 0.5;

/** Steers the potential flow beyond the junction. */
export class ShelfZone {
  /** Of long waves over the shelf, m/s. */
  readonly celerity: number;
  readonly #shape: ShelfShape;
  readonly #site: PartSite;
  readonly #water: LayeredWater;
  /** The junction is smeared over this length, so that markers may cross it smoothly. */
  readonly #width: number;
  /** From a little before the junction to the wall. */
  readonly #markers: number[];
  /** By cell: its width past the junction, and the layers' η and φ̃_x. */
  readonly #shares: Float64Array;
  readonly #levels: Float64Array;
  readonly #speeds: Float64Array;

  constructor(site: PartSite, { water, ...shape }: ShelfShape & { water: LayeredWater }) {
    const { junction, depth } = this.#shape = shape, { x } = site.markers;
    const { shown, widths } = site.composite, { grid } = this.#water = water;
    this.#site = site;
    this.celerity = Math.sqrt(site.gravity * depth);
    this.#width = Math.max(depth, 4 * widths[shown.find((m) => x[m] > junction)!]);
    this.#markers = shown.filter((m) => x[m] > junction - 2 * this.#width);
    this.#shares = grid.widths.map((width, i) => width * this.#past(grid.x[i]));
    this.#levels = new Float64Array(grid.cells);
    this.#speeds = new Float64Array(grid.cells);
  }

  /** ∫ f dx past the junction. */
  integral(values: Float64Array): number {
    const { markers: { x }, composite: { widths } } = this.#site;
    let sum = 0;
    for (const m of this.#markers) sum += this.#past(x[m]) * widths[m] * values[m];
    return sum;
  }

  /** ∫ f dx over the little before the junction that `relax` may change. */
  offshore(values: Float64Array): number {
    const { widths } = this.#site.composite;
    return this.#markers.reduce((sum, m) => sum + widths[m] * values[m], -this.integral(values));
  }

  /** The water in the layers past the junction, less that at rest, m². */
  inLayers(): number {
    const { grid, state: { depth } } = this.#water;
    let sum = 0;
    for (let i = 0; i < grid.cells; i++) {
      sum += this.#shares[i] *
        (grid.held(i, depth[i]) - grid.held(i, Math.max(0, -grid.ground[i])));
    }
    return sum;
  }

  /** Draws the surface toward the layers for a time, with a long wave of `returned` m²/s out to sea. */
  relax(
    { eta, phi }: SurfaceValues,
    { seconds, returned }: Record<"seconds" | "returned", number>,
  ): void {
    const { x } = this.#site.markers, markers = this.#markers, { junction, depth } = this.#shape;
    this.#read();
    const [levelAt, speedAt] = [this.#levels, this.#speeds].map((list) => this.#profile(list));
    const length = RELAXING * depth, critical = this.celerity;
    const pull = (at: number): number =>
      1 - Math.exp(-seconds * zoneRate((at - junction) / length, length / critical));
    let change = 0;
    for (let k = 1; k < markers.length; k++) {
      const m = markers[k], before = markers[k - 1], middle = (x[m] + x[before]) / 2;
      if (x[m] <= junction) continue;
      const level = Math.max(levelAt(x[m]) + returned / critical, (LEAST_DEPTH - 1) * depth);
      eta[m] += pull(x[m]) * (level - eta[m]);
      const speed = Math.max(-critical, Math.min(critical, speedAt(middle) - returned / depth));
      const fade = 1 - smoothStep(((middle - junction) / depth - RELAXING) / FADING);
      const wanted = fade * speed * (x[m] - x[before]);
      change += pull(middle) * (wanted - (phi[m] + change - phi[before]));
      phi[m] += change;
    }
  }

  #past(x: number): number {
    return smoothStep(0.5 + (x - this.#shape.junction) / this.#width);
  }

  /** The speeds are those at each cell's left face. */
  #read(): void {
    const water = this.#water, { x, ground, cells } = water.grid, { depth, lastStep } = water.state;
    const { edge, smoothing } = this.#shape,
      last = Math.min(cells - 1, intervalOf(x, edge + smoothing) + 3);
    water.measure();
    for (let i = 1; i <= last; i++) {
      this.#levels[i] = ground[i] + depth[i];
      this.#speeds[i] = water.surfaceSpeed(i, lastStep / 2);
    }
  }

  /** Up to the edge, the layers' own values with their bores smoothed. */
  #profile(values: Float64Array): (x: number) => number {
    const { junction, edge, depth, smoothing } = this.#shape, { grid } = this.#water;
    const places = values === this.#levels ? grid.x : grid.faces;
    const smoothed = (at: number): number => {
      const cell = grid.widths[intervalOf(grid.x, at)];
      const reach = Math.max(cell, Math.min(at - junction, smoothing));
      let sum = 0, weights = 0;
      for (let i = Math.max(1, intervalOf(places, at - reach)); places[i] < at + reach; i++) {
        if (i === grid.cells) break;
        const weight = grid.widths[i] * Math.max(0, reach - Math.abs(places[i] - at));
        sum += weight * values[i];
        weights += weight;
      }
      return sum / weights;
    };
    const last = smoothed(edge), carried = junction + (RELAXING + TREND) * depth - edge;
    const gain = last - smoothed(edge - carried);
    return (at) => at < edge ? smoothed(at) : last + gain * Math.tanh((at - edge) / carried);
  }
}
