// deno-fmt-ignore-file: the formatter would break up the markup.
/** What the pages of a run, a sweep and a convergence study share. */
import { countOf, formatNumber } from "../../analysis/format_number.ts";
import type { Case } from "../../cases/case.ts";
import type { Plan } from "../../cases/planning/plan.ts";
import { isSine } from "../../cases/signals/signal.ts";
import { bedOf } from "../../cases/tank_bed.ts";
import { targetSpectrum } from "../../cases/waves/irregular_sea.ts";
import { rampOf } from "../../cases/waves/wave_kinds.ts";
import { featuresOf } from "../../features/mod.ts";
import { formatJson } from "../page/format_json.ts";
import { type Content, type Html, html } from "../page/html.ts";

const LONGEST_LIST_SHOWN: number = 200;

function describeWaves(input: Case): string {
  const { waves, initial } = input;
  const [m, s] = ["m", "s"].map((unit) => (value?: number): string => `${formatNumber(value)} ${unit}`);
  switch (waves?.type) {
    case "regular":
      return `Regular waves, H = ${m(waves.height)}, ${waves.period ? `T = ${s(waves.period)}` : `λ = ${m(waves.wavelength)}`}`;
    case "jonswap":
      return `JONSWAP sea, Hs = ${m(waves.significantHeight)}, Tp = ${s(waves.peakPeriod)}`;
    case "spectrum": {
      const { significantHeight, peakPeriod } = targetSpectrum(waves);
      return `Sea of a given spectrum, Hs = ${m(significantHeight)}, Tp = ${s(peakPeriod)}`;
    }
    case "focused":
      return `Focused group, crest = ${m(waves.crest)} at x = ${m(waves.x)} and t = ${s(waves.time)}, Tp = ${s(waves.peakPeriod)}`;
    case "record":
      return `Recorded waves at x = ${m(waves.x)}`;
    case "solitary":
      return `Solitary wave, H = ${m(waves.height)}`;
    case "paddle":
      return isSine(waves.motion) ? `Strokes of ${m(2 * Math.abs(waves.motion.amplitude))} at T = ${s(waves.motion.period)}` : "A recorded motion";
  }
  const subject = featuresOf(input).map(({ words }) => words?.(input).subject).findLast(Boolean);
  if (subject || !initial) return subject ?? "Still water";
  return `${initial.type === "standing" ? "Standing" : "Solitary"} wave, H = ${m(initial.height)}`;
}

/** The tank and its bodies in a few words. */
export function describeTank(input: Case): string {
  const { tank, bodies = [] } = input;
  const depth = tank.bed ? `with ${bedOf(tank).shore() === undefined ? "an uneven bed" : "a shore"}` : `and ${formatNumber(tank.depth)} m deep`;
  return [
    `a tank ${formatNumber(tank.length)} m long ${depth}`,
    bodies.length > 0 && `with ${bodies.length === 1 ? "one body" : `${bodies.length} bodies`}`,
    ...featuresOf(input).map(({ words }) => words?.(input).clause),
  ].filter(Boolean).join(", ");
}

/** A case in a line. */
export function describeCase(input: Case): string {
  return `${describeWaves(input)}, in ${describeTank(input)}.`;
}

/** What the features say before a run, in sentences. */
export function planLines(plan: Plan): string[] {
  const { waves } = plan.settings, ramp = waves ? rampOf(waves) : 0;
  const start = `The waves grow over ${formatNumber(ramp * plan.period, 3)} s: a ramp of ${countOf(Number(ramp.toPrecision(3)), "period")}.`;
  return [...ramp > 0 ? [start] : [], ...featuresOf(plan.settings).flatMap(({ planLines }) => planLines?.(plan) ?? [])];
}

/** A banner of warnings; nothing if there are none. */
export function warningBanner(warnings: string[]): Content {
  return warnings.length > 0 &&
    html`<div class="banner warn"><strong>${countOf(warnings.length, "warning")}</strong>${warnings.map((text) => html`<p>${text}</p>`)}</div>`;
}

/** The case as JSON, folded away. */
export function caseDetails(input: Case, title: string): Html {
  const shorten = (_: string, value: unknown): unknown =>
    Array.isArray(value) && value.length > LONGEST_LIST_SHOWN ? `(${value.length} entries)` : value;
  const text = formatJson(input, shorten);
  return html`<details><summary>${title}</summary><pre>${text}</pre></details>`;
}
