/** The rows of a table as columns of numbers, with each fault traced to its line. */
import { InputError } from "../../input_error.ts";
import { type Dialect, filledLength, findDecimalMark, splitRow } from "../cells/dialect.ts";
import type { Header } from "./header.ts";
import { hasContent, quote, TABLE_LIMITS } from "../cells/lines.ts";
import { clockKind } from "../cells/clock.ts";
import type { BadValue } from "../cells/columns.ts";
import { type DecimalMark, isMissing, isNumeric, markOf, parseDecimal } from "../cells/numbers.ts";

/** One column as the file has it. */
export interface RawColumn {
  /** NaN where the field is no number. */
  values: number[];
  /** How many fields are missing values, and words. */
  gaps: number;
  words: number;
  faults: BadValue[];
  /** Its dates or times of day, by row; with a `name` if they were put together from numbers. */
  clock?: { kind: "date" | "time" | "both"; fields: string[]; count: number; name?: string };
}

/** The rows, by column. */
export interface Rows {
  columns: RawColumn[];
  /** The file's line number of each row. */
  lines: number[];
  /** The first field of each row, if asked for. */
  labels: string[];
  warnings: string[];
}

interface Reading {
  dialect: Dialect;
  header: Header;
  decimal?: DecimalMark;
  labels?: boolean;
}

const ROWS_ALIKE: number = 10;

function checkWidth(fields: string[], { line, dialect }: { line: number; dialect: Dialect }): void {
  const { width, filledWidth } = dialect;
  if (fields.length >= filledWidth && filledLength(fields) <= width) return;
  throw new InputError(
    `line ${line}: there ${fields.length === 1 ? "is 1 field" : `are ${fields.length} fields`}, ` +
      `but the other rows have ${filledWidth}. ` +
      (fields.length < filledWidth
        ? "A value is missing, or the line was cut short. Complete or remove it."
        : "Look for an extra separator, or two rows on one line."),
  );
}

/** Notes a field that is no number, in the row about to be added. */
function noteField(column: RawColumn, field: string): void {
  const row = column.values.length;
  const kind = clockKind(field);
  if (kind) {
    column.clock ??= { kind, fields: [], count: 0 };
    column.clock.fields[row] = field;
    column.clock.count++;
    return;
  }
  if (isMissing(field)) column.gaps++;
  else column.words++;
  const goesOn = Number.isNaN(column.values[row - 1]) && column.faults.at(-1)?.field === field;
  if (!goesOn) column.faults.push({ row, field });
}

/**
 * Whether the last line was cut short, as when a run is stopped: it lacks fields or, with no line
 * break after it, the digits that the rows above all end in.
 */
function isCutShort(
  lines: string[],
  { last, dialect }: { last: number; dialect: Dialect },
): boolean {
  const fields = splitRow(lines[last], dialect.separator);
  if (fields.length < dialect.filledWidth) return true;
  if (last < lines.length - 1 || last <= ROWS_ALIKE) return false;
  const ending = (line: string): number =>
    /[.,]\d*(?:[ed][+-]?\d*)?$/i.exec(splitRow(line, dialect.separator).at(-1)!)?.[0].length ?? 0;
  const above = new Set(lines.slice(last - ROWS_ALIKE, last).map(ending));
  return above.size === 1 && ending(lines[last]) < [...above][0];
}

/** Reads the rows. Comments, blank lines, a repeated header and closing remarks are passed over. */
export function readRows(lines: string[], { dialect, header, decimal, labels }: Reading): Rows {
  const { separator, width, numeric } = dialect;
  if ((lines.length - header.start - 1) * width > TABLE_LIMITS.cells) {
    throw new InputError(
      `${lines.length - header.start} lines of ${width} fields are above the limit of ` +
        `${TABLE_LIMITS.cells} values. Keep fewer rows or columns.`,
    );
  }
  const mark = decimal ?? findDecimalMark(lines, { start: header.start, separator });
  const otherMark = mark === "." ? "," : ".";
  // A spreadsheet leaves cells that it took for text with the other mark. Only 1.234 is in doubt.
  const readField = (field: string): number => {
    if (decimal !== undefined || !field.includes(otherMark)) return parseDecimal(field, mark);
    const own = markOf(field);
    return own === "." || own === "," ? parseDecimal(field, own) : NaN;
  };
  const columns = Array.from({ length: width }, (): RawColumn => (
    { values: [], gaps: 0, words: 0, faults: [] }
  ));
  const rows: Rows = { columns, lines: [], labels: [], warnings: [] };
  const preamble = new Set(lines.slice(0, header.start).map((line) => line.trim()));
  const key = numeric.find((column) => column > 0 || !labels) ?? 0;
  const last = lines.findLastIndex(hasContent);
  let remark: number | undefined;
  for (let i = header.start; i < lines.length; i++) {
    if (!hasContent(lines[i])) continue;
    const line = i + 1;
    const fields = splitRow(lines[i], separator);
    const first = fields[key] ?? fields[0];
    // In a single column, a bad value has no number beside it to show that its line is a row.
    const isLoneValue = width === 1 && i < last && !/\s/.test(first);
    if (
      !isNumeric(first) && !isLoneValue &&
      !(isMissing(first) && (fields.some(isNumeric) || fields.every(isMissing)))
    ) {
      if (!preamble.has(lines[i].trim())) remark ??= i;
      continue;
    }
    if (remark !== undefined) {
      throw new InputError(
        `line ${remark + 1}: ${quote(lines[remark])} stands among the rows, but is not one. ` +
          "Mend it, or start it with # if it is a remark. A file holds one table, or one zone.",
      );
    }
    if (i === last && i > header.start && isCutShort(lines, { last, dialect })) {
      rows.warnings.push(`line ${line}: ${quote(lines[i])} is cut short, and is left out.`);
      break;
    }
    checkWidth(fields, { line, dialect });
    for (let j = 0; j < width; j++) {
      const field = fields[j] ?? "";
      const value = readField(field);
      if (value !== value) noteField(columns[j], field);
      columns[j].values.push(value);
    }
    rows.lines.push(line);
    if (labels) rows.labels.push(fields[0]);
  }
  if (remark !== undefined) {
    rows.warnings.push(
      `line ${remark + 1}: ${quote(lines[remark])} is taken for a closing remark, not a row.`,
    );
  }
  return rows;
}
