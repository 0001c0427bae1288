/**
 * Reads lattices from a twin of the running tank, which takes its state at each reading. The twin's
 * transparent boundary is level, so that the water under it can be read, where the tank's own is
 * raised for speed. The run is thus the same, bit for bit, with fields or without.
 */
import type { Lattice } from "../../cases/case.ts";
import { problemsError } from "../../cases/case_problem.ts";
import {
  type FieldFrame,
  latticeProblems,
  placesOf,
  QUANTITIES,
  type Quantity,
} from "../../cases/records/lattice.ts";
import type { PointFlow } from "../../solver/flow/point_flow.ts";
import { Stopwatch } from "../../solver/stepping/stopwatch.ts";
import type { TankState } from "../../solver/tank/wave_tank.ts";
import { type BuildRequest, buildTank, type BuiltTank } from "./build_tank.ts";

/** Lattices whose points stay prepared. */
const MOST_PREPARED: number = 8;

interface Twin {
  built: BuiltTank;
  /** Where its moving bodies are laid. */
  gridShifts?: string;
  /** By lattice. */
  probes: Map<string, (() => PointFlow)[]>;
}

/** Reads the flow of one case's states. */
export class FieldReader {
  readonly #request: BuildRequest;
  #twin?: Twin;

  constructor(request: BuildRequest) {
    this.#request = { ...request, stopwatch: new Stopwatch(false), readsAllDepths: true };
  }

  read(lattice: Lattice, state: TankState): FieldFrame {
    const problems = latticeProblems(lattice, this.#request.design.bed.length);
    if (problems.length > 0) throw problemsError("The lattice", problems);
    const x = placesOf(lattice.x), z = placesOf(lattice.z), key = `${lattice.x} ${lattice.z}`;
    const { built, probes } = this.#twinFor(state);
    built.tank.restore(state);
    if (!probes.has(key)) {
      if (probes.size === MOST_PREPARED) probes.clear();
      probes.set(key, z.flatMap((height) => x.map((place) => built.probe([place, height]))));
    }
    const lists = Object.fromEntries(
      QUANTITIES.map((name) => [name, new Float64Array(x.length * z.length)]),
    ) as Record<Quantity, Float64Array>;
    const medium = probes.get(key)!.map((probe, k) => {
      const flow = probe();
      for (const name of QUANTITIES) lists[name][k] = flow[name];
      return flow.medium;
    });
    return { time: built.tank.time, x, z, medium, ...lists };
  }

  #twinFor({ gridShifts }: TankState): Twin {
    const twin = this.#twin, laid = JSON.stringify(gridShifts);
    if (twin && twin.gridShifts === laid) return twin;
    const built = buildTank({ ...this.#request, gridShifts: gridShifts ?? [] });
    return this.#twin = { built, gridShifts: laid, probes: new Map() };
  }
}
