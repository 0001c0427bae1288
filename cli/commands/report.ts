import { InputError } from "../../analysis/input_error.ts";
import { renderReleases } from "../../reports/release/releases_section.ts";
import { RESULT_FILES } from "../../reports/verification/result_files.ts";
import { mergeShards } from "../../validation/merge_shards.ts";
import { isShardFolder } from "../../validation/shards/shard_files.ts";
import type { Suite } from "../../validation/checks/suite.ts";
import { SUITES } from "../../validation/suites/mod.ts";
import { parseArguments, userPath } from "../terminal/arguments.ts";
import { isSweepFolder, mergeSweepFolders } from "../studies/merge_sweep.ts";
import { readAllResults } from "../files/comparison_results.ts";
import { OutputFolder } from "../files/output.ts";
import { announce, parseFolder, saveResults } from "../running/validation_output.ts";

export const help: string = `Usage: clapotis report DIR… --out DIR [--data DIR]

Makes one report of several folders. What it does depends on what they hold:

  the shards of a validation   merges them into the results of a single run
  the shards of a sweep        merges them into the whole sweep
  whole validations            sets releases or solvers side by side, and says what changed;
                               give the oldest first. A results.json may stand for its folder.
  the results of compare       each becomes a suite, beside those of the last validation if any

  --out DIR    where to write
  --data DIR   the records that the shards had, if they lie elsewhere on this machine

Exit status: 0 no check failed, 1 a check failed (in the last validation), 2 bad usage or input.`;

export async function run(args: string[], catalogue: readonly Suite[] = SUITES): Promise<number> {
  const { flags, positionals } = parseArguments(args, { out: "string", data: "string" });
  if (positionals.length === 0 || flags.out === undefined) {
    throw new InputError("Give the folders to report on, and --out DIR. See --help.");
  }
  const [folders, target] = [positionals.map(userPath), userPath(flags.out)];
  if (folders.length > 1 && folders.includes(target)) {
    throw new InputError(`--out is ${target}, one of the folders to read. Choose another.`);
  }

  if (folders.some(isSweepFolder)) return await mergeSweepFolders(folders, target);
  if (folders.some(isShardFolder)) {
    const other = folders.find((folder) => !isShardFolder(folder));
    if (other) {
      throw new InputError(`${other} holds no shard, unlike the others. Merge the shards first.`);
    }
    const data = parseFolder("--data", flags.data);
    const results = await mergeShards(folders, { catalogue, data, here: userPath(".") });
    const out = new OutputFolder(target, [...RESULT_FILES]);
    await saveResults(out, results);
    return announce(results, out);
  }

  const all = readAllResults(folders);
  const part = all.findIndex(({ shard }) => shard !== undefined);
  if (part >= 0) {
    throw new InputError(
      `${folders[part]} has only the results.json of a shard. Give each shard's whole folder.`,
    );
  }
  const out = new OutputFolder(target, [...RESULT_FILES]);
  const comparison = all.length > 1 ? { lead: renderReleases(all), earlier: all.at(-2) } : {};
  await saveResults(out, all.at(-1)!, comparison);
  return announce(all.at(-1)!, out);
}
