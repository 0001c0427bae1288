/**
 * A chamber in a tank. Its pressure p adds −p/ρ to φ̃_t under it. On a dry solid from one point to
 * another, whatever its shape, p has the force and the moment that it would have on their chord.
 */

import { dot } from "../../numerics/sums.ts";
import { MODES } from "../../solver/geometry/modes.ts";
import type { Point } from "../../solver/geometry/polyline.ts";
import type { Part, PartSite, Stage } from "../../solver/stepping/part.ts";
import type { Segment } from "../../solver/surface/segments.ts";
import { type Motions, placeOf, type Pull } from "../motion/dynamics/link.ts";
import { type AirMemory, ChamberAir } from "./chamber_air.ts";
import type { Chamber } from "./chamber_keys.ts";
import type { Enclosure } from "./enclosure.ts";

/** The most that λ δt of the air may be. */
const REACH: number = 1.8;

/** The flow that a unit pressure gives the water in a second, at most: that of a column, or under thin skirts. */
export function mobilityOf({ width, sides }: Enclosure, density: number): number {
  const slenderness = width / Math.min(...sides.map(({ draft }) => draft));
  return Math.min(slenderness, 1 + 4 / Math.PI * Math.log1p(slenderness)) / density;
}

export class RunningChamber implements Part {
  readonly name: string;
  /** The volume that has been swept into it. */
  readonly state: number[] = [0];
  readonly memory: AirMemory;
  readonly air: ChamberAir;
  readonly #site: PartSite;
  readonly #enclosure: Enclosure;
  readonly #segment: Segment;
  readonly #motions: Motions;
  readonly #mobility: number;
  #levels: number[] = [0, 0];
  #isAtEnd: boolean = true;

  constructor(
    site: PartSite,
    { chamber, enclosure, index }: { chamber: Chamber; enclosure: Enclosure; index: number },
  ) {
    const { markers, density, bodies } = this.#site = site, { body } = enclosure.sides[0];
    this.name = `chamber ${index + 1}`;
    this.air = new ChamberAir(chamber, enclosure.width);
    this.memory = this.air.memory;
    this.#enclosure = enclosure;
    this.#segment = markers.segments[enclosure.stretch];
    this.#motions = bodies?.linkage.motions ?? [];
    const hull = bodies?.linkage.bodies[body!];
    this.#mobility = mobilityOf(enclosure, density) +
      (hull?.free.length ? enclosure.width ** 2 / hull.mechanics.mass : 0);
    if (!hull) return;
    const centre = { body, at: hull.mechanics.centreOfGravity };
    bodies!.linkage.links.push({
      path: ["chambers", index],
      ends: [centre],
      pulls: () => [this.#onHull(this.air.pressure)],
    });
  }

  addRates(stage: Stage): void {
    const { time, flow: { eta, rise }, rates, state, stateRates } = stage, { air } = this;
    const { composite: { widths }, density } = this.#site, { offset, count } = this.#segment;
    this.#levels = [eta[offset], eta[offset + count - 1]];
    const velocity = this.#motions[this.#enclosure.sides[0].body!]?.velocity;
    const yielded = velocity ? dot(this.#onHull(1), MODES.map((mode) => velocity[mode])) : 0;
    let swept = -yielded;
    for (let m = offset; m < offset + count; m++) swept += widths[m] * rise[m];
    air.follow(time, [state[0], stateRates[0] = swept]);
    if (this.#isAtEnd) air.keep();
    this.#isAtEnd = false;
    const head = air.pressure / density;
    for (let m = offset; m < offset + count; m++) rates.phi[m] -= head;
    stage.power = head * yielded;
    stage.longestStep = REACH / air.rateOn(this.#mobility);
  }

  /** The flow at the step's end is known only at the evaluation that follows. */
  afterStep(): void {
    this.#isAtEnd = true;
  }

  /** Round the air, from the left waterline: by the tops of its sides, or by the ends of their solids. */
  outline(by: "top" | "end" = "top"): Point[] {
    const { markers: { x } } = this.#site, { offset, count } = this.#segment;
    const [left, right] = this.#enclosure.sides.map((side) =>
      placeOf({ body: side.body, at: side[by] }, this.#motions)
    );
    return [[x[offset], this.#levels[0]], left, right, [x[offset + count - 1], this.#levels[1]]];
  }

  /** Of a pressure on the dry part of the left (0) or the right side's solid, about a centre. */
  loadsOn(side: number, { pressure, centre }: { pressure: number; centre: Point }): Pull {
    const [[x0, z0], [x1, z1]] = this.outline("end").slice(2 * side),
      fx = pressure * (z0 - z1),
      fz = pressure * (x1 - x0);
    return [fx, fz, ((z0 + z1) / 2 - centre[1]) * fx - ((x0 + x1) / 2 - centre[0]) * fz];
  }

  #onHull(pressure: number): Pull {
    const { centre } = this.#motions[this.#enclosure.sides[0].body!]!;
    const [left, right] = [0, 1].map((side) => this.loadsOn(side, { pressure, centre }));
    return left.map((load, k) => load + right[k]) as Pull;
  }
}
