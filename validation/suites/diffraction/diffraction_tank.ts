/** A short flume that sends regular waves at fixed bodies, and the reduction of what it records. */
import { fitHarmonics, type Harmonics, wrapAngle } from "../../../analysis/signals/harmonics.ts";
import { separateSteepWaves } from "../../../analysis/waves/separate_steep_waves.ts";
import type { Gauge, Separation } from "../../../analysis/waves/separate_waves.ts";
import type { Body, Case } from "../../../cases/case.ts";
import type { Oscillation } from "../../../references/bodies/oscillation.ts";
import { wavenumber } from "../../../references/waves/linear_wave.ts";
import type { CaseRun } from "../../checks/suite.ts";

/** The waves, and the bodies that they meet. */
export interface DiffractionSetUp {
  period: number;
  height: number;
  depth: number;
  /** The bodies, given the x of the middle of their group. */
  bodies: (centre: number) => Body[];
  /** The length of the group, m. */
  extent: number;
  periods: number;
  /** The length of each zone, in wavelengths. */
  zone?: number;
}

/** A run's last periods. Lags (rad) are behind the incident crest at the middle of the bodies. */
export interface Diffracted {
  from: number;
  to: number;
  /** Of the incident wave's first harmonic, m. */
  amplitude: number;
  reflection: number;
  transmission: number;
  transmissionLag: number;
  /** The waves in front of the bodies, with their bound and free harmonics. */
  front: Separation;
  /** Mean and harmonics of one of the run's series, with lags for phases. */
  harmonics(values: number[]): Harmonics;
  /** Its first harmonic, over the incident amplitude. */
  response(values: number[]): Oscillation;
}

/** In wavelengths: each zone, and the water between a body and its nearest gauge. */
const ZONE: number = 2;
const CLEARANCE: number = 0.6;
/** In wavelengths from the nearest gauge. Uneven, so that no harmonic finds them all singular. */
const FRONT_GAUGES: number[] = [0.5, 0.41, 0.27, 0.11, 0];
const REAR_GAUGES: number[] = [0, 0.11, 0.27];
const WINDOW_PERIODS: number = 4;
/** Two more than are used, so that those left out do not leak into the third. */
const HARMONICS: number = 5;

/** The case, with the default numerics. Its gauges are five in front and three behind. */
export function diffractionCase(setUp: DiffractionSetUp): Case {
  const { period, height, depth, extent, periods } = setUp;
  const wavelength = 2 * Math.PI / wavenumber({ period, depth }),
    zone = (setUp.zone ?? ZONE) * wavelength;
  const reach = extent / 2 + CLEARANCE * wavelength;
  const centre = zone + (0.1 + FRONT_GAUGES[0]) * wavelength + reach;
  return {
    tank: { length: centre + reach + (REAR_GAUGES.at(-1)! + 0.1) * wavelength + zone, depth },
    waves: { type: "regular", period, height },
    zones: { generation: zone, absorption: zone },
    bodies: setUp.bodies(centre),
    gauges: [
      ...FRONT_GAUGES.map((offset) => centre - reach - offset * wavelength),
      ...REAR_GAUGES.map((offset) => centre + reach + offset * wavelength),
    ],
    duration: { periods },
  };
}

/** Separates the waves on both sides of a `diffractionCase`, over its last four periods. */
export function measureDiffraction(run: CaseRun): Diffracted {
  return diffractionOver(run, WINDOW_PERIODS);
}

/** The same over any last periods. Five gauges stand in front, and the nearest two alike. */
export function diffractionOver({ input, record }: CaseRun, periods: number): Diffracted {
  const { time } = record, places = input.gauges!, split = FRONT_GAUGES.length;
  const { period } = input.waves as { period: number }, { depth } = input.tank;
  const to = time.at(-1)!, from = to - periods * period;
  const centre = (places[split - 1] + places[split]) / 2;
  const gauges = places.map((x, k): Gauge => ({ x: x - centre, time, values: record.gauges[k] }));
  const [front, rear] = [gauges.slice(0, split), gauges.slice(split)].map((side) =>
    separateSteepWaves(side, { period, depth, from, to })
  );
  const { amplitude, phase } = front.incident;
  const harmonics = (values: number[]): Harmonics => {
    const fit = fitHarmonics({ time, values }, { period, from, to, count: HARMONICS });
    return { ...fit, phases: fit.phases.map((lag, n) => wrapAngle(lag - (n + 1) * phase)) };
  };
  return {
    from,
    to,
    amplitude,
    reflection: front.coefficient,
    transmission: rear.incident.amplitude / amplitude,
    transmissionLag: wrapAngle(rear.incident.phase - phase),
    front,
    harmonics,
    response(values: number[]): Oscillation {
      const { amplitudes, phases } = harmonics(values);
      return { amplitude: amplitudes[0] / amplitude, phase: phases[0] };
    },
  };
}
