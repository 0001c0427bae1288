import { DOUBT_WORDS } from "../../cases/records/doubtful_harmonics.ts";
import type { SweepRun } from "../../cases/records/measurement.ts";
import { gatherWarnings } from "./plan_variants.ts";

/** The warnings of a sweep. Those on its harmonics differ from run to run, so one stands for all. */
export function sweepWarnings(runs: SweepRun[]): string[] {
  const openings = Object.values(DOUBT_WORDS).map(([opening]) => opening);
  const others = runs.map(({ label, warnings }) => ({
    label,
    warnings: warnings.filter((text) => !openings.some((opening) => text.startsWith(opening))),
  }));
  const joint = openings.flatMap((opening) => {
    const own = runs.flatMap(({ label, warnings }) =>
      warnings.filter((text) => text.startsWith(opening)).slice(0, 1).map((text) =>
        `${label}: ${text}`
      )
    );
    return own.slice(0, 1).map((text) =>
      `In ${own.length} of ${runs.length} runs, marked in transfer.csv, such as ${text}`
    );
  });
  return [...gatherWarnings(others), ...joint];
}
