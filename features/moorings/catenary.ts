/**
 * An elastic line with weight at rest, over a bed of straight pieces without friction. Where it hangs,
 * its horizontal tension H is constant, and with a = H/w, e = H/EA and a slope of sinh p,
 *   x = a (p + e sinh p),   z = a (cosh p + ½ e sinh² p),   s = a sinh p,   T = H cosh p,
 * where s is its unstretched length. All along it, on the bed too, T + T²/2EA − w z is constant. So H at
 * the first end gives the whole line: each span is the lowest that clears the bed. H is then found from
 * the length.
 */

import { findRoot } from "../../numerics/find_root.ts";
import { gaussLegendre } from "../../numerics/gauss_legendre.ts";
import { piecewiseLinear } from "../../numerics/polynomials/piecewise_linear.ts";
import { total } from "../../numerics/sums.ts";
import type { Point } from "../../solver/geometry/polyline.ts";

export interface Cable {
  /** Unstretched, m; in water, N/m per metre of line; and EA over the length, N/m². */
  length: number;
  weight: number;
  stiffness: number;
}

/** A line at rest between two points. */
export interface Catenary {
  /** On each end, N/m. */
  pulls: Point[];
  /** Of its height and its stretch, J/m. */
  energy: number;
  /** Unstretched, m. */
  onBed: number;
  /** At an unstretched length from the first end. */
  at(arc: number): Point;
}

/** A stretch that hangs or lies. `pull` is the tension at its end, along the line. */
interface Piece {
  length: number;
  lies: boolean;
  pull: Point;
  energy(): number;
  at(share: number): Point;
}

/** A span from a point, up to where it comes nearest to the bed or the far end: on the bed's piece `next`. */
interface Span {
  from: Point;
  to: Point;
  tension: number;
  angles: [number, number];
  next: number;
  gap: number;
}

/** In lengths: a plumb line, or a step of the bed, leans by this; and a gap under this is closed. */
const [LEAN, TOUCHING]: number[] = [1e-6, 1e-11];
/** A line with less than this share of the weight of its reach as H is slack. */
const SLACK: number = 1e-7;

/** The p at which p + e sinh p has a value. Newton's steps come down to it from one side. */
function angleAt(value: number, e: number): number {
  const size = Math.abs(value);
  let p = Math.min(size / (1 + e), Math.asinh(size / e));
  for (let step = Infinity; step > 1e-9 * p;) {
    p -= step = (p + e * Math.sinh(p) - size) / (1 + e * Math.cosh(p));
  }
  return Math.sign(value) * p;
}

/** The line over a `ground` that runs from under its first end, at x = 0, to under its last. */
class Hanger {
  readonly #ground: Point[];
  readonly #heights: number[];
  readonly #weight: number;
  readonly #axial: number;
  readonly #touching: number;

  constructor(
    { length, weight, stiffness }: Cable,
    { ground, heights }: { ground: Point[]; heights: number[] },
  ) {
    this.#ground = ground;
    this.#heights = heights;
    this.#weight = weight;
    this.#axial = stiffness * length;
    this.#touching = TOUCHING * length;
  }

  /** With this H at the first end. The tension is negative at its `lowest` if the line would slide there. */
  lay(horizontal: number): { first: Span; pieces: Piece[]; lowest: number; least: number } {
    const ground = this.#ground,
      first = this.#lowestSpan([0, this.#heights[0]], { next: 0, tensionAt: () => horizontal });
    const pieces = [this.#hanging(first)], landing = horizontal * Math.cosh(first.angles[1]);
    const tensionAt = (z: number): number => {
      const sum = landing + landing ** 2 / (2 * this.#axial) + this.#weight * (z - first.to[1]);
      return 2 * sum / (1 + Math.sqrt(1 + 2 * Math.max(0, sum) / this.#axial));
    };
    let { to: from, next: k } = first, lowest = from[1];
    while (k < ground.length - 1) {
      const [[x0, z0], end] = [ground[k], ground[k + 1]],
        slope = (end[1] - z0) / (end[0] - x0),
        next = k + 1;
      const along = Math.asinh(slope), start = from;
      const lifted = (x: number): Span => {
        const z = z0 + slope * (x - x0);
        return this.#span([x, z], { tension: tensionAt(z) / Math.cosh(along), angle: along, next });
      };
      let span: Span | undefined;
      if (
        Math.min(tensionAt(end[1]), tensionAt(start[1])) > 0 && lifted(end[0]).gap < -this.#touching
      ) {
        const clamp = (x: number): number => Math.max(start[0], Math.min(end[0], x));
        span = lifted(start[0]).gap <= 0
          ? this.#lowestSpan(start, {
            next,
            tensionAt: (angle) => tensionAt(start[1]) / Math.cosh(angle),
            guess: along,
          })
          : lifted(
            findRoot((x) => -lifted(clamp(x)).gap, { guess: start[0], step: end[0] - start[0] }),
          );
      }
      const to = span?.from ?? end;
      pieces.push(
        this.#lying([start, to], { slope, tensionAt }),
        ...span ? [this.#hanging(span)] : [],
      );
      [from, k] = span ? [span.to, span.next] : [end, next];
      lowest = Math.min(lowest, to[1], from[1]);
    }
    return { first, pieces, lowest, least: tensionAt(lowest) };
  }

  /** The one that just clears the bed from its piece `next` on, and the far end. */
  #lowestSpan(
    from: Point,
    { next, tensionAt, guess }: { next: number; tensionAt(angle: number): number; guess?: number },
  ): Span {
    const reach = this.#ground.at(-1)![0] - from[0];
    guess ??= Math.asinh((this.#heights[1] - from[1]) / reach);
    const sag = tensionAt(guess) / this.#weight, scale = Math.min(reach, sag);
    const spanAt = (angle: number): Span =>
      this.#span(from, { tension: tensionAt(angle), angle, next });
    return spanAt(
      findRoot((angle) => Math.asinh(spanAt(angle).gap / scale), {
        guess,
        step: Math.min(0.1, reach / sag),
      }),
    );
  }

  #span(from: Point, { tension, angle, next }: Record<"tension" | "angle" | "next", number>): Span {
    const ground = this.#ground,
      last = ground.length - 1,
      a = tension / this.#weight,
      e = tension / this.#axial;
    const nearest: Span = {
      from,
      to: from,
      tension,
      angles: [angle, angle],
      next: last,
      gap: Infinity,
    };
    const meet = (p: number, to: Point, piece: number): void => {
      const gap = from[1] + this.#rise(tension, [angle, p]) - to[1];
      if (gap < nearest.gap) {
        nearest.gap = gap, nearest.to = to, nearest.angles[1] = p, nearest.next = piece;
      }
    };
    const start = angle + e * Math.sinh(angle),
      over = (x: number): number => angleAt(start + (x - from[0]) / a, e);
    for (let k = next; k < last; k++) {
      const [x0, z0] = ground[k],
        [x1, z1] = ground[k + 1],
        slope = (z1 - z0) / (x1 - x0),
        p = Math.asinh(slope);
      const x = from[0] + a * (p + e * slope - start);
      if (x > x0 && x < x1) meet(p, [x, z0 + slope * (x - x0)], k);
      if (k + 1 < last) meet(over(x1), ground[k + 1], k + 1);
    }
    meet(over(ground[last][0]), [ground[last][0], this.#heights[1]], last);
    return nearest;
  }

  #rise(tension: number, [from, to]: number[]): number {
    const middle = (from + to) / 2, half = (to - from) / 2;
    return 2 * tension / this.#weight * Math.sinh(middle) * Math.sinh(half) *
      (1 + tension / this.#axial * Math.cosh(middle) * Math.cosh(half));
  }

  #hanging({ from, tension, angles: [first, last] }: Span): Piece {
    const weight = this.#weight, a = tension / weight, e = tension / this.#axial;
    const [s0, s1] = [Math.sinh(first), Math.sinh(last)],
      length = 2 * a * Math.cosh((first + last) / 2) * Math.sinh((last - first) / 2);
    const at = (share: number): Point => {
      const p = Math.asinh(s0 + share * (s1 - s0));
      return [
        from[0] + a * (p - first) + e * share * length,
        from[1] + this.#rise(tension, [first, p]),
      ];
    };
    // w z + T²/2EA, along p in pieces short enough for Gauss's rule.
    const energy = (): number => {
      const count = Math.ceil(last - first), step = (last - first) / count;
      return total(
        Array.from({ length: count }, (_, k) =>
          total(RULE.map(({ place, weight: share }) => {
            const p = first + (k + place) * step, z = from[1] + this.#rise(tension, [first, p]);
            return share * step * a * Math.cosh(p) *
              (weight * z + tension * e * Math.cosh(p) ** 2 / 2);
          }))),
      );
    };
    return { length, lies: false, pull: [tension, tension * s1], energy, at };
  }

  #lying(
    [[x0, z0], [x1, z1]]: Point[],
    { slope, tensionAt }: { slope: number; tensionAt(z: number): number },
  ): Piece {
    const [before, after] = [tensionAt(z0), tensionAt(z1)],
      secant = Math.hypot(1, slope),
      axial = this.#axial;
    // The tension is linear in the unstretched length.
    const length = (x1 - x0) * secant / (1 + Math.max(0, before + after) / (2 * axial));
    return {
      length,
      lies: true,
      pull: [after / secant, after * slope / secant],
      energy: () => length * (this.#weight * (z0 + z1) / 2 + (before + after) ** 2 / (8 * axial)),
      at: (share) => [x0 + share * (x1 - x0), z0 + share * (z1 - z0)],
    };
  }
}

const RULE: ReturnType<typeof gaussLegendre> = gaussLegendre(8);

/** `floor` is the bed's corners, and is level beyond them. An end under it counts as on it. */
export function catenary(
  [[x0, z0], [x1, z1]]: Point[],
  { cable, floor }: { cable: Cable; floor: Point[] },
): Catenary {
  const { length, weight, stiffness } = cable,
    level = piecewiseLinear(floor),
    way = x1 < x0 ? -1 : 1;
  const reach = Math.max(Math.abs(x1 - x0), LEAN * length), ground: Point[] = [[0, level(x0)]];
  for (const [x, z] of way > 0 ? floor : floor.toReversed()) {
    const ahead = way * (x - x0),
      [last] = ground.at(-1)!,
      along = ahead > last ? ahead : last + LEAN * length;
    if (ahead > 0 && along < reach) ground.push([along, z]);
  }
  ground.push([reach, level(x1)]);
  const heights = [Math.max(z0, ground[0][1] + LEAN * length), Math.max(z1, level(x1))];
  const hanger = new Hanger(cable, { ground, heights }), slack = Math.log(SLACK * weight * reach);
  // Slack gathers at the lowest point, once the tension there is zero.
  const spare = (log: number): number => {
    const { pieces, least } = hanger.lay(Math.exp(Math.max(slack, log)));
    return log < slack
      ? -length
      : Math.min(length - total(pieces.map((piece) => piece.length)), least / weight);
  };
  const span = Math.hypot(reach, heights[1] - heights[0]);
  const guess = Math.log(reach * Math.max(weight, stiffness * (1 - length / span)));
  const horizontal = Math.exp(spare(slack) >= 0 ? slack : findRoot(spare, { guess, step: 0.5 }));
  const { first, pieces, lowest } = hanger.lay(horizontal),
    laid = total(pieces.map((piece) => piece.length));
  const across = (x1 - x0) / reach, [lastX, lastZ] = pieces.at(-1)!.pull;
  return {
    pulls: [[across * horizontal, horizontal * Math.sinh(first.angles[0])], [
      -across * lastX,
      -lastZ,
    ]],
    get energy(): number {
      return total(pieces.map((piece) => piece.energy())) + (length - laid) * weight * lowest;
    },
    onBed: pieces.length === 1
      ? 0
      : length - total(pieces.map((piece) => piece.lies ? 0 : piece.length)),
    at(arc): Point {
      const own = pieces.find((piece) => (arc -= piece.length) < 0);
      const [x, z] = own ? own.at(1 + arc / own.length) : [reach, heights[1]];
      return [x0 + across * x, z];
    },
  };
}
