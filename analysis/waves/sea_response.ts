/** A channel in a sea: its fast and slow parts, and its response to the incident waves. */
import { largest } from "../../numerics/largest.ts";
import { evenSamples, meanStep, powerOfTwo, taper, Transform } from "../signals/fourier.ts";
import { durationOf } from "../signals/pieces.ts";
import { moments, type Signal } from "../signals/signal.ts";

/** Each of Welch's segments spans about this many peak periods. */
const PERIODS_PER_SEGMENT: number = 20;
/** Where the sea has less than this share of its peak density, bound waves rule the response. */
const LEAST_DENSITY: number = 0.05;

/** Four standard deviations of the parts above and below half the peak frequency. */
export function shortAndLong(signal: Signal, peakPeriod: number): Record<"short" | "long", number> {
  const samples = evenSamples(signal), transform = new Transform(powerOfTwo(samples.length));
  // The taper spans two periods at each end, so that the short waves do not leak into the long.
  const power = transform.power(taper(samples, Math.min(1, 4 * peakPeriod / durationOf(signal))));
  const cut = transform.size * meanStep(signal.time) / (2 * peakPeriod), parts = [0, 0];
  power.forEach((value, bin) => parts[Number(bin < cut)] += value);
  const [short, long] = parts.map((part) =>
    part && 4 * moments(signal).deviation * Math.sqrt(part / (parts[0] + parts[1]))
  );
  return { short, long };
}

/** A channel's amplitude over that of the incident wave, by the wave's period, s. */
export interface ResponseCurve {
  period: number[];
  amplitude: number[];
}

/**
 * The root of the ratio of their spectra. The two have one even step, and the response starts later
 * by the waves' travel, so that both hold the same waves.
 */
export function responseCurve([incident, response]: Signal[], peakPeriod: number): ResponseCurve {
  const step = meanStep(incident.time),
    count = Math.min(incident.time.length, response.time.length);
  const length = Math.min(count, Math.round(PERIODS_PER_SEGMENT * peakPeriod / step));
  const transform = new Transform(powerOfTwo(length)), hops = Math.ceil(4 * (count / length - 1));
  const [sea, own] = [incident, response].map(({ values }) => {
    const power = new Float64Array(transform.size / 2 + 1);
    for (let hop = 0; hop <= hops; hop++) {
      const first = Math.round(hop * (count - length) / (hops || 1));
      transform.power(taper(Float64Array.from(values.slice(first, first + length))))
        .forEach((value, bin) => power[bin] += value);
    }
    return power;
  });
  const least = LEAST_DENSITY * largest(sea);
  const bins = [...sea.keys()].filter((bin) => bin > 0 && sea[bin] > least).reverse();
  return {
    period: bins.map((bin) => transform.size * step / bin),
    amplitude: bins.map((bin) => Math.sqrt(own[bin] / sea[bin])),
  };
}
