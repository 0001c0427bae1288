/**
 * Clapotis: a two-dimensional, fully nonlinear numerical wave tank. See docs/library.md.
 *
 * @module
 */
export {
  analyzeRecord,
  compareRecords,
  fitHarmonics,
  InputError,
  parseTable,
  readTable,
  readTableAsync,
} from "./analysis/mod.ts";
export type { Case } from "./cases/case.ts";
export type { FieldFrame } from "./cases/records/lattice.ts";
export { loadCase, loadCaseAsync } from "./simulation/reading/load_case.ts";
export type { RunRecord } from "./cases/records/run_record.ts";
export { simulate } from "./simulation/running/simulate.ts";
export { Simulation } from "./simulation/running/simulation.ts";
export { OutOfRangeError } from "./references/out_of_range_error.ts";
export { standingWave } from "./references/standing/standing_wave.ts";
export { steadyWave } from "./references/waves/steady_wave.ts";
export { BreakdownError, LayoutError } from "./solver/errors.ts";
export type { BodyForce } from "./features/motion/dynamics/mechanics.ts";
export { validate } from "./validation/mod.ts";
export type { Problem, Results, Solution, Solver } from "./validation/mod.ts";
export {
  atLeast,
  atMost,
  combine,
  defineSuite,
  inRange,
  lazy,
  notRun,
  within,
} from "./validation/checks/suite.ts";
export type { CaseRun, Check, Suite } from "./validation/checks/suite.ts";
export { conserved } from "./validation/templates/conserved.ts";
export { convergence } from "./validation/templates/convergence.ts";
export { againstRecord } from "./validation/templates/record.ts";
export { response, responseCurve } from "./validation/templates/response.ts";
