/** From a wave's modes to the surface that the generation zone draws toward. */
import { lagrangeWeights } from "../../numerics/polynomials/polynomial_weights.ts";
import { type Shape, WallFade } from "./wall_fade.ts";
import type { Amplitudes, Extent, WaveModes } from "./wave_modes.ts";

/** What a generation zone draws toward. */
export interface ZoneTarget {
  /** η and φ̃ at the relaxed places. They have no slope at the wall. */
  eta: Float64Array;
  phi: Float64Array;
  /** At every marker: the η_t that the surface lacks, because the wall blocks the waves' flow. */
  rise: Float64Array;
}

/** The waves that a generation zone makes, from a wall at x = 0. */
export interface IncidentWave {
  /**
   * For a zone of this length, the x of its relaxed markers and that of all: the target at any time,
   * with the waves grown to a share of their height.
   */
  target(
    zone: { length: number; relaxed: number[]; x: Float64Array },
  ): (time: number, growth: number) => ZoneTarget;
}

/** The target fades over this share of the zone, and over no less than this share of a wavelength. */
const FADE: { ofZone: number; least: number } = { ofZone: 0.25, least: 0.02 };
/** Past two lengths of the fade the rise is smooth, and is found from this many places. */
const FAR_PLACES: number = 8;
/** The shapes divide by k, so the uniform mode takes this k, times the length of the fade. */
const NEARLY_UNIFORM: number = 1e-7;

/** Writes Re Σ amplitude · shape. */
function superpose(
  into: Float64Array,
  { amplitudes, shapes }: { amplitudes: Amplitudes; shapes: Shape[] },
): Float64Array {
  into.fill(0);
  for (let n = 0; n < shapes.length; n++) {
    const { real, imaginary } = shapes[n], a = amplitudes.real[n], b = amplitudes.imaginary[n];
    for (let m = 0; m < into.length; m++) into[m] += a * real[m] - b * imaginary[m];
  }
  return into;
}

/** A function that writes the rise that the faded wave lacks, at `x`. It ends without a step. */
function riseWriter(
  modes: WaveModes,
  { fade, x }: { fade: WallFade; x: Float64Array },
): (rise: Float64Array) => void {
  const start = Math.min(2 * fade.length, fade.reach), span = Math.log(fade.reach / start);
  const near = [...x.keys()].filter((m) => x[m] < start);
  const far = [...x.keys()].filter((m) => x[m] >= start && x[m] < fade.reach);
  const places = [
    ...near.map((m) => x[m]),
    ...Array.from({ length: FAR_PLACES }, (_, n) => start * Math.exp(span * n / (FAR_PLACES - 1))),
  ];
  const weights = far.map((m) =>
    lagrangeWeights(FAR_PLACES, (FAR_PLACES - 1) * Math.log(x[m] / start) / span)
  );
  const sum = { amplitudes: modes.slope, shapes: fade.lackingRise(modes.wavenumbers, places) };
  const inlet = near.map((m) => fade.slope(x[m])), values = new Float64Array(places.length);
  const middle = modes.wavenumbers.map((k): Shape => ({
    real: Float64Array.of(Math.cos(k * fade.length / 2)),
    imaginary: Float64Array.of(Math.sin(k * fade.length / 2)),
  }));
  const [eta, slope] = [modes.elevation, modes.slope].map((amplitudes) => {
    const value = new Float64Array(1), terms = { amplitudes, shapes: middle };
    return (): number => superpose(value, terms)[0];
  });
  return (rise) => {
    superpose(values, sum);
    // The crests carry a flux η φ̃_x that linear theory lacks. It too enters across the fade.
    const flux = eta() * slope();
    const last = values[values.length - 1];
    for (let n = 0; n < near.length; n++) rise[near[n]] = values[n] - last + flux * inlet[n];
    for (let n = 0; n < far.length; n++) {
      let value = -last;
      for (let k = 0; k < FAR_PLACES; k++) value += weights[n][k] * values[near.length + k];
      rise[far[n]] = value;
    }
  };
}

/** `modesFor` gives the modes of the wave, once the zone is known. */
export function zoneTarget(
  modesFor: (extent: Extent) => WaveModes,
  water: { depth: number; wavelength: number },
): IncidentWave["target"] {
  return ({ length, relaxed, x }) => {
    const modes = modesFor({ length, shortest: 2 * length / relaxed.length });
    const fade = new WallFade(Math.max(FADE.ofZone * length, FADE.least * water.wavelength), water);
    const wavenumbers = modes.wavenumbers.map((k) => k || NEARLY_UNIFORM / fade.length);
    const shapes = wavenumbers.map((k) => fade.faded(k, relaxed));
    const integrals = shapes.map(({ real, imaginary }, n): Shape => ({
      real: imaginary.map((value) => value / wavenumbers[n]),
      imaginary: real.map((value) => (real[0] - value) / wavenumbers[n]),
    }));
    const elevation = { amplitudes: modes.elevation, shapes };
    const potential = { amplitudes: modes.slope, shapes: integrals };
    const writeRise = riseWriter(modes, { fade, x });
    const target: ZoneTarget = {
      eta: new Float64Array(relaxed.length),
      phi: new Float64Array(relaxed.length),
      rise: new Float64Array(x.length),
    };
    return (time, growth) => {
      modes.update(time, growth);
      superpose(target.eta, elevation);
      superpose(target.phi, potential);
      writeRise(target.rise);
      return target;
    };
  };
}
