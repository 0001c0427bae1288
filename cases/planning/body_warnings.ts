import { pierces } from "../../solver/geometry/body.ts";
import { Outline } from "../../solver/geometry/outline.ts";
import { type Point, Polyline } from "../../solver/geometry/polyline.ts";
import type { Body } from "../case.ts";
import type { BodyGeometry } from "../bodies/body_geometry.ts";
import { metres } from "../case_problem.ts";

/** The share of its smaller dimension by which an outline's curve may leave its points' polygon. */
const MOST_BULGE: number = 0.04;
/** Of the way to a side's end: still on that side. */
const NEARLY: number = 0.99;

/** The bodies, and the trough and the crest expected at them, m. */
export type Exposure = { geometries: BodyGeometry[]; troughs: number[]; crests: number[] };

function sizes(line: Polyline): { width: number; height: number; text: string } {
  const { left, right, bottom, top } = line.box(), [width, height] = [right - left, top - bottom];
  return { width, height, text: `${metres(width)} long and ${metres(height)} high` };
}

function bulgeWarnings(points: Point[], label: string): string[] {
  const typed = new Polyline([...points, points[0]]), { contour } = Outline.through(points);
  const bulge = Math.max(...contour.points.map((point) => typed.nearest(point).distance));
  const { width, height, text } = sizes(typed);
  if (bulge <= MOST_BULGE * Math.min(width, height)) return [];
  return [
    `${label} is a smooth curve through its points, and strays up to ${metres(bulge)} from the ` +
    `straight sides between them, over ${100 * MOST_BULGE} % of its size. It is ` +
    `${
      sizes(contour).text
    }, and its points ${text}. For straight sides, set its type to "polygon".`,
  ];
}

/** A waterline that travels along a sloping side may pass a gauge. */
export function sweptGaugeWarnings(
  gauges: number[],
  { geometries, troughs, crests }: Exposure,
): string[] {
  return gauges.flatMap((x, k) =>
    geometries.filter(({ shape }, body) =>
      pierces(shape) &&
      [
        -Math.min(troughs[body], NEARLY * shape.cover),
        Math.min(crests[body], NEARLY * shape.freeboard),
      ]
        .some((z) => shape.encloses([x, z]) && !shape.waterlines.includes(x))
    ).map(({ label }) =>
      `gauges[${k}] at x = ${metres(x)} is so near a sloping side of ${label} that the waterline ` +
      "may pass it. It then reads the waterline's level. Move it farther out."
    )
  );
}

/** Shapes that may not be what was meant, and waves that may end the run on a body. */
export function bodyWarnings(
  bodies: Body[],
  { geometries, troughs, crests }: Exposure,
): string[] {
  return geometries.flatMap(({ label, shape, exposure = 1 }, k) => {
    const trough = exposure * troughs[k], crest = exposure * crests[k];
    const body = bodies[k], { cover, freeboard } = shape;
    const warnings = body.type === "outline" ? bulgeWarnings(body.points, label) : [];
    if (trough >= cover) {
      const part = pierces(shape) ? "its walls end" : "its top is";
      warnings.push(
        `Troughs of about ${metres(trough)} may uncover ${label}: ${part} ${metres(cover)} down. ` +
          "The run stops if they do.",
      );
    }
    if (crest >= freeboard) {
      warnings.push(
        `Crests of about ${metres(crest)} may reach the deck of ${label}, ` +
          `${metres(freeboard)} up. The run stops if they do.`,
      );
    }
    return warnings;
  });
}
