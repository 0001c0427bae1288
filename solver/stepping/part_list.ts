import { dot } from "../../numerics/sums.ts";
import type { Failure } from "../errors.ts";
import type { MovingFrame } from "../loads/pressure_samples.ts";
import type { Budget } from "./budget.ts";
import type { Part, Stage, SurfaceValues } from "./part.ts";
import type { SurfaceEquations } from "./surface_equations.ts";

/** A part that acts within the stages, with its view of one, and where its unknowns start. */
interface Staged {
  part: Part;
  stage: Stage;
  start: number;
}

/**
 * The parts of a tank. The state vector holds η, φ̃ and their unknowns. The stepper integrates two
 * more for each part after those: the work and the water that it gives within the step.
 */
export class PartList {
  readonly all: readonly Part[];
  /** Of the state vector, and of all that is integrated. */
  readonly stateSize: number;
  readonly size: number;
  /** Changes whenever the pressure may have. */
  revision: number = 0;
  /** The least that any part has asked for since the stepper last cleared it, s. */
  longestStep: number = Infinity;
  readonly #equations: SurfaceEquations;
  readonly #staged: Staged[] = [];
  readonly #frame?: MovingFrame;
  /** What the parts added at the last evaluation, and the gradient of the energy then. */
  readonly #added: SurfaceValues;
  readonly #gradient: SurfaceValues;

  constructor(parts: Part[], flow: SurfaceEquations) {
    const zeros = (): SurfaceValues => ({ eta: flow.eta.map(() => 0), phi: flow.phi.map(() => 0) });
    const rates = this.#added = zeros();
    this.all = parts;
    this.#gradient = zeros();
    this.#equations = flow;
    this.#frame = parts.find(({ frame }) => frame)?.frame;
    this.stateSize = 2 * flow.eta.length;
    for (const part of parts.filter((one) => one.prepare ?? one.addRates ?? one.accelerate)) {
      const state = Float64Array.from(part.state ?? []), stateRates = state.map(() => 0);
      const stage = { time: 0, flow, rates, state, stateRates, power: 0, inflow: 0 };
      this.#staged.push({ part, stage, start: this.stateSize });
      this.stateSize += state.length;
    }
    this.size = this.stateSize + 2 * this.#staged.length;
  }

  /** Puts the parts' unknowns at time zero into a state. */
  initialise(state: Float64Array): void {
    for (const { part, start } of this.#staged) state.set(part.state ?? [], start);
  }

  /** The unknowns of the same parts in another tank's state, as this tank's parts need them. */
  takeOver(previous: PartList, state: number[]): number[] {
    return this.#staged.flatMap(({ part }, k) => {
      const { part: before, start, stage } = previous.#staged[k];
      const own = state.slice(start, start + stage.state.length);
      return part.takeOver?.(before, own) ?? own;
    });
  }

  /** Gives the parts a state and its time. It comes before that state's flow is evaluated. */
  prepare(state: Float64Array, time: number): void {
    for (const { part, stage, start } of this.#staged) {
      stage.time = time;
      for (let k = 0; k < stage.state.length; k++) stage.state[k] = state[start + k];
      part.prepare?.(stage);
    }
  }

  /** Completes the rates of the state whose flow has just been evaluated. */
  addRates(rates: Float64Array): void {
    this.revision++;
    if (this.#staged.length === 0) return;
    const eta = this.#added.eta.fill(0), phi = this.#added.phi.fill(0);
    this.#addSurfaceRates(rates);
    this.#staged.forEach(({ part, stage, start }, k) => {
      part.accelerate?.(stage);
      rates.set(stage.stateRates, start);
      if (stage.longestStep! < this.longestStep) this.longestStep = stage.longestStep!;
      rates[this.stateSize + 2 * k] += stage.power;
      rates[this.stateSize + 2 * k + 1] += stage.inflow;
    });
    this.revision++;
    for (let m = 0; m < eta.length; m++) {
      rates[m] += eta[m];
      rates[eta.length + m] += phi[m];
    }
  }

  /** A part's power is the gradient of the energy, with a frame's potential, times what it adds. */
  #addSurfaceRates(rates: Float64Array): void {
    const { composite: { widths }, markers: { x } } = this.#equations, frame = this.#frame;
    const { eta, phi } = this.#added, gradient = this.#gradient;
    this.#equations.energyGradient(gradient);
    for (let m = 0; frame && m < x.length; m++) gradient.eta[m] += widths[m] * frame.head(x[m]);
    rates.fill(0, this.stateSize);
    let power = 0, inflow = 0;
    this.#staged.forEach(({ part, stage }, k) => {
      if (!part.addRates) return;
      part.addRates(stage);
      const at = this.stateSize + 2 * k;
      power += rates[at] = dot(gradient.eta, eta) + dot(gradient.phi, phi) - power;
      inflow += rates[at + 1] = dot(widths, eta) - inflow;
    });
  }

  /** Moves the work and the water of the step that gave `next` from there into a budget. */
  settle(next: Float64Array, budget: Budget): void {
    this.#staged.forEach(({ part }, k) =>
      budget.add(part.name, next[this.stateSize + 2 * k], next[this.stateSize + 2 * k + 1])
    );
    next.fill(0, this.stateSize);
  }

  /** All that the parts add to η_t and φ̃_t, for the flow last evaluated. */
  addedRates(): SurfaceValues {
    const rates = { eta: this.#added.eta.slice(), phi: this.#added.phi.slice() };
    for (const part of this.all) part.addSplitRates?.(this.#equations, rates);
    return rates;
  }

  /** What all the parts hold. */
  sum(quantity: "energy" | "momentum" | "volume"): number {
    return this.all.reduce((sum, part) => sum + (part[quantity]?.() ?? 0), 0);
  }

  failure(): Failure | undefined {
    return this.all.map((part) => part.failure?.()).find((failure) => failure);
  }
}
