import type { HeatMap } from "../../analysis/figure.ts";
import { type Chart, CHART_FRAME, PADDING, TICK_LABEL } from "./chart.ts";
import { formatNumber } from "../../analysis/format_number.ts";
import { isDrawable } from "./traces.ts";

const COLOUR_BAR_WIDTH: number = 72;

/** The signs that a heat map puts on its cells. */
export const MAP_SIGNS: Record<"broken" | "marked", string> = { broken: "×", marked: "•" };

/** The Vega-Lite chart of a heat map. Its cells are evenly spaced, whatever their settings. */
export function mapChart(map: HeatMap, { width }: { width: number }): Chart {
  const values = map.cells.map(({ x, y, value, marked }) => {
    const broken = !Number.isFinite(value);
    const reading = broken ? "Broke down" : `${map.colour.label}: ${formatNumber(value)}`;
    return {
      x,
      y,
      value: isDrawable(value, map.colour) ? value : null,
      sign: broken ? MAP_SIGNS.broken : marked ? MAP_SIGNS.marked : "",
      lines: [
        reading + (marked && !broken ? " (broke down later)" : ""),
        `${map.x.label}: ${formatNumber(x)}`,
        `${map.y.label}: ${formatNumber(y)}`,
      ],
    };
  });
  const position = (name: "x" | "y"): Record<string, unknown> => ({
    field: name,
    type: "ordinal",
    sort: name === "x" ? "ascending" : "descending",
    axis: { title: map[name].label, labelAngle: 0, labelExpr: "format(datum.value, '.3~r')" },
  });
  const color = {
    field: "value",
    type: "quantitative",
    scale: {
      type: map.colour.log ? "log" : "linear",
      scheme: "viridis",
      domain: map.colour.domain,
      clamp: true,
    },
    legend: {
      title: map.colour.label,
      titleOrient: "left",
      titleLimit: 260,
      offset: 8,
      gradientLength: 255,
      gradientThickness: 12,
      labelExpr: TICK_LABEL,
    },
  };
  const sign = (which: string, mark: object): object => ({
    transform: [{ filter: { field: "sign", equal: which } }],
    mark: { type: "text", text: which, fontSize: 16, ...mark },
  });
  return {
    spec: {
      ...CHART_FRAME,
      width: width - COLOUR_BAR_WIDTH,
      padding: { ...PADDING, right: PADDING.right + COLOUR_BAR_WIDTH },
      data: { name: "cells", values },
      encoding: { x: position("x"), y: position("y") },
      layer: [
        { mark: { type: "rect", fill: "currentColor", fillOpacity: 0.08 } },
        ...(values.some(({ value }) => value !== null)
          ? [{ mark: { type: "rect", invalid: "filter" }, encoding: { color } }]
          : []),
        sign(MAP_SIGNS.broken, { fill: "currentColor" }),
        sign(MAP_SIGNS.marked, { fill: "white", stroke: "black", strokeWidth: 0.6, fontSize: 22 }),
      ],
    },
  };
}
