/** Added mass and damping, from a body that is driven in one mode in still water. */
import type { Case } from "../../cases/case.ts";
import type { Draft } from "../../cases/planning/design.ts";
import type { Plan } from "../../cases/planning/plan.ts";
import { bodyColumn } from "../../cases/records/channels.ts";
import {
  changeOf,
  type FittedChannel,
  type HarmonicFit,
  SETTLED,
} from "../../cases/records/doubtful_harmonics.ts";
import { type ByMode, byMode, type Mode } from "../../solver/geometry/modes.ts";
import { LOAD_OF } from "./dynamics/moving_bodies.ts";
import { drivesOf, freeModes, isDrivenSteadily } from "./statics/body_motion.ts";

/** The one mode that moves, and the buoyancy's force in each mode against a unit of it. */
export interface ForcedMotion {
  body: number;
  mode: Mode;
  stiffness: ByMode;
}

/** The load in each mode is −addedMass × acceleration − damping × velocity of the driven one. */
export interface Radiation {
  addedMass: ByMode;
  damping: ByMode;
  /** Only while the driven mode's two still change. */
  doubt?: "unsteady";
}

/** amplitude × cos(ωt − phase), as the first of each list. */
type FirstHarmonic = Record<"amplitudes" | "phases", number[]>;

/** The mode, if it follows a sine and there are no waves. */
export function onlyDrive(input: Case): Pick<ForcedMotion, "body" | "mode"> | undefined {
  const isAlone = !input.waves && !input.initial && drivesOf(input).length === 1 &&
    isDrivenSteadily(input) && input.bodies!.flatMap(freeModes).length === 0;
  const [drive] = drivesOf(input);
  return isAlone ? { body: drive.index, mode: drive.mode } : undefined;
}

export function forcedMotionOf(
  { settings, afloat, isCalm }: Draft,
): ForcedMotion | undefined {
  const drive = isCalm && onlyDrive(settings);
  if (!drive) return undefined;
  const { statics } = afloat![drive.body]!;
  const matrix = statics.hydrostaticStiffness(statics.mechanics.offset);
  return { ...drive, stiffness: byMode((mode) => matrix[mode][drive.mode]) };
}

/** With time as e^(−iωt), a load over the displacement is ω² a + iω b − stiffness. */
export function radiationOf(
  { stiffness }: ForcedMotion,
  { period, motion, loads }: {
    period: number;
    motion: FirstHarmonic;
    loads: ByMode<FirstHarmonic>;
  },
): Radiation {
  const omega = 2 * Math.PI / period;
  const part = (mode: Mode, of: (angle: number) => number): number =>
    loads[mode].amplitudes[0] / motion.amplitudes[0] * of(loads[mode].phases[0] - motion.phases[0]);
  return {
    addedMass: byMode((mode) => (part(mode, Math.cos) + stiffness[mode]) / omega ** 2),
    damping: byMode((mode) => part(mode, Math.sin) / omega),
  };
}

/** In the last periods and in those before, with the share by which it changes in a period. */
export function fittedRadiation(
  channels: FittedChannel[],
  { forcedMotion, period }: Plan,
): { radiation: Radiation; change: number } | undefined {
  if (!forcedMotion) return undefined;
  const { mode, body } = forcedMotion;
  const fitsOf = (stem: string): HarmonicFit[] =>
    channels.find(({ name }) => name === bodyColumn(stem, body))!.fits;
  if (!fitsOf(mode)[0].amplitudes[0]) return undefined;
  const all = fitsOf(mode).map((motion, k) =>
    radiationOf(forcedMotion, { period, motion, loads: byMode((own) => fitsOf(LOAD_OF[own])[k]) })
  );
  const points = all.map((
    { addedMass, damping },
  ) => [addedMass[mode], damping[mode] * period / (2 * Math.PI)]);
  const change = changeOf(points) / Math.hypot(...points[0]) || 0;
  return { radiation: { ...all[0], ...change > SETTLED && { doubt: "unsteady" } }, change };
}
