/** The natural periods of a case's bodies, in its tank as it is. */
import type { Shaped } from "../../../cases/planning/design.ts";
import { memoize } from "../../../numerics/memoize.ts";
import { dot } from "../../../numerics/sums.ts";
import {
  type NaturalMode,
  naturalModes,
  type Tank,
} from "../../../references/natural_modes/natural_modes.ts";
import { byMode, MODES } from "../../../solver/geometry/modes.ts";
import type { Point } from "../../../solver/geometry/polyline.ts";
import { atRest } from "../../../solver/geometry/rigid_motion.ts";
import { hasZones } from "../../zones/design_zones.ts";
import { type Afloat, assembliesOf } from "./afloat.ts";
import type { Floating } from "./floating.ts";

/** A sweep plans the same tank many times. */
const remembered: (tank: string) => NaturalMode[][] = memoize((tank: string) =>
  naturalModes(JSON.parse(tank))
);

/** A period within this factor of the root sizes a grid as well, and keeps that of older checkpoints. */
const NEAR_ENOUGH: number = 1.15;

/** A body whose periods are those of its strongest roots without damping, where they were far off. */
export function withTankPeriods(one: Afloat, { roots }: Floating): Afloat {
  const periods = byMode((mode) => {
    const [root] = roots![mode], lone = one.periods![mode];
    if (!root || !lone) return lone;
    const undamped = root.period * Math.sqrt(1 - root.damping ** 2);
    const isNear = Math.max(undamped / lone, lone / undamped) < NEAR_ENOUGH;
    return isNear ? lone : Number(undamped.toPrecision(3));
  });
  return { ...one, periods };
}

/** Of each body that is free in some mode. Driven modes are held where they start. */
export function withOscillations(design: Shaped): Floating[] {
  const { afloat = [], shaped, bed, settings } = design;
  const isWet = (outline: Point[]): boolean =>
    outline.some(([x, z]) => x > 0 && x < bed.length && z < 0 && bed.level(x) < 0);
  const placed = shaped.flatMap(({ shape }, body) => {
    if (!shape) return [];
    const { statics, floating } = afloat[body] ?? {};
    const position = floating?.position ?? statics?.start ?? atRest();
    const outline = statics?.outline(position) ?? shape.contour.points;
    const [pivot] = statics?.outline(position, [statics.mechanics.centreOfGravity]) ??
      [shape.centre];
    // One that is out of the water will be refused.
    if (!isWet(outline)) return [];
    return [{ body, outline, pivot }];
  });
  const free = assembliesOf(afloat).flatMap((assembly) => {
    const { rest, linkage } = assembly;
    if (!rest || linkage.free.some(({ body }) => !placed.some((one) => one.body === body))) {
      return [];
    }
    const { independent, basis, ...matrices } = assembly.linearised(rest);
    return basis.map((motion, k) => ({
      ...linkage.free[independent[k]],
      motion,
      assembly,
      matrices,
    }));
  });
  const matrixOf = (key: "mass" | "damping" | "stiffness"): number[][] =>
    free.map(({ motion, assembly, matrices }) =>
      free.map((other) =>
        other.assembly === assembly
          ? dot(motion, matrices[key].map((row) => dot(row, other.motion)))
          : 0
      )
    );
  const tank: Tank = {
    bed: bed.between(),
    isOpen: hasZones(design),
    outlines: placed.map(({ outline }) => outline),
    pivots: placed.map(({ pivot }) => pivot),
    gravity: settings.physics.gravity,
    density: settings.physics.density,
    structure: {
      motions: free.map(({ motion, assembly }) =>
        placed.map(({ body }) => MODES.map((mode) => motion[assembly.indexOf(body, mode)] ?? 0))
      ),
      mass: matrixOf("mass"),
      damping: matrixOf("damping"),
      stiffness: matrixOf("stiffness"),
    },
    // A mode that only round-off restores has no period to look for.
    wanted: free.map(({ body, mode }) => afloat[body]!.periods![mode] !== null),
  };
  const found = free.length > 0 ? remembered(JSON.stringify(tank)) : [];
  return afloat.flatMap((one, body) => {
    if (!one?.floating) return [];
    const roots = byMode((mode) =>
      found[free.findIndex((own) => own.body === body && own.mode === mode)] ?? []
    );
    const naturalPeriods = byMode((mode) =>
      roots[mode][0] ? Number(roots[mode][0].period.toPrecision(4)) : null
    );
    return [{ ...one.floating, naturalPeriods, roots }];
  });
}
