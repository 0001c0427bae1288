/**
 * A near field is laid round a moving body with room for the travel that is expected of it.
 * If the body goes further, the near field is shifted after it, and the tank is laid again.
 */
import type { Box, Point } from "../geometry/polyline.ts";
import type { Section } from "../geometry/section.ts";

/** How far a body's points are expected to go to each side, up and down, m. */
export type Travel = Record<"across" | "up" | "down", number>;

/** How far to the right of its drawn place a body is laid, and how much deeper its room goes, m. */
export type GridShift = Record<"shift" | "sink", number>;

/** What the layout needs of a body that moves. */
export interface Mobility {
  centre: Point;
  travel: Travel;
  gridShift: GridShift;
  /** Whether it is one of a row of floats, under which the near field may be divided. */
  isInRow?: boolean;
}

/** Background cells by which a body may pass its expected travel. */
export const SLACK: number = 1.5;

/** The box that a body may fill where it is laid. */
export function envelopeOf({ contour }: Section, { travel, gridShift }: Mobility): Box {
  const { left, right, bottom, top } = contour.box(), { across, up, down } = travel;
  return {
    left: left - across,
    right: right + across,
    bottom: bottom - down - gridShift.sink,
    top: top + up,
  };
}
