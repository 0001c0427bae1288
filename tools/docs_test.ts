import assert from "node:assert/strict";
import { existsSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { CASE_LIMITS } from "../cases/keys/case_limits.ts";
import { LIMITS } from "../cases/planning/plan_size.ts";
import { CASE_JSON_SCHEMA } from "../simulation/reading/case_schema.ts";
import { loadCase } from "../simulation/reading/load_case.ts";
import { parseJson } from "../simulation/reading/parse_json.ts";
import { Simulation } from "../simulation/running/simulation.ts";
import { NEEDS_TABLE, needsRows } from "./needs_table.ts";
import { Workspace } from "./workspace.ts";

const root = dirname(import.meta.dirname!);
const read = (page: string) => Deno.readTextFileSync(join(root, page));
const pages = [
  "README.md",
  "CHANGELOG.md",
  ...readdirSync(join(root, "docs"), { recursive: true }).map((name) => `docs/${name}`),
]
  .filter((page) => page.endsWith(".md") && existsSync(join(root, page)));

/** Fenced blocks in one of `languages`. A fence with more words, as in "ts ignore", is left out. */
function blocks(languages: string[]) {
  return pages.flatMap((page) =>
    [...read(page).matchAll(/^```(.+)\n([^]*?)^```/gm)]
      .filter(([, language]) => languages.includes(language))
      .map(([, , code]) => ({ page, code }))
  );
}

Deno.test("the manual's cases start to run, without warnings", () => {
  using user = new Workspace();
  const cases = blocks(["json", "jsonc"]).filter(({ page, code }) =>
    code.includes('"tank"') && "tank" in (parseJson(code, page) as object)
  );
  assert(cases.length >= 2);
  for (const { page, code } of cases) {
    user.write("case.json", code);
    const simulation = new Simulation(loadCase(user.path("case.json")));
    assert.deepEqual(simulation.plan.warnings, [], page);
    for (let step = 0; step < 3; step++) simulation.advance();
    assert(simulation.surface().eta.every(Number.isFinite), page);
  }
});

Deno.test("the manual's programs type-check and run", async () => {
  using user = new Workspace();
  // The example suite and its test are run beside the real suites, by validation/validate_test.ts.
  const programs = blocks(["ts"]).filter(({ page }) => page !== "docs/adding-a-suite.md");
  const files = programs.map(({ page, code }, i) => {
    const name = `${page.replace(/\W/g, "_")}_${i}.ts`;
    const resolved = (_: string, path: string) => `from "${pathToFileURL(join(root, path))}"`;
    user.write(name, code.replace(/from "(?:\.\.?\/)+(?:clapotis\/)?([^"]+)"/g, resolved));
    return name;
  });
  assert(files.length > 0);
  Deno.symlinkSync(join(root, "examples"), user.path("examples"), { type: "junction" });
  user.write("all.ts", files.map((name) => `await import("./${name}");\n`).join("") + "export {};");
  const { success, stderr } = await new Deno.Command(Deno.execPath(), {
    args: ["run", "--check", "--allow-all", "--config", join(root, "deno.json"), "all.ts"],
    cwd: user.folder,
  }).output();
  assert(success, new TextDecoder().decode(stderr));
});

Deno.test("the manual's links lead to files and headings that exist", () => {
  const anchorsOf = (page: string) =>
    [...read(page).matchAll(/^#+ (.*)/gm)]
      .map(([, heading]) =>
        heading.toLowerCase().replace(/[^\p{L}\d -]/gu, "").replaceAll(" ", "-")
      );
  const broken = pages.flatMap((page) =>
    [...read(page).matchAll(/\]\((?![a-z]+:)([^)#\s]*)(?:#([^)\s]+))?\)/g)]
      .filter(([, file, anchor]) => {
        const target = file ? join(dirname(page), file) : page;
        return !existsSync(join(root, target)) || (anchor && !anchorsOf(target).includes(anchor));
      })
      .map(([link]) => `${page} → ${link}`)
  );
  assert.deepEqual(broken, []);
});

Deno.test("the page on case files has every key and every limit", () => {
  const page = read("docs/case-file.md");
  const keys: string[] = [];
  JSON.stringify(CASE_JSON_SCHEMA, (key, value) => {
    if (key === "properties") keys.push(...Object.keys(value));
    return value;
  });
  assert.deepEqual(
    keys.filter((key) => !["`", '"', "."].some((mark) => page.includes(key + mark))),
    [],
  );
  const { fileBytes, nesting: _, ...counts } = CASE_LIMITS;
  for (const limit of Object.values({ ...counts, ...LIMITS, file: fileBytes / 2 ** 20 })) {
    assert.match(page, new RegExp(`\\| ${limit.toLocaleString("en")} `));
  }
});

Deno.test("the page on case files has the table of needs", () => {
  const [, , rows] = read("docs/case-file.md").match(NEEDS_TABLE)!;
  assert.deepEqual(rows.trim().replace(/ +/g, " ").split("\n"), needsRows());
});
