// deno-fmt-ignore-file: the formatter would break up the markup.
/** The records of a run as it goes on, as SVG. They are drawn too often for Vega. */
import type { ChannelHeading } from "../../cases/records/channels.ts";
import { formatNumber } from "../../analysis/format_number.ts";
import { type Html, html } from "../../reports/page/html.ts";
import { ticks } from "../../reports/run/tank_drawing.ts";
import type { LiveRun } from "./live_run.ts";

type Range = [number, number];
type Trace = ChannelHeading & { column: number };

const [LEFT, RIGHT, TOP, BOTTOM, HEIGHT]: number[] = [64, 16, 8, 38, 120];
/** As many as the page has colours. */
const MOST_TRACES: number = 6;
/** While it runs, a long record scrolls through a window of this many periods. */
const WINDOW_PERIODS: number = 24;
/** The narrowest plot that stands beside another, and the gap between them, px. */
const [NARROWEST, GAP]: number[] = [380, 16];
const TITLES: Record<string, string> = { runup: "Run-up" };

/** The rows to draw: in each of `count` stretches, the lowest and the highest, so that no peak is lost. */
function thin(rows: number[][], { column, count }: { column: number; count: number }): number[][] {
  const size = Math.ceil(rows.length / count);
  if (size <= 2) return rows;
  return Array.from({ length: Math.ceil(rows.length / size) }, (_, k) => {
    const sorted = rows.slice(k * size, (k + 1) * size).sort((a, b) => a[column] - b[column]);
    return [sorted[0], sorted.at(-1)!].sort((a, b) => a[0] - b[0]);
  }).flat();
}

function plot(all: Trace[], { rows, time, width }: { rows: number[][]; time: Range; width: number }): Html {
  const traces = all.slice(0, MOST_TRACES), [{ table, unit }] = traces;
  const lines = traces.map(({ column }) => thin(rows, { column, count: width }).map((row) => [row[0], row[column]]));
  const values = lines.flat().map(([, value]) => value);
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const room = 0.08 * (most - least) + 1e-6 * Math.max(1, Math.abs(most)), [low, high] = [least - room, most + room];
  const across = (t: number): string => (width * (t - time[0]) / (time[1] - time[0])).toFixed(1);
  const up = (value: number): string => (HEIGHT * (high - value) / (high - low)).toFixed(1);
  const title = `${TITLES[table] ?? table[0].toUpperCase() + table.slice(1)} (${unit})`;
  return html`<figure><figcaption>${title}</figcaption>
<svg class="tank" role="img" aria-label="${title} against time" viewBox="${-LEFT} ${-TOP} ${width + LEFT + RIGHT} ${HEIGHT + TOP + BOTTOM}">
${ticks([low, high], 5).map((value) => html`<path class="grid" d="M0 ${up(value)}H${width}"/><text class="end" x="-7" y="${up(value)}" dy="4">${formatNumber(value, 6)}</text>`)}
${ticks(time, width / 60).map((t) => html`<path class="rule" d="M${across(t)} ${HEIGHT}v4"/><text x="${across(t)}" y="${HEIGHT + 17}">${formatNumber(t, 6)}</text>`)}
${lines.map((line, i) => html`<path class="trace colour-${i}" d="M${line.map(([t, value]) => `${across(t)} ${up(value)}`).join("L")}"/>`)}
<rect class="rule" width="${width}" height="${HEIGHT}"/><text x="${width / 2}" y="${HEIGHT + 34}">time (s)</text></svg>
<ul class="legend">${traces.map(({ label }, i) => html`<li class="key colour-${i}">${label}</li>`)}
${all.length > MOST_TRACES && html`<li class="muted">and ${all.length - MOST_TRACES} more in ${table}.csv</li>`}</ul></figure>`;
}

/** One plot for each table and unit, motions first, up to the run's clock, for a place `width` px wide. */
export function drawTraces({ start: { plan, channels }, rows: all, clock, isOver }: LiveRun, width: number): Html {
  const span = Math.min(plan.steps * plan.timeStep, Math.max(WINDOW_PERIODS * plan.period, isOver ? clock : 0));
  const time: Range = [Math.max(0, clock - span), Math.max(span, clock)];
  const [first, last] = [Math.ceil(time[0] / plan.timeStep - 1e-6), Math.floor(clock / plan.timeStep + 1e-6)];
  const rows = all.slice(first, last + 1);
  const traces = channels.map((channel, i) => ({ ...channel, column: i + 1 })).filter(({ vanishes }) => !vanishes)
    .sort((a, b) => Number(b.table === "motions") - Number(a.table === "motions"));
  const groups = [...Map.groupBy(traces, ({ table, unit }) => table + unit).values()];
  const columns = groups.length > 1 && width >= 2 * NARROWEST + GAP ? 2 : 1;
  const each = Math.floor((width - GAP * (columns - 1)) / columns) - LEFT - RIGHT;
  return html`<div class="plots" style="--columns:${columns}">${groups.map((group) => plot(group, { rows, time, width: each }))}</div>`;
}
