/**
 * An irregular sea to second order, at a cost that hardly depends on the number of its components.
 * Over the length of a zone exp(ikx) is smooth in k, so each component is shared, by polynomial
 * interpolation, among the nearest of a few evenly spaced wavenumbers. Only those are paired.
 */
import type { WaveComponent } from "../../references/waves/linear_wave.ts";
import { lagrangeWeights } from "../../numerics/polynomials/polynomial_weights.ts";
import { smoothStep } from "../../numerics/smooth_step.ts";
import { BoundWaves, freeSlope, type Water } from "./bound_waves.ts";
import { type Amplitudes, type Extent, noAmplitudes, type WaveModes } from "./wave_modes.ts";

/** Linear waves, and what their second order depends on. */
export interface LinearSea extends Water {
  components: WaveComponent[];
  /** At the peak, m. */
  wavelength: number;
  /** How many times shorter than that the waves that still matter are. */
  breadth: number;
  /** Of the highest wave, m. */
  height: number;
  /**
   * The waves that go on and on; none for a passing group. Under them the mean level is kept, and a
   * current returns the water that they carry, as in a closed flume.
   */
  lasting: WaveComponent[];
  /** Outside these times (s) the water is still. */
  span?: { from: number; to: number };
}

/** The wavenumbers among which a component is shared. */
const STENCIL: number = 6;
/** Steps of the lattice in the peak wavenumber. Over two wavelengths, the error is under 1e-4. */
const STEPS: number = 16;
/** Bound waves reach this many times the wavenumber of the shortest waves that matter. */
const BOUND_REACH: number = 6;
/** The share of its span over which a sea fades at each end. */
const SPAN_FADE: number = 0.1;

/** A sea over 0 ≤ x ≤ length. */
export class SeaModes implements WaveModes {
  readonly wavenumbers: number[];
  readonly elevation: Amplitudes;
  readonly slope: Amplitudes;
  /** The linear part of `elevation`. */
  readonly free: Amplitudes;
  readonly #span: LinearSea["span"];
  readonly #bound: BoundWaves;
  /** By component: ω, the phase at the zone's middle, the first mode, and its amplitude's shares. */
  readonly #frequencies: Float64Array;
  readonly #phases: Float64Array;
  readonly #starts: Int32Array;
  readonly #shares: Float64Array;
  /** By mode: exp(−ik · middle), and φ̃_x over η. */
  readonly #turns: Amplitudes;
  readonly #freeSlopes: Float64Array;
  /** What is added to the uniform mode. */
  readonly #offset: { elevation: number; slope: number } = { elevation: 0, slope: 0 };

  constructor(sea: LinearSea, { length, shortest }: Extent) {
    const { wavelength, depth, gravity } = sea, middle = length / 2;
    const step = 2 * Math.PI / (STEPS * Math.max(wavelength, middle));
    const highest = 2 * Math.PI / shortest;
    const components = sea.components.filter(({ wavenumber }) => wavenumber < highest);
    const startOf = ({ wavenumber }: WaveComponent): number =>
      Math.max(0, Math.floor(wavenumber / step) + 1 - STENCIL / 2);
    const sharesOf = (wave: WaveComponent): number[] =>
      lagrangeWeights(STENCIL, wave.wavenumber / step - startOf(wave))
        .map((weight) => wave.amplitude * weight);
    const starts = this.#starts = Int32Array.from(components, startOf);
    const last = starts.reduce((a, b) => Math.max(a, b), 0) + STENCIL - 1;
    const first = starts.reduce((a, b) => Math.min(a, b), last);
    const reach = Math.min(highest, BOUND_REACH * sea.breadth * 2 * Math.PI / wavelength);
    const top = Math.min(2 * last, Math.floor(reach / step)), count = Math.max(last, top) + 1;
    const amplitude = sea.height / 2;
    this.#bound = new BoundWaves({ step, first, last, top, amplitude, depth, gravity });
    this.wavenumbers = Array.from({ length: count }, (_, n) => n * step);
    [this.elevation, this.slope, this.free] = [count, count, count].map(noAmplitudes);
    this.#span = sea.span;
    this.#turns = {
      real: Float64Array.from(this.wavenumbers, (k) => Math.cos(k * middle)),
      imaginary: Float64Array.from(this.wavenumbers, (k) => -Math.sin(k * middle)),
    };
    this.#freeSlopes = Float64Array.from(this.wavenumbers, (k) => freeSlope(k, sea));
    this.#frequencies = Float64Array.from(components, (wave) => wave.angularFrequency);
    this.#phases = Float64Array.from(components, (wave) => wave.phase + wave.wavenumber * middle);
    this.#shares = Float64Array.from(components.flatMap(sharesOf));
    for (const wave of sea.lasting) {
      const mean = this.#bound.mean(sharesOf(wave), startOf(wave));
      const transport = freeSlope(wave.wavenumber, sea) * wave.amplitude ** 2 / 2;
      this.#offset.elevation -= mean.elevation;
      this.#offset.slope -= mean.slope + transport / depth;
    }
  }

  update(time: number, ramped: number): void {
    const { free, elevation, slope } = this, turns = this.#turns;
    const growth = ramped * this.#presence(time);
    this.#gather(time);
    for (let n = 0; n < turns.real.length; n++) {
      const a = growth * free.real[n], b = growth * free.imaginary[n];
      elevation.real[n] = free.real[n] = a * turns.real[n] - b * turns.imaginary[n];
      elevation.imaginary[n] = free.imaginary[n] = a * turns.imaginary[n] + b * turns.real[n];
      slope.real[n] = this.#freeSlopes[n] * free.real[n];
      slope.imaginary[n] = this.#freeSlopes[n] * free.imaginary[n];
    }
    this.#bound.add(free, this);
    elevation.real[0] += growth * growth * this.#offset.elevation;
    slope.real[0] += growth * growth * this.#offset.slope;
  }

  #presence(time: number): number {
    if (!this.#span) return 1;
    const { from, to } = this.#span;
    return smoothStep(Math.min(time - from, to - time) / (SPAN_FADE * (to - from)));
  }

  /** The free waves' amplitudes, with their phases at the zone's middle. */
  #gather(time: number): void {
    const real = this.free.real.fill(0), imaginary = this.free.imaginary.fill(0);
    const starts = this.#starts, shares = this.#shares;
    for (let c = 0; c < starts.length; c++) {
      const angle = this.#phases[c] - this.#frequencies[c] * time;
      const cosine = Math.cos(angle), sine = Math.sin(angle);
      for (let k = 0, n = starts[c]; k < STENCIL; k++, n++) {
        real[n] += shares[STENCIL * c + k] * cosine;
        imaginary[n] += shares[STENCIL * c + k] * sine;
      }
    }
  }
}
