import { InputError } from "../../analysis/input_error.ts";
import type { Lattice } from "../../cases/case.ts";
import type { Pose, Pressures } from "../../cases/records/film.ts";
import type { FieldFrame } from "../../cases/records/lattice.ts";
import type { BeachRecord } from "../../features/beach/beach_history.ts";
import type { BreakingRecord } from "../../features/breaking/breakers.ts";
import type { FrictionTotals } from "../../features/friction/mod.ts";
import { TankRun } from "./tank_run.ts";

/** The library's run. Beside all that any run does, it reads the features that programs ask for by name. */
export class Simulation extends TankRun {
  /** The flow now, on the case's lattice or on any other. Reading it leaves the run unchanged. */
  fields(lattice: Lattice | undefined = this.plan.settings.fields): FieldFrame {
    if (!lattice) throw new InputError('The case has no "fields". Add them, or pass a lattice.');
    return this.flowOn(lattice);
  }

  /** The waves that have broken so far, and the energy that they took. */
  breaking(): BreakingRecord {
    return this.findings("breaking").breaking!;
  }

  /** The energy that viscosity has taken so far; undefined without one. */
  friction(): FrictionTotals | undefined {
    return this.findings("friction").friction;
  }

  /** The run-up and the waves along the tank so far; undefined without a beach. */
  beach(): BeachRecord | undefined {
    return this.findings("beach").beach;
  }

  /** The longest at which a shaken tank's water swings, with its bodies held, s; else undefined. */
  naturalPeriods(): number[] | undefined {
    return this.findings("sloshing").naturalPeriods;
  }

  /** By body, if any moves: how far it is from its place as drawn; null for a fixed one. */
  bodyPositions(): Pose["positions"] {
    return this.pose().positions;
  }

  /** A paddle's displacement at still water, m. */
  paddlePosition(): number | undefined {
    return this.pose().paddle;
  }

  /** The dynamic pressure (Pa) along each body's wetted contour, now. */
  bodyPressures(): Pressures["bodies"] {
    return this.pressures().bodies;
  }

  /** The same up the left and the right wall of a shaken tank; else undefined. */
  wallPressures(): Pressures["walls"] {
    return this.pressures().walls;
  }
}
