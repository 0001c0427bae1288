/**
 * The pressure beyond the hydrostatic one. It lies on the layers' interfaces, is zero at the surface,
 * and is whatever keeps the flow free of divergence (Keller's box). Its force on each velocity is
 * Σ c p, and continuity is Σ c v = 0 with the same c. So the matrix Σ c cᵀ / mass is symmetric and
 * positive on any slope, and the pressure can take energy but never give it.
 */
import type { LayerGrid } from "./layer_grid.ts";

/** By cell or by face, and then by layer. */
export interface Columns {
  u: Float64Array;
  w: Float64Array;
  /** The layers' thickness at the faces, and the height of their middles in the cells, m. */
  faceThickness: Float64Array;
  middles: Float64Array;
  /** One over the mass that goes with each velocity, drag included; 0 where it is given. */
  uMobility: Float64Array;
  wMobility: Float64Array;
  /** By cell: 1 where the pressure is sought, and 0 where it is hydrostatic. */
  isFree: Uint8Array;
}

/** Finds the impulse of the pressure in a step, and gives it to the velocities. */
export class Pressure {
  /** By cell, under each layer, over the density, m²/s. */
  readonly impulse: Float64Array;
  readonly #grid: LayerGrid;
  /** Row j holds its entries from the diagonal on. */
  readonly #matrix: Float64Array;

  constructor(grid: LayerGrid) {
    const { cells, layers } = this.#grid = grid, rows = (cells + 3) * layers;
    this.impulse = new Float64Array(rows);
    this.#matrix = new Float64Array(rows * 2 * layers);
  }

  /** Over the first `count` cells. */
  project(columns: Columns, count: number): void {
    const { layers, widths } = this.#grid, p = this.impulse, matrix = this.#matrix;
    const { u, w, faceThickness, middles, uMobility, wMobility, isFree } = columns;
    const band = 2 * layers, across = layers;
    p.fill(0);
    matrix.fill(0, 0, (count + 2) * layers * band);
    for (let i = 0; i < count; i++) {
      const right = isFree[i], left = i > 0 ? isFree[i - 1] : 0, width = widths[i];
      for (let k = 0, j = i * layers; k < layers; k++, j++) {
        const above = k + 1 < layers ? 1 : 0, row = j * band, link = width * width * wMobility[j];
        if (right) {
          matrix[row] += link;
          matrix[row + 1] -= above * link;
          matrix[row + band] += above * link;
          p[j] -= width * w[j];
          p[j + 1] += above * width * w[j];
        } else matrix[row] = 1;
        if (left + right === 0) continue;
        const half = faceThickness[j] / 2, mobility = uMobility[j], speed = u[j];
        const climb = i > 0 ? (middles[j] - middles[j - layers]) / 2 : 0;
        const c = right * (-half - climb), d = right * above * (climb - half);
        matrix[row] += mobility * c * c;
        matrix[row + 1] += mobility * c * d;
        matrix[row + band] += mobility * d * d;
        p[j] -= c * speed;
        p[j + 1] -= d * speed;
        if (!left) continue;
        const a = half - climb, b = above * (half + climb), before = row - layers * band;
        matrix[before] += mobility * a * a;
        matrix[before + 1] += mobility * a * b;
        matrix[before + across] += mobility * a * c;
        matrix[before + across + 1] += mobility * a * d;
        matrix[before + band] += mobility * b * b;
        matrix[before + band + across - 1] += mobility * b * c;
        matrix[before + band + across] += mobility * b * d;
        p[j - layers] -= a * speed;
        p[j - layers + 1] -= b * speed;
      }
    }
    this.#solve(count * layers);
    for (let i = 0; i < count; i++) {
      for (let k = 0, j = i * layers; k < layers; k++, j++) {
        const isTop = k + 1 === layers, under = p[j], over = isTop ? 0 : p[j + 1];
        w[j] += wMobility[j] * widths[i] * (under - over);
        if (i === 0) continue;
        const underLeft = p[j - layers], overLeft = isTop ? 0 : p[j - layers + 1];
        const push = faceThickness[j] * (underLeft + overLeft - under - over) +
          (middles[j] - middles[j - layers]) * (overLeft + over - underLeft - under);
        u[j] += uMobility[j] * push / 2;
      }
    }
  }

  /** L D Lᵀ in the band, which holds no entry farther than `layers` + 1 from the diagonal. */
  #solve(rows: number): void {
    const { layers } = this.#grid, band = 2 * layers, reach = layers + 1;
    const matrix = this.#matrix, p = this.impulse;
    for (let j = 0; j < rows; j++) {
      const row = j * band, inverse = matrix[row] = 1 / matrix[row];
      for (let m = 1; m <= reach; m++) {
        const factor = matrix[row + m] * inverse, other = row + m * band - m;
        if (factor === 0) continue;
        for (let n = m; n <= reach; n++) matrix[other + n] -= factor * matrix[row + n];
        p[j + m] -= factor * p[j];
      }
    }
    for (let j = rows - 1; j >= 0; j--) {
      let sum = p[j];
      for (let m = 1; m <= reach; m++) sum -= matrix[j * band + m] * p[j + m];
      p[j] = sum * matrix[j * band];
    }
  }
}
