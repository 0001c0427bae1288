import type { Bed } from "../../solver/geometry/bed.ts";
import type { Body as Shape } from "../../solver/geometry/body.ts";
import { TOUCHING } from "../../solver/geometry/clip_to_tank.ts";
import { Section } from "../../solver/geometry/section.ts";
import type { Mobility } from "../../solver/near_fields/mobility.ts";
import type { Body } from "../case.ts";
import { metres, type Problem, showValue } from "../case_problem.ts";
import { gapBetween, gapToBed } from "./gaps.ts";

/** A body's shape, or why it has none. */
export interface ShapedBody {
  shape?: Shape;
  problem?: string;
}

/** A body's shape, and the lengths that its grid must resolve. */
export interface BodyGeometry {
  /** Its place in the case, and its name if it has one. */
  label: string;
  shape: Shape;
  /** Whether it lies in a patch of cells, and not in a near field. */
  inCells: boolean;
  /** The length that `numerics.bodyCells` divides. */
  size: number;
  /** The coarsest cells that still fit between it and its neighbours, and round its bends. */
  coarsestSpacing: number;
  /** The water between still level and the top of a submerged body, or the foot of a barge's wall. */
  cover: number;
  /** If it moves. */
  mobility?: Mobility;
  /** The share of the waves' height that it meets; all of it by default. */
  exposure?: number;
}

/** How a body cuts a wall or the bed. A polygon may cut a wall, and all but a barge the bed. */
function placeProblems(shape: Shape, { type, bed }: { bed: Bed } & Pick<Body, "type">): string[] {
  const { left, right, bottom } = shape.contour.box();
  if (type !== "polygon" && (left <= 0 || right >= bed.length)) {
    return [
      `runs from x = ${metres(left)} to ${metres(right)} and so cuts a wall of the tank. ` +
      "Move it inward.",
    ];
  }
  return type !== "rectangle" || gapToBed(shape.contour, bed) > 0 ? [] : [
    `reaches down to z = ${metres(bottom)} and so cuts the bed. Raise it or deepen the water; ` +
    'for a caisson on the bed, give a "polygon".',
  ];
}

/** A body as a message names it, after its path. */
export function bodyName({ name, type }: Body): string {
  return name ? showValue(name) : `the ${type}`;
}

/** The gap that is too narrow for panels: the share of the smaller body's larger dimension. */
function narrowestGap(...shapes: Shape[]): number {
  const boxes = shapes.map(({ contour }) => contour.box());
  return TOUCHING *
    Math.min(
      ...boxes.map(({ left, right, bottom, top }) =>
        Math.max(right - left, Math.min(top, 0) - bottom)
      ),
    );
}

/** The geometry of each body, and every way in which one is ill made or ill placed. */
export function examineBodies(
  bodies: Body[],
  { shaped, bed }: { shaped: ShapedBody[]; bed: Bed },
): { geometries: BodyGeometry[]; problems: Problem[] } {
  const problems: Problem[] = [];
  const names = bodies.map(bodyName);
  const labels = names.map((name, k) => `bodies[${k}] (${name})`);
  const geometries = shaped.flatMap(({ shape, problem }, k): BodyGeometry[] => {
    const refuse = (text: string): void => {
      problems.push({ path: ["bodies", k], text: `(${names[k]}) ${text}` });
    };
    if (!shape) {
      refuse(problem!);
      return [];
    }
    placeProblems(shape, { type: bodies[k].type, bed }).forEach(refuse);
    const { left, right } = shape.contour.box(), inCells = !(shape instanceof Section);
    const gaps = [left, bed.length - right, gapToBed(shape.contour, bed)];
    if (shape instanceof Section && !shape.touchesTank && gaps[2] < narrowestGap(shape)) {
      refuse(
        `leaves a gap of ${metres(gaps[2])} to the bed, under the limit of ` +
          `${metres(narrowestGap(shape))}. Raise it, or set it on the bed.`,
      );
    }
    shaped.forEach(({ shape: other }, n) => {
      if (!other || n === k) return;
      const gap = gapBetween(shape.contour, other.contour), least = narrowestGap(shape, other);
      gaps.push(gap);
      if (n > k) return;
      if (gap === 0) {
        refuse(`cuts ${labels[n]}. Move them apart, or give the two as one "polygon".`);
      } else if (gap < least) {
        refuse(
          `leaves a gap of ${metres(gap)} to ${labels[n]}, under the limit of ${metres(least)}. ` +
            'Move them apart, or give the two as one "polygon".',
        );
      }
    });
    const { size, cover } = shape, coarsestSpacing = shape.coarsestSpacing(Math.min(...gaps));
    return [{ label: labels[k], shape, inCells, size, coarsestSpacing, cover }];
  });
  return { geometries, problems };
}
