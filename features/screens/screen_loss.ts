/**
 * The loss of a thin screen with square-edged openings in steady flow, from Blevins, Applied Fluid
 * Dynamics Handbook (1984), as the `fluids` library quotes it. K is on the velocity before the screen.
 */

import { piecewiseLinear } from "../../numerics/polynomials/piecewise_linear.ts";
import type { Point } from "../../solver/geometry/polyline.ts";

/** Porosity, and K. */
const TABLE: Point[] = [
  [0.05, 1000],
  [0.1, 250],
  [0.15, 85],
  [0.2, 52],
  [0.25, 30],
  [0.3, 17],
  [0.35, 11],
  [0.4, 7.7],
  [0.45, 5.5],
  [0.5, 3.8],
  [0.55, 2.8],
  [0.6, 2],
  [0.65, 1.5],
  [0.7, 1.1],
  [0.75, 0.78],
  [0.8, 0.53],
  [0.85, 0.35],
  [0.9, 0.08],
  [1, 0],
];

/** K times the porosity squared, which is the loss on the velocity in the openings, varies slowly. */
const inOpenings: (porosity: number) => number = piecewiseLinear(
  TABLE.map(([porosity, loss]) => [porosity, loss * porosity ** 2]),
);

/** K of a screen that gives either. */
export function lossOf({ porosity, loss }: { porosity?: number; loss?: number }): number {
  return loss ?? inOpenings(porosity!) / porosity! ** 2;
}
