import type { Point } from "../geometry/polyline.ts";
import type { FlowField, Loads, PressureSink, WettedBody } from "./pressure_samples.ts";

/** Per metre of width, without the buoyancy of the body as drawn. */
export interface BodyLoads extends Loads {
  runUp?: { front: number; rear: number };
}

/** The loads, over the density, of the pressures that `visit` passes on. */
export function sumLoads([x0, z0]: Point, visit: (sink: PressureSink) => void): Loads {
  const loads = { fx: 0, fz: 0, my: 0 };
  visit((x, z, nx, nz, head) => {
    loads.fx -= head * nx;
    loads.fz -= head * nz;
    loads.my -= head * ((z - z0) * nx - (x - x0) * nz);
  });
  return loads;
}

/** What the parts add to g z in the pressure at a point, m²/s². */
export function addedHead({ interiors }: FlowField, x: number, z: number): number {
  let sum = 0;
  for (let k = 0; k < interiors.length; k++) sum += interiors[k].head?.(x, z) ?? 0;
  return sum;
}

/** Passes on a body's dynamic pressures, with those of the parts' forces on the water. */
export function visitDynamic(
  body: WettedBody,
  { flow, sink }: { flow: FlowField; sink: PressureSink },
): void {
  body.visit(
    flow,
    flow.interiors.length === 0
      ? sink
      : (x, z, nx, nz, head) => sink(x, z, nx, nz, head - addedHead(flow, x, z)),
  );
}

/** Integrates Bernoulli's pressure, p = −ρ (φ_t + ½ |∇φ|² + g z), over a body. */
export function bodyLoads(
  body: WettedBody,
  { flow, density, gravity }: { flow: FlowField; density: number; gravity: number },
): BodyLoads {
  let couple = 0;
  const { fx, fz, my } = sumLoads(body.centre, (sink) => {
    visitDynamic(body, { flow, sink });
    body.visitSwept?.(flow.eta, (x, z, nx, nz, depth) => sink(x, z, nx, nz, gravity * depth));
    for (const interior of body.index === undefined ? [] : flow.interiors) {
      for (const load of interior.loadsOn?.(body.index!) ?? []) {
        sink(load.x, load.z, load.fx, load.fz, -1);
        couple += load.my ?? 0;
      }
    }
  });
  const { still = { fx: 0, fz: 0, my: 0 } } = body, runUp = body.waterline?.(flow.eta);
  return {
    fx: density * (fx - gravity * still.fx),
    fz: density * (fz - gravity * still.fz),
    my: density * (my + couple - gravity * still.my),
    ...runUp && { runUp },
  };
}
