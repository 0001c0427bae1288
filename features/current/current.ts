/**
 * A current through the tank. The Laplace problem and Zakharov's equations take the whole potential,
 * so the bed and the bodies turn the current as they turn the waves, and loads and probes hold it.
 * Only the end walls differ: water enters at one and leaves at the other. The state holds φ̃ less a
 * parabola that has the walls' speeds, so that they stay mirrors for differences and filters.
 */
import { copyData } from "../../numerics/copy_data.ts";
import { piecewiseLinear } from "../../numerics/polynomials/piecewise_linear.ts";
import { smoothStep } from "../../numerics/smooth_step.ts";
import { type ByMode, MODES } from "../../solver/geometry/modes.ts";
import type { LaplaceSource } from "../../solver/laplace/laplace_problem.ts";
import { sumLoads } from "../../solver/loads/body_loads.ts";
import { sweptBySolids } from "../../solver/loads/solid_integrals.ts";
import { wettedBodies } from "../../solver/loads/wetted_bodies.ts";
import { WettedPanels } from "../../solver/loads/wetted_panels.ts";
import type {
  MeanFlow,
  Part,
  PartSite,
  Stage,
  StepEnd,
  SurfaceFlow,
  SurfaceValues,
} from "../../solver/stepping/part.ts";
import { findSteadySurface } from "./steady_surface.ts";
import { WallFlow, type WallSpeeds } from "./wall_flow.ts";

/** A current, as the tank needs it. */
export interface CurrentRequest {
  walls: WallSpeeds;
  /** Nearly the steady flow without waves: η, φ̃ and the speed at the surface. */
  restAt(x: number): Record<"eta" | "phi" | "speed", number>;
  /** The time over which the true steady flow takes over from that one, s. */
  settling: number;
  /** If a body moves or goes through the surface: the depth, with which the true flow is sought at once. */
  depth?: number;
}

/** By marker; and by body, the steady flow's ∮ φ n ds and its force, in each mode. */
type SteadyFlow = Pick<MeanFlow, "rest" | "speeds"> & {
  solids: Record<"impulse" | "force", ByMode>[];
};

/** The current at the markers. Its energy is the waves' alone, as a fixed observer counts it. */
export class Current implements Part {
  readonly name: string = "current";
  readonly meanFlow: MeanFlow;
  readonly sources: LaplaceSource[];
  /** The rates of the state at time zero, which would be none if it were steady; and any flow that was sought. */
  readonly memory: SurfaceValues & { steady?: SteadyFlow };
  readonly takeOver?: Part["takeOver"];
  /** ½ U² where the level is zero: Bernoulli's constant. */
  readonly #head: number;
  readonly #site: PartSite;
  readonly #settling: number;
  readonly #depth?: number;
  /** The marker at each wall, and the way out through it. */
  readonly #walls: [marker: number, outward: number][];
  #flow!: SurfaceFlow;

  constructor({ walls, restAt, settling, depth }: CurrentRequest, site: PartSite) {
    const { onGrids: x, mapped, gravity, laplace, composite: { shown } } = this.#site = site;
    const gain = (walls.right - walls.left) / laplace.layout.bed.length;
    const values = x.map((at) => at * (walls.left + gain * at / 2));
    mapped?.placeOn((at) => restAt(at).eta);
    const flows = Array.from(mapped?.x ?? x, restAt);
    this.meanFlow = {
      rest: { eta: x.map((_, m) => flows[m].eta), phi: x.map((_, m) => flows[m].phi - values[m]) },
      speeds: x.map((_, m) => flows[m].speed),
      potential: { values, slopes: x.map((at) => walls.left + gain * at) },
      energy: (flow, solids) => this.#intrinsicEnergy(flow) + this.#solidEnergy(solids),
      correctGradient: (flow, gradient) => this.#correctGradient(flow, gradient),
    };
    this.sources = (["left", "right"] as const).map(
      (side): LaplaceSource => ({ mesh, segments }) => {
        const wall = new WallFlow(mesh, { segments, side, speed: walls[side] });
        return (rightSide, lacking) => wall.impose(rightSide, lacking);
      },
    );
    this.memory = { eta: x.map(() => 0), phi: x.map(() => 0) };
    this.#walls = [[shown[0], -1], [shown.at(-1)!, 1]];
    this.#head = gravity * flows[0].eta + flows[0].speed ** 2 / 2;
    this.#settling = settling;
    this.#depth = depth;
    if (!depth) return;
    this.memory.steady = { rest: this.meanFlow.rest, speeds: this.meanFlow.speeds, solids: [] };
    this.takeOver = (previous, state) => (this.#interpolate(previous as Current), state);
  }

  settle(surface: SurfaceValues, evaluate: () => SurfaceFlow): void {
    const { rest, speeds } = this.meanFlow, site = this.#site, { laplace } = site;
    if (!this.#depth) return;
    findSteadySurface({ site, surface, evaluate, depth: this.#depth, head: this.#head });
    const { eta, phi, u, w, slope } = evaluate();
    rest.eta.set(eta);
    rest.phi.set(phi);
    speeds.set(u.map((own, m) => own + w[m] * slope[m]));
    const flow = {
      mesh: laplace.mesh,
      potential: laplace.reader(laplace.potential),
      eta,
      interiors: [],
    };
    this.memory.steady!.solids = wettedBodies(laplace).map((body) => {
      const [force, impulse] = [
        sumLoads(body.centre, (sink) => body.visit({ ...flow, rate: () => -this.#head }, sink)),
        sumLoads(
          body.centre,
          (sink) => (body as WettedPanels).visitLinear(laplace.potential, sink),
        ),
      ].map(({ fx, fz, my }) => ({ sway: fx, heave: fz, roll: my }));
      return { force, impulse };
    });
  }

  start(flow: SurfaceFlow): void {
    this.memory.eta.set(flow.rise);
    this.memory.phi.set(flow.eta.map((_, m) => this.#potentialRate(flow, m)));
  }

  /** Holds the first state still, and lets go slowly, so that the flow settles without a shock. */
  addRates(stage: Stage): void {
    const { time, rates } = stage, flow = this.#flow = stage.flow, residual = this.memory;
    const held = 1 - smoothStep(time / this.#settling);
    for (let m = 0; time < this.#settling && m < flow.eta.length; m++) {
      rates.eta[m] -= held * residual.eta[m];
      rates.phi[m] -= held * residual.phi[m];
    }
    stage.power = stage.inflow = 0;
    for (const [m, outward] of this.#walls) {
      const outflow = outward * this.#carried(flow, m);
      stage.inflow -= outflow;
      stage.power += outflow * this.#potentialRate(flow, m);
    }
  }

  /** φ̃ falls everywhere at the rate of Bernoulli's constant, which would cost digits in the end. */
  afterStep(end: StepEnd): void {
    const { phi } = end.change();
    for (let m = 0; m < phi.length; m++) phi[m] += this.#head * end.timeStep;
  }

  /** ∫ V η φ̃_x dx of the waves: what a fixed observer counts beyond their intrinsic energy. */
  energy(): number {
    const flow = this.#flow, { widths } = this.#site.composite, { rest } = this.meanFlow;
    let sum = 0;
    for (let m = 0; m < widths.length; m++) {
      sum += widths[m] * this.#carried(flow, m) * this.#orbital(flow, m);
    }
    for (const [m, outward] of this.#walls) {
      sum += outward * this.#carried(flow, m) * (flow.phi[m] - rest.phi[m]) / 2;
    }
    return sum;
  }

  /** As the water that carries them sees it. There the rise is η_t + (V η)_x, integrated by parts. */
  #intrinsicEnergy(flow: SurfaceFlow): number {
    const { eta, phi, rise } = flow, { rest } = this.meanFlow;
    const { composite: { widths }, gravity } = this.#site;
    let sum = 0;
    for (let m = 0; m < eta.length; m++) {
      sum += widths[m] *
        ((phi[m] - rest.phi[m]) * rise[m] + gravity * (eta[m] - rest.eta[m]) ** 2 -
          this.#carried(flow, m) * this.#orbital(flow, m));
    }
    return sum / 2;
  }

  /** What moving bodies add to that: their own flow, their buoyancy, and the work of the steady force. */
  #solidEnergy(solids: number): number {
    const { laplace, gravity } = this.#site;
    if (!this.memory.steady) return 0;
    let sum = (solids - gravity * sweptBySolids(laplace, 2)) / 2;
    this.memory.steady.solids.forEach(({ impulse, force }, k) => {
      const { motion } = laplace.layout.bodies[k].shape;
      for (const mode of motion ? MODES : []) {
        sum += impulse[mode] * motion!.velocity[mode] / 2 - force[mode] * motion!.position[mode];
      }
    });
    return sum;
  }

  /** Takes the memory of the same current on other markers. */
  #interpolate(previous: Current): void {
    const [{ x }, { x: before }] = [this.#site.markers, previous.#site.markers];
    const lists = ({ memory, meanFlow }: Current): Float64Array[] => [
      meanFlow.rest.phi,
      meanFlow.rest.eta,
      meanFlow.speeds,
      memory.eta,
      memory.phi,
    ];
    lists(previous).forEach((values, n) => {
      const mean = (current: Current, m: number): number =>
        n === 0 ? current.meanFlow.potential.values[m] : 0;
      const at = piecewiseLinear(
        Array.from(before, (place, m) => [place, values[m] + mean(previous, m)]),
      );
      lists(this)[n].set(x.map((place, m) => at(place) - mean(this, m)));
    });
    this.memory.steady!.solids = copyData(previous.memory.steady!.solids);
  }

  #correctGradient(flow: SurfaceFlow, gradient: SurfaceValues): void {
    const { widths } = this.#site.composite;
    for (let m = 0; m < widths.length; m++) gradient.eta[m] -= widths[m] * this.#head;
    for (const [m, outward] of this.#walls) gradient.phi[m] += outward * this.#carried(flow, m);
  }

  /** V η of the waves at a marker, m²/s. */
  #carried({ eta }: SurfaceFlow, m: number): number {
    return this.meanFlow.speeds[m] * (eta[m] - this.meanFlow.rest.eta[m]);
  }

  /** The waves' φ̃_x. */
  #orbital({ u, w, slope }: SurfaceFlow, m: number): number {
    return u[m] + w[m] * slope[m] - this.meanFlow.speeds[m];
  }

  /** φ̃_t by Zakharov's equations, less its steady fall. */
  #potentialRate({ eta, u, w, rise }: SurfaceFlow, m: number): number {
    return this.#head - this.#site.gravity * eta[m] - (u[m] ** 2 + w[m] ** 2) / 2 + w[m] * rise[m];
  }
}
