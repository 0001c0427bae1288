import type { Point, Polyline } from "./polyline.ts";
import type { RigidMotion } from "./rigid_motion.ts";

/** A rigid section, as it lies in still water. Only the layout asks how its flow is discretised. */
export interface Body {
  /** Its outline, anticlockwise. A barge's runs from waterline to waterline. */
  readonly contour: Polyline;
  /** The point that the moment is taken about. */
  readonly centre: Point;
  /** Under the still-water level, m². */
  readonly area: number;
  /** x at which still water meets it, from left to right; none if it is submerged. */
  readonly waterlines: number[];
  /** How far the surface may fall before it bares the body's top, or the foot of its side, m. */
  readonly cover: number;
  /** How far the surface may rise before it reaches a deck, m. */
  readonly freeboard: number;
  /** The length that `numerics.bodyCells` divides, m. */
  readonly size: number;
  /** Of the rounded corners that the cells must follow; 0 if there are none. */
  readonly cornerRadius: number;
  /** Only a section that was laid to move has one. */
  readonly motion?: RigidMotion;
  /** The coarsest cells that fit round it, given the width of the narrowest water beside it. */
  coarsestSpacing(gap: number): number;
  /** Whether a point is inside it, above the water too. */
  encloses(point: Point): boolean;
  /** Enough of its points for a drawing. */
  drawing(): Point[];
}

/** Whether a body goes through the surface. */
export function pierces({ waterlines }: Body): boolean {
  return waterlines.length > 0;
}
