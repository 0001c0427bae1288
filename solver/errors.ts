/** Geometry that cannot be gridded. The message names the part, the value and the remedy. */
export class LayoutError extends Error {
  override readonly name: string = "LayoutError";
}

/** Why a run could not go on. */
export type BreakdownCause =
  | "unstable"
  | "overturning"
  | "dry-bed"
  | "dry-corner"
  | "body-exposed"
  | "deck-wet"
  | "above-map"
  | "contact"
  | "no-convergence";

/** When, where and why a run stopped. */
export interface Breakdown {
  cause: BreakdownCause;
  /** s */
  time: number;
  /** m from the left wall */
  x: number;
  /** Time, place and remedy, in words. */
  message: string;
}

/** Why and where the surface cannot be fitted on the grids, or carried on. */
export interface Failure {
  cause: BreakdownCause;
  x: number;
}

const EXPLANATIONS: Record<BreakdownCause, string> = {
  "unstable": "the solution blew up. Raise numerics.stepsPerPeriod or numerics.mostStepParts",
  "overturning":
    'a wave breaks there: the surface overturns. Set physics.breaking to "dissipate" ' +
    "to go on through it, or raise numerics.refinement if it is set already",
  "dry-bed": "the trough came too near the bed for the grid. Raise numerics.pointsPerWavelength, " +
    "lower the wave height or deepen the water",
  "dry-corner": "a corner of the body is about to dry, as the water is drawn down its wall. " +
    "Lower the wave height, increase the draft, or damp the roll of a body that is free. If you set numerics.stepsPerPeriod, raise it first",
  "body-exposed":
    "the surface and a submerged body met, or came within three of its cells. Submerge the body " +
    "further or hold it down, lower the wave height, or raise numerics.bodyCells",
  "deck-wet": "the water has reached a deck, and this model cannot follow it over one. " +
    "Raise the body's sides or lower the wave height",
  "above-map": "a crest rose past the top of the bed's map. Raise numerics.mapLid to about the " +
    "height of the highest crest",
  "contact": "a body touched a solid",
  "no-convergence": 'GMRES did not converge. Set numerics.solver to "direct"',
};

/** The simulation broke down. */
export class BreakdownError extends Error {
  override readonly name: string = "BreakdownError";
  readonly breakdown: Breakdown;

  /** An `explanation`, with its remedy, replaces the usual one of the cause. */
  constructor(
    cause: BreakdownCause,
    { time, x, explanation = EXPLANATIONS[cause] }: {
      time: number;
      x: number;
      explanation?: string;
    },
  ) {
    super(
      `The run stopped at t = ${time.toPrecision(5)} s, x = ${x.toPrecision(5)} m: ${explanation}.`,
    );
    this.breakdown = { cause, time, x, message: this.message };
  }
}
