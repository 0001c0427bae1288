/** Numbers as laboratories, spreadsheets and Fortran spell them. */
import { clockKind } from "./clock.ts";

/** The mark between the whole part and the fraction. */
export type DecimalMark = "." | ",";

// Fortran writes D or Q for E, and drops the letter before an exponent of three digits.
const PLAIN: RegExp = /^([+-]?(?:\d+\.?\d*|\.\d+))(?:[edq]([+-]?\d+)|(?<=\.\d+)([+-]\d{3}))?$/i;
const GROUPED: Record<DecimalMark, RegExp> = {
  ".": /^[+-]?[1-9]\d{0,2}(?:[, '’\u00a0\u202f]\d{3})+(?:\.\d*)?$/,
  ",": /^[+-]?[1-9]\d{0,2}(?:[. '’\u00a0\u202f]\d{3})+(?:,\d*)?$/,
};
const MISSING: RegExp =
  /^(?:|[-–—?.]+|\*+|[+-]?(?:nan|inf|infinity)(?:\(\w*\))?|#?n\/?a|null|none|#[\w/]+[!?]|-?1\.#\w+)$/i;

/** The number that a field spells with this decimal mark, or NaN. */
export function parseDecimal(field: string, mark: DecimalMark): number {
  const quick = field === "" || (mark === "," && field.includes(".")) || field[1] > "9"
    ? NaN // Number() reads "" as 0 and 0x10 as 16.
    : Number(mark === "," ? field.replace(",", ".") : field);
  if (quick - quick === 0) return quick;
  let text = field.trim().replace(/[＋－．０-９]+/g, (wide) => wide.normalize("NFKC")).replace(
    /[−–]/g,
    "-",
  ).replace(/^'(?=[+\-\d])/, "");
  if (GROUPED[mark].test(text)) text = text.replace(mark === "." ? /[^\d.+-]/g : /[^\d,+-]/g, "");
  if (mark === "," && text.includes(".")) return NaN;
  const match = PLAIN.exec(mark === "," ? text.replace(",", ".") : text);
  const value = match ? Number(`${match[1]}e${match[2] ?? match[3] ?? 0}`) : NaN;
  return Number.isFinite(value) ? value : NaN;
}

/** Whether a field is a number under either decimal mark, or a clock time. */
export function isNumeric(field: string): boolean {
  return !Number.isNaN(parseDecimal(field, ".")) || !Number.isNaN(parseDecimal(field, ",")) ||
    clockKind(field) !== undefined;
}

/** Whether a field is empty, or a usual way to say that there is no value. */
export function isMissing(field: string): boolean {
  return MISSING.test(field);
}

/** The only decimal mark under which a field is a number; "either" for 1,234 or 1.234. */
export function markOf(field: string): DecimalMark | "either" | undefined {
  if (!field.includes(".") && !field.includes(",")) return undefined;
  const point = !Number.isNaN(parseDecimal(field, "."));
  const comma = !Number.isNaN(parseDecimal(field, ","));
  return point && comma ? "either" : point ? "." : comma ? "," : undefined;
}
