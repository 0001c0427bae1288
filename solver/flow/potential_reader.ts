import { over, scaled, times } from "../../numerics/complex.ts";
import type { Bed } from "../geometry/bed.ts";
import type { Point } from "../geometry/polyline.ts";
import type { Donor } from "../grids/cartesian_grid.ts";
import type { LaplaceProblem } from "../laplace/laplace_problem.ts";
import { finestAt } from "../laplace/point_stencils.ts";
import type { FlowField } from "../loads/pressure_samples.ts";
import type { BedMap } from "../mapping/bed_map.ts";
import { findInStrip } from "../mapping/marker_path.ts";
import { NearField } from "../near_fields/near_field.ts";
import { GridFlow } from "./grid_flow.ts";
import { type Charted, unchart } from "./harmonic_series.ts";
import { NearFlow } from "./near_flow.ts";
import type { Kinematics } from "./point_flow.ts";

/** Of the difference that gives the map's second derivative, in heights over the strip's bed. */
const MAP_STEP: number = 1e-3;
/** In depths. */
const CORNER_REACH: number = 0.002;

/** The flow is singular at each corner of the bed, so a point on one is read just off it. */
function offCorners(bed: Bed, point: Point): Point {
  const [x, z] = point,
    reach = -CORNER_REACH * bed.level(x),
    line = bed.between(x - reach, x + reach);
  const k = line.findIndex(([atX, atZ], k) =>
    k > 0 && k < line.length - 1 && Math.hypot(atX - x, atZ - z) < reach
  );
  if (k < 0) return point;
  const [before, after] = [k - 1, k].map((n) =>
    Math.atan2(line[n + 1][1] - line[n][1], line[n + 1][0] - line[n][0])
  );
  const angle = (before + after) / 2;
  return [line[k][0] - reach * Math.sin(angle), line[k][1] + reach * Math.cos(angle)];
}

/** A point's place ζ in the strip, with ζ′ = 1 / Z′ and ζ″ = −Z″ / Z′³. */
function inStrip(map: BedMap, point: Point): Charted {
  const { place, derivative } = findInStrip(map, offCorners(map.bed, point)),
    [xi, sigma] = place,
    line = map.line(xi);
  const step = MAP_STEP * (sigma - map.lid + map.height);
  const [above, below] = [step, -step].map((up) => line.derivative(sigma + up));
  const bend = over([above[0] - below[0], above[1] - below[1]], [0, 2 * step]);
  const first = over([1, 0], derivative);
  return { place, first, second: scaled(times(bend, times(first, times(first, first))), -1) };
}

/** The derivatives of the potential that the grids and the near fields hold, in the tank's axes. */
export class PotentialReader {
  readonly #laplace: LaplaceProblem;
  readonly #map?: BedMap;
  readonly #flow: () => FlowField;
  readonly #readers: Map<Donor, GridFlow | NearFlow> = new Map();

  constructor(laplace: LaplaceProblem, { map, flow }: { map?: BedMap; flow: () => FlowField }) {
    this.#laplace = laplace;
    this.#map = map;
    this.#flow = flow;
  }

  /** Prepares a fixed point, to be read whenever it is in the water. */
  at(point: Point): () => Kinematics {
    const onMap = this.#map && inStrip(this.#map, point);
    const finest = finestAt(this.#laplace.layout, onMap ? [...onMap.place] : point);
    const chart = finest instanceof NearField ? undefined : onMap;
    const read = this.#readerOf(finest).at(chart ? [...chart.place] : point);
    return () => {
      const onGrids = read(this.#flow());
      const { velocity, gradient, acceleration, rate } = chart ? unchart(onGrids, chart) : onGrids;
      const u = velocity[0], w = -velocity[1], ux = gradient[0], uz = -gradient[1];
      return { u, w, ux, uz, ut: acceleration[0], wt: -acceleration[1], rate };
    };
  }

  #readerOf(finest: Donor): GridFlow | NearFlow {
    const reader = this.#readers.get(finest) ??
      (finest instanceof NearField ? new NearFlow(finest, this.#laplace) : new GridFlow(finest));
    this.#readers.set(finest, reader);
    return reader;
  }
}
