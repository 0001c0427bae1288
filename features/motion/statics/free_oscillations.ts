/** The natural periods of a case's bodies, in its tank as it is. */
import type { Shaped } from "../../../cases/planning/design.ts";
import { memoize } from "../../../numerics/memoize.ts";
import {
  type NaturalMode,
  naturalModes,
  type Tank,
} from "../../../references/natural_modes/natural_modes.ts";
import { atRest } from "../../../solver/geometry/rigid_motion.ts";
import { byMode, MODES } from "../../../solver/geometry/modes.ts";
import type { Point } from "../../../solver/geometry/polyline.ts";
import { hasZones } from "../../zones/design_zones.ts";
import type { Afloat } from "./afloat.ts";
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
    const { statics, floating, periods } = afloat[body] ?? {};
    const position = floating?.position ?? statics?.start ?? atRest();
    const outline = statics?.outline(position) ?? shape.contour.points;
    const [pivot] = statics?.outline(position, [statics.mechanics.centreOfGravity]) ??
      [shape.centre];
    // One that is out of the water will be refused.
    if (!isWet(outline)) return [];
    const stiffness = floating?.position && statics!.stiffness(position);
    return [{ body, outline, pivot, statics: statics!, stiffness, periods: periods! }];
  });
  const free = placed.flatMap((one) =>
    one.stiffness ? one.statics.free.map((mode) => ({ one, mode })) : []
  );
  type Coordinate = typeof free[number];
  const diagonal = (of: (own: Coordinate) => number): number[][] =>
    free.map((own) => free.map((other) => own === other ? of(own) : 0));
  const tank: Tank = {
    bed: bed.between(),
    isOpen: hasZones(design),
    outlines: placed.map(({ outline }) => outline),
    pivots: placed.map(({ pivot }) => pivot),
    gravity: settings.physics.gravity,
    density: settings.physics.density,
    structure: {
      motions: free.map((own) =>
        placed.map((one) => MODES.map((mode) => Number(one === own.one && mode === own.mode)))
      ),
      mass: diagonal(({ one: { statics: { mechanics } }, mode }) =>
        mode === "roll" ? mechanics.inertia : mechanics.mass
      ),
      damping: diagonal(({ one, mode }) => one.statics.mechanics.dampers[mode]),
      stiffness: free.map(({ one, mode }) =>
        free.map((other) => one === other.one ? one.stiffness![mode][other.mode] : 0)
      ),
    },
    // A mode that only round-off restores has no period to look for.
    wanted: free.map(({ one, mode }) => one.periods[mode] !== null),
  };
  const found = free.length > 0 ? remembered(JSON.stringify(tank)) : [];
  return afloat.flatMap((one, body) => {
    if (!one?.floating) return [];
    const roots = byMode((mode) =>
      found[free.findIndex((own) => own.one.body === body && own.mode === mode)] ?? []
    );
    const naturalPeriods = byMode((mode) =>
      roots[mode][0] ? Number(roots[mode][0].period.toPrecision(4)) : null
    );
    return [{ ...one.floating, naturalPeriods, roots }];
  });
}
