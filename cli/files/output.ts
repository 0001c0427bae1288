import { existsSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { InputError } from "../../analysis/input_error.ts";
import { markOf } from "./file_mark.ts";
import {
  formatManifest,
  isForeign,
  type Manifest,
  MANIFEST_FILE,
  orphanedFiles,
  readManifest,
} from "./manifest.ts";

/** What a file holds. */
export type FileContent = string | Uint8Array;

const REMEDIES: [RegExp, string][] = [
  [/no space|quota|os error (28|112|122)\b/i, "the disk is full. Free some space"],
  [
    /permission denied|read-only|not permitted|access is denied/i,
    "it is not writable. Change its permissions",
  ],
  [/not a directory|file exists/i, "a file stands where a folder is needed. Move it"],
  [/is a directory/i, "a folder has that name. Move it"],
];

/** Runs a write to `path`, and turns the system's refusal into an error that a user can act on. */
export function explainWriteErrors<T>(path: string, write: () => T): T {
  try {
    return write();
  } catch (error) {
    if (error instanceof InputError || !(error instanceof Error)) throw error;
    const [, remedy] = REMEDIES.find(([pattern]) => pattern.test(error.message)) ??
      [undefined, `${error.message}. Mend that`];
    throw new InputError(`Cannot write ${path}: ${remedy}, or choose another place with --out.`);
  }
}

function writeToDisk(path: string, content: FileContent): void {
  const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
  using file = Deno.openSync(path, { write: true, create: true, truncate: true });
  for (let done = 0; done < bytes.length;) done += file.writeSync(bytes.subarray(done));
  file.syncSync();
}

/** Puts every file in place only once all are whole on disk, so a failure spoils none. */
function writeTogether(files: [path: string, content: FileContent][]): void {
  const draftOf = (path: string): string =>
    join(dirname(path), `.${basename(path)}.${Deno.pid}.draft`);
  try {
    for (const [path, content] of files) {
      explainWriteErrors(path, () => {
        Deno.mkdirSync(dirname(path), { recursive: true });
        writeToDisk(draftOf(path), content);
      });
    }
    for (const [path] of files) {
      explainWriteErrors(path, () => Deno.renameSync(draftOf(path), path));
    }
  } finally {
    for (const [path] of files) if (existsSync(draftOf(path))) Deno.removeSync(draftOf(path));
  }
}

/** Replaces one file, whole or not at all, and makes its folder. It has no guard. */
export function writeAtomically(path: string, content: FileContent): void {
  writeTogether([[path, content]]);
}

/** A command's output folder. It replaces files that are as Clapotis left them, and no others. */
export class OutputFolder {
  /** The files that the caller writes itself. */
  readonly #claimed: Set<string> = new Set();

  /** Fails at once, before any work is done, if `files` could not be written in `path`. */
  constructor(readonly path: string, files: string[]) {
    explainWriteErrors(path, () => {
      Deno.mkdirSync(path, { recursive: true });
      const manifest = readManifest(path), orphans = orphanedFiles(path, manifest);
      for (const name of orphans) manifest.delete(name);
      this.#refuseForeign(manifest, files);
      Deno.removeSync(Deno.makeTempFileSync({ dir: path, prefix: ".clapotis-" }));
      if (orphans.length > 0) this.#list(manifest);
    });
  }

  /** Writes files by their names in the folder, all of them or none. Names may hold folders. */
  write(files: Record<string, FileContent>): void {
    const names = Object.keys(files);
    this.claimAll(names);
    writeTogether(Object.entries(files).map(([name, content]) => [join(this.path, name), content]));
    this.seal(names);
  }

  /** The path of a file that the caller will write itself, bit by bit, and then `seal`. */
  claim(name: string): string {
    this.claimAll([name]);
    return join(this.path, name);
  }

  /** The same for many files at once. */
  claimAll(names: string[]): void {
    const manifest = readManifest(this.path);
    this.#refuseForeign(manifest, names);
    for (const name of names) {
      manifest.set(name, undefined);
      this.#claimed.add(name);
    }
    if (names.length > 0) this.#list(manifest);
  }

  /** Notes what claimed files now hold, so that a later change to one is seen. */
  seal(names: string[] = [...this.#claimed]): void {
    const manifest = readManifest(this.path);
    for (const name of names) {
      const mark = markOf(join(this.path, name));
      if (mark) manifest.set(name, mark);
      else manifest.delete(name);
      this.#claimed.delete(name);
    }
    this.#list(manifest);
  }

  /** Removes what is left of an earlier run: our own files that `isStale` picks. Returns their names. */
  removeStale(isStale: (name: string) => boolean): string[] {
    const manifest = readManifest(this.path), listed = [...manifest.keys()].filter(isStale);
    const stale = listed.filter((name) => !isForeign(this.path, manifest, name));
    for (const path of stale.map((name) => join(this.path, name)).filter(existsSync)) {
      explainWriteErrors(path, () => Deno.removeSync(path));
    }
    for (const name of listed) manifest.delete(name);
    if (listed.length > 0) this.#list(manifest);
    return stale;
  }

  #list(manifest: Manifest): void {
    writeAtomically(join(this.path, MANIFEST_FILE), formatManifest(manifest));
  }

  #refuseForeign(manifest: Manifest, names: string[]): void {
    const foreign = names.filter((name) => isForeign(this.path, manifest, name));
    if (foreign.length === 0) return;
    const orChanged = foreign.some((name) => manifest.has(name)) ? ", or which has changed" : "";
    throw new InputError(
      `${this.path} already holds ${foreign.slice(0, 5).join(", ")}, which Clapotis did not ` +
        `write${orChanged}. Nothing was overwritten. Move that away, or choose another folder ` +
        "with --out.",
    );
  }
}
