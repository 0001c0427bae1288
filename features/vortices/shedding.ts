/**
 * The vortices of all the corners, as the potential flow feels them. Q is a discharge m = π Q / span
 * between a corner's flanks, which moves the surface. Its rate joins φ_t, and so the pressure. The body
 * also takes the force ρ ṁ along the chord between the flanks, and the momentum that the waves lose.
 */

import { smoothStep } from "../../numerics/smooth_step.ts";
import { total } from "../../numerics/sums.ts";
import type { WallFlux } from "../../solver/laplace/near_rows.ts";
import type { Interior, PointLoad } from "../../solver/loads/pressure_samples.ts";
import { VELOCITIES } from "../../solver/panels/solid_motion.ts";
import type { Part, PartSite, Stage } from "../../solver/stepping/part.ts";
import { sheddingRate } from "./closure.ts";
import type { Corner } from "./corners.ts";
import { Flanks } from "./flanks.ts";

/** In periods: what a mean flow sheds is carried off, V's travel is forgotten, and a current's drag sets in. */
const MEMORY: Record<"shed" | "travel" | "drag", number> = { shed: 8, travel: 2, drag: 4 };
/** A current carries it off as it passes a corner's side, but in no fewer periods than this. */
const SOONEST: number = 1.5;
/** By corner: Q, the mean of its rate, the integral of V, and the energy taken. */
const [SHED, MEAN, TRAVEL, LOST, UNKNOWNS]: number[] = [0, 1, 2, 3, 4];

/** One corner at the stage last evaluated. */
interface Shedder {
  corner: Corner;
  flanks: Flanks;
  /** m, ṁ, and the power that it takes when V is at its height. */
  discharge: number;
  rate: number;
  peakPower: number;
}

/** The corners of a tank whose flow has a period of about `period` s. */
export class Shedding implements Part, Interior {
  readonly name: string = "vortices";
  readonly state: number[];
  readonly interior: Interior = this;
  /** By corner, in a current: V before the waves come. */
  readonly memory: { steady: number[] };
  readonly wallFluxRate: WallFlux = this.#flux("rate");
  readonly #wallFlux: WallFlux = this.#flux("discharge");
  readonly #site: PartSite;
  readonly #period: number;
  readonly #shedders: Shedder[];
  #unknowns: Float64Array = new Float64Array(0);
  /** The force along x, for each unit of a corner's peak power. */
  #thrust: number = 0;

  constructor(site: PartSite, { corners, period }: { corners: Corner[]; period: number }) {
    this.#site = site;
    this.#period = period;
    this.#shedders = corners.map((corner) => (
      { corner, flanks: new Flanks(corner, site.laplace), discharge: 0, rate: 0, peakPower: 0 }
    ));
    this.state = new Array(UNKNOWNS * corners.length).fill(0);
    this.memory = { steady: corners.map(() => 0) };
  }

  start(): void {
    if (this.#site.meanFlow) {
      this.memory.steady = this.#shedders.map(({ flanks }) => this.#strength(flanks));
    }
  }

  addRates({ time, state, stateRates, rates, flow: { u, w } }: Stage): void {
    const { meanFlow, composite: { widths } } = this.#site, period = this.#period;
    const current = Math.abs(meanFlow?.speeds[0] ?? 0),
      held = 1 - smoothStep(time / (MEMORY.drag * period));
    let peakPower = 0;
    this.#unknowns = state;
    this.#shedders.forEach((own, n) => {
      const { corner, flanks } = own, at = UNKNOWNS * n, steady = this.memory.steady[n];
      const strength = this.#strength(flanks), perSpan = flanks.span && 1 / flanks.span;
      const leak = Math.min(
        1 / (SOONEST * period),
        1 / (MEMORY.shed * period) + current / corner.side,
      );
      const far = 2 * Math.PI * MEMORY.travel * period * steady;
      const travel = Math.hypot(far + 2 * Math.PI * state[at + TRAVEL], strength * period);
      const mean = sheddingRate(corner, {
        strength: steady,
        travel: Math.hypot(far, steady * period),
      });
      const rate = sheddingRate(corner, { strength, travel }) - held * mean;
      stateRates[at + SHED] = rate - (1 - held) * mean - 2 * leak * state[at + SHED] -
        state[at + MEAN];
      stateRates[at + MEAN] = leak * leak * state[at + SHED];
      stateRates[at + TRAVEL] = strength - steady - state[at + TRAVEL] / (MEMORY.travel * period);
      stateRates[at + LOST] = Math.PI * rate * strength;
      own.discharge = Math.PI * state[at + SHED] * perSpan;
      own.rate = Math.PI * rate * perSpan;
      const height = travel / period;
      peakPower += own.peakPower = height * sheddingRate(corner, { strength: height, travel });
    });
    const rise = this.#site.riseOf(this.#wallFlux);
    let momentum = 0;
    for (let m = 0; m < rise.length; m++) {
      rates.eta[m] += rise[m];
      rates.phi[m] += w[m] * rise[m];
      momentum += widths[m] * rise[m] * u[m];
    }
    this.#thrust = peakPower && -momentum / peakPower;
  }

  loadsOn(body: number): PointLoad[] {
    return this.#shedders.filter(({ corner }) => corner.owner === body).map((own) => {
      const { rate, peakPower, flanks: { place: { x, z }, chord } } = own;
      return { x, z, fx: rate * chord[0] + this.#thrust * peakPower, fz: rate * chord[1] };
    });
  }

  /** By Green's theorem, the flow of the solids' own motion weighs the force of each ṁ on them. */
  drivePower(): number {
    const { laplace } = this.#site;
    if (
      !laplace.layout.grids[0].nearFields.some(({ stretches }) =>
        stretches.some(({ curve }) => curve.motion)
      )
    ) {
      return 0;
    }
    const own = laplace.solveRigid(VELOCITIES);
    return total(
      this.#shedders.map(({ flanks, rate, peakPower }) =>
        this.#thrust * peakPower * (flanks.motion?.alongX(flanks.place.z) ?? 0) -
        rate * flanks.difference(own, laplace.nearRows(flanks.field))
      ),
    );
  }

  /** The energy that each corner has taken, over the density. */
  lost(): number[] {
    return this.#shedders.map((_, n) => this.#unknowns[UNKNOWNS * n + LOST]);
  }

  /** V, once the flanks have followed the panels. */
  #strength(flanks: Flanks): number {
    const { laplace } = this.#site, near = laplace.nearRows(flanks.field);
    flanks.lay(near);
    return flanks.span && flanks.difference(laplace.potential, near) / flanks.span;
  }

  #flux(key: "discharge" | "rate"): WallFlux {
    return ({ field }, fluxes) => {
      for (const own of this.#shedders) {
        if (own.flanks.field === field) own.flanks.addFlux(own[key], fluxes);
      }
    };
  }
}
