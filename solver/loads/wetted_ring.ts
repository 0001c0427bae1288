import type { Point } from "../geometry/polyline.ts";
import type { RingGrid } from "../grids/ring_grid.ts";
import { differenceWeights } from "../../numerics/polynomials/polynomial_weights.ts";
import type { FlowField, PressureSink, WettedBody } from "./pressure_samples.ts";

const HALF_WIDTH: number = 3;
const DIFFERENCE: number[] = differenceWeights(HALF_WIDTH);

/** A submerged body: its nodes are evenly spaced, so their plain sum is a high-order integral. */
export class WettedRing implements WettedBody {
  readonly centre: Point;
  readonly #ring: RingGrid;

  constructor(ring: RingGrid) {
    this.#ring = ring;
    this.centre = ring.outline.centre;
  }

  visit({ mesh, potential, rate }: FlowField, sink: PressureSink): void {
    const ring = this.#ring, numbered = mesh.rings.get(ring)!, { feet, step } = ring;
    for (let ray = 0; ray < feet.length; ray++) {
      let speed = 0; // along the body, since nothing flows through it
      for (let k = 0; k < DIFFERENCE.length; k++) {
        speed += DIFFERENCE[k] * potential(numbered.node(ring.wrap(ray + k - HALF_WIDTH), 0)) /
          step;
      }
      const { point, normal } = feet[ray], head = -rate(numbered.node(ray, 0)) - speed * speed / 2;
      sink(point[0], point[1], step * normal[0], step * normal[1], head);
    }
  }
}
