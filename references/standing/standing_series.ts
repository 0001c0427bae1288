/**
 * The double Fourier series of a standing wave, in units where g = k = 1, with τ = ωt:
 *
 *   φ = Σ B_mn cos(mx) sin(nτ) cosh(m(z + h)) / cosh(mh),   m = 0…N, n = 1…N, m + n even.
 *
 * The surface is where the pressure vanishes, P = φ_t + ½|∇φ|² + z − C = 0. It must also move with
 * the water: G = DP/Dt = φ_tt + φ_z + 2∇φ·∇φ_t + ½∇φ·∇|∇φ|² = 0.
 */
import { DepthProfiles } from "../waves/depth_profiles.ts";

/** The series, and the flow that it gives at one point of the surface. */
export class StandingSeries {
  /** The B_mn, by m and then n, followed by ω and C. */
  readonly unknowns: Float64Array;
  private readonly profiles: DepthProfiles;
  private readonly cosX: Float64Array;
  private readonly sinX: Float64Array;
  private readonly cosT: Float64Array;
  private readonly sinT: Float64Array;
  /** Σ_n B_mn sin(nτ), and its first two derivatives in time. */
  private readonly amplitude: Float64Array;
  private readonly rate: Float64Array;
  private readonly acceleration: Float64Array;

  /** `order` is N, and even. */
  constructor(readonly order: number, readonly depth: number) {
    const table = (): Float64Array => new Float64Array(order + 1);
    this.unknowns = new Float64Array((order + 1) * order / 2 + 2);
    this.profiles = new DepthProfiles(order);
    [this.cosX, this.sinX, this.cosT, this.sinT] = [table(), table(), table(), table()];
    [this.amplitude, this.rate, this.acceleration] = [table(), table(), table()];
  }

  get frequency(): number {
    return this.unknowns[this.unknowns.length - 2];
  }

  /** The same wave in a series of no lower order. */
  withOrder(order: number): StandingSeries {
    const series = new StandingSeries(order, this.depth);
    const perHarmonic = this.order / 2;
    for (let m = 0; m <= this.order; m++) {
      const terms = this.unknowns.subarray(m * perHarmonic, (m + 1) * perHarmonic);
      series.unknowns.set(terms, m * order / 2);
    }
    series.unknowns.set(this.unknowns.subarray(-2), series.unknowns.length - 2);
    return series;
  }

  /** Chooses the instant τ for the calls that follow. */
  setPhase(phase: number): void {
    const { order, frequency, unknowns, cosT, sinT } = this;
    fillHarmonics(phase, { cos: cosT, sin: sinT });
    for (let m = 0, index = 0; m <= order; m++) {
      let amplitude = 0, rate = 0, acceleration = 0;
      for (let n = 2 - m % 2; n <= order; n += 2, index++) {
        amplitude += unknowns[index] * sinT[n];
        rate += unknowns[index] * n * cosT[n];
        acceleration -= unknowns[index] * n * n * sinT[n];
      }
      this.amplitude[m] = amplitude;
      this.rate[m] = rate * frequency;
      this.acceleration[m] = acceleration * frequency * frequency;
    }
  }

  /** η at x: the root of P, by Newton's method. NaN where there is none. */
  elevation(x: number): number {
    const { order, amplitude, rate, cosX, sinX, profiles, unknowns } = this;
    const { cosh, sinh } = profiles;
    fillHarmonics(x, { cos: cosX, sin: sinX });
    let z = 0;
    for (let iteration = 0; iteration < 30; iteration++) {
      profiles.evaluate(z, this.depth);
      let u = 0, w = 0, uz = 0, wz = 0, phiT = 0, wt = 0;
      for (let m = 0; m <= order; m++) {
        const a = m * amplitude[m];
        u -= a * sinX[m] * cosh[m];
        w += a * cosX[m] * sinh[m];
        uz -= m * a * sinX[m] * sinh[m];
        wz += m * a * cosX[m] * cosh[m];
        phiT += rate[m] * cosX[m] * cosh[m];
        wt += m * rate[m] * cosX[m] * sinh[m];
      }
      const pressure = phiT + (u * u + w * w) / 2 + z - unknowns[unknowns.length - 1];
      const step = pressure / (1 + wt + u * uz + w * wz);
      z -= step;
      if (Math.abs(step) < 1e-10) return z;
    }
    return NaN;
  }

  /**
   * η and G at x. If given, `gradients` receives their derivatives with respect to the unknowns,
   * that of G following the surface as it moves.
   */
  surfacePoint(
    x: number,
    gradients?: { elevation: Float64Array; defect: Float64Array },
  ): { elevation: number; defect: number } {
    const elevation = this.elevation(x);
    const { order, frequency, amplitude, rate, acceleration, cosX, sinX, cosT, sinT } = this;
    const { cosh, sinh } = this.profiles;
    this.profiles.evaluate(elevation, this.depth);
    let u = 0, w = 0, uz = 0, wz = 0, uzz = 0, wzz = 0;
    let phiT = 0, ut = 0, wt = 0, uzt = 0, wzt = 0, phiTT = 0, wtt = 0;
    for (let m = 0; m <= order; m++) {
      const cc = cosX[m] * cosh[m], cs = m * cosX[m] * sinh[m];
      const sc = -m * sinX[m] * cosh[m], ss = -m * m * sinX[m] * sinh[m];
      const a = amplitude[m], b = rate[m];
      u += a * sc;
      w += a * cs;
      uz += a * ss;
      wz += a * m * m * cc;
      uzz += a * m * m * sc;
      wzz += a * m * m * cs;
      phiT += b * cc;
      ut += b * sc;
      wt += b * cs;
      uzt += b * ss;
      wzt += b * m * m * cc;
      phiTT += acceleration[m] * cc;
      wtt += acceleration[m] * cs;
    }
    const squares = w * w - u * u;
    const defect = phiTT + w + 2 * (u * ut + w * wt) + squares * wz + 2 * u * w * uz;
    if (!gradients) return { elevation, defect };

    const byU = 2 * (ut - u * wz + w * uz), byW = 1 + 2 * (wt + w * wz + u * uz);
    const defectZ = wtt + byU * uz + byW * wz + 2 * (u * uzt + w * wzt) + squares * wzz +
      2 * u * w * uzz;
    const pressureZ = 1 + wt + u * uz + w * wz;
    const setGradients = (index: number, ofPressure: number, ofDefect: number): void => {
      gradients.elevation[index] = -ofPressure / pressureZ;
      gradients.defect[index] = ofDefect - defectZ * ofPressure / pressureZ;
    };
    let index = 0;
    for (let m = 0; m <= order; m++) {
      const cc = cosX[m] * cosh[m], cs = m * cosX[m] * sinh[m];
      const sc = -m * sinX[m] * cosh[m], ss = -m * m * sinX[m] * sinh[m];
      const advection = u * sc + w * cs;
      const steady = byU * sc + byW * cs + squares * m * m * cc + 2 * u * w * ss;
      for (let n = 2 - m % 2; n <= order; n += 2) {
        const speed = n * frequency;
        setGradients(
          index++,
          cc * speed * cosT[n] + advection * sinT[n],
          (steady - cc * speed * speed) * sinT[n] + 2 * advection * speed * cosT[n],
        );
      }
    }
    setGradients(index++, phiT / frequency, 2 * (phiTT + u * ut + w * wt) / frequency);
    setGradients(index, -1, 0);
    return { elevation, defect };
  }
}

/** cos(mθ) and sin(mθ) for every m, by rotation. */
function fillHarmonics(angle: number, { cos, sin }: Record<"cos" | "sin", Float64Array>): void {
  const cosStep = Math.cos(angle), sinStep = Math.sin(angle);
  cos[0] = 1;
  for (let m = 1; m < cos.length; m++) {
    cos[m] = cos[m - 1] * cosStep - sin[m - 1] * sinStep;
    sin[m] = sin[m - 1] * cosStep + cos[m - 1] * sinStep;
  }
}
