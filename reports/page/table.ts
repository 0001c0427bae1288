// deno-fmt-ignore-file: the formatter would put white space into empty cells.
import type { DataTable } from "../../analysis/figure.ts";
import { formatNumber } from "../../analysis/format_number.ts";
import { type Content, type Html, html } from "./html.ts";

/** A column's heading. Numbers are set to the right. */
export interface Column {
  heading: string;
  numeric?: boolean;
  /** On a phone, its cells need no heading. */
  bare?: boolean;
}

/** A table. With `cards`, a phone shows each row as a card; otherwise it scrolls sideways. */
export function renderTable(
  columns: Column[],
  { rows, cards = false }: { rows: Content[][]; cards?: boolean },
): Html {
  const align = (i: number): Content => columns[i]?.numeric && html` class="number"`;
  const label = (i: number): Content =>
    cards && !columns[i].bare && html` data-label="${columns[i].heading}"`;
  const head = columns.map(({ heading }, i) => html`<th scope="col"${align(i)}>${heading}</th>`);
  const body = rows.map((row) =>
    html`<tr>${row.map((cell, i) => html`<td${align(i)}${label(i)}>${cell}</td>`)}</tr>`
  );
  return html`<div class="scroll"><table class="${cards && "cards"}">
<thead><tr>${head}</tr></thead><tbody>${body}</tbody></table></div>`;
}

/** A table of plain data, with its numbers rounded for reading. */
export function renderDataTable({ columns, rows }: Pick<DataTable, "columns" | "rows">): Html {
  const isNumeric = (i: number): boolean => rows.some((row) => typeof row[i] === "number");
  return renderTable(columns.map((heading, i) => ({ heading, numeric: isNumeric(i) })), {
    rows: rows.map((row) =>
      row.map((cell) => typeof cell === "string" ? cell : formatNumber(cell, 5))
    ),
  });
}

/** A row of named values. Those that are empty are left out. */
export function factList(entries: [string, Content][]): Html {
  return html`<dl class="facts">${entries.map(([name, value]) => value && html`<div><dt>${name}</dt><dd>${value}</dd></div>`)}</dl>`;
}
