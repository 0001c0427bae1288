/** What separates a table's fields and marks its decimals, judged from lines all over the file. */
import { splitCsvLine } from "./csv_fields.ts";
import { InputError } from "../../input_error.ts";
import { hasContent, quote, sampleLines } from "./lines.ts";
import { type DecimalMark, isNumeric, markOf } from "./numbers.ts";

/** How the rows of one table are written. */
export interface Dialect {
  /** A space stands for any run of spaces and tabs. */
  separator: string;
  /** Fields in a usual row, with and without the empty ones at its end. */
  width: number;
  filledWidth: number;
  /** The columns that hold a number in most rows. */
  numeric: number[];
}

/** In order of preference where two serve equally. */
const SEPARATORS: string[] = [";", "\t", "|", ",", " "];

function splitOnSpace(line: string): string[] {
  // OpenFOAM brackets its vectors, and a full Fortran field leaves no space before a minus.
  const open = line.includes("(") && /\(\s*[^\s()]+\s+[^\s()]+\s/.test(line)
    ? line.replace(/[()]/g, " ")
    : line;
  const spaced = open.replace(/([EeDd][+-]\d\d)(?=-\d?\.\d)/g, "$1 ").trim();
  if (!spaced.includes('"')) return spaced.split(/\s+/);
  return [...spaced.matchAll(/"([^"]*)"|\S+/g)].map((match) => match[1] ?? match[0]);
}

/** The fields of a row, without a comment at its end. */
export function splitRow(line: string, separator: string): string[] {
  const bare = line.includes("# ") && !line.includes('"') ? line.replace(/\s# .*/, "") : line;
  return separator === " " ? splitOnSpace(bare) : splitCsvLine(bare, separator);
}

/** How many fields there are up to the last that is not empty. */
export function filledLength(fields: string[]): number {
  return fields.findLastIndex((field) => field !== "") + 1;
}

function commonest(values: number[]): number {
  const groups = [...Map.groupBy(values, (value) => value).values()];
  return groups.reduce((best, group) => group.length > best.length ? group : best)[0];
}

/** 1 for a row of numbers, less for each field with digits that is no number, 0 for prose. */
function score(fields: string[]): number {
  const withDigits = fields.filter((field) => /\d/.test(field));
  const numbers = withDigits.filter(isNumeric).length;
  if (numbers < 2) return 0;
  return numbers / filledLength(fields) < 0.2 ? 0.1 : 1 / (1 + withDigits.length - numbers);
}

/** The separator under which most lines are rows of two or more numbers. */
export function findDialect(lines: string[]): Dialect {
  const sample = sampleLines(lines);
  let best = { separator: "", total: 0, rows: [] as string[][] };
  for (const separator of SEPARATORS) {
    const rows = sample.map((line) => splitRow(line, separator));
    const scores = rows.map(score);
    const total = scores.reduce((sum, value) => sum + value, 0);
    // A few lines of prose with figures in them must not tip the choice towards spaces.
    if (total > 1.5 * best.total) {
      best = { separator, total, rows: rows.filter((_, i) => scores[i] > 0) };
    }
  }
  const { separator, rows } = best;
  if (rows.length === 0) {
    throw new InputError(
      sample.length === 0
        ? "there is no data. A table needs rows of two or more numbers."
        : `no line holds two numbers; the last is ${quote(sample[sample.length - 1])}. A table ` +
          "needs two or more columns, split by commas, semicolons, tabs or spaces.",
    );
  }
  const late = rows.slice(rows.length >> 1).reverse();
  const filledWidth = commonest(rows.toReversed().map(filledLength));
  const width = Math.max(filledWidth, commonest(rows.map((row) => row.length)));
  const numeric = Array.from({ length: filledWidth }, (_, column) => column).filter((column) =>
    2 * late.filter((row) => isNumeric(row[column] ?? "")).length >= late.length
  );
  return { separator, width, filledWidth, numeric };
}

/** The decimal mark, from the first number at or after line `start` that allows only one. */
export function findDecimalMark(
  lines: string[],
  { start, separator }: { start: number; separator: string },
): DecimalMark {
  let doubt: { line: number; field: string } | undefined;
  for (let i = start; i < lines.length; i++) {
    if (!hasContent(lines[i])) continue;
    for (const field of splitRow(lines[i], separator)) {
      const mark = markOf(field);
      if (mark === "." || mark === ",") return mark;
      if (mark === "either" && field.includes(",")) doubt ??= { line: i + 1, field };
    }
  }
  if (!doubt) return ".";
  throw new InputError(
    `line ${doubt.line}: the comma in ${quote(doubt.field)} may mark decimals or thousands, and ` +
      "no other number tells which. Say which mark is decimal: --decimal comma or --decimal point.",
  );
}
