/** Which column is time, and which columns go with it. */
import { InputError } from "../input_error.ts";
import type { Column } from "./cells/columns.ts";
import { findColumn, lookUpColumn } from "./find_column.ts";
import { isCurveAxis, isUnnamed, mentionsTime, namesIndex, namesTime } from "./cells/names.ts";
import { quote } from "./cells/lines.ts";

/** The time column, and the data columns. */
export interface Split {
  axis: Column;
  columns: Column[];
}

/** What is known beside the columns. */
export interface AxisOptions {
  /** Name of the time column. */
  time?: string;
  /** Samples a second, used where no column gives the time. */
  rate?: number;
  /** The columns that will be used. Others may lack values, or have other time columns. */
  wanted?: string[];
  /** With "curve" the rows may come in any order, and repeat; with "either", if the heading says so. */
  axis?: "time" | "curve" | "either";
}

/** Restarts, midnights and a few repeats leave this share of the steps going forward. */
const FORWARD_SHARE: number = 0.9;

function isCounter({ values }: Column): boolean {
  return Number.isInteger(values[0]) && values.every((value, i) => value === values[0] + i);
}

function increases({ values }: Column): boolean {
  let [forward, steps] = [0, 0];
  for (let i = 1; i < values.length; i++) {
    if (values[i] > values[i - 1]) forward++;
    if (!Number.isNaN(values[i] - values[i - 1])) steps++;
  }
  return forward >= FORWARD_SHARE * steps;
}

function isIndex(column: Column): boolean {
  return namesIndex(column.name) && column.unit === undefined &&
    column.values.every((value, i, all) => Number.isInteger(value) && !(value <= all[i - 1]));
}

/** The column whose name says that it is time. */
function namedAxis(all: Column[]): Column | undefined {
  const timeLike = all.filter((column) => namesTime(column.name));
  const clocks = all.filter((column) => mentionsTime(column.name) && increases(column));
  // Further along, "T" may as well be a period or a temperature.
  return timeLike.find((column) => column.name.length > 1) ??
    timeLike.find((column) => column === all[0] || increases(column)) ??
    (all[0].unit === "s" && increases(all[0]) ? all[0] : undefined) ??
    clocks.find((column) => column.unit === "s") ?? clocks[0];
}

/** The column named as a period or the like, where a curve may be read and the first does not rise. */
function curveAxis(all: Column[], { axis = "time", rate }: AxisOptions): Column | undefined {
  if (axis === "time" || rate !== undefined || increases(all[0])) return undefined;
  return all.find(({ name }) => isCurveAxis({ name }));
}

/** The first column, or the second after an index. */
function leadingAxis(all: Column[], warnings: string[]): Column {
  const [first, second] = all;
  if (all.length < 2) {
    throw new InputError(
      "there is one column of numbers, and none of time. Give the samples a second with --rate.",
    );
  }
  if (isIndex(first) && all.length > 2 && increases(second)) {
    if (isUnnamed(second.name)) {
      warnings.push(
        "column 1 counts up in whole numbers, so it is taken for an index and column 2 for time. " +
          'If column 1 is time, add a header or give --time "column 1".',
      );
    }
    return second;
  }
  if (isIndex(first) && isCounter(first)) {
    if (!isUnnamed(first.name) || !isUnnamed(second.name)) {
      throw new InputError(
        `the first column, ${quote(first.name)}, counts the rows, and no other is named time. ` +
          "Give the samples a second with --rate, or name the time column with --time.",
      );
    }
    warnings.push(
      "column 1 is taken for time in seconds, though it may only count the rows. If it does, " +
        "give --rate.",
    );
  }
  return first;
}

/** Time from the rate, unless a column gives it. One that is too coarsely rounded does not. */
function splitAtRate(
  all: Column[],
  { rate, named, warnings }: { rate: number; named?: Column; warnings: string[] },
): Split | undefined {
  const data = all.filter((column, j) => j > 0 || all.length === 1 || !isIndex(column));
  const clock = named ?? (data.length > 1 && increases(data[0]) ? data[0] : undefined);
  const isRounded = clock?.values.some((value, i, values) => value === values[i - 1]);
  if (clock && !isRounded) return undefined;
  const start = clock?.unit === "s" ? clock.values[0] : 0;
  const values = all[0].values.map((_, i) => start + i / rate);
  if (clock) {
    warnings.push(`${quote(clock.name)} repeats itself, so time is counted at ${rate} Hz instead.`);
  }
  return {
    axis: { name: "time", unit: "s", values },
    columns: data.filter((column) => column !== clock),
  };
}

/** Where the time column's name comes again, each one serves the columns to its right. */
function ownClock(
  { axis, all }: { axis: Column; all: Column[] },
  { time, wanted = [], warnings }: AxisOptions & { warnings: string[] },
): Split {
  const stem = (column: Column): string => column.name.replace(/ \(\d+\)$/, "");
  const clocks = all.filter((column) => stem(column) === stem(axis) && namesTime(column.name));
  const clockOf = (column: Column): Column =>
    clocks.findLast((clock) => all.indexOf(clock) < all.indexOf(column)) ?? clocks[0] ?? axis;
  const first = wanted.map((name) => lookUpColumn(all, name)).find(Boolean);
  const chosen = time === undefined && first && clocks.length > 1 ? clockOf(first) : axis;
  const isShared = (clock: Column): boolean =>
    clock === chosen || clock.values.every((value, i) => Object.is(value, chosen.values[i]));
  const shared = new Set([chosen, ...clocks.filter(isShared)]);
  const data = all.filter((column) => column !== chosen && !clocks.includes(column));
  const others = data.filter((column) => !shared.has(clockOf(column)));
  if (others.length > 0 && !first) {
    warnings.push(
      `${others.map(({ name }) => quote(name)).join(", ")}: left out, for having other times ` +
        `than ${quote(chosen.name)}. Choose one with --columns.`,
    );
  }
  return { axis: chosen, columns: data.filter((column) => !others.includes(column)) };
}

/** The time column (by its name, the rate, or else its place), and the data columns. */
export function splitAxis(all: Column[], options: AxisOptions & { warnings: string[] }): Split {
  const { time, rate, warnings } = options;
  const named = time === undefined
    ? namedAxis(all) ?? curveAxis(all, options)
    : findColumn({ columns: all }, time);
  const counted = rate === undefined ? undefined : splitAtRate(all, { rate, named, warnings });
  if (counted) return counted;
  const { axis, columns } = ownClock({ axis: named ?? leadingAxis(all, warnings), all }, options);
  const isData = (column: Column): boolean => {
    const place = all.indexOf(column);
    if (place < all.indexOf(axis) && (isCounter(column) || (place === 0 && isIndex(column)))) {
      return false;
    }
    if (!mentionsTime(column.name) || column.name.length < 2 || !increases(column)) return true;
    warnings.push(`${quote(axis.name)} is taken for time, and ${quote(column.name)} is left out.`);
    return false;
  };
  return { axis, columns: columns.filter(isData) };
}
