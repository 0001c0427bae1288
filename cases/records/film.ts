import type { ByMode } from "../../solver/geometry/modes.ts";

/** Where the solids are. Features add to it. */
export interface Pose {
  /** By body, if any moves: how far it is from its place as drawn; null for a fixed one. */
  positions?: (ByMode | null)[];
}

/** The dynamic pressure (Pa) along each body's wetted contour. Features add to it. */
export interface Pressures {
  bodies: { x: number[]; z: number[]; pressure: number[] }[];
}

/** The last stretch of a run, thinned for display. Its size does not grow with the run. */
export interface Film {
  /** Where each frame gives the surface, m. */
  x: number[];
  frames: (Pose & { time: number; eta: number[] })[];
  /** At instants spread over the last period. */
  pressures: (Pose & Pressures & { time: number })[];
}
