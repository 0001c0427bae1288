import { join } from "node:path";
import { countOf } from "../../analysis/format_number.ts";
import { formatJson } from "../../reports/page/format_json.ts";
import { bestLines } from "../../reports/studies/sweep_best.ts";
import { transferCsv } from "../../reports/studies/sweep_table.ts";
import { readIfStored, withKeys } from "../../simulation/reading/read_stored.ts";
import { caseFingerprint, changedParts } from "../../simulation/running/case_fingerprint.ts";
import { SWEEP_FORMAT, type SweepResults } from "../../simulation/studies/sweep.ts";
import { sweepWarnings } from "../../simulation/studies/sweep_warnings.ts";
import { type Provenance, revisionOf } from "../../validation/results/provenance.ts";
import type { Shard } from "../../validation/shards/shard.ts";
import type { OutputFolder } from "../files/output.ts";
import { warn } from "../terminal/case_arguments.ts";
import { printable } from "../terminal/print_summary.ts";

/** The content of sweep.json. */
export interface StoredSweep extends SweepResults {
  format: number;
  provenance: Provenance;
  /** 1/1 for a whole sweep. */
  shard: Shard;
}

/** A finished sweep's results. */
export const SWEEP_FILE: string = "sweep.json";
/** The runs that have ended, while others have not. */
export const UNFINISHED_FILE: string = "sweep-unfinished.json";
/** What a whole sweep writes; a shard writes only the first. */
export const SWEEP_FILES: string[] = [SWEEP_FILE, "transfer.csv", "sweep.html"];

/** A stored sweep; undefined if the file is not there. */
export function readSweep(path: string): StoredSweep | undefined {
  const keys = ["provenance", "shard", "case", "periods", "heights", "runs"];
  return readIfStored(path, {
    name: SWEEP_FILE,
    format: SWEEP_FORMAT,
    schema: withKeys(keys),
    remedy: "Run that sweep again.",
  });
}

/** Why two sweeps' runs do not belong together, in words; undefined if they do. */
export function sweepMismatch(a: StoredSweep, b: StoredSweep): string | undefined {
  const revisions = [a, b].map(({ provenance }) => revisionOf(provenance));
  if (revisions[0] !== revisions[1]) return `different code (${revisions.join(" and ")})`;
  const parts = changedParts(caseFingerprint(a.case), caseFingerprint(b.case));
  if (parts.length > 0) return `different cases (in ${parts.join(", ")})`;
  const [first, second] = [a, b].map(({ varied }) =>
    varied ? `${varied.path}=${varied.values}` : "none"
  );
  if (first !== second) return `different --vary (${first} and ${second})`;
  const list = (["periods", "heights", "seeds"] as const).find((key) =>
    `${a[key]}` !== `${b[key]}`
  );
  return list && `different ${list} ([${a[list] ?? ""}] and [${b[list] ?? ""}])`;
}

/** Writes a finished sweep or shard, says how it went, and returns the exit status. */
export async function concludeSweep(
  sweep: StoredSweep,
  { folder, shown = [] }: { folder: OutputFolder; shown?: string[] },
): Promise<number> {
  const { runs, shard, provenance } = sweep;
  const warnings = sweepWarnings(runs);
  const files = { [SWEEP_FILE]: `${formatJson(sweep)}\n` };
  if (shard.count === 1) {
    const { renderSweepPage } = await import("../../reports/studies/sweep_page.ts");
    const revision = revisionOf(provenance) + (provenance.modified ? ", modified" : "");
    files["transfer.csv"] = transferCsv(sweep);
    files["sweep.html"] = await renderSweepPage(sweep, { warnings, revision });
  }
  folder.write(files);
  folder.removeStale((name) => [UNFINISHED_FILE, ...SWEEP_FILES].includes(name) && !files[name]);
  warn(warnings.filter((warning) => !shown.includes(warning)));
  const failed = runs.filter(({ failure }) => failure);
  for (const { label, failure } of failed) console.error(`error: At ${label}: ${failure}`);
  if (shard.count === 1) {
    for (const line of bestLines(sweep)) {
      console.log("%s", printable(line));
    }
  }
  const outcome = `${runs.length - failed.length} of ${countOf(runs.length, "run")} completed`;
  console.log(
    shard.count === 1
      ? `${outcome}: ${join(folder.path, "sweep.html")}`
      : `Shard ${shard.index}/${shard.count}: ${outcome}. Merge the shards' folders with report.`,
  );
  return failed.length > 0 ? 3 : 0;
}
