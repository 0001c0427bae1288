/**
 * The flat water under the transparent boundary, which has no nodes. A cosine series through the
 * lowest row, at the height H over the bed, goes on down as
 *   f = Σ aₙ cos(nκζ) / cosh(nκH),   with κ = π / L and ζ = x + i (z − z_bed).
 * A flow through the end walls, such as a current, is taken out first, as a parabola in ζ.
 */
import { type Complex, exp, scaled, times } from "../../numerics/complex.ts";
import { largest } from "../../numerics/largest.ts";
import { ParityTransform } from "../../numerics/parity_transform.ts";
import type { Point } from "../geometry/polyline.ts";
import type { NumberedGrid } from "../laplace/numbered_grid.ts";
import type { Field } from "../linear/linear_solver.ts";
import type { FlowField } from "../loads/pressure_samples.ts";
import { lagrangeSlopes, lagrangeWeights } from "../../numerics/polynomials/polynomial_weights.ts";
import {
  addPotentials,
  type Charted,
  type Potentials,
  potentialsAt,
  unchart,
} from "./harmonic_series.ts";

/** Of the polynomials along the row: they give its slope at a wall, and its values for the FFT. */
const POINTS: number = 8;
/** A term is left out once it has decayed by e to this power, or adds this share to the gradient. */
const NEGLIGIBLE: Record<"decay" | "share", number> = { decay: 18, share: 1e-7 };

/** Coefficients of one field, as `potentialsAt` takes them: in powers of ζ, and of exp(±iκζ). */
type DeepSeries = Record<"parabola" | "waves", Float64Array>;

function expand(own: NumberedGrid, field: Field): DeepSeries {
  const { lowRow, grid: { lastColumn, shape: { x, spacing } } } = own;
  const length = x[lastColumn], height = lowRow * spacing, count = Math.min(POINTS, x.length);
  const row = x.map((_, i) => field(own.node(i, lowRow)));
  const weigh = (weights: number[], first: number): number =>
    weights.reduce((total, weight, k) => total + weight * row[first + k], 0);
  const steps = Array.from({ length: count }, (_, k) => k);
  const left = weigh(lagrangeSlopes(steps, 0), 0) / spacing;
  const right = weigh(lagrangeSlopes(steps, count - 1), x.length - count) / spacing;
  const bend = (right - left) / (2 * length);
  x.forEach((at, i) => row[i] -= left * at + bend * (at * at - height * height));
  const intervals = 2 ** Math.ceil(Math.log2(lastColumn));
  const cosines = Float64Array.from({ length: intervals + 1 }, (_, m) => {
    const place = m * lastColumn / intervals;
    const first = Math.max(0, Math.min(x.length - count, Math.ceil(place - count / 2)));
    return weigh(lagrangeWeights(count, place - first), first);
  });
  new ParityTransform(intervals).toSeries(cosines);
  const gradients = cosines.map((term, n) => term * n * n),
    least = NEGLIGIBLE.share * largest(gradients);
  const terms = 1 + Math.max(0, gradients.findLastIndex((term) => Math.abs(term) > least));
  const waves = new Float64Array(2 * terms);
  for (let n = 0; n < terms; n++) {
    waves[2 * n] = cosines[n] / (1 + Math.exp(-2 * n * Math.PI * height / length));
  }
  return { parabola: Float64Array.of(0, 0, left, 0, bend, 0), waves };
}

/** Reads under the background's lowest row, which must be level: see the option `readsAllDepths`. */
export class DeepFlow {
  #flow?: FlowField;
  #series: DeepSeries[] = [];

  read([x, z]: Point, { own, flow }: { own: NumberedGrid; flow: FlowField }): Potentials {
    if (flow !== this.#flow) {
      this.#series = [flow.potential, flow.rate].map((field) => expand(own, field));
      this.#flow = flow;
    }
    const { grid, lowRow } = own, wavenumber = Math.PI / grid.shape.bed.length;
    const up = z - grid.z(0), [potential, rate] = this.#series;
    // The row itself, and its mirror image in the bed.
    const parts = [-1, 1].map((side) => {
      const decay = wavenumber * (grid.z(lowRow) - grid.z(0) + side * up);
      const turn: Complex = [0, side * wavenumber], place = exp([-decay, side * wavenumber * x]);
      const chart: Charted = {
        place,
        first: times(turn, place),
        second: scaled(place, -(wavenumber ** 2)),
      };
      const [phi, change] = [potential, rate]
        .map(({ waves }) =>
          waves.subarray(0, 2 * Math.ceil(1 + NEGLIGIBLE.decay / Math.abs(decay)))
        );
      return unchart(potentialsAt(place, { potential: phi, rate: change }), chart);
    });
    parts.push(potentialsAt([x, up], { potential: potential.parabola, rate: rate.parabola }));
    return addPotentials(parts);
  }
}
