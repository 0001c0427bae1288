/**
 * The markers of a near field between two waterlines or open edges. The marker at a waterline stays
 * on the side as it rises, and takes its neighbours along by a share that fades with the distance.
 * So their number never changes, and their x follows from the elevations and the solids' places.
 */
import { lagrangeSlopes } from "../../numerics/polynomials/polynomial_weights.ts";
import type { Failure } from "../errors.ts";
import { type CurvePlace, newPlace } from "../geometry/curve.ts";
import type { Waterline } from "../geometry/waterline.ts";
import { type PlacedStencil, storeStencil } from "../linear/sparse_rows.ts";
import { SHARED_CELLS } from "../near_fields/grade_markers.ts";
import type { SurfaceSpan } from "../near_fields/near_field.ts";

/** Markers to each side of a centred difference, and those of a one-sided one. */
const DIFFERENCE: { half: number; oneSided: number } = { half: 3, oneSided: 4 };
/** This many markers at an open edge are left to the background, which is more accurate there. */
const LEFT_TO_GRID: number = 3;

/** One end of a run, as it is now. */
export interface RunEnd {
  waterline: Waterline;
  isOpen: boolean;
  marker: number;
  /** The step from that marker into the run. */
  inward: 1 | -1;
  arc: number;
  place: CurvePlace;
  /** By marker of the run: its share of this end's travel. */
  shares: number[];
}

/** A run of markers whose spacing varies. Indices of markers are among all of the tank's. */
export class GradedRun {
  readonly span: SurfaceSpan;
  readonly offset: number;
  readonly count: number;
  readonly ends: [RunEnd, RunEnd];
  /** The markers whose flow the near field gives: from the first to before the second. */
  readonly owned: { from: number; to: number };
  /** By marker of the run: dx per step of the index. */
  readonly spacings: Float64Array;
  /** By marker of the run: how far a map's column has taken it from its place at rest. */
  readonly mapShifts: Float64Array;
  readonly #differences: PlacedStencil[];

  constructor(span: SurfaceSpan, offset: number) {
    const { x, open } = this.span = span, count = this.count = x.length;
    const from = x[open.left ? SHARED_CELLS : 0], to = x.at(open.right ? -1 - SHARED_CELLS : -1)!;
    const rising = x.map((at) =>
      Math.sin(Math.PI / 2 * Math.max(0, Math.min(1, (at - from) / (to - from)))) ** 2
    );
    const end = (side: "left" | "right"): RunEnd => ({
      waterline: span[side],
      isOpen: open[side],
      marker: offset + (side === "left" ? 0 : count - 1),
      inward: side === "left" ? 1 : -1,
      arc: span[side].rest.arc,
      place: { ...newPlace(), x: span[side].rest.x },
      shares: rising.map((share) => open[side] ? 0 : side === "left" ? 1 - share : share),
    });
    this.offset = offset;
    this.ends = [end("left"), end("right")];
    this.owned = {
      from: offset + (open.left ? LEFT_TO_GRID : 0),
      to: offset + count - (open.right ? LEFT_TO_GRID : 0),
    };
    this.spacings = new Float64Array(count);
    this.mapShifts = new Float64Array(count);
    this.#differences = x.map((_, k) => {
      const half = Math.min(DIFFERENCE.half, k, count - 1 - k);
      const length = Math.max(2 * half + 1, DIFFERENCE.oneSided);
      const first = Math.min(k - half, count - length);
      const nodes = Array.from({ length }, (_, n) => offset + first + n);
      return { nodes, weights: lagrangeSlopes(nodes, offset + k), index: k };
    });
  }

  /** Moves the markers' `x` with the waterlines. */
  place(eta: Float64Array, x: Float64Array): Failure | undefined {
    const { offset, count, span } = this;
    for (let m = offset; m < offset + count; m++) {
      if (!(Math.abs(eta[m]) < Infinity)) return { cause: "unstable", x: span.x[m - offset] };
    }
    for (const end of this.ends) {
      const { waterline } = end, { deck, rest } = waterline, level = eta[end.marker];
      if (level >= waterline.levelAt(deck.arc)) {
        return { cause: end.isOpen ? "unstable" : "deck-wet", x: rest.x };
      }
      if (level <= waterline.levelAt(waterline.footArc())) {
        return { cause: end.isOpen ? "dry-bed" : "dry-corner", x: rest.x };
      }
      waterline.curve.locate(end.arc = waterline.arcAt(level), end.place);
    }
    this.spread(x);
    for (let k = 0; k < count; k++) {
      storeStencil(this.#differences[k], x, this.spacings);
      if (!(this.spacings[k] > 0)) return { cause: "unstable", x: span.x[k] };
    }
  }

  /** Shares out the travel of the waterlines, as they were last placed. */
  spread(x: Float64Array): void {
    const { offset, count, span, mapShifts, ends: [left, right] } = this;
    const [byLeft, byRight] = [left.place.x - span.x[0], right.place.x - span.x[count - 1]];
    for (let k = 0; k < count; k++) {
      x[offset + k] = span.x[k] + mapShifts[k] + left.shares[k] * byLeft +
        right.shares[k] * byRight;
    }
  }

  /** ∂/∂x along the surface, at the markers that it owns. */
  differentiate(values: Float64Array, result: Float64Array): void {
    for (let m = this.owned.from; m < this.owned.to; m++) {
      const { nodes, weights } = this.#differences[m - this.offset];
      let sum = 0;
      for (let n = 0; n < nodes.length; n++) sum += weights[n] * values[nodes[n]];
      result[m] = sum / this.spacings[m - this.offset];
    }
  }
}
