// deno-fmt-ignore-file: the formatter would break up the markup.
import { formatNumber } from "../../analysis/format_number.ts";
import { bodyLabel, placed } from "../../cases/bodies/drawn_body.ts";
import type { Case } from "../../cases/case.ts";
import type { Scene } from "../../cases/frame/reporting.ts";
import type { Film } from "../../cases/records/film.ts";
import { bedOf } from "../../cases/tank_bed.ts";
import type { Point } from "../../solver/geometry/polyline.ts";
import { type Html, html, scriptJson } from "../page/html.ts";
import { closedOutlines, drawTank, marksOf, type View } from "./tank_drawing.ts";

/** What the pictures of a run are made from. */
export interface TankPictures {
  settings: Case;
  film: Film;
  outlines: Point[][];
  grids: { name: string; lines: Point[][] }[];
}

type Range = [number, number];

// The largest windows, px.
export const [WIDE, NARROW, TALLEST, SURFACE_HEIGHT]: number[] = [1000, 440, 320, 170];
/** A tank drawn lower than this shows little of its bed, px. */
export const FLATTEST: number = 40;
/** Columns of a mapped grid that are drawn on each side of the bed's sharpest bend. */
const MAPPED_COLUMNS: number = 50;
/** The share of the tank's length that is shown behind a left wall that moves. */
const BEHIND_WALL: number = 0.012;
/** Water thinner than this share of a shore's height sets no scale. */
export const DRY_MARGIN: number = 0.005;

function rangeOf(values: number[]): Range {
  return values.reduce<Range>(([low, high], value) => [Math.min(low, value), Math.max(high, value)], [Infinity, -Infinity]);
}

/** The view of that window, at most `widest` px wide. */
export function toScale({ x, z, label }: Pick<View, "x" | "z" | "label">, widest: number): View {
  const scale = Math.min(widest / (x[1] - x[0]), TALLEST / (z[1] - z[0]));
  return { x, z, label, width: scale * (x[1] - x[0]), height: scale * (z[1] - z[0]) };
}

/** The final state, with the faces of piercing bodies carried above the highest crest. */
export function sceneOf({ settings, film, outlines }: TankPictures): Scene & { elevations: Range } {
  // On dry ground the film holds the ground's height, rounded and cut across its corners.
  const bed = bedOf(settings.tank), margin = DRY_MARGIN * Math.max(0, bed.range().top);
  const ground = film.x.map((x) => bed.level(x) + margin), isWet = (z: number, i: number): boolean => z <= 0 || z > ground[i];
  const elevations = rangeOf([0, ...film.frames.flatMap(({ eta }) => rangeOf(eta.filter(isWet)))]);
  const { eta, time: _, ...pose } = film.frames.at(-1)!;
  const closed = closedOutlines({ settings, outlines, ...pose }, elevations[1]);
  return { settings, outlines: closed, surface: film.x.map((x, i) => [x, eta[i]]), ...pose, elevations };
}

export function figure(title: string, { drawing, caption, wide }: { drawing: Html; caption?: Html | string; wide?: boolean }): Html {
  return html`<figure class="${wide && "wide"}"><figcaption>${title}</figcaption>${drawing}${caption && html`<p>${caption}</p>`}</figure>`;
}

/** What the page's script moves: each body as drawn. */
function movingParts({ settings, outlines, positions }: Scene): { centre?: Point; outline: Point[] }[] | undefined {
  return positions && settings.bodies!.map((body, i) => {
    const motion = placed(body, positions[i]);
    return { centre: body.centreOfGravity, outline: outlines[i].map((point) => motion.toLaid(point)) };
  });
}

/** All the places that the moving bodies take in the film, to scale. */
function closeUp(scene: Scene & { elevations: Range }, { frames }: Film): Html | undefined {
  const { settings: { bodies, tank } } = scene, parts = movingParts(scene);
  if (!parts) return undefined;
  const [[left, right], [low, high]] = boxOf(frames.flatMap(({ positions }) =>
    positions!.flatMap((position, i) => {
      const motion = placed(bodies![i], position);
      return position ? parts[i].outline.map((point) => motion.toTank(point)) : [];
    })
  ));
  const top = Math.max(high, scene.elevations[1]), room = 0.6 * Math.max(top - low, 0.4 * (right - left));
  const z: Range = [Math.max(low - room, 1.06 * bedOf(tank).range(left, right).bottom), top + room / 4];
  const side = Math.max(room, ((z[1] - z[0]) * WIDE / TALLEST - (right - left)) / 2);
  const label = "Close up, to scale";
  return figure(label, { drawing: drawTank(scene, { ...toScale({ x: [Math.max(0, left - side), Math.min(tank.length, right + side)], z, label }, WIDE), poses: frames }) });
}

/** Where a view of the whole tank starts: further left if the water has an end that moves. */
export function leftEdge(scene: Scene): number {
  const { settings: { tank }, surface: [[first]] } = scene;
  const isMarked = marksOf(scene, { x: [-1, 0], z: [0, 0], width: 1, height: 1 }).some((mark) => mark.kind === "area" && mark.points.some(([x]) => x < 0));
  return isMarked ? Math.min(0, first) - BEHIND_WALL * tank.length : 0;
}

/** The tank to scale and its surface enlarged, with a player that moves both. */
export function renderTankInMotion(pictures: TankPictures): Html {
  const { settings: { tank }, film } = pictures;
  const scene = sceneOf(pictures);
  const [trough, crest] = scene.elevations;
  const deepest = rangeOf(tank.bed?.map(([, depth]) => depth) ?? [tank.depth])[1];
  const top = rangeOf([1.2 * crest, 0.15 * deepest, bedOf(tank).range().top, ...scene.outlines.flat().map(([, z]) => 1.2 * z)])[1];
  const x: Range = [leftEdge(scene), tank.length];
  const whole = { ...toScale({ x, z: [-1.06 * deepest, top], label: "The tank to scale" }, WIDE), poses: film.frames };
  const stretched: View = { ...whole, height: 3 * FLATTEST, label: "The tank, stretched" };
  const room = 0.12 * (crest - trough) || 0.01 * deepest;
  const z: Range = [trough - room, crest + room];
  const enlarged: View = { ...whole, z, width: WIDE, height: SURFACE_HEIGHT, label: "The surface" };
  const stretch = (SURFACE_HEIGHT / (z[1] - z[0])) / (WIDE / tank.length);
  const [first, last] = [film.frames[0].time, film.frames.at(-1)!.time].map((time) => formatNumber(time));
  return html`<div class="player" hidden><button type="button">Play</button>
<input type="range" aria-label="Time" min="0" max="${film.frames.length - 1}" value="${film.frames.length - 1}"><output></output></div>
${closeUp(scene, film)}${figure("The tank, to scale", { drawing: drawTank(scene, whole) })}
${whole.height < FLATTEST && figure("The tank, with its depth stretched", { drawing: drawTank(scene, stretched) })}
${figure("The surface", {
    drawing: drawTank(scene, enlarged),
    caption: `Heights are drawn ${formatNumber(stretch, 2)} times their scale. The film runs from ${first} to ${last} s.`,
  })}
<script type="application/json" id="film">${scriptJson({ x: film.x, frames: film.frames, bodies: movingParts(scene) })}</script>`;
}

/** The ranges of x and of z. */
export function boxOf(points: Point[]): Range[] {
  return [0, 1].map((axis) => rangeOf(points.map((point) => point[axis])));
}

function gridFigure(pictures: TankPictures, view: View): Html {
  const inView = pictures.grids.filter(({ lines }) => {
    const [left, right] = boxOf(lines.flat())[0];
    return right > view.x[0] && left < view.x[1];
  });
  const grids = inView.map(({ name, lines }) => ({ style: name, lines }));
  const keys = [...new Set(inView.map(({ name }) => name))].map((name) => html`<span class="key ${name}">${name === "panels" ? "panels and markers" : `${name} grid`}</span>`);
  const drawing = drawTank(sceneOf(pictures), { ...view, grids });
  return figure(view.label, { drawing, caption: html`${keys}`, wide: view.width > NARROW + 1 });
}

/** A mapped grid where the bed bends down most sharply, to scale. */
export function renderMappedGrid(pictures: TankPictures): Html | false {
  const { settings: { tank, numerics }, grids: [{ lines }] } = pictures;
  if (numerics?.bedMethod !== "mapped") return false;
  // The columns come first, from left to right, and each ends at still water.
  const tops = lines.map((line) => line.at(-1)![0]), columns = tops.slice(0, tops.findIndex((x, i) => !(tops[i + 1] > x)) + 1);
  const bed = bedOf(tank), end = columns.at(-1)!;
  const { x: centre } = bed.bends().filter(({ x }) => x < end).reduce((a, b) => b.turn > a.turn ? b : a, { x: bed.shore() ? end : tank.length / 2, turn: 0 });
  const middle = columns.findIndex((x) => x >= centre);
  const x: Range = [columns[middle - MAPPED_COLUMNS] ?? 0, columns[middle + MAPPED_COLUMNS] ?? Math.min(tank.length, bed.shore() ?? Infinity)];
  const depth = Math.min(-bed.range(...x).bottom, x[1] - x[0]), crest = sceneOf(pictures).elevations[1];
  const label = `The mapped grid from x = ${formatNumber(x[0], 3)} to ${formatNumber(x[1], 3)} m, to scale`;
  return gridFigure(pictures, toScale({ x, z: [-1.06 * depth, Math.max(1.2 * crest, 0.15 * depth)], label }, WIDE));
}

/** The background's cells at the left wall, to scale. */
export function renderBackground(pictures: TankPictures): Html {
  const { settings: { tank }, film } = pictures, columns = pictures.grids[0].lines.map(([[x]]) => x);
  const reach = [...new Set(columns)].sort((a, b) => a - b)[2 * MAPPED_COLUMNS] ?? tank.length;
  const depth = Math.min(-bedOf(tank).range(0, reach).bottom, reach), crest = rangeOf(film.frames.at(-1)!.eta)[1];
  const label = `The cells from x = 0 to ${formatNumber(reach, 3)} m, to scale`;
  return gridFigure(pictures, toScale({ x: [0, reach], z: [-1.06 * depth, Math.max(1.2 * crest, 0.15 * depth)], label }, WIDE));
}

/** Each finer patch or near field where it meets the background grid, to scale. */
export function renderPatches(pictures: TankPictures): Html[] {
  return pictures.grids.filter(({ name }) => name === "patch" || name === "panels").map(({ lines }) => {
    const [[left, right], [low, high]] = boxOf(lines.flat());
    const room = 0.25 * (high - low);
    const label = `Grids from x = ${formatNumber(left, 3)} to ${formatNumber(right, 3)} m, to scale`;
    return gridFigure(pictures, toScale({ x: [left - 2 * room, right + 2 * room], z: [low - room, high + room], label }, WIDE));
  });
}

/** The grids close to body `index`, to scale, at the final time. */
export function renderBodyGrids(pictures: TankPictures, index: number): Html {
  const { outlines, elevations } = sceneOf(pictures);
  const [[left, right], [low, high]] = boxOf(outlines[index]);
  const room = Math.min(right - left, high - low) * 0.75 + Math.max(right - left, high - low) * 0.25;
  const label = `Grids around ${bodyLabel(pictures.settings, index)}, to scale`;
  const top = Math.min(high + 1.2 * room, Math.max(high, elevations[1]) + 0.25 * room);
  return gridFigure(pictures, toScale({ x: [left - 1.3 * room, right + 1.3 * room], z: [low - room, top], label }, NARROW));
}
