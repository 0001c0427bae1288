/**
 * One free surface out of the overlapping ones of the grids (paper, section 5.3). The last coarse
 * cell before an open end copies its neighbour. Further in, each surface is drawn to the other,
 * γ_t = … + ν (γ_neighbour − γ), gently and across the whole overlap. That absorbs the difference
 * between the grids' short waves, which the paper's abrupt blend reflects. The neighbour is read
 * through local interpolating polynomials of degree 7, where the paper has a B-spline.
 */
import { type PlacedStencil, type Stencil, storeStencil } from "../linear/sparse_rows.ts";
import { lagrangeWeights } from "../../numerics/polynomials/polynomial_weights.ts";
import { type Markers, reflectedMarker, type Segment } from "./segments.ts";
import { smoothStep } from "../../numerics/smooth_step.ts";

const INTERPOLATION_POINTS: number = 8;
/**
 * The greatest ν, over √(g/δx) of the coarser grid. It is where a wave of 4.5 such cells is least
 * reflected; half or twice as much reflects about twice as much.
 */
const NUDGING: number = 0.55;

function interpolation(segment: Segment, x: number): Stencil {
  const { left, spacing, count, beyond } = segment, place = (x - left) / spacing;
  let start = Math.floor(place) + 1 - INTERPOLATION_POINTS / 2;
  if (beyond.left) start = Math.max(start, 0);
  if (beyond.right) start = Math.min(start, count - INTERPOLATION_POINTS);
  const weights = lagrangeWeights(INTERPOLATION_POINTS, place - start);
  return { nodes: weights.map((_, k) => reflectedMarker(segment, start + k)), weights };
}

/** Matches, interpolates and integrates values held on the markers of all grids. */
export class CompositeSurface {
  /** The markers that show the surface, by increasing x: each overlap is cut at its middle. */
  readonly shown: number[] = [];
  /** ∫ f dx over the surface is Σ widths[m] f[m]. */
  readonly widths: Float64Array;
  readonly #segments: Segment[];
  /** The neighbour's values at the markers that copy it, and ν (γ_neighbour − γ) at the rest. */
  readonly #copied: PlacedStencil[] = [];
  readonly #nudged: PlacedStencil[] = [];

  constructor({ segments, x }: Markers, gravity: number) {
    this.#segments = segments;
    this.widths = new Float64Array(x.length);
    for (const segment of segments) {
      const { offset, count, spacing } = segment;
      for (let k = 0; k < count; k++) {
        const marker = offset + k, { depth, neighbour } = this.#overlapAt(segment, x[marker]);
        const trapezium = k === 0 || k === count - 1 ? spacing / 2 : spacing;
        this.widths[marker] = trapezium * smoothStep(depth);
        if (depth > 0.5 + 1e-9) this.shown.push(marker);
        if (!neighbour || depth >= 1) continue;
        const { nodes, weights } = interpolation(neighbour, x[marker]);
        const coarse = Math.max(spacing, neighbour.spacing);
        const copied = coarse / (Math.min(segment.right, neighbour.right) -
          Math.max(segment.left, neighbour.left));
        if (depth < copied + 1e-9) this.#copied.push({ nodes, weights, index: marker });
        else {
          const rate = NUDGING * Math.sqrt(gravity / coarse) *
            smoothStep((1 - depth) / (1 - copied));
          this.#nudged.push({
            nodes: [...nodes, marker],
            weights: [...weights, -1].map((weight) => rate * weight),
            index: marker,
          });
        }
      }
    }
    this.shown.sort((a, b) => x[a] - x[b]);
  }

  /** Copies each neighbour's values to the open ends, in place. */
  match(values: Float64Array): void {
    for (let k = 0; k < this.#copied.length; k++) storeStencil(this.#copied[k], values, values);
  }

  /** Adds the pull between overlapping surfaces to `rates`, which holds those of η and then of φ̃. */
  nudge({ eta, phi }: Record<"eta" | "phi", Float64Array>, rates: Float64Array): void {
    for (let n = 0; n < this.#nudged.length; n++) {
      const { nodes, weights, index } = this.#nudged[n];
      for (let k = 0; k < nodes.length; k++) {
        rates[index] += weights[k] * eta[nodes[k]];
        rates[eta.length + index] += weights[k] * phi[nodes[k]];
      }
    }
  }

  /** Weights of the value at a place past an open end of a segment; undefined if no neighbour reaches. */
  beyond(segment: Segment, x: number): Stencil | undefined {
    const { neighbour } = this.#overlapAt(segment, x);
    if (!neighbour) return undefined;
    const reaches = Math.max(neighbour.left - x, x - neighbour.right) <= 1e-9 * segment.spacing;
    return reaches ? interpolation(neighbour, x) : undefined;
  }

  /** Weights of the value at a place; undefined inside a piercing body. */
  at(x: number): Stencil | undefined {
    const segment = this.#segments.find((segment) =>
      Math.max(segment.left - x, x - segment.right) <= 1e-9 * segment.spacing &&
      this.#overlapAt(segment, x).depth >= 0.5 - 1e-9
    );
    return segment && interpolation(segment, x);
  }

  /** How far x is from a segment's nearer open end, as a share of the overlap there. */
  #overlapAt(segment: Segment, x: number): { depth: number; neighbour?: Segment } {
    let nearest: { depth: number; neighbour?: Segment } = { depth: Infinity };
    for (const [side, far] of [["left", "right"], ["right", "left"]] as const) {
      const end = segment[side];
      const neighbour = this.#segments.find(({ grid, left, right }) =>
        grid === segment.beyond[side] && left < end && end < right
      );
      const depth = neighbour ? (x - end) / (neighbour[far] - end) : Infinity;
      if (depth < nearest.depth) nearest = { depth, neighbour };
    }
    return nearest;
  }
}
