/** The one module that writes CSV. */
import { FORMULA } from "./cells/csv_fields.ts";

/** A null, like a number that is not finite, is written as an empty cell. */
export type Cell = string | number | null;

function formatCell(cell: Cell): string {
  if (typeof cell !== "string") return Number.isFinite(cell) ? String(cell) : "";
  const text = FORMULA.test(cell) ? `'${cell}` : cell;
  return /[",;|\t\r\n]|^[\s#%!/]|\s$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** One line with its line break: numbers at full precision, and text that stays text. */
export function formatCsvRow(cells: readonly Cell[]): string {
  return cells.map(formatCell).join(",") + "\n";
}

/** A whole file, with one header line. Short columns end in empty cells. */
export function formatCsv(columns: readonly { name: string; values: ArrayLike<Cell> }[]): string {
  const rows = columns.reduce((most, column) => Math.max(most, column.values.length), 0);
  const lines = [formatCsvRow(columns.map((column) => column.name))];
  for (let row = 0; row < rows; row++) {
    lines.push(formatCsvRow(columns.map((column) => column.values[row] ?? null)));
  }
  return lines.join("");
}
