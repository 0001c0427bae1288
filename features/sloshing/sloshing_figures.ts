/** The tables and plots of a shaken tank. */
import type { Figure } from "../../analysis/figure.ts";
import { formatNumber } from "../../analysis/format_number.ts";
import type { ShownRun } from "../../cases/frame/reporting.ts";

/** Its natural periods, the extremes of its channels, and the pressure up each wall. */
export function sloshingFigures(
  { summary: { naturalPeriods = [], period }, channels, film: { pressures } }: ShownRun,
): Figure[] {
  return [
    {
      kind: "table",
      title: "Extremes",
      caption:
        "The water's loads on the tank and its fixed bodies, less the hydrostatic loads at " +
        "rest. The moment is clockwise, about the middle of the bed.",
      columns: ["Quantity", "Unit", "Lowest", "Highest"],
      rows: channels.filter(({ table }) => table === "tank").map((
        { label, unit, history },
      ) => [label, unit, history.minimum, history.maximum]),
    },
    {
      kind: "table",
      title: "Natural periods",
      caption: "Of small waves without friction, with every body held.",
      columns: ["Mode", "Period (s)", "Period of the sway / natural period"],
      rows: naturalPeriods.map((natural, k) => [String(k + 1), natural, period / natural]),
    },
    ...["left", "right"].flatMap((side, k): Figure[] =>
      !pressures[0]?.walls?.[k].z.length ? [] : [{
        kind: "plot",
        title: `Pressure on the ${side} wall`,
        x: { label: "Pressure less that of still water (Pa)" },
        y: { label: "z (m)" },
        series: pressures.map(({ time, walls }) => (
          { label: `t = ${formatNumber(time)} s`, x: walls![k].pressure, y: walls![k].z }
        )),
      }]
    ),
  ];
}
