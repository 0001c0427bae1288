import type { FeatureRun, LiveTank, RunRequest } from "../../cases/frame/feature_run.ts";
import type { Findings, Readings, Surface } from "../../cases/records/run_record.ts";
import { intervalOf } from "../../numerics/polynomials/piecewise_linear.ts";
import type { PointFlow } from "../../solver/flow/point_flow.ts";
import type { Point } from "../../solver/geometry/polyline.ts";
import type { Part, PartSite } from "../../solver/stepping/part.ts";
import { BeachHistory, type BeachSums } from "./beach_history.ts";
import { BeachInstruments } from "./beach_instruments.ts";
import { bedDrag } from "./bed_drag.ts";
import type { BeachDesign } from "./design_beach.ts";
import { Swash } from "./swash.ts";

/** A simulation's beach: past the junction, its readings replace those of the potential flow. */
export class RunningBeach implements FeatureRun {
  readonly parts: Part[];
  readonly history: BeachSums;
  readonly #design: BeachDesign;
  readonly #history: BeachHistory;
  readonly #instruments: BeachInstruments;
  readonly #density: number;

  constructor(site: PartSite, { design, plan }: RunRequest) {
    const beach = this.#design = design.beach!, { viscosity } = plan.settings.physics;
    const swash = new Swash(site, {
      ...beach,
      seaBed: design.demands.bed,
      gravity: site.gravity,
      drag: bedDrag({ viscosity, broken: beach.broken }),
      initial: design.initial?.surface,
    });
    this.parts = [swash];
    this.#history = new BeachHistory(beach, {
      plan,
      bodies: design.geometries.map(({ shape }) => shape),
    });
    this.history = this.#history.sums;
    this.#instruments = new BeachInstruments(swash.water, beach);
    this.#density = site.density;
  }

  read(readings: Readings<number>): void {
    readings.shoreline = this.#instruments.shoreline();
  }

  findings(): Findings {
    return { beach: this.#history.record() };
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
    const own = this.#instruments.surface(phi[last] + share * (phi[count] - phi[last]));
    return {
      time,
      x: x.slice(0, count).concat(own.x),
      eta: eta.slice(0, count).concat(own.eta),
      phi: phi.slice(0, count).concat(own.phi),
    };
  }

  /** Adds a step to the history, from the potential flow's surface and the gauges' readings. */
  observe(live: LiveTank): void {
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
