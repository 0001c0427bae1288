import { existsSync } from "node:fs";
import { cpus } from "node:os";
import { fileURLToPath } from "node:url";
import { git } from "./git.ts";

/** Which code produced a result, and on what. With a `project`, the revision is the project's. */
export interface Provenance {
  /** Of the package. */
  version: string;
  /** Null outside a git checkout, or without git. */
  commit: string | null;
  /** Whether tracked files differed from the commit. */
  modified: boolean;
  runtime: string;
  platform: string;
  processor: string;
  /** A user's project: the paths of its suites from its root, and the Clapotis that judged them. */
  project?: { name: string; about?: string; paths: string[]; harness: string };
}

const ROOT: URL = new URL("../../", import.meta.url);

/** What a probe finds, or undefined where it is not allowed or not possible. */
function attempt<T>(probe: () => T): T | undefined {
  try {
    return probe();
  } catch {
    return undefined;
  }
}

/** What git says of the checkout that holds a folder, if it can be asked. */
export function readCommit(
  cwd: string,
): Pick<Provenance, "commit" | "modified"> & { tag?: string } {
  const ask = (...args: string[]): string | undefined =>
    attempt(() => {
      if (Deno.permissions.querySync({ name: "run", command: "git" }).state !== "granted") return;
      const { ok, text } = git(args, { cwd });
      return ok ? text : undefined;
    });
  const commit = ask("rev-parse", "HEAD") ?? null;
  if (commit === null) return { commit, modified: false };
  const changes = ask("--no-optional-locks", "status", "--porcelain", "--untracked-files=no");
  return { commit, modified: Boolean(changes), tag: ask("describe", "--tags") };
}

/** The provenance of this copy of Clapotis on this machine. */
export function readProvenance(): Provenance {
  const versionIn = (file: string): string | undefined =>
    attempt(() => JSON.parse(Deno.readTextFileSync(new URL(file, ROOT))).version);
  // Installed inside a user's repository, git would answer with that repository's commit.
  const { commit = null, modified = false } =
    attempt(() =>
      existsSync(new URL(".git", ROOT)) ? readCommit(fileURLToPath(ROOT)) : undefined
    ) ?? {};
  return {
    version: versionIn("package.json") ?? versionIn("deno.json") ?? "unknown",
    commit,
    modified,
    runtime: `Deno ${Deno.version.deno} (V8 ${Deno.version.v8})`,
    platform: Deno.build.target,
    processor: attempt(() => cpus()[0].model.trim()) ?? "unknown",
  };
}

/** What must agree for two results to come from the same code. */
export function revisionOf({ commit, version }: Pick<Provenance, "commit" | "version">): string {
  return commit === null ? `version ${version}` : `commit ${commit.slice(0, 12)}`;
}
