// deno-fmt-ignore-file: the formatter would break up the markup.
/** A case's tank and each of its bodies, to scale, with the marks that help to check them. */
import { capitalised, formatNumber } from "../../analysis/format_number.ts";
import { bodyLabel, placed } from "../../cases/bodies/drawn_body.ts";
import type { LineMark, Scene, Viewport } from "../../cases/frame/reporting.ts";
import type { Plan } from "../../cases/planning/plan.ts";
import { bedOf } from "../../cases/tank_bed.ts";
import { featuresOf } from "../../features/mod.ts";
import type { Sketch } from "../../simulation/planning/sketch_case.ts";
import type { Point } from "../../solver/geometry/polyline.ts";
import { type Content, type Html, html } from "../page/html.ts";
import { drawLine, drawTank, marksOf, pathOf, toPixels, type View } from "../run/tank_drawing.ts";
import { boxOf, figure, FLATTEST, NARROW, toScale, WIDE } from "../run/tank_section.ts";

/** The tank at time zero, and what a run's drawing does not show. */
export interface Layout extends Scene, Partial<Pick<Sketch, "faulty" | "strayBed">> {
  plan?: Plan;
}

/** More numbers than these would run together. */
const MOST_CORNERS: number = 24;
const LEGENDS: Record<string, string> = { faulty: "refused", gravity: "centre of gravity" };
/** A view that is asked only for the places of the marks. */
const UNSIZED: Viewport = { x: [0, 1], z: [0, 0], width: 0, height: 0 };

/** The features' own. The view of a body has those of no other. */
function previewMarks(layout: Layout, { view, near }: { view: Viewport; near?: number }): LineMark[] {
  return featuresOf(layout.settings).flatMap(({ previewMarks }) => previewMarks?.(layout, view) ?? [])
    .filter(({ body, points }) => {
      const [left, right] = boxOf(points)[0];
      return near === undefined || (body === undefined ? right >= view.x[0] && left <= view.x[1] : body === near);
    });
}

/** `near` is the body whose points are numbered, from 0 as messages count them. */
function marks(layout: Layout, { view, near }: { view: View; near?: number }): Content {
  const { settings: { bodies = [] }, outlines, positions, faulty = [], strayBed } = layout;
  const closed = (style: string, points?: Point[]): Content => points?.[0] && html`<path class="${style}" d="${pathOf(points, view)}Z"/>`;
  const body = near === undefined ? undefined : bodies[near], motion = body && placed(body, positions?.[near!]);
  const corners = body && "points" in body && body.points.length <= MOST_CORNERS ? body.points : [];
  return [
    strayBed && html`<path class="faulty open" d="${pathOf(strayBed, view)}"/>`,
    outlines.map((outline, k) => (near ?? k) === k && faulty.includes(k) && closed("faulty", outline)),
    body?.centreOfGravity && html`<path class="gravity" d="${pathOf([motion!.toTank(body.centreOfGravity)], view)}m-6 0h12m-6 -6v12"/>`,
    corners.map((point, k) => {
      const [x, y] = toPixels(motion!.toTank(point), view);
      return html`<circle class="corner" cx="${x}" cy="${y}" r="2"/><text class="number" x="${x}" y="${y - 6}">${k}</text>`;
    }),
  ];
}

function drawn(layout: Layout, { view, near, note }: { view: View; near?: number; note?: string }): Html {
  const own = previewMarks(layout, { view, near });
  const over = html`${own.map((mark) => drawLine(mark, { view }))}${marks(layout, { view, near })}`;
  const legends = { ...Object.fromEntries(own.flatMap(({ style, legend }) => legend ? [[style, legend]] : [])), ...LEGENDS };
  const keys = Object.entries(legends).map(([style, words]) => over.markup.includes(`class="${style}`) && html`<span class="key ${style}">${words}</span>`);
  const scene = { ...layout, outlines: layout.outlines.filter(({ length }) => length > 0) };
  return figure(view.label, { drawing: drawTank(scene, { ...view, over }), caption: html`${keys}${note && html`<span class="note">${note}</span>`}` });
}

/** The whole tank, and whatever strays out of it. */
export function renderLayout(layout: Layout): Content {
  const { settings: { tank, gauges = [] }, outlines, surface, strayBed = [] } = layout;
  const [x, [low, high]] = boxOf([
    ...bedOf(tank).between(), ...surface, ...outlines.flat(), ...strayBed, ...gauges.map((at): Point => [at, 0]),
    ...[...marksOf(layout, UNSIZED), ...previewMarks(layout, { view: UNSIZED })].flatMap((mark) => "points" in mark ? mark.points : []),
  ].filter((point) => point.every(Number.isFinite)));
  const room = high - low || tank.depth;
  const whole = toScale({ x, z: [low - 0.06 * room, high + 0.15 * room], label: "The tank, to scale" }, WIDE);
  const stretched = { ...whole, height: 4 * FLATTEST, label: "The tank, with its depth stretched" };
  const note = `Heights are drawn ${formatNumber(stretched.height / whole.height, 2)} times their scale.`;
  return [drawn(layout, { view: whole }), whole.height < 2 * FLATTEST && drawn(layout, { view: stretched, note })];
}

/** Body `index` from close by, if it has a shape. */
export function renderBodyLayout(layout: Layout, index: number): Html | false {
  const { settings, outlines } = layout, { centreOfGravity } = settings.bodies![index];
  const own = previewMarks(layout, { view: UNSIZED }).flatMap(({ body, points }) => body === index ? points : []);
  const [[left, right], [low, high]] = boxOf([...outlines[index], ...own, ...centreOfGravity ? [centreOfGravity] : []]);
  const room = 0.3 * Math.max(right - left, high - low), label = `${capitalised(bodyLabel(settings, index))} (bodies[${index}]), to scale`;
  return room > 0 && drawn(layout, {
    view: toScale({ x: [left - room, right + room], z: [low - room, high + room], label }, NARROW),
    near: index,
    note: `It reaches from x = ${boxOf(outlines[index])[0].map((x) => formatNumber(x, 6)).join(" to ")} m, and down to z = ${formatNumber(boxOf(outlines[index])[1][0])} m.`,
  });
}
