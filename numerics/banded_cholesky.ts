/** A symmetric, positive definite matrix with `band` diagonals under its main one. */
export class BandedCholesky {
  readonly #size: number;
  readonly #band: number;
  /** By row: its entries from `band` columns before the diagonal. Once factored, the diagonal is inverted. */
  readonly #rows: Float64Array;

  constructor(size: number, band: number) {
    this.#size = size;
    this.#band = band;
    this.#rows = new Float64Array(size * (band + 1));
  }

  /** Adds to an entry on or under the diagonal. */
  add(row: number, column: number, value: number): void {
    this.#rows[(row + 1) * this.#band + column] += value;
  }

  factor(): void {
    const rows = this.#rows, band = this.#band;
    for (let i = 0; i < this.#size; i++) {
      const own = (i + 1) * band, first = Math.max(0, i - band);
      for (let j = first; j <= i; j++) {
        const other = (j + 1) * band;
        let sum = rows[own + j];
        for (let k = first; k < j; k++) sum -= rows[own + k] * rows[other + k];
        rows[own + j] = j < i ? sum * rows[other + j] : 1 / Math.sqrt(sum);
      }
    }
  }

  /** Turns a right-hand side into the solution. */
  solve(values: Float64Array): void {
    const rows = this.#rows, band = this.#band, size = this.#size;
    for (let i = 0; i < size; i++) {
      const own = (i + 1) * band;
      let sum = values[i];
      for (let k = Math.max(0, i - band); k < i; k++) sum -= rows[own + k] * values[k];
      values[i] = sum * rows[own + i];
    }
    for (let i = size - 1; i >= 0; i--) {
      const own = (i + 1) * band, solved = values[i] *= rows[own + i];
      for (let k = Math.max(0, i - band); k < i; k++) values[k] -= rows[own + k] * solved;
    }
  }
}
