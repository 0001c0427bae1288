import { formatCount } from "../../analysis/format_number.ts";
import type { Case } from "../../cases/case.ts";
import { metres, showNames } from "../../cases/case_problem.ts";
import type { Design } from "../../cases/planning/design.ts";
import { isRandom } from "../../cases/waves/irregular_sea.ts";
import type { BeachRecord } from "./beach_history.ts";

/** With fewer run-ups than this, none is expected to pass the 2 % level. */
const FEWEST_RUN_UPS: number = 50;

/** So many cut cells take seconds for each period. */
const MANY_CELLS: number = 50_000;

/** Cut cells are as fine everywhere as where the layers start. */
export function slowBeachWarning({ beach, layout: { bed, cells, map } }: Design): string[] {
  const count = bed.area() * (cells / bed.length) ** 2;
  return !beach || map || count < MANY_CELLS ? [] : [
    `The beach has no map, so it takes ${formatCount(count)} cut cells and the run will be slow. ` +
    `Raising numerics.swashDepth from ${metres(beach.depth)} saves time.`,
  ];
}

function dryGauges({ dryShares }: BeachRecord): string[] {
  const names = dryShares.flatMap((share, k) =>
    share > 0 ? [`gauge_${k + 1} (${Number((100 * share).toPrecision(3))} % of the run)`] : []
  );
  return names.length === 0 ? [] : [
    `These gauges stood on dry ground: ${showNames(names)}. ` +
    "A dry gauge reads the height of the ground.",
  ];
}

/** What a run's figures for its beach must be read with. */
export function beachWarnings(beach: BeachRecord, { tank, waves }: Case): string[] {
  const warnings = dryGauges(beach), { count } = beach.runUp;
  if (beach.reachedWall) {
    warnings.push(
      `The sea reached the wall at x = ${metres(tank.length)}, so the run-up is the level there. ` +
        "For that of an open beach, carry tank.bed higher.",
    );
  }
  if (!beach.profile) {
    warnings.push("The run ended before the full waves had worked on the beach. Lengthen it.");
  } else if ((isRandom(waves) || waves?.type === "record" && count > 1) && count < FEWEST_RUN_UPS) {
    warnings.push(
      `The 2 % run-up needs ${FEWEST_RUN_UPS} run-ups, and there were ${count}, so it is ` +
        `${count > 0 ? "only the highest of them" : "not given"}. Lengthen the duration.`,
    );
  }
  return warnings;
}
