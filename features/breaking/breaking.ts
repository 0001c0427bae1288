import { BreakdownError, type Failure } from "../../solver/errors.ts";
import type { Bed } from "../../solver/geometry/bed.ts";
import type {
  Part,
  PartSite,
  StepEnd,
  SurfaceFlow,
  SurfaceValues,
} from "../../solver/stepping/part.ts";
import { BreakerTracker, type BreakingMemory } from "./breakers.ts";
import { EddyViscosity } from "./eddy_viscosity.ts";
import { HiddenMarkers } from "./hidden_markers.ts";
import { addRollerThrust } from "./roller_thrust.ts";
import { findSawTeeth } from "./saw_teeth.ts";

/** How a tank treats breaking. */
export interface BreakingOptions {
  /** Whether breaking waves lose energy, or are only named when they end the run. */
  rule: "dissipate" | "stop";
  bed: Bed;
}

/** Wave breaking. Until a wave breaks, it does not touch the surface. */
export class Breaking implements Part {
  readonly name: string = "breaking";
  readonly memory: BreakingMemory = { breakers: [], events: [], energyLost: 0 };
  readonly #site: PartSite;
  readonly #bed: Bed;
  readonly #dissipates: boolean;
  readonly #tracker: BreakerTracker;
  readonly #viscosities: EddyViscosity[];

  constructor(site: PartSite, { rule, bed }: BreakingOptions) {
    this.#site = site;
    this.#bed = bed;
    this.#dissipates = rule === "dissipate";
    this.#tracker = new BreakerTracker(site);
    this.#viscosities = this.#tracker.stretches.map((stretch) =>
      new EddyViscosity(
        stretch,
        new HiddenMarkers(stretch, { x: site.markers.x, shown: site.composite.shown }),
      )
    );
  }

  afterStep(end: StepEnd): void {
    const { memory } = this;
    // Without a filter, saw-teeth may grow until they pass for breaking waves.
    if (!this.#site.filter && memory.events.length === 0) {
      memory.sawTeeth ??= findSawTeeth(end.flow().eta, this.#site.markers);
    }
    this.#tracker.update(memory, end);
    if (memory.breakers.length === 0) return;
    if (memory.sawTeeth !== undefined) {
      memory.breakers = [];
      memory.events = [];
      if (this.#dissipates) {
        throw new BreakdownError("unstable", { time: end.time, x: memory.sawTeeth });
      }
    }
    if (!this.#dissipates) return;
    const flow = end.flow(), energy = flow.energy();
    const acting = this.#acting(), surface = end.change();
    const diffuse = (): void =>
      acting.forEach((viscosity) => this.#mix(surface, { viscosity, seconds: end.timeStep }));
    if (this.#site.mapped) this.#site.mapped.changeAtFixedX(flow, diffuse);
    else diffuse();
    this.#site.composite.match(surface.eta);
    this.#site.composite.match(surface.phi);
    memory.energyLost += energy - end.flow().energy();
  }

  addSplitRates(flow: SurfaceFlow, rates: SurfaceValues): void {
    if (!this.#dissipates) return;
    for (const viscosity of this.#acting()) viscosity.addRates(flow, rates);
  }

  failure(): Failure | undefined {
    const { sawTeeth, breakers: [breaker] } = this.memory;
    if (sawTeeth !== undefined) return { cause: "unstable", x: sawTeeth };
    return breaker && !this.#dissipates ? { cause: "overturning", x: breaker.x } : undefined;
  }

  #mix(
    surface: SurfaceValues,
    { viscosity, seconds }: { viscosity: EddyViscosity; seconds: number },
  ): void {
    viscosity.diffuse(surface, seconds);
    addRollerThrust(surface, { ...viscosity, x: this.#site.markers.x, bed: this.#bed, seconds });
  }

  /** The viscosities of the stretches where waves are breaking, set for those waves. */
  #acting(): EddyViscosity[] {
    return this.#viscosities.filter((viscosity, index) => {
      const breakers = this.memory.breakers.filter(({ stretch }) => stretch === index);
      if (breakers.length === 0) return false;
      viscosity.setFor(this.#site.markers.x, { breakers, gravity: this.#site.gravity });
      return true;
    });
  }
}
