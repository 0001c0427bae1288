/** The list of the files in a folder that Clapotis wrote, and so may replace. */
import { existsSync } from "node:fs";
import { join } from "node:path";
import { chunksOf, type FileMark, isSameMark, markOf } from "./file_mark.ts";

/** By name. A file has no mark while it is written, and none in format 1, which held only names. */
export type Manifest = Map<string, FileMark | undefined>;

export const MANIFEST_FILE: string = ".clapotis-files";
const HEADER: string = "# Files written by Clapotis, which it may replace. Format";

export function readManifest(folder: string): Manifest {
  const path = join(folder, MANIFEST_FILE);
  const [header, ...lines] = existsSync(path) ? Deno.readTextFileSync(path).split(/\r?\n/) : [];
  if (header !== `${HEADER} 1.` && header !== `${HEADER} 2.`) return new Map();
  return new Map(
    lines.map((line) => line.split("\t"))
      .filter(([name]) => name !== "" && !name.split(/[\\/]/).includes(".."))
      .map(([name, bytes, sum]) => [name, sum ? { bytes: +bytes, checksum: +sum } : undefined]),
  );
}

export function formatManifest(manifest: Manifest): string {
  const lines = [...manifest].map(([name, mark]) =>
    mark ? `${name}\t${mark.bytes}\t${mark.checksum}` : name
  );
  return [`${HEADER} 2.`, ...lines, ""].join("\n");
}

/** Whether a page or a JSON file is one of ours. */
function looksOurs(path: string): boolean {
  if (!/\.(?:html|json)$/.test(path) || !existsSync(path)) return false;
  const decoder = new TextDecoder();
  for (const chunk of chunksOf(path)) {
    if (/^\{\s*"format":|Clapotis/.test(decoder.decode(chunk))) return true;
    if (path.endsWith(".json")) break;
  }
  return false;
}

/**
 * The files without a mark that cannot be taken for ours: those that are not empty, once no page or
 * JSON file of ours stands beside them.
 */
export function orphanedFiles(folder: string, manifest: Manifest): string[] {
  const names = [...manifest.keys()];
  const unmarked = names.filter((name) =>
    !manifest.get(name) && markOf(join(folder, name), 1)?.bytes
  );
  return unmarked.length === 0 || names.some((name) => looksOurs(join(folder, name)))
    ? []
    : unmarked;
}

/** Whether a file is there, and is not as Clapotis left it. */
export function isForeign(folder: string, manifest: Manifest, name: string): boolean {
  const path = join(folder, name), mark = manifest.get(name);
  if (!existsSync(path)) return false;
  return mark ? !isSameMark(mark, markOf(path, mark.bytes + 1)) : !manifest.has(name);
}
