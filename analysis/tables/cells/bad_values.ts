/** Values that are no numbers: what is said of them, and where they stop the work. */
import { InputError } from "../../input_error.ts";
import type { BadValue, Column } from "./columns.ts";
import { quote } from "./lines.ts";
import { isMissing, isNumeric, markOf } from "./numbers.ts";

const WITH_UNIT: RegExp = /^[+-]?[\d.,]*\d\s?[\p{L}%°][\p{L}/]{0,4}$/u;

/** Whether a field is meant as a number, but is written in a way that leaves it in doubt. */
export function isMisspelt({ field, isMarker }: BadValue): boolean {
  if (isMarker) return false;
  return markOf(field) !== undefined || (WITH_UNIT.test(field) && /[., ]/.test(field));
}

/** Any other text with digits, such as "(0.5)", may stand for a number too. */
function isInDoubt(bad: BadValue): boolean {
  return !bad.isMarker && /\d/.test(bad.field) && !isMissing(bad.field);
}

/** "line 12", or "sample 12" in a file that has no lines. */
export function placeOf(row: number, lines?: number[]): string {
  return lines ? `line ${lines[row]}` : `sample ${row + 1}`;
}

/** What is wrong, without the remedy. */
export function causeOf({ field, isMarker }: BadValue): string {
  if (isMarker) return `${field} marks a missing value`;
  return field === "" ? "the value is missing" : `${quote(field)} is not a number`;
}

function complaint(bad: BadValue): string {
  const { field } = bad;
  const mark = bad.isMarker ? undefined : markOf(field);
  if (mark === "either") {
    return `${quote(field)} may be thousands or a decimal, as the other numbers have the other ` +
      "mark. Use one mark throughout, or name it: --decimal comma or --decimal point.";
  }
  if (mark) return `${quote(field)} has another decimal mark than --decimal says.`;
  if (WITH_UNIT.test(field) && !isNumeric(field)) {
    return `${quote(field)} is not a bare number. Put the unit in the header.`;
  }
  return `${causeOf(bad)}. Fill the gap, or remove the row or the column.`;
}

/** What makes a column's value in this row NaN. */
export function badValueAt({ faults, values }: Column, row: number): BadValue {
  return faults?.findLast((bad) => bad.row <= row) ?? { row, field: String(values[row]) };
}

/**
 * Throws at the earliest value that is no number, from row `first` up to but not including `end`.
 * With `misspeltOnly`, values that are simply missing pass.
 */
export function refuseBadValues(
  { columns, lines, source }: { columns: Column[]; lines?: number[]; source?: string },
  { first = 0, end = Infinity, misspeltOnly = false } = {},
): void {
  const found = columns.flatMap((column) => {
    const isInside = (row: number): boolean => row >= first && row < end;
    const row = misspeltOnly
      ? column.faults?.find((bad) => isInside(bad.row) && isInDoubt(bad))?.row ?? -1
      : column.values.findIndex((value, i) => !Number.isFinite(value) && isInside(i));
    return row < 0 ? [] : [{ column, row }];
  });
  if (found.length === 0) return;
  const { column, row } = found.reduce((a, b) => b.row < a.row ? b : a);
  throw new InputError(
    `${source ? `${source}: ` : ""}${placeOf(row, lines)}, column ${quote(column.name)}: ` +
      complaint(badValueAt(column, row)),
  );
}
