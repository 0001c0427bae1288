import type { CurvePlace } from "../geometry/curve.ts";
import type { Point } from "../geometry/polyline.ts";
import type { RigidMotion } from "../geometry/rigid_motion.ts";
import type { LaplaceProblem } from "../laplace/laplace_problem.ts";
import type { RunEnd } from "../surface/graded_run.ts";
import type { Section } from "../geometry/section.ts";
import type { Owner } from "../near_fields/stretches.ts";
import type { NearField } from "../near_fields/near_field.ts";
import type { NearRows } from "../laplace/near_rows.ts";
import { type LoadPoint, type Panel, PANEL_NODES } from "../near_fields/panel.ts";
import { sidesAtRest, sidesNow, visitSides, type WetSide } from "../panels/wetted_sides.ts";
import { sumLoads } from "./body_loads.ts";
import type { FlowField, Loads, PressureSink, WettedBody } from "./pressure_samples.ts";

/** The wetted sides of a section, panel by panel. What stands on the bed takes no pressure. */
export class WettedPanels implements WettedBody {
  readonly centre: Point;
  readonly still: Loads;
  readonly index?: number;
  readonly #motion?: RigidMotion;
  readonly #laplace: LaplaceProblem;
  readonly #field: NearField;
  readonly #index: Owner;
  /** Its waterlines, from left to right. */
  readonly #ends: RunEnd[];

  constructor(
    { shape, index }: { shape: Pick<Section, "centre" | "motion" | "crossings">; index: Owner },
    { laplace, field }: { laplace: LaplaceProblem; field: NearField },
  ) {
    this.centre = shape.centre;
    this.#laplace = laplace;
    this.#field = field;
    this.#index = index;
    if (typeof index === "number") this.index = index;
    this.#motion = shape.motion;
    this.still = sumLoads(
      shape.motion?.laidCentre ?? shape.centre,
      (sink) => this.#visitDepths(sidesAtRest(field), sink),
    );
    this.#ends = laplace.markers.graded!.runs.flatMap(({ ends }) => ends)
      .filter(({ waterline }) => shape.crossings.includes(waterline));
  }

  /** A face that no water reaches, as behind a seawall, has a run-up of zero. */
  waterline(eta: Float64Array): { front: number; rear: number } | undefined {
    const [first, last] = [this.#ends[0], this.#ends.at(-1)!];
    return first && {
      front: first.inward < 0 ? eta[first.marker] : 0,
      rear: last.inward > 0 ? eta[last.marker] : 0,
    };
  }

  visit({ potential, rate }: FlowField, sink: PressureSink): void {
    const { potentials, integrals: { nodes } } = this.#near(), motion = this.#motion;
    this.#visitPoints((panel, { weight, values, slopes }, { x, z, dx, dz }) => {
      const { firstNode } = panel, length = panel.to - panel.from, origin = nodes[firstNode];
      // The panel's own motion is taken out first, as a corner's polynomials cannot hold it.
      const [u, w] = motion ? [motion.alongX(origin.z), motion.alongZ(origin.x)] : [0, 0];
      const first = potential(potentials[firstNode]);
      let change = 0, slip = 0;
      for (let k = 0, b = firstNode; k < PANEL_NODES; k++, b++) {
        const own = u * (nodes[b].x - origin.x) + w * (nodes[b].z - origin.z);
        change += values[k] * rate(potentials[b]);
        slip += slopes[k] * (potential(potentials[b]) - first - own) / length;
      }
      // On a solid that moves at V, `rate` is φ̇, and −φ_t − ½ |∇φ|² = −φ̇ − ½ |∇φ − V|² + ½ |V|².
      const [hereU, hereW] = motion ? [motion.alongX(z), motion.alongZ(x)] : [0, 0];
      slip -= (hereU - u) * dx + (hereW - w) * dz;
      const head = (hereU ** 2 + hereW ** 2 - slip * slip / (dx * dx + dz * dz)) / 2 - change;
      sink(x, z, -weight * length * dz, weight * length * dx, head);
    });
  }

  /** The same for the pressure −φ_t alone, from its values by node. */
  visitLinear(rate: Float64Array, sink: PressureSink): void {
    const { potentials } = this.#near();
    this.#visitPoints(({ firstNode, from, to }, { weight, values }, { x, z, dx, dz }) => {
      let change = 0;
      for (let k = 0; k < PANEL_NODES; k++) change += values[k] * rate[potentials[firstNode + k]];
      sink(x, z, -weight * (to - from) * dz, weight * (to - from) * dx, -change);
    });
  }

  visitSwept(_: Float64Array, sink: PressureSink): void {
    this.#visitDepths(sidesNow(this.#near().integrals), sink);
  }

  #near(): NearRows {
    return this.#laplace.nearRows(this.#field);
  }

  #visitDepths(sides: WetSide[], sink: PressureSink): void {
    const own = sides.filter(({ owner }) => owner === this.#index);
    visitSides(own, ({ x, z, dx, dz }) => sink(x, z, -dz, dx, -z));
  }

  #visitPoints(take: (panel: Panel, point: LoadPoint, place: CurvePlace) => void): void {
    // Its curves run clockwise, and the other bodies' contours the other way.
    for (const { panel, stretch } of this.#near().integrals.panels.toReversed()) {
      if (stretch.owner !== this.#index || !panel.isWet) continue;
      for (const point of panel.loadRule) take(panel, point, panel.locateShare(point.share));
    }
  }
}
