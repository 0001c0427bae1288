/** A user's own project: where it lies, what it is called, and its commit. */
import { existsSync } from "node:fs";
import { basename, dirname, join, relative } from "node:path";
import type { Suite } from "../checks/suite.ts";
import { type Provenance, readCommit, readProvenance, revisionOf } from "../results/provenance.ts";
import { checkShape, readJsonFile } from "./read_json.ts";
import { PROJECT_FILE } from "./suite_schema.ts";

/** Marks the root of a project. */
export const PROJECT_FILE_NAME: string = "clapotis.json";

/** What clapotis.json says, and what was asked of the project. */
export interface Project {
  root: string;
  name: string;
  version?: string;
  about?: string;
  /** Of the suites that name none. */
  solver?: Suite["solver"];
  /** The files and folders of suites that were read. */
  paths: string[];
}

/** The nearest folder at or above `folder` that holds `name`. */
export function findAbove(folder: string, name: string): string | undefined {
  if (existsSync(join(folder, name))) return folder;
  return dirname(folder) === folder ? undefined : findAbove(dirname(folder), name);
}

/** The project that a folder lies in. With no clapotis.json it is its repository, or the folder. */
export function projectAt(folder: string, paths: string[]): Project {
  const marked = findAbove(folder, PROJECT_FILE_NAME);
  const root = marked ?? findAbove(folder, ".git") ?? folder, file = join(root, PROJECT_FILE_NAME);
  if (!marked) return { root, name: basename(root), paths };
  const { solver, ...words } = checkShape(readJsonFile(file), PROJECT_FILE, file);
  return {
    ...words,
    root,
    paths,
    solver: solver && { ...solver, folder: root } as Suite["solver"],
  };
}

/** The project's own version and commit, or those of Clapotis without one. */
export function provenanceOf(project?: Project): Provenance {
  const ours = readProvenance();
  if (!project) return ours;
  const { root, name, about, version } = project, { commit, modified, tag } = readCommit(root);
  const paths = project.paths.map((path) => relative(root, path).replaceAll("\\", "/") || ".");
  return {
    ...ours,
    version: version ?? tag ?? "unreleased",
    commit,
    modified,
    project: { name, about, paths, harness: revisionOf({ ...ours, commit: null }) },
  };
}
