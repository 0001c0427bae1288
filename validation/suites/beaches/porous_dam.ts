/** A dam breaks through a block of rock, in the layers alone: no case starts from such a surface. */
import { LayeredWater } from "../../../features/beach/layers/layered_water.ts";
import { stonesOf } from "../../../features/rubble/stones.ts";
import { piecewiseLinear } from "../../../numerics/polynomials/piecewise_linear.ts";
import { GRAVITY } from "../../../references/waves/linear_wave.ts";
import { Bed } from "../../../solver/geometry/bed.ts";

/** The reservoir's depth, its gate's x and the thin layer's depth, m; and where and when to read. */
export type PorousDam =
  & Record<"depth" | "gate" | "thin", number>
  & Record<"times" | "places", number[]>;

const LENGTH: number = 0.892;
const CELLS: number = 178;

/** The surface above the floor at each time and place, m. */
export function breakPorousDam({ depth, gate, thin, times, places }: PorousDam): number[] {
  const bed = new Bed(LENGTH, [[0, 0]]);
  const water = new LayeredWater({
    bed,
    faces: Array.from({ length: CELLS + 1 }, (_, f) => LENGTH * f / CELLS),
    gravity: GRAVITY,
    film: 1e-4 * depth,
    stonesIn: stonesOf(
      [{
        points: [[0.3, 0], [0.59, 0], [0.59, 0.37], [0.3, 0.37]],
        porosity: 0.49,
        diameter: 0.0159,
      }],
      { bed, viscosity: 1e-6 },
    ),
  });
  const { x } = water.grid;
  water.fill((i) => x[i] < gate ? depth : thin, () => 0);
  let now = 0;
  return times.map((time, k) => {
    while (now < time - 1e-12) {
      const step = (time - now) / Math.ceil((time - now) / water.longestStep());
      water.step(step, 0);
      now += step;
    }
    return piecewiseLinear(Array.from(x, (at, i) => [at, water.state.depth[i]]))(places[k]);
  });
}
