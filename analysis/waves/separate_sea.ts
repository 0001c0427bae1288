/** Incident and reflected irregular waves: linear least squares, frequency by frequency. */
import { total } from "../../numerics/sums.ts";
import { blockingPeriod, type FlowingWater } from "../../references/waves/linear_wave.ts";
import {
  evenSamples,
  indexOfLargest,
  meanStep,
  powerOfTwo,
  taper,
  Transform,
} from "../signals/fourier.ts";
import { InputError } from "../input_error.ts";
import {
  checkGauges,
  type Gauge,
  LEAST_CONDITIONING,
  misfitWarning,
  MOST_MISFIT,
  wavenumbersBothWays,
} from "./separate_waves.ts";
import { waveStatistics } from "./wave_statistics.ts";
import { cutWithHoles, piecesOf, pooledMoments } from "../signals/pieces.ts";
import { brief, type Signal, type Window } from "../signals/signal.ts";

/** The two spectra and their heights, over the frequencies that the gauges can separate. */
export interface SeaSeparation {
  /** Hz, the middle of each band. */
  frequency: number[];
  /** m²/Hz; null in a band where the spacing is singular. */
  incident: (number | null)[];
  reflected: (number | null)[];
  /** m */
  incidentHm0: number;
  reflectedHm0: number;
  /** Their ratio. */
  coefficient: number;
  /** The share of the gauges' energy that was separated. */
  coverage: number;
  /** The lowest and the highest frequency that were taken, Hz. */
  band: [number, number];
  /** What the two waves leave unexplained, over the incident height; 0 with two gauges. */
  misfit: number;
  warnings: string[];
}

/** The water, and the frequencies to separate. */
export interface SeaOptions extends Window, FlowingWater {
  /** Hz; from half the peak frequency to twice it by default. */
  band?: [number, number];
  /** A gap of up to this (s) is interpolated across; a longer one breaks the record. */
  longestStep?: number;
  /**
   * The share of an unbroken record to taper. The heights are then those of what the taper leaves,
   * and not scaled to the whole, so that the same waves in two windows have the same height.
   */
  tapered?: number;
}

/** Outside these multiples of the peak frequency, noise and bound waves outweigh the free ones. */
const BAND: [number, number] = [0.5, 2];
/** A JONSWAP or Pierson–Moskowitz sea has 5 to 8 % of its energy outside that band. */
const MOST_OUTSIDE: number = 0.12;
const MOST_SINGULAR: number = 0.05;
/** A wave passes the gauges at different times, so a taper of few waves makes a false reflection. */
const TAPERED_WAVES: number = 20;
const BANDS: number = 60;

/**
 * |A|², |B|², the mean |Rⱼ|², and the parts of A, in Zⱼ = A exp(−ikxⱼ) + B exp(ik′xⱼ) + Rⱼ; null if singular. B is zero
 * where a current blocks it, and k′ is NaN.
 */
function solvePair(
  gauges: { x: number; real: number; imaginary: number }[],
  [k, back]: number[],
): number[] | null {
  const n = gauges.length;
  // The normal equations are n A + s B = p and s̄ A + n B = q, with s = Σ exp(i (k + k′) x).
  let [sr, si, pr, pi, qr, qi] = [0, 0, 0, 0, 0, 0];
  for (const { x, real, imaginary } of gauges) {
    const [cos, sin] = [Math.cos(k * x), Math.sin(k * x)];
    const [cosBack, sinBack] = back ? [Math.cos(back * x), Math.sin(back * x)] : [0, 0];
    sr += cos * cosBack - sin * sinBack;
    si += sin * cosBack + cos * sinBack;
    pr += real * cos - imaginary * sin;
    pi += imaginary * cos + real * sin;
    qr += real * cosBack + imaginary * sinBack;
    qi += imaginary * cosBack - real * sinBack;
  }
  if (1 - Math.hypot(sr, si) / n < LEAST_CONDITIONING ** 2) return null;
  const determinant = n * n - sr * sr - si * si;
  const [ar, ai, br, bi] = [
    n * pr - sr * qr + si * qi,
    n * pi - sr * qi - si * qr,
    n * qr - sr * pr - si * pi,
    n * qi - sr * pi + si * pr,
  ].map((part) => part / determinant);
  const explained = ar * pr + ai * pi + br * qr + bi * qi;
  const all = total(gauges.map(({ real, imaginary }) => real ** 2 + imaginary ** 2));
  return [ar * ar + ai * ai, br * br + bi * bi, Math.max(0, all - explained) / n, ar, ai];
}

/** For each gauge, the same pieces: where all have values, but for the very short ones. */
function sharedPieces(gauges: Gauge[], options: SeaOptions): Signal[][] {
  const parts = gauges.map((gauge) => cutWithHoles(gauge, options));
  const isHole = parts[0].time.map((_, i) => parts.some(({ values }) => Number.isNaN(values[i])));
  return parts.map(({ time, values }) => {
    const all = piecesOf({ time, values: values.map((v, i) => isHole[i] ? NaN : v) }, options);
    const longest = all.reduce((most, piece) => Math.max(most, piece.time.length), 0);
    return all.filter((piece) => piece.time.length >= longest / 4);
  });
}

/** The bin at the top of the power, smoothed over 5 % of the frequency on each side. */
function peakBin(power: Float64Array): number {
  const below = new Float64Array(power.length + 1);
  power.forEach((value, bin) => below[bin + 1] = below[bin] + value);
  return indexOfLargest(power.map((_, bin) => {
    const [low, high] = [Math.floor(0.95 * bin), Math.min(power.length, Math.ceil(1.05 * bin) + 1)];
    return bin === 0 ? 0 : (below[high] - below[low]) / (high - low);
  }));
}

function seaWarnings(
  { band, misfit, coverage }: Pick<SeaSeparation, "band" | "misfit" | "coverage">,
  inBand: number,
): string[] {
  const percent = (share: number): number => Math.round(100 * share);
  const warnings = misfit > MOST_MISFIT ? [misfitWarning(misfit)] : [];
  if (inBand - coverage > MOST_SINGULAR) {
    warnings.push(
      `The gauge spacing is singular, or nearly, at frequencies that hold ` +
        `${percent(inBand - coverage)} % of the energy. They are left out, so both heights are ` +
        "too low. Add a gauge at an uneven spacing.",
    );
  }
  if (1 - inBand > MOST_OUTSIDE) {
    const [low, high] = band.map((frequency) => brief(Number(frequency.toPrecision(3))));
    warnings.push(
      `The reflection is that of ${low} to ${high} Hz, and ${percent(1 - inBand)} % of the ` +
        "energy lies outside. --reflection-band sets another band.",
    );
  }
  return warnings;
}

/** The share to taper of a record of so many waves. */
export function taperFor(waves: number): number {
  return Math.max(0.1, Math.min(0.5, TAPERED_WAVES / waves));
}

/** Separates a sea seen by two or more gauges, on the same times, over a flat bed. */
export function separateSea(gauges: Gauge[], options: SeaOptions): SeaSeparation {
  const { depth, gravity, current } = options, water = { depth, gravity, current };
  checkGauges(gauges, depth);
  const pieces = sharedPieces(gauges, options);
  if (pieces[0].length === 0) {
    throw new InputError("The gauges have no stretch of good values in common. Leave one out.");
  }
  const longest = pieces[0][indexOfLargest(pieces[0].map(({ time }) => time.length))];
  const step = meanStep(longest.time);
  const transform = new Transform(powerOfTwo(longest.time.length + 1));
  const resolution = 1 / (transform.size * step);
  const share = options.tapered ?? taperFor(waveStatistics(longest)?.count ?? 1);
  const spectra = pieces[0].map((_, k) =>
    pieces.map((own) =>
      transform.forward(taper(evenSamples(own[k], step).subarray(0, transform.size), share))
    )
  );
  const power = new Float64Array(transform.size / 2).map((_, bin) =>
    total(spectra.flat().map((z) => z[2 * bin] ** 2 + z[2 * bin + 1] ** 2))
  );
  const allPower = total(power);
  // Parseval's theorem; the taper's mean square is 1 − 5/8 of its share.
  const toVariance = options.tapered
    ? 2 / (transform.size * longest.time.length * (1 - 5 / 8 * share))
    : total(pieces.map((own) => pooledMoments(own).deviation ** 2)) / allPower;
  const peak = peakBin(power) * resolution;
  const [low, high] = options.band ?? [BAND[0] * peak, Math.min(BAND[1] * peak, 0.5 / step)];
  const band: [number, number] = [low, Math.min(high, (1 - 1e-9) / blockingPeriod(water))];
  const bottom = Math.max(1, Math.ceil(band[0] / resolution));
  const top = Math.min(power.length, Math.floor(band[1] / resolution) + 1);

  const width = Math.ceil((top - bottom) / BANDS);
  const bands: { frequency: number; variances: number[] | null }[] = [];
  let covered = 0;
  for (let first = bottom; first < top; first += width) {
    let variances: number[] | null = null;
    for (let bin = first; bin < Math.min(first + width, top); bin++) {
      const k = wavenumbersBothWays({ period: 1 / (bin * resolution), ...water });
      const parts = spectra.map((piece) =>
        solvePair(
          piece.map((z, j) => ({ x: gauges[j].x, real: z[2 * bin], imaginary: z[2 * bin + 1] })),
          k,
        )
      );
      if (!parts[0]) continue;
      variances = [0, 1, 2].map((side): number =>
        (variances?.[side] ?? 0) + total(parts.map((part) => part![side])) * toVariance
      );
      covered += power[bin];
    }
    bands.push({ frequency: (first + (width - 1) / 2) * resolution, variances });
  }
  if (band[1] < peak && band[1] < high) {
    throw new InputError(
      `A current of ${brief(current!)} m/s blocks waves over ${brief(band[1])} Hz, but the sea's ` +
        `peak is at ${
          brief(peak)
        } Hz. Check its size, and its sign: positive with the incident waves.`,
    );
  }
  if (!(covered > 0)) {
    throw new InputError(
      `No frequency from ${brief(band[0])} to ${brief(band[1])} Hz can be separated: the gauges ` +
        "see no waves there, or their spacing is singular. Space them about a quarter of a " +
        "wavelength apart.",
    );
  }
  const density = (side: number): (number | null)[] =>
    bands.map(({ variances }) => variances && variances[side] / (width * resolution));
  const [incidentHm0, reflectedHm0, unexplained] = [0, 1, 2].map((side) =>
    4 * Math.sqrt(total(bands.map(({ variances }) => variances?.[side] ?? 0)))
  );
  const quality = { coverage: covered / allPower, band, misfit: unexplained / incidentHm0 };
  return {
    frequency: bands.map((band) => band.frequency),
    incident: density(0),
    reflected: density(1),
    incidentHm0,
    reflectedHm0,
    coefficient: reflectedHm0 / incidentHm0,
    ...quality,
    warnings: seaWarnings(quality, total(power.subarray(bottom, top)) / allPower),
  };
}

/**
 * The incident waves of a band (Hz) by themselves, as they pass x = 0. The gauges have the same even
 * times. The first and the last `margin` seconds are tapered, and are not to be used.
 */
export function incidentSeries(
  gauges: Gauge[],
  { band, margin, ...water }: FlowingWater & { band: number[]; margin: number },
): Signal {
  const { time } = gauges[0], step = meanStep(time), share = 2 * margin / (step * time.length);
  const transform = new Transform(powerOfTwo(1.2 * time.length));
  const spectra = gauges.map(({ values }) =>
    transform.forward(taper(Float64Array.from(values), share))
  );
  const incident = new Float64Array(2 * transform.size), length = transform.size * step;
  const top = Math.min(transform.size / 2, length * Math.min(band[1], 1 / blockingPeriod(water)));
  for (let bin = Math.ceil(band[0] * length); bin < top; bin++) {
    const parts = solvePair(
      spectra.map((z, j) => ({ x: gauges[j].x, real: z[2 * bin], imaginary: z[2 * bin + 1] })),
      wavenumbersBothWays({ period: length / bin, ...water }),
    );
    if (parts) incident.set([2 * parts[3], 2 * parts[4]], 2 * bin);
  }
  return { time, values: [...transform.inverse(incident).subarray(0, time.length)] };
}
