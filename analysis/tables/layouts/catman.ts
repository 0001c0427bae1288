/**
 * HBM catman's ASCII export: its signature and counts, then a line each of names, units, starts,
 * steps and channel settings, an empty line, and the rows. Time is a channel, often rounded.
 */
import { InputError } from "../../input_error.ts";
import { splitCsvLine } from "../cells/csv_fields.ts";
import { filledLength } from "../cells/dialect.ts";
import { isBlank } from "../cells/lines.ts";
import { isNumeric } from "../cells/numbers.ts";
import { bareUnit, parseUnit } from "../cells/units.ts";
import { findInHead, type Layout, linesFrom, nextContent, separatorOf } from "./layout.ts";

/** Samples a second from "dt =5 ms", which all channels must share. */
function rateOf(steps: string[], line: number): number | undefined {
  const rates = new Set(steps.flatMap((field) => {
    const [, step, unit] = /^dt\s*=\s*([\d.,]+)\s*(\S+)/i.exec(field) ?? [];
    const factor = unit && parseUnit(unit)?.factor;
    const rate = factor ? 1 / factor / Number(step.replace(",", ".")) : NaN;
    return Number.isFinite(rate) ? [rate] : [];
  }));
  if (rates.size < 2) return [...rates][0];
  throw new InputError(
    `line ${line}: the channels have the rates ${[...rates].join(" and ")} Hz. Export those of ` +
      "one rate at a time.",
  );
}

export function catman(lines: string[]): Layout | undefined {
  if (findInHead(lines, /^\W*HBM_CATMAN_DATAFILE/i) < 0) return undefined;
  const counts = findInHead(lines, /^\W*MAXLINES:/i);
  const at = nextContent(lines, counts);
  const unitsAt = nextContent(lines, at);
  if (counts < 0 || unitsAt >= lines.length) return undefined;
  const fieldsOf = (i: number): string[] =>
    splitCsvLine(lines[i], separatorOf(lines[at]).replace(" ", "\t"));
  const names = fieldsOf(at);
  const units = fieldsOf(unitsAt).map(bareUnit);
  const headings = names.slice(0, filledLength(names)).map((name, j) =>
    /^(?:time|zeit)\b/i.test(name) && parseUnit(units[j] ?? "")?.unit === "s" ? "Time" : name
  );
  // A line of settings may hold only numbers, so the rows begin after an empty line.
  const isRow = (i: number): boolean => fieldsOf(i).every((field) => !field || isNumeric(field));
  const afterBlank = lines.findIndex((line, i) =>
    i > unitsAt && isBlank(lines[i - 1]) && !isBlank(line) && fieldsOf(i).some(isNumeric)
  );
  const start = afterBlank >= 0
    ? afterBlank
    : lines.findIndex((line, i) => i > unitsAt && !isBlank(line) && isRow(i));
  const steps = findInHead(lines, /\bdt\s*=/i);
  return {
    rows: linesFrom(lines, start < 0 ? lines.length : start),
    headings,
    units,
    line: at + 1,
    rate: steps < 0 ? undefined : rateOf(fieldsOf(steps), steps + 1),
  };
}
