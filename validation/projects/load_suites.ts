/** Finds and reads a user's suites. */
import { existsSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { InputError, messageOf } from "../../analysis/input_error.ts";
import { isFolder } from "../../simulation/reading/read_stored.ts";
import type { Suite } from "../checks/suite.ts";
import { nameOfFile, suiteOfFile } from "./file_suite.ts";
import { type Project, PROJECT_FILE_NAME } from "./project.ts";
import { checkShape, readJsonFile } from "./read_json.ts";
import { SOLVER, SUITE_NAME } from "./suite_schema.ts";

/** The endings of a suite's file. */
export const SUITE_ENDING: RegExp = /\.(jsonc?|m?[jt]s)$/i;
/** A folder that holds one of these is an output, or a copy of Clapotis. */
const NOT_SEARCHED: string[] = [".clapotis-files", "suite.schema.json"];

/** Whether a file that was found, and not named, is meant as a suite. Others are not even run. */
function looksLikeSuite(path: string): boolean {
  if (!SUITE_ENDING.test(path) || /[._]test\.\w+$/.test(path)) return false;
  const text = new TextDecoder().decode(Deno.readFileSync(path)).replaceAll("\0", "");
  return (/\.jsonc?$/i.test(path) ? /"(checks|case|sweep)"\s*:/i : /\bdefineSuite\b/).test(text);
}

function isOurs(folder: string): boolean {
  return NOT_SEARCHED.some((name) => existsSync(join(folder, name)));
}

function filesIn(folder: string): string[] {
  if (existsSync(join(folder, PROJECT_FILE_NAME)) && isFolder(join(folder, "suites"))) {
    return filesIn(join(folder, "suites"));
  }
  return readdirSync(folder).sort().filter((name) => !/^\.|^node_modules$/.test(name))
    .map((name) => join(folder, name)).flatMap((path) => {
      if (isFolder(path)) return isOurs(path) ? [] : filesIn(path);
      return looksLikeSuite(path) ? [path] : [];
    });
}

/** Whether a path is a folder with a suite in it. */
export function holdsSuites(path: string): boolean {
  return isFolder(path) && !isOurs(path) && filesIn(path).length > 0;
}

/** Types are not checked when a module is loaded, so this does what the reports rely on. */
export function requireSuite(suite: Suite, subject: string): Suite {
  const lacking = (["name", "title", "purpose", "source", "runs", "judge"] as const)
    .find((key, i) => i < 4 ? typeof suite?.[key] !== "string" : typeof suite[key] !== "function");
  if (lacking) throw new InputError(`${subject} has a suite with no "${lacking}". Add it.`);
  if (!SUITE_NAME.test(suite.name)) {
    throw new InputError(`${subject}: the name "${suite.name}" must be lower case with hyphens.`);
  }
  const { folder: _, ...solver } = suite.solver ?? {};
  if (suite.solver) checkShape(solver, SOLVER, `The solver of ${suite.name}`);
  return suite;
}

async function suitesIn(path: string): Promise<Suite[]> {
  if (/\.jsonc?$/i.test(path)) return [await suiteOfFile(path, readJsonFile(path))];
  const exported = await import(pathToFileURL(path).href).catch((error) => {
    throw new InputError(`${path} cannot be loaded: ${messageOf(error)}`);
  });
  const suites = [...new Set(Object.values<Suite>(exported).flat())]
    .filter((one) => one?.runs !== undefined || one?.judge !== undefined);
  if (suites.length > 0) return suites.map((suite) => requireSuite(suite, path));
  throw new InputError(`${path} exports no suite. Export what defineSuite returns.`);
}

/** Stands for a file that could not be read, so that it fails and the others go on. */
function brokenSuite(path: string, error: unknown): Suite {
  const name = nameOfFile(path);
  const runs = (): never => {
    throw error;
  };
  return { name, title: name, purpose: "", source: path, runs, judge: runs };
}

/** The suites in a project's files and folders. If not one can be read, that is an `InputError`. */
export async function loadSuites({ paths, solver: usual }: Project): Promise<Suite[]> {
  const absent = paths.find((path) => !existsSync(path));
  if (absent) throw new InputError(`There is no file or folder at ${absent}.`);
  const files = [...new Set(paths.flatMap((path) => isFolder(path) ? filesIn(path) : path))];
  if (files.length === 0) {
    throw new InputError(
      `${paths.join(", ")} holds no suite: no JSON file with "checks", or module with defineSuite.`,
    );
  }
  const suites: Suite[] = [], errors: string[] = [], fileOf = new Map<string, string>();
  for (const file of files) {
    const found = await suitesIn(file).catch((error) => {
      errors.push(messageOf(error));
      return [brokenSuite(file, error)];
    });
    for (const suite of found) {
      const { name, solver } = suite, other = fileOf.get(name);
      if (other) throw new InputError(`${other} and ${file} both name "${name}". Rename one.`);
      fileOf.set(name, file);
      suites.push({ ...suite, solver: solver ? { folder: dirname(file), ...solver } : usual });
    }
  }
  if (errors.length === files.length) throw new InputError(errors.join("\n"));
  return suites;
}
