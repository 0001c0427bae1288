/** The fields of a line of CSV. */
import { parse } from "npm:csv-parse@7.0.3/sync";

/** What a spreadsheet would run. Leading apostrophes count, so that the guard can be undone. */
export const FORMULA: RegExp = /^'*(?:\s*[=+\-@]|[\t\r])/;

/** Takes off the apostrophe that keeps a formula from running. */
export function unguardFormula(text: string): string {
  return text.startsWith("'") && FORMULA.test(text) ? text.slice(1) : text;
}

/** The fields of one record, without their quotes or the spaces around them. */
export function splitCsvLine(line: string, delimiter: string): string[] {
  // csv-parse takes tens of microseconds to start; a line of numbers, quoted or not, needs none.
  const fields = line.split(delimiter).map((field) => field.trim());
  if (!line.includes('"')) return fields;
  if (fields.every((field) => /^(?:"[^"]*"|[^"]*)$/.test(field))) {
    return fields.map((field) => field.startsWith('"') ? field.slice(1, -1) : field);
  }
  try {
    const options = { delimiter, record_delimiter: "\0", relax_quotes: true, trim: true };
    return parse(line, options)[0];
  } catch {
    return fields; // An unpaired quote, as in prose.
  }
}
