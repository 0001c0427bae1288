/** Any waves, or the signals of a case without them, at another period or height. */
import type { Case, RecordedWaves, SpectrumWaves, Waves } from "../../cases/case.ts";
import type { Feature } from "../../cases/frame/feature.ts";
import type { Signal } from "../../cases/keys/signal_keys.ts";
import { isAccelerogram, isSine, scaleSignal } from "../../cases/signals/signal.ts";
import { motionOf } from "../../cases/signals/signal_motion.ts";
import { recordScale, targetSpectrum } from "../../cases/waves/irregular_sea.ts";
import { featuresOf } from "../../features/mod.ts";
import { findSignals } from "../reading/find_signals.ts";

type Holder = Record<string | number, unknown>;

/** What is left out stays as it is. */
interface Size {
  period?: number;
  height?: number;
}

/** What a sweep varies, and what its period and height stand for. */
export interface Swept {
  /** Without waves, a paddle stands for the first signal, whose height too is its stroke. */
  waves: Waves;
  title: string;
  period: string;
  height: string;
  unit: string;
}

const SWEPT: Record<Waves["type"], Pick<Swept, "title" | "period" | "height">> = {
  regular: { title: "Regular waves", period: "T", height: "H" },
  jonswap: { title: "JONSWAP seas", period: "Tp", height: "Hs" },
  spectrum: { title: "Seas of a given spectrum", period: "Tp", height: "Hs" },
  focused: { title: "Focused groups", period: "Tp", height: "crest" },
  record: { title: "Recorded waves", period: "Tp", height: "range" },
  paddle: { title: "A paddle's waves", period: "T", height: "stroke" },
  solitary: { title: "Solitary waves", period: "T", height: "H" },
};

/** What a feature whose signal is swept says of the sweep. */
export function sweptFeature(input: Case): ReturnType<NonNullable<Feature["swept"]>> | undefined {
  return featuresOf(input).find(({ swept }) => swept)?.swept?.(input);
}

/** Undefined for a case with neither waves nor signals. */
export function sweptOf(input: Case): Swept | undefined {
  const { waves } = input, [first] = findSignals(input);
  if (waves) return { ...SWEPT[waves.type], waves, unit: "m" };
  if (!first) return undefined;
  const { signal: motion, unit } = first;
  const title = sweptFeature(input)?.title ?? "Driven motion";
  return { ...SWEPT.paddle, title, waves: { type: "paddle", motion }, unit };
}

/** The waves' own period, unless they give a wavelength, and their own height. */
export function sizeOf(waves: Waves): Size & { height: number } {
  if (waves.type === "regular") return { period: waves.period, height: waves.height };
  if (waves.type === "focused") return { period: waves.peakPeriod, height: waves.crest };
  if (waves.type === "record") return recordScale(waves);
  if (waves.type === "solitary") return { height: waves.height };
  if (waves.type === "paddle") {
    const { period, amplitude } = motionOf(waves.motion);
    return { period, height: 2 * amplitude };
  }
  const { peakPeriod, significantHeight } = targetSpectrum(waves);
  return { period: peakPeriod, height: significantHeight };
}

/** A table or a record keeps its shape, and no longer is its file. */
function stretched(waves: SpectrumWaves | RecordedWaves, { period, height }: Size): Waves {
  const own = sizeOf(waves), { file: _file, column: _column, ...rest } = waves;
  const longer = period ? period / own.period! : 1, higher = height ? height / own.height : 1;
  const times = (values: number[] | undefined, factor: number): number[] =>
    values!.map((value) => value * factor);
  if (rest.type === "record") {
    return { ...rest, time: times(rest.time, longer), elevation: times(rest.elevation, higher) };
  }
  const density = times(rest.density, higher ** 2 * longer);
  return { ...rest, frequency: times(rest.frequency, 1 / longer), density };
}

/** A record is played faster or slower, and no longer is its file. */
function atPeriod(signal: Signal, period: number): Signal {
  if (isSine(signal)) return { ...signal, period };
  const { file: _file, column: _column, time, cutoff, ...rest } = signal,
    longer = period / motionOf(signal).period;
  const played = {
    ...rest,
    time: time!.map((t) => t * longer),
    ...cutoff && { cutoff: cutoff / longer },
  };
  return isAccelerogram(signal) ? scaleSignal(played, longer ** -2) : played;
}

/** The same kind of waves, with this period and height. */
export function scaleWaves(waves: Waves, size: Size): Waves {
  if (waves.type === "spectrum" || waves.type === "record") return stretched(waves, size);
  const own = sizeOf(waves), { period = own.period, height = own.height } = size;
  if (waves.type === "solitary") return { ...waves, height };
  if (waves.type === "paddle") {
    return { ...waves, motion: scaleSignal(atPeriod(waves.motion, period!), height / own.height) };
  }
  if (waves.type === "regular") {
    return { ...waves, height, period, wavelength: period ? undefined : waves.wavelength };
  }
  return waves.type === "focused"
    ? { ...waves, peakPeriod: period!, crest: height }
    : { ...waves, peakPeriod: period!, significantHeight: height };
}

/** The case with its first signal at this period and stroke, and any others in proportion. */
export function scaleSignals(input: Case, size: Size): Case {
  const scaled = structuredClone(input), own = sizeOf(sweptOf(input)!.waves);
  const { period = own.period!, height = own.height } = size;
  for (const { signal, path } of findSignals(input)) {
    const holder = path.slice(0, -1).reduce<Holder>(
      (parent, key) => parent[key] as Holder,
      scaled as unknown as Holder,
    );
    const longer = atPeriod(signal, period * (motionOf(signal).period / own.period!));
    holder[path.at(-1)!] = scaleSignal(longer, height / own.height);
  }
  return scaled;
}
