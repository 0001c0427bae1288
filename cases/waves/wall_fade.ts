/**
 * Behind the generation zone stands a wall, at which η and φ̃ can have no slope. So the slopes of the
 * target fade toward it, by a window W that rises from 0 at the wall to 1 at x = f:
 *   F η (x) = W η + ∫ W′ η dy, from x to f.
 * By linear theory the faded wave still obeys φ̃_t = −g η, but its surface lacks the rise
 *   S = F G φ̃ − G_wall F φ̃,
 * where G = k tanh kh, and G_wall is G with the wall as a mirror. For φ̃_x = exp(ikx),
 *   S = −i tanh kh ∫ W′ exp(iky) dy + (1/π) ∫ (tanh qh − tanh kh) / (q − k) B(q − k) cos qx dq,
 * with y from x to f, and B the Fourier transform of W′. In deep water S reaches past the zone, and
 * without it the wave height would be a few per cent out.
 */
import { smoothStep } from "../../numerics/smooth_step.ts";

/** A complex function of x, at a list of places. */
export interface Shape {
  real: Float64Array;
  imaginary: Float64Array;
}

/** In wavelengths: water deeper than this changes S too little to be worth the terms. */
const FELT_DEPTH: number = 8;
/** Past the fade, S falls to about 1e-4 or less within the nearer of these. */
const REACH: { depths: number; wavelengths: number } = { depths: 7, wavelengths: 10 };
/** B is cut off this many of its lobes from its peak, where it is under 1e-4. */
const LOBES: number = 16;

function sinc(angle: number): number {
  return Math.abs(angle) < 1e-8 ? 1 : Math.sin(angle) / angle;
}

/** The waves of a flat bed, faded toward a wall at x = 0. */
export class WallFade {
  /** f, m */
  readonly length: number;
  /** The x past which the lacking rise is negligible. */
  readonly reach: number;
  readonly #depth: number;

  constructor(length: number, { depth, wavelength }: { depth: number; wavelength: number }) {
    this.length = length;
    this.reach = length + Math.min(REACH.depths * depth, REACH.wavelengths * wavelength);
    this.#depth = Math.min(depth, FELT_DEPTH * wavelength);
  }

  /** W′, 1/m */
  slope(x: number): number {
    return x < this.length ? (1 - Math.cos(2 * Math.PI * x / this.length)) / this.length : 0;
  }

  /** F exp(ikx) */
  faded(k: number, x: number[]): Shape {
    const shape = this.#remainder(k, x);
    x.forEach((at, m) => {
      const window = smoothStep(at / this.length);
      shape.real[m] += window * Math.cos(k * at);
      shape.imaginary[m] += window * Math.sin(k * at);
    });
    return shape;
  }

  /** S at these places, for each wavenumber of φ̃_x. */
  lackingRise(wavenumbers: number[], x: number[]): Shape[] {
    const depth = this.#depth, lobe = 2 * Math.PI / this.length;
    // A sum over evenly spaced q repeats S along x; the repeats must lie beyond its reach.
    const step = 2 * Math.PI / (this.reach + this.length + REACH.depths * depth);
    const cosines: Float64Array[] = [];
    return wavenumbers.map((k) => {
      const tanh = Math.tanh(k * depth), remainder = this.#remainder(k, x);
      const real = remainder.imaginary.map((value) => tanh * value);
      const imaginary = remainder.real.map((value) => -tanh * value);
      for (let n = Math.ceil((k - LOBES * lobe) / step); n * step < k + LOBES * lobe; n++) {
        const q = n * step, angle = Math.PI * (q - k) / lobe;
        const quotient = Math.abs(q - k) * depth < 1e-6
          ? depth * (1 - tanh * tanh)
          : (Math.tanh(q * depth) - tanh) / (q - k);
        const transform = sinc(angle) + (sinc(angle - Math.PI) + sinc(angle + Math.PI)) / 2;
        const weight = quotient * transform * step / Math.PI;
        const inPhase = weight * Math.cos(angle), across = -weight * Math.sin(angle);
        const cosine = cosines[Math.abs(n)] ??= Float64Array.from(x, (at) => Math.cos(q * at));
        for (let m = 0; m < x.length; m++) {
          real[m] += inPhase * cosine[m];
          imaginary[m] += across * cosine[m];
        }
      }
      return { real, imaginary };
    });
  }

  /** ∫ W′ exp(iky) dy from x to f, where f W′ = 1 − ½ exp(2πiy/f) − ½ exp(−2πiy/f). */
  #remainder(k: number, x: number[]): Shape {
    const { length } = this, real = new Float64Array(x.length), imaginary = real.slice();
    x.forEach((from, m) => {
      if (from >= length) return;
      for (const turns of [-1, 0, 1]) {
        const rate = k + 2 * Math.PI * turns / length, span = length - from;
        const size = (turns === 0 ? 1 : -0.5) * span / length * sinc(rate * span / 2);
        real[m] += size * Math.cos(rate * (from + span / 2));
        imaginary[m] += size * Math.sin(rate * (from + span / 2));
      }
    });
    return { real, imaginary };
  }
}
