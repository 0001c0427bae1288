/** Writes the JSON Schemas for editors, and the manual's table of what cannot go together. */
import { NEEDS_TABLE, needsRows } from "./needs_table.ts";
import { CASE_JSON_SCHEMA } from "../simulation/reading/case_schema.ts";
import { suiteJsonSchema } from "../validation/projects/suite_schema.ts";

for (const [name, schema] of Object.entries({ case: CASE_JSON_SCHEMA, suite: suiteJsonSchema() })) {
  // Editors built on VS Code's JSON support read these two keys.
  const text = JSON.stringify(
    { ...schema, allowComments: true, allowTrailingCommas: true },
    null,
    2,
  );
  Deno.writeTextFileSync(new URL(`../${name}.schema.json`, import.meta.url), text);
}

const page: URL = new URL("../docs/case-file.md", import.meta.url);
const text: string = Deno.readTextFileSync(page);
Deno.writeTextFileSync(page, text.replace(NEEDS_TABLE, `$1${needsRows().join("\n")}\n`));
