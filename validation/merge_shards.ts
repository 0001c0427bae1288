import { InputError } from "../analysis/input_error.ts";
import { isFolder } from "../cases/reading/read_stored.ts";
import { assembleResults } from "./results/assemble_results.ts";
import type { Outcome } from "./runner/execute_job.ts";
import { judgeSuite } from "./runner/judge_suite.ts";
import { type Provenance, readProvenance, revisionOf } from "./results/provenance.ts";
import type { Results } from "./results/results.ts";
import { requireAllShards } from "./shards/shard.ts";
import { readOutcome, readShardNote, type ShardNote } from "./shards/shard_files.ts";
import type { Suite } from "./checks/suite.ts";
import { SUITES } from "./suites/mod.ts";
import { keysOfShard, planValidation, unselectedNames } from "./validate.ts";

type FoundShard = ShardNote & { folder: string };

function requireAlike(
  shards: FoundShard[],
  { what, describe }: { what: string; describe: (shard: FoundShard) => string },
): void {
  const odd = shards.find((shard) => describe(shard) !== describe(shards[0]));
  if (odd === undefined) return;
  const both = [shards[0], odd].map((shard) => `${shard.folder} has ${describe(shard)}`);
  throw new InputError(`The shards have mixed ${what}: ${both.join(", but ")}. Run them alike.`);
}

function describeOptions({ suites, full, data }: ShardNote): string {
  return [...suites, ...(full ? ["--full"] : []), ...(data ? ["--data"] : [])].join(" ");
}

/** The suites are judged here, so this must be the code that made the shards. */
function requireSameCode(theirs: Provenance, ours: Provenance): void {
  const unknown = theirs.commit === null || ours.commit === null;
  if (unknown ? theirs.version === ours.version : theirs.commit === ours.commit) return;
  throw new InputError(
    `The shards are of ${revisionOf(theirs)}, but this Clapotis is ${revisionOf(ours)}. ` +
      "Merge them with the code that made them.",
  );
}

function chooseData(recorded: string | undefined, given: string | undefined): string | undefined {
  if (recorded === undefined) {
    if (given === undefined) return undefined;
    throw new InputError("The shards ran without --data, so the merge cannot take it.");
  }
  if (isFolder(given ?? recorded)) return given ?? recorded;
  throw new InputError(`The shards ran with --data ${recorded}. Give that folder with --data.`);
}

/** Judges the runs of all shards of one validation, with the results that a single run gives. */
export function mergeShards(
  folders: readonly string[],
  { catalogue = SUITES, data: given }: { catalogue?: readonly Suite[]; data?: string } = {},
): Results {
  const shards = folders.map((folder) => ({ ...readShardNote(folder), folder }))
    .sort((a, b) => a.shard.index - b.shard.index);
  requireAlike(shards, { what: "commits", describe: ({ provenance }) => revisionOf(provenance) });
  requireAlike(shards, { what: "options", describe: describeOptions });
  requireAllShards(shards.map(({ shard }) => shard));
  const [{ provenance, suites, full, data: recorded }] = shards;
  requireSameCode(provenance, readProvenance());
  const data = chooseData(recorded, given);

  const planned = planValidation({ catalogue, suites, full, data });
  const outcomes = new Map<string, Outcome>();
  const unfinished = shards.filter(({ folder, shard }) =>
    ![...keysOfShard(planned, shard)].every((key) => {
      const outcome = readOutcome(folder, key);
      return outcome && outcomes.set(key, outcome);
    })
  ).map(({ folder, shard }) => `${shard.index}/${shard.count} (${folder})`);
  if (unfinished.length > 0) {
    throw new InputError(
      `Runs are missing from shard ${unfinished.join(", ")}. It was interrupted, or the suites ` +
        "have changed since. Run it again.",
    );
  }

  const all = (key: "runtime" | "platform" | "processor"): string =>
    [...new Set(shards.map((shard) => shard.provenance[key]))].join("; ");
  const seconds = [...outcomes.values()]
    .reduce((sum, outcome) => sum + ("result" in outcome ? outcome.result.seconds : 0), 0);
  return assembleResults({
    provenance: {
      ...provenance,
      modified: shards.some((shard) => shard.provenance.modified),
      runtime: all("runtime"),
      platform: all("platform"),
      processor: all("processor"),
    },
    options: { full, data: data !== undefined },
    unselected: unselectedNames(catalogue, planned),
    suites: planned.map((suite) => judgeSuite(suite, { outcomes })),
    timing: { started: shards.map(({ timing }) => timing.started).sort()[0], seconds },
  });
}
