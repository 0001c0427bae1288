/** A project's baseline: the results that it accepted, which later ones may not fall behind. */
import { join } from "node:path";
import { z } from "npm:zod@4.6.7";
import { total } from "../../numerics/sums.ts";
import { readIfStored } from "../../simulation/reading/read_stored.ts";
import { atMost, type Check, notRun, type Suite } from "../checks/suite.ts";
import { shortfall, toleranceOf } from "../checks/target.ts";
import { assembleResults } from "../results/assemble_results.ts";
import type { Results, SuiteResult } from "../results/results.ts";
import { judgeSuite } from "../runner/judge_suite.ts";
import type { Project } from "./project.ts";

/** By suite: each check's result, and the multiply-adds of its runs if Clapotis made them. */
interface Baseline {
  format: number;
  options: Results["options"];
  suites: Record<string, { work: number; results: Record<string, number> }>;
}

const FILE = {
  name: "baseline.json",
  format: 1,
  schema: z.looseObject({
    options: z.looseObject({}),
    suites: z.record(
      z.string(),
      z.object({ work: z.number(), results: z.record(z.string(), z.number()) }),
    ),
  }),
  remedy: "Restore it, or delete it and validate with --accept.",
};
const BASIS = { kind: "earlier-run", limit: 5 } as const;

/** Where a project keeps its baseline. */
export function baselinePath({ root }: Project): string {
  return join(root, FILE.name);
}

/** The project's baseline, if it has one. */
export function readProjectBaseline(project: Project): Baseline | undefined {
  return readIfStored(baselinePath(project), FILE);
}

function workOf({ runs }: SuiteResult): number {
  return total(runs.map(({ work }) => work?.multiplyAdds ?? 0));
}

/** The baseline with these results in it. Requirements, such as a time, do not repeat. */
export function acceptResults({ suites, options }: Results, earlier?: Baseline): Baseline {
  const entries = suites.map((suite) => {
    const kept = suite.checks.filter((one) => one.measured !== null && one.kind !== "requirement");
    const results = Object.fromEntries(kept.map(({ name, measured }) => [name, measured]));
    return [suite.name, { work: workOf(suite), results }];
  });
  const accepted = { ...earlier?.suites, ...Object.fromEntries(entries) };
  return { format: FILE.format, options, suites: accepted };
}

function checksOf(suite: SuiteResult, { work, results }: Baseline["suites"][string]): Check[] {
  const errors = Object.entries(results).map(([name, accepted]) =>
    atMost({
      ...BASIS,
      name: `${suite.name}: ${name}, growth of the error`,
      measure(): number {
        const { measured = null, target } = suite.checks.find((one) => one.name === name) ?? {};
        if (measured === null) throw new Error("The baseline has it, but it was not measured.");
        const growth = shortfall(measured, target!) - shortfall(accepted, target!);
        return 100 * growth / (toleranceOf(target!) || 1);
      },
      unit: "% of the tolerance",
      reason: "Well above round-off, and early enough to find the change before the check fails.",
    })
  );
  const measure = (): number => 100 * (workOf(suite) / work - 1);
  const reason = "Work is counted and not timed, so it repeats to within round-off.";
  const name = `${suite.name}: growth of the counted work`;
  return work > 0 ? [...errors, atMost({ ...BASIS, name, measure, unit: "%", reason })] : errors;
}

/** Adds the suite that holds the others to the baseline, if there is one. */
export function withBaseline(results: Results, baseline?: Baseline): Results {
  if (!baseline) return results;
  const { suites, options } = baseline, { full, data } = results.options;
  const checks = options.full === full && options.data === data
    ? results.suites.filter(({ name }) => Object.hasOwn(suites, name))
      .flatMap((suite) => checksOf(suite, suites[suite.name]))
    : [notRun({ ...BASIS, name: "All", reason: "It was accepted with other --full or --data." })];
  if (checks.length === 0) return results;
  const suite: Suite = {
    name: "against-baseline",
    title: "Errors and work against the baseline",
    purpose: "This shows that nothing got worse, not that anything is right. After a change that " +
      "is meant, validate with --accept.",
    source: `The project's ${FILE.name}`,
    runs: () => null,
    judge: () => ({ checks }),
  };
  const judged = judgeSuite({ suite, options: { full }, runs: [] }, { outcomes: new Map() });
  const { format: _, verdict: __, ...parts } = results;
  return assembleResults({ ...parts, suites: [...parts.suites, judged] });
}
