/** The extremes of a run, for the top of its page. */
import type { DataTable } from "../../analysis/figure.ts";
import { capitalised, formatNumber } from "../../analysis/format_number.ts";
import type { Estimate } from "../../analysis/waves/peak_statistics.ts";
import type { ShownRun } from "../../cases/frame/reporting.ts";

/** summary.json holds the rest. */
const MOST_ROWS: number = 24;

function stretch({ from, to }: Record<"from" | "to", number>): string {
  return `${formatNumber(from, 3)} to ${formatNumber(to, 3)}`;
}

function withInterval({ value, low, high }: Estimate): string {
  const [own, from, to] = [value, low, high].map((one) => formatNumber(one, 3));
  return `${own} (${from} to ${to})`;
}

/** Of the loads, motions and the like. Gauges have a table of their own, unless there is nothing else. */
export function extremeTables({ summary: { extremes = {} }, channels }: ShownRun): DataTable[] {
  const all = channels.filter(({ name, isGiven }) => name in extremes && !isGiven);
  const others = all.filter(({ table }) => table !== "gauges");
  const shown = (others.length > 0 ? others : all).slice(0, MOST_ROWS)
    .map(({ name, label }) => ({
      ...extremes[name],
      label: `${capitalised(label)} (${extremes[name].unit})`,
    }));
  if (shown.length === 0) return [];
  const [{ final, ...whole }] = shown, inSea = shown.filter(({ sea }) => sea);
  const tables: DataTable[] = [{
    kind: "table",
    title: `Extremes from ${stretch(whole)} s`,
    caption: final &&
      `The last two columns leave out the start: they are from ${stretch(final)} s.`,
    columns: [
      "Quantity",
      "Least",
      "At (s)",
      "Greatest",
      "At (s)",
      ...final ? ["Least at the end", "Greatest at the end"] : [],
    ],
    rows: shown.map(({ label, minimum, timeOfMinimum, maximum, timeOfMaximum, final }) => [
      label,
      minimum,
      timeOfMinimum,
      maximum,
      timeOfMaximum,
      ...!final
        ? []
        : [final.minimum, final.maximum].map((value) =>
          `${formatNumber(value)}${final.steady ? "" : ", unsteady"}`
        ),
    ]),
  }, {
    kind: "table",
    title: "Large values in the sea, with their 95 % intervals",
    caption:
      "The significant value is the mean of the largest third. The most probable extreme is that of as many cycles as were counted.",
    columns: [
      "Quantity",
      "Side",
      "Significant",
      "2 % value",
      "Most probable extreme",
      "Cycles",
      "From (s)",
    ],
    rows: inSea.flatMap(({ label, sea }) =>
      (["peaks", "troughs"] as const).map((side) => [
        side === "peaks" ? label : "",
        side,
        ...Object.values(sea![side]).map(withInterval),
        sea!.count,
        sea!.from,
      ])
    ),
  }];
  return tables.filter(({ rows }) => rows.length > 0);
}
