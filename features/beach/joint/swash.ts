/**
 * A shore. Past a junction the tank's water moves in layers. The two models overlap, and each is
 * drawn to the other where that one holds. After each step the layers catch up with the potential
 * flow, which is then drawn to them. docs/beaches.md has the method.
 */
import { BreakdownError } from "../../../solver/errors.ts";
import type { Part, PartSite, Stage, StepEnd, SurfaceFlow } from "../../../solver/stepping/part.ts";
import { LayeredWater, type WaterRequest, type WaterState } from "../layers/layered_water.ts";
import { absorber, type SeaSample, SeaZone } from "./layer_zones.ts";
import { type ShelfShape, ShelfZone } from "./shelf_zone.ts";

/** η and φ̃ along the tank. */
export type SurfaceAt = (x: number) => { eta: number; phi: number };

/** A shore, and the water on it at time zero. */
export interface SwashRequest extends ShelfShape, WaterRequest {
  /** Of the zone at the right end, m. */
  absorption: number;
  /** Whether the water that drains is given back to the sea, as no zone makes it up. */
  refills: boolean;
  /** Still by default. */
  initial?: SurfaceAt;
}

/** What goes into a checkpoint. Volumes are in m². */
export interface SwashMemory {
  water: WaterState;
  /** When the last step ended. */
  sea?: SeaSample;
  /** ∫ η dx past the junction then, and what has crossed it but the layers did not take. */
  onShelf: number;
  deficit: number;
  /** What has left by the right end, and how much of that the budget has yet to count. */
  drained: number;
  gone: number;
  /** The rate at which it counts that during this step, m²/s. */
  outflow: number;
}

/** A deficit goes back to sea over so many steps, or the time in which a wave goes so many depths. */
const RETURN: { steps: number; depths: number } = { steps: 6, depths: 12 };
/** The highest wave that takes it, in depths of the shelf. */
const HIGHEST_RETURN: number = 0.2;

/** The layers of a shore, tied to the potential flow. */
export class Swash implements Part {
  readonly name: string = "beach";
  readonly water: LayeredWater;
  readonly memory: SwashMemory;
  readonly #request: SwashRequest;
  readonly #shelf: ShelfZone;
  readonly #sea: SeaZone;
  readonly #absorb: (seconds: number) => number;

  constructor(site: PartSite, request: SwashRequest) {
    const water = this.water = new LayeredWater(this.#request = request);
    this.#shelf = new ShelfZone(site, { ...request, water });
    this.#sea = new SeaZone(site, { ...request, water });
    this.#absorb = absorber(water, request.absorption);
    this.memory = { water: water.state, onShelf: 0, deficit: 0, drained: 0, gone: 0, outflow: 0 };
    if (request.initial) this.#fill(request.initial);
  }

  start(flow: SurfaceFlow): void {
    this.memory.sea = this.#sea.sample(flow);
    this.memory.onShelf = this.#shelf.integral(flow.eta);
  }

  /** Goes on from another model's water, over the potential flow's `eta`. The budget sees no change. */
  replace(surface: SurfaceAt, eta: Float64Array): void {
    const before = this.volume(), { memory } = this;
    this.#fill(surface, this.water.grid.cells);
    delete memory.sea;
    memory.onShelf = this.#shelf.integral(eta);
    memory.gone += before - this.volume();
  }

  /** The water in the layers, gone from them or on its way back to sea, less that which the potential flow holds in its place, m². */
  volume(): number {
    const { deficit, gone, onShelf } = this.memory;
    return this.#shelf.inLayers() + gone + deficit - onShelf;
  }

  addRates(stage: Stage): void {
    stage.inflow = -this.memory.outflow;
  }

  afterStep(end: StepEnd): void {
    const shelf = this.#shelf, { memory, water } = this, flow = end.flow(), seconds = end.timeStep;
    const { passed } = water.state, { cells } = water.grid, held = shelf.inLayers();
    const sea = this.#sea.sample(flow);
    let drained = -passed[cells];
    this.#sea.drive(
      [memory.sea ?? stepBefore(sea, seconds), sea],
      seconds,
      (step) => drained += this.#absorb(step),
    );
    drained += passed[cells];
    const taken = shelf.inLayers() - held, gone = this.#request.refills ? 0 : drained;
    if (!Number.isFinite(taken)) {
      throw new BreakdownError("unstable", { time: end.time, x: this.#request.edge });
    }
    memory.sea = sea;
    memory.drained += drained;
    memory.gone += gone - memory.outflow * seconds;
    memory.outflow = memory.gone / (RETURN.steps * seconds);
    memory.deficit += shelf.integral(flow.eta) - memory.onShelf - taken - gone;
    const offshore = shelf.offshore(flow.eta), surface = end.change();
    shelf.relax(surface, { seconds, returned: this.#returnDischarge(seconds) });
    const { eta } = end.flow();
    memory.onShelf = shelf.integral(eta);
    memory.deficit += offshore - shelf.offshore(eta);
  }

  /** By default, the wave does not reach water that lies behind dry ground. */
  #fill(surface: SurfaceAt, count: number = this.water.state.depth.indexOf(0)): void {
    const { x, spans } = this.water.grid;
    const values = Array.from(x, (at, i) => count < 0 || i < count ? surface(at) : undefined);
    this.water.fill(
      (i) => values[i]?.eta ?? 0,
      (f) => values[f] ? (values[f].phi - values[f - 1]!.phi) / spans[f] : 0,
    );
  }

  /**
   * The two models differ slightly on the flux through the junction. The sea gets back what the
   * layers did not take, as a long wave of this discharge, m²/s.
   */
  #returnDischarge(timeStep: number): number {
    const { celerity } = this.#shelf, { depth } = this.#request;
    const most = HIGHEST_RETURN * depth * celerity;
    const time = Math.max(RETURN.steps * timeStep, RETURN.depths * depth / celerity);
    return Math.max(-most, Math.min(most, this.memory.deficit / time));
  }
}

/** The sea a short time earlier, by its rates. */
function stepBefore(sea: SeaSample, seconds: number): SeaSample {
  return {
    ...sea,
    eta: sea.eta.map((eta, i) => eta - seconds * sea.etaRate[i]),
    phi: sea.phi.map((phi, i) => phi - seconds * sea.phiRate[i]),
  };
}
