/**
 * The stress τ of a turbulent bed, as a force along the water over it. With u = sech κ φ̃_x at the bed,
 *   φ̃_t += F,   F = −(κ / sinh κ) ∫ τ / (ρ h) dx
 * takes just the power τ u from the waves. A current's own stress is left out: what drives it bears that.
 */

import { intervalOf } from "../../numerics/polynomials/piecewise_linear.ts";
import { currentDrag, waveFrictionFactor } from "../../references/waves/rough_bed.ts";
import { Bed } from "../../solver/geometry/bed.ts";
import type { Interior } from "../../solver/loads/pressure_samples.ts";
import { powerOfHead } from "../../solver/loads/solid_integrals.ts";
import { openStretches } from "../../solver/stepping/open_stretches.ts";
import type { Part, PartSite, Stage } from "../../solver/stepping/part.ts";
import { DepthFilter, type Strip } from "../../solver/surface/depth_filter.ts";

/** A tank's rough bed. */
export interface RoughBedOptions {
  bed: Bed;
  roughnessAt(x: number): number;
  /** Of the waves, s. */
  period: number;
  /** From 1 in open water to 0 in a zone, so that the waves leave it at the height asked for. */
  strengthAt(x: number): number;
}

/** One stretch of open water. Lists are by marker, or by the gap to the next. */
interface Stretch extends Strip {
  markers: Int32Array;
  toBed: DepthFilter;
  toSurface: DepthFilter;
  gaps: Record<"roughness" | "strength" | "drag", number>[];
  phi: Float64Array;
  eta: Float64Array;
  head: Float64Array;
}

/** Its one unknown is the energy that it has taken. */
export class RoughBed implements Part, Interior {
  readonly name: string = "roughness";
  readonly state: number[] = [0];
  readonly interior: Interior = this;

  readonly #site: PartSite;
  readonly #frequency: number;
  readonly #stretches: Stretch[];
  /** F along the whole tank, where the markers lie in still water; and each marker's own place. */
  readonly #x: number[];
  readonly #head: Float64Array;
  readonly #places: Float64Array;
  #unknowns: Float64Array = new Float64Array(1);

  constructor(site: PartSite, { bed, roughnessAt, strengthAt, period }: RoughBedOptions) {
    const places = this.#places = site.markers.x.slice();
    this.#site = site;
    this.#frequency = 2 * Math.PI / period;
    this.#stretches = openStretches(site).map((markers) => {
      const x = Float64Array.from(markers, (m) => places[m]);
      const middles = x.slice(1).map((right, k) => (x[k] + right) / 2),
        depths = middles.map((at) => -bed.level(at));
      const gaps = Array.from(middles, (at, k) => {
        const roughness = roughnessAt(at);
        return {
          roughness,
          strength: strengthAt(at),
          drag: currentDrag({ depth: depths[k], roughness }),
        };
      });
      const [toBed, toSurface] = (["sech", "overSinh"] as const).map((kind) =>
        new DepthFilter({ x, depths }, kind)
      );
      return {
        markers,
        x,
        depths,
        gaps,
        toBed,
        toSurface,
        phi: x.slice(),
        eta: x.slice(),
        head: x.slice(),
      };
    });
    this.#x = this.#stretches.flatMap(({ x }) => [...x]);
    this.#head = new Float64Array(this.#x.length);
  }

  addRates({ flow, rates, state, stateRates }: Stage): void {
    const { gravity, meanFlow } = this.#site, omega = this.#frequency;
    let power = 0, before = 0, start = 0;
    for (const { markers, x, depths, gaps, toBed, toSurface, phi, eta, head } of this.#stretches) {
      markers.forEach((m, k) => {
        phi[k] = flow.phi[m] - (meanFlow?.rest.phi[m] ?? 0);
        eta[k] = flow.eta[m] - (meanFlow?.rest.eta[m] ?? 0);
      });
      toBed.apply(phi);
      toBed.apply(eta);
      head[0] = before;
      gaps.forEach(({ roughness, strength, drag }, k) => {
        const current = meanFlow
          ? (meanFlow.speeds[markers[k]] + meanFlow.speeds[markers[k + 1]]) / 2
          : 0;
        const step = x[k + 1] - x[k], u = (phi[k + 1] - phi[k]) / step;
        // The velocity and the acceleration together give the amplitude of the water's travel.
        const travel = Math.hypot(u, gravity * (eta[k + 1] - eta[k]) / step / omega) / omega;
        const own = u * Math.abs(u),
          whole = (current + u) * Math.abs(current + u) - current * Math.abs(current);
        const stress = strength *
          (waveFrictionFactor({ travel, roughness }) / 2 * own + drag * (whole - own));
        power += stress * u * step;
        head[k + 1] = before -= stress * step / depths[k];
      });
      toSurface.apply(head);
      this.#head.set(head, start);
      start += head.length;
    }
    this.#places.forEach((x, m) => rates.phi[m] -= this.head(x));
    this.#unknowns = state;
    stateRates[0] = power;
  }

  accelerate(stage: Stage): void {
    stage.power = powerOfHead(this.#site.laplace, (x) => this.head(x));
  }

  /** −F */
  head(place: number): number {
    const x = this.#x, head = this.#head, k = intervalOf(x, place);
    return -head[k] - (head[k + 1] - head[k]) * (place - x[k]) / (x[k + 1] - x[k]);
  }

  /** J/m */
  energyLost(): number {
    return this.#site.density * this.#unknowns[0];
  }
}
