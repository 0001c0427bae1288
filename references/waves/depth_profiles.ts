/** How the harmonics of a potential decay with depth, for harmonics 0 to `order`. */
export class DepthProfiles {
  /** cosh(m(z + h)) / cosh(mh) */
  readonly cosh: Float64Array;
  /** sinh(m(z + h)) / cosh(mh) */
  readonly sinh: Float64Array;

  constructor(order: number) {
    this.cosh = new Float64Array(order + 1);
    this.sinh = new Float64Array(order + 1);
  }

  /** Fills both at height kz over depth kh. Written in decaying exponentials: no depth overflows. */
  evaluate(kz: number, kh: number): void {
    const upStep = Math.exp(kz), downStep = Math.exp(-kz - 2 * kh), bedStep = Math.exp(-2 * kh);
    let up = 1, down = 1, bed = 1;
    for (let m = 0; m < this.cosh.length; m++) {
      this.cosh[m] = (up + down) / (1 + bed);
      this.sinh[m] = (up - down) / (1 + bed);
      up *= upStep;
      down *= downStep;
      bed *= bedStep;
    }
  }
}
