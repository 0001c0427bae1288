/** The one reader of tables. docs/record-files.md lists the forms that it takes. */
import { InputError, naming } from "../input_error.ts";
import { findGaps, usualStep } from "../signals/pieces.ts";
import { brief } from "../signals/signal.ts";
import { type AxisOptions, splitAxis } from "./axis.ts";
import { type Column, pickRows } from "./cells/columns.ts";
import { placeOf, refuseBadValues } from "./cells/bad_values.ts";
import { isCurveAxis } from "./cells/names.ts";
import { matchColumn } from "./find_column.ts";
import { readTextFile } from "./read_text_file.ts";
import { fromTo, orderRows, withTimesApart } from "./row_order.ts";
import { quote, TABLE_LIMITS } from "./cells/lines.ts";
import type { DecimalMark } from "./cells/numbers.ts";
import { type PointOptions, type Points, readColumns } from "./text/read_columns.ts";
import { inSeconds } from "./time_unit.ts";

export type { Column, Points };

/** Columns of numbers along time, in SI units where the file gives its own. */
export interface Table {
  /** Increasing; s. In a profile this is x. */
  time: number[];
  /** The name and unit of that column. */
  axis: { name: string; unit?: string };
  columns: Column[];
  /** What the reader passed over or had to assume. Show these to the user. */
  warnings: string[];
  /** The line of each row, in a file that has lines. */
  lines?: number[];
  /** The file's path. */
  source?: string;
}

/** What a file may leave in doubt. */
export interface TableOptions extends AxisOptions {
  decimal?: DecimalMark;
  /** Gives NaN for a missing value, and leaves that and gaps in time to the caller's screening. */
  keepMissing?: boolean;
}

function gapWarnings({ time, axis, lines }: Table): string[] {
  const gaps = findGaps(time);
  const more = gaps.length > 1 ? ` There are ${gaps.length} such gaps.` : "";
  return gaps.slice(0, 1).map((i) =>
    `${placeOf(i, lines)}: ${quote(axis.name)} jumps ${fromTo(time[i - 1], time[i])}, ` +
    `so rows seem to be missing.${more}`
  );
}

/** Time that is counted passes over any line that is no row. A rate that is not used says nothing. */
function rateWarnings(
  { time, axis, lines = [] }: Table,
  { rate, isCounted }: { rate: number; isCounted: boolean },
): string[] {
  if (!isCounted) {
    const own = 1 / usualStep(time);
    return Math.abs(own / rate - 1) > 0.01
      ? [`${quote(axis.name)} is taken for time, at ${brief(own)} Hz, in place of ${rate} Hz.`]
      : [];
  }
  const row = lines.findIndex((line, i) => i > 1 && line - lines[i - 1] !== lines[1] - lines[0]);
  return row < 0 ? [] : [
    `line ${
      lines[row]
    }: the rows are not evenly spaced in the file, but are taken to follow each ` +
    "other at the rate. Write NaN for a sample that is missing.",
  ];
}

/** Puts columns in order along their time. */
export function toTable(
  { columns: all, lines, warnings }: Pick<Table, "columns" | "lines" | "warnings">,
  options: TableOptions,
): Table {
  const found = splitAxis(all, { ...options, warnings });
  const isCurve = options.axis === "curve" || options.axis === "either" && isCurveAxis(found.axis);
  const split = isCurve ? found : withTimesApart(found, { lines, warnings });
  if (split.columns.length === 0) {
    throw new InputError("there is no column of numbers beside time.");
  }
  const used = options.wanted?.flatMap((name) => matchColumn(split.columns, name) ?? []) ??
    split.columns;
  const checked = options.keepMissing ? [split.axis] : [split.axis, ...used];
  // Below its last value, a column with a time of its own is empty.
  const end = 1 +
    split.axis.values.findLastIndex((value, row) =>
      !Number.isNaN(value) || split.columns.some(({ values }) => !Number.isNaN(values[row]))
    );
  refuseBadValues({ columns: checked, lines }, { end, misspeltOnly: options.keepMissing });
  const places = split.axis.values;
  const rows = isCurve
    ? [...places.keys()].slice(0, end).sort((a, b) => places[a] - places[b])
    : orderRows(split, { lines, warnings });
  const isWhole = !isCurve && rows.length === all[0].values.length && rows[0] === 0;
  const [axis, ...columns] = [split.axis, ...split.columns]
    .map((column) => isWhole ? column : pickRows(column, rows));
  const { name, unit, values: time } = isCurve ? axis : inSeconds(axis, warnings);
  const table: Table = { time, axis: unit ? { name, unit } : { name }, columns, warnings };
  if (lines) table.lines = isWhole ? lines : rows.map((row) => lines[row]);
  if (!options.keepMissing) warnings.push(...gapWarnings(table));
  const { rate } = options;
  if (rate) warnings.push(...rateWarnings(table, { rate, isCounted: !all.includes(found.axis) }));
  return table;
}

function refuseNumberedNames(columns: Column[]): void {
  const numbered = columns.find(({ name }) => /^[-+]?[\d.,]*\d(e[-+]?\d+)?$/i.test(name));
  if (!numbered) return;
  throw new InputError(
    `the first row holds ${quote(numbered.name)} beside a value that is missing or not a number. ` +
      "Mend it, or make it a header of words.",
  );
}

/** The columns of a table, with no demand on their order or on that of the rows. */
export function parsePoints(text: string, options: PointOptions = {}): Points {
  const { columns, labels, lines, warnings } = readColumns(text, options);
  if (columns.length < 2) throw new InputError("a table needs two or more columns of numbers.");
  if (options.namesAreWords) refuseNumberedNames(columns);
  refuseBadValues({ columns, lines });
  return { columns, labels, lines, warnings };
}

/** The table in a text. Throws an InputError that names the line where it is in doubt. */
export function parseTable(text: string, options: TableOptions = {}): Table {
  const { rate, ...read } = readColumns(text, { decimal: options.decimal });
  return toTable(read, { ...options, rate: options.rate ?? rate });
}

/** Puts the name of the source before each error and warning. */
export function fromSource<T extends { warnings: string[] }>(source: string, read: () => T): T {
  const result = naming(source, read);
  return { ...result, source, warnings: result.warnings.map((warning) => `${source}: ${warning}`) };
}

/** The table in a text file. */
export function readTable(path: string, options: TableOptions = {}): Table {
  const text = readTextFile(path, { maxBytes: TABLE_LIMITS.bytes });
  return fromSource(path, () => parseTable(text, options));
}

/** The points in a text file. */
export function readPoints(path: string, options: PointOptions = {}): Points {
  const text = readTextFile(path, { maxBytes: TABLE_LIMITS.bytes });
  return fromSource(path, () => parsePoints(text, options));
}
