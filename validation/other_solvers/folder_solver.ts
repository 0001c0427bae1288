import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { InputError, messageOf } from "../../analysis/input_error.ts";
import { interpolator } from "../../analysis/signals/interpolate.ts";
import { lookUpColumn } from "../../analysis/tables/find_column.ts";
import {
  type Points,
  readPoints,
  readTable,
  type Table,
} from "../../analysis/tables/read_table.ts";
import { readTextFile } from "../../analysis/tables/read_text_file.ts";
import type { Case } from "../../cases/case.ts";
import { bodyColumn } from "../../cases/records/channels.ts";
import type { Surface } from "../../cases/records/run_record.ts";
import { channelsOf } from "../../features/mod.ts";
import { TIME_TOLERANCE } from "./solution_record.ts";
import type { Problem, Solution, Solver } from "./solver.ts";

type Json = Record<string, unknown>;

function readJson(path: string): Json | undefined {
  if (!existsSync(path)) return undefined;
  const text = readTextFile(path, { maxBytes: 100e6 });
  try {
    return { ...JSON.parse(text) };
  } catch (error) {
    throw new InputError(`${path} is not JSON: ${messageOf(error)}`);
  }
}

/** Results for a case that has since changed, or for the other of default and --full. */
function requireSameCase(path: string, problem: Problem): void {
  const exported = readJson(path);
  const spell = (value: unknown): string | undefined =>
    JSON.stringify(value, (_, part) => typeof part === "number" ? +part.toPrecision(9) : part);
  const [key] = Object.entries(problem.case)
    .find(([key, value]) =>
      exported && key !== "numerics" && spell(exported[key]) !== spell(value)
    ) ??
    [];
  if (key === undefined) return;
  throw new InputError(
    `"${key}" in ${path} is not the suite's. Validate with the options of the export, or export ` +
      "and solve the case again.",
  );
}

/** Columns by their names or, where the file has none of these, by their places. */
function pickColumns(table: Pick<Table, "columns">, names: string[]): (number[] | undefined)[] {
  const named = names.map((name) => lookUpColumn(table.columns, name)?.values);
  if (named.some(Boolean)) return named;
  if (table.columns.length === names.length) return table.columns.map(({ values }) => values);
  const found = table.columns.map(({ name }) => name).join(", ");
  throw new InputError(`Expected the columns ${names.join(", ")}, but found ${found}.`);
}

function toSurface(table: Table, time: number): Surface {
  const [eta, phi] = pickColumns(table, table.columns.length > 1 ? ["eta", "phi"] : ["eta"]);
  if (eta === undefined) throw new InputError("A surface has no column eta.");
  return { time, x: table.time, eta, phi: phi! };
}

/** The instruments' series, from their tables by the stems of the files. */
function toReadings(tables: Record<string, Table | undefined>, input: Case): Solution {
  const { bodies = [], probes = [] } = input, channels = channelsOf(input);
  const columns = new Map(
    Object.entries(tables).flatMap(([stem, table]) => {
      if (!table || stem === "gauges") return [];
      const own = channels.filter(({ table }) => table === stem).map(({ name }) => name);
      const names = stem === "shoreline" ? ["x", "z"] : own;
      return pickColumns(table, names).map((values, j) => [names[j], values!] as const);
    }),
  );
  const take = <K extends string>(
    keys: K[],
    name: (key: K) => string = (key) => key,
  ): Record<K, number[]> =>
    Object.fromEntries(keys.map((key) => [key, columns.get(name(key))])) as Record<K, number[]>;
  const whole = <T extends object>(part: T): T | undefined =>
    Object.values(part).every(Boolean) ? part : undefined;
  const wall = (side: string): Record<"fx" | "runUp", number[]> =>
    whole(take(["fx", "runUp"], (key) => `${side}_${key.toLowerCase()}`))!;
  return {
    gauges: tables.gauges?.columns.map(({ values }) => values),
    loads: (tables.loads ?? tables.runup) && bodies.map((_, i) => ({
      ...take(["fx", "fz", "my"], (key) => bodyColumn(key, i)),
      runUp: whole(take(["front", "rear"], (key) => bodyColumn(key, i))),
    })),
    probes: tables.probes &&
      probes.map((_, i) => take(["pressure", "u", "w"], (key) => `${key}_${i + 1}`)),
    motions: (tables.motions ?? tables.tensions ?? tables.power) &&
      bodies.map(({ moorings = [] }, i) => ({
        position: take(["sway", "heave", "roll"], (key) => bodyColumn(key, i)),
        power: columns.get(bodyColumn("power", i)),
        tensions: whole(moorings.map((_, k) => columns.get(bodyColumn(`tension_${k + 1}`, i))!)),
      })),
    paddle: (tables.paddle ?? tables.flap) && take(["displacement", "force", "angle", "moment"]),
    shoreline: tables.shoreline && take(["x", "z"]),
    tank: tables.tank && {
      ...take(["sway", "fx", "fz", "my"], (key) => `tank_${key}`),
      walls: whole({ left: wall("left"), right: wall("right") })!,
    },
  };
}

/** For each time asked, the nearest surface of a file that lists them one after another. */
function toSnapshots(points: Points, { snapshotTimes, period }: Problem): Surface[] {
  const names = ["time", "x", "eta", "phi"].slice(0, Math.max(3, points.columns.length));
  const [time, x, eta, phi] = pickColumns(points, names);
  if (!time || !x || !eta) throw new InputError("snapshots.csv needs the columns time, x and eta.");
  const rowsByTime = Map.groupBy(time.keys(), (row) => time[row]);
  return snapshotTimes.flatMap((asked) => {
    const [nearest] = [...rowsByTime.keys()]
      .sort((a, b) => Math.abs(a - asked) - Math.abs(b - asked));
    if (Math.abs(nearest - asked) > TIME_TOLERANCE * period) return [];
    const pick = (values: number[]): number[] => rowsByTime.get(nearest)!.map((row) => values[row]);
    return [{ time: nearest, x: pick(x), eta: pick(eta), phi: (phi && pick(phi))! }];
  });
}

/** Puts tables on the times of the first, over the span that they all cover. */
function onCommonTimes(tables: (Table | undefined)[]): (Table | undefined)[] {
  const given = tables.filter((table) => table !== undefined);
  if (given.every(({ time }) => time.join() === given[0].time.join())) return tables;
  const time = given[0].time
    .filter((t) => given.every((table) => t >= table.time[0] && t <= table.time.at(-1)!));
  return tables.map((table) =>
    table && {
      ...table,
      time,
      columns: table.columns.map((column) => {
        const valueAt = interpolator({ x: table.time, y: column.values });
        return { ...column, values: time.map((t) => valueAt(t)) };
      }),
    }
  );
}

function readSummary(path: string): Solution & { end?: number } {
  const { status, breakdown, time, volumeDrift, energyDrift, cpuSeconds } = readJson(path) ?? {};
  const number = (value: unknown): number | undefined =>
    typeof value === "number" ? value : undefined;
  const message = `${path} says that the run broke down.`;
  return {
    end: number(time),
    cpuSeconds: number(cpuSeconds),
    volumeDrift: number(volumeDrift),
    energyDrift: number(energyDrift),
    breakdown: status === "breakdown"
      ? { cause: "unstable", time: number(time) ?? 0, x: 0, message, ...breakdown as Json }
      : undefined,
  };
}

/** What a program wrote in a case's folder; undefined if nothing. Letter case does not matter. */
export function readSolution(folder: string, problem: Problem): Solution | undefined {
  const stems = [...new Set(channelsOf(problem.case).map(({ table }) => table))];
  const files = existsSync(folder) ? readdirSync(folder) : [];
  const fileOf = (stem: string): string | undefined =>
    files.find((file) => file.toLowerCase() === `${stem}.csv`);
  const pathOf = (stem: string): string => join(folder, fileOf(stem)!);
  const given = [...stems, "surface", ...problem.case.snapshots?.length ? ["snapshots"] : []]
    .filter(fileOf);
  if (given.length === 0) return undefined;
  requireSameCase(join(folder, "case.json"), problem);

  const warnings: string[] = [];
  const read = <T extends Table | Points>(
    name: string,
    reader: (path: string) => T,
  ): T | undefined => {
    const table = given.includes(name) ? reader(pathOf(name)) : undefined;
    warnings.push(...(table?.warnings ?? []).map((warning) => `${name}.csv: ${warning}`));
    return table;
  };
  const series = onCommonTimes(stems.map((stem) => read(stem, readTable)));
  const [surface, profiles] = [read("surface", readTable), read("snapshots", readPoints)];
  const time = series.find(Boolean)?.time;
  const { end = problem.finalTime, ...summary } = readSummary(join(folder, "summary.json"));
  return {
    ...summary,
    time,
    ...toReadings(Object.fromEntries(stems.map((stem, k) => [stem, series[k]])), problem.case),
    surface: surface && toSurface(surface, end),
    snapshots: profiles && toSnapshots(profiles, problem),
    warnings,
  };
}

/** Another program's results, in the folders of an export, as a solver. */
export function folderSolver(root: string, name: string): Solver {
  return { name, solve: (problem) => readSolution(join(root, problem.id), problem) };
}
