/** Mistakes in the core of the tank, most of which several suites must each catch. */
import type { PlantedFault } from "./fault.ts";

type Mistake = Pick<PlantedFault, "name" | "file" | "edit">;

/** One entry for each suite, from its name to that of the check. */
export function caughtBy(
  { name, file, edit }: Mistake,
  checks: Record<string, string>,
  needs: Pick<PlantedFault, "full" | "data"> = {},
): PlantedFault[] {
  return Object.entries(checks).map(([suite, check]) => ({
    name,
    file,
    edit,
    suite,
    check,
    ...needs,
  }));
}

function mistake(name: string, file: string, [from, to]: string[]): Mistake {
  return { name, file, edit: { from, to } };
}

const EQUATIONS: string = "solver/stepping/surface_equations.ts";
const RUNGE_KUTTA: string = "solver/stepping/runge_kutta.ts";
const ZONES: string = "features/zones/relaxation_zone.ts";
const PRESETS: string = "cases/resolution/presets.ts";
const BREAKERS: string = "features/breaking/breakers.ts";

const WEAK_GRAVITY: Mistake = mistake("Gravity is 1 % weak at the surface", EQUATIONS, [
  "- gravity * eta[m];",
  "- 0.99 * gravity * eta[m];",
]);
const STRONG_GRAVITY: Mistake = mistake("Gravity is 5 % strong at the surface", EQUATIONS, [
  "- gravity * eta[m];",
  "- 1.05 * gravity * eta[m];",
]);
const NO_SLOPE: Mistake = mistake("The surface's rise lacks the square of its slope", EQUATIONS, [
  "(1 + etaSlope[m] * etaSlope[m])",
  "1",
]);
const NO_ADVECTION: Mistake = mistake("The flow does not carry the surface along", EQUATIONS, [
  "lift - etaSlope[m] * phiSlope[m]",
  "lift",
]);
const LOW_PRESSURE: Mistake = mistake("φ_t on the surface is 15 % short", EQUATIONS, [
  "-this.#options.gravity * eta[m]",
  "-0.85 * this.#options.gravity * eta[m]",
]);
const ROUNDED_WEIGHTS: Mistake = mistake("RK4's thirds are rounded to 0.334", RUNGE_KUTTA, [
  "1 / 3, 1 / 3",
  "0.334, 0.334",
]);
const LOST_STAGE: Mistake = mistake("RK4 takes its second stage for its third", RUNGE_KUTTA, [
  "1 / 3, 1 / 3",
  "2 / 3, 0",
]);
const WEAK_ZONES: Mistake = mistake("The zones are a hundred times too weak", ZONES, [
  "STRENGTH: number = 9",
  "STRENGTH: number = 0.09",
]);
const SLOW_LEVEL: Mistake = mistake("A beach finds its level a hundred times too slowly", ZONES, [
  "SETTLING_TIME: number = 2",
  "SETTLING_TIME: number = 200",
]);
const FIXED_FILTER: Mistake = mistake("Every filter is of order 4", EQUATIONS, [
  "{ ...filter, composite }",
  "{ ...filter, order: 4, composite }",
]);
const BAD_POLYNOMIAL: Mistake = mistake(
  "The cell's last polynomial is not harmonic",
  "solver/cells/harmonic_cell.ts",
  ["- 6 * xx * zz", "- 5 * xx * zz"],
);
const DEEP_ROWS: Mistake = mistake(
  "A longer tank keeps more rows under its surface",
  "solver/laplace/deep_water.ts",
  ["grid.nearestRow(z)) - 1;", "grid.nearestRow(z)) - 1 - Math.floor(grid.lastColumn / 200);"],
);
const COARSE_SEA: Mistake = mistake("A sea gets a third of its points", PRESETS, [
  "points: 20,",
  "points: 7,",
]);
const EARLY_ONSET: Mistake = mistake("Any face steeper than 1:5 breaks", BREAKERS, [
  'const ONSETS: Pick<Face, "slope" | "speedRatio">[] = [',
  'const ONSETS: Pick<Face, "slope" | "speedRatio">[] = [{ slope: 0.2, speedRatio: 0 },',
]);
const EARLY_DRYING: Mistake = mistake(
  "A corner is called dry at a quarter of its depth",
  "solver/laplace/wet_rows.ts",
  ["grid.rowAbove(barge.foot) + 1]", "grid.rowAbove(barge.foot / 4)]"],
);
const SHALLOW_BARGE: Mistake = mistake(
  "A barge's draft is a third short",
  "solver/geometry/barge.ts",
  [
    "    const { x, length, draft, cornerRadius: radius = 0 } = shape;",
    "const { x, length, cornerRadius: radius = 0 } = shape, draft = shape.draft / 1.5;",
  ],
);
const MOMENT_ARM: Mistake = mistake(
  "The moment's arm is taken from the left wall",
  "solver/loads/body_loads.ts",
  ["(x - x0) * nz", "x * nz"],
);
const SPEED_ON_BARGE: Mistake = mistake(
  "The pressure under a barge takes the speed for its square",
  "solver/loads/wetted_barge.ts",
  [" - (u * u + w * w) / 2", " - Math.hypot(u, w) / 2"],
);
const SPEED_ON_SURFACE: Mistake = mistake("φ_t takes the speed for its square", EQUATIONS, [
  "0.5 * (u[m] * u[m] + w[m] * w[m])",
  "0.5 * Math.hypot(u[m], w[m])",
]);
const SHORT_SWAY: Mistake = mistake(
  "The pressure takes a sway's acceleration 10 % short",
  "solver/panels/solid_motion.ts",
  ["acceleration.sway - velocity.roll", "0.9 * acceleration.sway - velocity.roll"],
);
const SLOW_PADDLE: Mistake = mistake(
  "A paddle's velocity is a fifth short",
  "solver/geometry/paddle_face.ts",
  ["= perMetre * rate;", "= 0.8 * perMetre * rate;"],
);
const STILL_START: Mistake = mistake(
  "A solitary wave starts with no flow under it",
  "cases/waves/sea_state.ts",
  ["phi: direction *", "phi: 0 * direction *"],
);
const THIN_LAYERS: Mistake = mistake(
  "A boundary layer's thickness lacks its square root",
  "features/friction/half_integral.ts",
  ["Math.sqrt(viscosity * leak / wanted)", "(viscosity * leak / wanted)"],
);

export const SHARED_FAULTS: readonly PlantedFault[] = [
  caughtBy(WEAK_GRAVITY, {
    "small-standing-wave": "Largest error at the wall, over H",
    "progressive-waves": "Phase speed error, kh = 0.5, 10 % of breaking",
    "solitary-wave": "Mean speed over 100 depths",
    "recorded-wave": "Root mean square error, over that of the record",
    "shoaling": "Phase against ∫k dx, worst gauge on the shelf",
    "body-on-shelf": "Horizontal force, error of phase",
  }),
  caughtBy(NO_SLOPE, {
    "standing-wave": "Error at T/4, paper preset (90 points, CFL 2)",
    "steep-standing-wave": "Largest error in 10 periods",
  }),
  caughtBy(STRONG_GRAVITY, {
    "taylor-wave": "Length for its own period, when H/λ passes 0.19",
    "standing-wave-error-model": "Order of the period error",
  }),
  caughtBy(NO_ADVECTION, {
    "dingemans-bar": "Harmonic 2, worst of gauges 1 to 5",
    "bar-friction": "Harmonic 2, ten gauges",
  }),
  caughtBy(LOW_PRESSURE, {
    "cylinder-paper": "Inertia coefficient, KC = 0.05, 40 points",
    "barge-paper": "Horizontal force over A, case 21",
    "barge-layouts": "Rounded barge: horizontal force on the barge",
    "barge-ntnu": "Horizontal first harmonic over the measured one, condition 2022 (T = 1.27 s)",
  }),
  caughtBy(LOW_PRESSURE, { "cylinder-vugts": "Horizontal force: bias" }, { data: true }),
  caughtBy(ROUNDED_WEIGHTS, {
    "standing-wave-convergence": "Order in time at 1 T, the line furthest from 4",
    "baseline": "paper: L2 error",
  }),
  caughtBy(LOST_STAGE, {
    "standing-wave-map": "Runs that broke down at 40 to 90 points and CFL 1.5 to 3.5",
  }),
  caughtBy(WEAK_ZONES, {
    "returning-waves": "Reflection, kh = 6, 2 % of breaking, wall",
  }),
  caughtBy(SHALLOW_BARGE, { "barge-marseille": "Case 21 reflection, against the paper's flume" }),
  caughtBy(SLOW_LEVEL, { "mean-level": "Drift in 200 periods, kh = 6, 70 % of breaking" }),
  caughtBy(FIXED_FILTER, {
    "standing-wave-filters": "Error at 1 T with SG(13,6) over that with SG(13,8), 30 points",
    "bar-harmonics": "Harmonics 1 to 3 with default, worst error",
  }),
  caughtBy(BAD_POLYNOMIAL, {
    "laplace": "Order of φ, own-cell closure",
    "overlapping-grids": "Potential: observed order",
    "sharp-corner": "Order for the function off centre",
  }),
  caughtBy(DEEP_ROWS, {
    "cpu-cost": "Power of the length in the work per evaluation, default preset",
  }),
  caughtBy(COARSE_SEA, { "sea-presets": "Hm0, default" }),
  caughtBy(EARLY_ONSET, {
    "breaking-onset": "Waves that broke: standing, H/λ = 0.19",
    "cylinder-overturning": "Time from the onset to the overturning, without dissipation",
  }),
  caughtBy(EARLY_DRYING, {
    "barge-drying": "Run-down at the last step, over the draft",
    "engineering-cases": "Runs that stopped before their end",
  }),
  caughtBy(MOMENT_ARM, { "section-invariance": "Mirrored: largest gap in the loads" }),
  caughtBy(SPEED_ON_BARGE, { "barge-harmonics": "Mean of the vertical force: power of H" }),
  caughtBy(SPEED_ON_SURFACE, { "cylinder-harmonics": "Mean of the vertical force: power of KC" }),
  caughtBy(SHORT_SWAY, { "floating-vugts": "Added mass in sway: bias" }, {
    full: true,
    data: true,
  }),
  caughtBy(SLOW_PADDLE, {
    "paddle-briggs": "Run-up on the wall",
    "paddle-box": "Gauge 1, without the box, highest crest",
  }, { data: true }),
  caughtBy(STILL_START, {
    "briggs-solitary": "Incident crest at G4",
    "beach-synolakis": "Run-up over depth, H/d = 0.0184",
  }),
  caughtBy(THIN_LAYERS, { "briggs-friction": "Reflected crest at G5" }),
].flat();
