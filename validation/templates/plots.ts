/** Short ways to write a plot and its curves. */
import type { Axis, Plot, Series } from "../../analysis/figure.ts";

/** An axis, or its label alone. */
export type Axes = [x: string | Axis, y: string | Axis];

type Curve = (label: string, x: number[], y: number[], more?: Partial<Series>) => Series;

/** `heading` is the title, or the title and the caption. */
export function plot(heading: string | (string | undefined)[], axes: Axes, series: Series[]): Plot {
  const [title, caption] = [heading].flat();
  const [x, y] = axes.map((axis) => typeof axis === "string" ? { label: axis } : axis);
  return { kind: "plot", title: title!, caption, x, y, series };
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
