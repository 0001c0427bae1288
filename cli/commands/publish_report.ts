import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "../../analysis/input_error.ts";
import { renderPlayground } from "../../playground/playground_page.ts";
import { PLAYGROUND_PAGE, SUITES_PAGE } from "../../reports/release/release_page.ts";
import { ARCHIVE, renderReleaseSite } from "../../reports/release/release_site.ts";
import { RESULT_FILES } from "../../reports/verification/result_files.ts";
import { isFolder, readStored } from "../../simulation/reading/read_stored.ts";
import type { Suite } from "../../validation/checks/suite.ts";
import { type FaultResults, FAULTS_FILE } from "../../validation/results/fault_results.ts";
import { readBenchSummary, readResults } from "../../validation/results/read_results.ts";
import type { Results } from "../../validation/results/results.ts";
import { SUITES } from "../../validation/suites/mod.ts";
import { chooseSuites } from "../../validation/validate.ts";
import { OutputFolder } from "../files/output.ts";
import { announce, parseFolder, watchValidation } from "../running/validation_output.ts";
import { parseArguments, userPath } from "../terminal/arguments.ts";
import { parseJobs } from "../terminal/case_arguments.ts";

export const help: string = `Usage: clapotis publish-report [RESULTS] [OPTIONS]

Builds a release's verification report and its playground as a static site and an archive. Nothing
is uploaded. RESULTS is a results.json or its folder. Without it, the suites are run first.

  --bench FILE      a bench.json or its folder, for the benchmarks
  --faults FILE     a faults.json or its folder, for the count of planted faults
  --previous PATH   an earlier release's results.json or its folder, or a folder of several:
                    says what changed, and plots each check across the releases
  --out DIR         where to write (out/site)
  --full, --data DIR, --jobs N   as for validate, when the suites are run

Exit status: 0 no check failed, 1 a check failed (the site is still built), 2 bad usage or input.`;

const FLAGS = {
  bench: "string",
  faults: "string",
  previous: "string",
  out: "string",
  full: "boolean",
  data: "string",
  jobs: "string",
} as const;

function readWhole(path: string): Results {
  const results = readResults(path);
  if (results.shard) throw new InputError(`${path} is one shard. Merge all with "report" first.`);
  if (results.suites.some(({ status }) => status === "unfinished")) {
    throw new InputError(`${path} is of an interrupted validation. Run it to the end first.`);
  }
  return results;
}

/** One release, or all those in a folder, oldest first. */
function readReleases(path: string): Results[] {
  if (!isFolder(path) || existsSync(join(path, "results.json"))) return [readWhole(path)];
  return readdirSync(path).map((name) => join(path, name))
    .filter((one) => /\.json$/i.test(one) || existsSync(join(one, "results.json")))
    .map(readWhole).sort((a, b) => a.timing.started.localeCompare(b.timing.started));
}

export async function run(args: string[], catalogue: readonly Suite[] = SUITES): Promise<number> {
  const { flags, positionals } = parseArguments(args, FLAGS);
  if (positionals.length > 1) {
    throw new InputError('Give one validation. Merge shards with "report" first.');
  }
  const idle = (["full", "data", "jobs"] as const).find((name) => flags[name] !== undefined);
  if (positionals.length > 0 && idle) {
    throw new InputError(`--${idle} is for running the suites. Leave out either it or RESULTS.`);
  }
  const read = <T>(path: string | undefined, reader: (path: string) => T): T | undefined =>
    path === undefined ? undefined : reader(userPath(path));
  const given = read(positionals[0], readWhole),
    previous = read(flags.previous, readReleases) ?? [];
  const bench = read(flags.bench, readBenchSummary);
  const faults = read(flags.faults, (path) => readStored<FaultResults>(path, FAULTS_FILE));
  const [data, jobs] = [parseFolder("--data", flags.data), parseJobs(flags.jobs)];
  const names = [
    ...RESULT_FILES,
    SUITES_PAGE,
    PLAYGROUND_PAGE,
    ARCHIVE,
    ...(bench ? ["bench.json"] : []),
  ];
  const out = new OutputFolder(userPath(flags.out ?? "out/site"), names);

  const results = given ??
    await watchValidation({
      ...await chooseSuites([], { locate: userPath, catalogue }),
      full: flags.full,
      data,
      jobs,
    });
  const playground = results.provenance.project ? undefined : await renderPlayground();
  const release = { results, bench, faults, earlier: previous.at(-1) };
  out.write(await renderReleaseSite(release, { playground, previous }));
  const status = announce(results, out);
  console.log(`Archive: ${join(out.path, ARCHIVE)}`);
  return status;
}
