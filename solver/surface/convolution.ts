import { type PlacedStencil, type Stencil, storeStencil } from "../linear/sparse_rows.ts";
import type { CompositeSurface } from "./composite_surface.ts";
import {
  differenceWeights,
  savitzkyGolayWeights,
} from "../../numerics/polynomials/polynomial_weights.ts";
import { reflectedMarker, type Segment } from "./segments.ts";

/** A Savitzky–Golay filter of `points` markers and a polynomial of degree `order`. */
export interface Filter {
  points: number;
  order: number;
}

/** Centred weights about marker `k` of a segment, mirrored at its ends. */
function mirrored(segment: Segment, { k, weights }: { k: number; weights: number[] }): Stencil {
  const first = k - (weights.length - 1) / 2;
  return { nodes: weights.map((_, step) => reflectedMarker(segment, first + step)), weights };
}

/** A centred stencil along a segment. It is mirrored at a wall. */
export class Convolution {
  readonly #from: number;
  readonly #to: number;
  /** Weights from the centre outward; the other side's are the same, times `#parity`. */
  readonly #wing: Float64Array;
  readonly #parity: number;
  readonly #ends: PlacedStencil[] = [];

  /** `nearEnd` gives the stencil of a marker that is too near an end for `full`. */
  private constructor(
    { offset, count }: Segment,
    { full, nearEnd }: { full: number[]; nearEnd: (k: number) => Stencil },
  ) {
    const half = (full.length - 1) / 2;
    this.#from = offset + half;
    this.#to = offset + count - half;
    this.#wing = Float64Array.from(full.slice(half));
    this.#parity = full[half] === 0 ? -1 : 1;
    for (let k = 0; k < count; k++) {
      if (k < half || k >= count - half) this.#ends.push({ ...nearEnd(k), index: offset + k });
    }
  }

  /** ∂/∂x, by centred differences of an even order. They narrow toward an open end. */
  static derivative(segment: Segment, order: number): Convolution {
    const { beyond, count, spacing } = segment, half = order / 2;
    const weigh = (reach: number): number[] =>
      differenceWeights(reach).map((weight) => weight / spacing);
    const nearEnd = (k: number): Stencil => {
      const reach = Math.min(half, beyond.left ? k : half, beyond.right ? count - 1 - k : half);
      return mirrored(segment, { k, weights: weigh(reach) });
    };
    return new Convolution(segment, { full: weigh(half), nearEnd });
  }

  /**
   * Past an open end the filter reads the next grid, and where even that ends it does nothing. A
   * narrower filter would damp short waves abruptly, and so reflect them.
   */
  static filter(
    segment: Segment,
    { points, order, composite }: Filter & { composite: CompositeSurface },
  ): Convolution {
    const { beyond, count, left, spacing } = segment, half = (points - 1) / 2;
    const full = savitzkyGolayWeights(half, Math.min(order, 2 * half - 1));
    const valueAt = (k: number): Stencil | undefined =>
      (k < 0 && beyond.left) || (k >= count && beyond.right)
        ? composite.beyond(segment, left + k * spacing)
        : mirrored(segment, { k, weights: [1] });
    const nearEnd = (k: number): Stencil => {
      const values = full.map((_, step) => valueAt(k + step - half));
      if (!values.every((value) => value !== undefined)) return valueAt(k)!;
      return {
        nodes: values.flatMap(({ nodes }) => nodes),
        weights: values.flatMap(({ weights }, step) => weights.map((w) => w * full[step])),
      };
    };
    return new Convolution(segment, { full, nearEnd });
  }

  /** Fills this segment's part of `result`, which must not be `values`. */
  apply(values: Float64Array, result: Float64Array): void {
    const wing = this.#wing, parity = this.#parity;
    for (let m = this.#from, to = this.#to; m < to; m++) {
      let sum = wing[0] * values[m];
      for (let k = 1; k < wing.length; k++) {
        sum += wing[k] * (values[m + k] + parity * values[m - k]);
      }
      result[m] = sum;
    }
    for (let n = 0; n < this.#ends.length; n++) storeStencil(this.#ends[n], values, result);
  }
}
