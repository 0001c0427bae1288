/**
 * The end of the potential flow on a beach. Past the junction it goes on over a level shelf to a
 * wall, and is drawn to the shallow-water solution there. As η and φ̃_x are relaxed at one rate, long
 * waves pass in without reflection, and those that the beach sends back come out.
 */
import { intervalOf } from "../../numerics/polynomials/piecewise_linear.ts";
import type { Bed } from "../../solver/geometry/bed.ts";
import type { PartSite, SurfaceFlow, SurfaceValues } from "../../solver/stepping/part.ts";
import { smoothStep } from "../../numerics/smooth_step.ts";
import type { Column, ShallowWater } from "./shallow_water.ts";

/** Where the potential flow hands over, m. */
export interface ShelfShape {
  /** The bed under the potential flow, which is the tank's up to `edge` and level from there. */
  seaBed: Bed;
  junction: number;
  edge: number;
}

/** In depths of the shelf, past the junction: ν grows without bound, and then the flow fades out. */
const RELAXING: number = 3;
const FADING: number = 3;
/** From the junction to the wall, in depths of the shelf. */
export const SHELF_LENGTH: number = RELAXING + FADING + 1;
/** ν = STRENGTH (c / L) s² / (1 − s), as in a zone. */
const STRENGTH: number = 12;
/** The potential flow must keep this share of the shelf's depth, whatever the beach does. */
const LEAST_DEPTH: number = 0.45;
/** The beach's trend is carried on to this many depths of the shelf past the junction. */
const TREND: number = 3.5;
/** Its bores are smoothed over this many depths to each side. */
const SMOOTHING: number = 0.75;

/** What the potential flow is drawn to, for a time: the beach's water, and a wave out to sea. */
interface Steering {
  water: ShallowWater;
  seconds: number;
  /** The discharge of that wave, m²/s. */
  returned: number;
}

/** A distance that levels off smoothly at `most`. */
function levelledAt(distance: number, most: number): number {
  return distance / Math.sqrt(Math.sqrt(1 + (distance / most) ** 4));
}

/** Reads the potential flow at the junction, and steers it beyond. */
export class CouplingZone {
  readonly depth: number;
  /** Of long waves over it, m/s. */
  readonly celerity: number;
  readonly #shape: ShelfShape;
  readonly #site: PartSite;
  readonly #gravity: number;
  /** The junction is smeared over this length, so that markers may cross it smoothly. */
  readonly #width: number;
  /** From a little before the junction to the wall. */
  readonly #markers: number[];

  constructor(site: PartSite, { gravity, ...shape }: ShelfShape & { gravity: number }) {
    const { seaBed, junction } = this.#shape = shape, { x } = site.markers;
    const { shown, widths } = site.composite;
    this.#site = site;
    this.#gravity = gravity;
    this.depth = -seaBed.level(seaBed.length);
    this.celerity = Math.sqrt(gravity * this.depth);
    this.#width = Math.max(this.depth, 4 * widths[shown.find((m) => x[m] > junction)!]);
    this.#markers = shown.filter((m) => x[m] > junction - 2 * this.#width);
  }

  /** ∫ f dx past the junction. */
  integral(values: Float64Array): number {
    const { markers: { x }, composite: { widths } } = this.#site;
    let sum = 0;
    for (const m of this.#markers) sum += smoothStep(this.#across(x[m])) * widths[m] * values[m];
    return sum;
  }

  /** ∫ f dx over the little before the junction that `relax` may change. */
  offshore(values: Float64Array): number {
    const { widths } = this.#site.composite;
    return this.#markers.reduce((sum, m) => sum + widths[m] * values[m], -this.integral(values));
  }

  /** The water at the junction. All that passes it raises the surface beyond. */
  atJunction({ eta, rise }: SurfaceFlow): Column {
    const { markers: { x }, composite: { widths } } = this.#site;
    let sum = 0, weights = 0;
    for (const m of this.#markers) {
      const across = this.#across(x[m]);
      if (across <= 0 || across >= 1) continue;
      const weight = widths[m] * Math.sin(Math.PI * across) ** 2;
      sum += weight * eta[m];
      weights += weight;
    }
    return { level: sum / weights, discharge: this.integral(rise) };
  }

  /** Draws the surface toward the water on the beach, for a time. */
  relax(
    { eta, phi }: SurfaceValues,
    steering: Steering,
  ): void {
    const { x } = this.#site.markers, markers = this.#markers, { junction, edge } = this.#shape;
    const { water, seconds } = steering, overlap = edge - junction;
    const [near, far] = [this.#smoothed(water, 0), this.#smoothed(water, overlap)];
    const trend = {
      level: (far.level - near.level) / overlap,
      discharge: (far.discharge - near.discharge) / overlap,
    };
    const beach = { ...steering, trend };
    let change = 0;
    for (let k = 1; k < markers.length; k++) {
      const m = markers[k], before = markers[k - 1], middle = (x[m] + x[before]) / 2;
      if (x[m] <= junction) continue;
      eta[m] += this.#pull(x[m], seconds) * (this.#targetAt(x[m], beach).level - eta[m]);
      const wanted = this.#targetAt(middle, beach).velocity * (x[m] - x[before]);
      change += this.#pull(middle, seconds) * (wanted - (phi[m] + change - phi[before]));
      phi[m] += change;
    }
  }

  #across(x: number): number {
    return 0.5 + (x - this.#shape.junction) / this.#width;
  }

  /** The share of its departure from the target that the surface loses in a time. */
  #pull(x: number, seconds: number): number {
    const length = RELAXING * this.depth, s = Math.max(0, x - this.#shape.junction) / length;
    if (s >= 1) return 1;
    const rate = STRENGTH * this.celerity / length * s * s / (1 - s);
    return 1 - Math.exp(-rate * seconds);
  }

  /** The beach's water at the same place; past the edge, its trend is carried on a little way. */
  #targetAt(
    x: number,
    { water, returned, trend }: Steering & { trend: Column },
  ): { level: number; velocity: number } {
    const { junction, edge, seaBed } = this.#shape, past = Math.max(0, x - junction);
    const read = levelledAt(past, edge - junction), own = this.#smoothed(water, read);
    const carried = Math.max(0, levelledAt(past, TREND * this.depth) - read);
    const level = Math.max(
      own.level + carried * trend.level + returned / this.celerity,
      (LEAST_DEPTH - 1) * this.depth,
    );
    const depth = level - seaBed.level(x), critical = Math.sqrt(this.#gravity * depth);
    const velocity = (own.discharge + carried * trend.discharge - returned) / depth;
    const fade = 1 - smoothStep((past / this.depth - RELAXING) / FADING);
    return { level, velocity: fade * Math.max(-critical, Math.min(critical, velocity)) };
  }

  /** The water at a distance past the junction, with its bores smoothed. */
  #smoothed(water: ShallowWater, past: number): Column {
    const { x, widths } = water, place = this.#shape.junction + past;
    const reach = Math.max(widths[0], Math.min(past, SMOOTHING * this.depth));
    let level = 0, discharge = 0, weights = 0;
    for (let i = intervalOf(x, place - reach); x[i] < place + reach; i++) {
      const weight = widths[i] * Math.max(0, reach - Math.abs(x[i] - place));
      level += weight * (water.ground[i] + water.depth[i]);
      discharge += weight * water.discharge[i];
      weights += weight;
    }
    return { level: level / weights, discharge: discharge / weights };
  }
}
