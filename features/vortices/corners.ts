/** Where the flow leaves a solid: its sharp corners, and its tight bends. */

import { shapeBodies } from "../../cases/bodies/shape_bodies.ts";
import type { Body } from "../../cases/case.ts";
import { piecewiseLinear } from "../../numerics/polynomials/piecewise_linear.ts";
import { total } from "../../numerics/sums.ts";
import { Bed } from "../../solver/geometry/bed.ts";
import { tankLine } from "../../solver/geometry/clip_to_tank.ts";
import { Curve } from "../../solver/geometry/curve.ts";
import { type Point, Polyline } from "../../solver/geometry/polyline.ts";
import { Section } from "../../solver/geometry/section.ts";
import { Waterline } from "../../solver/geometry/waterline.ts";

/** A convex corner or bend under still water, as drawn. Lengths are in m. */
export interface Corner {
  /** A body's index, or the bed. */
  owner: number | "tank";
  point: Point;
  /** From it into the water, of unit length. */
  outward: Point;
  /** By which the boundary turns, rad, and over what length: 0 at a sharp corner. */
  turn: number;
  spread: number;
  /** The distance to whatever else is nearest: another corner, a solid or still water. */
  room: number;
  /** The longer of its two sides, up to their ends or to still water. */
  side: number;
  /** The next corner along, if the nearer end of its sides is one. */
  neighbour?: { distance: number; turn: number };
}

/** A place where a curve turns into its solid by `turn`, or out of it. */
type Turn = Record<"arc" | "turn" | "spread", number>;

/** A body sheds from this turn on, and the bed from the second, rad. */
const LEAST_TURN: Record<"body" | "bed", number> = { body: Math.PI / 7.2, bed: Math.PI / 4.001 };
/** A bend has at most this radius, in the body's greatest extent. A circle has none. */
const WIDEST_BEND: number = 0.25;

/** Cuts a run of slight turns into bends of about a right angle each. */
function bendsOf(run: Turn[]): Turn[] {
  const whole = total(run.map(({ turn }) => turn));
  if (whole < LEAST_TURN.body) return [];
  const count = Math.max(1, Math.round(whole / (Math.PI / 2))), turn = whole / count;
  let passed = 0;
  const arcAt = piecewiseLinear(run.flatMap((one): Point[] => [
    [passed + 1e-9 * whole, one.arc - one.spread / 2],
    [passed += one.turn, one.arc + one.spread / 2],
  ]));
  return Array.from({ length: count }, (_, k) => {
    const [first, last] = [0.25, 0.75].map((share) => arcAt((k + share) * turn));
    return { arc: (first + last) / 2, turn, spread: 2 * (last - first) };
  });
}

/** In order along a curve. On a closed one, arcs may pass its length. */
function turnsOf({ line, turns }: Curve, isClosed: boolean): Turn[] {
  const { arcs, length } = line, { left, right, bottom, top } = line.box(), last = arcs.length - 1;
  const widest = WIDEST_BEND * Math.max(right - left, top - bottom);
  const points = arcs.slice(0, last).map((arc, k): Turn => {
    const before = k > 0 ? arc - arcs[k - 1] : length - arcs[last - 1];
    return { arc, turn: -turns[k], spread: Math.min(before, arcs[k + 1] - arc) };
  });
  const isInBend = ({ turn, spread }: Turn): boolean =>
    turn < LEAST_TURN.body && spread < widest * turn;
  // A straight side between two bends parts them, however short their own chords are.
  const follows = (before: Turn, own: Turn): boolean =>
    isInBend(before) && isInBend(own) &&
    (own.arc - before.arc + length) % length < 3 * Math.max(own.spread, before.spread);
  const start = !isClosed ? 0 : points.findIndex((own, k) => !follows(points.at(k - 1)!, own));
  const runs: Turn[][] = [];
  for (let k = Math.max(0, start), n = 0; n < last; k++, n++) {
    const own = { ...points[k % last] }, run = runs.at(-1);
    if (k >= last) own.arc += length;
    if (run && follows(run.at(-1)!, own)) run.push(own);
    else runs.push([own]);
  }
  return runs.flatMap((run) =>
    Math.abs(run[0].turn) >= LEAST_TURN.body ? [{ ...run[0], spread: 0 }] : bendsOf(run)
  );
}

/** Whether a curve ends where it starts. */
export function isClosed({ line: { points } }: Curve): boolean {
  return points[0][0] === points.at(-1)![0] && points[0][1] === points.at(-1)![1];
}

function cornersAlong(
  curve: Curve,
  { owner, others }: { owner: Corner["owner"]; others: Curve[] },
): Corner[] {
  const { line, length } = curve, closed = isClosed(curve), turns = turnsOf(curve, closed);
  const ends = [
    ...closed ? [] : [0, length],
    ...Waterline.along(curve).map(({ rest }) => rest.arc),
  ];
  const marks = [...turns, ...ends.map((arc) => ({ arc, turn: 0 }))];
  const least = LEAST_TURN[owner === "tank" ? "bed" : "body"];
  return turns.flatMap((own): Corner[] => {
    const arc = closed ? (own.arc + length) % length : own.arc, point = line.at(arc);
    if (own.turn < least || point[1] >= 0) return [];
    const [near, far] = [-1, 1].map((way) =>
      marks.filter((mark) => mark !== own).map(({ arc: at, turn }) => {
        const along = way * (at - arc);
        return { distance: closed ? (along + 2 * length) % length : along, turn };
      }).filter(({ distance }) => distance > 0).sort((a, b) => a.distance - b.distance)[0] ??
        { distance: length, turn: 0 }
    ).sort((a, b) => a.distance - b.distance);
    // Its own curve counts where that comes back to it, as across a moonpool.
    const across = line.points.slice(1).map((to, k) => {
      const found = new Polyline([line.points[k], to]).nearest(point);
      const along = Math.abs(line.arcs[k] + found.arc - arc);
      const isApart =
        (closed ? Math.min(along, length - along) : along) > 2 * found.distance + 1e-9 * length;
      return isApart ? found.distance : Infinity;
    }).reduce((least, distance) => Math.min(least, distance));
    const gaps = others.map(({ line }) => line.nearest(point).distance);
    const step = Math.max(own.spread, near.distance / 4);
    const [before, after] = [-step, step].map((along) =>
      line.at(closed ? (arc + along + length) % length : arc + along)
    );
    const [dx, dz] = [after[0] - before[0], after[1] - before[1]], chord = Math.hypot(dx, dz);
    return [{
      owner,
      point,
      outward: [-dz / chord, dx / chord],
      turn: own.turn,
      spread: own.spread,
      room: Math.min(near.distance, across, -point[1], ...gaps),
      side: far.distance,
      neighbour: near.turn > 0 ? near : undefined,
    }];
  });
}

/** The bodies as near fields would have them; undefined for one that is refused. */
export function sectionsOf(bodies: Body[], bed: Bed): (Section | undefined)[] {
  return shapeBodies(bodies, { bed, trough: 0, needsNearFields: true }).map(({ shape }) =>
    shape as Section
  );
}

/** The x of those that belong to the bed. */
export function bedEdgesOf(corners: Corner[]): number[] {
  return corners.flatMap(({ owner, point }) => owner === "tank" ? [point[0]] : []);
}

/** Those of the bodies, and of the bed where no body covers it. */
export function findCorners(bodies: Body[], bed: Bed): Corner[] {
  const sections = sectionsOf(bodies, bed);
  const floor = new Curve(tankLine(bed, { from: 0, to: bed.length, top: -bed.range().bottom }), {
    size: 0,
  });
  const solids = [
    ...sections.flatMap((one, owner) => one?.curves.map((curve) => ({ curve, owner })) ?? []),
    { curve: floor, owner: "tank" as const },
  ];
  return solids.flatMap(({ curve, owner }) =>
    cornersAlong(curve, {
      owner,
      others: solids.map((solid) => solid.curve).filter((other) => other !== curve),
    })
  ).filter(({ owner, point, room }) =>
    room > 1e-6 * -point[1] && !(owner === "tank" && sections.some((one) => one?.encloses(point)))
  );
}
