// deno-fmt-ignore-file: the formatter would break up the markup.
import { formatNumber } from "../../analysis/format_number.ts";
import { bodyLabel } from "../../cases/bodies/drawn_body.ts";
import type { Case } from "../../cases/case.ts";
import type { Scene } from "../../cases/frame/reporting.ts";
import { bedOf } from "../../cases/tank_bed.ts";
import { type Html, html } from "../../reports/page/html.ts";
import { closedOutlines, drawTank, type View } from "../../reports/run/tank_drawing.ts";
import { boxOf, DRY_MARGIN, leftEdge } from "../../reports/run/tank_section.ts";
import type { Point } from "../../solver/geometry/polyline.ts";
import type { Frame, Start } from "../messages.ts";

type Range = [number, number];
type Size = Pick<View, "width" | "height">;

/** What a drawing's labels take of its width, px. */
const LABELS: number = 80;
/** The least length of a body in its own view, px. */
const SMALLEST_BODY: number = 80;

/** A first guess at the highest crest, so that the scale does not shrink as the waves grow. */
function expectedCrest({ waves }: Case): number {
  const sizes: { type?: string; height?: number; significantHeight?: number; crest?: number } = { ...waves };
  return sizes.crest ?? sizes.significantHeight ?? 0.6 * (sizes.height ?? 0);
}

/** The pictures of a run's tank. Their scales widen as its waves call for it. */
export class TankViews {
  /** What the close view can show, the surface last. */
  readonly subjects: string[];
  readonly #settings: Case;
  /** By body: the x that its view is centred on, and the levels that it has reached. */
  readonly #sights: { x: number; z: Range; length: number }[];
  readonly #wavelength: number;
  #elevations: Range;
  /** The tank, and as far back as its left wall has gone. */
  readonly #length: Range;

  constructor({ plan: { settings, wavelength }, frame }: Start) {
    this.#wavelength = wavelength;
    this.#settings = settings;
    this.#length = [0, settings.tank.length];
    this.#sights = frame.outlines.map((outline) => {
      const [[left, right], z] = boxOf(outline);
      return { x: (left + right) / 2, z, length: right - left };
    });
    this.subjects = [...settings.bodies.map((_, i) => bodyLabel(settings, i)), "the surface"];
    const crest = Math.max(expectedCrest(settings), 1e-3 * settings.tank.depth);
    this.#elevations = [-crest, crest];
  }

  /** A close view of one of the `subjects`, and the whole tank, for a place `width` px wide. */
  draw(frame: Frame, { subject, width: whole }: { subject: number; width: number }): Html {
    const scene = this.#sceneOf(frame), width = whole - LABELS;
    const size = { width, height: Math.round(Math.max(170, Math.min(280, 0.34 * width))) };
    const close = subject < this.#sights.length ? this.#bodyView(subject, { size, outline: scene.outlines[subject] }) : this.#surfaceView(size);
    const views = [close, this.#wholeView({ width, height: Math.round(0.42 * size.height) })];
    return html`${views.map((view) => {
      const stretch = view.height / (view.z[1] - view.z[0]) / (width / (view.x[1] - view.x[0]));
      const scale = Math.abs(stretch - 1) < 0.01 ? "to scale" : `heights × ${formatNumber(stretch, 2)}`;
      return html`<figure><figcaption>${view.label} <span class="muted">${scale}</span></figcaption>${drawTank(scene, view)}</figure>`;
    })}`;
  }

  #sceneOf(frame: Frame): Scene {
    const settings = this.#settings, bed = bedOf(settings.tank);
    const margin = DRY_MARGIN * Math.max(0, bed.range().top);
    for (const [x, z] of frame.surface) {
      const [trough, crest] = this.#elevations;
      if (z < trough || z > crest && z > bed.level(x) + margin) this.#elevations = [Math.min(trough, z), Math.max(crest, z)];
    }
    this.#length[0] = Math.min(this.#length[0], leftEdge({ ...frame, settings }));
    const outlines = closedOutlines({ ...frame, settings }, this.#elevations[1]);
    this.#sights.forEach((sight, i) => {
      const [low, high] = boxOf(outlines[i])[1];
      sight.z = [Math.min(low, sight.z[0]), Math.max(high, sight.z[1])];
    });
    return { ...frame, settings, outlines };
  }

  #bodyView(index: number, { size, outline }: { size: Size; outline: Point[] }): View {
    const sight = this.#sights[index], { length } = sight, [trough, crest] = this.#elevations;
    const [bottom, top] = [Math.min(sight.z[0], trough), Math.max(sight.z[1], crest)];
    // A wavelength is in view, unless the body would then be too large for it or too small to see.
    const span = Math.max(2.2 * length, Math.min(this.#wavelength, size.width / SMALLEST_BODY * length));
    const scale = Math.min(size.height / (1.5 * (top - bottom)), size.width / span);
    // The view stands still until a drifting body pushes it along.
    const [left, right] = boxOf(outline)[0], reach = 0.4 * size.width / scale;
    sight.x = Math.min(left + reach, Math.max(right - reach, sight.x));
    const around = (middle: number, pixels: number): Range => [middle - pixels / scale / 2, middle + pixels / scale / 2];
    const [x, z] = [around(sight.x, size.width), around((bottom + top) / 2, size.height)];
    return { ...size, x, z, label: `Round ${this.subjects[index]}` };
  }

  #surfaceView(size: Size): View {
    const [trough, crest] = this.#elevations, room = crest - trough;
    return { ...size, x: this.#length, z: [trough - 0.6 * room, crest + 0.3 * room], label: "The surface" };
  }

  #wholeView(size: Size): View {
    const { bottom, top: shore } = bedOf(this.#settings.tank).range();
    const decks = this.#sights.map(({ z }) => z[1]);
    const top = Math.max(1.3 * Math.max(this.#elevations[1], ...decks), -0.2 * bottom, shore);
    return { ...size, x: this.#length, z: [1.08 * bottom, top], label: "The whole tank" };
  }
}
