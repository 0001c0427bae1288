/** The stress of the bed under the water on a beach, as in a steady open channel. */

/** Darcy's factor of a smooth bed by Blasius, times the fourth root of the Reynolds number 4 u d / ν. */
const BLASIUS: number = 0.316;
/** τ / (ρ u²) under broken waves. docs/beaches.md says what it was fitted to. */
const BROKEN_DRAG: number = 0.004;

/**
 * τ / (ρ q) in 1/s: the greatest of a laminar film's, a smooth bed's and that under broken waves.
 * `broken` runs from 0, for waves that only surge, to 1. Undefined if there is no stress.
 */
export function bedDrag(
  { viscosity, broken }: Record<"viscosity" | "broken", number>,
): ((depth: number, speed: number) => number) | undefined {
  const least = broken * BROKEN_DRAG;
  if (viscosity === 0) return least > 0 ? (depth, speed) => least * speed / depth : undefined;
  return (depth, speed) => {
    const smooth = BLASIUS / 8 / Math.sqrt(Math.sqrt(4 * speed * depth / viscosity));
    return Math.max(3 * viscosity / depth, Math.max(least, smooth) * speed) / depth;
  };
}
