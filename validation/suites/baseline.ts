import {
  allowanceOf,
  BASELINE_PATH,
  BASELINE_RUNS,
  measureQuantity,
  readBaseline,
  toleranceOf,
} from "../baseline/baseline.ts";
import { atMost, defineSuite, lazy, within } from "../checks/suite.ts";
import type { Check, Findings, Suite } from "../checks/suite.ts";

/** The suite, for the baseline at `path`. */
export function baselineSuite(path: string): Suite {
  return defineSuite({
    name: "baseline",
    title: "Counted work and errors against the baseline",
    purpose: "Short runs of each preset, each linear solver, the zones, a bed and both kinds of " +
      "body must take no more work and make no more error than when the baseline was accepted. " +
      "Work is counted and not timed, so a busy machine raises no alarm.",
    source: "Our own earlier run, in validation/baseline/baseline.json",

    runs: ({ simulate }) =>
      BASELINE_RUNS.map((run) => ({
        run,
        made: simulate(run.name, { ...run.input, ownScheme: true }),
      })),

    judge(runs): Findings {
      const baseline = lazy(() => readBaseline(path, BASELINE_RUNS));
      const checks = runs.flatMap(({ run, made }) =>
        run.quantities.map((quantity): Check => {
          const expected = (): number => baseline().runs[run.name].values[quantity.name];
          const { relative, reason, twoSided } = toleranceOf(quantity);
          const basis = {
            name: `${run.name}: ${quantity.name}`,
            measure: () => measureQuantity(quantity, made.record),
            unit: quantity.unit,
            reason,
            kind: "earlier-run" as const,
            ownScheme: true,
          };
          return twoSided
            ? within({ ...basis, expected, relative })
            : atMost({ ...basis, limit: () => allowanceOf(quantity, expected()).high });
        })
      );
      const notes = [
        "These checks show that nothing got worse, not that anything is right. After a change " +
        'that is meant, "deno task bench --accept" sets a new baseline.',
      ];
      return { checks, notes };
    },
  });
}

export const baseline: Suite = baselineSuite(BASELINE_PATH);
