import { InputError } from "../../analysis/input_error.ts";
import type { Case } from "../../cases/case.ts";
import type { Plan } from "../../cases/planning/plan.ts";
import { channelsOf } from "../../features/mod.ts";
import { OutOfRangeError } from "../../references/out_of_range_error.ts";
import { LayoutError } from "../../solver/errors.ts";
import { planCase } from "../planning/plan_case.ts";
import { checkCase } from "../reading/check_case.ts";

/** One run of a sweep or of a convergence study. */
export interface Variant {
  /** What sets it apart: "T = 1 s, H = 0.02 m". */
  label: string;
  input: Case;
  plan: Plan;
}

const MOST_REFUSALS_SHOWN: number = 10;

/** Plans every variant before any is run, and reports all that cannot be run in one error. */
export function planVariants<V extends Omit<Variant, "plan">>(variants: V[]): (V & Variant)[] {
  if (channelsOf(variants[0].input).length === 0) {
    throw new InputError('The case measures nothing. Add "gauges", "bodies" or "probes" to it.');
  }
  const refusals: string[] = [];
  const planned = variants.flatMap((variant) => {
    try {
      return [{ ...variant, plan: planCase(checkCase(variant.input)) }];
    } catch (error) {
      const expected = [InputError, LayoutError, OutOfRangeError];
      if (!expected.some((kind) => error instanceof kind)) throw error;
      refusals.push(`At ${variant.label}: ${(error as Error).message}`);
      return [];
    }
  });
  if (refusals.length === 0) return planned;
  const opening = `${refusals.length} of the ${variants.length} runs cannot be made, so none was.`;
  const rest = refusals.length > MOST_REFUSALS_SHOWN ? ["…"] : [];
  throw new InputError([opening, ...refusals.slice(0, MOST_REFUSALS_SHOWN), ...rest].join("\n"));
}

/** The warnings of several runs, each once, with the runs that gave it unless all did. */
export function gatherWarnings(runs: { label: string; warnings: string[] }[]): string[] {
  const texts = new Set(runs.flatMap(({ warnings }) => warnings));
  return [...texts].map((text) => {
    const labels = runs.filter(({ warnings }) => warnings.includes(text)).map(({ label }) => label);
    return labels.length === runs.length ? text : `At ${labels.join("; ")}: ${text}`;
  });
}
