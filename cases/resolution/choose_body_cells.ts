/** How fine the cells round the bodies, and the surface beside them, have to be. */
import { pierces } from "../../solver/geometry/body.ts";
import type { BodyGeometry } from "../bodies/body_geometry.ts";
import type { PresetRules } from "./presets.ts";

/** The bodies, and the depth of the trough that is expected beside them, m. */
interface BodyDemands {
  bodies: BodyGeometry[];
  trough: number;
}

/** The share of a preset's `gapCells` that the water over a corner, and a corner's radius, get. */
const FINENESS: Record<"overCorner" | "roundCorner", number> = {
  overCorner: 0.6,
  roundCorner: 0.75,
};
/** However little water a trough leaves, a body gets at most this many times `gapCells`. */
const MOST_SQUEEZE: number = 5.1;
/** A wall is counted by its draft, but keeps this share of `bodyCells` across its thickness. */
const THIN_WALL: number = 0.5;
/** How many times a shallow submerged body deepens the trough over it. */
const SHOALING: number = 2.3;
/** A flow of wavenumber k decays as e^(−kd) over water of depth d, so π/k = 0.4 d is never felt. */
const FELT_RESOLUTION: number = 0.4;

/** The cells across the smallest dimension of a body, for the one that needs the most. */
export function chooseBodyCells(
  { bodies, trough }: BodyDemands,
  { bodyCells, gapCells }: PresetRules,
): number {
  const needs = bodies.filter(({ inCells }) => inCells).map(({ shape, size, cover }) => {
    const gap = Math.max(cover - trough, 0), { cornerRadius } = shape;
    const squeeze = pierces(shape)
      ? Math.max(
        size / gap * FINENESS.overCorner,
        cornerRadius > 0 ? size / cornerRadius * FINENESS.roundCorner : 0,
      )
      : size / gap;
    const share = pierces(shape) ? Math.max(THIN_WALL, size / -shape.contour.box().bottom) : 1;
    return Math.max(share * bodyCells, gapCells * Math.min(MOST_SQUEEZE, squeeze));
  });
  return needs.length > 0 ? Math.ceil(Math.max(...needs) - 1e-6) : bodyCells;
}

/** For each body, the share of its cover that the trough takes away, up to 1. */
export function drawdowns({ bodies, trough }: BodyDemands): number[] {
  return bodies.map(({ shape, cover }) =>
    Math.min(1, (pierces(shape) ? 1 : SHOALING) * trough / cover)
  );
}

/** The coarsest surface that still shows all that the bodies' tops and corners do to it, m. */
export function feltResolution(demands: BodyDemands): number {
  const left = drawdowns(demands).map((share, k) => (1 - share) * demands.bodies[k].cover);
  return FELT_RESOLUTION * Math.min(...left);
}
