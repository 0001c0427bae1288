/**
 * LabVIEW's .lvm, after National Instruments' "Specification for the LabVIEW Measurement File":
 * a header of tagged lines, then segments, each with such a header or none. A tag's values stand
 * above their channels. Time is in no column, in the first, or before each channel.
 */
import { InputError } from "../../input_error.ts";
import { filledLength } from "../cells/dialect.ts";
import { isBlank } from "../cells/lines.ts";
import { isNumeric } from "../cells/numbers.ts";
import { findInHead, type Layout, separatorOf } from "./layout.ts";

/** The rows of all segments, without the comment that may end one. */
function rowsOf(
  lines: string[],
  { start, separator, width }: { start: number; separator: string; width: number },
): string[] {
  let inSpecial = false;
  return lines.map((line, i) => {
    if (line.startsWith("***")) inSpecial = /^\*+Start_Special/i.test(line);
    const fields = line.split(separator, width);
    const isTag = /^[a-z*]/i.test(fields[0]) && !/^nan$/i.test(fields[0]);
    return i < start || inSpecial || isTag ? "" : fields.join(separator);
  });
}

export function labview(lines: string[]): Layout | undefined {
  if (findInHead(lines, /^\s*LabVIEW Measurement/i) < 0) return undefined;
  const at = findInHead(lines, /^X_Value/i);
  if (at < 0) return undefined;
  const separator = separatorOf(lines[at]);
  const fieldsOf = (line: string = ""): string[] =>
    line.split(separator).map((field) => field.trim());
  const tagged = (tag: string): string[][] =>
    lines.filter((line) => line.startsWith(tag + separator)).map((line) => fieldsOf(line).slice(1));
  const listed = fieldsOf(lines[at]);
  const names = listed.slice(0, filledLength(listed));
  if (/^Comment$/i.test(names.at(-1)!)) names.pop();
  const rows = rowsOf(lines, { start: at + 1, separator, width: names.length });

  const hasTime = isNumeric(fieldsOf(rows.find((row) => !isBlank(row)))[0]);
  const steps = new Set(tagged("Delta_X").flat().filter(Boolean));
  if (!hasTime && steps.size > 1) {
    throw new InputError(
      `Delta_X is both ${[...steps].slice(0, 2).join(" and ")}, and no column holds time. Write ` +
        "the file with X columns, or with one rate.",
    );
  }
  const step = steps.size === 1 ? Number([...steps][0].replace(",", ".")) : NaN;
  const [[dimension] = [], [timeUnit] = [], units = []] = [
    "X_Dimension",
    "X_Unit_Label",
    "Y_Unit_Label",
  ].map((tag) => tagged(tag)[0]);
  const isAxis = names.map((name) => /^X_Value$/i.test(name));
  return {
    rows,
    headings: names.map((name, j) => isAxis[j] ? hasTime ? dimension || "Time" : "" : name),
    units: names.map((_, j) => (isAxis[j] ? timeUnit : units[j - 1]) ?? ""),
    line: at + 1,
    rate: step > 0 ? 1 / step : undefined,
  };
}
