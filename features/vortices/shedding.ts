/**
 * The vortices of all the corners, as the potential flow feels them. Q is a discharge m = π Q / span
 * between a corner's flanks, which moves the surface. Its rate joins φ_t, and so the pressure. The body
 * also takes the force ρ ṁ along the chord between the flanks, and the momentum that the waves lose.
 */

import type { Design } from "../../cases/planning/design.ts";
import { smoothStep } from "../../numerics/smooth_step.ts";
import { total } from "../../numerics/sums.ts";
import { RigidMotion } from "../../solver/geometry/rigid_motion.ts";
import type { WallFlux } from "../../solver/laplace/near_rows.ts";
import type { Interior, PointLoad } from "../../solver/loads/pressure_samples.ts";
import type { Part, PartSite, Stage, SurfaceFlow } from "../../solver/stepping/part.ts";
import { sheddingRate } from "./closure.ts";
import type { Corner } from "./corners.ts";
import { asInStillWater, type Coupling, type Discharges, throughFlanks } from "./coupling.ts";
import { stillCorners } from "./still_corners.ts";

/**
 * In periods: what a mean flow sheds is carried off, V's travel is forgotten, and a current's drag sets in.
 * If it stayed longer, it would drive a steady flow through the surface that upsets steep waves.
 */
const MEMORY: Record<"shed" | "travel" | "drag", number> = { shed: 2, travel: 2, drag: 4 };
/** By corner: Q, the mean of its rate, the integral of V, and the energy taken. */
const [SHED, MEAN, TRAVEL, LOST, UNKNOWNS]: number[] = [0, 1, 2, 3, 4];

/** The corners of a tank. */
export class Shedding implements Part, Interior {
  readonly name: string = "vortices";
  readonly state: number[];
  readonly interior: Interior = this;
  /** By corner, in a current: V before the waves come. */
  readonly memory: { steady: number[] };
  readonly wallFluxRate?: WallFlux;
  readonly #site: PartSite;
  readonly #period: number;
  readonly #corners: Corner[];
  readonly #discharges: Discharges;
  readonly #coupling: Coupling;
  /** By corner: its share of the momentum that the waves lose. */
  #thrusts: number[] = [];
  #unknowns: Float64Array = new Float64Array(0);

  constructor(site: PartSite, { corners, design }: { corners: Corner[]; design: Design }) {
    const discharges = this.#discharges = corners.map(() => ({ discharge: 0, rate: 0 }));
    this.#site = site;
    this.#period = design.period;
    this.#corners = corners;
    this.#coupling = site.laplace.layout.grids[0].nearFields.length > 0
      ? throughFlanks(site, { corners, discharges })
      : asInStillWater(site, { still: stillCorners(corners, design), discharges });
    this.wallFluxRate = this.#coupling.wallFluxRate;
    this.state = new Array(UNKNOWNS * corners.length).fill(0);
    this.memory = { steady: corners.map(() => 0) };
  }

  start(flow: SurfaceFlow): void {
    if (this.#site.meanFlow) {
      this.memory.steady = this.#coupling.read(flow).map(({ strength }) => strength);
    }
  }

  addRates({ time, state, stateRates, rates, flow }: Stage): void {
    const { composite: { widths } } = this.#site, period = this.#period, { u, w } = flow;
    const leak = 1 / (MEMORY.shed * period),
      held = 1 - smoothStep(time / (MEMORY.drag * period));
    const peakPowers = this.#coupling.read(flow).map(({ strength, span }, n) => {
      const corner = this.#corners[n], at = UNKNOWNS * n, steady = this.memory.steady[n];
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
      this.#discharges[n].discharge = span && Math.PI * state[at + SHED] / span;
      this.#discharges[n].rate = span && Math.PI * rate / span;
      return travel * sheddingRate(corner, { strength: travel / period, travel });
    });
    const rise = this.#coupling.rise(), whole = total(peakPowers);
    let momentum = 0;
    for (let m = 0; m < rise.length; m++) {
      rates.eta[m] += rise[m];
      rates.phi[m] += w[m] * rise[m];
      momentum += widths[m] * rise[m] * u[m];
    }
    this.#thrusts = peakPowers.map((power) => power && -momentum * power / whole);
    this.#unknowns = state;
  }

  loadsOn(body: number): PointLoad[] {
    const motion = this.#motionOf(body);
    return this.#coupling.loadsOn(body).concat(this.#corners.flatMap(({ owner, point }, n) => {
      const [x, z] = motion?.toTank([point[0] + motion.shift, point[1]]) ?? point;
      return owner === body ? [{ x, z, fx: this.#thrusts[n], fz: 0 }] : [];
    }));
  }

  drivePower(): number {
    return (this.#coupling.power?.() ?? 0) +
      total(this.#corners.map(({ owner, point: [x, z] }, n) => {
        const motion = this.#motionOf(owner);
        return motion
          ? this.#thrusts[n] * motion.alongX(motion.toTank([x + motion.shift, z])[1])
          : 0;
      }));
  }

  /** The energy that each corner has taken, over the density. */
  lost(): number[] {
    return this.#corners.map((_, n) => this.#unknowns[UNKNOWNS * n + LOST]);
  }

  #motionOf(owner: Corner["owner"]): RigidMotion | undefined {
    return owner === "tank" ? undefined : this.#site.laplace.layout.bodies[owner].shape.motion;
  }
}
