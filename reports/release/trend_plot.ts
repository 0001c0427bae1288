// deno-fmt-ignore-file: the formatter would put white space into the markup.
import type { Target } from "../../validation/checks/check.ts";
import type { CheckResult } from "../../validation/results/results.ts";
import { type Content, html } from "../page/html.ts";
import { measuredText, STATUS_WORDS } from "../verification/wording.ts";

/** px */
const [WIDTH, HEIGHT, MARGIN]: number[] = [150, 44, 5];

/** The lowest and the highest value that meet a target. */
function boundsOf(target: Target): number[] {
  if ("limit" in target) return target.type === "at-most" ? [-Infinity, target.limit] : [target.limit, Infinity];
  if ("low" in target) return [target.low, target.high];
  const room = target.tolerance * (target.type === "relative" ? Math.abs(target.expected) : 1);
  return [target.expected - room, target.expected + room];
}

/** One check across releases, oldest first, over the band that met its target in each. */
export function trendPlot(releases: { name: string; check?: CheckResult }[]): Content {
  const step = WIDTH / releases.length;
  const points = releases.flatMap(({ name, check }, i) =>
    check?.target && check.measured !== null ? [{ name, check, value: check.measured, bounds: boundsOf(check.target), x: (i + 0.5) * step }] : []
  );
  if (points.length === 0) return undefined;
  const shown = points.flatMap(({ value, bounds }) => [value, ...bounds]).filter(Number.isFinite);
  const [low, high] = [Math.min(...shown), Math.max(...shown)];
  const y = (value: number): number =>
    Math.round(Math.max(0, Math.min(HEIGHT, HEIGHT - MARGIN - (HEIGHT - 2 * MARGIN) * (value - low) / (high - low || 1))));
  const bands = points.map(({ x, bounds: [from, to] }) => html`<rect x="${x - step / 2}" width="${step}" y="${y(to)}" height="${y(from) - y(to)}"/>`);
  const marks = points.map(({ name, check, x, value }) =>
    html`<circle class="${STATUS_WORDS[check.status].tone}" cx="${x}" cy="${y(value)}" r="3.5"><title>${name}: ${measuredText(check)}</title></circle>`
  );
  return html`<svg class="trend" role="img" aria-label="The result in each release" width="${WIDTH}" height="${HEIGHT}">${bands}<polyline points="${points.map(({ x, value }) => `${x},${y(value)} `)}"/>${marks}</svg>`;
}
