import type { DataTable, Figure, Plot } from "../../analysis/figure.ts";
import type { BeachRecord } from "./beach_history.ts";
import type { Case } from "../../cases/case.ts";
import { bedOf } from "../../cases/tank_bed.ts";
import { formatNumber } from "../../analysis/format_number.ts";
import { isPassing, isRegular } from "../../cases/waves/wave_kinds.ts";

/** Says what the run-up is taken from. */
export function stretchOf(from: number): string {
  return from > 0
    ? `The start, up to ${formatNumber(from, 3)} s, is left out.`
    : "The whole run counts.";
}

function runUpTable({ runUp, shore, junction }: BeachRecord): DataTable {
  const { highest, twoPercent, count, setUp, lowest, from, highestAtStart } = runUp;
  const rows: [string, number | null][] = [
    ["Highest run-up", highest],
    [`Passed by 2 % of ${count} run-ups`, count > 1 ? twoPercent : null],
    ["Set-up: the shoreline's mean", setUp],
    ["Lowest run-down", lowest],
    ["Highest during the start", highestAtStart],
  ];
  return {
    kind: "table",
    title: "Run-up",
    caption: `The still shoreline is at x = ${formatNumber(shore)} m, and the layers ` +
      `hold from x = ${formatNumber(junction)} m. ${stretchOf(from)}`,
    columns: ["Level", "Above still water (m)"],
    rows: rows.filter(([, level]) => level !== null),
  };
}

function profilePlots({ profile, shore }: BeachRecord, { tank, waves }: Case): Plot[] {
  if (!profile) return [];
  const { x, from, height, hm0, meanLevel, highest } = profile;
  const plot = (
    title: string,
    { label, ...rest }: { label: string; y: number[]; caption?: string },
  ): Plot => ({
    kind: "plot",
    title,
    caption: `From ${formatNumber(from)} s on. ${rest.caption ?? ""}`.trim(),
    x: { label: "x (m)" },
    y: { label: `${label} (m)` },
    series: [{ label: "", x, y: rest.y }],
  });
  if (!waves || isPassing(waves)) {
    return [plot("The highest water along the tank", { label: "Elevation", y: highest })];
  }
  const level = plot("Set-down and set-up", {
    label: "Mean level",
    y: meanLevel,
    caption: "Dry ground counts with its own height.",
  });
  const land = x.filter((place) => place >= shore), bed = bedOf(tank);
  level.series = [
    { ...level.series[0], label: "mean level" },
    { label: "ground", x: land, y: land.map((place) => bed.level(place)), style: "dashed" },
  ];
  const size = isRegular(waves)
    ? { label: "Crest to trough", y: height }
    : { label: "Hm0", y: hm0 };
  return [plot("Wave height along the tank", size), level];
}

/** The run-up, and the waves on their way to it. */
export function beachFigures(beach: BeachRecord, settings: Case): Figure[] {
  const rows = beach.dryShares.flatMap((share, k) =>
    share ? [[`gauge_${k + 1}`, 100 * share]] : []
  );
  const columns = ["Gauge", "Dry (% of the run)"];
  return [
    runUpTable(beach),
    ...rows.length > 0
      ? [{ kind: "table" as const, title: "Gauges that stood dry", columns, rows }]
      : [],
    ...profilePlots(beach, settings),
  ];
}
