/** The waves of a case, from the theories of references/, in the forms that the solver takes. */
import { standingWave } from "../../references/standing/standing_wave.ts";
import { angularFrequency } from "../../references/waves/linear_wave.ts";
import { solitaryWave } from "../../references/waves/solitary_wave.ts";
import { steadyWave } from "../../references/waves/steady_wave.ts";
import type { Case, InitialState, RegularWaves, Waves, ZoneWaves } from "../case.ts";
import { depthAt } from "../tank_bed.ts";
import type { Water } from "./bound_waves.ts";
import { focusedSea, randomSea, recordedSea } from "./irregular_sea.ts";
import { flumeOf, paddleWaves } from "./paddle_waves.ts";
import { steadyModes } from "./wave_modes.ts";
import type { IncidentSea, InitialSea, MadeWaves, WaveScale } from "./wave_scale.ts";
import { zoneTarget } from "./zone_target.ts";

function solitaryScale(height: number, water: Water): WaveScale {
  const { depth } = water;
  // 2π / κ, where η is about H sech² κx
  const wavelength = 2 * Math.PI * Math.sqrt(4 * depth ** 3 / (3 * height));
  const period = wavelength / solitaryWave({ height, ...water }).celerity;
  return { period, wavelength, depth, height, trough: 0, breadth: 1 };
}

/** The initial state of a case whose gravity is filled in. */
export function initialSea(initial: InitialState, { tank, physics }: Case): InitialSea {
  const { height } = initial, gravity = physics!.gravity!;
  if (initial.type === "standing") {
    const { wavelength } = initial, depth = depthAt(tank, 0);
    const { period, trough, elevation } = standingWave({ wavelength, height, depth, gravity });
    const surface: InitialSea["surface"] = (x) => ({ eta: elevation(x, 0), phi: 0 });
    return { period, wavelength, depth, height, trough: -trough, breadth: 1, surface };
  }
  const depth = depthAt(tank, initial.x), wave = solitaryWave({ height, depth, gravity });
  const direction = initial.direction === "left" ? -1 : 1;
  const surface: InitialSea["surface"] = (x) => {
    // With its images in the two walls, so that no water flows through them.
    const offsets = [x, -x, 2 * tank.length - x].map((at) => at - initial.x);
    return {
      eta: offsets.reduce((sum, offset) => sum + wave.elevation(offset), 0),
      phi: direction * offsets.reduce((sum, offset) => sum + wave.surfacePotential(offset), 0),
    };
  };
  return { ...solitaryScale(height, { depth, gravity }), surface };
}

function regularSea(
  { height, zeroMean = "transport", ...given }: RegularWaves,
  water: Water,
): IncidentSea {
  const wave = steadyWave({
    height,
    period: given.period,
    wavelength: given.wavelength,
    zeroMean,
    ...water,
  });
  const { period, wavelength, trough, transport } = wave, { depth, current = 0 } = water;
  const step = wavelength / 1e4, fall = wave.elevation(0, 0) - wave.elevation(step, 0);
  return {
    period,
    wavelength,
    depth,
    current,
    height,
    trough: -trough,
    breadth: 1,
    sharpness: height / (-2 * trough),
    crestWidth: step * Math.sqrt(height / (2 * fall)),
    transport: transport - current * depth,
    calm: 0,
    target: zoneTarget(() => steadyModes(wave, current), { depth, wavelength }),
  };
}

/** The waves of a case, in water of the generation zone's depth. */
export function incidentSea(
  waves: ZoneWaves,
  { duration, ...water }: Water & Pick<Case, "duration">,
): IncidentSea {
  if (waves.type === "regular") return regularSea(waves, water);
  if (waves.type === "record") return recordedSea(waves, { ...water, duration });
  return waves.type === "focused" ? focusedSea(waves, water) : randomSea(waves, water);
}

/** The same, whatever makes them. */
export function madeWaves(waves: Waves, site: Water & Pick<Case, "duration">): MadeWaves {
  if (waves.type === "paddle") return paddleWaves(waves.motion, flumeOf(waves.hinge, site));
  if (waves.type === "solitary") return { ...solitaryScale(waves.height, site), calm: 0 };
  return incidentSea(waves, site);
}

/** A scale for a tank with no waves at all: its own length as the wavelength. */
export function stillScale({ tank, physics }: Case): WaveScale {
  const wavelength = tank.length, depth = depthAt(tank, 0);
  const omega = angularFrequency({
    wavenumber: 2 * Math.PI / wavelength,
    depth,
    gravity: physics!.gravity,
  });
  return { period: 2 * Math.PI / omega, wavelength, depth, height: 0, trough: 0, breadth: 1 };
}
