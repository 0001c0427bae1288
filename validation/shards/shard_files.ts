/** What a shard leaves for the merge: shard.json, and each run's outcome in runs/KEY.json. */
import { existsSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "../../analysis/input_error.ts";
import { readTextFile } from "../../analysis/tables/read_text_file.ts";
import { MOST_STORED_BYTES, readStored } from "../../simulation/reading/read_stored.ts";
import type { Outcome } from "../runner/execute_job.ts";
import type { Provenance } from "../results/provenance.ts";
import type { Shard } from "./shard.ts";
import { SHARD_SCHEMA } from "../results/stored_schemas.ts";
import type { SuiteOptions } from "../checks/suite.ts";

/** Its format covers the runs' files too. */
export const SHARD_FILE: { name: string; format: number } = { name: "shard.json", format: 1 };

/** What a shard was asked to do. */
export interface ShardNote extends SuiteOptions {
  format: number;
  shard: Shard;
  provenance: Provenance;
  suites: string[];
  /** Of a user's project, on the machine that ran the shard. */
  root?: string;
  timing: { started: string };
}

/** Whether `folder` holds a shard of a validation. */
export function isShardFolder(folder: string): boolean {
  return existsSync(join(folder, SHARD_FILE.name));
}

/** Reads a folder's shard.json. */
export function readShardNote(folder: string): ShardNote {
  return readStored(folder, { ...SHARD_FILE, schema: SHARD_SCHEMA });
}

/** Where a run's outcome lies in its shard's folder. */
export function outcomeFile(key: string): string {
  return `runs/${key}.json`;
}

/** JSON that keeps what plain JSON would lose: NaN, infinities, −0 and arrays of doubles. */
export function encodeOutcome(outcome: Outcome): string {
  return JSON.stringify(outcome, (_, part) => {
    if (part instanceof Float64Array) return { $doubles: Array.from(part) };
    if (Object.is(part, -0)) return { $number: "-0" };
    if (typeof part === "number" && !Number.isFinite(part)) return { $number: String(part) };
    if (part instanceof Map || part instanceof Set || ArrayBuffer.isView(part)) {
      throw new TypeError(`A run's result must be plain data, not a ${part.constructor.name}.`);
    }
    return part;
  });
}

/** A run's outcome, or undefined if the shard did not get to it. */
export function readOutcome(folder: string, key: string): Outcome | undefined {
  const path = join(folder, outcomeFile(key));
  if (!existsSync(path)) return undefined;
  const text = readTextFile(path, { maxBytes: MOST_STORED_BYTES });
  try {
    const outcome = JSON.parse(text, (_, part) => {
      if (part?.$doubles) return Float64Array.from(part.$doubles);
      return part?.$number ? Number(part.$number) : part;
    });
    if (outcome.result || typeof outcome.error === "string") return outcome;
  } catch {
    // Refused below.
  }
  throw new InputError(`${path} is damaged. Copy it again, or run its shard again.`);
}
