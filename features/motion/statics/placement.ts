/** Whether a body can be at a position. */
import type { BodyGeometry } from "../../../cases/bodies/body_geometry.ts";
import { gapBetween, gapToBed } from "../../../cases/bodies/gaps.ts";
import type { Body } from "../../../cases/case.ts";
import { metres, type Path, type Problem } from "../../../cases/case_problem.ts";
import type { Bed } from "../../../solver/geometry/bed.ts";
import { type ByMode, byMode } from "../../../solver/geometry/modes.ts";
import { type Point, Polyline } from "../../../solver/geometry/polyline.ts";
import { CONTACT_GAP } from "../dynamics/contact.ts";
import type { Afloat } from "./afloat.ts";
import { moves } from "./body_motion.ts";
import { standsLevel } from "./sliding.ts";
import type { Statics } from "./statics.ts";

/** All the bodies, and the part of the tank that is outside the zones. */
export interface Surroundings {
  afloat: (Afloat | undefined)[];
  geometries: BodyGeometry[];
  bed: Bed;
  open: { from: number; to: number };
}

/** The places on the way to a position that are tried. A bottom may be too flat at a lesser heel. */
const ON_THE_WAY: number = 32;

/** A waterline must stay between the foot of its side and the deck, and a submerged body under. */
function surfaceObstacle(statics: Statics, position: ByMode): string | undefined {
  const { crossings } = statics.shape;
  if (crossings.length === 0) {
    return statics.outline(position).some(([, z]) => z >= 0) ? "through the surface" : undefined;
  }
  const moved = statics.shape.setMoving(statics.mechanics.centreOfGravity, 0),
    motion = moved.motion!;
  for (let k = 1; k <= ON_THE_WAY; k++) {
    Object.assign(motion.position, byMode((mode) => position[mode] * k / ON_THE_WAY));
    motion.moved();
    for (const one of moved.crossings) {
      if (one.levelAt(one.footArc()) >= 0) return "with its bottom out of the water";
      if (one.levelAt(one.deck.arc) <= 0) return "with its deck under water";
    }
  }
}

/** Where a position would put body `index`, if it cannot be there. The `others` are at their start by default. */
export function obstacleAt(
  position: ByMode,
  { index, afloat, geometries, bed, open, others }: Surroundings & {
    index: number;
    others?(body: number): ByMode | undefined;
  },
): string | undefined {
  const { statics } = afloat[index]!, { box } = statics, outline = statics.outline(position);
  if (outline.every(([, z]) => z >= 0)) return "out of the water";
  const line = new Polyline(outline), wet = new Polyline(statics.wet(position).points).box();
  const touching = CONTACT_GAP * Math.min(box.right - box.left, box.top - box.bottom);
  if (wet.left < touching || wet.right > bed.length - touching) return "against a wall";
  if (statics.shape.touchesTank) {
    if (!standsLevel(statics.shape, { bed, sway: position.sway })) return "off the level bed";
  } else if (gapToBed(line, bed) < touching) return "on the bed";
  if (wet.left < open.from || wet.right > open.to) return "in a zone";
  const met = geometries.find(({ shape }, k) => {
    const other = afloat[k]?.statics;
    const contour = other ? new Polyline(other.outline(others?.(k) ?? other.start)) : shape.contour;
    return k !== index && gapBetween(line, contour) < touching;
  });
  return met ? `against ${met.label}` : surfaceObstacle(statics, position);
}

/** Moving bodies that cannot start where they are. Every body must have a geometry. */
export function placementProblems(bodies: Body[], surroundings: Surroundings): Problem[] {
  return surroundings.geometries.flatMap((_, index): Problem[] => {
    const path = ["bodies", index], { offset } = bodies[index];
    if (!moves(bodies[index])) return [];
    if (!surroundings.afloat[index]) {
      const text = "is given, but the body stands on the bed or touches a wall. Such a body can " +
        "only sway, on a level bed and clear of the walls. Leave water all round it, or hold it fixed.";
      return [{ path: [...path, "motion"], text }];
    }
    const { statics, assembly } = surroundings.afloat[index]!, problems: Problem[] = [];
    const obstacle = obstacleAt(statics.start, { ...surroundings, index });
    if (obstacle && !offset && assembly.settles) {
      const text =
        `comes to rest ${obstacle}, under its weight and ${assembly.linkNames(index)}. ` +
        "Check its mass, and their places and lengths.";
      problems.push({ path, text });
    } else if (obstacle) {
      const text = offset
        ? `is ${JSON.stringify(offset)}, which puts the body ${obstacle}. ` +
          `Lessen it${offset.roll ? "; roll is in radians" : ""}.`
        : `starts ${obstacle}. Move it, or see where its signal starts.`;
      problems.push({ path: offset ? [...path, "offset"] : path, text });
    }
    const { centreOfGravity } = statics.mechanics;
    return [
      ...problems,
      ...strayPoint(centreOfGravity, { statics, path: [...path, "centreOfGravity"] }),
    ];
  });
}

/** A point of a free body that lies far from it was most likely measured from its middle. */
export function strayPoint(
  [x]: Point,
  { statics, path }: { statics: Statics; path: Path },
): Problem[] {
  const { box: { left, right }, size, free } = statics;
  if (free.length === 0 || x > left - 2 * size && x < right + 2 * size) return [];
  const text = `has x = ${metres(x)}, far from the body, which runs from ${metres(left)} to ` +
    `${metres(right)}. It is a place in the tank: measure x from the left wall.`;
  return [{ path, text }];
}
