import { formatPath, type Path, type Problem, showValue } from "../../cases/case_problem.ts";
import { CASE_JSON_SCHEMA, type SchemaNode } from "./case_schema.ts";
import { suggestName } from "./suggest_name.ts";

const ALIASES: Record<string, string> = { significantHeight: "hs", peakPeriod: "tp" };

/** Stands for a list past its limit, which is not looked into. */
export const TOO_LONG: unique symbol = Symbol("too long");

/** Whether `value` is an object with keys, as opposed to a list or null. */
export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function sameWord(a: string, b: string | undefined): boolean {
  return a.trim().toLowerCase() === b?.toLowerCase();
}

/** The alternative of `node` that `value` claims to be; `node` itself if there is none. */
export function chooseBranch(node: SchemaNode, value: unknown): SchemaNode {
  if (node.anyOf) return node.anyOf.find((branch) => branch.type === typeof value) ?? node;
  if (!node.oneOf || !isObject(value)) return node;
  const type = Object.entries(value).find(([key]) => sameWord(key, "type"))?.[1];
  if (typeof type !== "string") return node;
  return node.oneOf.find((branch) => sameWord(type, branch.properties?.type.const)) ?? node;
}

/** Where else `key` is valid, such as "numerics" for a misplaced `preset`. */
function homeOf(key: string): string | undefined {
  const sections = CASE_JSON_SCHEMA.properties!;
  const holds = (node: SchemaNode): boolean =>
    Object.keys(node.properties ?? {}).some((name) => sameWord(key, name));
  if (holds(CASE_JSON_SCHEMA)) return "at the top of the case";
  const section = Object.keys(sections).find((name) => holds(sections[name]));
  return section && `in "${section}"`;
}

function unknownKey(key: string, known: string[]): string {
  const names = known.filter((name) => name !== "$schema");
  const home = homeOf(key);
  const remedy = suggestName(key, names) ??
    `${home ? `There is one ${home}. ` : ""}The keys here are ${names.join(", ")}.`;
  return `is not a known key. ${remedy}`;
}

interface Place {
  node: SchemaNode;
  path: Path;
  problems: Problem[];
}

function respellObject(value: object, { node, path, problems }: Place): object {
  const known = Object.keys(node.properties!);
  const spellings = new Map<string, string>();
  const result: Record<string, unknown> = {};
  for (const [key, entry] of Object.entries(value)) {
    if (entry === undefined) continue;
    const name = known.find((name) => sameWord(key, name) || sameWord(key, ALIASES[name]));
    if (name === undefined) {
      problems.push({ path: [...path, key], text: unknownKey(key, known) });
    } else if (spellings.has(name)) {
      const both = `${showValue(spellings.get(name))} and ${showValue(key)}`;
      problems.push({ path: [...path, name], text: `is given twice, as ${both}. Keep one.` });
    } else {
      spellings.set(name, key);
      const place = { node: node.properties![name], path: [...path, name], problems };
      result[name] = respell(entry, place);
    }
  }
  return result;
}

function respell(value: unknown, { node: declared, path, problems }: Place): unknown {
  const node = chooseBranch(declared, value);
  if (typeof value === "string") {
    const words = node.enum ?? [node.const];
    return words.find((word) => typeof word === "string" && sameWord(value, word)) ?? value;
  }
  if (isObject(value) && node.properties) return respellObject(value, { node, path, problems });
  const { items, maxItems = Infinity } = node;
  if (!Array.isArray(value) || !items || Array.isArray(items)) return value;
  if (value.length > maxItems) {
    const text = `has ${value.length} entries, but the limit is ${maxItems}. ` +
      `Shorten ${formatPath(path.slice(-1))}.`;
    problems.push({ path, text });
    return TOO_LONG;
  }
  return value.map((item, i) => respell(item, { node: items, path: [...path, i], problems }));
}

/** Gives keys and names their proper spelling, and sets aside unknown keys and overlong lists. */
export function respellCase(input: unknown): { value: unknown; problems: Problem[] } {
  const problems: Problem[] = [];
  return { value: respell(input, { node: CASE_JSON_SCHEMA, path: [], problems }), problems };
}
