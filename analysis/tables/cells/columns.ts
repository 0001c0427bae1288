/** Named columns in SI units, whatever file they come from. */
import { InputError } from "../../input_error.ts";
import { findMarkers } from "./markers.ts";
import { quote } from "./lines.ts";
import { parseUnit, splitHeading, toSi, unreadUnit, withoutOrigin } from "./units.ts";

/** A value that is NaN, with what the file has there. Like ones right after it are not listed. */
export interface BadValue {
  row: number;
  field: string;
  /** It is a number, such as −999, that stands for none. */
  isMarker?: boolean;
}

/** One quantity of a table. */
export interface Column {
  /** Without its unit; "column 2" where the file gives none. */
  name: string;
  /** The SI unit that the values were converted to, or the file's own if it is not known. */
  unit?: string;
  values: number[];
  /** Why some values are NaN, in the order of their rows. */
  faults?: BadValue[];
}

/** The same column with NaN, and a fault, in place of each marker such as −999. */
export function withoutMarkers(column: Column): Column {
  const markers = findMarkers(column.values);
  if (markers.size === 0) return column;
  const faults = [...column.faults ?? []];
  const values = column.values.map((value, row) => {
    if (!markers.has(value)) return value;
    if (value !== column.values[row - 1]) faults.push({ row, field: `${value}`, isMarker: true });
    return NaN;
  });
  return { ...column, values, faults: faults.sort((a, b) => a.row - b.row) };
}

/** Converts by the unit in the column's name, or by one `given` apart from it. */
export function inSiUnits(
  { name: heading, ...column }: Column,
  { given, warn }: { given?: string; warn: (text: string) => void },
): Column {
  const { name, unit: inName } = splitHeading(withoutOrigin(heading));
  const unit = given ? withoutOrigin(given) : inName;
  // Only alone is d a day: "H/d" is no unit.
  const conversion = unit ? parseUnit(unit === "d" ? "day" : unit) : undefined;
  if (given && inName && parseUnit(inName)?.factor !== conversion?.factor) {
    throw new InputError(`${quote(heading)} has the unit ${quote(given)} below it. Keep one.`);
  }
  if (conversion) {
    return { name, unit: conversion.unit, ...column, values: toSi(column.values, conversion) };
  }
  const unread = unit === undefined ? unreadUnit(heading) : undefined;
  if (unit) {
    warn(
      `the unit ${quote(unit)} of ${quote(name)} is not known, so its values are not converted.`,
    );
  } else if (unread) {
    warn(`${quote(unread)} in ${quote(name)} is no known unit, so its values are not converted.`);
  }
  return unit ? { name, unit, ...column } : { name, ...column };
}

/** Gives each column a name of its own: "eta", "eta (2)". */
export function nameApart(columns: Column[]): void {
  const taken = new Set<string>();
  for (const column of columns) {
    const { name } = column;
    for (let copy = 2; taken.has(column.name); copy++) column.name = `${name} (${copy})`;
    taken.add(column.name);
  }
}

/** A column with only these rows, in this order. */
export function pickRows(column: Column, rows: number[]): Column {
  const values = rows.map((row) => column.values[row]);
  if (!column.faults) return { ...column, values };
  const byRow = new Array<BadValue | undefined>(column.values.length);
  for (const [k, fault] of column.faults.entries()) {
    byRow.fill(fault, fault.row, column.faults[k + 1]?.row);
  }
  const faults = rows.flatMap((row, i) => {
    const isNew = !Number.isNaN(values[i - 1]) || byRow[rows[i - 1]] !== byRow[row];
    return Number.isNaN(values[i]) && isNew ? [{ ...byRow[row]!, row: i }] : [];
  });
  return { ...column, values, faults };
}
