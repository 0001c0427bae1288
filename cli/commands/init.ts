import { existsSync, readdirSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { InputError } from "../../analysis/input_error.ts";
import { isFolder } from "../../simulation/reading/read_stored.ts";
import { explainWriteErrors, writeAtomically } from "../files/output.ts";
import { parseArguments, userPath } from "../terminal/arguments.ts";
import CONFIG from "../../deno.json" with { type: "json" };
import PACKAGE from "../../package.json" with { type: "json" };

export const help: string = `Usage: clapotis init DIR [--name NAME]

Starts your own verification project in DIR: two suites that pass, a record, the tasks "validate",
"report" and "publish", and workflows for GitHub Actions and GitLab CI. It includes a copy of
Clapotis, so that it runs wherever Deno does. No file is overwritten.

  --name NAME   the project's name in its reports (the folder's name)`;

const ROOT: string = resolve(import.meta.dirname!, "..", "..");
/** Where the project keeps its copy of Clapotis. */
const COPY: string = "clapotis";
/** A package cannot be relied on to carry hidden files. */
const RENAMED: Record<string, string> = {
  "github.yml": ".github/workflows/verification.yml",
  "gitlab.yml": ".gitlab-ci.yml",
};

/** The files at or under a path of Clapotis, from its root, without tests. */
function filesUnder(path: string): string[] {
  if (/_test\.ts$|\/fixtures$/.test(path) || !existsSync(join(ROOT, path))) return [];
  if (!isFolder(join(ROOT, path))) return [path];
  return readdirSync(join(ROOT, path)).flatMap((name) => filesUnder(`${path}/${name}`));
}

function projectFiles(name: string): Record<string, string | Uint8Array> {
  const json = (value: unknown): string => JSON.stringify(value, null, 2) + "\n";
  const text = (path: string): string => Deno.readTextFileSync(join(ROOT, path));
  const task = (command: "validate" | "report" | "publish-report"): string =>
    CONFIG.tasks[command].replace("cli/main.ts", `${COPY}/cli/main.ts`);
  const shipped = [...PACKAGE.files, "package.json", "LICENSE"].flatMap(filesUnder);
  const sample = filesUnder("examples/project").map((path) => {
    const own = path.slice("examples/project/".length);
    return [RENAMED[own] ?? own, text(path)];
  });
  const files: Record<string, string> = Object.fromEntries(sample);
  // Deno notes the copy as a linked package, and would change the lock file at the first run.
  const [dependencies, optionalDependencies] = [PACKAGE.dependencies, PACKAGE.optionalDependencies]
    .map((list) => Object.entries(list).map((entry) => `npm:${entry.join("@")}`).sort());
  const links = { [`npm:clapotis@${PACKAGE.version}`]: { dependencies, optionalDependencies } };
  const lock = { ...JSON.parse(text("deno.lock")), workspace: { links } };
  return {
    ...files,
    "clapotis.json": json({ ...JSON.parse(files["clapotis.json"]), name }),
    "suites/sloshing.json": files["suites/sloshing.json"]
      .replace("{", `{\n  "$schema": "../${COPY}/suite.schema.json",`),
    "deno.json": json({
      nodeModulesDir: "none",
      imports: { clapotis: `./${COPY}/mod.ts` },
      tasks: {
        validate: task("validate"),
        report: task("report"),
        publish: `${task("publish-report")} out/validation --previous releases`,
      },
      exclude: [COPY, "out"],
    }),
    "deno.lock": json(lock),
    ".gitignore": "out/\n",
    ...Object.fromEntries(
      shipped.map((path) => [`${COPY}/${path}`, Deno.readFileSync(join(ROOT, path))]),
    ),
  };
}

export function run(args: string[]): number {
  const { flags, positionals } = parseArguments(args, { name: "string" });
  if (positionals.length !== 1) throw new InputError("Give one folder to start the project in.");
  const folder = userPath(positionals[0]);
  const files = projectFiles(flags.name?.trim() || basename(folder));
  const taken = Object.keys(files).filter((name) => existsSync(join(folder, name)));
  if (taken.length > 0) {
    throw new InputError(
      `${folder} already holds ${taken.slice(0, 3).join(", ")}. Nothing was written. Choose ` +
        "another folder, such as one inside this one.",
    );
  }
  explainWriteErrors(folder, () => Deno.mkdirSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) writeAtomically(join(folder, name), content);
  console.log(`Started a project in ${folder}. In that folder, run:\n\n  deno task validate`);
  return 0;
}
