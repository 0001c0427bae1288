/** Integrals along the wet parts of a near field's solids, chord by chord, and so to round-off. */
import { gaussLegendre } from "../../numerics/gauss_legendre.ts";
import { intervalOf } from "../../numerics/polynomials/piecewise_linear.ts";
import { type Curve, type CurvePlace, newPlace } from "../geometry/curve.ts";
import type { BoundaryIntegrals } from "./boundary_integrals.ts";
import type { NearField } from "../near_fields/near_field.ts";
import type { Owner } from "../near_fields/stretches.ts";

const RULE: ReturnType<typeof gaussLegendre> = gaussLegendre(3);
const PLACE: CurvePlace = newPlace();

/** The part of a curve between two arcs. */
export interface WetSide {
  curve: Curve;
  owner: Owner;
  from: number;
  to: number;
  /** Whether it is read where it was laid, however it has moved since. */
  asLaid?: boolean;
}

/** The solids' sides under still water, as they were laid. */
export function sidesAtRest({ stretches }: NearField): WetSide[] {
  return stretches.filter(({ owner }) => owner !== "open").map((
    { curve, owner, from, to, start, end },
  ) => ({
    curve,
    owner,
    from: Math.max(from, start?.rest.arc ?? from),
    to: Math.min(to, end?.rest.arc ?? to),
    asLaid: true,
  }));
}

/** The solids' sides under the surface as it now is. */
export function sidesNow({ panels }: BoundaryIntegrals): WetSide[] {
  return panels.filter(({ stretch }) => stretch.owner !== "open")
    .map(({ panel: { curve, from, to }, stretch: { owner } }) => ({ curve, owner, from, to }));
}

/** Passes each quadrature point of the sides to `sink`, with its piece of the side for a direction. */
export function visitSides(sides: WetSide[], sink: (place: CurvePlace) => void): void {
  for (const { curve, from, to, asLaid } of sides) {
    const { arcs } = curve.line, last = intervalOf(arcs, to);
    for (let k = intervalOf(arcs, from), start = from; from < to && k <= last; start = arcs[++k]) {
      const length = (k === last ? to : arcs[k + 1]) - start;
      for (const { place, weight } of RULE) {
        if (asLaid) curve.locateAsLaid(start + place * length, PLACE);
        else curve.locate(start + place * length, PLACE);
        PLACE.dx *= weight * length;
        PLACE.dz *= weight * length;
        sink(PLACE);
      }
    }
  }
}

/** ∫ zⁿ dx along the sides, which have the water on their left. */
export function heightIntegral(sides: WetSide[], power: number): number {
  let sum = 0;
  visitSides(sides, ({ z, dx }) => sum += z ** power * dx);
  return sum;
}
