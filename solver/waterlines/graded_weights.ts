import { intervalOf } from "../../numerics/polynomials/piecewise_linear.ts";
import type { Stencil } from "../linear/sparse_rows.ts";
import { lagrangeThrough } from "../../numerics/polynomials/polynomial_weights.ts";
import type { Markers } from "../surface/segments.ts";

const GAUGE_POINTS: number = 6;

/** Weights of the value at a place, or at the nearest waterline if a body covers that. */
export function gradedWeights({ segments, x }: Markers, place: number): Stencil {
  const { offset, count } = segments.find(({ offset, count }, k) =>
    k + 1 === segments.length || 2 * place <= x[offset + count - 1] + x[segments[k + 1].offset]
  )!;
  const own = x.subarray(offset, offset + count);
  const inside = Math.max(own[0], Math.min(own[count - 1], place));
  const centred = intervalOf(own, inside) + 1 - GAUGE_POINTS / 2;
  const first = Math.max(0, Math.min(count - GAUGE_POINTS, centred));
  const weights = lagrangeThrough([...own.subarray(first, first + GAUGE_POINTS)], inside);
  return { nodes: weights.map((_, k) => offset + first + k), weights };
}
