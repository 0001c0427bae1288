/** What a comparison may leave out of its score, and how much that is. */
import type { Finding } from "../screening/finding.ts";
import { ScreenedRecord } from "../screening/screened_record.ts";
import { durationOf } from "../signals/pieces.ts";
import { countBelow, type Window } from "../signals/signal.ts";
import { pickRows } from "../tables/cells/columns.ts";
import { refuseBadValues } from "../tables/cells/bad_values.ts";
import type { Table } from "../tables/read_table.ts";
import type { ColumnPair } from "./pair_columns.ts";

/** Of A's time and of B's, from 0 to 1. */
export type ScoredShares = Record<"a" | "b", number>;

interface Pairing {
  pairs: ColumnPair[];
  screening?: boolean;
}

/** Scoring less of the reference than this is warned of. */
export const LEAST_SCORED: number = 0.8;

function usedPart(table: Table, { pairs, side }: Pairing & { side: number }): Table {
  return { ...table, columns: [...new Set(pairs.map((pair) => pair[side]))] };
}

/**
 * Both records' findings, and their pairs without the rows that lack a value. Nothing is mended, as
 * a score must see a spike or a stuck gauge.
 */
export function screenPairs(
  tables: Table[],
  { pairs, screening = true }: Pairing,
): { tables: Table[]; pairs: ColumnPair[]; findings: (Finding & { record: "A" | "B" })[] } {
  const sides = tables.map((whole, side) => {
    const table = usedPart(whole, { pairs, side });
    const record = new ScreenedRecord(table, {});
    if (screening) record.screenSamples({ mend: false });
    record.screenGaps({ action: side === 0 ? "left out" : "bridged" });
    const rows = [...table.time.keys()]
      .filter((row) => table.columns.every(({ values }) => Number.isFinite(values[row])));
    if (rows.length < 4) refuseBadValues(table);
    const columns = new Map(
      table.columns.map((
        column,
      ) => [column, rows.length < table.time.length ? pickRows(column, rows) : column]),
    );
    const findings = record.findings.map((finding) => (
      { ...finding, record: side === 0 ? "A" as const : "B" as const }
    ));
    return { table: { ...table, time: rows.map((row) => table.time[row]) }, columns, findings };
  });
  return {
    tables: sides.map(({ table, columns }) => ({ ...table, columns: [...columns.values()] })),
    pairs: pairs.map(([a, b]) => [sides[0].columns.get(a)!, sides[1].columns.get(b)!]),
    findings: sides.flatMap(({ findings }) => findings),
  };
}

/** Throws if B lacks a value that A asks for, as a run that has blown up would else pass. */
export function checkScored(
  tables: Table[],
  { pairs, screening = true, shift, ...asked }: Pairing & Window & { shift: number },
): void {
  const { from = tables[0].time[0], to = tables[0].time.at(-1)! } = asked;
  tables.forEach((table, side) => {
    const [first, end] = [from, to].map((time) => countBelow(table.time, time - side * shift));
    const misspeltOnly = side === 0 && screening;
    refuseBadValues(usedPart(table, { pairs, side }), { first, end: end + 1, misspeltOnly });
  });
}

/** The shares in `window`, where A was scored at `time`, with a warning if much of it was not. */
export function scoredShares(
  [a, b]: Table[],
  { window, asked, time }: { window: Required<Window>; asked: Window; time: number[] },
): { scored: ScoredShares; warnings: string[] } {
  const countIn = (times: number[]): number =>
    countBelow(times, window.to) - countBelow(times, window.from);
  const length = (window.to - window.from) * countIn(time) / countIn(a.time);
  const [shareA, shareB] = [a, b].map((table) => Math.min(1, length / durationOf(table)));
  const { from = a.time[0], to = a.time.at(-1)! } = asked;
  const share = length / (to - from);
  const what = (asked.from ?? asked.to) === undefined ? "the reference, A," : "the window";
  const warning = `Only ${Math.round(100 * share)} % of ${what} was scored: the records share ` +
    "no more. The errors say nothing of the rest.";
  return { scored: { a: shareA, b: shareB }, warnings: share < LEAST_SCORED ? [warning] : [] };
}
