/** From the keys of a body that moves to the solver's mechanics. */
import type { Body } from "../../../cases/case.ts";
import { motionOf } from "../../../cases/signals/signal_motion.ts";
import type { Body as Shape } from "../../../solver/geometry/body.ts";
import { type ByMode, byMode } from "../../../solver/geometry/modes.ts";
import type { Point } from "../../../solver/geometry/polyline.ts";
import type { Mechanics } from "../dynamics/mechanics.ts";
import { ruleOf } from "./body_motion.ts";
import { meanSquareRadius, wetSection } from "./wet_section.ts";

/** Sums over an outline leave round-off in the last of their figures. */
function tidy(value: number): number {
  return Number(value.toPrecision(12));
}

/**
 * By default it weighs what it displaces, and its mass is spread as that water's is. So it floats
 * upright. A circle, and a body that is not free to roll, keep the centre of a fixed body's moments.
 */
export function withMassDefaults(
  body: Body,
  { shape, density }: { shape: Shape; density: number },
): Body {
  const wet = wetSection(shape.contour.points);
  const floatsUpright = ruleOf(body, "roll") === "free" && body.type !== "circle";
  const {
    mass = tidy(density * shape.area),
    centreOfGravity = (floatsUpright ? wet.centre : shape.centre).map(tidy) as Point,
    inertia = tidy(mass * meanSquareRadius(wet, centreOfGravity)),
  } = body;
  return { ...body, mass, inertia, centreOfGravity };
}

/** Of a body whose defaults are filled in. */
export function mechanicsOf(body: Body): Mechanics {
  const filled = (given: Partial<ByMode> = {}): ByMode => byMode((mode) => given[mode] ?? 0);
  return {
    modes: byMode((mode) => {
      const rule = ruleOf(body, mode);
      return typeof rule === "string" ? rule : motionOf(rule).drive;
    }),
    mass: body.mass!,
    inertia: body.inertia!,
    centreOfGravity: body.centreOfGravity!,
    springs: filled(body.springs),
    dampers: filled(body.dampers),
    quadraticDampers: filled(body.quadraticDampers),
    offset: filled(body.offset),
  };
}
