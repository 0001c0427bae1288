/** Short ways to write a plot and its curves. */
import type { Axis, Plot, Series } from "../../analysis/figure.ts";

/** An axis, or its label alone. */
export type Axes = [x: string | Axis, y: string | Axis];

type Curve = (label: string, x: number[], y: number[], more?: Partial<Series>) => Series;

/** A plot with no caption. */
export function plot(title: string, axes: Axes, series: Series[]): Plot {
  const [x, y] = axes.map((axis) => typeof axis === "string" ? { label: axis } : axis);
  return { kind: "plot", title, x, y, series };
}

/** A logarithmic axis. */
export function log(label: string): Axis {
  return { label, log: true };
}

function curveOf(style?: Series["style"]): Curve {
  return (label, x, y, more) => ({ label, x, y, style, ...more });
}

export const line: Curve = curveOf();
export const dashed: Curve = curveOf("dashed");
export const dots: Curve = curveOf("points");
export const joinedDots: Curve = curveOf("line-points");

/** The tank's points, and a reference's line of the same colour. Each is its x and its y. */
export function overTheory(group: string, tank: number[][], theory: number[][]): Series[] {
  return [dots(group, tank[0], tank[1], { group }), line("", theory[0], theory[1], { group })];
}
