/** What validate, report and publish-report share. */
import { join } from "node:path";
import { InputError } from "../../analysis/input_error.ts";
import { isFolder } from "../../simulation/reading/read_stored.ts";
import { renderResultFiles } from "../../reports/verification/result_files.ts";
import { terminalSummary } from "../../reports/verification/terminal_summary.ts";
import { STATUS_WORDS } from "../../reports/verification/wording.ts";
import type { Results } from "../../validation/results/results.ts";
import { SHARD_FILE } from "../../validation/shards/shard_files.ts";
import { type RunnerOptions, runValidation } from "../../validation/validate.ts";
import { userPath } from "../terminal/arguments.ts";
import type { OutputFolder } from "../files/output.ts";
import { Progress } from "../terminal/progress.ts";

/** The value of a flag that must name a folder, as an absolute path. */
export function parseFolder(flag: string, text: string | undefined): string | undefined {
  if (text === undefined) return undefined;
  if (isFolder(userPath(text))) return userPath(text);
  throw new InputError(`${flag} must be a folder, but there is none at ${userPath(text)}.`);
}

/** Removes an earlier shard's files, which would make the folder pass for that shard. */
export function clearShard(out: OutputFolder): void {
  out.removeStale((name) => name === SHARD_FILE.name || name.startsWith("runs/"));
}

/** Writes a validation's four files, all or none. */
export async function saveResults(
  out: OutputFolder,
  ...content: Parameters<typeof renderResultFiles>
): Promise<void> {
  out.write(await renderResultFiles(...content));
  if (content[0].shard === undefined) clearShard(out);
}

/** Validates with progress on standard error. */
export async function watchValidation(options: RunnerOptions): Promise<Results> {
  const progress = new Progress("Validating");
  try {
    return await runValidation({
      ...options,
      onProgress: ({ fraction, finished, runs }) =>
        progress.update(fraction, `${finished} of ${runs} runs`),
      onSuite: async (suite, results) => {
        await options.onSuite?.(suite, results);
        progress.log(`Finished ${suite.name}: ${STATUS_WORDS[suite.status].word}`);
      },
    });
  } finally {
    progress.finish();
  }
}

/** Prints the summary, and returns the exit status. A shard is not failed for being a part. */
export function announce(results: Results, out: OutputFolder): number {
  console.log(`${terminalSummary(results)}\nReport: ${join(out.path, "index.html")}`);
  const { verdict, shard } = results;
  return verdict === "fail" || (verdict === "unfinished" && shard === undefined) ? 1 : 0;
}
