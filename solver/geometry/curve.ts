/**
 * A line of points as smooth sides between corners. Slight bends are taken for samples of a curve:
 * cubics round them, and each point moves inward just enough to keep the area.
 */
import { intervalOf } from "../../numerics/polynomials/piecewise_linear.ts";
import { type Point, Polyline } from "./polyline.ts";
import type { RigidMotion } from "./rigid_motion.ts";

/** A bend is a corner from this angle on, or if rounding moves it by this share of the size. */
const CORNER: { turn: number; shift: number } = { turn: 15.5 * Math.PI / 180, shift: 0.004 };

/** A place on a curve, and its derivative by the curve's parameter. */
export interface CurvePlace {
  x: number;
  z: number;
  dx: number;
  dz: number;
}

/** A place for `Curve.locate` to fill. */
export function newPlace(): CurvePlace {
  return { x: NaN, z: NaN, dx: NaN, dz: NaN };
}

/** The anticlockwise angle from one direction to another, from −π to π. */
export function turnBetween([ax, az]: Point, [bx, bz]: Point): number {
  return Math.atan2(ax * bz - az * bx, ax * bx + az * bz);
}

/** A boundary with the water on its left. Its parameter is the arc length of the given line. */
export class Curve {
  /** As it was laid. A `motion` carries it from there. */
  readonly line: Polyline;
  readonly motion?: RigidMotion;
  /** By point: the anticlockwise turn there, and whether it is a corner. Open ends are corners. */
  readonly turns: number[];
  readonly isCorner: boolean[];
  /** By chord: the coefficients of x and of z, in powers of the arc from its start. */
  readonly #cubics: Float64Array;

  /** A `closed` line repeats its first point. `size` is what a rounding is small against. */
  constructor(
    given: Point[],
    { size, closed = false, motion }: { size: number; closed?: boolean; motion?: RigidMotion },
  ) {
    this.motion = motion;
    const { points, arcs } = this.line = new Polyline(given), chords = points.length - 1;
    const lengths = arcs.slice(1).map((arc, k) => arc - arcs[k]);
    const directions = lengths.map((length, k): Point => [
      (points[k + 1][0] - points[k][0]) / length,
      (points[k + 1][1] - points[k][1]) / length,
    ]);
    const joints = points.map(([x, z], k) => {
      const before = (k || chords) - 1, after = k % chords;
      const isEnd = !closed && (k === 0 || k === chords);
      const turn = isEnd ? 0 : turnBetween(directions[before], directions[after]);
      const share = lengths[after] / (lengths[before] + lengths[after]);
      const shift = turn * lengths[before] * share / 6;
      if (isEnd || Math.abs(turn) > CORNER.turn || Math.abs(shift) > CORNER.shift * size) {
        return { turn, point: [x, z] };
      }
      // The tangent leans to the longer chord, which so stays nearly straight.
      const angle = Math.atan2(directions[before][1], directions[before][0]) + share * turn;
      const tangent = [Math.cos(angle), Math.sin(angle)];
      return { turn, tangent, point: [x - shift * tangent[1], z + shift * tangent[0]] };
    });
    this.turns = joints.map(({ turn }) => turn);
    this.isCorner = joints.map(({ tangent }) => !tangent);
    this.#cubics = Float64Array.from(lengths.flatMap((length, k) =>
      [0, 1].flatMap((axis) => {
        const [from, to] = [joints[k], joints[k + 1]];
        const mean = (to.point[axis] - from.point[axis]) / length;
        const [start, end] = [from, to].map(({ tangent }) => tangent?.[axis] ?? mean);
        const [square, cube] = [3 * mean - 2 * start - end, start + end - 2 * mean];
        return [from.point[axis], start, square / length, cube / length ** 2];
      })
    ));
  }

  get length(): number {
    return this.line.length;
  }

  /** The arcs of its corners. */
  corners(): number[] {
    return this.line.arcs.filter((_, k) => this.isCorner[k]);
  }

  /** Whether two arcs lie on one straight side. */
  isStraight(from: number, to: number): boolean {
    const { arcs } = this.line, k = intervalOf(arcs, (from + to) / 2), slack = 1e-12 * this.length;
    return this.isCorner[k] && this.isCorner[k + 1] && from > arcs[k] - slack &&
      to < arcs[k + 1] + slack;
  }

  /** Fills `into` for an arc. At a corner, the direction is that of the side after it. */
  locate(arc: number, into: CurvePlace): CurvePlace {
    this.locateAsLaid(arc, into);
    this.motion?.carry(into);
    return into;
  }

  locateAsLaid(arc: number, into: CurvePlace): CurvePlace {
    const k = intervalOf(this.line.arcs, arc), s = arc - this.line.arcs[k];
    const c = this.#cubics, x = 8 * k, z = x + 4;
    into.x = c[x] + s * (c[x + 1] + s * (c[x + 2] + s * c[x + 3]));
    into.z = c[z] + s * (c[z + 1] + s * (c[z + 2] + s * c[z + 3]));
    into.dx = c[x + 1] + s * (2 * c[x + 2] + 3 * s * c[x + 3]);
    into.dz = c[z + 1] + s * (2 * c[z + 2] + 3 * s * c[z + 3]);
    return into;
  }

  point(arc: number): Point {
    const { x, z } = this.locate(arc, newPlace());
    return [x, z];
  }

  direction(arc: number): Point {
    const { dx, dz } = this.locate(arc, newPlace());
    return [dx, dz];
  }
}
