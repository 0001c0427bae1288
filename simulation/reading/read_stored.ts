import { existsSync, statSync } from "node:fs";
import { join } from "node:path";
import { z, type ZodType } from "npm:zod@4.6.7";
import { InputError } from "../../analysis/input_error.ts";
import { readTextFile } from "../../analysis/tables/read_text_file.ts";

/** A kind of versioned JSON file that Clapotis writes. */
export interface StoredKind {
  /** The file's name in its folder. */
  name: string;
  /** The newest format that this release reads. */
  format: number;
  schema: ZodType;
  /** What to do about a damaged file. */
  remedy?: string;
}

/** Of any file that is read back. */
export const MOST_STORED_BYTES: number = 500e6;

/** Whether a folder is there. */
export function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

/** The schema of an object that has these keys, whatever they hold. */
export function withKeys(keys: string[]): ZodType {
  const present = z.custom((value) => value !== undefined && value !== null, "it is missing");
  return z.object(Object.fromEntries(keys.map((key) => [key, present])));
}

/** Reads a stored file. `path` is the file, or its folder. */
export function readStored<T>(path: string, { name, format, schema, remedy }: StoredKind): T {
  const file = isFolder(path) ? join(path, name) : path;
  const refuse = (cause: string): never => {
    throw new InputError(
      `${file} is damaged, or is not a ${name} as Clapotis writes it: ${cause}. ${remedy ?? ""}`
        .trimEnd(),
    );
  };
  const text = readTextFile(file, { maxBytes: MOST_STORED_BYTES });
  let stored: { format?: unknown } | null = null;
  try {
    stored = JSON.parse(text);
  } catch (error) {
    refuse((error as SyntaxError).message);
  }
  if (typeof stored?.format !== "number") return refuse("it has no format number");
  if (stored.format > format) {
    throw new InputError(
      `${file} has format ${stored.format}, and this Clapotis reads up to ${format}. ` +
        "Upgrade to a newer Clapotis.",
    );
  }
  const issue = schema.safeParse(stored).error?.issues[0];
  return issue ? refuse(`${issue.path.join(".")}: ${issue.message}`) : stored as T;
}

/** As `readStored`, but undefined if the file is not there. */
export function readIfStored<T>(file: string, kind: StoredKind): T | undefined {
  return existsSync(file) ? readStored(file, kind) : undefined;
}
