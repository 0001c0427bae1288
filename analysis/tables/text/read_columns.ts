/** The columns of a text, by its program's layout or else by the general reader. */
import { InputError } from "../../input_error.ts";
import type { Column } from "../cells/columns.ts";
import type { Layout } from "../layouts/layout.ts";
import { findLayout } from "../layouts/mod.ts";
import { buildColumns } from "./build_columns.ts";
import { type Dialect, findDialect } from "../cells/dialect.ts";
import { findHeader, type Header, mismatch } from "./header.ts";
import { hasContent, quote, splitLines } from "../cells/lines.ts";
import type { DecimalMark } from "../cells/numbers.ts";
import { readRows } from "./rows.ts";

/** Columns of numbers in any order of rows, such as points taken from a figure. */
export interface Points {
  columns: Column[];
  /** The first field of each row, if `labels` was set. */
  labels: string[];
  /** The file's line number of each row. */
  lines: number[];
  warnings: string[];
}

/** With `labels`, the first column names the rows. */
export type PointOptions = {
  decimal?: DecimalMark;
  labels?: boolean;
  /** No column is named by a number, so a header that holds one is a mistyped first row. */
  namesAreWords?: boolean;
};

/** Prose such as "Units = cm" is not acted on, as it does not say which columns it means. */
function unitsInProse(preamble: string[]): string[] {
  const mention =
    /\b(?:units?\b\W+(?:\w+\W+){0,2}|in\s+)(?:mm|cm|ft|feet|inches|kN|ms|(?:milli|centi)met)|[[(](?:mm|cm|ft|kN|ms)[\])]/i;
  const i = preamble.findIndex((line) => mention.test(line));
  return i < 0 ? [] : [
    `line ${i + 1}: ${quote(preamble[i])} mentions a unit, but the values are not converted. ` +
    'Put the unit in the header, as in "eta [mm]".',
  ];
}

/** A layout of one channel has no separator to find. */
function dialectOf({ rows, headings }: Layout): Dialect {
  if (headings.filter(Boolean).length > 1) return findDialect(rows);
  const width = headings.length;
  const separator = width > 1 && rows.find(hasContent)?.match(/[\t;,]/)?.[0] || ";";
  return { separator, width, filledWidth: width, numeric: [width - 1] };
}

function headerOf(
  layout: Layout,
  { lines, dialect }: { lines: string[]; dialect: Dialect },
): Header {
  const { rows, headings, line, units = [], totals = [], warnings = [] } = layout;
  if (headings.length < dialect.filledWidth || headings.length > dialect.width) {
    throw mismatch({ line, text: lines[line - 1] }, dialect.filledWidth);
  }
  const start = rows.findIndex(hasContent);
  if (start < 0) throw new InputError(`there are no rows below the names in line ${line}.`);
  return { start, headings, units, line, totals, warnings };
}

/** A value that is no number is NaN, with its fault. `rate` is what the header says, in Hz. */
export function readColumns(text: string, options: PointOptions): Points & { rate?: number } {
  const lines = splitLines(text);
  const layout = findLayout(lines);
  const dialect = layout ? dialectOf(layout) : findDialect(lines);
  const header = layout ? headerOf(layout, { lines, dialect }) : findHeader(lines, dialect);
  const rows = readRows(layout?.rows ?? lines, { ...options, dialect, header });
  if (rows.lines.length === 0) throw new InputError("no line is a whole row of numbers.");
  const columns = buildColumns(rows, header);
  const warnings = [...header.warnings, ...rows.warnings];
  if (columns.length < Math.min(2, dialect.width) && !(layout && columns.length > 0)) {
    throw new InputError(["a table needs two or more columns of numbers.", ...warnings].join(" "));
  }
  if (columns.slice(columns.length > 1 ? 1 : 0).every((column) => column.unit === undefined)) {
    const preamble = lines.slice(0, header.start).map((line, i) =>
      i + 1 === header.line ? "" : line
    );
    warnings.push(...unitsInProse(preamble));
  }
  return { columns, labels: rows.labels, lines: rows.lines, warnings, rate: layout?.rate };
}
