/** How a preset chooses the time step, and the finest waves that the surface carries. */
import { TABLEAUX } from "../../solver/stepping/runge_kutta.ts";
import type { Numerics } from "../case.ts";
import { sheddingWaves } from "./shoaling.ts";
import { drawdowns, feltResolution } from "./choose_body_cells.ts";
import { type PresetRules, PRESETS } from "./presets.ts";
import { isIrregular, seaFineness } from "./sea_resolution.ts";
import type { Demands } from "./demands.ts";

type Scheme = Required<Numerics>["timeScheme"];

/** What the step is chosen from. */
export interface StepRequest {
  demands: Demands;
  /** The deepest trough that is expected, m. */
  trough: number;
  /** The background's cells before refinement; after it, its smallest and the surface's finest, m. */
  cells: { coarse: number; smallest: number; finest: number };
  /** The points per wavelength, if the step is to follow the paper's CFL number. */
  paperPoints?: number;
}

/** The settings of the step, and what follows from them. */
export interface Step {
  numerics: Required<Pick<Numerics, "stepsPerPeriod" | "mostStepParts" | "timeScheme">>;
  timeStep: number;
  /** The longest step that is expected to be stable. */
  stableStep: number;
  /** Surfaces on finer cells than this are smoothed to it, m. */
  surfaceResolution: number;
}

/** The waves at a `share` of their height, and the trough that they make. */
interface DesignWaves {
  demands: Demands;
  share: number;
  trough: number;
}

/** `spacing` is the resolution of the surface. */
interface StepNeeds extends DesignWaves {
  rules: PresetRules;
  spacing: number;
}

/** Narrow crests carry fast bound harmonics; beyond `free`, they shorten the step. */
const SHARPNESS: { free: number; most: number } = { free: 1.2, most: 4 };
/** Water drawn right down to a corner or a body's top rebounds at about this many times g. */
const REBOUND: number = 10;
const MOST_STEP_PARTS: number = 32;
/** RK4 needs this many times its steps not to damp the free harmonics that a bed sheds. */
const RK4_SHEDDING: number = 1.6;
const PAPER_CFL: number = 2;
/** The shortest wave that a grid holds has ω² = STIFFNESS · g / δx. */
const STIFFNESS: number = 3;
/** The largest k δx that the differences along the surface give to a wave that a current carries. */
const ADVECTION: number = 1.8;
/** The largest |ω δt| that each scheme bears, with a margin. */
const STABLE_REACH: Record<Scheme, number> = { rk4: 2.7, rk6: 2.9 };
/** The share of that reach up to which a finer surface may use a step's slack. */
const SLACK: number = 0.85;
/** A sea's significant height over its highest wave's. Steps are split for the few in between. */
const USUAL_WAVE: number = 0.55;
/** The coarsest surface beside a body, in background cells. Regular waves need their third harmonic. */
const COARSEST_SURFACE: Record<"regular" | "irregular", number> = { regular: 0.5, irregular: 0.75 };

/** ω of the shortest waves on cells of this size, carried by the fastest current, rad/s. */
function fastestFrequency({ demands, share, trough }: DesignWaves, spacing: number): number {
  const { scales, reflects, gravity, bodies } = demands;
  const orbital = scales.reduce(
    (sum, { height, trough, period, wavelength, depth, current = 0 }) => {
      // The share of the frequency that the water itself sees.
      const own = 1 - current * period / wavelength;
      return sum +
        own * (height - trough) * 2 * Math.PI / period /
          Math.tanh(2 * Math.PI * depth / wavelength);
    },
    0,
  );
  // A barge's reflection is already counted in the trough. In a closed tank, the troughs
  // of all the waves seldom meet at a body that moves.
  const held = demands.isDamped ? bodies : bodies.filter(({ mobility }) => !mobility);
  const drawdown = Math.max(0, ...drawdowns({ bodies: held, trough }));
  const apparentGravity = gravity * (1 + REBOUND * drawdown ** 3);
  return Math.sqrt(STIFFNESS * apparentGravity / spacing) +
    (share * orbital * (reflects ? 2 : 1) +
        ADVECTION * (demands.fastestFlow ?? 0)) / spacing;
}

/** The steps per period that a scheme needs for the preset's accuracy, and to be stable. */
function stepsFor(scheme: Scheme, needs: StepNeeds): number {
  const { demands, rules, spacing } = needs;
  const { scales } = demands, { period } = scales[0];
  const factors = scales.map((scale) => {
    const { breadth, sharpness = 1 } = scale;
    const own = isIrregular(scale)
      ? rules.sea.steps * Math.sqrt(breadth) * seaFineness(scale, demands)
      : Math.sqrt(Math.max(1, Math.min(SHARPNESS.most, sharpness / SHARPNESS.free)));
    return own * period / scale.period;
  });
  const shedding = scheme === "rk4" && sheddingWaves(demands).length > 0 ? RK4_SHEDDING : 0;
  const accurate = rules.stepsPerPeriod[scheme] * Math.max(shedding, ...factors);
  const stable = period * fastestFrequency(needs, spacing) / STABLE_REACH[scheme];
  return Math.ceil(Math.max(accurate, stable, period / (demands.longestStep ?? Infinity)) - 1e-6);
}

/** RK4 damps a little in every period, which only a tank that renews its waves can afford. */
function cheaperScheme(needs: StepNeeds): Scheme {
  const cost = (scheme: Scheme): number => TABLEAUX[scheme].length * stepsFor(scheme, needs);
  return needs.demands.isDamped && cost("rk4") < cost("rk6") ? "rk4" : "rk6";
}

/** The finest resolution of the surface, from `needed` down, that has no wave over `frequency`. */
function bearableResolution(
  design: DesignWaves,
  { needed, frequency }: { needed: number; frequency: number },
): number {
  let resolution = needed;
  while (fastestFrequency(design, 0.95 * resolution) < frequency) resolution *= 0.95;
  return resolution;
}

/** Fills in what the user left to the preset. */
export function chooseStep(given: Numerics, request: StepRequest): Step {
  const { demands, cells: { coarse, smallest, finest }, paperPoints } = request,
    { bodies, scales } = demands;
  const { preset = "default", refinement = 1 } = given, asPublished = preset === "paper";
  const mostStepParts = given.mostStepParts ?? (asPublished ? 1 : MOST_STEP_PARTS);
  const waves = scales.every(isIrregular) ? "irregular" : "regular";
  const share = waves === "irregular" && bodies.length > 0 && mostStepParts > 1 ? USUAL_WAVE : 1;
  const design = { demands, share, trough: share * request.trough };
  // Only the waves that the surface must carry limit the step, however fine its cells are.
  const felt = asPublished || bodies.length === 0 ? 0 : Math.min(
    COARSEST_SURFACE[waves] * coarse,
    feltResolution({ bodies, trough: design.trough }),
  );
  const needed = Math.max(finest, Math.min(smallest, felt / refinement));
  // The step is chosen before refinement, which divides it.
  const needs = { ...design, rules: PRESETS[preset], spacing: needed * refinement };
  const timeScheme = given.timeScheme ?? (asPublished ? "rk4" : cheaperScheme(needs));
  const stepsPerPeriod = given.stepsPerPeriod ??
    (paperPoints ? paperPoints / PAPER_CFL : stepsFor(timeScheme, needs));
  const timeStep = scales[0].period / (stepsPerPeriod * refinement),
    reach = STABLE_REACH[timeScheme];
  return {
    numerics: { stepsPerPeriod, mostStepParts, timeScheme },
    timeStep,
    stableStep: Math.min(
      reach / fastestFrequency(design, needed),
      demands.longestStep ?? Infinity,
    ),
    surfaceResolution: needed > finest
      ? bearableResolution(design, { needed, frequency: SLACK * reach / timeStep })
      : 0,
  };
}
