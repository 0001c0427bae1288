import { gaussLegendre } from "../../numerics/gauss_legendre.ts";
import { lagrangeThrough } from "../../numerics/polynomials/polynomial_weights.ts";
import { type CurvePlace, newPlace } from "../geometry/curve.ts";
import { Panel, PANEL_NODES } from "../near_fields/panel.ts";
import type { BoundaryFlow, ElementShape, Target } from "../near_fields/rule.ts";

const NODES: number[] = gaussLegendre(PANEL_NODES).map(({ place }) => place);

/** One panel of a divider, as the subdomain on one side of it sees it. Both sides have the same nodes. */
export class DividerElement implements ElementShape {
  readonly firstNode: number;
  readonly points: ElementShape["points"] = { near: 6, far: 4 };
  readonly fluxPer: "length" = "length";
  /** The panels whose starts are the divider's foot and top. */
  readonly #ends: Panel[];
  /** Its own ends, as shares of the way up. On the right side they go down. */
  readonly #shares: number[];
  readonly #line: CurvePlace = newPlace();

  constructor({ firstNode, ends, shares }: { firstNode: number; ends: Panel[]; shares: number[] }) {
    this.firstNode = firstNode;
    this.#ends = ends;
    this.#shares = shares;
  }

  /** Follows its ends, and places its nodes. */
  follow(nodes: Target[]): void {
    const [[x, z], [topX, topZ]] = this.#ends.map(({ curve, from }) => curve.point(from));
    Object.assign(this.#line, { x, z, dx: topX - x, dz: topZ - z });
    NODES.forEach((_, k) => {
      const target = nodes[this.firstNode + k], share = this.#shareOf(k);
      target.x = x + share * (topX - x);
      target.z = z + share * (topZ - z);
    });
  }

  /** Fills in v at its nodes. It is the float's at the top, and fades to nothing at the foot. */
  carry({ vx, vz }: BoundaryFlow): void {
    const { x, z, dx, dz } = this.#line, motion = this.#ends[1].curve.motion!;
    NODES.forEach((_, k) => {
      vx[this.firstNode + k] = this.#shareOf(k) * motion.alongX(z + dz);
      vz[this.firstNode + k] = this.#shareOf(k) * motion.alongZ(x + dx);
    });
  }

  basis(place: number): number[] {
    return lagrangeThrough(NODES, this.#upward(place));
  }

  placeOf(node: number): number | undefined {
    const k = node - this.firstNode;
    return k >= 0 && k < PANEL_NODES ? this.#upward(NODES[k]) : undefined;
  }

  locate(place: number, into: CurvePlace): void {
    const { x, z, dx, dz } = this.#line,
      [from, to] = this.#shares,
      share = from + place * (to - from);
    into.x = x + share * dx;
    into.z = z + share * dz;
    into.dx = (to - from) * dx;
    into.dz = (to - from) * dz;
  }

  /** Turns its parameter into one that goes up, and back. */
  #upward(place: number): number {
    return this.#shares[0] < this.#shares[1] ? place : 1 - place;
  }

  #shareOf(node: number): number {
    const [from, to] = this.#shares;
    return from + this.#upward(NODES[node]) * (to - from);
  }
}
