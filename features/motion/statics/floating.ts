/** How a body floats, known before the run. */
import { EigenvalueDecomposition, inverse, Matrix } from "npm:ml-matrix@6.15.1";
import type { ModeMatrix } from "../../../references/motion/radiation.ts";
import type { NaturalMode } from "../../../references/natural_modes/natural_modes.ts";
import { type ByMode, byMode, type Mode } from "../../../solver/geometry/modes.ts";
import { Assembly } from "./assembly.ts";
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
  /** Its free modes that hinges tie to other modes. Those others have the roots. */
  hinged?: Mode[];
  /** Of each mode's strongest root, s; null for one that is not free, or that does not swing. */
  naturalPeriods: ByMode<number | null>;
  /** Every root that shows in each mode's free decay, the strongest first. Not in 0.2.0's files. */
  roots?: ByMode<NaturalMode[]>;
}

/** What is known of a body in open water. */
export interface Lone {
  floating: Omit<Floating, "naturalPeriods" | "roots">;
  /** Its undamped periods in open water, s, until the tank's are known; null if not restored. */
  periods: ByMode<number | null>;
}

/** Of one body by itself, at a period, s. */
export type AddedMass = (body: number, period: number) => ModeMatrix;

/** ω² under this share of g over the body's size is round-off. */
const UNRESTORED: number = 1e-7;
/** The added mass is found again until the period moves by less than this share, and errs far less. */
const SETTLED: number = 0.02;
/** A shift under this share of the body's size is only the rounding of its mass. */
const AS_DRAWN: number = 1e-5;
const MOST_PASSES: number = 8;

/** By free mode: ω² of the free oscillation that has most of its motion; negative if that grows. */
function squareFrequencies(
  { linkage: { free, inertias } }: Assembly,
  { basis, stiffness, added = [] }: {
    basis: number[][];
    stiffness: number[][];
    added?: (ModeMatrix | undefined)[];
  },
): number[] {
  if (basis.length === 0) return free.map(() => 0);
  const masses = free.map(({ body, mode }, i) =>
    free.map((other, j) =>
      (body === other.body && added[body]?.[mode][other.mode] || 0) + (i === j ? inertias[i] : 0)
    )
  );
  const across = new Matrix(basis),
    along = across.transpose(),
    momenta = across.mmul(new Matrix(masses));
  const mobility = inverse(momenta.mmul(along));
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(
    mobility.mmul(across.mmul(new Matrix(stiffness)).mmul(along)),
  );
  const right = along.mmul(eigenvectorMatrix),
    left = inverse(eigenvectorMatrix, true).mmul(mobility.mmul(momenta));
  return free.map((_, i) => {
    const shares = basis.map((_, k) => right.get(i, k) * left.get(k, i)),
      most = Math.max(...shares);
    return most > UNRESTORED ? realEigenvalues[shares.indexOf(most)] : 0;
  });
}

/**
 * By body that has a free mode. The added mass depends on the period, so each period is found by
 * passes from the dry one. The other bodies keep the added mass of short waves.
 */
export function floatingOf(
  assembly: Assembly,
  { gravity, addedMass }: { gravity: number; addedMass: AddedMass },
): (Lone | undefined)[] {
  const { members, rest, linkage: { free }, size } = assembly, least = UNRESTORED * gravity / size;
  const each = (of: (statics: Statics, body: number) => Lone): (Lone | undefined)[] =>
    members.map((statics, body) => statics?.free.length ? of(statics, body) : undefined);
  if (!rest) {
    return each((_, body) => ({
      floating: { body, position: null, metacentricHeight: null, isStable: false },
      periods: byMode(() => null),
    }));
  }
  const linear = assembly.linearised(rest), dry = squareFrequencies(assembly, linear);
  const others = members.map((statics, body) =>
    statics && free.some((one) => one.body !== body) ? addedMass(body, 0) : undefined
  );
  return each((statics, body) => {
    const position = rest[body];
    const periods = byMode((mode) => {
      const k = assembly.indexOf(body, mode);
      if (!(dry[k] > least)) return null;
      let period = 2 * Math.PI / Math.sqrt(dry[k]);
      for (let pass = 0; pass < MOST_PASSES; pass++) {
        const added = others.with(body, addedMass(body, period));
        const square = squareFrequencies(assembly, { ...linear, added })[k], before = period;
        if (square > least) period = 2 * Math.PI / Math.sqrt(square);
        if (Math.abs(period / before - 1) < SETTLED) break;
      }
      return Number(period.toPrecision(3));
    });
    const hinged = statics.free.filter((mode) =>
      !linear.independent.includes(assembly.indexOf(body, mode))
    );
    const floating = {
      body,
      position: byMode((mode) =>
        Math.abs(position[mode]) * statics.reach(mode) < AS_DRAWN * statics.size
          ? 0
          : position[mode]
      ),
      metacentricHeight: statics.metacentricHeight(position),
      isStable: statics.free.every((mode) => dry[assembly.indexOf(body, mode)] > -least),
      ...hinged.length > 0 && { hinged },
    };
    return { floating, periods };
  });
}
