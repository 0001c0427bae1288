/** A quadrature rule over part of an element, and the sums of Green's identity that it gives. */
import { quickLog } from "../../numerics/quick_log.ts";
import { type Curve, type CurvePlace, newPlace } from "../geometry/curve.ts";
import type { RigidMotion } from "../geometry/rigid_motion.ts";

/** Of the difference that gives a polynomial's slope, as a share of the way to the nearer end. */
const SLOPE_STEP: number = 1e-4;
const PLACE: CurvePlace = newPlace();

/** A point at which the identity is written, and its weights by boundary node. */
export interface Target {
  x: number;
  z: number;
  /** The boundary node that it is, or −1. */
  node: number;
  isMarker: boolean;
  /** On a panel: its solid's motion, if it has one, and the normal out of the water. */
  motion?: RigidMotion;
  nx: number;
  nz: number;
  /** What the solids' motion adds to the identity of φ̇: see solid_motion.ts. */
  convection: number;
  /** The nodes round its subdomain: from the first of each pair to before the second. */
  ranges: number[];
  /** ∫ ∂(ln r)/∂n ds and ∫ ln r ds, each times a node's polynomial. n points out of the water. */
  dipoles: Float64Array;
  sources: Float64Array;
}

/** By boundary node: φ, its flux, and the velocity v that φ̇ follows. */
export type BoundaryFlow = Record<"phi" | "flux" | "vx" | "vz", Float64Array>;

/** What sets one kind of element apart. Its parameter runs from 0 to 1, with water on the left. */
export interface ElementShape {
  /** Its nodes are this one and those that follow it. */
  readonly firstNode: number;
  /** That it lies on; the surface has none. */
  readonly curve?: Curve;
  /** Set if its parameter crowds toward a corner. */
  readonly corner?: object;
  /** Gauss points for a near piece, and for the whole element from afar. */
  readonly points: { near: number; far: number };
  /** What the nodes' flux is per: unit length, or unit x. Undefined if nothing flows through it. */
  readonly fluxPer?: "length" | "x";
  /** Each node's polynomial. */
  basis(place: number): number[];
  locate(place: number, into: CurvePlace): void;
  /** The parameter of a node that lies on the element. */
  placeOf(node: number): number | undefined;
}

/** Points of an element between two values of its parameter. */
export interface Span {
  from: number;
  to: number;
  points: { place: number; weight: number }[];
}

/** A rule, with the targets that are waiting for its sums. */
export class Rule {
  readonly shape: ElementShape;
  readonly span: Span;
  /** By point: x, z, the weight times the normal, and the weight of the flux. */
  readonly samples: Float64Array;
  readonly basis: Float64Array;
  /** The first `waiting` of these. */
  readonly targets: Target[] = [];
  waiting: number = 0;
  halves?: [Rule, Rule];
  /** The element's version that the samples and the chord below belong to. */
  version: number = -1;
  /** The chord's middle, and the way from its start to its end. */
  x: number = NaN;
  z: number = NaN;
  dx: number = NaN;
  dz: number = NaN;
  lengthSquared: number = NaN;
  #slopes?: Float64Array;
  /** By point: v, dφ and dψ. */
  #flow?: Float64Array;

  constructor(shape: ElementShape, span: Span) {
    this.shape = shape;
    this.span = span;
    this.samples = new Float64Array(5 * span.points.length);
    this.basis = Float64Array.from(span.points.flatMap(({ place }) => shape.basis(place)));
  }

  /** Like `basis`, each polynomial's slope times the point's weight. */
  get slopes(): Float64Array {
    return this.#slopes ??= Float64Array.from(this.span.points.flatMap(({ place, weight }) => {
      const step = SLOPE_STEP * Math.min(place, 1 - place), behind = this.shape.basis(place - step);
      return this.shape.basis(place + step).map((ahead, k) =>
        weight * (ahead - behind[k]) / (2 * step)
      );
    }));
  }

  /** Follows the element to where it is now. */
  locate(): void {
    const { shape, samples, span: { from, to, points } } = this, isPerX = shape.fluxPer === "x";
    for (let p = 0, s = 0; p < points.length; p++, s += 5) {
      const { place, weight } = points[p];
      shape.locate(place, PLACE);
      const { dx, dz } = PLACE;
      samples[s] = PLACE.x;
      samples[s + 1] = PLACE.z;
      samples[s + 2] = weight * dz;
      samples[s + 3] = -weight * dx;
      // The half makes ln r of ln r².
      samples[s + 4] = weight / 2 * (isPerX ? -dx : Math.sqrt(dx * dx + dz * dz));
    }
    shape.locate(from, PLACE);
    const { x, z } = PLACE;
    shape.locate(to, PLACE);
    this.x = (x + PLACE.x) / 2;
    this.z = (z + PLACE.z) / 2;
    this.dx = PLACE.x - x;
    this.dz = PLACE.z - z;
    this.lengthSquared = this.dx * this.dx + this.dz * this.dz;
  }

  /** Adds to the weights of its targets. r² is multiplied by `perSquare` under the logarithm. */
  addWeights(perSquare: number): void {
    const { samples, basis, targets, waiting, shape: { firstNode: j, fluxPer } } = this;
    const count = basis.length / this.span.points.length | 0, hasFlux = fluxPer !== undefined;
    for (let n = 0; n < waiting; n++) {
      const { x, z, dipoles, sources } = targets[n];
      // An element has four to six nodes. Their sums stay in registers.
      let d0 = 0, d1 = 0, d2 = 0, d3 = 0, d4 = 0, d5 = 0;
      let s0 = 0, s1 = 0, s2 = 0, s3 = 0, s4 = 0, s5 = 0;
      for (let s = 0, b = 0; s < samples.length; s += 5, b += count) {
        const dx = samples[s] - x, dz = samples[s + 1] - z, square = dx * dx + dz * dz;
        if (square === 0) continue;
        const source = hasFlux ? samples[s + 4] * quickLog(square * perSquare) : 0;
        const dipole = (dx * samples[s + 2] + dz * samples[s + 3]) / square;
        d0 += dipole * basis[b], s0 += source * basis[b];
        d1 += dipole * basis[b + 1], s1 += source * basis[b + 1];
        d2 += dipole * basis[b + 2], s2 += source * basis[b + 2];
        d3 += dipole * basis[b + 3], s3 += source * basis[b + 3];
        if (count > 4) d4 += dipole * basis[b + 4], s4 += source * basis[b + 4];
        if (count > 5) d5 += dipole * basis[b + 5], s5 += source * basis[b + 5];
      }
      dipoles[j] += d0, dipoles[j + 1] += d1, dipoles[j + 2] += d2, dipoles[j + 3] += d3;
      sources[j] += s0, sources[j + 1] += s1, sources[j + 2] += s2, sources[j + 3] += s3;
      if (count > 4) dipoles[j + 4] += d4, sources[j + 4] += s4;
      if (count > 5) dipoles[j + 5] += d5, sources[j + 5] += s5;
    }
  }

  /** Adds Im Σ (v − v_t) (dφ + i dψ) / (z − z_t) to the convection of its targets. */
  addConvection(boundary: BoundaryFlow): void {
    const { samples, targets, waiting } = this, flow = this.#flowOn(boundary);
    for (let n = 0; n < waiting; n++) {
      const target = targets[n], { x, z, node } = target;
      const ownX = node < 0 ? 0 : boundary.vx[node], ownZ = node < 0 ? 0 : boundary.vz[node];
      let sum = 0;
      for (let s = 0, f = 0; s < samples.length; s += 5, f += 4) {
        const dx = samples[s] - x, dz = samples[s + 1] - z, square = dx * dx + dz * dz;
        if (square === 0) continue;
        const vx = flow[f] - ownX, vz = flow[f + 1] - ownZ;
        sum += ((vx * dx + vz * dz) * flow[f + 3] + (vz * dx - vx * dz) * flow[f + 2]) / square;
      }
      target.convection += sum;
    }
  }

  #flowOn({ phi, flux, vx, vz }: BoundaryFlow): Float64Array {
    const { basis, slopes, samples, shape: { firstNode: first }, span: { points: { length } } } =
      this;
    const flow = this.#flow ??= new Float64Array(4 * length),
      end = first + basis.length / length | 0;
    for (let p = 0, b = 0; p < length; p++) {
      let alongX = 0, alongZ = 0, change = 0, through = 0;
      for (let j = first; j < end; j++, b++) {
        alongX += basis[b] * vx[j];
        alongZ += basis[b] * vz[j];
        change += slopes[b] * (phi[j] - phi[first]);
        through += basis[b] * flux[j];
      }
      flow[4 * p] = alongX;
      flow[4 * p + 1] = alongZ;
      flow[4 * p + 2] = change;
      flow[4 * p + 3] = 2 * samples[5 * p + 4] * through;
    }
    return flow;
  }
}
