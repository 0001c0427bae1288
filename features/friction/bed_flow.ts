/**
 * The flow along the bed, from φ̃ alone. In the coordinate s = ∫ dx / h the water is a strip of unit
 * depth, to second order in the bed's slope, so a wave exp(iκs) reaches the bed times sech κ. That is
 *   sech κ = Π 1 / (1 + κ² / aₙ²),  aₙ = (n − ½) π,
 * and each factor is one tridiagonal solve along the surface.
 */

/** The markers of one stretch of still water. */
export interface Strip {
  /** m, rising. */
  x: Float64Array;
  /** Midway between each marker and the next, m. */
  depths: Float64Array;
}

/** (1 − through · pole · κ²) / (1 + pole · κ²), with the inverse pivots of its solve. */
interface Factor {
  pole: number;
  through: number;
  pivots: Float64Array;
}

/** With the rest as one Padé factor, sech² is within 1 % up to κ = π, where it is 0.007. */
const EXACT_FACTORS: number = 3;

function sechFactors(): Omit<Factor, "pivots">[] {
  const poles = Array.from({ length: EXACT_FACTORS }, (_, n) => ((n + 0.5) * Math.PI) ** -2);
  // All the poles add up to 1/2, and their squares to 1/6.
  const rest = poles.reduce((sum, pole) => sum - pole, 1 / 2);
  const gap = poles.reduce((sum, pole) => sum - pole ** 2, 1 / 6) / rest;
  return [
    ...poles.map((pole) => ({ pole, through: 0 })),
    { pole: (rest + gap) / 2, through: (rest - gap) / (rest + gap) },
  ];
}

/** The operator B for which ∫ φ̃ B φ̃ dx is ∫ u² dx along the bed. On a level bed it is k² sech² kh. */
export class BedFlow {
  readonly #x: Float64Array;
  /** 1 / δs to the next marker, and each marker's share of s. */
  readonly #links: Float64Array;
  readonly #shares: Float64Array;
  readonly #factors: Factor[];
  readonly #swept: Float64Array;

  constructor({ x, depths }: Strip) {
    const steps = depths.map((depth, k) => (x[k + 1] - x[k]) / depth);
    const links = this.#links = x.map((_, k) => k < steps.length ? 1 / steps[k] : 0);
    const shares = this.#shares = x.map((_, k) => ((steps[k - 1] ?? 0) + (steps[k] ?? 0)) / 2);
    this.#x = x;
    this.#swept = new Float64Array(x.length);
    this.#factors = sechFactors().map(({ pole, through }) => {
      const pivots = new Float64Array(x.length);
      for (let k = 0; k < x.length; k++) {
        const before = k > 0 ? pole * links[k - 1] : 0, passed = before * (pivots[k - 1] ?? 0);
        pivots[k] = 1 / (shares[k] + pole * links[k] + before * (1 - passed));
      }
      return { pole, through, pivots };
    });
  }

  /** Turns φ̃ into B φ̃ times each marker's width, in place. These add up to zero. */
  apply(values: Float64Array): void {
    const x = this.#x, shares = this.#shares, last = x.length - 1;
    this.#acrossDepth(values);
    for (let k = 0, before = 0; k <= last; k++) {
      const velocity = k < last ? (values[k + 1] - values[k]) / (x[k + 1] - x[k]) : 0;
      values[k] = (before - velocity) / shares[k];
      before = velocity;
    }
    this.#acrossDepth(values);
    for (let k = 0; k <= last; k++) values[k] *= shares[k];
  }

  /** Multiplies by sech κ, in place. */
  #acrossDepth(values: Float64Array): void {
    const links = this.#links, shares = this.#shares, swept = this.#swept;
    for (let n = 0; n < this.#factors.length; n++) {
      const { pole, through, pivots } = this.#factors[n];
      for (let k = 0, passed = 0; k < values.length; k++) {
        swept[k] = (shares[k] * values[k] + passed) * pivots[k];
        passed = pole * links[k] * swept[k];
      }
      for (let k = values.length - 1, solved = 0; k >= 0; k--) {
        solved = swept[k] + pole * links[k] * pivots[k] * solved;
        values[k] = solved + through * (solved - values[k]);
      }
    }
  }
}
