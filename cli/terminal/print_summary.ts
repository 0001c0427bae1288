import type { DataTable } from "../../analysis/figure.ts";
import { formatNumber } from "../../analysis/format_number.ts";
import type { RecordSummary } from "../../reports/records/record_summary.ts";

/** A user's names may hold characters that a terminal would act on. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}+/gu, " ");
}

function formatTable({ title, columns, rows }: DataTable): string {
  const cells = [columns, ...rows].map((row) =>
    row.map((cell) => typeof cell === "string" ? printable(cell) : formatNumber(cell))
  );
  const widths = columns.map((_, j) => Math.max(...cells.map((row) => row[j].length)));
  const lines = cells.map((row) =>
    row.map((cell, j) => j === 0 ? cell.padEnd(widths[j]) : cell.padStart(widths[j])).join("  ")
  );
  return [title, ...lines.map((line) => `  ${line}`)].join("\n");
}

/** Prints the warnings on standard error, and the tables, or else `json`, on standard output. */
export function printSummary({ facts, tables, warnings }: RecordSummary, json?: string): void {
  for (const warning of warnings) console.error("warning: %s", printable(warning));
  const width = Math.max(...facts.map(([name]) => name.length));
  const head = facts.map(([name, value]) => `${name.padEnd(width)}  ${printable(value)}`).join(
    "\n",
  );
  console.log("%s", json ?? [head, ...tables.map(formatTable)].join("\n\n"));
}
