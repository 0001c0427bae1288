/**
 * The potential in a near field, by Cauchy's integrals round its boundary. With r = z − t,
 *   f′(t) = ∮ df / r ÷ ∮ dz / r,   f″(t) = ∮ (df − f′(t) dz) / r² ÷ ∮ dz / r.
 * Dividing by the same quadrature of 2πi takes out its error. φ_t comes from Green's identity, and
 * where solids move, from f_t = ḟ − v f′: see solid_motion.ts.
 */
import { type Complex, over, scaled, sum, times } from "../../numerics/complex.ts";
import type { Point } from "../geometry/polyline.ts";
import type { LaplaceProblem } from "../laplace/laplace_problem.ts";
import type { FlowField } from "../loads/pressure_samples.ts";
import type { Rule } from "../near_fields/rule.ts";
import type { NearField } from "../near_fields/near_field.ts";
import type { NearRows } from "../laplace/near_rows.ts";
import type { Panel } from "../near_fields/panel.ts";
import { lagrangeWeights } from "../../numerics/polynomials/polynomial_weights.ts";
import { addPotentials, type Potentials } from "./harmonic_series.ts";

/** A point is read at least this far from the boundary, in lengths of the nearest element. */
const STAND_OFF: number = 0.05;
/** It may have to leave two sides of a corner. */
const MOST_MOVES: number = 3;
/** By point of a rule: dφ, dψ, φ̇, dφ̇, dψ̇ and v. */
const STRIDE: number = 7;

/** The integrals at one point, and the way from it into the water if it is too near the boundary. */
interface Sums extends Potentials {
  move?: { by: Complex; gap: number };
}

/** By field: how much it jumps along the boundary, where a panel's `end` (0 or 1) meets the surface. */
interface Step {
  panel: Panel;
  end: number;
  rises: number[];
}

/** The flow may be singular at a waterline, so a panel's polynomial need not reach the marker's value. */
function stepsAtEnds({ integrals, runs }: NearRows, fields: Float64Array[]): Step[] {
  const panels = integrals.panels.map(({ panel }) => panel).filter(({ isWet }) => isWet);
  let next = integrals.surfaceNode;
  return runs.flatMap(({ count }) =>
    [next, (next += count) - 1].map((marker, end) => {
      const distances = panels.map((panel) => {
        const { x, z } = panel.locateShare(end);
        return Math.hypot(x - integrals.nodes[marker].x, z - integrals.nodes[marker].z);
      });
      const panel = panels[distances.indexOf(Math.min(...distances))], basis = panel.basis(end);
      const rises = fields.map((phi) =>
        (1 - 2 * end) *
        basis.reduce((rise, weight, k) => rise + weight * phi[panel.firstNode + k], -phi[marker])
      );
      return { panel, end, rises };
    })
  );
}

/** The boundary's values at one instant. */
class Boundary {
  readonly flow: FlowField;
  readonly #near: NearRows;
  readonly #values: Record<"potential" | "rate", Record<"phi" | "flux", Float64Array>>;
  readonly #steps: Step[];
  readonly #onRules: Map<Rule, Float64Array> = new Map();

  constructor(near: NearRows, flow: FlowField) {
    this.flow = flow;
    this.#near = near;
    const [potential, rate] = [flow.potential, flow.rate].map((field) => near.valuesOf(field));
    this.#values = { potential, rate };
    this.#steps = stepsAtEnds(near, [potential.phi, rate.phi]);
  }

  /** Close to the boundary the kinks between its elements show, so the flow is carried on from within. */
  read(point: Complex): Potentials {
    let place = point, sums = this.#sumAt(place), gap = 0;
    for (let moves = 0; sums.move && moves < MOST_MOVES; moves++) {
      gap = Math.max(gap, sums.move.gap);
      place = sum([place, sums.move.by]);
      sums = this.#sumAt(place);
    }
    if (gap === 0) return sums;
    const moved = sum([place, scaled(point, -1)]), share = Math.hypot(...moved) / gap;
    const further = [1, 2].map((gaps) => this.#sumAt(sum([place, scaled(moved, gaps / share)])));
    const readings = [sums, ...further.some(({ move }) => move) ? [] : further];
    return addPotentials(readings, lagrangeWeights(readings.length, -share));
  }

  #sumAt([x, z]: Complex): Sums {
    const { integrals } = this.#near, perSquare = integrals.unit ** -2;
    // Real and imaginary parts of ∮ dz/r, ∮ dz/r², ∮ df/r, ∮ df/r², ∮ (dḟ − v df/r)/r and ∮ v dz/r;
    // and then Green's sum.
    const total = new Float64Array(13);
    const nearest = { square: Infinity, clear: 0, gap: 0, nx: 0, nz: 0 };
    integrals.visit([x, z], (rule, lengthSquared) => {
      const { samples } = rule, values = this.#on(rule);
      for (let s = 0, k = 0; s < samples.length; s += 5, k += STRIDE) {
        const rx = samples[s] - x, rz = samples[s + 1] - z, square = rx * rx + rz * rz;
        const nx = samples[s + 2], nz = samples[s + 3];
        if (square < nearest.square) {
          const length = Math.sqrt(nx * nx + nz * nz);
          nearest.square = square;
          nearest.nx = nx / length;
          nearest.nz = nz / length;
          nearest.clear = (rx * nx + rz * nz) / length;
          nearest.gap = STAND_OFF * Math.sqrt(lengthSquared);
        }
        const a = rx / square, b = -rz / square, vx = values[k + 5], vz = values[k + 6];
        const turnRe = -nz * a - nx * b, turnIm = nx * a - nz * b;
        const flowRe = values[k] * a - values[k + 1] * b;
        const flowIm = values[k] * b + values[k + 1] * a;
        const carriedIm = vx * flowIm + vz * flowRe;
        const rateRe = values[k + 3] - (vx * flowRe - vz * flowIm);
        const rateIm = values[k + 4] - carriedIm;
        total[0] += turnRe;
        total[1] += turnIm;
        total[2] += turnRe * a - turnIm * b;
        total[3] += turnRe * b + turnIm * a;
        total[4] += flowRe;
        total[5] += flowIm;
        total[6] += flowRe * a - flowIm * b;
        total[7] += flowRe * b + flowIm * a;
        total[8] += rateRe * a - rateIm * b;
        total[9] += rateRe * b + rateIm * a;
        total[10] += vx * turnRe - vz * turnIm;
        total[11] += vx * turnIm + vz * turnRe;
        total[12] += turnIm * values[k + 2] - carriedIm;
        if (values[k + 4] !== 0) total[12] -= values[k + 4] * Math.log(square * perSquare) / 2;
      }
    });
    const mean = (k: number): Complex => over([total[k], total[k + 1]], [total[0], total[1]]);
    const first = mean(4), error = times(first, mean(2));
    const { square, clear, gap, nx, nz } = nearest;
    const isClear = square > gap * gap && Math.abs(total[1] / (2 * Math.PI) - 1) < 0.1;
    return {
      velocity: first,
      gradient: sum([mean(6), scaled(error, -1)]),
      rate: total[12] / total[1],
      acceleration: sum([mean(8), times(mean(10), error)]),
      move: isClear ? undefined : { by: scaled([nx, nz], clear - 1.05 * gap), gap },
    };
  }

  #on(rule: Rule): Float64Array {
    const known = this.#onRules.get(rule);
    if (known) return known;
    const { samples, basis, slopes, shape: { firstNode } } = rule,
      { potential, rate } = this.#values;
    const points = samples.length / 5, values = new Float64Array(STRIDE * points);
    const moving = this.#near.integrals.flow;
    for (let p = 0, b = 0; p < points; p++) {
      const k = STRIDE * p, length = 2 * samples[5 * p + 4];
      for (let j = firstNode; j < firstNode + basis.length / points; j++, b++) {
        values[k] += slopes[b] * (potential.phi[j] - potential.phi[firstNode]);
        values[k + 1] += basis[b] * potential.flux[j] * length;
        values[k + 2] += basis[b] * rate.phi[j];
        values[k + 3] += slopes[b] * (rate.phi[j] - rate.phi[firstNode]);
        values[k + 4] += basis[b] * rate.flux[j] * length;
        values[k + 5] += moving ? basis[b] * moving.vx[j] : 0;
        values[k + 6] += moving ? basis[b] * moving.vz[j] : 0;
      }
    }
    for (const { panel, end, rises } of this.#steps) {
      if (panel !== rule.shape) continue;
      // The step is spread over the panel, mostly near its end.
      rule.span.points.forEach(({ place, weight }, p) => {
        const share = 4 * (1 - Math.abs(place - end)) ** 3 * weight;
        values[STRIDE * p] += share * rises[0];
        values[STRIDE * p + 3] += share * rises[1];
      });
    }
    this.#onRules.set(rule, values);
    return values;
  }
}

/** Reads one near field. */
export class NearFlow {
  readonly #laplace: LaplaceProblem;
  readonly #field: NearField;
  #boundary?: Boundary;

  constructor(field: NearField, laplace: LaplaceProblem) {
    this.#laplace = laplace;
    this.#field = field;
  }

  /** Prepares a fixed point, to be read whenever it is in the water. */
  at(point: Point): (flow: FlowField) => Potentials {
    return (flow) => {
      if (this.#boundary?.flow !== flow) {
        this.#boundary = new Boundary(this.#laplace.nearRows(this.#field), flow);
      }
      return this.#boundary.read(point);
    };
  }
}
