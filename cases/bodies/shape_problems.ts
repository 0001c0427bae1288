/** What is wrong with a shape by itself. Each text follows the body's name. */
import { TOUCHING } from "../../solver/geometry/clip_to_tank.ts";
import type { Outline } from "../../solver/geometry/outline.ts";
import {
  crossing,
  distinctPoints,
  type Point,
  Polyline,
  signedArea,
} from "../../solver/geometry/polyline.ts";
import type { Section } from "../../solver/geometry/section.ts";
import { metres } from "../case_problem.ts";

/** An outline with a bend tighter than this share of its perimeter is not smooth. */
const TIGHTEST_BEND: number = 1 / 500;
/** A polygon's mean thickness is at least this share of its perimeter. */
const THINNEST: number = 2e-5;
/** The angles that the water may make with a side at still level, in degrees. */
const SIDE_ANGLES: Point = [30, 150];
/** Forgiven in a typed slope, in degrees. */
const ROUNDING: number = 0.5;

function place([x, z]: Point): string {
  return `x = ${metres(x)}, z = ${metres(z)}`;
}

export function polygonProblem(given: Point[]): string | undefined {
  const points = distinctPoints(given), count = points.length;
  if (count < 3) return `has ${count} different points, and needs 3. Give its corners in order.`;
  const sides = points.map((point, k): [Point, Point] => [point, points[(k + 1) % count]]);
  for (let k = 0; k < count; k++) {
    for (let n = k + 2; n < (k === 0 ? count - 1 : count); n++) {
      const met = crossing(sides[k], sides[n]);
      if (met) return `crosses itself at ${place(met)}. List its points in order, once round.`;
    }
  }
  const perimeter = new Polyline([...points, points[0]]).length;
  const thickness = 2 * Math.abs(signedArea(points)) / perimeter;
  if (thickness > THINNEST * perimeter) return undefined;
  return `is ${metres(thickness)} thick, under the limit of ${metres(THINNEST * perimeter)}. ` +
    "Give a plate both of its faces, some way apart.";
}

export function outlineProblem(outline: Outline): string | undefined {
  const { inside, outside } = outline.rollingRadii(), tightest = Math.min(inside, outside);
  const limit = TIGHTEST_BEND * outline.perimeter;
  if (tightest >= limit) return undefined;
  return "is not a smooth, simple curve: it crosses itself or bends with a radius of " +
    `${metres(tightest)}, under the limit of ${metres(limit)}. ` +
    'List its points in order, and make it a "polygon" if it has corners.';
}

/** How a section meets the surface and the tank. */
export function sectionProblem(section: Section): string | undefined {
  const { left, right, bottom, top } = section.contour.box(), { curves, crossings } = section;
  const least = TOUCHING * Math.max(right - left, Math.min(top, -bottom) - bottom);
  if (bottom >= 0) {
    return `is above the water: its lowest z is ${metres(bottom)}. z is negative under water.`;
  }
  if (curves.length === 0) {
    return `has no side in the water: it runs from x = ${metres(left)} to ${
      metres(right)
    }, and down to ` +
      `z = ${
        metres(bottom)
      }. It lies wholly in the bed or outside the tank, or it fills the tank. ` +
      "Give its place and size in metres.";
  }
  if (curves.length > 1 && curves.some((curve) => !crossings.some((one) => one.curve === curve))) {
    return "touches the tank at several places, and so shuts in some water. Close that space, " +
      "or leave a gap.";
  }
  if (Math.abs(top) < least || section.freeboard < least) {
    return "has its top, or a deck, at still level, where the least wave would both wet and bare " +
      "it. Carry its sides up above the highest crest, or lower it under the deepest trough.";
  }
  for (const waterline of crossings) {
    const angle = waterline.angles().map((angle) => angle * 180 / Math.PI)
      .find((angle) => !(angle > SIDE_ANGLES[0] - ROUNDING && angle < SIDE_ANGLES[1] + ROUNDING));
    if (angle === undefined) continue;
    const isShore = section.touchesTank && angle < SIDE_ANGLES[0];
    const beach = isShore ? ", or give a shore of 1:2 or milder as a beach, in tank.bed" : "";
    return `meets the water at ${angle.toFixed(1)}° at x = ${metres(waterline.rest.x)}, outside ` +
      `the limits of ${SIDE_ANGLES[0]}° to ${SIDE_ANGLES[1]}°. Make that side steeper${beach}.`;
  }
  if (section.cover >= least) return undefined;
  return `has a side that ends ${
    metres(section.cover)
  } under still level, which the least trough ` +
    "would bare. Increase its draft.";
}
