/** How the suites measure a random sea at a gauge. */
import { sampleWeights, type Signal } from "../../../analysis/signals/signal.ts";
import { spectrum } from "../../../analysis/signals/spectrum.ts";
import { dot, total } from "../../../numerics/sums.ts";
import { atMost, type Check, within } from "../../checks/suite.ts";

/** In peak periods. By `from` the shortest waves have reached a gauge near the zone. */
export const WINDOW: { from: number; to: number } = { from: 12, to: 140 };

/** What a gauge saw. The densities (m²/Hz) are at the frequencies asked for, and averaged alike. */
export interface SeaReading {
  signal: Signal;
  hm0: number;
  density: number[];
  target: number[];
  /** The area between the two, over that of the target; %. */
  misfit: number;
}

function weightedMean(values: number[], weights: number[]): number {
  return dot(values, weights) / total(weights);
}

/** Hann's window: 1 at zero, and 0 from ±1 on. */
function hann(offset: number): number {
  return Math.abs(offset) < 1 ? Math.cos(offset * Math.PI / 2) ** 2 : 0;
}

/** Hm0 from the variance under a Hann window, in which the beats between components cancel. */
export function taperedHm0({ time, values }: Signal): number {
  const span = time.at(-1)! - time[0], steps = sampleWeights(time);
  const weights = time.map((t, i) => steps[i] * hann(2 * (t - time[0]) / span - 1));
  const mean = weightedMean(values, weights);
  return 4 * Math.sqrt(weightedMean(values.map((value) => (value - mean) ** 2), weights));
}

/** Densities are averaged over a Hann band that reaches `halfBand` Hz to each side. */
export function readSea(
  signal: Signal,
  options: { frequencies: number[]; halfBand: number; density(frequencyHz: number): number },
): SeaReading {
  const hm0 = taperedHm0(signal), raw = spectrum(signal);
  const averaged = (density: number[]): number[] =>
    options.frequencies.map((centre) =>
      weightedMean(density, raw.frequency.map((f) => hann((f - centre) / options.halfBand)))
    );
  const density = averaged(raw.density.map((value) => value * (hm0 / raw.hm0) ** 2));
  const target = averaged(raw.frequency.map((f) => options.density(f)));
  const misfit = 100 * total(density.map((value, i) => Math.abs(value - target[i]))) /
    total(target);
  return { signal, hm0, density, target, misfit };
}

/** A sea's height and its spectrum against their targets. `suffix` ends the checks' names. */
export function seaChecks(
  sea: () => SeaReading,
  { hm0, suffix = "" }: { hm0: number; suffix?: string },
): Check[] {
  return [
    within({
      name: `Hm0${suffix}`,
      measure: () => sea().hm0,
      unit: "m",
      expected: hm0,
      relative: 0.02,
      reason: "About two steps of a wave gauge, in a flume's sea of 30 mm. The window leaves a " +
        "sampling scatter under 1 %.",
      kind: "theory",
    }),
    atMost({
      name: `Area between the spectrum and its target${suffix}`,
      measure: () => sea().misfit,
      unit: "% of m₀",
      limit: 4,
      reason: "The energy that 2 % in height stands for, with no credit for errors that cancel.",
      kind: "theory",
    }),
  ];
}
