/** Clocks that are spread over several columns, or packed into one number. */
import { clockKind } from "../cells/clock.ts";
import type { RawColumn } from "./rows.ts";

/** The headings of year, month, day, hour, minute and second. The last three may be absent. */
const PARTS: RegExp[] = [
  /^(?:yy|yyyy|yr|year)$/i,
  /^(?:mm|mo|mon|month)$/i,
  /^(?:dd|dy|day)$/i,
  /^(?:hh|hr|hour)$/i,
  /^(?:mm|mi|mn|min|minute)$/i,
  /^(?:ss|sec|second)$/i,
];
const PACKED: RegExp = /^((?:19|20)\d\d)(\d\d)(\d\d)([01]\d|2[0-3])([0-5]\d)([0-5]\d)?$/;

function stamp([year, month, day, hour = 0, minute = 0, second = 0]: number[]): string {
  const [mm, ss] = [minute, second].map((part) => `${part < 10 ? "0" : ""}${part}`);
  return `${year < 100 ? 2000 + year : year}-${month}-${day} ${hour}:${mm}:${ss}`;
}

/** Makes a column a clock, if every row gives a date and a time. */
function setClock(column: RawColumn, partsAt: (row: number) => number[]): boolean {
  const fields: string[] = [];
  for (const row of column.values.keys()) {
    fields.push(stamp(partsAt(row)));
    if (clockKind(fields[row]) !== "both") return false;
  }
  column.clock = { kind: "both", fields, count: fields.length, name: "time" };
  return true;
}

/** Columns of year, month, day, hour and so on. The first becomes the clock. */
function joinParts(columns: RawColumn[], headings: string[]): RawColumn[] {
  const parts: RawColumn[] = [];
  for (const pattern of PARTS) {
    const part = columns.find((raw, j) => !parts.includes(raw) && pattern.test(headings[j] ?? ""));
    if (!part) break;
    parts.push(part);
  }
  const isClock = parts.length >= 3 &&
    setClock(parts[0], (row) => parts.map(({ values }) => values[row]));
  return isClock ? parts.slice(1) : [];
}

/** A column of dates gives its day to one of times that follows it. */
function joinDates(columns: RawColumn[]): RawColumn[] {
  const dates = columns.filter((raw, j) =>
    raw.clock?.kind === "date" && columns[j + 1]?.clock?.kind === "time"
  );
  for (const date of dates) {
    const { fields } = columns[columns.indexOf(date) + 1].clock!;
    fields.forEach((time, row) => fields[row] = `${date.clock!.fields[row]} ${time}`);
  }
  return dates;
}

/** Makes each clock one column, and returns the columns that went into another. */
export function joinClocks(columns: RawColumn[], headings: string[]): Set<RawColumn> {
  const [first] = columns;
  const unpack = (row: number): number[] =>
    PACKED.exec(String(first.values[row]))?.slice(1).filter(Boolean).map(Number) ?? [];
  if (unpack(0).length > 0) setClock(first, unpack);
  return new Set([...joinDates(columns), ...joinParts(columns, headings)]);
}
