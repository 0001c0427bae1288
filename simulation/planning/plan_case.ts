import type { Case } from "../../cases/case.ts";
import { problemsError } from "../../cases/case_problem.ts";
import type { Design, PlanFigures } from "../../cases/planning/design.ts";
import type { Plan } from "../../cases/planning/plan.ts";
import { sizeDesign } from "../../cases/planning/plan_size.ts";
import { planWarnings } from "../../cases/planning/plan_warnings.ts";
import { unitWarnings } from "../../cases/planning/unit_warnings.ts";
import { signalWarnings } from "../../cases/signals/signal_warnings.ts";
import { FEATURES, featuresOf } from "../../features/mod.ts";
import { total } from "../../numerics/sums.ts";
import { findSignals } from "../reading/find_signals.ts";
import { designTank } from "./design_tank.ts";
import { durationWarning, steadyProblems } from "./duration_limits.ts";

/** To start, and to write the report, s. */
const START_SECONDS: number = 1.3;

/** Sizes a design, and refuses it if it is past a limit. */
export function planDesign(design: Design): Plan {
  const { input, settings, propagation, period, timeStep, steps, duration } = design;
  const { problems, ...size } = sizeDesign(design);
  problems.push(
    ...steadyProblems(design),
    ...featuresOf(input).flatMap(({ sizeLimits }) => sizeLimits?.(design) ?? []),
  );
  if (problems.length > 0) throw problemsError("The case", problems);
  return {
    settings,
    period,
    wavelength: design.scales[0].wavelength,
    propagation,
    ...design.figures as PlanFigures,
    timeStep,
    steps,
    ...size,
    warnings: [
      ...unitWarnings(design),
      ...FEATURES.flatMap(({ warnings }) => warnings?.(design) ?? []),
      ...signalWarnings(findSignals(settings), duration),
      ...durationWarning(design),
      ...planWarnings(design),
    ],
  };
}

/**
 * Fills in the defaults of a checked case and chooses its grids, without allocating them. Throws for
 * bodies that cut something, for waves past breaking and for sizes past the limits.
 */
export function planCase(input: Case): Plan {
  return planDesign(designTank(input));
}

/**
 * How long `simulate` will take on one core of a recent processor, s, from the work that the plan
 * counts. Timing a few steps would not do: the first ones run before the code is compiled.
 */
export function expectedTime(plan: Plan): number {
  return START_SECONDS + plan.expectedSeconds +
    total(featuresOf(plan.settings).map(({ seconds }) => seconds?.(plan) ?? 0));
}
