/**
 * The free surface over a mapped bed. The state stays the tank's own η and φ̃, at markers that move
 * along lines of constant ξ. With dZ/dζ = a + ib at a marker, the lean of its line is
 * λ = dx/dη = −b/a, and
 *   x_ξ = (a² + b² − b η_ξ) / a,   ∂/∂x = (∂/∂ξ) / x_ξ,   w = (φ_σ + b φ̃_x) / (a + b η_x).
 * Rates at a fixed x, of Zakharov's equations and of any part, become the marker's by
 *   dη/dt = η_t / (1 − λ η_x),   dφ̃/dt = φ̃_t + λ φ̃_x dη/dt.
 * A near field gives its markers' slopes and w in the tank's axes already. Toward a solid, their
 * paths straighten by the share with which they follow its waterline.
 */
import { lagrangeThrough } from "../../numerics/polynomials/polynomial_weights.ts";
import type { Failure } from "../errors.ts";
import type { Stencil } from "../linear/sparse_rows.ts";
import type { BedMap } from "../mapping/bed_map.ts";
import { CHEBYSHEV_NODES } from "../mapping/chebyshev_panel.ts";
import { MarkerPath } from "../mapping/marker_path.ts";
import type { CompositeSurface } from "./composite_surface.ts";
import type { GradedRun } from "./graded_run.ts";
import type { Markers } from "./segments.ts";

/** Slopes along the surface and the vertical velocity, by marker. */
export interface SurfaceGradients {
  slope: Float64Array;
  phiSlope: Float64Array;
  w: Float64Array;
}

const TERMS: number = CHEBYSHEV_NODES.length;
/** A marker's present piece of path: its low, high and middle, then σ's and x's terms in turn. */
const STRIDE: number = 3 + 2 * TERMS;
/** A marker whose neighbour is under this share of its height is on no crest, but blowing up. */
const SPIKE: number = 0.7;
/** Each pass gains a factor λ η_x, and passes end once the markers move by this share of a cell. */
const PLACING: { passes: number; settled: number } = { passes: 60, settled: 1e-12 };

/** Turns the strip's surface into the tank's. */
export class MappedSurface {
  /** By marker, for the η last placed: x in the tank, which is the markers' own, and σ in the strip. */
  readonly x: Float64Array;
  readonly sigma: Float64Array;
  readonly #xi: Float64Array;
  readonly #runs: GradedRun[];
  readonly #isInNearField: Uint8Array;
  readonly #composite: CompositeSurface;
  readonly #stripWidths: Float64Array;
  readonly #paths: MarkerPath[];
  readonly #pieces: Float64Array;
  /** a and λ */
  readonly #upright: Float64Array;
  readonly #lean: Float64Array;
  readonly #before: Float64Array;

  /** The markers start at still water. From now on, their x and the composite's widths are the tank's. */
  constructor(
    map: BedMap,
    { markers: { x, graded }, composite }: { markers: Markers; composite: CompositeSurface },
  ) {
    const xi = this.#xi = x.slice();
    this.x = x;
    this.#runs = graded?.runs ?? [];
    this.#isInNearField = new Uint8Array(x.length);
    for (const { owned } of this.#runs) this.#isInNearField.fill(1, owned.from, owned.to);
    this.#composite = composite;
    this.#stripWidths = composite.widths.slice();
    this.#paths = Array.from(xi, (at) => new MarkerPath(map, at));
    this.#pieces = new Float64Array(STRIDE * xi.length);
    [this.sigma, this.#upright, this.#lean, this.#before] = Array
      .from({ length: 4 }, () => new Float64Array(xi.length));
    this.place(new Float64Array(xi.length));
    this.#upright.forEach((a, m) => composite.widths[m] *= a * (1 + this.#lean[m] ** 2));
  }

  /** Moves the markers to these heights. */
  place(eta: Float64Array): Failure | undefined {
    const pieces = this.#pieces, { x, sigma } = this, upright = this.#upright, lean = this.#lean;
    let above = -1;
    for (let m = 0, at = 0; m < eta.length; m++, at += STRIDE) {
      let height = eta[m];
      if (!(height >= pieces[at] && height < pieces[at + 1])) {
        this.#takePiece(m, height);
        if (height >= pieces[at + 1] && !this.#isInNearField[m]) above = m;
        height = Math.max(pieces[at], Math.min(pieces[at + 1], height));
      }
      const t = height - pieces[at + 2];
      let s = 0, sRate = 0, place = 0, placeRate = 0;
      for (let n = at + STRIDE - 2; n > at + 2; n -= 2) {
        sRate = sRate * t + s;
        s = s * t + pieces[n];
        placeRate = placeRate * t + place;
        place = place * t + pieces[n + 1];
      }
      // Past its ends a path goes straight on, so that a blow-up is still seen as one.
      sigma[m] = s + sRate * (eta[m] - height);
      x[m] = place;
      upright[m] = 1 / sRate;
      lean[m] = placeRate;
    }
    for (const run of this.#runs) {
      const { offset, count, span, mapShifts, ends: [left, right] } = run;
      for (let k = 0, m = offset; k < count; k++, m++) {
        const kept = 1 - left.shares[k] - right.shares[k];
        mapShifts[k] = kept * (x[m] - span.x[k]);
        lean[m] *= kept;
      }
      run.spread(x);
    }
    if (above < 0) return undefined;
    const isSpike = eta[above > 0 ? above - 1 : 1] < SPIKE * eta[above];
    return { cause: isSpike ? "unstable" : "above-map", x: x[above] };
  }

  /** Moves the markers to where their paths meet a surface η(x). */
  placeOn(elevation: (x: number) => number): void {
    const eta = this.x.map(elevation), least = PLACING.settled * (this.#xi[1] - this.#xi[0]);
    for (let pass = 0, moved = true; moved && pass < PLACING.passes; pass++) {
      const before = this.x.slice();
      this.place(eta);
      moved = false;
      this.x.forEach((x, m) => {
        if (Math.abs(x - before[m]) <= least) return;
        eta[m] = elevation(x);
        moved = true;
      });
    }
  }

  /** Turns η_ξ, φ̃_ξ and φ_σ into η_x, φ̃_x and w. */
  toTank({ slope, phiSlope, w }: SurfaceGradients): Failure | undefined {
    const { widths } = this.#composite, stripWidths = this.#stripWidths;
    const upright = this.#upright, lean = this.#lean;
    for (let m = 0; m < w.length; m++) {
      if (this.#isInNearField[m]) continue;
      const a = upright[m], lambda = lean[m];
      const stretch = a * (1 + lambda * lambda) + lambda * slope[m], perMetre = 1 / stretch;
      if (stretch <= 0) return { cause: "unstable", x: this.x[m] };
      widths[m] = stripWidths[m] * stretch;
      slope[m] *= perMetre;
      phiSlope[m] *= perMetre;
      w[m] = (w[m] - a * lambda * phiSlope[m]) / (a * (1 - lambda * slope[m]));
    }
  }

  /** The same for the φ_σ of a potential that is zero along the surface, once η_x is known. */
  toTankUnderLevel(w: Float64Array, slope: Float64Array): void {
    for (let m = 0; m < w.length; m++) {
      if (!this.#isInNearField[m]) w[m] /= this.#upright[m] * (1 - this.#lean[m] * slope[m]);
    }
  }

  /** Turns rates of η and then φ̃ at a fixed x into those of the markers. */
  follow(rates: Float64Array, { slope, phiSlope }: SurfaceGradients): void {
    const lean = this.#lean;
    for (let m = 0, count = lean.length; m < count; m++) {
      rates[m] /= 1 - lean[m] * slope[m];
      rates[count + m] += lean[m] * phiSlope[m] * rates[m];
    }
  }

  /** The reverse of `follow`, for a small change of the markers' η and φ̃. */
  toFixedX(
    { eta, phi }: Record<"eta" | "phi", Float64Array>,
    { slope, phiSlope }: SurfaceGradients,
  ): void {
    const lean = this.#lean;
    for (let m = 0; m < lean.length; m++) {
      phi[m] -= lean[m] * phiSlope[m] * eta[m];
      eta[m] *= 1 - lean[m] * slope[m];
    }
  }

  /** Makes a small change to a flow's η and φ̃, which is meant at a fixed x, as `follow` does. */
  changeAtFixedX(
    { eta, phi, u, w, slope }: Record<"eta" | "phi" | "u" | "w" | "slope", Float64Array>,
    change: () => void,
  ): void {
    const lean = this.#lean, before = this.#before;
    before.set(eta);
    change();
    for (let m = 0; m < eta.length; m++) {
      const rise = (eta[m] - before[m]) / (1 - lean[m] * slope[m]);
      eta[m] = before[m] + rise;
      phi[m] += lean[m] * (u[m] + w[m] * slope[m]) * rise;
    }
  }

  /** Weights of the markers' values at an x in the tank; undefined inside a piercing body. */
  at(place: number): Stencil | undefined {
    const { x } = this, xi = this.#xi, { shown } = this.#composite;
    let low = 0, high = shown.length - 1;
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (x[shown[middle]] <= place) low = middle;
      else high = middle;
    }
    const [left, right] = [shown[low], shown[high]];
    const share = Math.max(0, Math.min(1, (place - x[left]) / (x[right] - x[left])));
    const nodes = this.#composite.at(xi[left] + share * (xi[right] - xi[left]))?.nodes;
    if (!nodes) return undefined;
    // The stencil may be folded back at a wall, but not before its middle.
    const unfolded = [0], middle = nodes.length / 2 - 1;
    for (let k = 1; k < nodes.length; k++) {
      unfolded.push(unfolded[k - 1] + Math.abs(x[nodes[k]] - x[nodes[k - 1]]));
    }
    const at = unfolded[middle] + place - x[nodes[middle]];
    return { nodes, weights: lagrangeThrough(unfolded, at) };
  }

  #takePiece(marker: number, height: number): void {
    const { low, high, middle, sigma, x } = this.#paths[marker].pieceAt(height);
    const pieces = this.#pieces, at = marker * STRIDE;
    pieces[at] = low;
    pieces[at + 1] = high;
    pieces[at + 2] = middle;
    for (let n = 0; n < TERMS; n++) {
      pieces[at + 3 + 2 * n] = sigma[n];
      pieces[at + 4 + 2 * n] = x[n];
    }
  }
}
