/**
 * A laminar layer under a velocity u(t) holds back the flux √ν ∂ₜ^(−½) u. That half-integral is
 *   s^(−½) = (1/π) ∫ λ^(−½) / (s + λ) dλ,
 * and the trapezium rule in ln λ turns it into a few unknowns m that each decay: mₜ = u − λ m.
 */
import type { Stage } from "../../solver/stepping/part.ts";

/** What a layer must follow. */
export interface LayerScales {
  /** m²/s */
  viscosity: number;
  /** s. Periods from eight steps to `longestPeriod` have their own rate within 1 %. */
  timeStep: number;
  longestPeriod: number;
}

/** The fastest λ δt, which both Runge–Kutta schemes follow. Each next λ is a quarter of the last. */
const FASTEST: number = 2;
/** A layer grows to this share of its room. One that filled it would turn the flow back. */
const FULLEST: number = 1 / 3;
/** The most that this limit adds to λ δt. */
const MOST_LEAK: number = 0.5;

/** The half-integrals of a list of values, whose unknowns the stepper carries. */
export class HalfIntegral {
  /** Where its unknowns end among the part's. */
  readonly end: number;
  readonly #start: number;
  readonly #modes: { decay: number; weight: number }[];
  /** Of the present value, for the λ that are too fast to be carried. */
  readonly #instant: number;

  /** `room` (m) is the area of the flow over the length of solid that the layer covers. */
  constructor(
    { viscosity, timeStep, longestPeriod }: LayerScales,
    { start, count, room }: { start: number; count: number; room: number },
  ) {
    // With s + leak for s, a steady flow's layer stops growing at √(ν / leak).
    const wanted = viscosity / (FULLEST * room) ** 2, leak = Math.min(wanted, MOST_LEAK / timeStep);
    const scale = Math.sqrt(viscosity * leak / wanted) * Math.log(4) / Math.PI;
    const decays = [FASTEST / timeStep];
    do decays.push(decays.at(-1)! / 4); while (decays.at(-1)! * longestPeriod > 2 * Math.PI);
    const modes = decays.map((decay) => ({ decay, weight: scale * Math.sqrt(decay) }));
    // The rule's two tails are geometric series. Each is kept in its value and first derivative.
    modes.push({ decay: decays.at(-1)! / 7, weight: modes.at(-1)!.weight });
    modes[0].weight *= 8 / 7;
    this.#instant = 6 / 7 * scale / Math.sqrt(decays[0]);
    this.#modes = modes.map(({ decay, weight }) => ({ decay: decay + leak, weight }));
    this.#start = start;
    this.end = start + count * modes.length;
  }

  /** Fills `result` with √ν ∂ₜ^(−½) of `values`, and writes the rates of its unknowns. */
  apply(
    values: Float64Array,
    { stage: { state, stateRates }, result }: {
      stage: Pick<Stage, "state" | "stateRates">;
      result: Float64Array;
    },
  ): void {
    for (let k = 0; k < values.length; k++) result[k] = this.#instant * values[k];
    for (let n = 0, at = this.#start; n < this.#modes.length; n++) {
      const { decay, weight } = this.#modes[n];
      for (let k = 0; k < values.length; k++, at++) {
        result[k] += weight * state[at];
        stateRates[at] = values[k] - decay * state[at];
      }
    }
  }
}
