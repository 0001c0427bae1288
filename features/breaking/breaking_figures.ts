import type { Figure, Series } from "../../analysis/figure.ts";
import type { RunSummary } from "../../cases/records/summary.ts";
import type { BreakingRecord } from "./breakers.ts";

/** The highest breakers that are listed; breaking.csv holds them all. */
const MOST_LISTED: number = 5;

/** Where and when the waves broke. */
export function breakingFigures(
  waves: BreakingRecord["waves"],
  { time, case: { tank } }: RunSummary,
): Figure[] {
  const paths: Series = {
    label: "While breaking",
    group: "breakers",
    x: waves.flatMap(({ from, to }) => [from, to, NaN]),
    y: waves.flatMap(({ start, end }) => [start, end, NaN]),
  };
  const onsets: Series = {
    label: "Onset",
    group: "breakers",
    style: "points",
    x: waves.map(({ from }) => from),
    y: waves.map(({ start }) => start),
  };
  const highest = waves.toSorted((a, b) => b.height - a.height).slice(0, MOST_LISTED);
  return [{
    kind: "plot",
    title: "Where and when waves broke",
    x: { label: "x (m)", domain: [0, tank.length] },
    y: { label: "Time (s)", domain: [0, time] },
    series: [onsets, paths],
  }, {
    kind: "table",
    title: "The highest breakers",
    caption: "The height is that of the breaking face at its onset. breaking.csv lists them all.",
    columns: ["Height (m)", "Start (s)", "End (s)", "From x (m)", "To x (m)"],
    rows: highest.map(({ height, start, end, from, to }) => [height, start, end, from, to]),
  }];
}
