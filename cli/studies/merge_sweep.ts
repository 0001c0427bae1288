import { existsSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "../../analysis/input_error.ts";
import { sweepVariants } from "../../simulation/studies/sweep.ts";
import { requireAllShards } from "../../validation/shards/shard.ts";
import { OutputFolder } from "../files/output.ts";
import {
  concludeSweep,
  readSweep,
  type StoredSweep,
  SWEEP_FILE,
  SWEEP_FILES,
  sweepMismatch,
  UNFINISHED_FILE,
} from "./sweep_files.ts";

/** Whether `sweep` wrote to this folder. */
export function isSweepFolder(folder: string): boolean {
  return [SWEEP_FILE, UNFINISHED_FILE].some((name) => existsSync(join(folder, name)));
}

function readShard(folder: string): StoredSweep {
  if (existsSync(join(folder, UNFINISHED_FILE))) {
    throw new InputError(`The sweep in ${folder} is unfinished. Finish it with sweep --resume.`);
  }
  const sweep = readSweep(join(folder, SWEEP_FILE));
  if (sweep) return sweep;
  throw new InputError(`${folder} holds no ${SWEEP_FILE}. Give only the folders of one sweep.`);
}

/** Joins the shards of one sweep into what a single run would have written in `out`. */
export async function mergeSweepFolders(folders: string[], out: string): Promise<number> {
  const shards = folders.map(readShard);
  const [first] = shards;
  shards.forEach((shard, i) => {
    const mismatch = sweepMismatch(first, shard);
    if (!mismatch) return;
    throw new InputError(`${folders[0]} and ${folders[i]} come from ${mismatch}. Run them alike.`);
  });
  requireAllShards(shards.map(({ shard }) => shard));
  const runs = shards.flatMap(({ runs }) => runs).sort((a, b) => a.index - b.index);
  const odd = sweepVariants(first)
    .find(({ index }) => runs.filter((run) => run.index === index).length !== 1);
  if (odd) {
    throw new InputError(`The shards do not hold ${odd.label} exactly once. Run them again.`);
  }
  const modified = shards.some(({ provenance }) => provenance.modified);
  const provenance = { ...first.provenance, modified };
  const whole = { ...first, provenance, shard: { index: 1, count: 1 }, runs };
  return await concludeSweep(whole, { folder: new OutputFolder(out, SWEEP_FILES) });
}
