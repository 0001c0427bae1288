/** How far a value lies from its target. */
import type { Target } from "./check.ts";

/** Half the width of a target, or the size of its limit. */
export function toleranceOf(target: Target): number {
  if ("limit" in target) return Math.abs(target.limit);
  if ("low" in target) return (target.high - target.low) / 2;
  return target.tolerance * (target.type === "relative" ? Math.abs(target.expected) : 1);
}

/** The limit, or the middle of the target. */
export function centreOf(target: Target): number {
  if ("limit" in target) return target.limit;
  return "low" in target ? (target.low + target.high) / 2 : target.expected;
}

/** How far outside its target a value lies; zero or less if it meets it. */
export function shortfall(value: number, target: Target): number {
  if (target.type === "at-most") return value - target.limit;
  if (target.type === "at-least") return target.limit - value;
  if (target.type === "range") return Math.max(target.low - value, value - target.high);
  return Math.abs(value - target.expected) - toleranceOf(target);
}

/** The distance from the middle of the target. Under a limit, the value is itself an error. */
export function errorOf(value: number, target: Target): number {
  return shortfall(value, target) + (target.type === "at-least" ? 0 : toleranceOf(target));
}
