import { messageOf } from "../../analysis/input_error.ts";
import type { Check, KnownMiss, Target } from "../checks/check.ts";
import type { CheckResult } from "../results/results.ts";
import { NotApplicableError, NotRunError } from "../checks/run_errors.ts";
import { centreOf, errorOf, shortfall } from "../checks/target.ts";

type Judgement = Pick<CheckResult, "status" | "measured" | "message">;

/** The share of its error by which a known miss may worsen before it fails. */
const MOST_WORSENING: number = 0.25;

/** Why a known miss's record no longer holds for this result, if it does not. */
function staleRecord(measured: number, target: Target, recorded: number): string | undefined {
  if (shortfall(measured, target) <= 0) {
    return `It was a known miss, at ${recorded}, and is now met. Remove that record, so that it ` +
      "must stay met.";
  }
  if (measured > centreOf(target) !== recorded > centreOf(target)) {
    return `A known miss changed sides: it was recorded at ${recorded}, so its stated cause does ` +
      "not explain this.";
  }
  const [error, allowed] = [measured, recorded].map((value) => errorOf(value, target));
  if (!(error <= allowed)) return `A known miss got worse than its recorded ${recorded}.`;
  if (allowed <= (1 + MOST_WORSENING) * error) return undefined;
  return `The record of this known miss, ${recorded}, would let it worsen by over a quarter of ` +
    "its error. Record it nearer to the result.";
}

function judgeValue(
  measured: number,
  { target, knownMiss }: { target: Target; knownMiss?: KnownMiss },
): Judgement {
  if (!Number.isFinite(measured)) {
    return { status: "fail", measured: null, message: `The measured value is ${measured}.` };
  }
  if (!knownMiss) return { status: shortfall(measured, target) <= 0 ? "pass" : "fail", measured };
  const message = staleRecord(measured, target, knownMiss.recorded);
  return { status: message ? "fail" : "known-miss", measured, message };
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
  // By name, as a user's suite may import another copy of Clapotis.
  const { name } = Object(error);
  if (name === NotApplicableError.name) return "not-applicable";
  return name === NotRunError.name ? "not-run" : "fail";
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
