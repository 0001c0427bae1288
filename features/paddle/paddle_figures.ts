import type { DataTable } from "../../analysis/figure.ts";
import { formatNumber } from "../../analysis/format_number.ts";
import type { LineMark, Mark, Scene, Viewport } from "../../cases/frame/reporting.ts";
import type { Plan } from "../../cases/planning/plan.ts";
import type { RunSummary } from "../../cases/records/summary.ts";
import { bedOf } from "../../cases/tank_bed.ts";
import type { Point } from "../../solver/geometry/polyline.ts";
import { hingeOf } from "./paddle_keys.ts";

/** What a real paddle would have to manage. */
export function paddleTables(paddle: NonNullable<RunSummary["paddle"]>): DataTable[] {
  const { range, stroke, greatestSpeed, greatestAcceleration, force, smoothing } = paddle;
  const smoothed = smoothing
    ? ` Its record was smoothed above ${
      formatNumber(smoothing.cutoff, 3)
    } Hz, which changed it by ${formatNumber(smoothing.removed, 2)} m rms.`
    : "";
  return [{
    kind: "table",
    title: "What the paddle must do",
    caption: "The motion is that of the paddle's face at still-water level. The force is that of " +
      "the water on its one wet side, less the hydrostatic force at rest." + smoothed,
    columns: [
      "From (m)",
      "To (m)",
      "Stroke (m)",
      "Top speed (m/s)",
      "Top acceleration (m/s²)",
      "Least force (N/m)",
      "Greatest force (N/m)",
    ],
    rows: [[...range, stroke, greatestSpeed, greatestAcceleration, ...force]],
  }];
}

/** Its face, and the dry space behind it. */
export function paddleMarks(
  { settings, paddle = 0 }: Scene,
  { x: [left], z: [, top] }: Viewport,
): Mark[] {
  const hinge = hingeOf(settings.waves) ?? Infinity, floor = bedOf(settings.tank).level(0);
  const face = [top, Math.max(floor, -hinge), floor]
    .map((z): Point => [paddle * Math.max(0, 1 + z / hinge), z]);
  const back = Math.min(left, 0);
  return [
    { kind: "area", style: "behind", points: [...face, [back, floor], [back, top]] },
    { kind: "line", style: "paddle", points: face, title: "paddle" },
  ];
}

/** The two ends of its stroke. */
export function strokeMarks({ plan }: { plan?: Plan }, { z }: Viewport): LineMark[] {
  return (plan?.paddle?.range ?? []).map((x) => (
    { kind: "line", style: "stroke", points: [[x, z[0]], [x, z[1]]], legend: "the paddle's stroke" }
  ));
}
