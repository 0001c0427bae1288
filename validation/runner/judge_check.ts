import { messageOf } from "../../analysis/input_error.ts";
import type { Check, KnownMiss, Target } from "../checks/check.ts";
import type { CheckResult } from "../results/results.ts";
import { NotApplicableError, NotRunError } from "../checks/run_errors.ts";

type Judgement = Pick<CheckResult, "status" | "measured" | "message">;

/** How far outside its target a value lies; zero or less if it meets it. */
function shortfall(value: number, target: Target): number {
  switch (target.type) {
    case "at-most":
      return value - target.limit;
    case "at-least":
      return target.limit - value;
    case "absolute":
      return Math.abs(value - target.expected) - target.tolerance;
    case "relative":
      return Math.abs(value - target.expected) - target.tolerance * Math.abs(target.expected);
    case "range":
      return Math.max(target.low - value, value - target.high);
  }
}

/** On which side a value that misses its target lies. */
function isAbove(value: number, target: Target): boolean {
  return value >
    ("limit" in target ? target.limit : "high" in target ? target.high : target.expected);
}

function judgeValue(
  measured: number,
  { target, knownMiss }: { target: Target; knownMiss?: KnownMiss },
): Judgement {
  if (!Number.isFinite(measured)) {
    return { status: "fail", measured: null, message: `The measured value is ${measured}.` };
  }
  const miss = shortfall(measured, target);
  if (knownMiss === undefined) return { status: miss <= 0 ? "pass" : "fail", measured };
  const { recorded } = knownMiss;
  if (miss <= 0) {
    const message = `It was a known miss, at ${recorded}, and is now met. Remove that record.`;
    return { status: "pass", measured, message };
  }
  if (isAbove(measured, target) !== isAbove(recorded, target)) {
    const message = `A known miss changed sides: it was recorded at ${recorded}, so its stated ` +
      "cause does not explain this.";
    return { status: "fail", measured, message };
  }
  if (Number.isFinite(recorded) && miss <= shortfall(recorded, target)) {
    return { status: "known-miss", measured };
  }
  const message = `A known miss got worse than its recorded ${recorded}.`;
  return { status: "fail", measured, message };
}

function finiteTarget(check: Check): Target {
  const { type, ...bounds } = check.target();
  for (const [name, bound] of Object.entries(bounds)) {
    if (!Number.isFinite(bound)) throw new Error(`The target's ${name} is ${bound}.`);
  }
  return { type, ...bounds } as Target;
}

/** The status of whatever was stopped by this error. */
export function statusOfError(error: unknown): "fail" | "not-run" | "not-applicable" {
  if (error instanceof NotApplicableError) return "not-applicable";
  return error instanceof NotRunError ? "not-run" : "fail";
}

/** Measures a check and judges it. Our known misses excuse no other solver. */
export function judgeCheck(
  check: Check,
  { source, otherSolver = false }: { source: string; otherSolver?: boolean },
): CheckResult {
  const { name, unit, reason, kind, claim } = check;
  const knownMiss = otherSolver ? undefined : check.knownMiss;
  let target: Target | undefined;
  let judgement: Judgement;
  try {
    if (otherSolver && check.ownScheme) throw new NotApplicableError();
    target = finiteTarget(check);
    judgement = judgeValue(check.measure(), { target, knownMiss });
  } catch (error) {
    judgement = { status: statusOfError(error), measured: null, message: messageOf(error) };
  }
  const basis = { unit, target, reason, kind, source: check.source ?? source, claim, knownMiss };
  return { name, ...judgement, ...basis };
}
