/**
 * Laminar friction. A boundary layer holds back the flux √ν ∂ₜ^(−½) u along its solid, and by Green's
 * theorem the surface feels that as
 *   η_t += −√ν ∂ₜ^(−½) B φ̃ + 4ν η_xx,   where ∫ φ̃ B φ̃ dx = ∫ |∇φ|² over the solids, per unit width.
 * Side walls a width b apart cover the whole flow, so their B φ̃ is 2 η_t / b. The last term is the
 * loss in the body of the water. φ̃ follows the surface, so the pressure on it stays zero.
 */
import { intervalOf } from "../../numerics/polynomials/piecewise_linear.ts";
import type { Bed } from "../../solver/geometry/bed.ts";
import { openStretches } from "../../solver/stepping/open_stretches.ts";
import type { Part, PartSite, Stage } from "../../solver/stepping/part.ts";
import type { LayerScales } from "./half_integral.ts";
import { StretchFriction } from "./stretch_friction.ts";

/** A tank's friction. */
export interface FrictionOptions extends LayerScales {
  bed: Bed;
  /** Between the side walls, m; without it they have no layers. */
  width?: number;
  /** The x of the end walls that zones cover, and the share of the friction that they leave at a place. */
  covered: number[];
  strengthAt(x: number): number;
  /** To which finer markers are smoothed, m. */
  resolution?: number;
}

/** A marker's rate is read between the `k`th of a stretch and the next, for overlaps hide some. */
interface Reading {
  stretch: StretchFriction;
  k: number;
  own: number;
  next: number;
}

/** A stretch that ends within this share of the tank's length from a wall ends on it. */
const ON_WALL: number = 1e-9;

/** The boundary layers of the bed, the side walls and the end walls that no zone covers. */
export class Friction implements Part {
  readonly name: string = "friction";
  /** The layers' unknowns. */
  readonly state: number[];
  readonly #widths: Float64Array;
  readonly #stillWidths: Float64Array;
  readonly #stretching: Float64Array;
  readonly #stretches: StretchFriction[] = [];
  readonly #readings: Reading[];

  constructor(site: PartSite, options: FrictionOptions) {
    const { bed, covered, width = Infinity, resolution = 0 } = options, places = site.markers.x;
    this.#widths = site.composite.widths;
    this.#stillWidths = this.#widths.slice();
    this.#stretching = places.map(() => 1);
    const isBare = (end: number, wall: number): boolean =>
      Math.abs(end - wall) < ON_WALL * bed.length && !covered.includes(wall);
    let start = 0;
    const spans = openStretches(site).map((markers) => {
      const x = Float64Array.from(markers, (m) => places[m]);
      const depths = x.slice(1).map((right, k) => -bed.level((x[k] + right) / 2));
      const walls = (["left", "right"] as const).filter((side) =>
        side === "left" ? isBare(x[0], 0) : isBare(x.at(-1)!, bed.length)
      );
      const request = {
        markers,
        places,
        x,
        depths,
        width,
        walls,
        resolution,
        start,
        meanFlow: site.meanFlow,
      };
      const stretch = new StretchFriction(request, options);
      this.#stretches.push(stretch);
      start = stretch.end;
      return { stretch, x: [...x] };
    });
    this.state = new Array(start).fill(0);
    this.#readings = Array.from(places, (place) => {
      const { stretch, x } = spans.findLast(({ x }) => x[0] <= place) ?? spans[0];
      const k = intervalOf(x, place), share = (place - x[k]) / (x[k + 1] - x[k]);
      const strength = options.strengthAt(place);
      const own = strength * (1 - share) / stretch.widths[k];
      return { stretch, k, own, next: strength * share / stretch.widths[k + 1] };
    });
  }

  addRates(stage: Stage): void {
    const { flow: { eta, w }, rates } = stage;
    const widths = this.#widths, still = this.#stillWidths, stretching = this.#stretching;
    for (let m = 0; m < eta.length; m++) if (still[m] > 0) stretching[m] = widths[m] / still[m];
    for (const stretch of this.#stretches) stretch.evaluate(stage, stretching);
    for (let m = 0; m < eta.length; m++) {
      const { stretch: { volumeRates }, k, own, next } = this.#readings[m];
      const rate = (own * volumeRates[k] + next * volumeRates[k + 1]) / stretching[m];
      rates.eta[m] += rate;
      rates.phi[m] += w[m] * rate;
    }
  }

  takeOver(previous: this, state: number[]): number[] {
    return this.#stretches.flatMap((stretch, k) => stretch.takeOver(previous.#stretches[k], state));
  }
}
