/** The rows of a run's CSV files, wherever they are written to. */
import { type Cell, formatCsv } from "../../analysis/tables/csv.ts";
import type { Case } from "../../cases/case.ts";
import type { Feature } from "../../cases/frame/feature.ts";
import type { Plan } from "../../cases/planning/plan.ts";
import type { Channel } from "../../cases/records/channels.ts";
import type { Readings } from "../../cases/records/run_record.ts";
import { channelsOf, FEATURES, featuresOf } from "../../features/mod.ts";
import type { TankRun } from "./tank_run.ts";

const SNAPSHOTS: string = "snapshots.csv";

/** Every table that a run may write. */
export const TABLE_FILES: string[] = ["gauges", "loads", "runup", "snapshots", "surface"]
  .concat(
    FEATURES.flatMap((
      { tables = [], finalTables = {} },
    ) => [...tables, ...Object.keys(finalTables)]),
  ).map((stem) => `${stem}.csv`);

/** What each step adds to the files that grow. */
export class TableRows {
  /** The files that the plan calls for. */
  readonly files: string[];
  /** By file. */
  readonly channels: Map<string, Channel[]>;
  /** By file: its columns after the time, and how each is read. */
  readonly #columns: Map<string, [name: string, pick: (readings: Readings<number>) => number][]>;
  readonly #snapshotSteps: Set<number>;

  constructor({ settings, steps, timeStep }: Plan) {
    this.channels = Map.groupBy(channelsOf(settings), ({ table }) => `${table}.csv`);
    this.#columns = new Map(["gauges.csv", ...this.channels.keys()].map((file) => [
      file,
      (this.channels.get(file) ?? []).flatMap(({ name, pick, columns }) =>
        Object.entries(columns ?? { [name]: pick })
      ),
    ]));
    this.#snapshotSteps = new Set(
      settings.snapshots.map((time) => Math.min(steps, Math.round(time / timeStep))),
    );
    const snapshots = settings.snapshots.length > 0 ? [SNAPSHOTS] : [];
    this.files = [...this.#columns.keys(), ...snapshots];
  }

  header(file: string): string[] {
    return ["time", ...this.#columns.get(file)?.map(([name]) => name) ?? ["x", "eta", "phi"]];
  }

  /** Reads the instruments, and hands each row of the present step to `add`. */
  read(simulation: TankRun, add: (file: string, row: Cell[]) => void): Readings<number> {
    const readings = simulation.read();
    for (const [file, columns] of this.#columns) {
      add(file, [readings.time, ...columns.map(([, pick]) => pick(readings))]);
    }
    if (this.#snapshotSteps.has(simulation.step)) {
      const { time, x, eta, phi } = simulation.surface();
      x.forEach((place, i) => add(SNAPSHOTS, [time, place, eta[i], phi[i]]));
    }
    return readings;
  }
}

function finalMakers(settings: Case): [string, NonNullable<Feature["finalTables"]>[string]][] {
  return featuresOf(settings).flatMap(({ finalTables = {} }) => Object.entries(finalTables));
}

/** The tables that a plan's run may write. */
export function tableFileNames(plan: Plan): string[] {
  const final = ["surface", ...finalMakers(plan.settings).map(([stem]) => stem)];
  return [...new TableRows(plan).files, ...final.map((stem) => `${stem}.csv`)];
}

/** The files that are written once, at the end, by name. */
export function finalTables(simulation: TankRun): Record<string, string> {
  const { x, eta, phi } = simulation.surface(), findings = simulation.findings();
  const tables = [
    ...finalMakers(simulation.plan.settings).map(([stem, make]) => [stem, make(findings)] as const),
    [
      "surface",
      Object.entries({ x, eta, phi }).map(([name, values]) => ({ name, values })),
    ] as const,
  ].filter(([, columns]) => columns[0].values.length > 0);
  return Object.fromEntries(tables.map(([stem, columns]) => [`${stem}.csv`, formatCsv(columns)]));
}
