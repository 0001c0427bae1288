/** The stretch of surface under a chamber, and the solids round it. */

import type { Problem } from "../../cases/case_problem.ts";
import type { Draft } from "../../cases/planning/design.ts";
import type { Point } from "../../solver/geometry/polyline.ts";
import { Section } from "../../solver/geometry/section.ts";
import { moves } from "../motion/statics/body_motion.ts";

/** Where the surface ends: on a body, or on a wall of the tank. */
export interface Side {
  body?: number;
  x: number;
  /** As drawn: the top of its side, and where the part of its solid that the air presses on ends. */
  top: Point;
  end: Point;
  /** The depth that its side goes down to, m. */
  draft: number;
}

export interface Enclosure {
  /** Its place among the stretches of the surface, from the left. */
  stretch: number;
  sides: Side[];
  width: number;
  /** Whether one body goes over it. If not, it has a fixed lid that is not drawn. */
  hasRoof: boolean;
}

/** Walls without a top are shown closed at this many widths. */
const WALL_HEIGHT: number = 3;
/** A solid is against a wall within this share of the tank's length. */
const AT_WALL: number = 1e-9;

/** Or why the chamber at `x` is not enclosed. */
export function enclosureAt(x: number, design: Draft): Enclosure | string {
  const { geometries, bed, settings, propagation: { open }, reach, endsTaken } = design;
  const inside = geometries.find(({ shape }) => shape.encloses([x, 0]));
  if (inside) return `lies inside ${inside.label}`;
  if (x < 0 || x > bed.length) return "lies outside the tank";
  const all = geometries.flatMap(({ shape }, body) =>
    (shape as Section).crossings.map((line) => ({ body, line }))
  )
    .sort((a, b) => a.line.rest.x - b.line.rest.x);
  const before = all.filter(({ line }) => line.rest.x < x),
    found = [before.at(-1), all[before.length]];
  const [from, to] = found.map((one, k) => one?.line.rest.x ?? k * bed.length);
  const end = from < open.from || !found[0] && endsTaken.left
    ? "left"
    : (to > Math.min(open.to, reach.flow) || all.length === 0) && "right";
  if (end) return `is in water that is open to the ${end} end of the tank`;
  const owners = found.map((one) => one?.body),
    moving = owners.find((body) => body !== undefined && moves(settings.bodies[body]));
  if (moving !== undefined && owners[0] !== owners[1]) {
    return `has ${
      geometries[moving].label
    }, which moves, on one side only, so the air would escape past it`;
  }
  // A curve runs clockwise, so from a waterline it goes up and over the chamber toward one of its ends.
  const tips = found.map((one, k) =>
    one && !found[1 - k] ? one.line.curve.point(k * one.line.curve.length) : undefined
  );
  const tip = tips.find((point, k) =>
    point && point[1] > 0 && Math.abs(point[0] - (1 - k) * bed.length) <= AT_WALL * bed.length
  );
  const lid = Math.min(
    ...found.map((one) => one?.line.deck.z ?? Infinity),
    WALL_HEIGHT * (to - from),
  );
  const sides = found.map((one, k): Side => {
    const at = [from, to][k],
      top: Point = one ? one.line.curve.point(one.line.arcAt(lid)) : [at, lid];
    return {
      body: one?.body,
      x: at,
      top,
      end: tip ?? top,
      draft: one ? -one.line.foot.z : -bed.level(at),
    };
  });
  if (owners[0] === owners[1]) sides[1].end = sides[0].end;
  const stretch = before.filter(({ line }) => line.sense > 0).length;
  return { stretch, sides, width: to - from, hasRoof: owners[0] === owners[1] || !!tip };
}

export function enclosureProblems(design: Draft): Problem[] {
  const found = design.settings.chambers!.map(({ x }) => enclosureAt(x, design));
  return found.flatMap((own, k): Problem[] => {
    const path = ["chambers", k, "x"], opening = `is ${design.settings.chambers![k].x}, which`;
    if (typeof own === "string") {
      return [{
        path,
        text:
          `${opening} ${own}: the chamber is not enclosed. Give an x on the surface between two walls that go through it.`,
      }];
    }
    const first = found.findIndex((other) =>
      typeof other !== "string" && other.stretch === own.stretch
    );
    return first < k
      ? [{ path, text: `${opening} lies in chambers[${first}]. Give each chamber once.` }]
      : [];
  });
}
