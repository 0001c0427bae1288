/** What joins a body to the ground or to another: a line, a fender or a hinge. All is per metre of width. */

import type { Path } from "../../../cases/case_problem.ts";
import { dot, total } from "../../../numerics/sums.ts";
import type { Point } from "../../../solver/geometry/polyline.ts";
import { RigidMotion } from "../../../solver/geometry/rigid_motion.ts";

/** A point of a body as drawn. It stays where it is if there is no body, or if that is fixed. */
export interface Attachment {
  body?: number;
  at: Point;
}

/** By body; undefined for a fixed one. */
export type Motions = (RigidMotion | undefined)[];

/** On one end: a force along x and z, N/m, and a clockwise couple, N m/m. */
export type Pull = [fx: number, fz: number, couple: number];

/** A spring and a damper that act `along` these pulls, by end. */
export interface Tangent {
  along: Pull[];
  stiffness: number;
  damping: number;
}

export interface Link {
  /** Its place in the case. */
  path: Path;
  ends: Attachment[];
  /** By end, for the bodies' present places and velocities. */
  pulls(motions: Motions): Pull[];
  /** J/m */
  energy?(motions: Motions): number;
  /** The steepest that it gets, N/m², if the time step is to follow that. */
  stiffness?: number;
  /** Its tension as drawn, N/m, where it adds to that. */
  pretension?: number;
  /** Or else how stiff it is now. Steps are split for as long as they are too long for it. */
  tangent?(motions: Motions): Tangent;
  /** Whether its two ends are held together, exactly. */
  isPinned?: boolean;
  /** Whether its bodies start as drawn, unless another link brings them to rest first. */
  startsAsDrawn?: boolean;
}

/** Where an end is now. */
export function placeOf({ body, at }: Attachment, motions: Motions): Point {
  const motion = motions[body!];
  return motion ? motion.toTank([at[0] + motion.shift, at[1]]) : at;
}

export function velocityOf(end: Attachment, motions: Motions): Point {
  const motion = motions[end.body!], [x, z] = placeOf(end, motions);
  return motion ? [motion.alongX(z), motion.alongZ(x)] : [0, 0];
}

export function accelerationOf(end: Attachment, motions: Motions): Point {
  const motion = motions[end.body!], [x, z] = placeOf(end, motions);
  if (!motion) return [0, 0];
  const { centre, acceleration } = motion, spin = motion.velocity.roll ** 2;
  return [
    motion.alongX(z, acceleration) - spin * (x - centre[0]),
    motion.alongZ(x, acceleration) - spin * (z - centre[1]),
  ];
}

/** The distance between two ends, and a unit tension's pull on each. */
export function chordOf(ends: Attachment[], motions: Motions): { span: number; along: Pull[] } {
  const [[x0, z0], [x1, z1]] = ends.map((end) => placeOf(end, motions));
  const span = Math.hypot(x1 - x0, z1 - z0),
    x = (x1 - x0) / (span || 1),
    z = (z1 - z0) / (span || 1);
  return { span, along: [[x, z, 0], [-x, -z, 0]] };
}

export function scaledPulls(pulls: Pull[], factor: number): Pull[] {
  return pulls.map(([x, z, couple]) => [factor * x, factor * z, factor * couple]);
}

/** The work that some pulls do in a second, W/m. */
export function pullPower(ends: Attachment[], pulls: Pull[], motions: Motions): number {
  return total(
    ends.map((end, k) =>
      dot([...velocityOf(end, motions), motions[end.body!]?.velocity.roll ?? 0], pulls[k])
    ),
  );
}
