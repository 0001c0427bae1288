/** The statistics, spectra and exceedance curves of a run in a random or recorded sea. */
import type { DataTable, Figure, Plot, Series } from "../../analysis/figure.ts";
import type { ChannelHeading } from "../../cases/records/channels.ts";
import type { SeaStatistics } from "../../cases/records/sea_history.ts";
import { FEWEST, type SeaSummary } from "../../cases/records/sea_summary.ts";
import { exceededCrest } from "../../references/seas/second_order.ts";
import { formatNumber } from "../../analysis/format_number.ts";

type Seen = ChannelHeading & SeaStatistics;

function statisticsTable(channels: Seen[]): DataTable {
  const areGauges = channels[0].table === "gauges";
  const sizes = areGauges
    ? ["Hm0", "H1/3", "Hmax", "Crest", "Trough"].map((name) => `${name} (m)`)
    : ["4σ", "Range 1/3", "Largest range", "Peak", "Trough"];
  return {
    kind: "table",
    title: areGauges ? "Wave statistics" : "Statistics",
    caption: `From the arrival of the full sea. ${areGauges ? "Waves" : "Cycles"} lie between ` +
      "up-crossings of the mean, from which the extremes are measured. Tz is their mean period, " +
      "and 1/3 the mean of their largest third.",
    columns: ["Column", "Mean", ...sizes, "Tp (s)", "Tz (s)", "Count"],
    rows: channels.map(({ name, unit, mean, hm0, peakPeriod, waves }) => [
      areGauges ? name : `${name} (${unit})`,
      mean,
      hm0,
      ...(["significantHeight", "maximumHeight", "highestCrest", "lowestTrough"] as const)
        .map((key) => waves?.[key] ?? null),
      peakPeriod,
      waves?.meanPeriod ?? null,
      waves?.count ?? 0,
    ]),
  };
}

function spectrumPlot({ label, unit, hm0, spectrum }: Seen, target: SeaSummary["target"]): Plot {
  const curve = ({ frequency, density }: Seen["spectrum"], label: string): Series => (
    { label, x: frequency, y: density }
  );
  return {
    kind: "plot",
    title: `Spectrum ${target ? "against the target" : "of " + label}${target ? `: ${label}` : ""}`,
    caption: "Welch's estimate, which scatters in a short run." +
      (target
        ? ` Hm0 is ${formatNumber(hm0)} m; the target's is ${formatNumber(target.hm0)} m.`
        : ""),
    x: { label: "Frequency (Hz)" },
    y: { label: `Density (${unit.length > 1 ? `(${unit})` : unit}²/Hz)` },
    series: target
      ? [curve(spectrum, "tank"), { ...curve(target.spectrum, "target"), style: "dashed" }]
      : [curve(spectrum, "")],
  };
}

function exceedancePlot({ table, label, unit, hm0, exceedance }: Seen): Plot {
  const { share, height, crest, trough } = exceedance;
  const names = table === "gauges" ? ["heights", "crests"] : ["ranges", "peaks"];
  const shares = Array.from({ length: 41 }, (_, i) => share[0] ** ((i / 40) ** 2));
  const rayleigh = (deviations: number): Series => ({
    label: "Rayleigh",
    x: shares.map((one) => deviations * hm0 / 4 * exceededCrest(one)),
    y: shares,
    style: "dashed",
  });
  const [single, double] = [1, 2].map(rayleigh);
  return {
    kind: "plot",
    title: `Exceedance: ${label}`,
    caption: "Rayleigh's law is that of a linear, narrow-banded signal of the same variance.",
    x: { label: `Size (${unit})` },
    y: {
      label: `Share of the ${table === "gauges" ? "waves" : "cycles"} that exceed it`,
      log: true,
    },
    series: [
      { label: names[0], x: height, y: share, style: "points" },
      { label: names[1], x: crest, y: share, style: "points" },
      { label: "troughs", x: trough, y: share, style: "points" },
      { ...single, x: [...single.x, NaN, ...double.x], y: [...shares, NaN, ...shares] },
    ],
  };
}

/** A table of all the channels, which are of one section of the page, and plots of the first few. */
export function seaFigures(
  sea: SeaSummary | null | undefined,
  { channels, plotted }: { channels: ChannelHeading[]; plotted: number },
): Figure[] {
  if (!sea) return [];
  const seen = channels.filter(({ name }) => name in sea.channels)
    .map((channel): Seen => ({ ...channel, ...sea.channels[channel.name] }));
  if (seen.length === 0) {
    const remedy = `They need ${FEWEST.periods} periods of the full sea: lengthen the duration.`;
    return [{
      kind: "table",
      title: "Statistics and spectra",
      columns: ["None"],
      rows: [[remedy]],
    }];
  }
  const plots = seen.slice(0, plotted).flatMap((one) => [
    spectrumPlot(one, one.table === "gauges" ? sea.target : null),
    ...one.waves && !one.isGiven ? [exceedancePlot(one)] : [],
  ]);
  return [statisticsTable(seen), ...plots];
}
