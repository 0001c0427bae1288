// The examples as they stand, to their ends. The longer ones run only with `-- --full`.
import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expectedTime, planCase } from "../simulation/planning/plan_case.ts";
import { loadCase } from "../simulation/reading/load_case.ts";
import { Workspace } from "../tools/workspace.ts";

/** The README's first command. */
const FIRST = "floating_box.json";
/** Expected, s. */
const LONGEST = Deno.args.includes("--full") ? Infinity : 2.5;

for (const file of readdirSync(import.meta.dirname!).filter((name) => name.endsWith(".json"))) {
  const input = loadCase(join(import.meta.dirname!, file));
  const ignore = file !== FIRST && expectedTime(planCase(input)) > LONGEST;
  Deno.test(`${file} runs to its end with no warning`, { ignore }, async () => {
    using user = new Workspace();
    user.write("case.json", input);
    assert.doesNotMatch((await user.run("simulate case.json --out run")).stderr, /^warning/m);
  });
}
