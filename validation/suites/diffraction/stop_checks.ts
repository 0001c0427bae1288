/** What is asked of runs that the physics must stop, and of those that must last. */
import type { BreakdownCause } from "../../../solver/errors.ts";
import { atLeast, type CaseRun, type Check, type Claim, NotRunError } from "../../checks/suite.ts";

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

/** A run lasts `seconds`, as the paper's did. `stopsAt` records the time of one that does not. */
export function lastsCheck(
  run: CaseRun,
  { seconds, stopsAt, claim }: { seconds: number; stopsAt?: number; claim: Claim },
): Check {
  return atLeast({
    name: `Time run, ${run.label}`,
    measure: () => Number(run.attempt.time.at(-1)!.toFixed(1)),
    unit: "s",
    limit: seconds,
    reason: "To its end, as the paper's runs did with no filter.",
    kind: "other-code",
    claim,
    knownMiss: stopsAt === undefined ? undefined : {
      recorded: stopsAt,
      class: "numerical",
      cause:
        "The surface beside the body goes unstable at the scale of its cells, which are finer " +
        "than the background's. This preset neither filters nor smooths it. The default preset lasts.",
    },
  });
}

/** The run, if it lasted. Its stop is judged by `lastsCheck`, and leaves other checks not run. */
export function ifLasted(run: CaseRun): CaseRun {
  if (run.attempt.status === "completed") return run;
  throw new NotRunError(`The run "${run.label}" did not last.`);
}
