import type { CurvePlace } from "../geometry/curve.ts";
import { lagrangeWeights } from "../../numerics/polynomials/polynomial_weights.ts";
import type { ElementShape } from "../near_fields/rule.ts";

/** Markers that the polynomial goes through; fewer beside an end, where it is one-sided. */
const SUPPORT: { open: number; end: number } = { open: 6, end: 4 };

/** The coefficients, in powers of t, of the polynomial that is 1 at `own` and 0 at the other roots. */
function cardinal(roots: number[], own: number): number[] {
  let terms = [1];
  for (const root of roots) {
    if (root === own) continue;
    terms = [...terms, 0].map((term, n) => ((terms[n - 1] ?? 0) - root * term) / (own - root));
  }
  return terms;
}

/**
 * The surface from one marker back to the one before it. Its place, φ̃ and η_t are polynomials in
 * the markers' index, through the nearest of them.
 */
export class SurfaceElement implements ElementShape {
  readonly firstNode: number;
  readonly points: ElementShape["points"] = { near: 5, far: 2 };
  readonly fluxPer: "x" = "x";
  /** The marker at its start, and the first of its support, counted along their run. */
  readonly #start: number;
  readonly #first: number;
  readonly #cardinals: number[][];
  /** x and z in powers of the parameter. */
  readonly #x: Float64Array;
  readonly #z: Float64Array;

  /** The run has `count` markers, whose nodes begin at `runNode`. */
  constructor(start: number, { count, runNode }: { count: number; runNode: number }) {
    const support = Math.min(start, count - start) < SUPPORT.open / 2 ? SUPPORT.end : SUPPORT.open;
    const first = this.#first = Math.max(0, Math.min(count - support, start - support / 2));
    const roots = Array.from({ length: support }, (_, k) => start - first - k);
    this.#start = start;
    this.firstNode = runNode + first;
    this.#cardinals = roots.map((own) => cardinal(roots, own));
    this.#x = new Float64Array(support);
    this.#z = new Float64Array(support);
  }

  /** Takes the places of the run's markers. */
  follow({ x, eta }: Record<"x" | "eta", Float64Array>, offset: number): void {
    const alongX = this.#x.fill(0), alongZ = this.#z.fill(0), start = offset + this.#start;
    for (let k = 0, m = offset + this.#first; k < alongX.length; k++, m++) {
      const terms = this.#cardinals[k], dx = x[m] - x[start], dz = eta[m] - eta[start];
      for (let n = 1; n < terms.length; n++) {
        alongX[n] += terms[n] * dx;
        alongZ[n] += terms[n] * dz;
      }
    }
    alongX[0] = x[start];
    alongZ[0] = eta[start];
  }

  basis(place: number): number[] {
    return lagrangeWeights(this.#x.length, this.#start - this.#first - place);
  }

  placeOf(node: number): number | undefined {
    const place = this.firstNode + this.#start - this.#first - node;
    return place === 0 || place === 1 ? place : undefined;
  }

  locate(place: number, into: CurvePlace): void {
    let x = 0, z = 0, dx = 0, dz = 0;
    for (let n = this.#x.length - 1; n >= 0; n--) {
      dx = dx * place + x;
      dz = dz * place + z;
      x = x * place + this.#x[n];
      z = z * place + this.#z[n];
    }
    into.x = x;
    into.z = z;
    into.dx = dx;
    into.dz = dz;
  }
}
