import type { Breakdown } from "../../solver/errors.ts";
import type { Case } from "../case.ts";

/** The free surface at one instant, by increasing x. It has no points inside a piercing body. */
export interface Surface {
  /** s */
  time: number;
  /** m */
  x: number[];
  /** m */
  eta: number[];
  /** Potential on the surface, m²/s. */
  phi: number[];
}

/** Loads per metre of width, still-water buoyancy left out. `T` is one value or a series. */
export interface Loads<T> {
  /** N/m */
  fx: T;
  /** N/m */
  fz: T;
  /** N·m/m, the integral of (z − z₀) dfx − (x − x₀) dfz; about the centre of gravity of a body that moves. */
  my: T;
  /** Elevation (m) on the left and right faces of a piercing body. */
  runUp?: { front: T; rear: T };
}

/** What the instruments read, in the case's order. `T` is one value or a series. Features add to it. */
export interface Readings<T> {
  time: T;
  gauges: T[];
  loads: Loads<T>[];
}

/** Counted work, which is the same on every machine, and time, which is not. */
export interface Cost {
  steps: number;
  /** Evaluations of the surface equations; each holds one Laplace solve. */
  evaluations: number;
  /** Mean number of unknowns eliminated (or iterated on) per evaluation. */
  unknowns: number;
  /** In the linear solver, over the whole run. */
  multiplyAdds: number;
  /** Of GMRES; zero for the direct solve. */
  iterations: number;
  /** Wall time of the steps, s. */
  seconds: number;
  /** Wall time before the first step, the initial wave included, s. */
  setupSeconds: number;
  /** `seconds` split by routine; only when the simulation was asked to profile. */
  routines?: Record<string, number>;
}

/** What each part gave to the tank, since `from` s. A loss is negative. */
export interface RunBudget {
  from: number;
  /** J/m */
  energy: Balance;
  /** m³/m */
  volume: Balance;
}

/** The change of what the tank holds is the sum of what was given, and of what the scheme let slip. */
export interface Balance {
  change: number;
  /** By part. */
  given: Record<string, number>;
  residual: number;
}

/** What a run has found, beside its series. Features add to it. Another solver's may lack any. */
export interface Findings {
  /** Change of the water's volume, over the still-water volume. */
  volumeDrift?: number;
  /** The energy budget's residual, over the most energy that was in play; null in still water. */
  energyDrift?: number | null;
  budget?: RunBudget;
}

/** A finished or broken run, as plain data. Optional fields may be missing from other solvers. */
export interface RunRecord extends Readings<number[]>, Findings {
  status: "completed" | "breakdown";
  breakdown?: Breakdown;
  /** At the final time. */
  surface: Surface;
  snapshots: Surface[];
  /** The case with every default filled in. */
  settings?: Case;
  /** s */
  period?: number;
  /** m */
  wavelength?: number;
  warnings?: string[];
  cost?: Cost;
}
