/** One number to a line, as a logger writes a channel at a known rate. */
import { COMMENT, isBlank, quote, sampleLines } from "../cells/lines.ts";
import { isMissing, isNumeric } from "../cells/numbers.ts";
import { bareUnit, parseUnit } from "../cells/units.ts";
import { type Layout, linesFrom } from "./layout.ts";

/** A value gone wrong, rather than a name. */
const SPOILT: RegExp =
  /^(?:[+-]?[.,]?\d[^\s]*|err(?:or)?\S*|ovf|over(?:flow|load|range)|bad|invalid|missing|fail\w*)$/i;

function bare(line: string): string {
  // An empty cell, a dash and Fortran's overflow would else pass for blank lines.
  if (/^\s*(?:""|--?|\*{3,16})\s*$/.test(line)) return "NaN";
  return line.replace(/^[\s"]+|[\s",;]+$/g, "");
}

function isWord(line: string): boolean {
  return /^\w+$/.test(line) && !parseUnit(line) && !isNumeric(line);
}

function isSpoilt(line: string): boolean {
  const field = bare(line);
  if (field === "" || COMMENT.test(line) || /^-{3}/.test(field)) return false;
  return isMissing(field) || (SPOILT.test(field) && !isNumeric(field));
}

/** The line above the first value may be a sample too, whose loss would move every time. */
function startWarnings(lines: string[], start: number): string[] {
  const [earlier = "", above, , next] = [-2, -1, 0, 1].map((k) => lines[start + k]?.trim());
  const doubt = above === "" && next !== "" && !COMMENT.test(earlier)
    ? "the empty line is passed over"
    : above && isWord(above) && isWord(earlier)
    ? `${quote(above)} is taken for the column's name`
    : undefined;
  return doubt ? [`line ${start}: ${doubt}. If it is a sample that is missing, write NaN.`] : [];
}

export function singleColumn(lines: string[]): Layout | undefined {
  const sample = sampleLines(lines).map(bare);
  const isValue = (field: string): boolean => !/\s/.test(field) && isNumeric(field);
  const values = sample.filter(isValue);
  if (values.length <= sample.length / 2) return undefined;
  // "3,25" may be two whole numbers, but neither of those is written "05" or "-0".
  const hasComma = values.some((field) => field.includes(","));
  const isDecimal = values.some((field) => /,0\d|^-0,/.test(field));
  if (hasComma && (!isDecimal || values.some((field) => /\.|,.*,/.test(field)))) return undefined;

  // Counts and rates may stand among the lines above the values.
  let start = lines.findIndex((line, i) =>
    isValue(bare(line)) &&
    lines.slice(i + 1, i + 3).every((next) =>
      !/\p{L}{4}/u.test(next) || COMMENT.test(next) || isSpoilt(next)
    )
  );
  while (start > 0 && isSpoilt(lines[start - 1])) start--;
  // Below a name with its unit, a word is no second name.
  if (/^[^\s#%]+ ?\[.*\]$/.test(bare(lines[start - 2] ?? "")) && isWord(lines[start - 1])) start--;
  const above = lines.slice(0, start).flatMap((line, i) =>
    isBlank(line) ? [] : [{ text: bare(line.replace(COMMENT, "")), line: i + 1 }]
  );
  const last = above.at(-1)?.text ?? "";
  const unit = /^\[.*\]$/.test(last) || parseUnit(bareUnit(last)) ? above.pop() : undefined;
  const name = above.at(-1);
  const isName = name !== undefined && name.text.length <= 40;
  return {
    rows: linesFrom(lines, start).map(bare),
    headings: [isName ? name.text : ""],
    units: [bareUnit(unit?.text ?? "")],
    line: (unit ?? name)?.line ?? start + 1,
    warnings: startWarnings(lines, start),
  };
}
