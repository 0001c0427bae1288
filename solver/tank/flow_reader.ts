/** The one reader of the flow at a point, behind both probes and fields. */
import { type Kinematics, noFlow, type PointFlow, waterFlow } from "../flow/point_flow.ts";
import { PotentialReader } from "../flow/potential_reader.ts";
import type { Point } from "../geometry/polyline.ts";
import { applyStencil } from "../linear/sparse_rows.ts";
import { addedHead } from "../loads/body_loads.ts";
import type { WaveTank } from "./wave_tank.ts";

/** A point this near a solid's face is on it, and so in the water: in lengths of its contour. */
const ON_FACE: Record<"body" | "bed", number> = { body: 2e-5, bed: 1e-11 };
const DIAGONALS: Point[] = [[-1, 1], [1, 1], [-1, -1], [1, -1]];

/** Reads the water of a tank between steps. */
export class FlowReader {
  readonly #tank: WaveTank;
  readonly #potential: PotentialReader;
  readonly #margin: number;

  constructor(tank: WaveTank) {
    const { bed, bodies } = tank.laplace.layout;
    this.#tank = tank;
    this.#potential = new PotentialReader(tank.laplace, {
      map: tank.options.map,
      flow: () => tank.flow(),
    });
    this.#margin = Math.max(
      ON_FACE.bed * bed.length,
      ...bodies.map(({ shape }) => ON_FACE.body * shape.contour.length),
    );
  }

  /** Prepares a fixed point, to be read at any time. */
  at(point: Point): () => PointFlow {
    let kinematics: (() => Kinematics) | undefined;
    return () => {
      if (this.#isBuried(point)) return noFlow("solid");
      if (this.#isDry(point)) return noFlow("air");
      kinematics ??= this.#potential.at(point);
      return this.#flowAt(point, kinematics());
    };
  }

  #flowAt([x, z]: Point, kinematics: Kinematics): PointFlow {
    const field = this.#tank.flow(), { gravity, density } = this.#tank.options;
    kinematics.rate += addedHead(field, x, z);
    const flow = waterFlow(kinematics, { z, gravity, density });
    for (const interior of field.interiors) {
      const own = interior.flowAt?.([x, z]);
      if (!own) continue;
      for (const key of ["u", "w", "ut", "wt"] as const) flow[key] += own[key];
      flow.ax += own.ut;
      flow.az += own.wt;
    }
    return flow;
  }

  /** In a solid, and not just on its face. */
  #isBuried([x, z]: Point): boolean {
    const margin = this.#margin;
    return DIAGONALS.every(([dx, dz]) => this.#isSolid([x + dx * margin, z + dz * margin]));
  }

  #isSolid(point: Point): boolean {
    const { laplace: { layout }, bed } = this.#tank, wall = layout.grids[0].nearFields[0]?.paddle;
    const [x, z] = point;
    return x < (wall?.xAt(z) ?? 0) || x > bed.length || z < bed.level(x) ||
      layout.bodies.some(({ shape }) => shape.encloses(point));
  }

  #isDry([x, z]: Point): boolean {
    const { equations, eta } = this.#tank, surface = equations.at(x);
    // Where a barge leaves no surface, what is not in the barge is over its deck or under its keel.
    return z > (surface ? applyStencil(surface, eta) : 0);
  }
}
