import type { FeatureRun, LiveTank, RunRequest } from "../../cases/frame/feature_run.ts";
import type { Findings, Readings, Surface } from "../../cases/records/run_record.ts";
import { intervalOf } from "../../numerics/polynomials/piecewise_linear.ts";
import type { PointFlow } from "../../solver/flow/point_flow.ts";
import type { Point } from "../../solver/geometry/polyline.ts";
import type { Part, PartSite } from "../../solver/stepping/part.ts";
import { BeachHistory, type BeachSums } from "./beach_history.ts";
import { BeachInstruments } from "./beach_instruments.ts";
import { bedDrag } from "./layers/bed_drag.ts";
import { roughnessAlong } from "../roughness/mod.ts";
import { piecewiseLinear } from "../../numerics/polynomials/piecewise_linear.ts";
import type { BeachDesign } from "./design_beach.ts";
import { Swash } from "./joint/swash.ts";

declare module "../../solver/stepping/part.ts" {
  interface PartSite {
    /** A shore's layers, for the features that come after it. */
    swash?: Swash;
  }
}

/** Water moves once it is this share of the thinnest that counts. */
const FILM: number = 0.005;

/** A simulation's beach: past the junction, its readings replace those of the potential flow. */
export class RunningBeach implements FeatureRun {
  readonly parts: Part[];
  readonly history?: BeachSums;
  readonly #swash: Swash;
  readonly #design: BeachDesign;
  /** Only where the bed reaches still water. */
  readonly #history?: BeachHistory;
  readonly #instruments: BeachInstruments;
  readonly #density: number;

  constructor(site: PartSite, { design, plan }: RunRequest) {
    const beach = this.#design = design.beach!, { bed, faces } = beach, { cover, period } = design;
    const { physics: { viscosity }, tank, waves, zones } = plan.settings,
      rough = roughnessAlong(tank);
    const roughness = faces.map((x) => cover?.stonesIn(x, x)?.diameter ?? rough(x));
    const swash = site.swash = this.#swash = new Swash(site, {
      ...beach,
      gravity: site.gravity,
      film: FILM * beach.thinnest,
      stonesIn: cover?.stonesIn,
      drag: bedDrag({ viscosity, broken: beach.broken, period, width: tank.width, roughness }),
      hasOutfall: beach.crest !== undefined && bed.level(bed.length) >= 0,
      absorption: zones.absorption,
      refills: !!waves && zones.generation === 0,
      initial: design.initial?.surface,
    });
    this.parts = [swash];
    if (bed.shore() !== undefined) {
      const bodies = design.geometries.map(({ shape }) => shape);
      this.#history = new BeachHistory(beach, { plan, bodies });
      this.history = this.#history.sums;
    }
    this.#instruments = new BeachInstruments(swash.water, beach);
    this.#density = site.density;
  }

  read(readings: Readings<number>): void {
    if (this.#history) readings.shoreline = this.#instruments.shoreline();
  }

  findings(): Findings {
    const layers = { junction: this.#design.junction, drained: this.#swash.memory.drained };
    return { layers, ...this.#history && { beach: this.#history.record() } };
  }

  /** Release 0.2 had one hydrostatic layer, which began at the junction. */
  upgrade({ swash }: { swash?: Record<"depth" | "discharge", number[]> }, live: LiveTank): void {
    if (!swash) return;
    const { bed, junction, thinnest, earlierFaces } = this.#design, faces = earlierFaces();
    const { x, eta, phi } = live.surface(), count = x.findIndex((place) => place > junction);
    const levels = x.slice(0, count).map((at, m): Point => [at, eta[m]]);
    const potentials = x.slice(0, count).map((at, m): Point => [at, phi[m]]);
    const sea = piecewiseLinear(x.map((at, m) => [at, phi[m]]));
    let potential = sea(junction);
    potentials.push([junction, potential]);
    for (let i = 0; i < Math.min(swash.depth.length, faces.length - 1); i++) {
      const depth = swash.depth[i], middle = (faces[i] + faces[i + 1]) / 2;
      if (depth > thinnest) potential += swash.discharge[i] / depth * (faces[i + 1] - faces[i]);
      if (depth > 0 || swash.depth[i - 1] === 0) {
        levels.push([middle, bed.level(middle) + depth - (depth > 0 ? 0 : thinnest)]);
      }
      potentials.push([faces[i + 1], potential]);
    }
    const [levelAt, potentialAt] = [levels, potentials].map((points) => piecewiseLinear(points));
    this.#swash.replace((at) => ({ eta: levelAt(at), phi: potentialAt(at) }), live.tank.eta);
  }

  /** Undefined for a gauge in the potential flow. */
  gauge(x: number): (() => number) | undefined {
    return x > this.#design.junction ? () => this.#instruments.level(x) : undefined;
  }

  /** Undefined for a probe in the potential flow. */
  probe([x, z]: Point): (() => PointFlow) | undefined {
    return x > this.#design.junction
      ? () => this.#instruments.flow([x, z], this.#density)
      : undefined;
  }

  /** The potential flow's surface up to the junction, and the beach's from there. */
  surface({ time, x, eta, phi }: Surface): Surface {
    const count = x.findIndex((place) => place > this.#design.junction), last = count - 1;
    const share = (this.#design.junction - x[last]) / (x[count] - x[last]);
    const own = this.#instruments.surface(
      this.#design.junction,
      phi[last] + share * (phi[count] - phi[last]),
    );
    return {
      time,
      x: x.slice(0, count).concat(own.x),
      eta: eta.slice(0, count).concat(own.eta),
      phi: phi.slice(0, count).concat(own.phi),
    };
  }

  /** Adds a step to the history, from the potential flow's surface and the gauges' readings. */
  observe(live: LiveTank): void {
    if (!this.#history) return;
    const { time, x, eta } = live.surface(), gauges = live.gauges.map((gauge) => gauge());
    const levelAt = (place: number): number => {
      if (place > this.#design.junction) return this.#instruments.level(place);
      // The parabola through three markers finds a crest between them.
      const k = Math.max(1, intervalOf(x, place)),
        before = (eta[k] - eta[k - 1]) / (x[k] - x[k - 1]);
      const after = (eta[k + 1] - eta[k]) / (x[k + 1] - x[k]);
      const bend = (after - before) / (x[k + 1] - x[k - 1]);
      return eta[k] + (place - x[k]) * (after + bend * (place - x[k + 1]));
    };
    const shoreline = this.#instruments.shoreline();
    this.#history.add({ time, shoreline, gauges, levelsAt: (places) => places.map(levelAt) });
  }
}
