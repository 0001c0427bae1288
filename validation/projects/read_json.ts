/** Reads a JSON file that a user wrote, against its schema. */
import { z } from "npm:zod@4.6.7";
import { InputError } from "../../analysis/input_error.ts";
import { decodeText } from "../../analysis/tables/decode_text.ts";
import { readBytes } from "../../analysis/tables/read_text_file.ts";
import { formatPath, type Path, showValue } from "../../cases/case_problem.ts";
import { parseJson } from "../../simulation/reading/parse_json.ts";
import { suggestName } from "../../simulation/reading/suggest_name.ts";

const MOST_BYTES: number = 20e6;
/** The keys whose values are chosen from a list. */
const CHOICES: string[] = ["type", "theory", "kind", "class", "part", "statistic", "quantity"];

/** JSON with comments and trailing commas, in any usual encoding. */
export function readJsonFile(path: string): unknown {
  return parseJson(decodeText(readBytes(path, { maxBytes: MOST_BYTES })), path);
}

/** Every key and choice of a schema. */
function wordsOf(schema: z.ZodType): string[] {
  const words: string[] = [];
  JSON.stringify(z.toJSONSchema(schema), (key, value) => {
    if (key === "properties") words.push(...Object.keys(value));
    if (key === "enum" || key === "const") words.push(...[value].flat());
    return value;
  });
  return words;
}

/** Gives keys and choices the schema's spelling, whatever their letter case, hyphens or spaces. */
function respell(value: unknown, words: string[], key: string = ""): unknown {
  const plain = (word: string): string => word.toLowerCase().replace(/[\s_-]/g, "");
  const proper = (word: string): string => words.find((one) => plain(one) === plain(word)) ?? word;
  if (typeof value === "string") return CHOICES.includes(key) ? proper(value) : value;
  if (typeof value !== "object" || value === null || key === "case") return value;
  if (Array.isArray(value)) return value.map((item) => respell(item, words));
  return Object.fromEntries(
    Object.entries(value).map(([name, part]) => [proper(name), respell(part, words, proper(name))]),
  );
}

/** `value` as the schema has it, or an `InputError` that lists what is wrong in `subject`. */
export function checkShape<T>(value: unknown, schema: z.ZodType<T>, subject: string): T {
  const words = wordsOf(schema), respelled = respell(value, words);
  const { data, error } = schema.safeParse(respelled);
  if (!error) return data;
  const lines = error.issues.slice(0, 20).flatMap((issue) => {
    const path = issue.path as Path, place = path.length > 0 ? formatPath(path) : "The file";
    if (issue.code === "unrecognized_keys") {
      return issue.keys.map((key) =>
        `${formatPath([...path, key])} is not a key here. ${
          suggestName(key, words) ?? "Remove it."
        }`
      );
    }
    const found = path.reduce((part, key) => (part as Record<string, unknown>)?.[key], respelled);
    if (found === undefined) return `${place} is missing. Add it.`;
    const rule = issue.message.replace(/^(Invalid|Too) [\w ]+[:.] /, "").replace(
      /, received.*/,
      "",
    );
    return `${place} is ${showValue(found)}: ${rule}.`;
  });
  throw new InputError(`${subject} cannot be used:\n  ${lines.join("\n  ")}`);
}
