/** Writes case.schema.json and suite.schema.json, the JSON Schemas for editors. */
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
