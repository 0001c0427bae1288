import { join } from "node:path";
import { OutputFolder } from "./output.ts";

/** Writes files into the --out folder, and names the first, which is their page. */
export function writeResults(out: string, files: Record<string, string>): void {
  const names = Object.keys(files);
  new OutputFolder(out, names).write(files);
  console.error("Wrote %s", join(out, names[0]));
}
