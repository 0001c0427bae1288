/** Where the rows begin, and which of the lines above them name the columns and their units. */
import { splitCsvLine, unguardFormula } from "../cells/csv_fields.ts";
import { InputError } from "../../input_error.ts";
import { type Dialect, filledLength, splitRow } from "../cells/dialect.ts";
import { COMMENT, hasContent, isBlank, quote } from "../cells/lines.ts";
import { mentionsTime, namesAxis, namesTime } from "../cells/names.ts";
import { isMissing, isNumeric } from "../cells/numbers.ts";
import type { Total } from "../layouts/layout.ts";
import { bareUnit, parseUnit } from "../cells/units.ts";

/** The lines above the rows, understood. */
export interface Header {
  /** Index of the first row's line. */
  start: number;
  /** Empty where the file has no header. */
  headings: string[];
  /** From a row of their own, if there is one. */
  units: string[];
  /** Number of the line that holds the units, or else the names. */
  line?: number;
  totals: Total[];
  warnings: string[];
}

/** A line above the rows, in each way that it can be split. */
interface Candidate {
  line: number;
  text: string;
  commented: boolean;
  splits: string[][];
}

/** Ways to split a header, the dialect's own first. Spaces may also stand inside a heading. */
function splitsOf(text: string, separator: string): string[][] {
  const words = text.match(/"[^"]*"(?:\s*\[[^\]]*\])?|\S+/g) ?? [];
  const unquote = (word: string): string => word.replace(/^"([^"]*)"/, "$1");
  const joinTo = (tail: RegExp): string[] =>
    words.reduce<string[]>((names, word) => {
      const open = /[[(][^\])]*$/.test(names.at(-1) ?? "");
      if (names.length > 0 && (open || tail.test(word))) names[names.length - 1] += ` ${word}`;
      else names.push(unquote(word));
      return names;
    }, []);
  if (separator !== " " && text.includes(separator)) {
    // A logger may name a last column that its rows leave out.
    const fields = splitCsvLine(text, separator);
    return fields.at(-1) === "Comment" ? [fields, fields.slice(0, -1)] : [fields];
  }
  return [
    joinTo(/^[[(]/),
    text.trim().split(/\s*\t\s*|\s{2,}/).map(unquote),
    joinTo(/^(?:[[(]|[\d.]+$)/),
    splitRow(text, " "),
    text.trim().split(/(?<=[\])])\s+/),
    ...(separator === " " ? [",", ";"].map((other) => splitCsvLine(text, other)) : []),
  ];
}

function unitsIn(row: string[]): string[] {
  return row.map((field) => /^units?:?$/i.test(field) ? "" : bareUnit(field));
}

function isUnitRow(fields: string[]): boolean {
  const filled = fields.filter((field) => bareUnit(field) !== "" && !/^units?:?$/i.test(field));
  if (filled.some((field) => namesAxis(field) && !/^seconds$/i.test(field))) return false;
  const units = filled.filter((field) => /^[[(].*[\])]$/.test(field) || parseUnit(field));
  // "millis,eta", "days,level" and "day,month,year" are names.
  if (units.length < filled.length && /^\w+$/.test(filled[0]) && mentionsTime(filled[0])) {
    return false;
  }
  if (filled.some((field) => /^month$/i.test(field))) return false;
  // So are those of a spectrum, "f,S" or "S,f".
  if (/^(?:f|freq\w*|omega|w)\b|^ω/i.test(filled[0])) return false;
  if (filled.some((field) => /^(?:f|[Ff]req\w*|omega)\b/.test(field))) return false;
  return units.length > 0 && 2 * units.length >= filled.length;
}

function firstRow(lines: string[], { separator, filledWidth, numeric }: Dialect): number {
  const isRow = (line: string): boolean => {
    if (!hasContent(line)) return false;
    const fields = splitRow(line, separator);
    const values = numeric.map((column) => fields[column] ?? "");
    return fields.length >= filledWidth && isNumeric(values[0] ?? "") &&
      2 * values.filter((field) => isNumeric(field) || isMissing(field)).length > values.length;
  };
  const isHeader = (line: string): boolean =>
    splitsOf(line.replace(COMMENT, ""), separator).some((names) =>
      names.length >= filledWidth && names.slice(0, 2).some(namesTime) && !isNumeric(names.at(-1)!)
    );
  const first = lines.findIndex(isRow);
  if (first < 0) throw new InputError("no line is a whole row of numbers. Check the separators.");
  // A line or two of figures, such as counts, may stand above the header.
  const below = lines.slice(first, first + 4).findIndex((line) =>
    hasContent(line) && isHeader(line)
  );
  if (below < 0 || lines.slice(0, first).some(isHeader)) return first;
  const later = lines.findIndex((line, i) => i > first + below && isRow(line));
  return later < 0 ? first : later;
}

/** The last few lines above the rows, nearest first. */
function candidatesAbove(preamble: string[], separator: string): Candidate[] {
  const candidates: Candidate[] = [];
  for (let i = preamble.length - 1; i >= 0 && candidates.length < 5; i--) {
    const commented = COMMENT.test(preamble[i]);
    // A lone # before a separator names the index column.
    const text = /^#[,;]/.test(preamble[i]) ? preamble[i] : preamble[i].replace(COMMENT, "");
    if (isBlank(text)) continue;
    const body = commented && separator === "\t" ? text.trimStart() : text;
    candidates.push({ line: i + 1, text, commented, splits: splitsOf(body, separator) });
  }
  return candidates;
}

/** The error for a line of names or units that does not fit the rows. */
export function mismatch(
  { line, text }: { line: number; text: string },
  width: number,
): InputError {
  return new InputError(
    `line ${line}: ${quote(text)} does not match the ${width} fields of the rows below. Give it ` +
      "one field per column, or start it with # if it is a remark. Between commas, a number " +
      "with a decimal comma needs quotes.",
  );
}

/** Whether the first fields of the rows count up by one. */
function startsWithCounter(rows: string[], separator: string): boolean {
  const first = rows.filter(hasContent).map((row) => Number(splitRow(row, separator)[0]));
  return first.every((value, i) => Number.isInteger(value) && value === first[0] + i);
}

/** Finds the first row, the names and the units. Throws where a line fits none of these roles. */
export function findHeader(lines: string[], dialect: Dialect): Header {
  const { separator, width, filledWidth } = dialect;
  const start = firstRow(lines, dialect);
  const header: Header = { start, headings: [], units: [], totals: [], warnings: [] };
  const above = candidatesAbove(lines.slice(0, start), separator);

  const fits = (names: string[]): boolean =>
    names.length >= filledWidth && filledLength(names) <= width;
  const counted = startsWithCounter(lines.slice(start, start + 20), separator);
  const namesOf = ({ splits }: Candidate): string[] | undefined => {
    // R and pandas leave out the name of the index.
    const padded = counted ? splits.filter((s) => namesAxis(s[0])).map((s) => ["", ...s]) : [];
    return [...splits, ...padded].find((names) =>
      fits(names) && names.filter((name) => name !== "").length > 1 && !isUnitRow(names)
    );
  };
  const named = above.find((candidate) => namesOf(candidate)?.slice(0, 3).some(namesAxis)) ??
    above.find(({ splits }) => !isUnitRow(splits[0]));
  let names = named && namesOf(named);
  if (named?.commented && !names?.some(namesAxis) && !named.text.includes("[")) names = undefined;

  for (const candidate of above) {
    const { line, text, commented, splits } = candidate;
    if (candidate === named && names) break;
    // Below a header, one unit that is known shows what the line is.
    const hasUnit = names !== undefined && fits(splits[0]) && splits[0].some(parseUnit);
    const units = isUnitRow(splits[0])
      ? splits.filter(isUnitRow)
      : hasUnit && !commented && separator !== " "
      ? [splits[0]]
      : [];
    const fields = splits[0].filter((field) => field !== "");
    if (units.length > 0 && header.units.length === 0 && (!commented || units.some(fits))) {
      const row = separator === " " ? units.find(fits) : units[0];
      if (!row) throw mismatch(candidate, filledWidth);
      header.units = unitsIn(row);
      header.line = line;
      continue;
    }
    const isFigures = 2 * fields.filter(isNumeric).length >= fields.length && fields.length > 1;
    const isList = separator !== " " && new RegExp(`[${separator}][^\\s${separator}]`).test(text);
    const isHeading = fields.length > 1 && !fields.some(isNumeric) &&
      (isList || (fields.slice(0, 2).some(namesTime) && (separator === " " || /[[,;]/.test(text))));
    if (!commented && names && (isFigures || isNumeric(fields[0]))) {
      const word = splits[0].find((field) => !isNumeric(field));
      const cause = word ? `${quote(word)} is not a number` : "a value is missing";
      throw new InputError(
        `line ${line}: ${quote(text)} stands below the header, but is not a row: ${cause}. ` +
          "Mend it, or start it with # if it is a remark.",
      );
    }
    if (!commented && !names && (isHeading || (isFigures && isNumeric(fields[0])))) {
      throw mismatch(candidate, filledWidth);
    }
    if (!commented || isHeading) {
      header.warnings.push(`line ${line}: ${quote(text)} is taken for a remark, not a header.`);
    }
    if (!names) break;
  }
  if (!names) {
    const first = splitRow(lines[start], separator);
    if (first.length > 2 && first.every((field, j) => field === String(j))) {
      header.warnings.push(
        `line ${start + 1} is read as a row, though it may only number the columns.`,
      );
    }
    return header;
  }
  const over = above[above.indexOf(named!) + 1];
  if (header.units.length === 0 && over && fits(over.splits[0]) && isUnitRow(over.splits[0])) {
    [header.units, header.line] = [unitsIn(over.splits[0]), over.line];
  }
  return { ...header, headings: names.map(unguardFormula), line: header.line ?? named!.line };
}
