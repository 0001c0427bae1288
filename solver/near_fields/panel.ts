/**
 * A piece of a solid, or of a near field's open edge. φ on it is a polynomial through Gauss points.
 * At a convex corner, where the water's angle is α, the flow is a series in r^(π/α). There the
 * polynomial is one in that power, and so holds the singular flow exactly.
 */
import { gaussLegendre } from "../../numerics/gauss_legendre.ts";
import { type Curve, type CurvePlace, newPlace } from "../geometry/curve.ts";
import { lagrangeSlopes, lagrangeThrough } from "../../numerics/polynomials/polynomial_weights.ts";
import type { ElementShape } from "./rule.ts";

/** Nodes of one panel. */
export const PANEL_NODES: number = 5;
const NODES: number[] = gaussLegendre(PANEL_NODES).map(({ place }) => place);
const LOAD_POINTS: Record<"plain" | "corner", number> = { plain: PANEL_NODES + 1, corner: 12 };
const PLACE: CurvePlace = newPlace();

/** A corner at one end of a panel. `power` is α/π, over 1. */
export interface PanelCorner {
  end: "start" | "end";
  power: number;
}

/** A point of a rule for the loads. Lengths are in those of the panel, from its start. */
export interface LoadPoint {
  share: number;
  weight: number;
  values: number[];
  slopes: number[];
}

/** A panel between two arcs of a curve. They change where the waterline slides. */
export class Panel implements ElementShape {
  readonly curve: Curve;
  readonly firstNode: number;
  readonly fluxPer?: "length";
  readonly points: ElementShape["points"];
  from: number = NaN;
  to: number = NaN;
  readonly corner?: PanelCorner;
  /** The parameter of each node. At a corner r is its cube, which makes the integrands smooth. */
  readonly #places: number[];
  #loadRule?: LoadPoint[];
  /** A straight panel is located from its middle, which is quicker. */
  #isStraight: boolean = false;
  readonly #middle: CurvePlace = newPlace();

  constructor(
    curve: Curve,
    options: { firstNode: number; carriesFlux: boolean; corner?: PanelCorner },
  ) {
    const corner = this.corner = options.corner;
    this.curve = curve;
    this.firstNode = options.firstNode;
    this.fluxPer = options.carriesFlux ? "length" : undefined;
    this.points = corner ? { near: 8, far: 7 } : { near: 6, far: 4 };
    this.#places = NODES.map((u) => corner ? this.#fromCorner(u ** (corner.power / 3)) : u);
  }

  /** Takes new ends, on the curve where it now is. */
  lay(from: number, to: number): void {
    this.from = from;
    this.to = to;
    this.#isStraight = this.curve.isStraight(from, to);
    this.curve.locate((from + to) / 2, this.#middle);
  }

  get isWet(): boolean {
    return this.to > this.from;
  }

  basis(place: number): number[] {
    const corner = this.corner;
    return lagrangeThrough(NODES, corner ? this.#fromCorner(place) ** (3 / corner.power) : place);
  }

  placeOf(node: number): number | undefined {
    const k = node - this.firstNode;
    return k >= 0 && k < PANEL_NODES ? this.#places[k] : undefined;
  }

  locate(place: number, into: CurvePlace): void {
    const length = this.to - this.from;
    let share = place, rate = length;
    if (this.corner) {
      const root = this.#fromCorner(place);
      share = this.#fromCorner(root * root * root);
      rate *= 3 * root * root;
    }
    if (this.#isStraight) {
      const { x, z, dx, dz } = this.#middle, along = (share - 0.5) * length;
      into.x = x + along * dx;
      into.z = z + along * dz;
      into.dx = dx;
      into.dz = dz;
    } else this.curve.locate(this.from + share * length, into);
    into.dx *= rate;
    into.dz *= rate;
  }

  /** Where its node number `k` is. */
  node(k: number): CurvePlace {
    const place = newPlace();
    this.locate(this.#places[k], place);
    return place;
  }

  /** The place at a share of its length, until the next call. */
  locateShare(share: number): CurvePlace {
    // The very end of a panel would take the direction of the next side.
    const inside = Math.max(1e-9, Math.min(1 - 1e-9, share));
    return this.curve.locate(this.from + inside * (this.to - this.from), PLACE);
  }

  /** A rule from end to start that also integrates |∇φ|², which grows as r^(2π/α − 2) at a corner. */
  get loadRule(): LoadPoint[] {
    const corner = this.corner, power = corner?.power ?? 1, sign = corner?.end === "end" ? -1 : 1;
    const crowding = 1 / (2 - power);
    return this.#loadRule ??= gaussLegendre(LOAD_POINTS[corner ? "corner" : "plain"]).map(
      ({ place, weight }) => {
        const u = place ** crowding, perU = power * u ** (power - 1);
        return {
          share: this.#fromCorner(u ** power),
          weight: weight * crowding * u / place * perU,
          values: lagrangeThrough(NODES, u),
          slopes: lagrangeSlopes(NODES, u).map((slope) => sign * slope / perU),
        };
      },
    ).sort((a, b) => b.share - a.share);
  }

  /** Turns a share from the start into one from the corner, and back. */
  #fromCorner(share: number): number {
    return this.corner?.end === "end" ? 1 - share : share;
  }
}
