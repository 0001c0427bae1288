/** How a body floats, known before the run. */
import { EigenvalueDecomposition, inverse, Matrix } from "npm:ml-matrix@6.15.1";
import type { ModeMatrix } from "../../../references/motion/radiation.ts";
import type { NaturalMode } from "../../../references/natural_modes/natural_modes.ts";
import { type ByMode, byMode, type Mode } from "../../../solver/geometry/modes.ts";
import type { Statics } from "./statics.ts";

/** A body that is free in some mode, in still water. Its other modes are as they start. */
export interface Floating {
  /** Its place among the case's bodies. */
  body: number;
  /** Where it comes to rest, from its place as drawn, m and rad; null if it sinks. */
  position: ByMode | null;
  /** There, m; without its springs and lines. */
  metacentricHeight: number | null;
  /** Whether it comes back from a small push, or stays. */
  isStable: boolean;
  /** Of each mode's strongest root, s; null for one that is not free, or that does not swing. */
  naturalPeriods: ByMode<number | null>;
  /** Every root that shows in each mode's free decay, the strongest first. Not in 0.2.0's files. */
  roots?: ByMode<NaturalMode[]>;
}

/** What is known of a body by itself. */
export interface Lone {
  floating: Omit<Floating, "naturalPeriods" | "roots">;
  /** Its undamped periods in open water, s, until the tank's are known; null if not restored. */
  periods: ByMode<number | null>;
}

/** At a period, s. */
export type AddedMass = (period: number) => ModeMatrix;

/** ω² under this share of g over the body's size is round-off. */
const UNRESTORED: number = 1e-7;
/** The added mass is found again until the period moves by less than this share, and errs far less. */
const SETTLED: number = 0.02;
/** A shift under this share of the body's size is only the rounding of its mass. */
const AS_DRAWN: number = 1e-5;
const MOST_PASSES: number = 8;

/** The free oscillation that is mostly in `mode`: its ω², negative if it grows. */
function squareFrequency(
  mode: Mode,
  { statics, stiffness, added }: { statics: Statics; stiffness: ModeMatrix; added?: ModeMatrix },
): number {
  const { free, mechanics: { mass, inertia } } = statics, own = free.indexOf(mode);
  const masses = free.map((i) =>
    free.map((j) => (added?.[i][j] ?? 0) + (i !== j ? 0 : i === "roll" ? inertia : mass))
  );
  const springs = new Matrix(free.map((i) => free.map((j) => stiffness[i][j])));
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(
    inverse(new Matrix(masses)).mmul(springs),
  );
  const left = inverse(eigenvectorMatrix, true);
  const shares = free.map((_, k) => eigenvectorMatrix.get(own, k) * left.get(k, own));
  return realEigenvalues[shares.indexOf(Math.max(...shares))];
}

/** The added mass depends on the period, so each period is found by passes from the dry one. */
export function floatingOf(
  statics: Statics,
  { body, gravity, addedMass }: { body: number; gravity: number; addedMass: AddedMass },
): Lone {
  const position = statics.equilibrium(), least = UNRESTORED * gravity / statics.size;
  if (!position) {
    const floating = { body, position: null, metacentricHeight: null, isStable: false };
    return { floating, periods: byMode(() => null) };
  }
  const stiffness = statics.stiffness(position);
  const dry = byMode((mode) =>
    statics.free.includes(mode) ? squareFrequency(mode, { statics, stiffness }) : 0
  );
  const periods = byMode((mode) => {
    if (dry[mode] <= least) return null;
    let period = 2 * Math.PI / Math.sqrt(dry[mode]);
    for (let pass = 0; pass < MOST_PASSES; pass++) {
      const square = squareFrequency(mode, { statics, stiffness, added: addedMass(period) });
      const before = period;
      if (square > least) period = 2 * Math.PI / Math.sqrt(square);
      if (Math.abs(period / before - 1) < SETTLED) break;
    }
    return Number(period.toPrecision(3));
  });
  const floating = {
    body,
    position: byMode((mode) =>
      Math.abs(position[mode]) * statics.reach(mode) < AS_DRAWN * statics.size ? 0 : position[mode]
    ),
    metacentricHeight: statics.metacentricHeight(position),
    isStable: Object.values(dry).every((square) => square > -least),
  };
  return { floating, periods };
}
