/**
 * What the corners would take from a run in ideal water, from a probe beside each. The flow does not
 * feel that loss, so this is only a guide to whether it matters.
 */

import type { LiveTank } from "../../cases/frame/feature_run.ts";
import type { Design } from "../../cases/planning/design.ts";
import type { PointFlow } from "../../solver/flow/point_flow.ts";
import type { ByMode } from "../../solver/geometry/modes.ts";
import type { Point } from "../../solver/geometry/polyline.ts";
import { sheddingRate, wedgeOf } from "./closure.ts";
import type { Corner } from "./corners.ts";

/** The energies so far, over the density. */
export interface LossSums {
  /** That the corners would have taken. */
  shed: number;
  /** By body: the integrals of the squares of its corners' drag and of its whole force, over the density. */
  drags: number[];
  forces: number[];
}

/** A probe stands off by this share of its corner's room, and by half of a bend's length. */
const STAND_OFF: number = 0.1;
/** Samples in a period. */
const SAMPLES: number = 7;

/** Watches the corners of one tank. */
export class UnshedLoss {
  readonly history: LossSums;
  readonly #corners: Corner[];
  readonly #period: number;
  readonly #stride: number;
  readonly #seconds: number;
  readonly #probes: (() => PointFlow)[] = [];

  constructor(corners: Corner[], { period, timeStep, settings: { bodies } }: Design) {
    this.#corners = corners;
    this.#period = period;
    this.#stride = Math.max(1, Math.floor(period / timeStep / SAMPLES));
    this.#seconds = this.#stride * timeStep;
    this.history = { shed: 0, drags: bodies.map(() => 0), forces: bodies.map(() => 0) };
  }

  observe(live: LiveTank): void {
    if (live.tank.step % this.#stride !== 0) return;
    const { history } = this, seconds = this.#seconds, { density } = live.tank.options;
    const drags = history.drags.map(() => 0);
    this.#corners.forEach((corner, n) => {
      const { strength, rate, speed } = this.#read(n, live);
      history.shed += seconds * Math.PI * strength * rate;
      if (corner.owner !== "tank" && speed > 0) {
        drags[corner.owner] += Math.PI * strength * rate / speed;
      }
    });
    live.instruments.loads().forEach(({ fx, fz }, k) => {
      history.drags[k] += seconds * drags[k] ** 2;
      history.forces[k] += seconds * (fx * fx + fz * fz) / density ** 2;
    });
  }

  /** V, dQ/dt, and the speed of the stream that would give such a V. */
  #read(n: number, { tank, probe }: LiveTank): Record<"strength" | "rate" | "speed", number> {
    const corner = this.#corners[n], { owner, point: [x, z], outward, room, spread, side } = corner;
    const motion = owner === "tank" ? undefined : tank.laplace.layout.bodies[owner].shape.motion;
    const distance = STAND_OFF * room + spread / 2, wedge = wedgeOf(corner.turn);
    const [apex, off] = [0, distance].map((away): Point => {
      const laid: Point = [x + away * outward[0] + (motion?.shift ?? 0), z + away * outward[1]];
      return motion?.toTank(laid) ?? laid;
    });
    const { u, w, ut, wt, medium } = (motion ? probe(off) : this.#probes[n] ??= probe(off))();
    if (medium !== "water") return { strength: 0, rate: 0, speed: 0 };
    // On the bisector the flow goes round the corner, at V r^(1/λ − 1) / λ.
    const round = (u: number, w: number): number =>
      (u * (off[1] - apex[1]) - w * (off[0] - apex[0])) * wedge / distance ** (1 / wedge);
    const own = (rates?: ByMode): number =>
      motion ? round(motion.alongX(apex[1], rates), motion.alongZ(apex[0], rates)) : 0;
    const strength = round(u, w) - own(), change = round(ut, wt) - own(motion?.acceleration);
    const travel = this.#period * Math.hypot(strength, change * this.#period / (2 * Math.PI));
    const stream = Math.abs(strength) *
      (corner.neighbour?.distance ?? side) ** (1 / wedge - 1 / 2) / Math.sqrt(side);
    return { strength, rate: sheddingRate(corner, { strength, travel }), speed: stream };
  }
}

/** The greater of the loss over the energy that came or was put in, and of half the square of drag over force. */
export function unshedShare({ shed, drags, forces }: LossSums, energy: number): number {
  return Math.max(
    energy && shed / energy,
    ...drags.map((drag, k) => forces[k] && drag / forces[k] / 2),
  );
}
