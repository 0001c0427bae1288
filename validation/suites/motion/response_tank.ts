/** Floating sections in small regular waves: their case, their linear theory, and what a run gives. */
import { wrapAngle } from "../../../analysis/signals/harmonics.ts";
import { cutWindow, type Signal } from "../../../analysis/signals/signal.ts";
import type { Case } from "../../../cases/case.ts";
import { leastSquares } from "../../../numerics/least_squares.ts";
import { type Oscillation, oscillationOf } from "../../../references/bodies/oscillation.ts";
import { hydrostatics } from "../../../references/motion/hydrostatics.ts";
import { linearRadiation, type Mode } from "../../../references/motion/radiation.ts";
import {
  type LinearBody,
  linearResponse,
  type Response,
} from "../../../references/motion/response.ts";
import type { TestSection } from "../../../references/motion/sections.ts";
import { groupVelocityOfPeriod } from "../../../references/waves/linear_wave.ts";
import type { CaseRun } from "../../checks/suite.ts";
import { diffractionCase, measureDiffraction } from "../diffraction/diffraction_tank.ts";
import { sectionAt } from "./moving_section.ts";

/** A section that floats as drawn, `x` from the middle of its group. */
export interface Floater extends Pick<LinearBody, "free" | "springs" | "dampers"> {
  section: TestSection;
  x: number;
}

/** One run. `extent` is the length of the group, m. */
export interface ResponseTrial {
  floaters: Floater[];
  extent: number;
  period: number;
  periods: number;
}

/** m. The third order then moves no phase by 0.5°, and a mean force is still clear of round-off. */
const HEIGHT: number = 0.004;
const FITTED_PERIODS: number = 8;
const WEIGHT: number = 9810;

export function responseCase({ floaters, ...trial }: ResponseTrial): Case {
  return diffractionCase({
    ...trial,
    height: HEIGHT,
    depth: floaters[0].section.depth,
    bodies: (centre) =>
      floaters.map(({ section, x, free, ...restraints }) => {
        const motion = Object.fromEntries(free.map((mode) => [mode, "free"]));
        return sectionAt(section, { x: centre + x, motion, ...restraints });
      }),
  });
}

export function responseTheory(
  { floaters, period }: Pick<ResponseTrial, "floaters" | "period">,
): Response {
  const bodies = floaters.map(({ section, x }) => sectionAt(section, { x }));
  const pivots = bodies.map(({ centreOfGravity }) => centreOfGravity!);
  return linearResponse(
    linearRadiation({ period, depth: floaters[0].section.depth, bodies, pivots }),
    floaters.map(({ section, ...mechanics }) => {
      const { displacedMass, restoring } = hydrostatics(section.body, section);
      return { ...mechanics, mass: displacedMass, inertia: section.inertia, restoring };
    }),
  );
}

/**
 * The mean and the first harmonic of a signal's end. A mooring's slow swing makes almost no waves,
 * and outlasts any run. So it is fitted too, with a size and a phase that may creep.
 */
function steadyPart(
  signal: Signal,
  { period, slow }: { period: number; slow?: number | null },
): Oscillation & { mean: number } {
  const end = signal.time.at(-1)!;
  const { time, values } = cutWindow(signal, { from: end - FITTED_PERIODS * period });
  const pair = (own: number, power: number = 0): Float64Array[] =>
    [Math.cos, Math.sin].map((wave) =>
      Float64Array.from(time, (t) => (t - end) ** power * wave(2 * Math.PI * t / own))
    );
  const [{ coefficients: [mean, real, imaginary] }] = leastSquares([
    new Float64Array(time.length).fill(1),
    ...[1, 2, 3].flatMap((n) => pair(period / n)),
    ...slow ? [...pair(slow), ...pair(slow, 1)] : [],
  ], [Float64Array.from(values)]);
  return { mean, ...oscillationOf([real, imaginary]) };
}

/** The same as theory gives, per unit of the incident amplitude that the gauges find. */
export function measureResponse(
  run: CaseRun,
): Record<"reflection" | "transmission" | "drift" | "absorbed", number> & {
  motion(body: number, mode: Mode): Oscillation;
  response(values: number[]): Oscillation;
} {
  const { amplitude, reflection, transmission, front } = measureDiffraction(run);
  const { time, loads, motions, floating } = run.record, { depth } = run.input.tank;
  const { period } = run.input.waves as { period: number }, slow = floating[0].naturalPeriods.sway;
  const steady = (values: number[]): Oscillation & { mean: number } =>
    steadyPart({ time, values }, { period, slow });
  const response = (values: number[]): Oscillation => {
    const own = steady(values);
    return {
      amplitude: own.amplitude / amplitude,
      phase: wrapAngle(own.phase - front.incident.phase),
    };
  };
  const total = (series: number[][]): number =>
    series.reduce((sum, values) => sum + steady(values).mean, 0);
  return {
    reflection,
    transmission,
    drift: total(loads.map(({ fx }) => fx)) / amplitude ** 2,
    absorbed: total(motions.map((motion) => motion!.power)) /
      (WEIGHT * amplitude ** 2 / 2 * groupVelocityOfPeriod({ period, depth })),
    motion: (body, mode) => response(motions[body]!.position[mode]),
    response,
  };
}
