/** Whether the force on a body stays smooth as it crosses cells and its grids are laid again. */
import { largest } from "../../../numerics/largest.ts";
import { atMost, type CaseRun, type Check, type KnownMiss } from "../../checks/suite.ts";

/** The eighth difference, scaled so that a spike of one step keeps its size. */
const WEIGHTS: number[] = [1, -8, 28, -56, 70, -56, 28, -8, 1].map((weight) => weight / 70);

export function spikeCheck(run: CaseRun, knownMiss?: KnownMiss): Check {
  return atMost({
    name: `${run.label}: largest spike, over the largest force`,
    measure(): number {
      const { fx, fz } = run.record.loads[0];
      const spikes = [fx, fz].flatMap((force) =>
        force.slice(WEIGHTS.length - 1).map((_, j) =>
          WEIGHTS.reduce((sum, weight, k) => sum + weight * force[j + k], 0)
        )
      );
      return 100 * largest(spikes) / largest([...fx, ...fz]);
    },
    unit: "%",
    limit: 0.5,
    reason:
      "The tolerance of a load on a fixed section. A spike is what the four steps on each side do not explain.",
    kind: "self-consistency",
    source: "The same force at the neighbouring steps",
    knownMiss,
  });
}
