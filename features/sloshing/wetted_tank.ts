/** The pressure on a tank's own walls and bed, where no body covers them, by Gauss's rule. */
import type { LiveTank } from "../../cases/frame/feature_run.ts";
import { gaussLegendre } from "../../numerics/gauss_legendre.ts";
import type { PointFlow } from "../../solver/flow/point_flow.ts";
import type { Bed } from "../../solver/geometry/bed.ts";
import type { Body } from "../../solver/geometry/body.ts";
import { tankLine } from "../../solver/geometry/clip_to_tank.ts";
import { type Point, Polyline } from "../../solver/geometry/polyline.ts";
import { Section } from "../../solver/geometry/section.ts";
import { sumLoads } from "../../solver/loads/body_loads.ts";
import type { Loads, PressureSink } from "../../solver/loads/pressure_samples.ts";

/** An end wall. */
export type Side = "left" | "right";

/** The water's loads on a tank and on its fixed bodies, without those of still water. */
export interface TankLoads<T = number> extends Record<keyof Loads, T> {
  /** On each end wall alone, N/m, and the height of the water there, m. */
  walls: Record<Side, { fx: T; runUp: T }>;
}

/** A tank, and how to read its water. */
interface TankSite {
  bed: Bed;
  bodies: Body[];
  /** Of the markers, m. */
  spacing: number;
  density: number;
  gravity: number;
  probe(point: Point): () => PointFlow;
}

/** A point of the rule, with its length times the normal into the water. */
interface Sample {
  point: Point;
  normal: Point;
  read(): PointFlow;
}

/** A straight piece, with the water on its left. */
interface Piece {
  ends: [Point, Point];
  side?: Side;
  samples: Sample[];
}

/** A piece is so many cells long, and longer by `growth` of its depth, up to `most` of the tank. */
const PIECE: Record<"cells" | "growth" | "most", number> = { cells: 3, growth: 0.3, most: 1 / 12 };
/** The flow is singular where the bed turns down by over `turn` rad. Pieces end these many cells off. */
const EDGE: { turn: number; cells: number[] } = { turn: 0.3, cells: [-1, -0.2, 0.2, 1] };
/** A bed with more corners than this takes one point on each of its short pieces. */
const FINELY_DRAWN: number = 100;
const [RULE, SHORT_RULE]: ReturnType<typeof gaussLegendre>[] = [3, 1].map(gaussLegendre);

/** The walls and the bed of a tank. */
export class WettedTank {
  /** The point that the moment is taken about: midway between the walls, on the lowest bed. */
  readonly centre: Point;
  readonly #site: TankSite;
  readonly #pieces: Piece[] = [];
  readonly #isFine: boolean;
  readonly #gauges: Record<Side, () => number>;

  constructor({ tank, instruments, probe }: LiveTank) {
    const { bed, laplace: { layout }, options: { density, gravity } } = tank;
    const { length } = bed, { bottom } = bed.range(), spacing = length / layout.grids[0].lastColumn;
    const bodies = layout.bodies.map(({ shape }) => shape);
    this.#site = { bed, bodies, spacing, density, gravity, probe };
    this.centre = [length / 2, bottom];
    this.#gauges = { left: instruments.gauge(0), right: instruments.gauge(length) };
    const line = new Polyline(tankLine(bed, { from: 0, to: length, top: length - bottom }));
    const attached = bodies.filter((body) => body instanceof Section && body.touchesTank);
    const contacts = (attached as Section[]).flatMap(({ curves }) => curves)
      .flatMap(({ line: { points } }) => [points[0], points.at(-1)!]);
    const bends = bed.bends();
    this.#isFine = bends.length > FINELY_DRAWN;
    const edges = bends.filter(({ turn }) => turn > EDGE.turn).flatMap(({ x, z }) =>
      EDGE.cells.map((cells) => line.nearest([x, z]).arc + cells * spacing)
    );
    const breaks = [...contacts, [0, 0], [length, 0]].map((at) => line.nearest(at as Point).arc)
      .concat(line.arcs, edges).sort((a, b) => a - b);
    for (let k = 1; k < breaks.length; k++) {
      for (let from = breaks[k - 1]; from < breaks[k] - 1e-9 * length;) {
        const left = breaks[k] - from, count = Math.ceil(left / this.#longestAt(line.at(from)));
        const ends: Piece["ends"] = [line.at(from), line.at(from += left / count)];
        const side = ends.every(([x]) => x === 0)
          ? "left"
          : ends.every(([x]) => x === length)
          ? "right"
          : undefined;
        this.#pieces.push({ ends, side, samples: this.#samplesOf(ends) });
      }
    }
  }

  /** Now, from the loads on each body. */
  loads(onBodies: Loads[]): TankLoads {
    const { density, gravity } = this.#site;
    const levels = { left: this.#gauges.left(), right: this.#gauges.right() };
    const on = (side?: Side): Loads =>
      sumLoads(this.centre, (sink: PressureSink) => {
        for (const piece of this.#pieces) {
          if (piece.side !== side) continue;
          for (const { point, normal, read } of this.#wetSamples(piece, side ? levels[side] : 0)) {
            sink(...point, ...normal, read().pressure);
          }
          for (const { point, normal } of piece.samples) {
            if (point[1] < 0) sink(...point, ...normal, density * gravity * point[1]);
          }
        }
      });
    const [left, bed, right] = [on("left"), on(), on("right")];
    const total = { fx: left.fx + bed.fx + right.fx, fz: bed.fz, my: left.my + bed.my + right.my };
    const [x0, z0] = this.centre;
    this.#site.bodies.forEach(({ centre: [x, z], motion }, k) => {
      if (motion) return;
      const { fx, fz, my } = onBodies[k];
      total.fx += fx;
      total.fz += fz;
      total.my += my + (z - z0) * fx - (x - x0) * fz;
    });
    return {
      ...total,
      walls: {
        left: { fx: left.fx, runUp: levels.left },
        right: { fx: right.fx, runUp: levels.right },
      },
    };
  }

  /** Up a wall, now: the pressure less that of still water, Pa. */
  pressures(side: Side): { z: number[]; pressure: number[] } {
    const { density, gravity } = this.#site;
    const samples = this.#pieces.filter((piece) => piece.side === side)
      .flatMap(({ samples }) => samples).sort((a, b) => a.point[1] - b.point[1]);
    const z = samples.map(({ point }) => point[1]);
    const pressure = samples.map(({ read }, k) =>
      read().pressure + density * gravity * Math.min(0, z[k])
    );
    const count = 2 + pressure.findLastIndex((value) => value !== 0);
    return { z: z.slice(0, count), pressure: pressure.slice(0, count) };
  }

  #longestAt([, z]: Point): number {
    const { spacing, bed: { length } } = this.#site;
    const most = PIECE.most * Math.max(length, Math.abs(z));
    return Math.min(most, PIECE.cells * spacing + PIECE.growth * Math.abs(z));
  }

  /** None if a body covers the piece. */
  #samplesOf([[x0, z0], [x1, z1]]: Piece["ends"]): Sample[] {
    const { bodies, probe } = this.#site, dx = x1 - x0, dz = z1 - z0;
    const beside: Point = [x0 + dx / 2 - 1e-4 * dz, z0 + dz / 2 + 1e-4 * dx];
    if (bodies.some((body) => body.encloses(beside))) return [];
    const isShort = this.#isFine && Math.hypot(dx, dz) < this.#longestAt([x0, z0]) / 4;
    return (isShort ? SHORT_RULE : RULE).map(({ place, weight }) => {
      const point: Point = [x0 + place * dx, z0 + place * dz];
      return { point, normal: [-weight * dz, weight * dx], read: probe(point) };
    });
  }

  /** The rule of the part under a `level`. */
  #wetSamples({ ends, samples }: Piece, level: number): Sample[] {
    const dry = ends.filter(([, z]) => z > level).length;
    if (dry === 0 || samples.length === 0) return samples;
    const wet = ends.map(([x, z]) => [x, Math.min(z, level)]) as Piece["ends"];
    return dry === 2 ? [] : this.#samplesOf(wet);
  }
}
