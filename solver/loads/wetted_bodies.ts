import type { LaplaceProblem } from "../laplace/laplace_problem.ts";
import type { WettedBody } from "./pressure_samples.ts";
import { WettedBarge } from "./wetted_barge.ts";
import { WettedPanels } from "./wetted_panels.ts";
import { WettedRing } from "./wetted_ring.ts";

/** Each body's wetted contour, on whatever the layout gave it. */
export function wettedBodies(laplace: LaplaceProblem): WettedBody[] {
  const { layout, markers } = laplace;
  return layout.bodies.map(({ shape, host, ring }, index) => {
    if (ring) return Object.assign(new WettedRing(ring), { index });
    for (const field of host.nearFields) {
      const member = field.members.find((member) => member.shape === shape);
      if (member) return new WettedPanels(member, { laplace, field });
    }
    const barge = host.shape.barges.find((barge) => barge === shape)!;
    return Object.assign(new WettedBarge(barge, { grid: host, markers }), { index });
  });
}
