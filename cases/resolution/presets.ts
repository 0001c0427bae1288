import type { Numerics, Preset } from "../case.ts";

/** What a preset fixes, and the rules by which it chooses the rest for a case. */
export interface PresetRules extends
  Required<
    Pick<Numerics, "differenceOrder" | "filter" | "filterPotential" | "ghostClosure" | "corner">
  > {
  /** Cells per wavelength for waves of moderate height, at the shallowest place. */
  pointsPerWavelength: number;
  /** Cells under the lowest trough at the shallowest place. */
  depthCells: number;
  /** Cells across the smallest dimension of a body. */
  bodyCells: number;
  /** Cells in the water that a trough leaves over a submerged body. */
  gapCells: number;
  /** Steps per period that each scheme needs for this accuracy. The cheaper stable one is taken. */
  stepsPerPeriod: { rk4: number; rk6: number };
  /**
   * For a mild sea: cells to its shortest waves that matter, which are half its peak's length, and
   * the share of `stepsPerPeriod` that those waves get.
   */
  sea: { points: number; steps: number };
  /** Relative error that the transparent boundary may add to the surface velocity, at that grid. */
  transparentTolerance: number;
}

/** Irregular waves without bodies take these, with any preset but the paper's. */
export const SEA_STENCILS: Pick<PresetRules, "differenceOrder" | "filter"> = {
  differenceOrder: 10,
  filter: { points: 25, order: 22 },
};

/** The paper's scheme as published, and three that trade time for accuracy. */
export const PRESETS: Record<Preset, PresetRules> = {
  paper: {
    pointsPerWavelength: 60,
    depthCells: 3,
    bodyCells: 12,
    gapCells: 4,
    stepsPerPeriod: { rk4: 30, rk6: 30 },
    sea: { points: 30, steps: 1 },
    transparentTolerance: 1e-6,
    differenceOrder: 4,
    filter: "none",
    filterPotential: "moved",
    ghostClosure: "neighbour-cell",
    corner: "zero-flux",
  },
  fast: {
    pointsPerWavelength: 24,
    depthCells: 3.5,
    bodyCells: 6,
    gapCells: 8 / 3,
    stepsPerPeriod: { rk4: 36, rk6: 14 },
    sea: { points: 10.5, steps: 0.47 },
    transparentTolerance: 1e-5,
    differenceOrder: 10,
    filter: { points: 17, order: 14 },
    filterPotential: "plain",
    ghostClosure: "own-cell",
    corner: "singular",
  },
  default: {
    pointsPerWavelength: 40,
    depthCells: 4,
    bodyCells: 8,
    gapCells: 4,
    stepsPerPeriod: { rk4: 50, rk6: 24 },
    sea: { points: 20, steps: 0.53 },
    transparentTolerance: 1e-6,
    differenceOrder: 8,
    filter: { points: 15, order: 12 },
    filterPotential: "plain",
    ghostClosure: "own-cell",
    corner: "singular",
  },
  accurate: {
    pointsPerWavelength: 64,
    depthCells: 6,
    bodyCells: 14,
    gapCells: 20 / 3,
    stepsPerPeriod: { rk4: 100, rk6: 36 },
    sea: { points: 32, steps: 0.55 },
    transparentTolerance: 1e-7,
    differenceOrder: 8,
    filter: { points: 15, order: 12 },
    filterPotential: "plain",
    ghostClosure: "own-cell",
    corner: "singular",
  },
};

/** How many times finer than the default's a case's cells are meant to be. */
export function finenessOf({ preset = "default", refinement = 1 }: Numerics = {}): number {
  return refinement * PRESETS[preset].pointsPerWavelength / PRESETS.default.pointsPerWavelength;
}
