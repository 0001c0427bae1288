import { join } from "node:path";
import { InputError } from "../analysis/input_error.ts";
import { isFolder } from "../simulation/reading/read_stored.ts";
import type { Suite } from "./checks/suite.ts";
import { judgeOwn } from "./other_solvers/named_solver.ts";
import { loadSuites } from "./projects/load_suites.ts";
import { findAbove, PROJECT_FILE_NAME, projectAt, provenanceOf } from "./projects/project.ts";
import { readProjectBaseline, withBaseline } from "./projects/project_baseline.ts";
import { assembleResults } from "./results/assemble_results.ts";
import { type Provenance, revisionOf } from "./results/provenance.ts";
import type { Results } from "./results/results.ts";
import type { Outcome } from "./runner/execute_job.ts";
import { requireAllShards } from "./shards/shard.ts";
import { readOutcome, readShardNote, type ShardNote } from "./shards/shard_files.ts";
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
    `The shards are of ${revisionOf(theirs)}, but ${ours.project?.name ?? "this Clapotis"} is ${
      revisionOf(ours)
    }. ` +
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
export async function mergeShards(
  folders: readonly string[],
  { catalogue = SUITES, data: given, here = "." }: {
    catalogue?: readonly Suite[];
    data?: string;
    /** Where the user is. A project that holds it is taken for that of the shards. */
    here?: string;
  } = {},
): Promise<Results> {
  const shards = folders.map((folder) => ({ ...readShardNote(folder), folder }))
    .sort((a, b) => a.shard.index - b.shard.index);
  requireAlike(shards, { what: "commits", describe: ({ provenance }) => revisionOf(provenance) });
  requireAlike(shards, { what: "options", describe: describeOptions });
  requireAllShards(shards.map(({ shard }) => shard));
  const [{ provenance, suites, full, data: recorded, root: origin }] = shards;
  const root = origin && (findAbove(here, PROJECT_FILE_NAME) ?? (isFolder(origin) ? origin : here));
  const project = root
    ? projectAt(root, provenance.project!.paths.map((path) => join(root, path)))
    : undefined;
  requireSameCode(provenance, provenanceOf(project));
  if (project) catalogue = await loadSuites(project);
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
  const results = assembleResults({
    provenance: {
      ...provenance,
      modified: shards.some((shard) => shard.provenance.modified),
      runtime: all("runtime"),
      platform: all("platform"),
      processor: all("processor"),
    },
    options: { full, data: data !== undefined },
    unselected: unselectedNames(catalogue, planned),
    suites: planned.map((suite) => judgeOwn(suite, outcomes)),
    timing: { started: shards.map(({ timing }) => timing.started).sort()[0], seconds },
  });
  return withBaseline(results, project && readProjectBaseline(project));
}
