/** From the bodies of a case to the solver's shapes. */
import { Barge } from "../../solver/geometry/barge.ts";
import type { Bed } from "../../solver/geometry/bed.ts";
import { Outline } from "../../solver/geometry/outline.ts";
import { type Point, Polyline } from "../../solver/geometry/polyline.ts";
import { Section } from "../../solver/geometry/section.ts";
import type { Body, Numerics } from "../case.ts";
import type { ShapedBody } from "./body_geometry.ts";
import { gapToBed } from "./gaps.ts";
import { levelReach } from "./plain_stretch.ts";
import { outlineProblem, polygonProblem, sectionProblem } from "./shape_problems.ts";

/** Nearer to the bed than this share of its size, a ring would need too many cells. */
const NARROWEST_UNDER_RING: number = 0.1;
/** Troughs past this share of the cover deepen over a body until they cut into its ring. */
const DEEPEST_OVER_RING: number = 0.5;
/** A wall thinner than this share of its draft costs less as panels, which crowd at its tip alone. */
const THINNEST_IN_CELLS: number = 1 / 12;
/** Depths of level bed that a patch needs to keep the bed's map, without which a shore is slow. */
const LEVEL_PAST_PATCH: number = 3;
/** Walls without a top end this many depths up, where no wave comes. */
const WALL_HEIGHT: number = 5;

/** The bed, the depth of the waves' troughs, and the numerics that the user gave. */
interface Setting {
  bed: Bed;
  trough: number;
  numerics?: Numerics;
  /** Whether something else in the tank needs them. */
  needsNearFields?: boolean;
}

/** The shape that cells can follow, if the body is of that kind. */
function smoothShape(body: Body): Barge | Outline | undefined {
  if (body.type === "rectangle") return new Barge(body);
  if (body.type === "circle") return Outline.circle(body);
  return body.type === "outline" ? Outline.through(body.points) : undefined;
}

/** Whether patches can take a body. */
export function fitsPatches(body: Body): boolean {
  return "points" in body && polygonProblem(body.points)
    ? body.type === "outline"
    : fitsInCells(smoothShape(body));
}

function fitsInCells(shape: Barge | Outline | undefined): shape is Barge | Outline {
  return shape !== undefined && (shape instanceof Barge || shape.cover > 0);
}

/**
 * Whether the cells that a body needs are few enough, and stay under water. The paper's scheme keeps
 * them for any wall and any trough.
 */
function suitsCells(shape: Barge | Outline, { bed, trough, numerics }: Setting): boolean {
  const needsCells = numerics?.preset === "paper" || numerics?.solver === "gmres";
  const isOnSlope = shape.contour.box().right - LEVEL_PAST_PATCH * bed.level(0) > levelReach(bed);
  if (isOnSlope && !needsCells && bed.shore() !== undefined) return false;
  if (shape instanceof Outline) {
    return gapToBed(shape.contour, bed) > NARROWEST_UNDER_RING * shape.size &&
      (needsCells || trough < DEEPEST_OVER_RING * shape.cover);
  }
  return needsCells || shape.right - shape.left >= THINNEST_IN_CELLS * shape.draft;
}

function sectionOf(body: Body, { smooth, bed }: { smooth?: Barge | Outline; bed: Bed }): Section {
  if (smooth instanceof Barge) {
    const top = Math.min(smooth.freeboard, -WALL_HEIGHT * bed.range().bottom);
    const [left, right] = smooth.waterlines.map((x): Point => [x, top]);
    const points = [left, ...smooth.contour.points.slice(1, -1), right];
    return new Section({ points, bed, drawing: smooth.drawing() });
  }
  const points = smooth?.contour.points ?? (body as { points: Point[] }).points;
  const hub: Point | undefined = body.type === "circle" ? [body.x, body.z] : undefined;
  return new Section({ points, bed, centre: hub, hub });
}

/**
 * Barges and submerged smooth bodies lie in patches of cells. If any body is of another kind
 * or cells would not suit it, or the tank has a step, all become sections, which lie in near fields.
 */
export function shapeBodies(bodies: Body[], setting: Setting): ShapedBody[] {
  const { bed } = setting, method = setting.numerics?.bodyMethod, hasStep = bed.steps().length > 0;
  const problems = bodies.map((body) => "points" in body ? polygonProblem(body.points) : undefined);
  const smooth = bodies.map((body, k) => {
    const hasLength = !("points" in body) || new Polyline(body.points).points.length > 2;
    const shape = hasLength ? smoothShape(body) : undefined;
    if (shape instanceof Outline && body.type === "outline") problems[k] = outlineProblem(shape);
    return shape;
  });
  const inCells = method ? method === "patches" : !hasStep && !setting.needsNearFields &&
    smooth.every((shape, k) => problems[k] || (fitsInCells(shape) && suitsCells(shape, setting)));
  return bodies.map((body, k) => {
    if (problems[k]) return { problem: problems[k] };
    if (inCells) return { shape: smooth[k] };
    const shape = sectionOf(body, { smooth: smooth[k], bed }), problem = sectionProblem(shape);
    return problem ? { problem } : { shape };
  });
}

/** Whether a body leaves no way for the waves to the right wall. */
export function closesTank({ shape }: ShapedBody, bed: Bed): boolean {
  if (!(shape instanceof Section) || !shape.touchesTank) return false;
  return shape.waterlines.length > 0 || shape.contour.box().right >= bed.length;
}
