// deno-fmt-ignore-file: the formatter would break up the markup.
/** A window on the tank as SVG: water, bed, bodies, gauges, grids and the features' marks. */
import { formatNumber } from "../../analysis/format_number.ts";
import { placed } from "../../cases/bodies/drawn_body.ts";
import type { Case } from "../../cases/case.ts";
import type { LineMark, Mark, Scene, Viewport } from "../../cases/frame/reporting.ts";
import type { Pose } from "../../cases/records/film.ts";
import { bedOf } from "../../cases/tank_bed.ts";
import { FEATURES, featuresOf } from "../../features/mod.ts";
import type { Point } from "../../solver/geometry/polyline.ts";
import { type Content, type Html, html } from "../page/html.ts";
import STYLE from "../browser/tank.css" with { type: "text" };

/** The CSS of every drawing of the tank. */
export const TANK_STYLE: string = [STYLE, ...FEATURES.flatMap(({ style }) => style ?? [])].join("\n");

/** A window on the tank, and what is drawn in it beside the scene. */
export interface View extends Viewport {
  /** For those who cannot see it. */
  label: string;
  /** Lines to draw over the water, each with its CSS class. With them, the surface stands still. */
  grids?: { style: string; lines: Point[][] }[];
  /** Marks to draw over the bodies. */
  over?: Html;
  /** Those of a film's frames, through which the page's script moves the marks. */
  poses?: Pose[];
}

/** Room around the window for its labels, px. */
const [LEFT, RIGHT, TOP, BOTTOM]: number[] = [64, 16, 22, 38];

/** px = offset + scale · m, along x and then z. The page's script moves the surface by the same. */
function mapping({ x, z, width, height }: View): number[] {
  const [across, up] = [width / (x[1] - x[0]), -height / (z[1] - z[0])];
  return [-x[0] * across, across, -z[1] * up, up];
}

/** A point in the view's own pixels. */
export function toPixels([x, z]: Point, view: View): Point {
  const [left, across, top, up] = mapping(view);
  const round = (pixels: number): number => Math.round(Math.max(-1e5, Math.min(1e5, pixels)) * 10) / 10;
  return [round(left + across * x), round(top + up * z)];
}

export function pathOf(points: Point[], view: View): string {
  return `M${points.map((point) => toPixels(point, view).join(" ")).join("L")}`;
}

/** Round values, about `count` of them. */
export function ticks([low, high]: [number, number], count: number): number[] {
  const rough = (high - low) / Math.max(1.5, count);
  const step = [1, 2, 5, 10].map((n) => n * 10 ** Math.floor(Math.log10(rough))).find((n) => n >= rough)!;
  const first = Math.ceil(low / step - 1e-9);
  return Array.from({ length: Math.floor(high / step + 1e-9) - first + 1 }, (_, i) => (first + i) * step);
}

function axes(view: View): Content {
  const { width, height } = view;
  return [
    ticks(view.x, width / 75).map((x) => {
      const [at] = toPixels([x, 0], view);
      return html`<path class="rule" d="M${at} ${height}v4"/><text x="${at}" y="${height + 5}" dy="1em">${formatNumber(x, 6)}</text>`;
    }),
    ticks(view.z, height / 36).map((z) => {
      const [, at] = toPixels([0, z], view);
      return html`<path class="rule" d="M0 ${at}h-4"/><text class="end" x="-7" y="${at}" dy=".33em">${formatNumber(z, 6)}</text>`;
    }),
    html`<rect class="rule" width="${width}" height="${height}"/><text x="${width / 2}" y="${height + 7}" dy="2.25em">x (m)</text><text class="end" x="-18" y="-10">z (m)</text>`,
  ];
}

export function marksOf(scene: Scene, view: Viewport): Mark[] {
  return featuresOf(scene.settings).flatMap(({ marks }) => marks?.(scene, view) ?? []);
}

function isLine(mark: Mark): mark is LineMark {
  return "points" in mark;
}

function outlineOf({ kind, points }: LineMark, view: View): string {
  if (kind === "dots") return points.map((point) => `${pathOf([point], view)}h0`).join("");
  return pathOf(points, view) + (kind === "area" ? "Z" : "");
}

/** `frames` are its outlines through a film. */
export function drawLine(mark: LineMark, { view, frames = [] }: { view: View; frames?: string[] }): Html {
  const outline = outlineOf(mark, view), moves = frames.some((frame) => frame !== outline);
  return html`<path class="${mark.style}${mark.kind === "dots" && " dots"}" d="${outline}"${moves && html` data-frames="${frames.join("|")}"`}${
    mark.title ? html`><title>${mark.title}</title></path>` : html`/>`}`;
}

/** A mark that is not a line, which goes over the edge of the window. */
function drawLabelled(mark: Exclude<Mark, LineMark>, view: View): Content {
  if (mark.kind === "arrow") {
    const { way, label } = mark;
    return view.x[0] <= 0 && html`<path class="rule" d="M${14 - 12 * way} -12h${24 * way}m${-6 * way} -4l${6 * way} 4l${-6 * way} 4"/><text x="58" y="-8">${label}</text>`;
  }
  const [from, to] = [mark.from, mark.to].map((x) => Math.max(0, Math.min(view.width, toPixels([x, 0], view)[0])));
  return to > from && html`<rect class="${mark.style}" x="${from}" width="${to - from}" height="${view.height}"><title>${mark.title}</title></rect>${
    to - from > 64 && view.height > 36 && html`<text x="${(from + to) / 2}" y="${view.height - 6}">${mark.label}</text>`}`;
}

function gaugeMarks({ gauges = [] }: Case, view: View): Content {
  let labelled = -Infinity;
  return gauges.map((x, i) => [x, i + 1]).sort(([a], [b]) => a - b).map(([x, number]) => {
    if (!(x >= view.x[0] && x <= view.x[1])) return null;
    const [at] = toPixels([x, 0], view);
    const hasRoom = at - labelled > 22;
    if (hasRoom) labelled = at;
    return html`<path class="gauge" d="M${at} -4V${view.height}"/>${hasRoom && html`<text x="${at}" y="-8">G${number}</text>`}`;
  });
  }

/** The stretches of `lines` that cross the view, as one path. */
function linesInView(lines: Point[][], view: View): string {
  const overlaps = (a: number, b: number, [low, high]: number[]): boolean => Math.max(a, b) >= low && Math.min(a, b) <= high;
  return lines.map((line) => {
    const crosses = (i: number): boolean => i > 0 && i < line.length &&
      overlaps(line[i - 1][0], line[i][0], view.x) && overlaps(line[i - 1][1], line[i][1], view.z);
    return line.map((point, i) => crosses(i) ? `L${toPixels(point, view)}` : crosses(i + 1) ? `M${toPixels(point, view)}` : "").join("");
  }).join("");
}

/** A rectangle's outline ends at still water, so its walls are carried up: to its deck, or above the `crest`. */
export function closedOutlines({ settings, outlines, positions }: Omit<Scene, "surface">, crest: number): Point[][] {
  return outlines.map((outline, i) => {
    const body = settings.bodies![i];
    if (body.type !== "rectangle") return outline;
    const deck = body.freeboard ?? Math.max(1.6 * crest, 0.4 * body.draft) + (positions?.[i] ? 0.15 * body.length : 0);
    const [left, right] = [-1, 1].map((side) => placed(body, positions?.[i]).toTank([body.x + side * body.length / 2, deck]));
    return [left, ...outline, right];
  });
}

/** Draws the scene as seen through the view. */
export function drawTank(scene: Scene, view: View): Html {
  const { settings, outlines, surface } = scene;
  const { width, height } = view, floor = bedOf(settings.tank).between();
  const marks = marksOf(scene, view), lines = marks.filter(isLine);
  const frames = view.poses?.map((pose) => marksOf({ ...scene, ...pose }, view).filter(isLine));
  // The bed goes on under whatever stands behind the left wall.
  if (lines.some(({ points }) => points.some(([x]) => x < 0))) floor.unshift([Math.min(0, view.x[0]), floor[0][1]]);
  const downToEdge = (line: Point[]): string => `${pathOf(line, view)}V1e5H${toPixels(line[0], view)[0]}Z`;
  const layer = (isOver: boolean): Content =>
    lines.map((line, k) => !!line.isOver === isOver && drawLine(line, { view, frames: frames?.map((own) => outlineOf(own[k], view)) }));
  const size = [-LEFT, -TOP, width + LEFT + RIGHT, height + TOP + BOTTOM];
  return html`<svg class="tank" role="img" aria-label="${view.label}" viewBox="${size.join(" ")}" style="--width:${size[2]}px">
<svg width="${width}" height="${height}">
<path class="water" d="${downToEdge(surface)}" ${!view.grids && html`data-mapping="${mapping(view).join(" ")}"`}/>
<path class="bed" d="${downToEdge(floor)}"/>
${view.grids?.map(({ style, lines }) => html`<path class="${style}" d="${linesInView(lines, view)}"/>`)}
${layer(false)}${outlines.map((outline) => html`<path class="body" d="${pathOf(outline, view)}Z"/>`)}${layer(true)}${view.over}
</svg>${marks.map((mark) => !isLine(mark) && drawLabelled(mark, view))}${gaugeMarks(settings, view)}${axes(view)}</svg>`;
}
