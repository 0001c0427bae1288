import { existsSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "../../analysis/input_error.ts";
import { git } from "../../validation/results/git.ts";
import { ROOT, simulationFile } from "../timing/tank_process.ts";

/** A revision's files in a temporary folder, which disposal removes. */
export interface ExportedRevision extends Disposable {
  root: string;
  commit: string;
}

/** The commit that `ref` names, or git's complaint. */
function findCommit(ref: string, cwd: string): { ok: boolean; text: string } {
  try {
    return git(["rev-parse", "--verify", "--quiet", "--end-of-options", `${ref}^{commit}`], {
      cwd,
    });
  } catch (error) {
    if (!(error instanceof Deno.errors.NotFound)) throw error;
    throw new InputError("--against needs git, which is not on the PATH. Install it.");
  }
}

/** Exports `ref` through an index of its own, so the repository and its working tree stay as they are. */
export function exportRevision(ref: string, repository: string = ROOT): ExportedRevision {
  if (!existsSync(join(repository, ".git"))) {
    throw new InputError(
      "--against needs a git clone of Clapotis, and this copy is not one. Run it in a clone.",
    );
  }
  const cwd = repository;
  const found = findCommit(ref, cwd);
  if (!found.ok) {
    throw new InputError(
      `--against "${ref}" names no commit of this clone. Give a branch, a tag or a hash, and in a ` +
        `shallow clone fetch it first. ${found.text}`.trimEnd(),
    );
  }
  const folder = Deno.makeTempDirSync({ prefix: "clapotis-revision-" });
  const remove = (): void => Deno.removeSync(folder, { recursive: true });
  const [root, commit] = [join(folder, "tree"), found.text];
  try {
    Deno.mkdirSync(root);
    const env = { GIT_INDEX_FILE: join(folder, "index") };
    const settings = ["-c", "core.splitIndex=false", "-c", "core.sparseCheckout=false"];
    for (const step of [["read-tree", commit], ["checkout-index", "--all", `--prefix=${root}/`]]) {
      const { ok, text } = git([...settings, ...step], { cwd, env });
      if (!ok) throw new InputError(`git could not export "${ref}": ${text}`);
    }
    if (!existsSync(simulationFile(root))) {
      throw new InputError(
        `--against "${ref}" has no simulation.ts, so nothing to time. Give a later revision.`,
      );
    }
  } catch (error) {
    remove();
    throw error;
  }
  return { root, commit, [Symbol.dispose]: remove };
}
