/** The model: the surface of a tank, its parts, and one step in time. */
import { copyData, toPlainData } from "../../numerics/copy_data.ts";
import { dot } from "../../numerics/sums.ts";
import { type Breakdown, BreakdownError, LayoutError } from "../errors.ts";
import type { Bed } from "../geometry/bed.ts";
import { gridShiftsOf } from "../grids/grid_shifts.ts";
import type { Layout } from "../grids/layout.ts";
import type { LaplaceOptions } from "../laplace/assemble_system.ts";
import { LaplaceProblem } from "../laplace/laplace_problem.ts";
import type { Band } from "../laplace/numbered_grid.ts";
import type { Work } from "../linear/linear_solver.ts";
import { applyStencil } from "../linear/sparse_rows.ts";
import type { FlowField, Interior, MovingFrame } from "../loads/pressure_samples.ts";
import { sweptBySolids } from "../loads/solid_integrals.ts";
import type { GridShift } from "../near_fields/mobility.ts";
import type { BudgetState } from "../stepping/budget.ts";
import type { Part, PartMaker, PartSite } from "../stepping/part.ts";
import { PartList } from "../stepping/part_list.ts";
import { sprayDamping } from "../stepping/spray_damping.ts";
import type { SplitterState } from "../stepping/step_splitter.ts";
import { SurfaceEquations, type SurfaceOptions } from "../stepping/surface_equations.ts";
import { type StepOptions, SurfaceStepper } from "../stepping/surface_stepper.ts";
import { diagnoseBlowUp } from "./diagnose_blow_up.ts";

/** Everything about a tank but its grids. */
export interface TankOptions extends LaplaceOptions, SurfaceOptions, StepOptions {
  density: number;
  /** They are made, and act, in this order. */
  parts: PartMaker[];
  /** η and φ̃ at time zero; the water without waves by default. */
  initial?: (x: number) => { eta: number; phi: number };
  /** Whether it starts from `restore` or `takeOver`, and not from time zero. */
  resumes?: boolean;
}

/** All that a tank needs to go on, bit for bit, from where another stopped. */
export interface TankState {
  step: number;
  /** η, φ̃ and the parts' unknowns. */
  surface: number[];
  bands: Band[];
  /** By moving body, if there are any: where its near field is laid. */
  gridShifts?: GridShift[];
  /** By part. One that is not named keeps its own. */
  memories: Record<string, unknown>;
  splitter: SplitterState;
  /** With only its accounts, the rest of the count starts afresh. */
  budget: BudgetState | Pick<BudgetState, "accounts">;
  work: Work & { evaluations: number };
}

/** Each pass cuts a waterline's error by the surface's slope over the side's. */
const WATERLINE_PASSES: number = 8;

/** A fully nonlinear potential-flow wave tank. Between steps, the equations hold its state. */
export class WaveTank {
  readonly laplace: LaplaceProblem;
  readonly equations: SurfaceEquations;
  readonly options: TankOptions;
  /** The bed in the tank, which on a map is not that of the grids. */
  readonly bed: Bed;
  readonly frame?: MovingFrame;
  /** η and φ̃ by marker. */
  readonly eta: Float64Array;
  readonly phi: Float64Array;
  #step: number = 0;
  readonly #stepper: SurfaceStepper;
  readonly #parts: PartList;
  readonly #interiors: Interior[] = [];
  /** All that a step changes, and a copy of it from when the step began. */
  readonly #live: Omit<TankState, "step" | "surface"> & { surface: Float64Array };
  #before?: object;
  #solved?: { revision: number; flow: FlowField };

  constructor(layout: Layout, options: TankOptions) {
    const laplace = this.laplace = new LaplaceProblem(layout, options);
    const equations = this.equations = new SurfaceEquations(laplace, options);
    const { markers, composite, mapped, onGrids } = equations, parts: Part[] = [];
    const { gravity, density, filter, initial } = this.options = options;
    const site: PartSite = {
      ...{ laplace, markers, composite, mapped, onGrids, gravity, density, filter },
      flow: () => this.flow(),
      riseOf: (flux) => equations.riseOf(flux),
      momentum: () => this.#parts.sum("momentum"),
    };
    for (const make of [...options.parts, sprayDamping]) {
      for (const part of make(site)) {
        parts.push(part);
        site.meanFlow ??= part.meanFlow;
        site.frame ??= part.frame;
        laplace.sources.push(...part.sources ?? []);
        if (part.wallFluxRate) laplace.wallFluxRates.push(part.wallFluxRate);
        if (part.interior) this.#interiors.push(part.interior);
      }
    }
    this.bed = (options.map ?? layout).bed;
    this.frame = site.frame;
    equations.meanFlow = site.meanFlow;
    this.#parts = new PartList(parts, equations);
    this.#stepper = new SurfaceStepper(equations, { ...options, parts: this.#parts });
    const { state, splitter, budget } = this.#stepper, count = markers.x.length;
    this.eta = state.subarray(0, count);
    this.phi = state.subarray(count, 2 * count);
    const { laid } = gridShiftsOf(layout);
    this.#live = {
      surface: state,
      bands: laplace.bands,
      ...laid.length > 0 && { gridShifts: laid },
      memories: Object.fromEntries(
        parts.flatMap(({ name, memory }) => memory ? [[name, memory]] : []),
      ),
      splitter: splitter.state,
      budget: budget.state,
      work: laplace.work,
    };
    if (options.resumes) return;
    if (site.meanFlow) state.set([...site.meanFlow.rest.eta, ...site.meanFlow.rest.phi]);
    if (initial) this.#startFrom(initial);
    for (const part of parts) {
      part.settle?.(this, () => {
        equations.load(state);
        this.#parts.prepare(state, 0);
        equations.evaluate(new Float64Array(2 * count));
        return equations;
      });
    }
    this.#stepper.begin(0, { first: true });
    this.#openBudget();
  }

  /** The solids and the waterlines place the markers, and a waterline moves with its own elevation. */
  #startFrom(initial: NonNullable<TankOptions["initial"]>): void {
    const { markers: { x, graded }, mapped } = this.equations;
    this.#parts.prepare(this.#stepper.state, 0);
    for (let pass = 0; pass < (graded ? WATERLINE_PASSES : 1); pass++) {
      this.laplace.followSides(this.eta);
      mapped?.placeOn((at) => initial(at).eta);
      x.forEach((at, m) => ({ eta: this.eta[m], phi: this.phi[m] } = initial(at)));
    }
  }

  #openBudget(accounts?: BudgetState["accounts"]): void {
    const now = { time: this.time, energy: this.energy(), volume: this.volume() };
    this.#stepper.budget.open(now, accounts);
    this.#stepper.readDrives(this.time);
  }

  get step(): number {
    return this.#step;
  }

  get time(): number {
    return this.#step * this.options.timeStep;
  }

  get budget(): Readonly<BudgetState> {
    return this.#stepper.budget.state;
  }

  /** Takes one time step. If it cannot, it throws a BreakdownError, and is as it was before. */
  advance(): void {
    const { stopwatch } = this.options;
    stopwatch.start();
    this.#before = copyData(this.#live, this.#before);
    try {
      this.#stepper.stepTo(this.#step + 1);
    } catch (error) {
      const explained = error instanceof BreakdownError && this.#explain(error.breakdown);
      this.restore({ ...this.#before as TankState, step: this.#step });
      throw explained || error;
    }
    this.#step++;
    this.#stepper.budget.noteEnergy(this.equations.kineticEnergy());
    stopwatch.lap("surface");
  }

  #explain(breakdown: Breakdown): BreakdownError | undefined {
    const { laplace, eta, bed, options: { filter } } = this, seen = this.#parts.failure();
    this.equations.mapped?.place(eta);
    return this.#parts.all.map((part) => part.explain?.(breakdown)).find((error) => error) ??
      diagnoseBlowUp(breakdown, { laplace, eta, bed, seen, isFiltered: filter !== undefined });
  }

  /** Of the water, up to a constant, m². */
  volume(): number {
    return dot(this.equations.composite.widths, this.eta) - sweptBySolids(this.laplace, 1) +
      this.#parts.sum("volume");
  }

  /** Of the water and the parts, per unit width and density. */
  energy(): number {
    return this.equations.energy() + this.#parts.sum("energy");
  }

  /** φ and φ_t at every node, now. φ_t costs a solve, and so is found only when asked for. */
  flow(): FlowField {
    const { revision } = this.#parts, { equations, frame, laplace: { mesh } } = this;
    if (this.#solved?.revision !== revision) {
      const fields = equations.fields(this.#parts.addedRates());
      const flow = { ...fields, frame, interiors: this.#interiors, mesh, eta: equations.eta };
      this.#solved = { revision, flow };
    }
    return this.#solved.flow;
  }

  save(): TankState {
    return { step: this.#step, ...toPlainData(this.#live) as Omit<TankState, "step"> };
  }

  /** Goes on from the same tank laid with other shifts, whose surface it interpolates. */
  takeOver(previous: WaveTank): void {
    const saved = previous.save(), { state } = this.#stepper, { eta, phi } = this;
    const { segments, x } = this.laplace.markers, before = previous.laplace.markers.segments;
    const carry = (): void =>
      state.set(this.#parts.takeOver(previous.#parts, saved.surface), 2 * x.length);
    // The bodies and the waterlines place the markers.
    carry();
    this.#parts.prepare(state, previous.time);
    segments.forEach(({ offset, count }, k) => {
      eta[offset] = previous.eta[before[k].offset];
      eta[offset + count - 1] = previous.eta[before[k].offset + before[k].count - 1];
    });
    this.laplace.followSides(eta);
    this.equations.mapped?.placeOn((place) =>
      applyStencil(previous.equations.at(place)!, previous.eta)
    );
    const whole = previous.equations.wholePotential(previous.phi),
      mean = this.equations.meanFlow?.potential;
    x.forEach((place, m) => {
      const weights = previous.equations.at(place)!;
      eta[m] = applyStencil(weights, previous.eta);
      phi[m] = applyStencil(weights, whole) - (mean?.values[m] ?? 0);
    });
    carry();
    for (const part of this.#parts.all) if (part.takeOver) delete saved.memories[part.name];
    this.restore({ ...saved, surface: [...state] });
  }

  /** Takes the state of a tank laid like this one. It keeps its own rows if the bands are the same. */
  restore({ step, surface, bands, memories, splitter, budget, work }: TankState): void {
    const live = this.#live;
    if (surface.length !== live.surface.length || bands.length !== live.bands.length) {
      throw new LayoutError(
        `The saved state has ${surface.length / 2} markers on ${bands.length} grids, ` +
          `but this tank has ${this.eta.length} on ${live.bands.length}. ` +
          "Restore it into the case that saved it.",
      );
    }
    this.#step = step;
    live.surface.set(surface);
    this.laplace.setBands(bands);
    for (const name in live.memories) copyData(memories[name], live.memories[name]);
    copyData(splitter, live.splitter);
    this.#stepper.begin(this.time);
    if ("opening" in budget) copyData(budget, live.budget);
    else this.#openBudget(budget.accounts);
    copyData(work, live.work);
  }
}
