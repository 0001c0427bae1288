/**
 * What the corners would do to a run in ideal water. The flow does not feel that, so this is only a
 * guide to whether it matters.
 */

import type { LiveTank } from "../../cases/frame/feature_run.ts";
import type { Design } from "../../cases/planning/design.ts";
import { LOADS } from "../../cases/records/channels.ts";
import { largest } from "../../numerics/largest.ts";
import { total } from "../../numerics/sums.ts";
import { BreakdownError, LayoutError } from "../../solver/errors.ts";
import type { PartSite, SurfaceFlow } from "../../solver/stepping/part.ts";
import { sheddingRate } from "./closure.ts";
import type { Corner } from "./corners.ts";
import { throughFlanks } from "./coupling.ts";
import { type StillCorner, stillCorners, stillStrength, volumesOf } from "./still_corners.ts";

/** Sums over the run so far, over the density. */
export interface LossSums {
  /** The energy that the corners would have taken. */
  shed: number;
  /** By corner: the integral of V, which is forgotten in two periods. */
  travels: number[];
  /** By body and then by load: the sums of its square, as it is and as it would be. */
  squares: number[][];
}

/** A load under this share of its body's others is all but cancelled, and its changes are not counted. */
const SLIGHT: number = 0.02;

/** Watches the corners of one tank. */
export class UnshedLoss {
  readonly history: LossSums;
  readonly #site: PartSite;
  readonly #corners: Corner[];
  readonly #design: Design;
  #still?: StillCorner[];
  #strengths?: (flow: SurfaceFlow) => number[];

  constructor(site: PartSite, { corners, design }: { corners: Corner[]; design: Design }) {
    // The markers are kept as they lie in still water.
    const { markers, composite } = site;
    this.#site = {
      ...site,
      markers: { ...markers, x: markers.x.slice() },
      composite: Object.create(composite, { widths: { value: composite.widths.slice() } }),
    };
    this.#corners = corners;
    this.#design = design;
    const squares = design.settings.bodies.flatMap(() => LOADS.map(() => [0, 0]));
    this.history = { shed: 0, travels: corners.map(() => 0), squares };
  }

  observe({ tank, instruments }: LiveTank): void {
    const { history } = this, { period, timeStep } = this.#design, { density } = this.#site;
    const still = this.#still ??= this.#findStill();
    if (still.length === 0) return;
    const rates = (this.#strengths ??= this.#readers(still))(tank.equations).map((strength, n) => {
      history.travels[n] += timeStep * (strength - history.travels[n] / (2 * period));
      const travel = Math.hypot(2 * Math.PI * history.travels[n], strength * period);
      const rate = Math.PI * sheddingRate(this.#corners[n], { strength, travel });
      history.shed += timeStep * rate * strength;
      return rate / still[n].span;
    });
    if (history.squares.length === 0 || tank.step % 3 !== 0) return;
    instruments.loads().forEach((loads, body) =>
      LOADS.forEach(([key], k) => {
        const own = loads[key] / density, squares = history.squares[LOADS.length * body + k];
        squares[0] += own ** 2;
        squares[1] += (own + total(still.map((corner, n) => rates[n] * corner.loads[body][key]))) **
          2;
      })
    );
  }

  /** The greater of the loss over `energy`, and the change of any load. */
  share(energy: number): number {
    const { shed, squares } = this.history;
    const changes = this.#design.geometries.flatMap(({ shape }, body) => {
      const { left, right, bottom } = shape.contour.box(), arm = Math.min(right - left, -bottom);
      const sizes = squares.slice(LOADS.length * body, LOADS.length * (body + 1))
        .map((pair, k) => pair.map((sum) => Math.sqrt(sum) / (LOADS[k][0] === "my" ? arm : 1)));
      const least = SLIGHT * largest(sizes.flat());
      return sizes.map(([own, real]) => least && Math.abs(real - own) / Math.max(own, least));
    });
    return Math.max(energy && shed / energy, ...changes);
  }

  /** None if near fields cannot be laid in this tank, which is no reason to stop its run. */
  #findStill(): StillCorner[] {
    try {
      return stillCorners(this.#corners, this.#design);
    } catch (error) {
      if (error instanceof LayoutError || error instanceof BreakdownError) return [];
      throw error;
    }
  }

  #readers(still: StillCorner[]): (flow: SurfaceFlow) => number[] {
    const site = this.#site, { meanFlow, laplace } = site;
    const readers = this.#corners.map((corner, n): (flow: SurfaceFlow) => number => {
      if (corner.owner !== "tank" && laplace.layout.grids[0].nearFields.length > 0) {
        const { read } = throughFlanks(site, { corners: [corner], discharges: [] });
        return (flow) => read(flow)[0].strength;
      }
      const weights = { volumes: volumesOf(still[n], site), span: still[n].span, meanFlow };
      return (flow) => stillStrength(flow, weights);
    });
    return (flow) => readers.map((read) => read(flow));
  }
}
