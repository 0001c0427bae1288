import { createHash } from "node:crypto";
import type { Case } from "../../cases/case.ts";

/** A hash of each part of a case. */
export type Fingerprint = Record<string, string>;

function withSortedKeys(_key: string, value: unknown): unknown {
  if (typeof value !== "object" || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => a < b ? -1 : 1));
}

/** The same for two cases that differ only in name or in the order of their keys. */
export function caseFingerprint({ name: _, ...parts }: Case): Fingerprint {
  const hash = (part: unknown): string =>
    createHash("sha256").update(JSON.stringify(part, withSortedKeys)).digest("hex").slice(0, 16);
  const given = Object.entries(parts).filter(([, part]) => part !== undefined);
  return Object.fromEntries(given.map(([key, part]) => [key, hash(part)]));
}

/** The keys of the parts that differ. */
export function changedParts(a: Fingerprint, b: Fingerprint): string[] {
  return Object.keys({ ...a, ...b }).filter((key) => a[key] !== b[key]);
}
