import { type Doubt, doubtWarning } from "../../cases/records/doubtful_harmonics.ts";
import type { SweepRun } from "../../cases/records/measurement.ts";
import { gatherWarnings } from "./plan_variants.ts";

const DOUBTS: Doubt[] = ["unsteady", "unresolved"];

/** One warning for all the runs with a doubt, which names every harmonic that has it in any. */
function jointWarning(runs: SweepRun[], doubt: Doubt): string[] {
  const joint: Record<string, { doubts: Doubt[] }> = {};
  const affected = runs.filter(({ harmonics }) =>
    Object.values(harmonics?.channels ?? {}).some(({ doubts }) => doubts?.includes(doubt))
  );
  for (const [name, fit] of affected.flatMap((run) => Object.entries(run.harmonics!.channels))) {
    const { doubts } = joint[name] ??= { doubts: [] };
    fit.doubts?.forEach((own, order) => {
      if (own === doubt) doubts[order] = doubt;
    });
  }
  return doubtWarning(joint, doubt).map((text) =>
    `In ${affected.length} of ${runs.length} runs, marked in transfer.csv: ${text}`
  );
}

/** The warnings of a sweep. Those on its harmonics differ from run to run, so they are joined. */
export function sweepWarnings(runs: SweepRun[]): string[] {
  const others = runs.map(({ label, warnings, harmonics }) => {
    const own = DOUBTS.flatMap((doubt) => doubtWarning(harmonics?.channels ?? {}, doubt));
    return { label, warnings: warnings.filter((text) => !own.includes(text)) };
  });
  return [...gatherWarnings(others), ...DOUBTS.flatMap((doubt) => jointWarning(runs, doubt))];
}
