/** What moves a rigid body beside the water. Everything is per metre of width. */
import type { ByMode, Drive } from "../../../solver/geometry/modes.ts";
import type { Point } from "../../../solver/geometry/polyline.ts";

/** A body at one instant. Positions count from its place as drawn. */
export interface BodyState {
  time: number;
  position: ByMode;
  velocity: ByMode;
}

/** A further force (N/m) and moment (N m/m) at the centre of gravity. */
export type BodyForce = (state: BodyState) => Partial<ByMode>;

/** A body of which at least one mode is not fixed. */
export interface Mechanics {
  modes: ByMode<"fixed" | "free" | Drive>;
  mass: number;
  /** About the centre of gravity. */
  inertia: number;
  centreOfGravity: Point;
  /** They act against the position, the velocity v and v |v|. */
  springs: ByMode;
  dampers: ByMode;
  quadraticDampers: ByMode;
  /** The position at time zero, which a fixed mode keeps and a drive adds to. */
  offset: ByMode;
  force?: BodyForce;
}

/** Of a body's centre of gravity, from its place as drawn: m, and rad clockwise. */
export interface Motion<T> {
  position: ByMode<T>;
  velocity: ByMode<T>;
  acceleration: ByMode<T>;
  /** That its dampers take, W/m. */
  power: T;
}
