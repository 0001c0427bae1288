/** From the fields of a text to its columns. */
import { InputError, naming } from "../../input_error.ts";
import { type Column, inSiUnits, nameApart, withoutMarkers } from "../cells/columns.ts";
import { causeOf, isMisspelt } from "../cells/bad_values.ts";
import { splitHeading } from "../cells/units.ts";
import { joinClocks } from "./calendar.ts";
import { readClocks } from "../cells/clock.ts";
import type { Header } from "./header.ts";
import { quote } from "../cells/lines.ts";
import type { RawColumn, Rows } from "./rows.ts";

function clockColumn(
  { clock, values: { length } }: RawColumn,
  { name, rows, header }: { name: string; rows: Rows; header: Header },
): Pick<Column, "unit" | "values"> {
  const fields = Array.from({ length }, (_, row) => clock!.fields[row] ?? "");
  const { values, doubt } = readClocks(fields);
  if (doubt) header.warnings.push(`line ${rows.lines[0]}: ${quote(name)} ${doubt}.`);
  return { unit: "s", values };
}

/** The columns of numbers, each under a name of its own. A value that is none is NaN. */
export function buildColumns(rows: Rows, header: Header): Column[] {
  const place = `line ${header.line}`;
  const warn = (text: string): number => header.warnings.push(`${place}: ${text}`);
  const convert = (column: Column, given?: string): Column =>
    naming(place, () => inSiUnits(column, { given, warn }));
  const joined = joinClocks(rows.columns, header.headings);
  const columns: Column[] = [];
  for (const [j, raw] of rows.columns.entries()) {
    if ((j === 0 && rows.labels.length > 0) || joined.has(raw)) continue;
    const name = raw.clock?.name ?? (header.headings[j] || `column ${j + 1}`);
    const numbers = raw.values.length - raw.gaps - raw.words;
    const faults = raw.faults.length > 0 ? { faults: raw.faults } : {};
    const leaveOut = (reason: string): number =>
      header.warnings.push(`line ${rows.lines[0]}: column ${quote(name)} ${reason}.`);
    if ((numbers === 0 || raw.words > numbers) && !isMisspelt(raw.faults[0])) {
      if (raw.words === 0 && !header.headings[j]) continue;
      leaveOut(`holds ${raw.words > 0 ? "text" : "no values"}, and is left out`);
    } else if (raw.clock && raw.clock.count < numbers) {
      throw new InputError(`column ${quote(name)} mixes clock times and numbers. Use one form.`);
    } else if (raw.clock) {
      const clock = clockColumn(raw, { name, rows, header });
      columns.push({ name: splitHeading(name).name, ...clock, ...faults });
    } else {
      const column = withoutMarkers({ name, values: raw.values, ...faults });
      if (column.faults?.[0].isMarker && column.values.every(Number.isNaN)) {
        leaveOut(`is left out, as ${causeOf(column.faults[0])}`);
        continue;
      }
      const converted = convert(column, header.units[j]);
      columns.push({ ...converted, name: converted.name || `column ${j + 1}` });
    }
  }
  const totals = header.totals.map(({ heading, parts }) => {
    const sum = (row: number): number => parts.reduce((s, j) => s + rows.columns[j].values[row], 0);
    return convert({ name: heading, values: rows.lines.map((_, row) => sum(row)) });
  });
  columns.splice(1, 0, ...totals);
  nameApart(columns);
  return columns;
}
