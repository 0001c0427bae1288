/**
 * A short stretch of the wall to each side of a corner. The difference of φ between the two gives V.
 * A flux that enters the wall at one and leaves it at the other has the far field of Q. Both have
 * the same weights, so that the power taken from the flow is exactly the closure's.
 */

import { gaussLegendre } from "../../numerics/gauss_legendre.ts";
import { solveLinear } from "../../numerics/solve_linear.ts";
import { dot, total } from "../../numerics/sums.ts";
import { Curve, type CurvePlace, newPlace } from "../../solver/geometry/curve.ts";
import type { Point } from "../../solver/geometry/polyline.ts";
import { RigidMotion } from "../../solver/geometry/rigid_motion.ts";
import { LaplaceProblem } from "../../solver/laplace/laplace_problem.ts";
import { NearRows } from "../../solver/laplace/near_rows.ts";
import { NearField } from "../../solver/near_fields/near_field.ts";
import { Panel, PANEL_NODES } from "../../solver/near_fields/panel.ts";
import { wedgeOf } from "./closure.ts";
import { type Corner, isClosed } from "./corners.ts";

/** The flanks reach this share of a corner's room, and a bend's own length further. */
const REACH: number = 0.25;
const RULE: ReturnType<typeof gaussLegendre> = gaussLegendre(12);

/** A panel's quadrature, in shares of its length, and the inverse of the products of its polynomials. */
interface PanelRule {
  points: { share: number; weight: number; values: number[] }[];
  inverse: Float64Array[];
}

const RULES: WeakMap<Panel, PanelRule> = new WeakMap();

function ruleOf(panel: Panel): PanelRule {
  const known = RULES.get(panel), { corner } = panel;
  if (known) return known;
  const points = RULE.map(({ place, weight }) => {
    const root = corner?.end === "end" ? 1 - place : place;
    return {
      share: !corner ? place : corner.end === "end" ? 1 - root ** 3 : root ** 3,
      weight: corner ? 3 * root * root * weight : weight,
      values: panel.basis(place),
    };
  });
  const nodes = [...points[0].values.keys()];
  const inverse = nodes.map((unit) =>
    solveLinear(nodes.map((a) =>
      Float64Array.of(
        ...nodes.map((b) =>
          total(points.map(({ weight, values }) => weight * values[a] * values[b]))
        ),
        Number(a === unit),
      )
    ))
  );
  RULES.set(panel, { points, inverse });
  return { points, inverse };
}

/** The flanks of one corner in its near field. */
export class Flanks {
  readonly field: NearField;
  /** Where the corner is, and the way from the middle of the first flank to that of the second. */
  readonly place: CurvePlace = newPlace();
  readonly chord: Point = [0, 0];
  /** The sum of the means of r^(1/λ) over the two: φ differs by V times this. */
  span: number = 0;
  readonly #curve: Curve;
  readonly #arc: number;
  readonly #reach: number;
  readonly #power: number;
  /** By panel that they touch: its nodes' weights in the difference of the two means. */
  readonly #weights: { panel: Panel; weights: Float64Array }[] = [];

  constructor(corner: Corner, laplace: LaplaceProblem) {
    const [nearest] = laplace.layout.grids[0].nearFields.flatMap((field) => {
      const own = field.stretches.filter(({ owner }) => owner === corner.owner);
      return [...new Set(own.map(({ curve }) => curve))].map((curve) => {
        const [x, z] = corner.point;
        return { field, curve, ...curve.line.nearest([x + (curve.motion?.shift ?? 0), z]) };
      });
    }).sort((a, b) => a.distance - b.distance);
    this.field = nearest.field;
    this.#curve = nearest.curve;
    this.#arc = nearest.arc;
    this.#reach = REACH * corner.room + corner.spread;
    this.#power = 1 / wedgeOf(corner.turn);
  }

  get motion(): RigidMotion | undefined {
    return this.#curve.motion;
  }

  /** Follows the panels to where they are now. */
  lay({ integrals: { panels } }: NearRows): void {
    const curve = this.#curve, reach = this.#reach, { length } = curve, closed = isClosed(curve);
    const samples: { at: number; along: number; weight: number; values: number[] }[] = [];
    const sums = [0, 0], all = this.#weights;
    all.length = 0;
    for (const { panel } of panels) {
      if (panel.curve !== curve || !panel.isWet) continue;
      const size = panel.to - panel.from, middle = panel.from + size / 2 - this.#arc;
      const from = middle - size / 2 - (closed ? length * Math.round(middle / length) : 0);
      if (from > reach || from + size < -reach) continue;
      for (const { share, weight, values } of ruleOf(panel).points) {
        const along = from + share * size, r = Math.abs(along) / reach;
        if (r >= 1) continue;
        samples.push({ at: all.length, along, weight: size * weight * r * (1 - r) ** 3, values });
        sums[Number(along > 0)] += samples.at(-1)!.weight;
      }
      all.push({ panel, weights: new Float64Array(PANEL_NODES) });
    }
    this.span = this.chord[0] = this.chord[1] = 0;
    // A flank may have left the water.
    if (sums.includes(0)) all.length = samples.length = 0;
    for (const { at, along, weight, values } of samples) {
      const signed = along > 0 ? weight / sums[1] : -weight / sums[0], { weights } = all[at];
      const arc = this.#arc + along;
      const { x, z } = curve.locate(closed ? (arc + length) % length : arc, this.place);
      for (let k = 0; k < PANEL_NODES; k++) weights[k] += signed * values[k];
      this.span += Math.abs(signed) * Math.abs(along) ** this.#power;
      this.chord[0] += signed * x;
      this.chord[1] += signed * z;
    }
    curve.locate(this.#arc, this.place);
  }

  /** The second flank's mean of a field less the first's, as the moving corner sees it. */
  difference(field: Float64Array, { potentials }: NearRows): number {
    const { motion, place: { x, z }, chord } = this;
    let sum = motion ? -motion.alongX(z) * chord[0] - motion.alongZ(x) * chord[1] : 0;
    for (const { panel: { firstNode }, weights } of this.#weights) {
      for (let k = 0; k < PANEL_NODES; k++) sum += weights[k] * field[potentials[firstNode + k]];
    }
    return sum;
  }

  /** Adds a discharge, m²/s, that leaves the water at the second flank and comes back at the first. */
  addFlux(discharge: number, fluxes: Float64Array): void {
    for (const { panel, weights } of this.#weights) {
      const { inverse } = ruleOf(panel), perLength = discharge / (panel.to - panel.from);
      for (let k = 0; k < PANEL_NODES; k++) {
        fluxes[panel.firstNode + k] += perLength * dot(inverse[k], weights);
      }
    }
  }
}
