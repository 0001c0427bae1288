/** The references' sections as bodies of a case, and the calm flume in which they are moved. */
import type { Body, Case } from "../../../cases/case.ts";
import type { TestSection } from "../../../references/motion/sections.ts";

/** The section moved along the tank by `x`, with its own centre of gravity and inertia. */
export function sectionAt(
  { body, pivot, inertia }: TestSection,
  { x, ...mechanics }: { x: number } & Omit<Body, "type">,
): Body {
  const place = "points" in body
    ? { ...body, points: body.points.map(([along, z]): [number, number] => [x + along, z]) }
    : { ...body, x: x + body.x };
  return { ...place, centreOfGravity: [x + pivot[0], pivot[1]], inertia, ...mechanics };
}

/** In wavelengths: each zone, and the water between it and the middle of the flume. */
const ZONE: number = 2;
const CLEARANCE: number = 0.75;

/**
 * No waves come in, and a zone at each end takes those that the body makes. The zones also keep a
 * depth away, as they would damp the flow round the body, which dies out over that distance.
 */
export function calmFlume(
  bodyAt: (x: number) => Body,
  { wavelength, depth }: { wavelength: number; depth: number },
): Omit<Case, "duration"> {
  const zone = ZONE * wavelength, middle = zone + Math.max(CLEARANCE * wavelength, depth);
  return {
    tank: { length: 2 * middle, depth },
    zones: { generation: zone, absorption: zone },
    bodies: [bodyAt(middle)],
  };
}
