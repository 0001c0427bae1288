/**
 * What each part has given to the tank. The change of the tank's energy, less all that, is what the
 * scheme has lost; and so for its water. Energies are per unit width and density.
 */
import { copyData } from "../../numerics/copy_data.ts";
import { gaussLegendre } from "../../numerics/gauss_legendre.ts";
import { polynomialThrough } from "../../numerics/polynomials/polynomial_through.ts";
import { total } from "../../numerics/sums.ts";

/** The energy, and the water in m², that one part has given. */
export type Account = Record<"work" | "inflow", number>;

/** What goes into a checkpoint. */
export interface BudgetState {
  /** When the count began, and what the tank then held. */
  opening: Record<"time" | "energy" | "volume", number>;
  /** By part. */
  accounts: Record<string, Account>;
  /** The most energy that has been in play. */
  greatest: number;
  /** By part that drives a solid: its power at the last few steps. */
  powers: Record<string, Record<"x" | "y", number[]>>;
}

/** A drive's power is integrated by the polynomial through so many of its last samples. */
const SAMPLES: number = 5;
const RULE: ReturnType<typeof gaussLegendre> = gaussLegendre(3);

/** The count of one tank. */
export class Budget {
  readonly state: BudgetState = {
    opening: { time: 0, energy: 0, volume: 0 },
    accounts: {},
    greatest: 0,
    powers: {},
  };

  /** Starts the count from what the tank now holds, and any work that is known to have been done. */
  open(now: BudgetState["opening"], accounts: BudgetState["accounts"] = {}): void {
    const energy = now.energy - total(Object.values(accounts).map(({ work }) => work));
    copyData({ opening: { ...now, energy }, accounts, greatest: energy, powers: {} }, this.state);
  }

  add(name: string, work: number, inflow: number = 0): void {
    const account = this.state.accounts[name] ??= { work: 0, inflow: 0 };
    account.work += work;
    account.inflow += inflow;
  }

  /** Takes a drive's power at the end of a step, and adds its work over that step. */
  addPower(name: string, { time, power }: Record<"time" | "power", number>): void {
    const samples = this.state.powers[name] ??= { x: [], y: [] }, { x, y } = samples;
    const step = time - (x.at(-1) ?? time);
    x.push(time);
    y.push(power);
    if (x.length > SAMPLES) [x, y].forEach((list) => list.shift());
    for (const { place, weight } of RULE) {
      const at = time - place * step;
      this.add(name, weight * step * polynomialThrough(samples, { at, first: 0, count: x.length }));
    }
  }

  /** Call after each step. A body that starts out of balance has no energy, but gains `kinetic`. */
  noteEnergy(kinetic: number): void {
    const { state } = this;
    let given = state.opening.energy;
    for (const name in state.accounts) given += Math.max(0, state.accounts[name].work);
    state.greatest = Math.max(state.greatest, given, kinetic);
  }
}
