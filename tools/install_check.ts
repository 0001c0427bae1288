/** Installs the working tree in each documented way, and uses it. Run by `deno task test:install`. */
import assert from "node:assert/strict";
import { cpSync, existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";

interface Place {
  cwd: string;
  env?: Record<string, string>;
  /** The exit status to expect; 0 by default. */
  status?: number;
}

const ROOT: string = dirname(import.meta.dirname!);
/** A quick suite that runs the solver on workers. */
const SUITE: string = "small-standing-wave";
/** One for each library that is loaded on demand. */
const BINARY_RECORDS: string[] = ["book.xlsx", "classic.nc", "nc4.nc", "v7.mat"]
  .map((name) => join(ROOT, "analysis", "tables", "binary", "fixtures", name));
const CASE: object = {
  tank: { length: 10, depth: 0.8 },
  waves: { type: "regular", period: 1, height: 0.02 },
  gauges: [3.5],
  duration: { periods: 2 },
  numerics: { preset: "fast" },
};

function shell(command: string[], { cwd, env, status = 0 }: Place): string {
  const [program, ...args] = command;
  const result = new Deno.Command(program, { args, cwd, env }).outputSync();
  const [out, error] = [result.stdout, result.stderr].map((text) => new TextDecoder().decode(text));
  assert.equal(result.code, status, `${command.join(" ")}\n${out}\n${error}`);
  return out + error;
}

/** A git repository of the working tree's files, and an empty project, for one test. */
function withClone(test: (folders: Record<"top" | "clone" | "project", string>) => void): void {
  const top = Deno.realPathSync(Deno.makeTempDirSync({ prefix: "clapotis install " }));
  const [clone, project] = [join(top, "clone"), join(top, "project")];
  try {
    const listed = shell(["git", "ls-files", "-z", "-co", "--exclude-standard"], { cwd: ROOT });
    for (const file of listed.split("\0").filter((file) => file && existsSync(join(ROOT, file)))) {
      cpSync(join(ROOT, file), join(clone, file));
    }
    const author = ["-c", "user.name=test", "-c", "user.email=test@example.invalid"];
    for (const args of [["init", "-q"], ["add", "."], [...author, "commit", "-qm", "Test"]]) {
      shell(["git", ...args], { cwd: clone });
    }
    Deno.mkdirSync(join(project, "study"), { recursive: true });
    Deno.writeTextFileSync(join(project, "study", "case.json"), JSON.stringify(CASE));
    test({ top, clone, project });
  } finally {
    Deno.removeSync(top, { recursive: true });
  }
}

/** Uses `clapotis` from a subfolder, with an INIT_CWD left behind by some other script. */
function useAsAUser(clapotis: string[], { cwd: project, env }: Place): void {
  const place = { cwd: join(project, "study"), env: { ...env, INIT_CWD: project } };
  const read = (path: string): string => Deno.readTextFileSync(join(place.cwd, path));
  const output = [
    ["wave", "--height", "0.1", "--depth", "1", "--period", "1"],
    ["preview", "case.json", "--out", "run"],
    ["simulate", "case.json", "--out", "run"],
    ["sweep", "case.json", "--heights", "0.01,0.02", "--out", "sweep"],
    ["analyze", "run/gauges.csv", "--period", "1"],
    ...BINARY_RECORDS.map((path) => ["analyze", path]),
    ["validate", SUITE, "--out", "validation"],
    ["playground", "--out", "playground"],
    ["init", "own"],
    ["validate", "own/suites", "--out", "own/out"],
  ].map((args) => shell([...clapotis, ...args], place));
  assert.doesNotMatch(output.join("\n"), /Download/);
  assert.equal(JSON.parse(read("run/summary.json")).status, "completed");
  assert.match(read("run/preview.html"), /Ready to run/);
  assert(read("run/report.html").length > 300_000, "the report holds Vega's script");
  assert.equal(read("sweep/transfer.csv").trim().split("\n").length, 3);
  assert.match(read("validation/junit.xml"), /<testcase/);
  assert.match(read("own/out/junit.xml"), /"own\.solitary" name="Run-up"/);
  assert.match(read("playground/index.html"), /new WebAssembly\.Module/, "it holds the solver");
  shell([...clapotis, "simulate", "missing.json", "--out", "run"], { ...place, status: 2 });
}

function installWithNpm(source: string, { top, project }: Record<string, string>): void {
  Deno.writeTextFileSync(join(project, "package.json"), "{}");
  const flags = ["--ignore-scripts", "--no-audit", "--no-fund", "--prefer-offline"];
  shell(["npm", "install", ...flags, source], { cwd: project });
  const env = { DENO_DIR: join(top, "deno"), XDG_CACHE_HOME: join(top, "cache") };
  useAsAUser(["npx", "--no", "--", "clapotis"], { cwd: project, env });
  assert.deepEqual([...Deno.readDirSync(join(env.DENO_DIR, "npm"))], [], "Deno fetched packages");
  assert(existsSync(join(project, "node_modules", "deno", "deno")), "npm's Deno was not used");
}

Deno.test("npm installs the tarball", () =>
  withClone((folders) => {
    const name = shell(["npm", "pack", "--silent"], { cwd: folders.clone }).trim();
    installWithNpm(join(folders.clone, name), folders);
  }));

Deno.test("npm installs a git URL", () =>
  withClone((folders) => installWithNpm(`git+${pathToFileURL(folders.clone)}`, folders)));

Deno.test("deno task install gives a global command", () =>
  withClone(({ top, clone, project }) => {
    const env = { DENO_DIR: join(top, "deno"), DENO_INSTALL_ROOT: top };
    shell([Deno.execPath(), "task", "install"], { cwd: clone, env });
    useAsAUser([join(top, "bin", "clapotis")], { cwd: project, env });
  }));

Deno.test("deno install -g takes cli/main.ts directly, too", () =>
  withClone(({ top, clone, project }) => {
    const install = ["install", "-g", "-A", "--root", top, "--name", "clapotis", "cli/main.ts"];
    shell([Deno.execPath(), ...install], { cwd: clone });
    const place = { cwd: join(project, "study"), env: { INIT_CWD: project } };
    shell([join(top, "bin", "clapotis"), "simulate", "case.json", "--out", "run"], place);
    assert(existsSync(join(place.cwd, "run", "report.html")));
  }));

Deno.test("a fresh clone runs with only Node.js, and stays clean", () =>
  withClone(({ top, clone }) => {
    const place = { cwd: clone, env: { DENO_DIR: join(top, "deno"), INIT_CWD: clone } };
    shell(["npx", "--yes", "deno@2.9.6", "task", "validate", SUITE], place);
    assert.equal(shell(["git", "status", "--porcelain"], place), "");
  }));

Deno.test("another Deno project imports mod.ts, with no permissions", () =>
  withClone(({ project }) => {
    Deno.writeTextFileSync(join(project, "deno.json"), "{}");
    Deno.writeTextFileSync(
      join(project, "main.ts"),
      `import { simulate } from "../clone/mod.ts";
      console.log(simulate(JSON.parse('${JSON.stringify(CASE)}')).status);`,
    );
    const output = shell([Deno.execPath(), "run", "--check", "main.ts"], { cwd: project });
    assert.match(output, /^completed$/m);
  }));
