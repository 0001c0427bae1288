/**
 * What a paddle adds to the linear motion of irregular waves, so that it makes the waves that they
 * bind, and no free ones. Each component is shared between the nearest two of a few even
 * frequencies, and only those are paired.
 *
 * - The long waves: the paddle displaces the water that they carry, their height times their speed.
 * - The short ones: it moves as for a regular wave of the pair's mean frequency, in proportion.
 */
import type { Flume } from "../../cases/waves/paddle_waves.ts";
import type { MadeWaves } from "../../cases/waves/wave_scale.ts";
import { scaled } from "../../numerics/complex.ts";
import { cubicSpline } from "../../numerics/polynomials/cubic_spline.ts";
import { total } from "../../numerics/sums.ts";
import { secondHarmonic } from "../../references/paddles/second_harmonic.ts";
import { boundWaves } from "../../references/seas/second_order.ts";
import { type WaveComponent, wavenumber } from "../../references/waves/linear_wave.ts";
import type { Drive } from "../../solver/geometry/modes.ts";
import { sweptDepth } from "./computed_motions.ts";

/** The frequencies that are paired: so many, between those with these shares of the variance under them. */
const BANDS: { count: number; shares: number[] } = { count: 20, shares: [0.001, 0.98] };
/** The motion is tabulated so often in the period of the highest of them. */
const SAMPLES: number = 16;
/** In peak periods. A sea's slower drift is left out, or it would walk the paddle away. */
const DRIFT: number = 20;
/** A wave's difference with itself is that with one whose frequency is this much higher. */
const BESIDE: number = 1.0001;

/** Of the components, which rise in frequency: the lowest band and the step, rad/s. */
function chooseBands(components: WaveComponent[]): { lowest: number; step: number } {
  const variances = components.map(({ amplitude }) => amplitude ** 2), whole = total(variances);
  const [lowest, highest] = BANDS.shares.map((share) => {
    let sum = 0;
    return components.find((_, k) => (sum += variances[k]) >= share * whole)!.angularFrequency;
  });
  return { lowest, step: Math.max(highest - lowest, lowest / 100) / (BANDS.count - 1) };
}

/** By pair of bands, over their amplitudes: the long waves' speed of the paddle, and the short ones' X. */
function pairTransfers(frequencies: number[], flume: Flume): number[][][] {
  const waveAt = (omega: number): Pick<WaveComponent, "angularFrequency" | "wavenumber"> => ({
    angularFrequency: omega,
    wavenumber: wavenumber({ ...flume, period: 2 * Math.PI / omega }),
  });
  const corrections = Array.from({ length: 2 * frequencies.length - 1 }, (_, k) => {
    const period = 4 * Math.PI / (frequencies[k >> 1] + frequencies[(k + 1) >> 1]);
    const { correction, bound } = secondHarmonic({ ...flume, period });
    return scaled(correction, 1 / bound);
  });
  return frequencies.map((omega, m) =>
    frequencies.slice(0, m + 1).map((lower, n) => {
      const one = waveAt(BESIDE * omega), other = waveAt(lower), weight = m === n ? 0.5 : 1;
      const { sum, difference } = boundWaves([one, other], flume);
      const celerity = (BESIDE * omega - lower) / (one.wavenumber - other.wavenumber);
      const push = weight * difference * celerity / sweptDepth(flume);
      return [push, ...scaled(corrections[m + n], weight * sum)];
    })
  );
}

/** The mean of each `reach` samples on either side; those at the ends are dropped. */
function runningMean(values: number[], reach: number): number[] {
  let sum = total(values.slice(0, 2 * reach));
  return values.slice(2 * reach).map((next, k) => {
    sum += next - (values[k - 1] ?? 0);
    return sum / (2 * reach + 1);
  });
}

/** From time zero, where it starts at 0, to `duration`. A longer run has the same motion. */
export function secondOrderMotion(
  components: WaveComponent[],
  { sea: { period, span }, flume, duration }: { sea: MadeWaves; flume: Flume; duration: number },
): Drive {
  const { lowest, step } = chooseBands(components);
  const frequencies = Array.from({ length: BANDS.count }, (_, m) => lowest + m * step);
  const pairs = pairTransfers(frequencies, flume),
    every = 2 * Math.PI / frequencies.at(-1)! / SAMPLES;
  const places = components.map((wave) => Math.max(0, (wave.angularFrequency - lowest) / step));
  const paired = components.filter((_, c) => places[c] < BANDS.count);
  const motionAt = (time: number): { push: number; short: number } => {
    let push = 0, short = 0;
    if (span && (time < span.from || time > span.to)) return { push, short };
    const [real, imaginary] = [0, 1].map(() => new Float64Array(BANDS.count + 1));
    paired.forEach(({ amplitude, angularFrequency, phase }, c) => {
      const m = Math.floor(places[c]),
        upper = places[c] - m,
        angle = angularFrequency * time - phase;
      const cosine = amplitude * Math.cos(angle), sine = amplitude * Math.sin(angle);
      real[m] += (1 - upper) * cosine;
      real[m + 1] += upper * cosine;
      imaginary[m] += (1 - upper) * sine;
      imaginary[m + 1] += upper * sine;
    });
    pairs.forEach((row, m) =>
      row.forEach((pair, n) => {
        const alike = real[m] * real[n], across = imaginary[m] * imaginary[n];
        push += pair[0] * (alike + across);
        short += pair[1] * (alike - across) +
          pair[2] * (real[m] * imaginary[n] + imaginary[m] * real[n]);
      })
    );
    return { push, short };
  };
  // The spline's ends lie outside the run, and the drift's mean reaches further.
  const reach = span ? 0 : Math.round(DRIFT * period / every / 2),
    spare = 4 * SAMPLES,
    lead = 2 * reach + spare;
  const times = Array.from(
    { length: Math.ceil(duration / every) + 2 * lead },
    (_, k) => (k - lead) * every,
  );
  const motions = times.map(motionAt);
  let way = 0;
  const long = motions.map(({ push }) => (way += push * every) - push * every / 2);
  const drift = span ? long.map(() => 0) : runningMean(runningMean(long, reach), reach);
  const values = drift.map((mean, k) => long[k + 2 * reach] - mean + motions[k + 2 * reach].short);
  const spline = cubicSpline(times.slice(2 * reach, times.length - 2 * reach), values);
  return (time) => {
    const [value, rate, acceleration] = spline(time);
    return { value: value - values[spare], rate, acceleration };
  };
}
