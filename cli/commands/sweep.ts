import { join } from "node:path";
import { InputError } from "../../analysis/input_error.ts";
import type { Case } from "../../cases/case.ts";
import { showValue } from "../../cases/case_problem.ts";
import type { Goal } from "../../cases/frame/studying.ts";
import type { SweepRun } from "../../cases/records/measurement.ts";
import { channelsOf } from "../../features/mod.ts";
import { gatherWarnings, planVariants } from "../../simulation/studies/plan_variants.ts";
import { SWEEP_FORMAT, sweepVariants } from "../../simulation/studies/sweep.ts";
import { type Varied, withValue } from "../../simulation/studies/vary_case.ts";
import { readProvenance } from "../../validation/results/provenance.ts";
import { parseShard, takeShard } from "../../validation/shards/shard.ts";
import { lockFolder } from "../files/lock_folder.ts";
import { OutputFolder } from "../files/output.ts";
import { measureVariants } from "../studies/measure_variants.ts";
import {
  concludeSweep,
  readSweep,
  type StoredSweep,
  SWEEP_FILE,
  SWEEP_FILES,
  sweepMismatch,
  UNFINISHED_FILE,
} from "../studies/sweep_files.ts";
import { parseArguments } from "../terminal/arguments.ts";
import {
  parseJobs,
  parseList,
  readOutArgument,
  readStudiedCase,
  warn,
} from "../terminal/case_arguments.ts";

export const help: string =
  `Usage: clapotis sweep CASE.json [--periods LIST] [--vary KEY=LIST] --out DIR [OPTIONS]

Runs a case at every period and height, and writes the transfer functions of its gauges, loads,
motions and probes: sweep.html, transfer.csv and sweep.json. For irregular waves these are
statistics, the period is the peak period, and the height is a sea's Hs, a group's crest or a
record's range. Without waves, the period and the height are those of the signal that drives a body
or the tank. It gives the power that is taken and the efficiency, and names the best run.

  --periods LIST     seconds, such as 0.8,1,1.5 or 0.8:1.6:0.1 (the case's own)
  --heights LIST     metres, in the same forms (the case's own)
  --amplitudes LIST  half the heights, in their place
  --seeds LIST       of a random sea, such as 1:5:1 (the case's own)
  --vary KEY=LIST    any other number of the case, such as 'joints[0].damper=10:80:10'; [*] is all
  --most COLUMN      the column of transfer.csv that is greatest in the best run (efficiency)
  --least COLUMN     or that is least (transmission, if no power is taken)
  --out DIR          folder for the results
  --shard I/N        do only share I of N; join the folders with: report DIR… --out DIR
  --resume           keep the runs that an interrupted sweep had finished
  --jobs N           number of workers (one for each processor)

Exit status: 0 done, 2 bad input, 3 a run broke down.`;

function finishedRuns(folder: string, sweep: StoredSweep): SweepRun[] {
  const earlier = readSweep(join(folder, UNFINISHED_FILE)) ?? readSweep(join(folder, SWEEP_FILE));
  if (!earlier) return [];
  const shards = [earlier, sweep].map(({ shard }) => `${shard.index}/${shard.count}`);
  const mismatch = sweepMismatch(earlier, sweep) ??
    (shards[0] !== shards[1] && `different shards (${shards.join(" and ")})`);
  if (!mismatch) return earlier.runs;
  throw new InputError(
    `Cannot resume: the sweep in ${folder} and this one come from ${mismatch}. ` +
      "Leave out --resume to start again.",
  );
}

function parseHeights(
  { heights, amplitudes }: { heights?: string; amplitudes?: string },
): number[] {
  if (amplitudes === undefined) return heights === undefined ? [] : parseList("--heights", heights);
  if (heights !== undefined) throw new InputError("Give --heights or --amplitudes, not both.");
  return parseList("--amplitudes", amplitudes).map((amplitude) => 2 * amplitude);
}

function parseVaried(text: string | undefined, args: string[]): Varied | undefined {
  if (text === undefined) return undefined;
  if (args.filter((arg) => /^--vary(=|$)/.test(arg)).length > 1) {
    throw new InputError(
      "--vary is given twice, but a sweep varies one number. Run a sweep for each.",
    );
  }
  const [, path, list] = text.match(/^([^=]+)=(.*)$/s) ?? [];
  if (path) return { path: path.trim(), values: parseList("--vary", list) };
  throw new InputError(
    `--vary is ${showValue(text)}. Write KEY=LIST, such as 'joints[0].damper=10:80:10'.`,
  );
}

function parseGoal(
  { most, least }: { most?: string; least?: string },
  input: Case,
): Goal | undefined {
  const column = most ?? least;
  if (column === undefined) return undefined;
  if (most && least) throw new InputError("Give --most or --least, not both.");
  const stems = channelsOf(input).map(({ name }) => name),
    own = /^(efficiency|reflection|transmission|(power|added_mass|damping)_\w+)$/;
  if (own.test(column) || stems.some((stem) => column.startsWith(`${stem}_`))) {
    return { column, isLeast: !most };
  }
  throw new InputError(
    `--${most ? "most" : "least"} is ${showValue(column)}, which is no column of transfer.csv. ` +
      `Give one such as efficiency, transmission or ${stems.at(-1)}_transfer.`,
  );
}

export async function run(args: string[]): Promise<number> {
  const { flags, positionals } = parseArguments(args, {
    periods: "string",
    heights: "string",
    amplitudes: "string",
    seeds: "string",
    vary: "string",
    most: "string",
    least: "string",
    out: "string",
    shard: "string",
    resume: "boolean",
    jobs: "string",
  });
  const { input, warnings } = await readStudiedCase(positionals);
  if (
    (flags.periods ?? flags.heights ?? flags.amplitudes ?? flags.seeds ?? flags.vary) === undefined
  ) {
    throw new InputError(
      "Nothing to sweep. Give --periods, --heights, --seeds or --vary. See --help.",
    );
  }
  const jobs = parseJobs(flags.jobs);
  const varied = parseVaried(flags.vary, args);
  const sweep: StoredSweep = {
    format: SWEEP_FORMAT,
    provenance: readProvenance(),
    shard: parseShard(flags.shard ?? "1/1"),
    // The varied key may be new to the case, and may bring channels of its own.
    case: varied ? withValue(input, { path: varied.path, value: varied.values[0] }) : input,
    periods: flags.periods === undefined ? [] : parseList("--periods", flags.periods),
    heights: parseHeights(flags),
    seeds: flags.seeds === undefined ? undefined : parseList("--seeds", flags.seeds),
    varied,
    goal: parseGoal(flags, input),
    runs: [],
  };
  const out = readOutArgument(flags.out);
  const share = takeShard(planVariants(sweepVariants(sweep)), {
    shard: sweep.shard,
    costOf: ({ plan }) => plan.expectedSeconds,
  }).sort((a, b) => a.index - b.index);
  const folder = new OutputFolder(out, [...SWEEP_FILES, UNFINISHED_FILE]);
  using _lock = lockFolder(out);
  if (flags.resume) sweep.runs = finishedRuns(out, sweep);
  const shown = gatherWarnings(share.map(({ label, plan }) => ({ label, ...plan })));
  warn([...warnings, ...shown]);

  const done = new Set(sweep.runs.map(({ index }) => index));
  await measureVariants(share.filter(({ index }) => !done.has(index)), {
    command: "sweep",
    jobs,
    onMeasured: (
      { index, label, height, seed, value, plan },
      measurement,
    ) => {
      const wave = { period: plan.period, height, wavelength: plan.wavelength, seed, value };
      sweep.runs.push({ index, label, ...wave, ...measurement });
      folder.write({ [UNFINISHED_FILE]: JSON.stringify(sweep) });
    },
  });
  sweep.runs.sort((a, b) => a.index - b.index);
  return await concludeSweep(sweep, { folder, shown });
}
