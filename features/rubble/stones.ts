/** Polygons of rubble, as the column of stones that stands on the bed at each place. */
import type { Case } from "../../cases/case.ts";
import type { Bed } from "../../solver/geometry/bed.ts";
import type { Point } from "../../solver/geometry/polyline.ts";
import type { Stones } from "../beach/layers/layer_grid.ts";

export type Rubble = NonNullable<Case["rubble"]>[number];

/** Van Gent's coefficients of the linear and the quadratic drag, and of the added mass. */
const ALPHA: number = 500;
const BETA: number = 2;
const ADDED_MASS: number = 0.34;
/** Of water, for a case that gives none, m²/s. */
const VISCOSITY: number = 1e-6;
/** A cell is sampled at these shares of its width. */
const SAMPLES: number[] = [0.1, 0.3, 0.5, 0.7, 0.9];

/** The stretches of a vertical line that lie in a polygon and above the bed, from the lowest. */
export function cutsOf(points: Point[], x: number, bed: Bed): [bottom: number, top: number][] {
  const crossings = points.flatMap(([x0, z0], k) => {
    const [x1, z1] = points[(k + 1) % points.length];
    return x0 <= x === x1 <= x
      ? []
      : [Math.max(bed.level(x), z0 + (z1 - z0) * (x - x0) / (x1 - x0))];
  }).sort((a, b) => a - b);
  return crossings.flatMap((z, k) => k % 2 && z > crossings[k - 1] ? [[crossings[k - 1], z]] : []);
}

function propertiesOf(
  { porosity: n, diameter, alpha = ALPHA, beta = BETA }: Rubble,
  viscosity: number,
): Omit<Stones, "thickness"> {
  return {
    diameter,
    porosity: n,
    inertia: (1 + ADDED_MASS * (1 - n) / n) / n,
    linear: alpha * (1 - n) ** 2 * (viscosity || VISCOSITY) / (n ** 3 * diameter ** 2),
    quadratic: beta * (1 - n) / (n ** 3 * diameter),
  };
}

/**
 * The mean over a stretch. Where polygons lie on one another they carry the flow side by side, so
 * their conductances add. Where they overlap, the later one holds.
 */
export function stonesOf(
  rubble: Rubble[],
  { bed, viscosity }: { bed: Bed; viscosity: number },
): (from: number, to: number) => Stones | undefined {
  const kinds = rubble.map((one) => propertiesOf(one, viscosity));
  return (from, to) => {
    const heights = rubble.map(() => 0), places = from === to ? [0] : SAMPLES;
    let top = { z: -Infinity, k: 0 };
    for (const share of places) {
      const cuts = rubble.map(({ points }) => cutsOf(points, from + share * (to - from), bed));
      const levels = cuts.flat(2).sort((a, b) => a - b);
      for (let n = 1; n < levels.length; n++) {
        const z = (levels[n - 1] + levels[n]) / 2;
        const k = cuts.findLastIndex((own) => own.some(([low, high]) => low < z && z < high));
        if (k < 0) continue;
        heights[k] += (levels[n] - levels[n - 1]) / places.length;
        if (z > top.z) top = { z, k };
      }
    }
    const thickness = heights.reduce((sum, height) => sum + height);
    if (thickness === 0) return undefined;
    const mean = (key: keyof typeof kinds[0], power: number): number =>
      heights.reduce((sum, h, k) => h ? sum + h / thickness * kinds[k][key] ** power : sum, 0) **
        (1 / power);
    return {
      thickness,
      diameter: kinds[top.k].diameter,
      porosity: mean("porosity", 1),
      inertia: mean("inertia", -1),
      linear: mean("linear", -1),
      quadratic: mean("quadratic", -0.5),
    };
  };
}
