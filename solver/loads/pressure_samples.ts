import type { Point } from "../geometry/polyline.ts";
import type { Mesh } from "../laplace/mesh.ts";
import type { Field } from "../linear/linear_solver.ts";

/** Axes that accelerate along x, m/s². `head` is what that adds to g z in the pressure. */
export interface MovingFrame {
  acceleration: number;
  head(x: number): number;
}

/** A force over the density, m³/s², where it acts, and any couple. */
export type PointLoad = Record<"x" | "z" | "fx" | "fz", number> & { my?: number };

/** What a part does within the water, beside what φ shows. All is for the stage last evaluated. */
export interface Interior {
  /** Joins g z in the pressure, m²/s². */
  head?(x: number, z: number): number;
  /** A flow that is not in φ, and its local acceleration. */
  flowAt?(point: [number, number]): Record<"u" | "w" | "ut" | "wt", number>;
  /** Forces on a body, by its index, that are no pressure. */
  loadsOn?(body: number): PointLoad[];
}

/** The flow at one instant: φ and φ_t at every node of a mesh, and η at every marker. */
export interface FlowField {
  mesh: Mesh;
  potential: Field;
  rate: Field;
  eta: Float64Array;
  frame?: MovingFrame;
  interiors: readonly Interior[];
}

/**
 * Takes one quadrature point of a wetted contour: its place, its length times the normal into the
 * water, and the dynamic pressure over the density, −φ_t − ½ |∇φ|².
 */
export type PressureSink = (x: number, z: number, nx: number, nz: number, head: number) => void;

/** Per metre of width. */
export interface Loads {
  fx: number;
  fz: number;
  /** The integral of (z − z₀) dfx − (x − x₀) dfz. */
  my: number;
}

/** A body whose wetted contour can be integrated over. */
export interface WettedBody {
  /** Among the tank's bodies, if it is one. */
  readonly index?: number;
  /** The point that the moment is taken about. */
  readonly centre: Point;
  /** Passes every quadrature point to `sink`. */
  visit(flow: FlowField, sink: PressureSink): void;
  /** A length along the contour, where `visit` does not go round it in order. */
  along?(point: Point): number;
  /**
   * The same with −z for the pressure: from still water to each waterline, with lengths negative
   * downward, or over all that is wet, if `still` gives the loads of that at rest.
   */
  visitSwept?(eta: Float64Array, sink: PressureSink): void;
  readonly still?: Loads;
  /** η on the left and right sides of a piercing body. */
  waterline?(eta: Float64Array): { front: number; rear: number } | undefined;
}
