/** The committed baseline of counted work and errors, which `validate` and `bench` both read. */
import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { z } from "npm:zod@4.6.7";
import { InputError } from "../../analysis/input_error.ts";
import { readStored } from "../../simulation/reading/read_stored.ts";
import { caseFingerprint } from "../../simulation/running/case_fingerprint.ts";
import type { RunRecord } from "../../cases/records/run_record.ts";
import type { BaselineRun, Quantity, QuantityKind } from "./baseline_runs.ts";

export { BASELINE_RUNS } from "./baseline_runs.ts";

/** baseline.json: by run, a hash of its case and the value of each quantity. */
export interface Baseline {
  format: number;
  runs: Record<string, { case: string; values: Record<string, number> }>;
}

/** How far a quantity may rise. A fall of more is an improvement, unless `twoSided`. */
export interface Tolerance {
  relative: number;
  /** Added to the relative part. */
  floor?: number;
  twoSided?: boolean;
  reason: string;
}

export const BASELINE_FORMAT: number = 1;
export const BASELINE_PATH: string = fileURLToPath(new URL("baseline.json", import.meta.url));

const REMEDY: string = 'Restore it from git, or accept a new one with "deno task bench --accept".';
const SCHEMA: z.ZodType = z.looseObject({
  runs: z.record(
    z.string(),
    z.looseObject({ case: z.string(), values: z.record(z.string(), z.number().nonnegative()) }),
  ),
});

/** Processors and runtimes may differ in round-off. Each tolerance is well above its effect. */
const TOLERANCES: Record<QuantityKind, Tolerance> = {
  steps: { relative: 0, reason: "The plan fixes this count, on every processor." },
  work: {
    relative: 0.01,
    reason: "Round-off can only put a marker on the other side of a node now and then, which " +
      "changes one row in hundreds for one evaluation.",
  },
  iterations: {
    relative: 0.03,
    reason: "Round-off can end a solve of some tens of iterations one iteration later.",
  },
  error: {
    relative: 0.05,
    floor: 1e-11,
    reason: "Errors repeat to round-off, for which 1e-11 is allowed; 5 % more error is what 1 % " +
      "coarser cells give at fifth order.",
  },
  result: {
    relative: 1e-3,
    twoSided: true,
    reason: "Round-off moves the loads at a sharp corner by up to 2e-6; 0.1 % either way is a " +
      "change of the method, under what a load cell resolves.",
  },
};

/** What tells that a run's case has changed since the baseline. */
export function hashOfCase({ input }: BaselineRun): string {
  const parts = Object.entries(caseFingerprint(input)).sort().join();
  return createHash("sha256").update(parts).digest("hex").slice(0, 16);
}

/** Reads a baseline, and refuses one that is missing, damaged or made for other runs. */
export function readBaseline(path: string, runs: readonly BaselineRun[]): Baseline {
  if (!existsSync(path)) throw new InputError(`The baseline ${path} is missing. ${REMEDY}`);
  const file = { name: "baseline.json", format: BASELINE_FORMAT, schema: SCHEMA };
  const baseline = readStored<Baseline>(path, file);
  const stale = runs.filter((run) => {
    const stored = baseline.runs[run.name];
    return stored?.case !== hashOfCase(run) ||
      run.quantities.some(({ name }) => stored.values[name] === undefined);
  });
  if (stale.length === 0) return baseline;
  const names = stale.map(({ name }) => `"${name}"`).join(", ");
  throw new InputError(`The baseline ${path} does not cover today's ${names}. ${REMEDY}`);
}

/** The tolerance of a quantity, and its reason. */
export function toleranceOf({ kind }: Quantity): Tolerance {
  return TOLERANCES[kind];
}

/** What a quantity may be, given its value in the baseline. */
export function allowanceOf(quantity: Quantity, expected: number): { low: number; high: number } {
  const { relative, floor = 0 } = toleranceOf(quantity), room = relative * expected + floor;
  return { low: expected - room, high: expected + room };
}

/** A quantity's value. Zero would pass as an improvement, but means that nothing was measured. */
export function measureQuantity(quantity: Quantity, record: RunRecord): number {
  const value = quantity.of(record);
  if (value > 0 && value < Infinity) return value;
  throw new Error(`The value of ${quantity.name} is ${value}, where it must be above zero.`);
}
