/**
 * A beach. Past a junction in shallow water, the tank's water obeys the shallow-water equations.
 * After each step they catch up, driven by the wave that the potential flow sends through the
 * junction, and the potential flow beyond it is then drawn to them. docs/beaches.md has the method.
 */
import type { Part, PartSite, StepEnd, SurfaceFlow } from "../../solver/stepping/part.ts";
import { CouplingZone, type ShelfShape } from "./coupling_zone.ts";
import {
  type Column,
  ShallowWater,
  type ShallowWaterOptions,
  type WaterState,
} from "./shallow_water.ts";

/** A beach, and the water on it at time zero. */
export interface SwashRequest extends ShelfShape, ShallowWaterOptions {
  /** Still by default. */
  initial?: (x: number) => { eta: number; phi: number };
}

/** What goes into a checkpoint. */
export interface SwashMemory extends WaterState {
  /** At the junction, when the last step ended; its mean rate over that step; and the step, s. */
  sea: Column;
  trend: Column;
  lastStep: number;
  /** ∫ η dx past the junction then, and what has crossed it but the beach did not take, m². */
  onShelf: number;
  deficit: number;
}

/** A deficit goes back to sea over so many steps, or the time in which a wave goes so many depths. */
const RETURN: { steps: number; depths: number } = { steps: 6, depths: 12 };
/** The highest wave that takes it, and the lowest trough at the junction, in depths of the shelf. */
const HIGHEST_RETURN: number = 0.2;
const DRIEST: number = 0.8;

/** The shallow water of a beach, tied to the potential flow. */
export class Swash implements Part {
  readonly name: string = "beach";
  readonly water: ShallowWater;
  readonly #shelf: CouplingZone;
  readonly memory: SwashMemory;

  constructor(site: PartSite, request: SwashRequest) {
    const { faces, initial } = request;
    const water = this.water = new ShallowWater(request);
    this.#shelf = new CouplingZone(site, request);
    this.memory = {
      depth: water.depth,
      discharge: water.discharge,
      sea: { level: 0, discharge: 0 },
      trend: { level: 0, discharge: 0 },
      lastStep: 0,
      onShelf: 0,
      deficit: 0,
    };
    // The initial wave does not reach water that lies behind dry ground.
    for (let i = 0; initial && water.depth[i] > 0; i++) {
      const [left, right] = [initial(faces[i]), initial(faces[i + 1])];
      water.depth[i] = Math.max(0, (left.eta + right.eta) / 2 - water.ground[i]);
      water.discharge[i] = water.depth[i] * (right.phi - left.phi) / water.widths[i];
    }
  }

  start(flow: SurfaceFlow): void {
    this.memory.sea = this.#shelf.atJunction(flow);
    this.memory.onShelf = this.#shelf.integral(flow.eta);
  }

  /** The water on the beach and on its way back to sea, less that which the potential flow holds in its place, m². */
  volume(): number {
    return this.water.volume() + this.memory.deficit - this.memory.onShelf;
  }

  afterStep(end: StepEnd): void {
    const shelf = this.#shelf, memory = this.memory, flow = end.flow();
    const taken = this.#catchUp(shelf.atJunction(flow), end.timeStep);
    memory.deficit += shelf.integral(flow.eta) - memory.onShelf - taken;
    const offshore = shelf.offshore(flow.eta);
    shelf.relax(end.change(), {
      water: this.water,
      seconds: end.timeStep,
      returned: this.#returnDischarge(end.timeStep),
    });
    const { eta } = end.flow();
    memory.onShelf = shelf.integral(eta);
    memory.deficit += offshore - shelf.offshore(eta);
  }

  /**
   * The two models differ slightly on the flux through the junction. The sea gets back what the
   * beach did not take, as a long wave of this discharge, m²/s.
   */
  #returnDischarge(timeStep: number): number {
    const { depth, celerity } = this.#shelf, most = HIGHEST_RETURN * depth * celerity;
    const time = Math.max(RETURN.steps * timeStep, RETURN.depths * depth / celerity);
    return Math.max(-most, Math.min(most, this.memory.deficit / time));
  }

  /**
   * The sea follows a parabola through its last three states, as a beach would amplify any kink.
   * Returns the water that the beach took in.
   */
  #catchUp(sea: Column, seconds: number): number {
    const { sea: from, trend, lastStep } = this.memory, lowest = -DRIEST * this.#shelf.depth;
    const now = {
      level: (sea.level - from.level) / seconds,
      discharge: (sea.discharge - from.discharge) / seconds,
    };
    const valueAt = (key: keyof Column, time: number): number => {
      const bend = lastStep && (now[key] - trend[key]) / (seconds + lastStep);
      return from[key] + time * (now[key] + bend * (time - seconds));
    };
    Object.assign(this.memory, { sea, trend: now, lastStep: seconds });
    return this.water.advance(seconds, (time) => ({
      level: Math.max(lowest, valueAt("level", time)),
      discharge: valueAt("discharge", time),
    }));
  }
}
