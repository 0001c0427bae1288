/**
 * The Schwarz–Christoffel map of a strip w = u + iv, 0 < v < π, onto a channel with a level lid and
 * a polygon for its bed:
 *   dZ/dw = Π sinh((w − uₖ) / 2)^βₖ.
 * The bed turns down by π βₖ at the image of uₖ, and the product takes in the corners' mirror images
 * in both walls. With θ the slope of the side under w, and factors that tend to 1 away from it,
 *   log dZ/dw = −∫ θ du / π + iθ (1 − v/π) + Σ βₖ log(1 − e^∓(w − uₖ)).
 * This holds above the lid too, up to the bed's mirror image at v = 2π.
 */
import { intervalOf } from "../../numerics/polynomials/piecewise_linear.ts";
import type { Point } from "../geometry/polyline.ts";
import { CHEBYSHEV_NODES, fitPolynomial, panelIntegral, polynomialAt } from "./chebyshev_panel.ts";

/** dZ/dw along a line of constant u, as real and imaginary parts. */
export type LineDerivative = (v: number) => Point;

/** A corner's factor is within 2e-8 of 1 at this distance in u. */
const REACH: number = 18;
/** Corners further than this from a line are summed as a series in e^(iv), of so many terms. */
const SERIES: { from: number; terms: number } = { from: 1.2, terms: 12 };
/** Factors are singular at u ± 2πi too, which limits the panel that a polynomial can cover. */
const WIDEST_PANEL: number = 4;
/** In widths of a panel: a corner this far from it is smooth over it. */
const SMOOTH_DISTANCE: number = 0.9;

/** A stretch of the bed, the corners `first` to `last` near it, and the others' log factors on it. */
interface Stretch {
  from: number;
  to: number;
  first: number;
  last: number;
  others: number[];
}

/** The map for given corners, up to a scale. Each side has an angle and a length in u, its gap. */
export class SchwarzChristoffel {
  /** In u, from wall to wall. */
  readonly length: number;
  readonly #angles: number[];
  /** u of the corners from wall to wall, and −∫ θ du / π there. */
  readonly #corners: number[] = [0];
  readonly #logScales: number[] = [0];
  /** u and β of all corners within reach of the tank, mirror images included, by increasing u. */
  readonly #places: number[] = [];
  readonly #powers: number[] = [];

  constructor({ angles, gaps }: { angles: number[]; gaps: number[] }) {
    const corners = this.#corners, sides = gaps.length;
    this.#angles = angles;
    gaps.forEach((gap, k) => {
      corners.push(corners[k] + gap);
      this.#logScales.push(this.#logScales[k] - angles[k] * gap / Math.PI);
    });
    const length = this.length = corners[sides], copies = Math.ceil(REACH / length);
    for (let copy = -copies; copy <= copies; copy++) {
      for (let n = 0; n < sides; n++) {
        const k = copy % 2 === 0 ? n : sides - n;
        const u = copy % 2 === 0 ? copy * length + corners[k] : (copy + 1) * length - corners[k];
        if (u < -REACH || u > length + REACH) continue;
        this.#places.push(copy === 1 && n === 0 ? length : u);
        this.#powers.push(this.#power(k));
      }
    }
  }

  /** ∫ |dZ| along each side. */
  sideLengths(): number[] {
    const lengths = this.#angles.map(() => 0), last = this.#places.length - 1;
    const pending: Stretch[] = [
      { from: 0, to: this.length, first: 0, last, others: CHEBYSHEV_NODES.map(() => 0) },
    ];
    // Halving the stretches sums the far corners in N log N, and grades the panels toward near ones.
    for (let stretch = pending.pop(); stretch; stretch = pending.pop()) {
      this.#absorbFarCorners(stretch);
      const { from, to, first, last } = stretch, near = this.#places[first];
      const isSimple = first > last || (first === last && (near === from || near === to));
      if (isSimple && to - from <= WIDEST_PANEL) {
        lengths[intervalOf(this.#corners, from)] += this.#arcLength(stretch);
      } else pending.push(...this.#halves(stretch));
    }
    return lengths;
  }

  /** The height of the left wall, from the bed to the lid. */
  wallHeight(): number {
    const derivative = this.line(0), power = this.#power(0);
    let top = Math.PI, height = 0;
    for (; top > Math.min(1, this.#corners[1]); top /= 2) {
      height += top / 2 *
        panelIntegral(CHEBYSHEV_NODES.map((t) => derivative(top * (1 + t) / 2)[0]));
    }
    const smooth = CHEBYSHEV_NODES.map((t) => derivative(top * t)[0] / t ** power);
    return height + top * panelIntegral(smooth, power);
  }

  /** dZ/dw along the line through u, for 0 < v < 2π. */
  line(u: number): LineDerivative {
    const places = this.#places, angle = this.#angles[intervalOf(this.#corners, u)];
    const logScale = this.#logScale(u), near: { decay: number; power: number; side: number }[] = [];
    const cosines = new Float64Array(SERIES.terms), sines = new Float64Array(SERIES.terms);
    for (let k = intervalOf(places, u - REACH); k < places.length && places[k] < u + REACH; k++) {
      const distance = Math.abs(u - places[k]), decay = Math.exp(-distance);
      const power = this.#powers[k], side = places[k] <= u && places[k] < this.length ? 1 : -1;
      if (distance < SERIES.from) near.push({ decay, power, side });
      else {
        for (let n = 1, term = power * decay; n <= SERIES.terms; n++, term *= decay) {
          cosines[n - 1] -= term / n;
          sines[n - 1] += side * term / n;
          if (n * distance > REACH) break;
        }
      }
    }
    return (v) => {
      const cosine = Math.cos(v), sine = Math.sin(v), versine = 2 * Math.sin(v / 2) ** 2;
      let logSize = logScale, turn = angle * (1 - v / Math.PI);
      for (let n = 0, c = cosine, s = sine; n < SERIES.terms; n++) {
        logSize += cosines[n] * c;
        turn += sines[n] * s;
        const next = c * cosine - s * sine;
        s = s * cosine + c * sine;
        c = next;
      }
      for (const { decay, power, side } of near) {
        const real = 1 - decay + decay * versine, imaginary = side * decay * sine;
        logSize += power * Math.log(real * real + imaginary * imaginary) / 2;
        turn += power * Math.atan2(imaginary, real);
      }
      const size = Math.exp(logSize);
      return [size * Math.cos(turn), size * Math.sin(turn)];
    };
  }

  /** β of a corner. At a wall the bed meets its own mirror image. */
  #power(corner: number): number {
    const before = this.#angles[corner - 1], after = this.#angles[corner];
    return ((before ?? -after) - (after ?? -before)) / Math.PI;
  }

  #logScale(u: number): number {
    const k = intervalOf(this.#corners, u);
    return this.#logScales[k] - this.#angles[k] * (u - this.#corners[k]) / Math.PI;
  }

  #absorbFarCorners(stretch: Stretch): void {
    const { from, to, others } = stretch, places = this.#places, width = to - from;
    const margin = width > WIDEST_PANEL ? REACH : SMOOTH_DISTANCE * width;
    const absorb = (k: number): void => {
      if (places[k] <= from - REACH || places[k] >= to + REACH) return;
      for (let j = 0; j < others.length; j++) {
        const decay = Math.exp(-Math.abs(from - places[k] + width * CHEBYSHEV_NODES[j]));
        others[j] += this.#powers[k] * (decay < 1e-4 ? -decay : Math.log(1 - decay));
      }
    };
    while (stretch.first <= stretch.last && places[stretch.first] <= from - margin) {
      absorb(stretch.first++);
    }
    while (stretch.first <= stretch.last && places[stretch.last] >= to + margin) {
      absorb(stretch.last--);
    }
  }

  /** Splits a stretch at the corner nearest to its middle, or at the middle if it holds none. */
  #halves({ from, to, first, last, others }: Stretch): Stretch[] {
    const middle = (from + to) / 2, k = intervalOf(this.#corners, middle);
    const [below, above] = [this.#corners[k], this.#corners[k + 1]];
    const nearest = middle - below < above - middle ? below : above;
    const cut = nearest > from && nearest < to ? nearest : middle;
    const polynomial = fitPolynomial(CHEBYSHEV_NODES, others);
    return [[from, cut], [cut, to]].map(([start, end]) => ({
      from: start,
      to: end,
      first,
      last,
      others: CHEBYSHEV_NODES.map((t) =>
        polynomialAt(polynomial, (start - from + t * (end - start)) / (to - from))
      ),
    }));
  }

  /** ∫ |dZ| over a stretch whose only near corner, if any, is one of its ends. */
  #arcLength({ from, to, first, last, others }: Stretch): number {
    const width = to - from, power = first > last ? 0 : this.#powers[first];
    const [start, end] = [this.#logScale(from), this.#logScale(to)];
    const logSizes = CHEBYSHEV_NODES.map((t, j) => start + t * (end - start) + others[j]);
    if (this.#places[first] === to) logSizes.reverse();
    const smooth = CHEBYSHEV_NODES.map((t, j) =>
      Math.exp(logSizes[j] + power * Math.log(-Math.expm1(-t * width) / t))
    );
    return width * panelIntegral(smooth, power);
  }
}
