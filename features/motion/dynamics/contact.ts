/** How near the moving bodies have come to what they must not touch. */
import { BreakdownError } from "../../../solver/errors.ts";
import { tankLine } from "../../../solver/geometry/clip_to_tank.ts";
import { type Point, Polyline } from "../../../solver/geometry/polyline.ts";
import type { LaplaceProblem } from "../../../solver/laplace/laplace_problem.ts";
import type { Member, NearField } from "../../../solver/near_fields/near_field.ts";
import { PANEL_NODES } from "../../../solver/near_fields/panel.ts";
import { roomToSlide } from "../../../solver/near_fields/sliding_feet.ts";
import type { Owner } from "../../../solver/near_fields/stretches.ts";

/** A moving body touches what is within this share of its smaller dimension, or one step's way. */
export const CONTACT_GAP: number = 0.005;

/** What a moving body may meet, and what a message then says of it. */
const CONTACTS = {
  "contact-bed": "touched the bed. Deepen the water, or hold the body with a spring or a line",
  "contact-slope": "slid to the end of the level bed that it stands on. Shorten its travel",
  "contact-wall": "touched a wall of the tank. Lengthen the tank, or moor the body",
  "contact-zone": "drifted into a zone. Lengthen the tank, shorten the run, or moor the body",
  "contact": "touched each other. Move them apart, or moor them",
} satisfies Record<string, string>;
type ContactKind = keyof typeof CONTACTS;

/** The least gap that a moving body has. */
export interface Approach {
  reason: ContactKind;
  /** The body, and any other that it meets. */
  bodies: number[];
  x: number;
  /** The gap over that at which they touch. */
  room: number;
  /** The body's larger dimension, m. */
  size: number;
}

interface Surroundings {
  open: { from: number; to: number };
  timeStep: number;
}

/** The end of a run at a contact. */
export function contactError({ reason, bodies, x }: Approach, time: number): BreakdownError {
  const explanation = bodies.map((index) => `bodies[${index}] `).join("and ") + CONTACTS[reason];
  return new BreakdownError("contact", { time, x, explanation });
}

/** Whether what it comes near would push the water aside. */
export function isSolid({ reason }: Approach): boolean {
  return reason !== "contact-zone";
}

/** The nodes on the wet solids of a near field. */
function wetPoints(laplace: LaplaceProblem, field: NearField): { owner: Owner; point: Point }[] {
  const { panels, nodes } = laplace.nearRows(field).integrals;
  return panels.filter(({ panel, stretch }) => panel.isWet && stretch.owner !== "open")
    .flatMap(({ panel: { firstNode }, stretch: { owner } }) =>
      nodes.slice(firstNode, firstNode + PANEL_NODES).map(({ x, z }) => ({ owner, point: [x, z] }))
    );
}

function distanceTo({ shape: { contour, motion } }: Member, point: Point): number {
  return contour.nearest(motion?.toLaid(point) ?? point).distance;
}

/** Over all the moving bodies, for the surface last placed. */
export function nearestApproach(
  laplace: LaplaceProblem,
  { open, timeStep }: Surroundings,
): Approach {
  const { grids: [{ nearFields }] } = laplace.layout;
  let nearest: Approach = { reason: "contact-zone", bodies: [], x: 0, room: Infinity, size: 0 };
  for (const field of nearFields) {
    const { bed, box: { left, right, top } } = field, points = wetPoints(laplace, field);
    const tank = new Polyline(tankLine(bed, { from: left, to: right, top }));
    for (const member of field.members) {
      const { index, shape: { motion, contour, touchesTank } } = member, box = contour.box();
      if (!motion) continue;
      const sides = [box.right - box.left, Math.min(0, box.top) - box.bottom];
      for (const { owner, point } of points) {
        const [x, z] = point, speed = Math.hypot(motion.alongX(z), motion.alongZ(x));
        const touching = Math.max(CONTACT_GAP * Math.min(...sides), speed * timeStep);
        const meet = (reason: ContactKind, gap: number, other?: Owner): void => {
          if (gap / touching >= nearest.room) return;
          const bodies = typeof other === "number" ? [index, other] : [index];
          nearest = { reason, bodies, x, room: gap / touching, size: Math.max(...sides) };
        };
        if (owner === "tank" && touchesTank) continue;
        if (owner !== index) {
          // The corners of the others may come against its sides.
          const solid = z > bed.level(x) + touching ? "contact-wall" : "contact-bed";
          meet(typeof owner === "number" ? "contact" : solid, distanceTo(member, point), owner);
          continue;
        }
        meet("contact-wall", Math.min(x, bed.length - x));
        if (touchesTank) meet("contact-slope", roomToSlide(field.stretches));
        else meet("contact-bed", tank.nearest(point).distance);
        meet("contact-zone", Math.min(x - open.from, open.to - x) + touching);
        for (const other of field.members) {
          if (other !== member) meet("contact", distanceTo(other, point), other.index);
        }
      }
    }
  }
  return nearest;
}
