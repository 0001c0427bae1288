/** From a table to the samples, period and window that its statistics may be taken from. */
import { type PeriodicPart, periodicPart } from "../signals/periodic_part.ts";
import { durationOf, piecesOf, pooledMoments, usualStep } from "../signals/pieces.ts";
import { brief, countBelow, type Window } from "../signals/signal.ts";
import type { Table } from "../tables/read_table.ts";
import { findCalm } from "./calm.ts";
import type { Run } from "./finding.ts";
import { ScreenedRecord } from "./screened_record.ts";
import { findTrend, slowShare } from "./trend.ts";

/** The window and the period may be given. */
export interface ScreeningOptions extends Window {
  /** s */
  period?: number;
  /** False takes every sample as it is, and refuses one that is missing. */
  screening?: boolean;
}

/**
 * A motion may be a level under waves if it has few cycles, or a period (s) above the longest. Holes
 * in a tide look like an irregular motion of several cycles. The waves must be `ratio` times as
 * fast, and have `size` times the column's deviation.
 */
const LEVEL: Record<"regular" | "other", { cycles: number; ratio: number; size: number }> = {
  regular: { cycles: 4, ratio: 10, size: 0.2 },
  other: { cycles: 30, ratio: 4, size: 0.01 },
};
const LONGEST_PERIOD: number = 600;
/** The periods (s) of water waves, as against hum and a rig's ringing. */
const WAVE_PERIODS: [number, number] = [0.3, 60];
/** Fewer waves than this are a single event, whose calm ends give its level. */
const FEWEST_WAVES: number = 6;

/** The period (s) that was found or, if that is only the level's, that of the waves on it. */
function wavePeriod(record: ScreenedRecord, { period, regular }: PeriodicPart): number | null {
  const slow = period ?? Infinity;
  const { cycles, ratio, size } = LEVEL[regular && slow <= LONGEST_PERIOD ? "regular" : "other"];
  if (slow <= Math.min(LONGEST_PERIOD, durationOf(record) / cycles)) return period;
  const step = usualStep(record.time);
  for (const { values, waves } of record.columns) {
    if (!waves) continue;
    const own = waves.samplesPerPeriod * step;
    const { deviation } = pooledMoments(piecesOf({ time: record.time, values }));
    const isWater = own >= WAVE_PERIODS[0] && own <= WAVE_PERIODS[1];
    if (isWater && ratio * own <= slow && waves.deviation > size * deviation) return own;
  }
  return period;
}

function screenCalm(
  record: ScreenedRecord,
  { period, isGiven }: { period: number; isGiven: boolean },
): void {
  for (const column of record.columns) {
    const { runs, wavePeriods } = findCalm({ time: record.time, values: column.values }, period);
    const isKept = isGiven || wavePeriods < FEWEST_WAVES;
    for (const run of runs) {
      if (!isKept) column.values.fill(NaN, ...run);
      const reason = isKept ? `${isGiven ? " in the given window" : ""}, and lowers Hm0` : "";
      const action = isKept ? "kept" : "left out";
      record.note("calm", { column, run, text: "the record is calm", action, reason });
    }
  }
}

function screenTrends(record: ScreenedRecord, { period, run }: { period: number; run: Run }): void {
  const time = record.time.slice(...run);
  for (const column of record.columns) {
    const trend = findTrend({ time, values: column.values.slice(...run) }, period);
    if (!trend) continue;
    const level = column.level = record.time.map((_, i) => trend.level[i - run[0]] ?? NaN);
    for (let i = run[0]; i < run[1]; i++) column.values[i] -= level[i];
    const sorted = Float64Array.from(trend.level).sort();
    const range = brief(Number((sorted[sorted.length - 1] - sorted[0]).toPrecision(3)));
    const text = `a trend of ${range}${column.unit ? ` ${column.unit}` : ""}, such as tide or ` +
      `drift, holds ${Math.round(100 * trend.share)} % of the variance`;
    record.note("trend", { column, run, text, action: "taken off" });
  }
}

/** Names a level that no trend follows. */
function screenLevels(record: ScreenedRecord, period: number): void {
  for (const column of record.columns) {
    const share = slowShare({ time: record.time, values: column.values }, period);
    if (share === undefined) continue;
    const text = `a step in level or a slow motion holds ${
      Math.round(100 * share)
    } % of the variance`;
    const reason = ", and counts in Hm0 and Tp. --from and --to choose a part without it";
    record.note("trend", { column, run: [0, record.time.length], text, action: "kept", reason });
  }
}

/** From the first sample that any column has left to the last. */
function activeWindow({ time, columns }: ScreenedRecord): PeriodicPart["window"] {
  const hasValue = (_: number, i: number): boolean =>
    columns.some(({ values }) => !Number.isNaN(values[i]));
  const [from, to] = [time.find(hasValue)!, time.findLast(hasValue)!];
  return { from, to, kind: to - from < durationOf({ time }) ? "active" : "whole" };
}

/** Screens a record, and finds whichever of its period and its window is not given. */
export function screenRecord(
  table: Table,
  options: ScreeningOptions,
): { record: ScreenedRecord; part: PeriodicPart } {
  const { screening = true } = options;
  const record = new ScreenedRecord(table, options);
  const { time, columns, findings } = record;
  const hasValues = columns.some(({ values }) => piecesOf({ time, values }).length > 0);
  record.refuseBadValues({ misspeltOnly: screening && hasValues });
  if (screening) record.screenSamples({ mend: true });
  record.screenGaps(screening ? {} : { action: "bridged" });

  const isGiven = (options.from ?? options.to) !== undefined;
  const findPart = (): PeriodicPart =>
    periodicPart(columns.map(({ name, values }) => ({ name, time, values })), {
      ...isGiven ? { from: time[0], to: time[time.length - 1] } : {},
      period: options.period,
    });
  let part = findPart();
  const period = screening ? options.period ?? wavePeriod(record, part) : null;
  if (period === null) return { record, part };
  if (part.window.kind === "steady" && period === part.period) {
    const run: Run = [countBelow(time, part.window.from), countBelow(time, part.window.to)];
    screenTrends(record, {
      period,
      run: [Math.max(0, run[0] - 1), Math.min(time.length, run[1] + 1)],
    });
    return { record, part };
  }
  const change = (screen: () => void): void => {
    const before = findings.length;
    screen();
    if (findings.slice(before).some(({ action }) => action !== "kept")) part = findPart();
  };
  change(() => screenTrends(record, { period, run: [0, time.length] }));
  if (part.period !== null && part.window.kind !== "steady") {
    change(() => screenCalm(record, { period: part.period!, isGiven }));
  }
  if (part.window.kind !== "steady") screenLevels(record, period);
  if (part.window.kind === "whole") part.window = activeWindow(record);
  return { record, part };
}
