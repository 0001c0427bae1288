/**
 * Zakharov's form of the free-surface conditions (paper, equations 8 and 9):
 *   η_t = −η_x φ̃_x + w (1 + η_x²)
 *   φ̃_t = −g η − ½ φ̃_x² + ½ w² (1 + η_x²)
 * with w = φ_z on the surface from the Laplace problem, and centred differences along it. Over
 * a mapped bed that problem is posed in the strip, and mapped_surface.ts converts.
 */
import { type BreakdownCause, BreakdownError } from "../errors.ts";
import type { LaplaceProblem } from "../laplace/laplace_problem.ts";
import type { WallFlux } from "../laplace/near_rows.ts";
import type { Field } from "../linear/linear_solver.ts";
import type { Stencil } from "../linear/sparse_rows.ts";
import { solidWork, sweptBySolids } from "../loads/solid_integrals.ts";
import type { BedMap } from "../mapping/bed_map.ts";
import { CompositeSurface } from "../surface/composite_surface.ts";
import { Convolution, type Filter } from "../surface/convolution.ts";
import { LowPass } from "../surface/low_pass.ts";
import { MappedSurface } from "../surface/mapped_surface.ts";
import type { Markers } from "../surface/segments.ts";
import { GradedSurface } from "../waterlines/graded_surface.ts";
import { gradedWeights } from "../waterlines/graded_weights.ts";
import type { MeanFlow, SurfaceFlow, SurfaceValues } from "./part.ts";
import type { Stopwatch } from "./stopwatch.ts";

/** What the surface equations need beside the Laplace problem. */
export interface SurfaceOptions {
  gravity: number;
  differenceOrder: number;
  filter?: Filter;
  /** Where markers lie closer than this, the surface and its rates are smoothed to it, m. */
  surfaceResolution?: number;
  /** Whether φ̃ is moved to the filtered surface before it is filtered itself, as in the paper. */
  correctsPotential: boolean;
  stopwatch: Stopwatch;
  /** If given, the grids lie in its strip. */
  map?: BedMap;
}

/** The rates of a state, which holds η at every marker and then φ̃. */
export class SurfaceEquations implements SurfaceFlow {
  readonly composite: CompositeSurface;
  /** With their x in the tank, which over a mapped bed moves with the state last evaluated. */
  readonly markers: Markers;
  readonly mapped?: MappedSurface;
  readonly graded?: GradedSurface;
  /** With one, `phi` is only a part of φ̃, but the flow is the whole. */
  meanFlow?: MeanFlow;
  /** The markers' x on the grids. */
  readonly onGrids: Float64Array;
  /** Quoted when the run breaks down. */
  time: number = 0;
  /** The state last evaluated, and its flow. */
  readonly eta: Float64Array;
  readonly phi: Float64Array;
  readonly u: Float64Array;
  readonly w: Float64Array;
  readonly slope: Float64Array;
  readonly rise: Float64Array;
  readonly phiSlope: Float64Array;
  readonly #laplace: LaplaceProblem;
  readonly #options: SurfaceOptions;
  readonly #derivatives: Convolution[];
  readonly #filters: Convolution[];
  readonly #lowPass: LowPass;
  readonly #scratch: Float64Array;
  readonly #whole: Float64Array;
  readonly #addedRise: Float64Array;
  #potential: Float64Array = new Float64Array(0);

  constructor(laplace: LaplaceProblem, options: SurfaceOptions) {
    const { segments, x } = laplace.markers, { differenceOrder, filter } = options;
    this.#laplace = laplace;
    this.#options = options;
    this.onGrids = x.slice();
    const composite = this.composite = new CompositeSurface(laplace.markers, options.gravity);
    this.mapped = options.map &&
      new MappedSurface(options.map, { markers: laplace.markers, composite });
    this.markers = laplace.markers;
    this.graded = laplace.markers.graded &&
      new GradedSurface(this.markers, { widths: composite.widths, filter });
    this.#derivatives = segments.map((segment) => Convolution.derivative(segment, differenceOrder));
    this.#filters = filter
      ? segments.map((segment) => Convolution.filter(segment, { ...filter, composite }))
      : [];
    this.#whole = x.map(() => 0);
    this.#addedRise = x.map(() => 0);
    this.#lowPass = new LowPass(laplace.markers, options.surfaceResolution ?? 0);
    [this.eta, this.phi, this.u, this.w, this.slope, this.rise, this.phiSlope, this.#scratch] =
      Array
        .from({ length: 8 }, () => new Float64Array(x.length));
  }

  /** Takes a state into `eta` and `phi`. */
  load(state: Float64Array): void {
    const { eta, phi } = this;
    for (let m = 0, count = eta.length; m < count; m++) {
      eta[m] = state[m];
      phi[m] = state[count + m];
    }
  }

  /** Puts `eta` and `phi` back into a state. */
  store(state: Float64Array): void {
    state.set(this.eta);
    state.set(this.phi, this.eta.length);
  }

  /** Ties the open ends of the grids' surfaces to their neighbours. */
  match(): void {
    this.composite.match(this.eta);
    this.composite.match(this.phi);
  }

  /**
   * Filters η and φ̃. Between the two, the paper (section 4.5) moves φ̃ to the new surface, here by
   * the first term of the cell's expansion, w δη. That filters the part w η of φ̃ twice, and feeds
   * saw-teeth where |w| δt nears δx.
   */
  filter(): void {
    const { eta, phi, w } = this, smoothed = this.#scratch;
    // The waves that the smoothed rates hold back are taken out, lest they linger.
    this.#lowPass.apply(eta);
    this.#lowPass.apply(phi);
    if (this.#filters.length === 0) return;
    for (let n = 0; n < this.#filters.length; n++) this.#filters[n].apply(eta, smoothed);
    this.graded?.mend(eta, smoothed);
    if (this.#options.correctsPotential) {
      for (let m = 0; m < eta.length; m++) phi[m] += w[m] * (smoothed[m] - eta[m]);
    }
    eta.set(smoothed);
    for (let n = 0; n < this.#filters.length; n++) this.#filters[n].apply(phi, smoothed);
    this.graded?.mend(phi, smoothed);
    phi.set(smoothed);
    this.graded?.thickenFilms(eta);
  }

  /** Fills `rates`, at fixed x, for `eta` and `phi`. */
  evaluate(rates: Float64Array): void {
    const { eta, phi, w, mapped } = this, { gravity, stopwatch } = this.#options;
    const laplace = this.#laplace;
    laplace.work.evaluations++;
    const wild = firstNonFinite(phi);
    if (wild >= 0) throw this.#breakdown("unstable", laplace.markers.x[wild]);
    const pastMap = mapped?.place(eta);
    stopwatch.lap("surface");
    const fault = pastMap ?? laplace.moveSurface(eta, mapped?.sigma);
    if (fault) throw this.#breakdown(fault.cause, fault.x);
    stopwatch.lap("assembly");
    if (!laplace.factor()) throw this.#breakdown("body-exposed", this.#lowestPlace());
    stopwatch.lap("elimination");
    const whole = this.wholePotential(phi), meanSlopes = this.meanFlow?.potential.slopes;
    this.#potential = this.#converged(laplace.solve(whole));
    stopwatch.lap("substitution");
    laplace.verticalDerivative(this.#potential, w);
    const { u, rise, slope: etaSlope, phiSlope } = this;
    for (let n = 0; n < this.#derivatives.length; n++) {
      const derivative = this.#derivatives[n];
      derivative.apply(eta, etaSlope);
      derivative.apply(phi, phiSlope);
    }
    for (let m = 0; meanSlopes && m < phi.length; m++) phiSlope[m] += meanSlopes[m];
    this.graded?.differentiate({ eta, phi: whole, slope: etaSlope, phiSlope });
    const overturned = mapped?.toTank(this);
    if (overturned) throw this.#breakdown(overturned.cause, overturned.x);
    for (let m = 0, count = eta.length; m < count; m++) {
      const lift = w[m] * (1 + etaSlope[m] * etaSlope[m]);
      u[m] = phiSlope[m] - w[m] * etaSlope[m];
      rates[m] = rise[m] = lift - etaSlope[m] * phiSlope[m];
      rates[count + m] = 0.5 * (w[m] * lift - phiSlope[m] * phiSlope[m]) - gravity * eta[m];
    }
    this.#lowPass.apply(rates);
    this.#lowPass.apply(rates, eta.length);
    this.composite.nudge(this, rates);
    this.graded?.follow(this, rates);
  }

  /** Weights of the markers' values at an x in the tank; undefined inside a barge. */
  at(x: number): Stencil | undefined {
    return this.graded ? gradedWeights(this.markers, x) : (this.mapped ?? this.composite).at(x);
  }

  /** φ̃ from the state's share of it, until the next call. */
  wholePotential(phi: Float64Array): Float64Array {
    const mean = this.meanFlow?.potential.values, whole = this.#whole;
    if (!mean) return phi;
    for (let m = 0; m < phi.length; m++) whole[m] = phi[m] + mean[m];
    return whole;
  }

  energy(): number {
    if (this.meanFlow) return this.meanFlow.energy(this, solidWork(this.#laplace, this.#potential));
    const { eta } = this, { widths } = this.composite;
    let squares = -sweptBySolids(this.#laplace, 2);
    for (let m = 0; m < eta.length; m++) squares += widths[m] * eta[m] ** 2;
    return this.kineticEnergy() + this.#options.gravity * squares / 2;
  }

  /** ½ ∮ φ ∂φ/∂n ds. On a mean flow, the waves' is taken as half of their energy. */
  kineticEnergy(): number {
    if (this.meanFlow) return this.energy() / 2;
    const { phi, rise } = this, { widths } = this.composite;
    let sum = solidWork(this.#laplace, this.#potential);
    for (let m = 0; m < phi.length; m++) sum += widths[m] * phi[m] * rise[m];
    return sum / 2;
  }

  /** By each marker's η and φ̃. Zakharov's equations are Hamilton's: δE/δη = −φ̃_t, δE/δφ̃ = η_t. */
  energyGradient(gradient: SurfaceValues): void {
    const { eta, u, w, rise } = this, { widths } = this.composite, { gravity } = this.#options;
    for (let m = 0; m < eta.length; m++) {
      gradient.eta[m] = widths[m] *
        (gravity * eta[m] + (u[m] * u[m] + w[m] * w[m]) / 2 - w[m] * rise[m]);
      gradient.phi[m] = widths[m] * rise[m];
    }
    this.meanFlow?.correctGradient(this, gradient);
  }

  /**
   * φ and φ_t at every node, for the state last evaluated (section 3.6). On the surface, φ_t is the
   * Eulerian derivative −g η − ½ |∇φ|², not the marker's own φ̃_t that the paper's text names. As
   * φ̃_t = φ_t + w η_t, the rates `added` by the parts enter it too.
   */
  fields(added: SurfaceValues): { potential: Field; rate: Field } {
    const { eta, u, w } = this, onSurface = this.#scratch, laplace = this.#laplace;
    for (let m = 0; m < eta.length; m++) {
      onSurface[m] = -this.#options.gravity * eta[m] - 0.5 * (u[m] * u[m] + w[m] * w[m]) +
        added.phi[m] - w[m] * added.eta[m];
    }
    this.composite.match(onSurface);
    const rate = this.#converged(laplace.solveRate(onSurface, this));
    return { potential: laplace.reader(this.#potential), rate: laplace.reader(rate) };
  }

  /** η_t of a flux through the solids, with φ = 0 on the surface last evaluated. */
  riseOf(flux: WallFlux): Float64Array {
    const rise = this.#addedRise, { slope } = this, laplace = this.#laplace;
    laplace.verticalDerivative(laplace.solveFlux(flux), rise);
    this.mapped?.toTankUnderLevel(rise, slope);
    for (let m = 0; m < rise.length; m++) rise[m] *= 1 + slope[m] * slope[m];
    this.#lowPass.apply(rise);
    return rise;
  }

  #converged(solution: Float64Array | undefined): Float64Array {
    if (!solution) throw this.#breakdown("no-convergence", this.#lowestPlace());
    return solution;
  }

  #lowestPlace(): number {
    const { eta } = this;
    return this.#laplace.markers.x[eta.reduce((low, value, m) => value < eta[low] ? m : low, 0)];
  }

  #breakdown(cause: BreakdownCause, x: number): BreakdownError {
    return new BreakdownError(cause, { time: this.time, x });
  }
}

function firstNonFinite(values: Float64Array): number {
  for (let m = 0; m < values.length; m++) if (!Number.isFinite(values[m])) return m;
  return -1;
}
