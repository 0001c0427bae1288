/**
 * How a wave on the surface reaches down. In the coordinate s = ∫ dx / h the water is a strip of unit
 * depth, to second order in the bed's slope, so a wave exp(iκs) reaches the bed times sech κ. And
 *   sech κ = Π 1 / (1 + κ² / aₙ²) with aₙ = (n − ½) π,   as is κ / sinh κ with aₙ = n π.
 * Each factor is one tridiagonal solve along the surface.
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

/** Of each product: a₁ / π, and the sums of all its poles 1 / aₙ² and of their squares. */
const PRODUCTS: Record<"sech" | "overSinh", number[]> = {
  sech: [0.5, 1 / 2, 1 / 6],
  overSinh: [1, 1 / 6, 1 / 90],
};

function factorsOf([first, sum, squares]: number[]): Omit<Factor, "pivots">[] {
  const poles = Array.from({ length: EXACT_FACTORS }, (_, n) => ((n + first) * Math.PI) ** -2);
  const rest = poles.reduce((sum, pole) => sum - pole, sum);
  const gap = poles.reduce((sum, pole) => sum - pole ** 2, squares) / rest;
  return [
    ...poles.map((pole) => ({ pole, through: 0 })),
    { pole: (rest + gap) / 2, through: (rest - gap) / (rest + gap) },
  ];
}

/** Multiplies the waves along a strip by one of those products. Its ends are mirrors. */
export class DepthFilter {
  /** Each marker's share of s, and 1 / δs to the next. */
  readonly shares: Float64Array;
  readonly #links: Float64Array;
  readonly #factors: Factor[];
  readonly #swept: Float64Array;

  constructor({ x, depths }: Strip, product: keyof typeof PRODUCTS) {
    const steps = depths.map((depth, k) => (x[k + 1] - x[k]) / depth);
    const links = this.#links = x.map((_, k) => k < steps.length ? 1 / steps[k] : 0);
    const shares = this.shares = x.map((_, k) => ((steps[k - 1] ?? 0) + (steps[k] ?? 0)) / 2);
    this.#swept = new Float64Array(x.length);
    this.#factors = factorsOf(PRODUCTS[product]).map(({ pole, through }) => {
      const pivots = new Float64Array(x.length);
      for (let k = 0; k < x.length; k++) {
        const before = k > 0 ? pole * links[k - 1] : 0, passed = before * (pivots[k - 1] ?? 0);
        pivots[k] = 1 / (shares[k] + pole * links[k] + before * (1 - passed));
      }
      return { pole, through, pivots };
    });
  }

  /** In place. */
  apply(values: Float64Array): void {
    const links = this.#links, shares = this.shares, swept = this.#swept;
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
