/**
 * The work of the changes that parts make to the surface after a step. With ∇E the gradient of the
 * energy by η and φ̃, a change Δ does ½ (∇E before + ∇E after) · Δ. That is exact for small waves,
 * and needs no solve but those that the step makes anyway.
 */
import { dot } from "../../numerics/sums.ts";
import type { Budget } from "./budget.ts";
import type { Part, SurfaceValues } from "./part.ts";
import type { SurfaceEquations } from "./surface_equations.ts";

/** Counts the changes of one tank. */
export class SurfaceChanges {
  readonly #equations: SurfaceEquations;
  readonly #budget: Budget;
  readonly #gradient: SurfaceValues;
  /** By part: the surface before its change, and then the change. */
  readonly #changes: Map<Part, SurfaceValues> = new Map();
  /** The part that is making a change, and those whose changes await the flow after them. */
  #changing?: Part;
  readonly #waiting: Part[] = [];

  constructor(equations: SurfaceEquations, budget: Budget) {
    this.#equations = equations;
    this.#budget = budget;
    this.#gradient = { eta: equations.eta.slice(), phi: equations.phi.slice() };
  }

  /** Forgets the changes of a step that did not end. */
  clear(): void {
    this.#changing = undefined;
    this.#waiting.length = 0;
  }

  /** Call before a part changes the surface. */
  begin(part: Part): void {
    if (this.#changing === part) return;
    const { eta, phi } = this.#equations;
    if (this.#waiting.length === 0) this.#equations.energyGradient(this.#gradient);
    if (!this.#changes.has(part)) this.#changes.set(part, { eta: eta.slice(), phi: phi.slice() });
    const before = this.#changes.get(part)!;
    before.eta.set(eta);
    before.phi.set(phi);
    this.#changing = part;
  }

  /** Call once it has, and before the flow is found again. */
  end(): void {
    const part = this.#changing, equations = this.#equations, { eta, phi } = equations;
    if (!part) return;
    const change = this.#changes.get(part)!;
    for (let m = 0; m < eta.length; m++) {
      change.eta[m] = eta[m] - change.eta[m];
      change.phi[m] = phi[m] - change.phi[m];
    }
    equations.mapped?.toFixedX(change, equations);
    this.#changing = undefined;
    this.#waiting.push(part);
    this.#countHalf(part);
  }

  /** Call when the flow has been found again. */
  settle(): void {
    if (this.#waiting.length > 0) this.#equations.energyGradient(this.#gradient);
    for (const part of this.#waiting.splice(0)) this.#countHalf(part);
  }

  /** A part that holds water has only moved some between itself and the surface. */
  #countHalf(part: Part): void {
    const { eta, phi } = this.#changes.get(part)!, gradient = this.#gradient;
    const inflow = part.volume ? 0 : dot(this.#equations.composite.widths, eta);
    this.#budget.add(part.name, (dot(gradient.eta, eta) + dot(gradient.phi, phi)) / 2, inflow / 2);
  }
}
