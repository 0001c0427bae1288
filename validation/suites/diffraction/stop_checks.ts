/** What is asked of runs that the physics must stop. */
import type { BreakdownCause } from "../../../solver/errors.ts";
import { atLeast, type CaseRun, type Check, type Claim } from "../../checks/suite.ts";

/** Whether every series is finite and whole, up to the step before the stop. */
function keptItsOutput({ attempt }: CaseRun): boolean {
  const { time, gauges, loads, surface, breakdown } = attempt, end = time.at(-1)!;
  const series = [...gauges, ...loads.flatMap(({ fx, fz, my }) => [fx, fz, my])];
  return breakdown !== undefined && breakdown.time - end < 1.5 * (time[1] - time[0]) &&
    series.every((values) => values.length === time.length && values.every(Number.isFinite)) &&
    surface.time === end && surface.eta.every(Number.isFinite);
}

/** Every run stops for `cause`, with `words` in its message, and keeps its output. */
export function stopChecks(
  runs: CaseRun[],
  { cause, words, claim }: { cause: BreakdownCause; words: string; claim?: Claim },
): Check[] {
  const basis = { limit: 1, kind: "requirement", source: "The limits of the model" } as const;
  return [
    atLeast({
      ...basis,
      name: `Share of runs that stop with "${words}" in their message`,
      measure: () =>
        runs.filter(({ attempt: { breakdown } }) =>
          breakdown?.cause === cause && breakdown.message.includes(words)
        ).length / runs.length,
      reason: "Going on, or naming another cause, would mislead the user.",
      claim,
    }),
    atLeast({
      ...basis,
      name: "Share of runs that keep their gauges, loads and surface up to the stop",
      measure: () => runs.filter(keptItsOutput).length / runs.length,
      reason: "Nothing that was computed may be lost.",
    }),
  ];
}
