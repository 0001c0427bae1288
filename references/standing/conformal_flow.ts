/**
 * Unsteady symmetric waves of period 2π in conformal variables, with g = 1. The water is the image
 * of a strip of depth D = h + ⟨y⟩, and on its top edge, with J = x_u² + y_u²,
 *
 *   y_t = x_u Q + y_u R,   φ_t = −y + φ_u R + (φ_v² − φ_u²) / 2J,
 *
 * where Q = φ_v / J, and R is its harmonic conjugate. There is no Laplace problem to solve.
 *
 * Equal steps in u starve a crest, so the series are in q, with tan(u/2) = L tan(q/2). That map
 * leaves deep-water conjugates as they are; the bed corrects only the first few harmonics in u.
 */
import { ConformalSurface } from "../waves/conformal_surface.ts";
import { cosineSum } from "../../numerics/polynomials/cosine_series.ts";
import { ParityTransform } from "../../numerics/parity_transform.ts";

/** A harmonic in u that feels the bed: its samples, and the weights that draw it from a q series. */
interface BedHarmonic {
  cos: Float64Array;
  sin: Float64Array;
  projection: Float64Array;
}

/** Steps a state: the cosine series in q of y (terms 0…modes), followed by that of φ. */
export class ConformalFlow {
  readonly depth: number;
  private readonly spacing: number;
  private readonly transform: ParityTransform;
  private readonly filter: Float64Array;
  /** dq/du at each point. */
  private readonly density: Float64Array;
  private readonly harmonics: BedHarmonic[] = [];
  private readonly work: Float64Array[];
  private readonly stages: Float64Array[];

  /** `modes` is a power of two, `depth` may be Infinity, and `spacing` is L: du/dq at x = 0. */
  constructor(readonly modes: number, { depth, spacing }: { depth: number; spacing: number }) {
    [this.depth, this.spacing] = [depth, spacing];
    this.transform = new ParityTransform(modes);
    const table = (value: (i: number) => number): Float64Array =>
      new Float64Array(modes + 1).map((_, i) => value(i));
    // Removes what aliasing feeds into the last quarter of the spectrum.
    this.filter = table((m) => Math.exp(-36 * (m / modes) ** 36));
    const u = table((i) => squeeze(i * Math.PI / modes, spacing));
    this.density = table((i) =>
      spacing + (1 / spacing - spacing) * Math.cos(i * Math.PI / modes / 2) ** 2
    );
    for (let n = 0; n <= Math.min(16 / depth, modes * spacing); n++) {
      const cos = u.map((u) => Math.cos(n * u));
      const projection = cos.map((value, i) => value / this.density[i] / (n === 0 ? 2 : 1));
      this.transform.toSeries(projection);
      projection[0] *= 2;
      this.harmonics.push({ cos, sin: u.map((u) => Math.sin(n * u)), projection });
    }
    this.work = Array.from({ length: 7 }, () => table(() => 0));
    this.stages = Array.from({ length: 3 }, () => new Float64Array(2 * modes + 2));
  }

  /** The q series of a function of u. */
  seriesOf(value: (u: number) => number): Float64Array {
    const series = this.filter.map((_, i) =>
      value(squeeze(i * Math.PI / this.modes, this.spacing))
    );
    this.transform.toSeries(series);
    return series;
  }

  surface(state: Float64Array): ConformalSurface {
    const transform = new ParityTransform(2 * this.modes), inQ = state.subarray(0, this.modes + 1);
    const heights = new Float64Array(transform.intervals + 1)
      .map((_, i) => cosineSum(inQ, squeeze(i * Math.PI / transform.intervals, 1 / this.spacing)));
    transform.toSeries(heights);
    return new ConformalSurface(heights, this.depth + heights[0]);
  }

  /** The largest |∇φ| on the surface. */
  largestSpeed(state: Float64Array): number {
    this.rates(state, this.stages[0]);
    const [xu, yu, phiV, phiU] = this.work;
    return Math.max(...xu.map((_, i) => Math.hypot(phiU[i], phiV[i]) / Math.hypot(xu[i], yu[i])));
  }

  /** Moves the surface so that its mean level, ⟨y⟩ + ½ Σ n coth(nD) y_n², is zero. */
  level(state: Float64Array): void {
    // The deep-water part of the sum is a Dirichlet integral, the same in q as in u.
    let deep = 0;
    for (let m = 1; m <= this.modes; m++) deep += m * state[m] ** 2;
    const [mean, ...heights] = this.harmonics.map((_, n) => this.harmonic(state, n));
    let level = mean;
    for (let pass = 0; pass < 20; pass++) {
      const strip = this.depth + level;
      level = -heights.reduce((sum, y, i) =>
        sum + (i + 1) * bedExcess((i + 1) * strip) * y * y, deep) / 2;
    }
    state[0] += level - mean;
  }

  /** One classical Runge–Kutta step, in place. */
  advance(state: Float64Array, timeStep: number): void {
    const [trial, rate, sum] = this.stages;
    trial.set(state);
    sum.fill(0);
    for (let stage = 0; stage < 4; stage++) {
      this.rates(trial, rate);
      const weight = stage === 0 || stage === 3 ? 1 : 2;
      const reach = stage < 2 ? timeStep / 2 : timeStep;
      for (let i = 0; i < state.length; i++) {
        sum[i] += weight * rate[i];
        trial[i] = state[i] + reach * rate[i];
      }
    }
    for (let m = 0, i = this.modes + 1; m <= this.modes; m++, i++) {
      state[m] = (state[m] + timeStep / 6 * sum[m]) * this.filter[m];
      state[i] = (state[i] + timeStep / 6 * sum[i]) * this.filter[m];
    }
  }

  /** The coefficient of cos(nu) in a q series. */
  private harmonic(series: Float64Array, n: number): number {
    const { projection } = this.harmonics[n];
    let sum = 0;
    for (let m = 0; m <= this.modes; m++) sum += projection[m] * series[m];
    return sum;
  }

  private rates(state: Float64Array, rate: Float64Array): void {
    const { modes, transform, density, harmonics } = this;
    const [xu, yu, phiV, phiU, normal, series, tangent] = this.work;
    const phi = state.subarray(modes + 1), strip = this.depth + this.harmonic(state, 0);
    for (let m = 0; m <= modes; m++) {
      yu[m] = -(xu[m] = m * state[m]);
      phiU[m] = -(phiV[m] = m * phi[m]);
    }
    transform.toSamples(xu, yu);
    transform.toSamples(phiV, phiU);
    for (let i = 0; i <= modes; i++) {
      xu[i] = 1 + xu[i] * density[i];
      yu[i] *= density[i];
      phiV[i] *= density[i];
      phiU[i] *= density[i];
    }
    for (let n = 1; n < harmonics.length; n++) {
      const { cos } = harmonics[n], excess = bedExcess(n * strip);
      const inX = n * excess * this.harmonic(state, n);
      const inPhi = -n * excess / (1 + excess) * this.harmonic(phi, n);
      for (let i = 0; i <= modes; i++) {
        xu[i] += inX * cos[i];
        phiV[i] += inPhi * cos[i];
      }
    }
    for (let i = 0; i <= modes; i++) series[i] = normal[i] = phiV[i] / (xu[i] ** 2 + yu[i] ** 2);
    transform.toSeries(series);
    const yt = rate.subarray(0, modes + 1), phiT = rate.subarray(modes + 1);
    tangent.set(series);
    transform.toSamples(yt.fill(0), tangent);
    for (let n = 1; n < harmonics.length; n++) {
      const { sin } = harmonics[n], inR = bedExcess(n * strip) * this.harmonic(series, n);
      for (let i = 0; i <= modes; i++) tangent[i] += inR * sin[i];
    }
    for (let i = 0; i <= modes; i++) {
      yt[i] = xu[i] * normal[i] + yu[i] * tangent[i];
      phiT[i] = phiU[i] * tangent[i] +
        (phiV[i] ** 2 - phiU[i] ** 2) / (2 * (xu[i] ** 2 + yu[i] ** 2));
    }
    transform.toSeries(yt);
    transform.toSeries(phiT);
    for (let m = 0; m <= modes; m++) phiT[m] -= state[m];
  }
}

/** 2 atan(L tan(angle/2)), on 0…π. */
function squeeze(angle: number, spacing: number): number {
  return 2 * Math.atan2(spacing * Math.sin(angle / 2), Math.cos(angle / 2));
}

/** coth(x) − 1 */
function bedExcess(x: number): number {
  return 2 / Math.expm1(2 * x);
}
