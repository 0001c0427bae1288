import type { PointFlow } from "../flow/point_flow.ts";
import type { Point } from "../geometry/polyline.ts";
import { applyStencil } from "../linear/sparse_rows.ts";
import { type BodyLoads, bodyLoads, visitDynamic } from "../loads/body_loads.ts";
import type { PressureSink, WettedBody } from "../loads/pressure_samples.ts";
import { wettedBodies } from "../loads/wetted_bodies.ts";
import { FlowReader } from "./flow_reader.ts";
import type { WaveTank } from "./wave_tank.ts";

/** Reads a tank between steps, and leaves its course unchanged. */
export class Instruments {
  readonly #tank: WaveTank;
  readonly #bodies: WettedBody[];
  readonly #reader: FlowReader;

  constructor(tank: WaveTank) {
    this.#tank = tank;
    this.#bodies = wettedBodies(tank.laplace);
    this.#reader = new FlowReader(tank);
  }

  /** A gauge: the elevation at x, which must not be inside a piercing body. */
  gauge(x: number): () => number {
    const { equations, eta, frame, options: { gravity } } = this.#tank;
    const fixed = equations.mapped || equations.graded ? undefined : equations.at(x);
    if (!frame || equations.graded) return () => applyStencil(fixed ?? equations.at(x)!, eta);
    // The surface meets a wall at the slope −a/g, which the mirrored weights miss.
    return () => {
      const weights = fixed ?? equations.at(x)!,
        mirrored = applyStencil(weights, equations.markers.x);
      return applyStencil(weights, eta) - frame.acceleration / gravity * (x - mirrored);
    };
  }

  /** A probe: the flow at a fixed point, all zero while it is out of the water. */
  probe(point: Point): () => PointFlow {
    return this.#reader.at(point);
  }

  /** The loads on each body. */
  loads(): BodyLoads[] {
    const tank = this.#tank, { density, gravity } = tank.options;
    return this.#bodies.map((body) => bodyLoads(body, { flow: tank.flow(), density, gravity }));
  }

  /** The dynamic pressure (Pa) along each wetted contour. */
  pressures(): { x: number[]; z: number[]; pressure: number[] }[] {
    return this.#bodies.map((body) => {
      const samples: number[][] = [];
      const sink: PressureSink = (x, z, _nx, _nz, head) => {
        samples.push([
          body.along?.([x, z]) ?? samples.length,
          x,
          z,
          this.#tank.options.density * head,
        ]);
      };
      visitDynamic(body, { flow: this.#tank.flow(), sink });
      samples.sort((a, b) => a[0] - b[0]);
      const [x, z, pressure] = [1, 2, 3].map((k) => samples.map((sample) => sample[k]));
      return { x, z, pressure };
    });
  }
}
