import { BreakdownError } from "../errors.ts";
import { Budget } from "./budget.ts";
import type { Part, StepEnd } from "./part.ts";
import type { PartList } from "./part_list.ts";
import { RungeKutta, TABLEAUX } from "./runge_kutta.ts";
import { StepSplitter } from "./step_splitter.ts";
import { SurfaceChanges } from "./surface_changes.ts";
import type { SurfaceEquations } from "./surface_equations.ts";

/** How the surface is advanced. */
export interface StepOptions {
  timeScheme: keyof typeof TABLEAUX;
  timeStep: number;
  /** The most parts into which a step may be split. */
  mostStepParts: number;
  gravity: number;
  surfaceResolution?: number;
}

/** A substep is taken again if a part stiffens within it, and it proves this many times too long. */
const OVERRUN: number = 1.5;
/** It is then cut by at most this factor, as the part may be stiff only at its end; and a step into at most so many. */
const STIFF: Record<"cut" | "most", number> = { cut: 4, most: 4096 };

/** Advances a state: Runge–Kutta stages, then the filter, then the parts that act after a step. */
export class SurfaceStepper {
  /** η and φ̃ by marker, then the parts' unknowns. */
  readonly state: Float64Array;
  readonly splitter: StepSplitter;
  readonly budget: Budget = new Budget();
  /** The state, and after it what the parts give within a step. */
  readonly #integrated: Float64Array;
  readonly #equations: SurfaceEquations;
  readonly #parts: PartList;
  readonly #changes: SurfaceChanges;
  readonly #timeStep: number;

  readonly #scheme: RungeKutta;
  readonly #end: StepEnd;
  /** The part that is acting on the end of a step. */
  #acting?: Part;
  /** Where the rates at the end of a step go, and whether they are those of the surface now. */
  readonly #endRates: Float64Array;
  #evaluated: boolean = false;

  constructor(
    equations: SurfaceEquations,
    { parts, ...options }: StepOptions & { parts: PartList },
  ) {
    const { size } = parts, changes = this.#changes = new SurfaceChanges(equations, this.budget);
    this.#equations = equations;
    this.#parts = parts;
    this.#timeStep = options.timeStep;

    this.#integrated = new Float64Array(size);
    this.state = this.#integrated.subarray(0, parts.stateSize);
    this.splitter = new StepSplitter(equations.markers, {
      most: options.mostStepParts,
      gravity: options.gravity,
      resolution: options.surfaceResolution,
    });
    this.#endRates = new Float64Array(size);
    this.#scheme = new RungeKutta(TABLEAUX[options.timeScheme], {
      size,
      derivative: (state: Float64Array, at: { time: number; rates: Float64Array }): void => {
        equations.load(state);
        equations.match();
        parts.prepare(state, at.time);
        equations.evaluate(at.rates);
        this.#completeRates(at.rates);
      },
    });
    this.#end = {
      time: 0,
      timeStep: options.timeStep,
      change: () => {
        changes.begin(this.#acting!);
        this.#evaluated = false;
        return equations;
      },
      flow: () => {
        if (this.#evaluated) return equations;
        changes.end();
        equations.evaluate(this.#endRates);
        changes.settle();
        this.#evaluated = true;
        return equations;
      },
    };
    parts.initialise(this.state);
  }

  /** Finds the flow and the rates of a state that was set from outside. The `first` starts the parts. */
  begin(time: number, { first = false }: { first?: boolean } = {}): void {
    const rates = this.#scheme.startRates, equations = this.#equations;
    equations.time = time;
    equations.load(this.state);
    this.#parts.prepare(this.state, time);
    equations.evaluate(rates);
    if (first) this.#parts.all.forEach((part) => part.start?.(equations));
    this.#parts.longestStep = Infinity;
    this.#completeRates(rates);
  }

  /** Gives the budget the power of each drive, for the state last evaluated. */
  readDrives(time: number): void {
    for (const part of this.#parts.all) {
      if (part.drivePower) this.budget.addPower(part.name, { time, power: part.drivePower() });
    }
  }

  /** Takes the step that ends at `count` steps, in as many substeps as it needs. */
  stepTo(count: number): void {
    const timeStep = this.#timeStep;
    for (let left = 1, stiff = this.#stiffParts(); left > 0;) {
      const share = left / Math.ceil(left * Math.max(this.splitter.state.parts, stiff) - 1e-6);
      if (!this.#trySubstep((count - left) * timeStep, share * timeStep)) {
        stiff = Math.max(stiff, Math.min(this.#stiffParts(), STIFF.cut / share));
        continue;
      }
      left -= share;
      this.#endSubstep((count - left) * timeStep, share * timeStep);
      stiff = this.#stiffParts();
    }
  }

  /** The substeps to a whole step that the stiffest part has asked for. */
  #stiffParts(): number {
    return Math.min(STIFF.most, this.#timeStep / this.#parts.longestStep);
  }

  /** Takes the stages of one substep. False if it must be retaken, and shorter. */
  #trySubstep(time: number, timeStep: number): boolean {
    const scheme = this.#scheme;
    const isOverrun = (): boolean => timeStep * this.#stiffParts() > OVERRUN * this.#timeStep;
    this.#equations.time = time + timeStep;
    this.#parts.longestStep = Infinity;
    try {
      scheme.step(this.#integrated, { time, timeStep });
      return !isOverrun() && (this.splitter.accepts(scheme.next, scheme.rough) || !this.#shorten());
    } catch (error) {
      if (error instanceof BreakdownError && (isOverrun() || this.#shorten())) return false;
      throw error;
    }
  }

  #shorten(): boolean {
    return !this.#parts.failure() && this.splitter.shorten();
  }

  /** Filters the surface that the stages gave, lets the parts act, and makes it the state. */
  #endSubstep(time: number, timeStep: number): void {
    const equations = this.#equations, { next, startRates } = this.#scheme;
    const end = this.#end, parts = this.#parts;
    end.time = time;
    end.timeStep = timeStep;
    equations.load(next);
    parts.prepare(next, time);
    parts.settle(next, this.budget);
    this.#changes.clear();
    this.#evaluated = false;
    equations.match();
    equations.filter();
    this.#letAct("afterFilter");
    this.#letAct("afterStep");
    end.flow();
    for (const part of parts.all) part.check?.(end);
    parts.longestStep = Infinity;
    this.#completeRates(this.#endRates);
    this.#integrated.set(next);
    equations.store(this.state);
    startRates.set(this.#endRates);
    this.readDrives(time);
  }

  #letAct(when: "afterFilter" | "afterStep"): void {
    for (this.#acting of this.#parts.all) {
      this.#acting[when]?.(this.#end);
      this.#changes.end();
    }
  }

  /** Adds the parts' rates to those of the flow just evaluated, and makes them the markers' own. */
  #completeRates(rates: Float64Array): void {
    this.#parts.addRates(rates);
    this.#equations.mapped?.follow(rates, this.#equations);
  }
}
