/**
 * The steady flow of a current under bodies that go through the surface. The water stands still at
 * their sides, which hydraulics cannot say, so φ̃ is found that makes η_t vanish: by conjugate residuals.
 */

import { dot, total } from "../../numerics/sums.ts";
import type { PartSite, SurfaceFlow, SurfaceValues } from "../../solver/stepping/part.ts";

/** The most corrections of φ̃ for one η, and the share of the first η_t at which they end. */
const [MOST_STEPS, SMALL]: number[] = [60, 1e-5];
/** η follows from Bernoulli's law, and then φ̃ is found again. */
const PASSES: number = 3;

/** What the search needs of a tank. `head` is ½ U² where the level is zero. */
export interface SteadySearch extends Record<"depth" | "head", number> {
  site: Pick<PartSite, "markers" | "composite" | "gravity">;
  surface: SurfaceValues;
  evaluate(): SurfaceFlow;
}

/** Roughly the φ̃ that gives a rise: as in long waves, and a share of the rise itself for short ones. */
function roughPotential(rise: Float64Array, { site, depth }: SteadySearch): Float64Array {
  const { markers: { x }, composite: { widths } } = site, mean = dot(widths, rise) / total(widths);
  let discharge = 0, sum = 0;
  return rise.map((own, m) => {
    sum -= discharge * (x[m] - (x[m - 1] ?? 0)) / depth;
    discharge += widths[m] * (own - mean);
    return sum + own * Math.sqrt(widths[m] * depth) / 2;
  });
}

/** Changes the surface until it is steady. */
export function findSteadySurface(search: SteadySearch): void {
  const { site: { gravity }, surface: { eta, phi }, evaluate, head } = search;
  let first: number | undefined;
  for (let pass = 1; pass <= PASSES; pass++) {
    const rise = evaluate().rise.slice(), taken: Record<"change" | "effect", Float64Array>[] = [];
    first ??= dot(rise, rise);
    while (taken.length < MOST_STEPS && dot(rise, rise) > SMALL ** 2 * first) {
      const change = roughPotential(rise, search), before = phi.slice();
      change.forEach((own, m) => phi[m] += own);
      const effect = evaluate().rise.map((own, m) => own - rise[m]);
      for (const earlier of taken) {
        const share = dot(effect, earlier.effect) / dot(earlier.effect, earlier.effect);
        effect.forEach((
          _,
          m,
        ) => (effect[m] -= share * earlier.effect[m], change[m] -= share * earlier.change[m]));
      }
      const step = -dot(rise, effect) / dot(effect, effect);
      rise.forEach((_, m) => (rise[m] += step * effect[m], phi[m] = before[m] + step * change[m]));
      taken.push({ change, effect });
    }
    if (pass === PASSES) return;
    const { u, w } = evaluate();
    eta.forEach((_, m) => eta[m] = (head - (u[m] ** 2 + w[m] ** 2) / 2) / gravity);
  }
}
