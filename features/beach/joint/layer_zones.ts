/** The two ends of the layers: a zone that draws them to the potential flow, and one that absorbs. */
import type { PartSite, SurfaceFlow } from "../../../solver/stepping/part.ts";
import { intervalOf } from "../../../numerics/polynomials/piecewise_linear.ts";
import type { LayeredWater } from "../layers/layered_water.ts";

/** The potential flow over the first cells of the layers, at one time. */
export interface SeaSample extends Record<"eta" | "etaRate" | "phi" | "phiRate", number[]> {
  /** At their left end, m²/s. */
  discharge: number;
}

/** ν = STRENGTH (c / L) s² / (1 − s), as in a zone of the tank. */
const STRENGTH: number = 12;

/** ν at a share s of the way through a zone that a long wave crosses in a time, 1/s. */
export function zoneRate(s: number, crossing: number): number {
  return s <= 0 ? 0 : s >= 1 ? Infinity : STRENGTH / crossing * s * s / (1 - s);
}

/** Seaward of the junction the layers follow η and φ̃_x, which is all that a potential flow is. */
export class SeaZone {
  readonly #site: PartSite;
  readonly #water: LayeredWater;
  readonly #markers: number[];
  /** ν by cell and by face. */
  readonly #cellRates: number[];
  readonly #faceRates: number[];

  constructor(site: PartSite, { water, junction }: { water: LayeredWater; junction: number }) {
    const { x, faces, ground } = water.grid, length = junction - faces[0];
    const crossing = length / Math.sqrt(-water.gravity * ground[0]);
    const rateAt = (at: number): number => zoneRate((junction - at) / length, crossing);
    const { shown } = site.composite, first = shown.findIndex((m) => site.markers.x[m] > faces[0]);
    this.#site = site;
    this.#water = water;
    this.#markers = shown.slice(Math.max(0, first - 6));
    this.#cellRates = [...x.filter((at) => at < junction)].map(rateAt);
    this.#faceRates = this.#cellRates.map((_, f) => rateAt(faces[f]));
  }

  /** By the cubic through the four nearest markers. */
  sample({ eta, phi, rise, u, w, slope }: SurfaceFlow): SeaSample {
    const { markers: { x }, composite: { widths }, gravity } = this.#site, markers = this.#markers;
    const { grid } = this.#water, places = markers.map((m) => x[m]);
    const sample: SeaSample = { eta: [], etaRate: [], phi: [], phiRate: [], discharge: 0 };
    for (let i = 0; i < this.#cellRates.length; i++) {
      const at = grid.x[i], first = Math.max(0, intervalOf(places, at) - 1);
      let level = 0, rising = 0, potential = 0, rate = 0;
      for (let a = first; a < first + 4; a++) {
        let weight = 1;
        for (let b = first; b < first + 4; b++) {
          if (b !== a) weight *= (at - places[b]) / (places[a] - places[b]);
        }
        const m = markers[a];
        level += weight * eta[m];
        rising += weight * rise[m];
        potential += weight * phi[m];
        rate += weight *
          ((w[m] * w[m] - u[m] * u[m]) / 2 - u[m] * w[m] * slope[m] - gravity * eta[m]);
      }
      sample.eta.push(level);
      sample.etaRate.push(rising);
      sample.phi.push(potential);
      sample.phiRate.push(rate);
    }
    // All that passes a place raises the surface beyond it.
    for (const m of markers) {
      sample.discharge += rise[m] *
        Math.max(0, Math.min(widths[m], x[m] - grid.faces[0] + widths[m] / 2));
    }
    return sample;
  }

  /** Takes the layers through a step of the tank. Hermite's cubic gives the sea within it. */
  drive([from, to]: SeaSample[], seconds: number, afterEach: (step: number) => void): void {
    const water = this.#water, { layers, buried, spans, ground } = water.grid;
    const { depth, u } = water.state, count = this.#cellRates.length;
    const weightsAt = (time: number): number[] => {
      const s = time / seconds, late = s * s * (3 - 2 * s);
      return [1 - late, late, time * (1 - s) ** 2, time * s * (s - 1)];
    };
    for (let left = seconds; left > 0;) {
      const step = left / Math.ceil(left / water.longestStep()), time = seconds - left;
      if (!(step > SHORTEST * seconds)) return void depth.fill(NaN);
      const [a, b, c, d] = weightsAt(time - water.state.lastStep / 2);
      for (let f = 0, before = 0; f < count; f++) {
        const phi = a * from.phi[f] + b * to.phi[f] + c * from.phiRate[f] + d * to.phiRate[f];
        // The same push on every layer is that of a pressure on the surface.
        const gap = f && (phi - before) / spans[f] - water.surfaceSpeed(f, 0);
        const push = f && gap * (1 - Math.exp(-this.#faceRates[f] * step));
        for (let k = buried; k < layers; k++) u[f * layers + k] += push;
        before = phi;
      }
      const share = (time + step / 2) / seconds;
      water.step(step, from.discharge + share * (to.discharge - from.discharge));
      left -= step;
      const [p, q, r, s] = weightsAt(seconds - left);
      for (let i = 0; i < count; i++) {
        const eta = p * from.eta[i] + q * to.eta[i] + r * from.etaRate[i] + s * to.etaRate[i];
        depth[i] += (Math.max(0, eta - ground[i]) - depth[i]) *
          (1 - Math.exp(-this.#cellRates[i] * step));
      }
      afterEach(step);
    }
  }
}

/** Layers that need a step under this share of the tank's have blown up. */
const SHORTEST: number = 1e-6;

/** Returns what stills the last `length` m of the layers for a time, and gives the water that it took, m². */
export function absorber(water: LayeredWater, length: number): (seconds: number) => number {
  const { grid, state: { depth, u, w } } = water,
    { x, faces, ground, cells, layers, widths } = grid;
  const edge = faces[cells] - length, first = x.findIndex((at) => at > edge);
  if (first < 0) return () => 0;
  const crossing = length / Math.sqrt(-water.gravity * ground[cells - 1]);
  const rateAt = (at: number): number => zoneRate((at - edge) / length, crossing) / 2;
  const [inCells, atFaces] = [[...x].map(rateAt), faces.map(rateAt)];
  return (seconds) => {
    let taken = 0;
    for (let i = first; i < cells; i++) {
      const kept = 1 / (1 + inCells[i] * seconds), still = Math.max(0, -ground[i]);
      const next = still + kept * (depth[i] - still);
      taken += widths[i] * (grid.held(i, depth[i]) - grid.held(i, next));
      depth[i] = next;
      for (let j = i * layers; j < (i + 1) * layers; j++) {
        u[j] /= 1 + atFaces[i] * seconds;
        w[j] *= kept;
      }
    }
    return taken;
  };
}
