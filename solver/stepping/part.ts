/**
 * A tank is the surface equations and a list of parts. Neither the equations nor the stepper know
 * what the parts are. Energies and powers are per unit width and density.
 */
import type { Breakdown, BreakdownError, Failure } from "../errors.ts";
import type { LaplaceProblem, LaplaceSource } from "../laplace/laplace_problem.ts";
import type { WallFlux } from "../laplace/near_rows.ts";
import type { FlowField, Interior, MovingFrame } from "../loads/pressure_samples.ts";
import type { CompositeSurface } from "../surface/composite_surface.ts";
import type { Filter } from "../surface/convolution.ts";
import type { MappedSurface } from "../surface/mapped_surface.ts";
import type { Markers } from "../surface/segments.ts";

/** η and φ̃ by marker, or their rates. */
export interface SurfaceValues {
  readonly eta: Float64Array;
  readonly phi: Float64Array;
}

/** A surface and the flow along it, by marker. */
export interface SurfaceFlow extends SurfaceValues {
  /** The water's velocity, m/s. */
  readonly u: Float64Array;
  readonly w: Float64Array;
  /** η_x */
  readonly slope: Float64Array;
  /** η_t by Zakharov's equations alone. */
  readonly rise: Float64Array;
  /** ½ ∫ (φ̃ η_t + g η²) dx, with the share of the solids that move. */
  energy(): number;
}

/** A steady flow on which the waves ride. The state leaves out the `potential` of its φ̃. */
export interface MeanFlow {
  /** The state without waves, and the speed of its surface, by marker. */
  readonly rest: SurfaceValues;
  readonly speeds: Float64Array;
  readonly potential: Record<"values" | "slopes", Float64Array>;
  /** Of the waves alone. `solids` is ∮ φ ∂φ/∂n ds along those that move. */
  energy(flow: SurfaceFlow, solids: number): number;
  /** Turns the gradient of the whole flow's energy into that of the waves'. */
  correctGradient(flow: SurfaceFlow, gradient: SurfaceValues): void;
}

/** One evaluation of the rates, as a part sees it. */
export interface Stage {
  time: number;
  readonly flow: SurfaceFlow;
  /** The part adds to these. The budget counts the work and the water that it gives so. */
  readonly rates: SurfaceValues;
  /** The part's own unknowns at this stage, and their rates, which it writes. */
  readonly state: Float64Array;
  readonly stateRates: Float64Array;
  /** It sets these to any power, and any water in m²/s, that it gives in another way. */
  power: number;
  inflow: number;
  /** It sets this if it is stiff, s. Steps are then split for as long as it is. */
  longestStep?: number;
}

/** The surface at the end of a step, which a part may change. */
export interface StepEnd {
  time: number;
  /** Of the step just taken. It is shorter while steps are split. */
  timeStep: number;
  /** Gives the surface for changing. The budget counts the change as the part's work. */
  change(): SurfaceValues;
  /** The flow under the surface as it now is. After a change, this costs a Laplace solve. */
  flow(): SurfaceFlow;
}

/** A part has the members that it needs. They are listed in the order of their use. */
export interface Part {
  /** Unique in a tank: its memory and its share of the budget go under this name. */
  readonly name: string;
  /** Unknowns that the stepper advances with the surface, at time zero. */
  readonly state?: readonly number[];
  /** All else that it keeps between steps, as plain data. Checkpoints and rollback copy into it. */
  readonly memory?: object;
  /** At most one part has each of these two. */
  readonly meanFlow?: MeanFlow;
  readonly frame?: MovingFrame;
  readonly sources?: LaplaceSource[];
  /** The rate of a flux that it lets through the solids of near fields. It joins φ_t's problem. */
  readonly wallFluxRate?: WallFlux;
  readonly interior?: Interior;
  /** May change the surface at time zero, whose flow `evaluate` finds. */
  settle?(surface: SurfaceValues, evaluate: () => SurfaceFlow): void;
  /** Sees the flow at time zero, once. */
  start?(flow: SurfaceFlow): void;
  /** Places its solids for a stage, before the flow is found. */
  prepare?(stage: Stage): void;
  /** Acts on the surface within the Runge–Kutta stages. */
  addRates?(stage: Stage): void;
  /** Acts once all the surface's rates are known, and with them the pressure. */
  accelerate?(stage: Stage): void;
  /** Mends what the filter has done, before any part acts on the step's end. */
  afterFilter?(end: StepEnd): void;
  /** Acts once after each step, as a stiff term must. */
  afterStep?(end: StepEnd): void;
  /** Adds the rates that `afterStep` stands for, where the pressure under them matters. */
  addSplitRates?(flow: SurfaceFlow, rates: SurfaceValues): void;
  /** Throws a BreakdownError if the run cannot go on from the step's end. */
  check?(end: Pick<StepEnd, "time" | "timeStep">): void;
  /** The power of solids that it drives. It needs the pressure, and so is read only after a step. */
  drivePower?(): number;
  /** The energy, the momentum along x and the water that it holds. */
  energy?(): number;
  momentum?(): number;
  volume?(): number;
  /** Its unknowns, from those of the same part on other markers, if their number depends on them. It then sets its memory too. */
  takeOver?(previous: this, state: number[]): number[];
  /** What it sees on the surface that may end the run, and that no shorter step would cure. */
  failure?(): Failure | undefined;
  /** A better account of a breakdown, if the part had a hand in it. */
  explain?(breakdown: Breakdown): BreakdownError | undefined;
}

/** The tank that a part is made for. */
export interface PartSite {
  laplace: LaplaceProblem;
  /** Over a mapped bed their x, and the composite's widths, move with the surface. */
  markers: Markers;
  composite: CompositeSurface;
  mapped?: MappedSurface;
  /** The markers' x on the grids, which over a mapped bed is not the tank's. */
  onGrids: Float64Array;
  gravity: number;
  density: number;
  filter?: Filter;
  /** Each is there once its part is made. */
  meanFlow?: MeanFlow;
  frame?: MovingFrame;
  /** φ and φ_t, for the accelerations that the solids now have. */
  flow(): FlowField;
  /** η_t by marker, of a flux through the solids under a surface where φ is zero; until the next call. */
  riseOf(flux: WallFlux): Float64Array;
  /** Of all the parts. */
  momentum(): number;
}

/** Makes some parts, once the tank's markers are placed. */
export type PartMaker = (site: PartSite) => Part[];
