import { existsSync } from "node:fs";
import { availableParallelism } from "node:os";
import { z } from "npm:zod@4.6.7";
import { readStored } from "../../simulation/reading/read_stored.ts";
import type { Provenance } from "../../validation/results/provenance.ts";
import type { Circumstances } from "../bench_results.ts";
import type { Outcome } from "../run_benchmarks.ts";

/** A value that is followed over time. Smaller is better. */
export interface TrackedValue {
  name: string;
  unit: string;
  value: number;
  /** The plot that it is drawn on. */
  trend: string;
}

/** One bench. Its key is the commit and the machine. */
export interface HistoryEntry extends Pick<Provenance, "commit" | "modified" | "version"> {
  machine: string;
  date: string;
  runtime: string;
  values: TrackedValue[];
}

/** history.json, oldest entry first. */
export interface History {
  format: number;
  entries: HistoryEntry[];
}

export const HISTORY_FILE: string = "history.json";
const HISTORY_FORMAT: number = 1;

const text: z.ZodString = z.string();
const SCHEMA: z.ZodType = z.looseObject({
  entries: z.array(z.looseObject({
    commit: text.nullable(),
    modified: z.boolean(),
    version: text,
    machine: text,
    date: text,
    values: z.array(z.looseObject({ name: text, unit: text, value: z.number(), trend: text })),
  })),
});

/** The kind of machine, and not its host name, which a CI runner changes at every job. */
export function machineOf({ processor, platform }: Provenance): string {
  return `${processor}, ${availableParallelism()} cores, ${platform}`;
}

/** The history at `path`; an empty one if there is no such file. */
export function readHistory(path: string): History {
  if (!existsSync(path)) return { format: HISTORY_FORMAT, entries: [] };
  return readStored(path, { name: HISTORY_FILE, format: HISTORY_FORMAT, schema: SCHEMA });
}

/** The values of a bench that are followed. */
export function trackedValues(outcomes: Outcome[]): TrackedValue[] {
  return outcomes.flatMap(({ measurements }) => measurements).flatMap((
    { name, unit, value, trend },
  ) => trend ? [{ name, unit, value, trend }] : []);
}

/** The history with one more entry. */
export function appendHistory(
  history: History,
  { values, date, machine, provenance }: Circumstances & { values: TrackedValue[] },
): History {
  const { commit, modified, version, runtime } = provenance;
  const entry = { commit, modified, version, machine, date, runtime, values };
  return { ...history, entries: [...history.entries, entry] };
}
