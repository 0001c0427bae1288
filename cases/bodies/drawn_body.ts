/** What follows from a body's keys alone. */
import type { ByMode } from "../../solver/geometry/modes.ts";
import { RigidMotion } from "../../solver/geometry/rigid_motion.ts";
import type { Body, Case } from "../case.ts";

/** What reports call body `index`. */
export function bodyLabel({ bodies = [] }: Case, index: number): string {
  return bodies[index].name || (bodies.length > 1 ? `body ${index + 1}` : "the body");
}

/** Whether a body goes through still water, and so has a run-up. */
export function piercesSurface(body: Body): boolean {
  if (body.type === "rectangle") return true;
  return body.type === "circle"
    ? body.z + body.diameter / 2 > 0
    : body.points.some(([, z]) => z > 0);
}

/** The x of a body's middle, as drawn. */
export function middleOf(body: Body): number {
  const [left, right] = spanOf(body);
  return "points" in body ? (left + right) / 2 : body.x;
}

/** The least and the greatest x of a body as drawn. */
export function spanOf(body: Body): [number, number] {
  const half = "length" in body ? body.length / 2 : "diameter" in body ? body.diameter / 2 : 0;
  const places = "points" in body ? body.points.map(([x]) => x) : [body.x - half, body.x + half];
  return [Math.min(...places), Math.max(...places)];
}

/** Carries the points of a body, with its defaults filled in, from their place as drawn. */
export function placed({ centreOfGravity = [0, 0] }: Body, position?: ByMode | null): RigidMotion {
  const motion = new RigidMotion(centreOfGravity);
  Object.assign(motion.position, position);
  motion.moved();
  return motion;
}
