/** The part that screens and stems are: see turned_flow.ts. */

import { intervalOf } from "../../numerics/polynomials/piecewise_linear.ts";
import { polynomialThrough } from "../../numerics/polynomials/polynomial_through.ts";
import { total } from "../../numerics/sums.ts";
import type { Point } from "../geometry/polyline.ts";
import type { Interior } from "../loads/pressure_samples.ts";
import { powerOfHead } from "../loads/solid_integrals.ts";
import { openStretches } from "../stepping/open_stretches.ts";
import type { Part, PartSite, Stage, SurfaceFlow } from "../stepping/part.ts";
import { layDragLines } from "./drag_lines.ts";
import type { DragSetting, Resistance } from "./resistance.ts";
import { TurnedFlow } from "./turned_flow.ts";

/** The most that 2 C |u| δt may be. */
const STABLE_REACH: number = 2.5;

/** The cubic through the four of `values` nearest to a place. Past the ends it stays level. */
function cubicAt(x: ArrayLike<number>, values: ArrayLike<number>, place: number): number {
  const count = Math.min(4, x.length), at = Math.max(x[0], Math.min(x[x.length - 1], place));
  const first = Math.max(0, Math.min(x.length - count, intervalOf(x, at) - 1));
  return polynomialThrough({ x, y: values }, { at, first, count });
}

/** One stretch of open water, by rising x. */
type Stretch =
  & { markers: Int32Array }
  & Record<"x" | "eta" | "phi" | "speed" | "current", Float64Array>;

/** Resistances in the water. Its last unknown is the energy that they have taken. */
export class Drag implements Part, Interior {
  readonly name: string;
  readonly state: number[];
  readonly interior: Interior = this;

  readonly #site: PartSite;
  readonly #groups: { flow: TurnedFlow; indices: number[] }[];
  readonly #stretches: Stretch[];
  readonly #rise: Float64Array;
  #unknowns: Float64Array = new Float64Array(1);

  constructor(
    site: PartSite,
    { name, resistances, ...setting }: DragSetting & { name: string; resistances: Resistance[] },
  ) {
    const { meanFlow } = this.#site = site, current = meanFlow?.speeds[0] ?? 0;
    this.name = name;
    this.#groups = layDragLines(resistances, setting).map((lines) => ({
      flow: new TurnedFlow(lines, { ...setting, current }),
      indices: lines.resistances.map((one) => resistances.indexOf(one)),
    }));
    this.state = new Array(total(this.#groups.map(({ flow }) => flow.size)) + 1).fill(0);
    this.#rise = site.markers.x.map(() => 0);
    this.#stretches = openStretches(site).map((markers) => {
      const [x, eta, phi, speed] = [0, 1, 2, 3].map(() => new Float64Array(markers.length));
      return {
        markers,
        x,
        eta,
        phi,
        speed,
        current: Float64Array.from(markers, (m) => meanFlow?.speeds[m] ?? 0),
      };
    });
  }

  addRates(stage: Stage): void {
    const { state, stateRates, rates, flow: { w } } = stage, last = state.length - 1;
    const { markers: { x }, laplace } = this.#site,
      read = (key: keyof Stretch) => (at: number): number => {
        const own = this.#stretches.find(({ x }, k, all) =>
          at < (x.at(-1)! + (all[k + 1]?.x[0] ?? Infinity)) / 2
        )!;
        return cubicAt(own.x, own[key], at);
      };
    const surface = { eta: read("eta"), phi: read("phi"), speed: read("speed") };
    const around = {
      surface,
      current: read("current"),
      motions: laplace.layout.bodies.map(({ shape }) => shape.motion),
    };
    this.#readSurface(stage.flow);
    this.#unknowns = state;
    stateRates[last] = 0;
    let start = 0, stiffness = 0;
    for (const { flow } of this.#groups) {
      flow.evaluate({ state: state.subarray(start), rates: stateRates.subarray(start) }, around);
      start += flow.size;
      stateRates[last] += flow.power;
      stiffness = Math.max(stiffness, flow.stiffness);
      const rise = this.#riseOf(flow);
      for (let m = 0; m < x.length; m++) {
        rates.eta[m] += rise[m];
        rates.phi[m] += w[m] * rise[m] + cubicAt(flow.cells.x, flow.head, x[m]);
      }
    }
    stage.longestStep = STABLE_REACH / stiffness;
  }

  accelerate(stage: Stage): void {
    stage.power = powerOfHead(this.#site.laplace, (x, z) => this.head(x, z));
  }

  /** χ_t − F */
  head(x: number, z: number): number {
    return total(
      this.#groups.map(({ flow }) => flow.rateAt([x, z]) - cubicAt(flow.cells.x, flow.head, x)),
    );
  }

  /** The velocity at the surface is all in φ̃, as is the acceleration that F gives. */
  flowAt(point: Point): Record<"u" | "w" | "ut" | "wt", number> {
    const { flow } = this.#groups.find(({ flow }) => point[0] <= flow.cells.faces.x.at(-1)!) ??
      this.#groups[0];
    return flow.flowAt(point);
  }

  /** By resistance: the force along x on it, N/m. */
  forces(): number[] {
    const forces: number[] = [];
    for (const { flow, indices } of this.#groups) {
      indices.forEach((index, k) => forces[index] = this.#site.density * flow.forces[k]);
    }
    return forces;
  }

  /** J/m */
  energyLost(): number {
    return this.#site.density * this.#unknowns.at(-1)!;
  }

  #readSurface({ eta, phi, u, w, slope }: SurfaceFlow): void {
    const { markers: { x }, meanFlow } = this.#site;
    for (const own of this.#stretches) {
      own.markers.forEach((m, k) => {
        own.x[k] = x[m];
        own.eta[k] = eta[m];
        own.phi[k] = phi[m] + (meanFlow?.potential.values[m] ?? 0);
        own.speed[k] = u[m] + w[m] * slope[m];
      });
    }
  }

  /** The flux of χ at the markers, less the little water that reading it there would make. */
  #riseOf({ cells, rise: byColumn }: TurnedFlow): Float64Array {
    const { markers: { x }, composite: { widths } } = this.#site, rise = this.#rise;
    const [left, right] = [cells.faces.x[0], cells.faces.x.at(-1)!], slack = 1e-9 * (right - left);
    let net = 0, gross = 0;
    for (let m = 0; m < x.length; m++) {
      rise[m] = x[m] < left - slack || x[m] > right + slack ? 0 : cubicAt(cells.x, byColumn, x[m]);
      net += widths[m] * rise[m];
      gross += widths[m] * Math.abs(rise[m]);
    }
    for (let m = 0; gross > 0 && m < x.length; m++) rise[m] -= Math.abs(rise[m]) * net / gross;
    return rise;
  }
}
