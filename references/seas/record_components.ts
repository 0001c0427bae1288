/** The free linear waves, travelling to +x, that add up to a measured record at its gauge. */
import FFT from "npm:fft.js@4.0.4";
import { cubicSpline } from "../../numerics/polynomials/cubic_spline.ts";
import {
  type FlowingWater,
  groupVelocity,
  shortestPeriod,
  type WaveComponent,
  wavenumber,
} from "../waves/linear_wave.ts";
import { OutOfRangeError } from "../out_of_range_error.ts";

/** SI units. */
export interface WaveRecord extends FlowingWater {
  /** Rising, evenly or not. The first sample is time zero. */
  time: ArrayLike<number>;
  elevation: ArrayLike<number>;
  /** Where the record was taken. */
  x: number;
  /** The sum stays still after the record until at least this time. */
  duration?: number;
}

/** One term a cos(ωt − phase) of a series in time. */
type Term = Omit<WaveComponent, "wavenumber">;

const MAX_COMPONENTS: number = 4000;
const MAX_SAMPLES: number = 2 ** 22;
/** Components are kept up to this multiple of the frequency below which 95 % of the energy lies. */
const BAND_MARGIN: number = 4;
/** The weakest components go, as long as they hold no more than this share of the energy. */
const NEGLIGIBLE: number = 1e-7;
/** The most of the energy in the band that the limit on components may cost. */
const MAX_LOSS: number = 0.01;

/**
 * Still water is the record's starting level if it starts calm, as before a solitary wave, and its
 * mean otherwise. The record is followed by enough calm that no wave comes round again within the
 * record or `duration`, anywhere from 0 to x.
 *
 * @throws {OutOfRangeError} for a record that is faulty, flat or too long.
 */
export function recordComponents(record: WaveRecord): WaveComponent[] {
  check(record);
  const { time, x, depth, gravity, current, duration = 0 } = record;
  const water = { depth, gravity, current };
  const span = time[time.length - 1] - time[0], step = span / (time.length - 1);
  const spline = cubicSpline(time, record.elevation);
  const level = stillLevel(Float64Array.from(time, (_, i) => spline(time[0] + i * step)[0]));
  const signal = (t: number): number => spline(time[0] + t)[0] - level;

  const energetic = energeticFrequency(
    termsOf((t) => t <= span ? signal(t) : 0, { start: 0, length: 2 * span, step }),
  );
  const highest = Math.min(
    BAND_MARGIN * energetic,
    Math.PI / step,
    2 * Math.PI / shortestPeriod(water),
  );
  const wavenumberOf = (frequency: number): number =>
    wavenumber({ period: 2 * Math.PI / frequency, ...water });
  const travel = Math.abs(x) / groupVelocity({ wavenumber: wavenumberOf(highest), ...water });

  // Beyond each end the record goes on as its own reflection and fades, which leaves no step.
  const fade = Math.min(span, 4 * Math.PI / energetic);
  const extended = (t: number): number => {
    const end = Math.max(0, Math.min(span, t)), beyond = Math.abs(t - end) / fade;
    if (beyond >= 1) return 0;
    return (2 * signal(end) - signal(2 * end - t)) * Math.cos(beyond * Math.PI / 2) ** 2;
  };
  const length = 1.1 * Math.max(span, duration) + travel + 2 * fade;
  const terms = termsOf(extended, { start: -fade, length, step: Math.max(step, 0.05 / highest) })
    .filter(({ angularFrequency }) => angularFrequency <= highest);
  return strongest(terms).map(({ amplitude, angularFrequency, phase }) => {
    const k = wavenumberOf(angularFrequency);
    return { amplitude, angularFrequency, wavenumber: k, phase: (phase - k * x) % (2 * Math.PI) };
  });
}

function check({ time, elevation, x, duration = 0 }: WaveRecord): void {
  const refuse = (problem: string): never => {
    throw new OutOfRangeError(`The wave record ${problem}.`);
  };
  if (time.length !== elevation.length) {
    refuse(
      `has ${time.length} times but ${elevation.length} elevations. Give one of each per sample`,
    );
  }
  if (time.length < 4) refuse(`has ${time.length} samples. Give at least 4`);
  if (!Number.isFinite(x + duration)) {
    refuse(`has x = ${x} and duration ${duration}. Both must be finite`);
  }
  let flat = true;
  for (let i = 0; i < time.length; i++) {
    if (!Number.isFinite(time[i] + elevation[i])) {
      refuse(`has time ${time[i]} and elevation ${elevation[i]} at sample ${i + 1}. Remove it`);
    }
    if (i > 0 && time[i] <= time[i - 1]) {
      refuse(`goes from time ${time[i - 1]} to ${time[i]} at sample ${i + 1}. Time must rise`);
    }
    flat &&= elevation[i] === elevation[0];
  }
  if (flat) refuse(`is ${elevation[0]} throughout. Choose a column that holds waves`);
}

/** Calm means that the first twentieth spans under 3 % of the record's range. */
function stillLevel(samples: Float64Array): number {
  const range = (values: Float64Array): number =>
    values.reduce((a, b) => Math.max(a, b)) - values.reduce((a, b) => Math.min(a, b));
  const start = samples.subarray(0, Math.max(3, Math.floor(samples.length / 20)));
  const basis = range(start) < 0.03 * range(samples) ? start : samples;
  return basis.reduce((sum, value) => sum + value) / basis.length;
}

/** The series of a signal at the frequencies (n + ½)/length. They need no constant term. */
function termsOf(
  signal: (time: number) => number,
  { start, length, step }: { start: number; length: number; step: number },
): Term[] {
  const count = 2 ** Math.ceil(Math.log2(length / step));
  if (count > MAX_SAMPLES) {
    throw new OutOfRangeError(
      `The wave record needs ${count} samples with its padding, and the limit is ${MAX_SAMPLES}. ` +
        "Thin it, or use a shorter part.",
    );
  }
  const turned = new Float64Array(2 * count), spectrum = new Float64Array(2 * count);
  for (let i = 0; i < count; i++) {
    const value = signal(start + i * length / count);
    turned[2 * i] = value * Math.cos(Math.PI * i / count);
    turned[2 * i + 1] = -value * Math.sin(Math.PI * i / count);
  }
  new FFT(count).transform(spectrum, turned);
  return Array.from({ length: count / 2 }, (_, n) => {
    const angularFrequency = 2 * Math.PI * (n + 0.5) / length;
    const real = spectrum[2 * n], imaginary = spectrum[2 * n + 1];
    const phase = angularFrequency * start - Math.atan2(imaginary, real);
    return { amplitude: 2 * Math.hypot(real, imaginary) / count, angularFrequency, phase };
  });
}

function energyOf(terms: Term[]): number {
  return terms.reduce((sum, { amplitude }) => sum + amplitude ** 2, 0);
}

function energeticFrequency(terms: Term[]): number {
  let missing = 0.95 * energyOf(terms);
  return terms.find(({ amplitude }) => (missing -= amplitude ** 2) <= 0)!.angularFrequency;
}

/** The terms that matter, by rising frequency. */
function strongest(terms: Term[]): Term[] {
  const total = energyOf(terms), ranked = terms.toSorted((a, b) => b.amplitude - a.amplitude);
  let count = 0, lost = total;
  while (count < Math.min(ranked.length, MAX_COMPONENTS) && lost > NEGLIGIBLE * total) {
    lost -= ranked[count++].amplitude ** 2;
  }
  if (lost > MAX_LOSS * total) {
    throw new OutOfRangeError(
      `The wave record is too long: ${MAX_COMPONENTS} components miss ` +
        `${(100 * lost / total).toFixed(1)} % of its energy, and the limit is ${
          100 * MAX_LOSS
        } %. ` +
        "Use a shorter part, or a shorter run.",
    );
  }
  return ranked.slice(0, count).sort((a, b) => a.angularFrequency - b.angularFrequency);
}
