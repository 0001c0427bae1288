/**
 * The air of one chamber. The water, less the roof's motion, has swept the volume W into it, and the
 * volume Q has left, as measured outside. The pressure drives q = dQ/dt through a turbine or an orifice.
 * Air that does not compress has Q = W. Air that does is isentropic, p₀ + p = p₀ [(V₀ − Q) / (V₀ − W)]^γ,
 * which can be very stiff. So W − Q is taken from the start of the tank's step to each stage in implicit steps.
 */

import { findRoot } from "../../numerics/find_root.ts";
import { hermite, implicitStep, type Moment } from "../motion/links/implicit_step.ts";
import { type Chamber, isVented } from "./chamber_keys.ts";

/** At the end of a step: W and its rate, W − Q, and q. */
export interface AirMemory {
  time: number;
  swept: Moment;
  excess: number;
  flow: number;
}

const HEAT_RATIO: number = 1.4;
const ATMOSPHERE: number = 101325;
/** Implicit steps to a stage. */
const STEPS: number = 8;
/** The air is never taken to be squeezed into less than this share of its volume. */
const LEAST_VOLUME: number = 0.1;

export class ChamberAir {
  readonly memory: AirMemory = { time: 0, swept: [0, 0], excess: 0, flow: 0 };
  readonly #chamber: Chamber;
  /** V₀, m². */
  readonly #volume: number;
  readonly #ambient: number;
  #now: AirMemory = this.memory;

  constructor(chamber: Chamber, width: number) {
    this.#chamber = chamber;
    this.#volume = (chamber.air ?? 0) * width;
    this.#ambient = chamber.ambient ?? ATMOSPHERE;
  }

  /** q, m²/s. */
  get flow(): number {
    return this.#now.flow;
  }

  /** Above the ambient, Pa. */
  get pressure(): number {
    const { swept, excess } = this.#now;
    return isVented(this.#chamber) ? this.#drop(this.flow) : this.#squeeze(swept[0], excess);
  }

  /** The fastest rate at which it acts on water that a unit pressure accelerates by this flow, 1/s. */
  rateOn(mobility: number): number {
    const { turbine = 0, orifice = 0 } = this.#chamber;
    const resistance = isVented(this.#chamber)
      ? turbine + 2 * orifice * Math.abs(this.flow)
      : Infinity;
    return Math.min(
      resistance * mobility,
      2 * Math.sqrt(HEAT_RATIO * this.#ambient / this.#volume * mobility),
    );
  }

  /** Takes it from its memory to a stage, at which W and its rate are these. */
  follow(time: number, swept: Moment): void {
    const { memory } = this, span = time - memory.time;
    if (this.#volume === 0) this.#now = { time, swept, excess: 0, flow: swept[1] };
    else if (!isVented(this.#chamber)) this.#now = { time, swept, excess: swept[0], flow: 0 };
    else {
      const now = this.#now = { ...memory, time, swept };
      for (let k = 0; k < STEPS && span > 1e-12 * time; k++) {
        [now.excess] = implicitStep([now.excess], ([start], { at, share }) => {
          const tau = share * span / STEPS,
            [volume, rate] = hermite([memory.swept, swept], { span, share: (k + at) / STEPS });
          // The flow lies between none and that which would leave no pressure.
          const most = start / tau + rate;
          now.flow = most &&
            findRoot((q) => this.#drop(q) - this.#squeeze(volume, tau * (most - q)), {
              guess: most,
              step: Math.abs(most),
            });
          return [tau * (most - now.flow)];
        });
      }
    }
  }

  /** Makes the stage last followed the start of the next step. */
  keep(): void {
    Object.assign(this.memory, this.#now);
  }

  #drop(flow: number): number {
    const { turbine = 0, orifice = 0 } = this.#chamber;
    return (turbine + orifice * Math.abs(flow)) * flow;
  }

  #squeeze(swept: number, excess: number): number {
    const volume = Math.max(this.#volume - swept, LEAST_VOLUME * this.#volume);
    return this.#ambient *
      Math.expm1(HEAT_RATIO * Math.log1p(Math.max(-1, excess / volume)));
  }
}
