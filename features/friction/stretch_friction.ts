import { piecewiseLinear } from "../../numerics/polynomials/piecewise_linear.ts";
import type { MeanFlow, Stage } from "../../solver/stepping/part.ts";
import type { Strip } from "../../solver/surface/depth_filter.ts";
import { BedFlow } from "./bed_flow.ts";
import { HalfIntegral, type LayerScales } from "./half_integral.ts";
import { WallFlow } from "./wall_flow.ts";

/** One stretch of open water, and what bounds it. */
export interface StretchRequest extends Strip {
  markers: Int32Array;
  /** The x of all the tank's markers, as they move. */
  places: Float64Array;
  /** Between the side walls, m; Infinity without them. */
  width: number;
  /** Its ends that are bare walls of the tank. */
  walls: ("left" | "right")[];
  /** To which finer markers are smoothed, m. */
  resolution: number;
  /** Where its unknowns start among the part's. */
  start: number;
  /** Its own layers are left out: only the waves on it are damped. */
  meanFlow?: MeanFlow;
}

interface Wall {
  flow: WallFlow;
  layer: HalfIntegral;
  velocities: Float64Array;
  fluxes: Float64Array;
}

/** The volume that viscosity moves along one stretch of open water. It adds up to zero. */
export class StretchFriction {
  readonly markers: Int32Array;
  /** Each marker's share of the stretch in still water, m. */
  readonly widths: Float64Array;
  /** By marker, for the last stage, m²/s. */
  readonly volumeRates: Float64Array;
  /** Where its unknowns end among the part's. */
  readonly end: number;
  readonly #request: StretchRequest;
  readonly #bed: BedFlow;
  readonly #sides: number;
  /** Of the bed and the side walls together. */
  readonly #layer: HalfIntegral;
  readonly #walls: Wall[] = [];
  /** 4ν / δx to the next marker, or as much of it as the step can follow. */
  readonly #diffusion: Float64Array;
  readonly #phi: Float64Array;
  readonly #driving: Float64Array;

  constructor(request: StretchRequest, scales: LayerScales) {
    const { markers, x, depths, width, resolution, start } = request;
    this.#request = request;
    this.markers = markers;
    this.widths = x.map((own, k) => ((x[k + 1] ?? own) - (x[k - 1] ?? own)) / 2);
    [this.volumeRates, this.#phi, this.#driving] = [0, 1, 2].map(() => x.map(() => 0));
    this.#bed = new BedFlow(request);
    this.#sides = 2 / width;
    const room = 1 / (this.#sides + 1 / depths.reduce((least, depth) => Math.min(least, depth)));
    this.#layer = new HalfIntegral(scales, { start, count: x.length, room });
    this.end = this.#layer.end;
    for (const side of request.walls) {
      const flow = new WallFlow(request, { side, resolution }), count = flow.levels;
      const layer = new HalfIntegral(scales, { start: this.end, count, room: flow.spacing });
      const velocities = new Float64Array(count);
      this.#walls.push({ flow, layer, velocities, fluxes: velocities.slice() });
      this.end = layer.end;
    }
    this.#diffusion = depths.map((_, k) => {
      const step = x[k + 1] - x[k];
      return Math.min(4 * scales.viscosity / step, step / (4 * scales.timeStep));
    });
  }

  /** Its unknowns, from those of the same stretch on other markers. Each is a share of a volume. */
  takeOver(previous: StretchFriction, state: number[]): number[] {
    const [before, edges] = [previous.#edges(), this.#edges()], values: number[] = [];
    for (let at = previous.#request.start; at < previous.#layer.end;) {
      let sum = 0;
      const upTo = piecewiseLinear(before.map((x, k) => [x, k > 0 ? sum += state[at++] : 0]));
      values.push(...edges.slice(1).map((x, k) => upTo(x) - upTo(edges[k])));
    }
    // A wall whose levels change with the markers starts its layer afresh.
    const walls = state.slice(previous.#layer.end, previous.end),
      count = this.end - this.#layer.end;
    return values.concat(walls.length === count ? walls : new Array(count).fill(0));
  }

  /** Of the markers' shares of the stretch, now. */
  #edges(): number[] {
    const x = Array.from(this.markers, (m) => this.#request.places[m]);
    return [x[0], ...x.map((own, k) => (own + (x[k + 1] ?? own)) / 2)];
  }

  /** Fills `volumeRates`. `stretching` is each marker's width over its width in still water. */
  evaluate(stage: Stage, stretching: Float64Array): void {
    const { markers, widths, volumeRates } = this,
      { eta, rise, slope } = stage.flow,
      { meanFlow } = this.#request;
    const phi = this.#phi, driving = this.#driving;
    for (let k = 0; k < markers.length; k++) {
      phi[k] = stage.flow.phi[markers[k]] - (meanFlow?.rest.phi[markers[k]] ?? 0);
    }
    driving.set(phi);
    this.#bed.apply(driving);
    for (let k = 0; k < markers.length; k++) {
      const m = markers[k];
      const own = rise[m] + (meanFlow ? meanFlow.speeds[m] * slope[m] : 0);
      driving[k] = -driving[k] - this.#sides * own * stretching[m] * widths[k];
    }
    this.#layer.apply(driving, { stage, result: volumeRates });
    for (const { flow, layer, velocities, fluxes } of this.#walls) {
      flow.read(phi, velocities);
      layer.apply(velocities, { stage, result: fluxes });
      flow.withhold(fluxes, volumeRates);
    }
    for (let k = 0; k + 1 < markers.length; k++) {
      const flux = this.#diffusion[k] * (eta[markers[k + 1]] - eta[markers[k]]);
      volumeRates[k] += flux;
      volumeRates[k + 1] -= flux;
    }
  }
}
