/** The unit of a time column whose heading gives none in the usual forms. */
import type { Column } from "./cells/columns.ts";
import { isUnnamed, namesAxis, wordsOf } from "./cells/names.ts";
import { quote } from "./cells/lines.ts";
import { parseUnit, toSi } from "./cells/units.ts";

const REMEDY: string = 'If it is not, give its unit in the header, as in "time [ms]".';

/** What the size of a time suggests. */
function likelyOrigin(first: number): string | undefined {
  if (first > 1e11) return "milliseconds or less since 1970";
  return first > 693960 && first < 767010 ? "MATLAB's days" : undefined;
}

/** In seconds, by a unit that ends the name, as in "time_days" or "millis"; else with a warning. */
export function inSeconds(axis: Column, warnings: string[]): Column {
  const { name, unit, values } = axis;
  if (unit !== undefined) return axis;
  const words = wordsOf(name);
  const last = words.at(-1) ?? "";
  // One letter alone, such as h or d, is as likely a depth.
  const isUnit = /^(?:[dhs]|[a-z]{3,}|[mun]s)$/i.test(last) &&
    (words.length > 1 || last.length > 1);
  const conversion = isUnit ? parseUnit(last.toLowerCase().replace(/^d$/, "day")) : undefined;
  if (conversion?.unit === "s") return { ...axis, unit: "s", values: toSi(values, conversion) };
  const origin = likelyOrigin(values[0]);
  if (origin) {
    warnings.push(`${quote(name)} is taken for seconds, but may be ${origin}. ${REMEDY}`);
  } else if (!isUnnamed(name) && (!namesAxis(name) || /[/,{(](?!\d+\))/.test(name))) {
    warnings.push(`${quote(name)} is taken for time in seconds. ${REMEDY}`);
  }
  return axis;
}
