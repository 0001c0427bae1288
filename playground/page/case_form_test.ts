import assert from "node:assert/strict";
import { join } from "node:path";
import type { Case } from "../../cases/case.ts";
import { formatPath, type Path } from "../../cases/case_problem.ts";
import { planCase } from "../../simulation/planning/plan_case.ts";
import { checkCase } from "../../simulation/reading/check_case.ts";
import { isObject, respellCase } from "../../simulation/reading/respell_case.ts";
import { renderForm } from "./case_form.ts";
import { setValue } from "./form_entries.ts";
import { startingValue } from "./starting_values.ts";

const EXAMPLES = join(import.meta.dirname!, "..", "..", "examples");
const read = (name: string) =>
  respellCase(JSON.parse(Deno.readTextFileSync(join(EXAMPLES, name)))).value as Record<
    string,
    unknown
  >;

function leavesOf(value: unknown, path: Path): Path[] {
  if (Array.isArray(value) && value.some(isObject)) {
    return value.flatMap((item, i) => leavesOf(item, [...path, i]));
  }
  if (!isObject(value)) return [path];
  return Object.keys(value).flatMap((key) =>
    leavesOf(value[key], key === "type" ? path : [...path, key])
  );
}

Deno.test("every value of every example has a control", () => {
  for (const { name } of Deno.readDirSync(EXAMPLES)) {
    if (!name.endsWith(".json")) continue;
    const { $schema: _, fields: _fields, ...input } = read(name), { markup } = renderForm(input);
    const names = leavesOf(input, []).map(formatPath);
    assert.deepEqual(names.filter((path) => !markup.includes(`name="${path}"`)), [], name);
  }
});

Deno.test("a newly chosen type gives a case that can run, in a flume and at sea", () => {
  const choices: [Path, string[]][] = [
    [["waves"], ["regular", "jonswap", "spectrum", "focused", "paddle", "solitary"]],
    [["initial"], ["standing", "solitary"]],
    [["tank", "sway"], ["signal"]],
    [["bodies", 0], ["circle", "rectangle", "polygon", "outline"]],
  ];
  for (const size of [1, 40]) {
    const waves = { type: "regular", period: Math.sqrt(size), height: 0.02 * size } as const;
    const base: Case = {
      tank: { length: 20 * size, depth: 0.5 * size },
      duration: { seconds: 30 * waves.period },
    };
    const scale = planCase({ ...base, waves });
    for (const [path, types] of choices) {
      for (const type of types) {
        const input = { ...structuredClone(base), ...path[0] === "bodies" && { waves } };
        setValue(input, { path, value: startingValue(type, { path, scale }) });
        assert(planCase(checkCase(input)).steps > 1, type);
      }
    }
  }
});
