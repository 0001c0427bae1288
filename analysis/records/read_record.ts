import { existsSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { InputError } from "../input_error.ts";
import { interpolator } from "../signals/interpolate.ts";
import { type FileOptions, readTableAsync } from "../tables/binary/mod.ts";
import { pickRows } from "../tables/cells/columns.ts";
import { refuseBadValues } from "../tables/cells/bad_values.ts";
import { isCurveAxis } from "../tables/cells/names.ts";
import { lookUpColumn, plainName } from "../tables/find_column.ts";
import { readTable, type Table } from "../tables/read_table.ts";
import { readRunSummary } from "./run_layout.ts";

/** What to read, and which further columns to take from a run's folder if it has them. */
export interface RecordOptions extends FileOptions {
  sought?: string[];
}

/** The series of a run, by file: the stems of its columns, and their units, which the files leave out. */
const RUN_UNITS: Record<string, Record<string, string>> = {
  "gauges.csv": {},
  "loads.csv": { fx: "N/m", fz: "N/m", my: "N·m/m" },
  "runup.csv": { front: "m", rear: "m" },
  "motions.csv": { sway: "m", heave: "m", roll: "rad" },
  "relative.csv": { relativesway: "m", relativeheave: "m", relativeroll: "rad" },
  "moments.csv": { myabout: "N·m/m" },
  "power.csv": { power: "W/m" },
  "tensions.csv": { tension: "N/m" },
  "probes.csv": { pressure: "Pa", u: "m/s", w: "m/s" },
  "shoreline.csv": { x: "m", z: "m" },
  "paddle.csv": { displacement: "m", force: "N/m" },
  "flap.csv": { angle: "rad", moment: "N·m/m" },
  "tank.csv": {
    tanksway: "m",
    tankfx: "N/m",
    tankfz: "N/m",
    tankmy: "N·m/m",
    leftfx: "N/m",
    rightfx: "N/m",
    leftrunup: "m",
    rightrunup: "m",
  },
};
/** These are read whole. The others give only the columns that are named. */
const MAIN_FILES: string[] = ["gauges.csv", "loads.csv"];

function unitIn(file: string, column: string): string | undefined {
  const stem = plainName(column).replace(/\d+$/, ""), units = RUN_UNITS[file];
  return file === "gauges.csv" ? "m" : Object.hasOwn(units, stem) ? units[stem] : undefined;
}

/** A run with no gauges, or no bodies, writes time alone. */
function hasColumns(path: string): boolean {
  if (!existsSync(path)) return false;
  const head = new Uint8Array(8);
  try {
    using file = Deno.openSync(path);
    file.readSync(head);
  } catch {
    return true; // The reader will say what is wrong.
  }
  return !/^time[\r\n]/.test(new TextDecoder().decode(head));
}

/** Both tables on the first one's times, as far as the second reaches. */
function merge(first: Table, second: Table): Table {
  const [start, end] = [second.time[0], second.time[second.time.length - 1]];
  const rows = [...first.time.keys()].filter((i) => first.time[i] >= start && first.time[i] <= end);
  const time = rows.map((row) => first.time[row]);
  const sameTimes = time.length === second.time.length &&
    time.every((t, i) => t === second.time[i]);
  if (!sameTimes) refuseBadValues(second);
  const added = second.columns.map((column) =>
    sameTimes
      ? column
      : { ...column, values: time.map(interpolator({ x: second.time, y: column.values })) }
  );
  const kept = first.columns.map((column) => pickRows(column, rows));
  const warnings = [...first.warnings, ...second.warnings];
  const lines = rows.map((row) => first.lines![row]);
  const source = dirname(first.source!);
  return { time, axis: first.axis, columns: [...kept, ...added], warnings, lines, source };
}

function readRun(folder: string, { sought = [], ...options }: RecordOptions): Table {
  const names = (options.wanted ?? sought).map(plainName);
  const files = Object.keys(RUN_UNITS).filter((file) => hasColumns(join(folder, file)));
  const main = files.filter((file) => MAIN_FILES.includes(file));
  const read = (whole: string[]): Table[] =>
    files.flatMap((file): Table[] => {
      const isWhole = whole.includes(file);
      if (!isWhole && !names.some((name) => unitIn(file, name))) return [];
      const table = readTable(join(folder, file), { ...options, rate: undefined });
      const columns = table.columns.filter(({ name }) =>
        isWhole || names.includes(plainName(name))
      );
      for (const column of columns) column.unit ??= unitIn(file, column.name);
      return columns.length > 0 ? [{ ...table, columns }] : [];
    });
  let tables = read(main);
  // With a name that is not found, all are read, so that the error can list every column.
  const isLost = (name: string): boolean =>
    !/^@?\d+$/.test(name.trim()) && !tables.some(({ columns }) => lookUpColumn(columns, name));
  if (tables.length === 0 || options.wanted?.some(isLost)) tables = read(files);
  if (tables.length === 0) {
    throw new InputError(
      `${folder} holds no gauges.csv or loads.csv with data. Give a file, or the folder of a run ` +
        "that has gauges or bodies.",
    );
  }
  const table = tables.reduce(merge);
  if (readRunSummary(folder)?.status === "breakdown") {
    table.warnings.push(`${folder}: the run broke down, so its record ends early.`);
  }
  return table;
}

export function isFolder(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory();
}

/** A time series: the table in a file, or the series in a run's folder. */
export async function readRecord(path: string, options: RecordOptions = {}): Promise<Table> {
  const table = isFolder(path) ? readRun(path, options) : await readTableAsync(path, options);
  const { name } = table.axis, isCurve = isCurveAxis(table.axis);
  if (options.axis === "curve" || options.axis === "either" && isCurve) return table;
  if (isCurve && !options.axis) {
    table.warnings.push(
      `${path}: ${
        JSON.stringify(name)
      } is taken for time in seconds, which it does not seem to be. ` +
        "Name the time column with --time, or give --rate if there is none.",
    );
  }
  if (table.time.length < 4) {
    throw new InputError(
      `${path} has ${table.time.length} rows of data, but a record needs four or more.`,
    );
  }
  return table;
}
