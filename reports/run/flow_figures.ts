// deno-fmt-ignore-file: the formatter would break up the markup.
/** The pressure and the velocity round a body, as bands of colour and arrows. */
import { contours } from "npm:d3-contour@4.0.3";
import { formatNumber } from "../../analysis/format_number.ts";
import { bodyLabel } from "../../cases/bodies/drawn_body.ts";
import type { Case } from "../../cases/case.ts";
import { bedOf } from "../../cases/tank_bed.ts";
import type { BodyView } from "../../simulation/running/body_views.ts";
import type { Point } from "../../solver/geometry/polyline.ts";
import { type Content, type Html, html } from "../page/html.ts";
import { closedOutlines, drawTank, ticks } from "./tank_drawing.ts";

type Layer = { style: string; lines: Point[][] };

/** The largest window, the distance between arrows, and the length of the bar of colours, px. */
const [WIDE, TALLEST, ARROW_PITCH, BAR]: number[] = [1000, 420, 30, 380];
/** At most so many bands span the pressures. */
const BANDS: number = 18;
/** This share of the points sets no scale, as the flow is singular at a sharp corner. */
const EXTREMES: number = 0.01;
/** Under this share of the pressure at the view's depth, there is only round-off to show. */
const STILL: number = 1e-9;

/** The range of the values, less their extremes. */
function bulkOf(values: number[]): [number, number] {
  const sorted = values.toSorted((a, b) => a - b), cut = Math.floor(EXTREMES * sorted.length);
  return [sorted[cut], sorted[sorted.length - 1 - cut]];
}

/** The dynamic pressure by point, carried a few points out of the water so that the bands reach its edge. */
function pressuresOf({ frame: { x, z, medium, pressure } }: BodyView, weight: number): number[] {
  let values = medium.map((one, k) => one === "water" ? pressure[k] + weight * z[Math.floor(k / x.length)] : NaN);
  for (let pass = 0; pass < 3; pass++) {
    values = values.map((value, k, all) => {
      if (!Number.isNaN(value)) return value;
      const i = k % x.length, known = [i > 0 ? k - 1 : k, i + 1 < x.length ? k + 1 : k, k - x.length, k + x.length].map((n) => all[n]).filter(Number.isFinite);
      return known.reduce((sum, one) => sum + one, 0) / known.length;
    });
  }
  return values;
}

/** From blue through the page's own colour to red. The eighths have a class each in flow.css. */
function shadeOf(pressure: number, largest: number): string {
  return `${pressure < 0 ? "low" : "high"} shade-${Math.round(8 * Math.min(1, Math.abs(pressure) / largest))}`;
}

/** Each band covers all that is above its lower level, and the next is drawn over it. */
function bandsOf(view: BodyView, { pressures, levels }: Record<"pressures" | "levels", number[]>): (Layer & { from?: number })[] {
  const { x, z } = view.frame, step = levels[1] - levels[0];
  const largest = Math.max(-levels[0], levels.at(-1)!) + step / 2;
  const tracer = contours().size([x.length, z.length]), filled = pressures.map((value) => value || 0);
  return [undefined, ...levels].map((from) => {
    const whole: Point[] = [[0, 0], [x.length, 0], [x.length, z.length], [0, z.length]];
    const rings: Point[][] = from === undefined ? [whole] : tracer.contour(filled, from).coordinates.flat();
    const lines = rings.map((ring) => ring.map(([i, j]): Point => [x[0] + (i - 0.5) * (x[1] - x[0]), z[0] + (j - 0.5) * (z[1] - z[0])]));
    return { from, style: `band ${shadeOf((from ?? levels[0] - step) + step / 2, largest)}`, lines };
  });
}

/** A line less the points inside its level and upright stretches. */
function withoutStraightRuns(line: Point[]): Point[] {
  return line.filter(([x, z], k) => x !== line[k - 1]?.[0] || z !== line[k - 1][1])
    .filter((point, k, all) => ![0, 1].some((axis) => all[k - 1]?.[axis] === point[axis] && all[k + 1]?.[axis] === point[axis]));
}

/** An arrow at every few points. `unit` is the speed of one that reaches the next. */
function arrowsOf({ frame: { x, z, medium, u, w } }: BodyView, { scale, unit }: Record<"scale" | "unit", number>): Point[][] {
  const [across, up] = [x, z].map((axis) => Math.max(1, Math.round(ARROW_PITCH / scale / (axis[1] - axis[0]))));
  return medium.flatMap((one, k) => {
    const i = k % x.length, j = Math.floor(k / x.length), speed = Math.hypot(u[k], w[k]);
    if (one !== "water" || i % across !== across >> 1 || j % up !== up >> 1 || speed < 0.03 * unit) return [];
    const half = ARROW_PITCH / scale / Math.max(unit, speed / 1.3) / 2, [dx, dz] = [half * u[k], half * w[k]];
    const barb = Math.min(0.8, 5 / scale / (half * speed)), tip: Point = [x[i] + dx, z[j] + dz];
    const [port, starboard] = [-0.45, 0.45].map((side): Point => [tip[0] - barb * (dx + side * dz), tip[1] - barb * (dz - side * dx)]);
    return [[[x[i] - dx, z[j] - dz], tip, port, tip, starboard]];
  });
}

function legend(bands: (Layer & { from?: number })[]): Html {
  const pitch = BAR / bands.length, every = Math.ceil(52 / pitch), step = bands[2].from! - bands[1].from!;
  const swatches = bands.map(({ style, from }, k) => html`<path class="${style}" d="M${k * pitch} 18h${pitch}v12h${-pitch}Z"/>${
    from !== undefined && Math.round(from / step) % every === 0 && html`<text x="${k * pitch}" y="45">${formatNumber(from, 3)}</text>`}`);
  return html`<svg class="tank" aria-hidden="true" viewBox="-20 0 ${BAR + 40} 50" style="--width:${BAR + 40}px">
<text x="${BAR / 2}" y="12">dynamic pressure (Pa)</text>${swatches}</svg>`;
}

/** The flow round one body; nothing if the water there is still. */
export function renderBodyFlow(view: BodyView, settings: Case): Content {
  const { box: { left, right, bottom, top }, frame: { time, medium, u, w }, surface } = view;
  const weight = settings.physics!.density! * settings.physics!.gravity!, pressures = pressuresOf(view, weight);
  const wet = [...medium.keys()].filter((k) => medium[k] === "water"), range = bulkOf(wet.map((k) => pressures[k]));
  if (!(range[1] - range[0] > -STILL * weight * bottom)) return null;
  const bands = bandsOf(view, { pressures, levels: ticks(range, BANDS) });
  const scale = Math.min(WIDE / (right - left), TALLEST / (top - bottom)), [width, height] = [scale * (right - left), scale * (top - bottom)];
  const unit = Number(bulkOf(wet.map((k) => Math.hypot(u[k], w[k])))[1].toPrecision(2));
  // Lines are cut where they leave the view, so areas are closed just inside it.
  const inset = 1e-3 / scale, clamp = (value: number, [low, high]: number[]): number => Math.max(low + inset, Math.min(high - inset, value));
  const inView = ({ style, lines }: Layer): Layer => ({
    style,
    lines: lines.map((line) => withoutStraightRuns(line.map(([x, z]) => [clamp(x, [left, right]), clamp(z, [bottom, top])]))),
  });
  const floor = bedOf(settings.tank).between(left, right);
  const grids: Layer[] = [
    ...[...bands, { style: "air", lines: [[[left, top], ...surface, [right, top]] as Point[]] }].map(inView),
    { style: "surface", lines: [surface] },
    { style: "arrows", lines: arrowsOf(view, { scale, unit }) },
    { style: "bed", lines: [[[left, bottom], ...floor, [right, bottom]]] },
  ];
  const { pose } = view, outlines = closedOutlines({ settings, outlines: view.outlines, ...pose }, top - bottom);
  const label = `Pressure and velocity round ${bodyLabel(settings, view.body)}, to scale`;
  const drawing = drawTank({ settings, outlines, surface, ...pose }, { x: [left, right], z: [bottom, top], width, height, label, grids });
  return html`<figure class="wide"><figcaption>${label}</figcaption>${drawing}${legend(bands)}
<p>At t = ${formatNumber(time)} s, when the force on it was largest. An arrow that reaches the next stands for ${formatNumber(unit, 2)} m/s. Dynamic pressure is p + ρgz.</p></figure>`;
}
