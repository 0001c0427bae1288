/** The power that is taken, in words, tables and a sweep's plots. */

import type { DataTable } from "../../../analysis/figure.ts";
import { capitalised, formatNumber } from "../../../analysis/format_number.ts";
import type { RunFigure } from "../../../cases/frame/studying.ts";
import type { Doubt } from "../../../cases/records/doubtful_harmonics.ts";
import type { SweepRun } from "../../../cases/records/measurement.ts";
import type { RunSummary } from "../../../cases/records/summary.ts";
import type { TakenPower } from "./taken_power.ts";

/** What follows a figure that is in doubt. */
export function marked({ doubt }: { doubt?: Doubt }): string {
  return doubt ? ` (${doubt})` : "";
}

/** Each taker, and then all together if there are several. */
function rowsOf({ power }: RunSummary): (TakenPower & { words: string })[] {
  if (!power) return [];
  return [...power.takers, ...power.takers.length > 1 ? [{ ...power, words: "all together" }] : []];
}

export function describePower(summary: RunSummary): string[] {
  return rowsOf(summary).filter(({ mean }) => mean).map((one) => {
    const share = one.share ? `, ${formatNumber(100 * one.share, 3)} % of the waves' power` : "";
    return `${capitalised(one.words)} took ${formatNumber(one.mean)} W/m${share}${marked(one)}.`;
  });
}

export function powerTables(summary: RunSummary): DataTable[] {
  const rows = rowsOf(summary).map((
    one,
  ) => [capitalised(one.words) + marked(one), one.mean, one.incident, one.share]);
  return rows.length === 0 ? [] : [{
    kind: "table",
    title: "Power",
    caption: "The mean is of the last periods in regular waves, and else of the time since the " +
      "full waves came. The incident power is that of linear theory.",
    columns: ["Taken by", "Mean (W/m)", "Incident (W/m)", "Efficiency"],
    rows,
  }];
}

/** Those that some run has. */
export function powerFigures(runs: SweepRun[]): (RunFigure & { column: string })[] {
  return ([
    ["share", "efficiency", "Capture efficiency", "Share of the incident power"],
    ["mean", "power_total", "Mean power taken", "Power (W/m)"],
  ] as const).map(([key, column, title, axis]) => ({
    column,
    title,
    axis,
    of: ({ power }: SweepRun) => power?.[key] ?? NaN,
    doubt: ({ power }: SweepRun) => power?.doubt,
  })).filter(({ of }) => runs.some((run) => Number.isFinite(of(run))));
}
