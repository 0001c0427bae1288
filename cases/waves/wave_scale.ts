import { breakingHeight } from "../../references/waves/breaking_limit.ts";
import { type WaveComponent, wavenumber } from "../../references/waves/linear_wave.ts";
import { type Inlet, waterOver } from "../../references/waves/open_channel.ts";
import type { Water } from "./bound_waves.ts";
import type { IncidentWave } from "./zone_target.ts";

/** The size of a wave system, from which grids and time steps are chosen. */
export interface WaveScale {
  period: number;
  wavelength: number;
  /** The depth at which `wavelength` holds. */
  depth: number;
  /** The current there, positive with the waves. */
  current?: number;
  /** Crest to trough, and the trough's distance under still water. */
  height: number;
  trough: number;
  /** How many times shorter than `wavelength` the waves that still matter are. */
  breadth: number;
  /** How many times narrower than a sine's its crests are, where that is not in `breadth`. */
  sharpness?: number;
  /** Of a steady wave, at `depth`: √(H / |η_xx|) at its crest, m. */
  crestWidth?: number;
}

/** The water at time zero. */
export interface InitialSea extends WaveScale {
  surface(x: number): { eta: number; phi: number };
}

/** The waves that are generated, at full height. */
export interface MadeWaves extends WaveScale {
  /** Mean volume flux beside that of a current, m²/s; undefined for a single wave. */
  transport?: number;
  /** How long a record stays calm at its start, s; zero for other waves. */
  calm: number;
  /** The linear waves of an irregular sea, by rising frequency. */
  components?: WaveComponent[];
  /** Of a record: the same without the bound waves, of which none is under `shortest` m. */
  freeWaves?(shortest: number): WaveComponent[];
  /** Outside these times (s) the water is still. */
  span?: { from: number; to: number };
}

/** Those that a zone can make. */
export type IncidentSea = MadeWaves & IncidentWave;

/** The share of the breaking height that forced waves are taken to reach at most. */
const HIGHEST_FORCED: number = 0.5;

/** The water that a scale's waves meet in another still depth, where their current has another speed. */
export function localWater(
  { depth, current = 0 }: Pick<WaveScale, "depth" | "current">,
  water: Water,
): Inlet {
  return waterOver(water.depth, { depth, gravity: water.gravity, current });
}

/** The length of a scale's waves once they have shoaled to another depth, by linear theory. */
export function localWavelength(scale: WaveScale, water: Water): number {
  const { period, wavelength, depth, current } = scale;
  return wavelength * wavenumber({ period, ...water, depth, current }) /
    wavenumber({ period, ...localWater(scale, water) });
}

/** The scale of the waves that a forcing makes, of about `amplitude` m until they would break. */
export function forcedScale(
  { period, amplitude }: { period: number; amplitude: number },
  water: Water,
): WaveScale {
  const { depth } = water, wavelength = 2 * Math.PI / wavenumber({ period, ...water });
  const height = Math.min(2 * amplitude, HIGHEST_FORCED * breakingHeight({ wavelength, depth }));
  return { period, wavelength, depth, height, trough: height / 2, breadth: 1 };
}
