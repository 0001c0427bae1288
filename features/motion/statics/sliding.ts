/** A body that stands on the bed can move only by sliding along it. */
import type { Bed } from "../../../solver/geometry/bed.ts";
import type { Section } from "../../../solver/geometry/section.ts";
import type { Body } from "../../../cases/case.ts";
import { ruleOf } from "./body_motion.ts";

/** The bed must be level this share of the body's length beyond its feet. */
const BEYOND: number = 0.01;

/** Whether the bed is level from where it is drawn to where a `sway` takes it, clear of the walls. */
export function standsLevel(
  { contour }: Section,
  { bed, sway }: { bed: Bed; sway: number },
): boolean {
  const { left, right } = contour.box(), margin = BEYOND * (right - left);
  const from = left + Math.min(0, sway) - margin, to = right + Math.max(0, sway) + margin;
  if (from <= 0 || to >= bed.length) return false;
  const { bottom, top } = bed.range(from, to);
  return bottom === top;
}

/** Whether its modes and its place let it. */
export function canSlide(body: Body, { shape, bed }: { shape: Section; bed: Bed }): boolean {
  const isHeld = (["heave", "roll"] as const)
    .every((mode) => ruleOf(body, mode) === "fixed" && !body.offset?.[mode]);
  return isHeld && standsLevel(shape, { bed, sway: 0 });
}
