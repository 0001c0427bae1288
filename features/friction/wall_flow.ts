/**
 * The flow up an end wall, from φ̃ alone. In the strip of bed_flow.ts, at a depth d on the wall,
 *   w h = −2 ∫ R(s) φ̃_s ds,  R = cos(πd/2) sinh(πs/2) / (cosh πs − cos πd),
 * with s from the wall. The far end of the stretch is a mirror, and adds R's images.
 */

import type { Strip } from "../../solver/surface/depth_filter.ts";

/** In depths. R has fallen to 1e-4 there. */
const REACH: number = 6;
/** Each level on the wall lies this much further from the last, in the logarithm. */
const GROWTH: number = 0.2;
/** Water deeper than this many lengths of the stretch is at rest. */
const DEEPEST: number = 2;

function kernel(s: number, d: number): number {
  return Math.cos(Math.PI * d / 2) * Math.sinh(Math.PI * s / 2) /
    (Math.cosh(Math.PI * s) - Math.cos(Math.PI * d));
}

/** The velocities at levels down a wall, scaled so that their squares add up to ∫ w² dz. */
export class WallFlow {
  /** Between the highest levels, m. */
  readonly spacing: number;
  /** The first marker that the wall feels. */
  readonly #first: number;
  /** By level: the weights of φ̃'s differences, from that marker on. */
  readonly #weights: Float64Array[];

  /** The levels are no closer than the markers, nor than `resolution` (m). */
  constructor(
    { x, depths }: Strip,
    { side, resolution }: { side: "left" | "right"; resolution: number },
  ) {
    const deepest = DEEPEST * (x.at(-1)! - x[0]), outward = Array.from(depths.keys());
    if (side === "right") outward.reverse();
    const depthAt = (k: number): number => Math.min(depths[k], deepest);
    let length = 0;
    const near = outward.map((k) => {
      const step = (x[k + 1] - x[k]) / depthAt(k);
      length += step;
      return { k, s: length - step / 2 };
    }).filter(({ s }, n) => n === 0 || s < REACH).sort((a, b) => a.k - b.k);
    const [wall] = outward, depth = depthAt(wall), images = Math.floor(REACH / (2 * length) + 0.5);
    this.spacing = Math.max(resolution, x[wall + 1] - x[wall]);
    this.#first = near[0].k;
    const span = Math.log1p(GROWTH * depth / this.spacing), count = Math.ceil(span / GROWTH);
    this.#weights = Array.from({ length: count }, (_, level) => {
      const along = span * (level + 0.5) / count, d = Math.expm1(along) / Math.expm1(span);
      const thickness = span / count * Math.exp(along) / Math.expm1(span);
      return Float64Array.from(near, ({ s }) => {
        let sum = 0;
        for (let n = -images; n <= images; n++) sum += kernel(s + 2 * n * length, d);
        return 2 * sum * Math.sqrt(thickness / depth);
      });
    });
  }

  get levels(): number {
    return this.#weights.length;
  }

  /** Fills `velocities` from the stretch's φ̃. */
  read(phi: Float64Array, velocities: Float64Array): void {
    for (let level = 0; level < velocities.length; level++) {
      const weights = this.#weights[level];
      let sum = 0;
      for (let n = 0, k = this.#first; n < weights.length; n++, k++) {
        sum += weights[n] * (phi[k + 1] - phi[k]);
      }
      velocities[level] = sum;
    }
  }

  /** The transpose of `read`: takes the fluxes that the wall holds back from the markers' volumes. */
  withhold(fluxes: Float64Array, volumeRates: Float64Array): void {
    for (let level = 0; level < fluxes.length; level++) {
      const weights = this.#weights[level];
      for (let n = 0, k = this.#first; n < weights.length; n++, k++) {
        const flux = weights[n] * fluxes[level];
        volumeRates[k] += flux;
        volumeRates[k + 1] -= flux;
      }
    }
  }
}
