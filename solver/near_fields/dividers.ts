/**
 * A row of floats would make one near field whose work grows as the cube of its length. So it is divided
 * by a straight line from the bottom of each float down to its own. Green's identity is then written
 * round each subdomain alone, and φ and its flux are continuous across the lines.
 */

import { bisect } from "../../numerics/bisect.ts";
import { type CurvePlace, newPlace } from "../geometry/curve.ts";
import { Section } from "../geometry/section.ts";
import type { Mobility } from "./mobility.ts";
import { cutBySize } from "./size_field.ts";
import type { Stretch } from "./stretches.ts";

/** The start of one panel of a stretch. */
export interface Junction {
  stretch: Stretch;
  index: number;
}

/** It is upright as laid. */
export interface Divider {
  x: number;
  top: Junction;
  foot: Junction;
  /** The ends of its panels, as shares of the way up. */
  cuts: number[];
}

/** What a near field has laid before its dividers. */
interface Boundary {
  stretches: Stretch[];
  members: { shape: Section; index: number; mobility?: Mobility }[];
  fineness: number;
}

/** Fewer floats cost less as one. */
export const FEWEST_FLOATS: number = 3;
/** Its panels are this share of the float's length at the top, and grow by this share of the depth. */
const PANELS: Record<"top" | "growth", number> = { top: 0.3, growth: 1.4 };
/** A panel's end makes way for a divider's foot within this share of the panel. */
const YIELDS: number = 0.4;

/** As laid in still water, at a share of the wet part of a stretch. */
export function laidPoint({ curve, from, to, start, end }: Stretch, share: number): CurvePlace {
  const [first, last] = [
    Math.max(from, start?.rest.arc ?? from),
    Math.min(to, end?.rest.arc ?? to),
  ];
  return curve.locateAsLaid(first < last ? first + share * (last - first) : from, newPlace());
}

/** The junction nearest to the middle of a float's bottom, if an upright line there meets no other body. */
function topOf(
  { shape, index: owner }: Boundary["members"][number],
  { stretches, members }: Boundary,
): (Junction & CurvePlace) | undefined {
  const [left, right] = shape.waterlines, middle = (left + right) / 2;
  const [top] = stretches.filter((stretch) => stretch.owner === owner)
    .flatMap((stretch) =>
      stretch.cuts.map((cut, index) => ({ stretch, index, ...laidPoint(stretch, cut) })).slice(
        1,
        -1,
      )
    )
    .filter(({ x, dx, dz }) => Math.abs(x - middle) < 0.4 * (right - left) && -dx > Math.abs(dz))
    .sort((a, b) => Math.abs(a.x - middle) - Math.abs(b.x - middle));
  const isClear = top && members.every(({ shape: { contour }, index, mobility }) => {
    const { left, right } = contour.box(), room = mobility?.travel.across ?? 0;
    if (index !== owner) return top.x < left - room || top.x > right + room;
    return contour.points.filter(([x], k, all) => k > 0 && x < top.x !== all[k - 1][0] < top.x)
      .length === 2;
  });
  return isClear ? top : undefined;
}

/** From left to right. Each cuts a panel of the bed, or of the open bottom, at its foot. */
export function layDividers(boundary: Boundary): Divider[] {
  const { stretches, members, fineness } = boundary;
  const floats = members.filter(({ shape, mobility }) =>
    mobility?.isInRow && shape.waterlines.length === 2
  );
  const tops = floats.flatMap((member) => {
    const top = topOf(member, boundary), [left, right] = member.shape.waterlines;
    const floor = top &&
      stretches.find((one) =>
        typeof one.owner !== "number" && laidPoint(one, 0).x < top.x && laidPoint(one, 1).x > top.x
      );
    return floor
      ? [{
        top,
        floor,
        length: right - left,
        share: bisect((share) => laidPoint(floor, share).x < top.x, [0, 1]),
      }]
      : [];
  }).sort((a, b) => a.top.x - b.top.x);
  if (tops.length < FEWEST_FLOATS) return [];
  for (const [floor, own] of Map.groupBy(tops, ({ floor }) => floor)) {
    const feet = own.map(({ share }) => share), { cuts } = floor;
    const kept = cuts.filter((cut, k) =>
      k % (cuts.length - 1) === 0 ||
      feet.every((foot) => Math.abs(foot - cut) > YIELDS * (cuts[k + 1] - cuts[k - 1]) / 2)
    );
    floor.cuts = [...kept, ...feet].sort((a, b) => a - b);
  }
  return tops.map(({ top, floor, length, share }) => {
    const height = top.z - laidPoint(floor, share).z;
    const size = (up: number): number =>
      (PANELS.top * length + PANELS.growth * (height - up)) / fineness;
    return {
      x: top.x,
      top,
      foot: { stretch: floor, index: floor.cuts.indexOf(share) },
      cuts: cutBySize(height, { size, fewest: 1 }),
    };
  });
}
