import type { z } from "npm:zod@4.6.7";
import { formatPath, type Path, type Problem, showValue } from "../../cases/case_problem.ts";
import { CASE_JSON_SCHEMA, CASE_SCHEMA, type SchemaNode } from "./case_schema.ts";
import { chooseBranch, TOO_LONG } from "./respell_case.ts";
import { suggestName } from "./suggest_name.ts";

/** The value at `path`, and the schema that it should meet. */
function locate(root: unknown, path: Path): { value: unknown; node: SchemaNode } {
  let [value, node] = [root, CASE_JSON_SCHEMA];
  for (const key of path) {
    const { oneOf, properties, items } = chooseBranch(node, value);
    if (oneOf) node = { enum: oneOf.map((branch) => branch.properties!.type.const!) };
    else node = properties?.[key] ?? (Array.isArray(items) ? items[Number(key)] : items) ?? {};
    value = (value as Record<string | number, unknown>)[key];
  }
  return { value, node };
}

function expectedNumber({ type, minimum, maximum }: SchemaNode): string {
  const kind = type === "integer" ? "a whole number" : "a number";
  if (minimum === undefined) return "a finite number";
  if (maximum === undefined) return `${kind}, ${minimum} or more`;
  if (minimum === 0 || minimum > 1e-6) return `${kind} from ${minimum} to ${maximum}`;
  return `${kind} above zero (${minimum} to ${maximum.toExponential().replace("+", "")})`;
}

/** What `node` asks for, in words. */
function expected(node: SchemaNode): string {
  if (node.const) return showValue(node.const);
  if (node.enum) return `one of ${node.enum.map(showValue).join(", ")}`;
  if (node.anyOf) return node.anyOf.map(expected).join(", or ");
  if (node.oneOf) return 'an object { … } with a "type"';
  if (node.properties) {
    const keys = Object.keys(node.properties).filter((key) => key !== "$schema");
    return `an object { … } whose keys are ${keys.join(", ")}`;
  }
  if (Array.isArray(node.items)) return `a list of ${node.items.length} numbers`;
  if (node.items) return `a list [ … ]${node.minItems ? ` of at least ${node.minItems}` : ""}`;
  if (node.type !== "string") return expectedNumber(node);
  return `text in quotes${node.maxLength ? `, at most ${node.maxLength} characters` : ""}`;
}

function hint(value: unknown, node: SchemaNode): string | undefined {
  if (value === null) return "What is not needed is left out, not set to null.";
  if (typeof value !== "string") return undefined;
  const names = (node.anyOf ?? [node]).flatMap((branch) => branch.enum ?? [])
    .filter((name) => typeof name === "string");
  if (names.length > 0) return suggestName(value, names);
  if (node.type === "integer") return "Write it without quotes.";
  if (node.type !== "number") return undefined;
  return "Write it in SI units with a decimal point, without quotes or a unit.";
}

/** Where the problems are. An object that fails a union is judged as the union's object, its first. */
function issuePaths(issues: z.core.$ZodIssue[] = []): Path[] {
  return issues.flatMap((issue) => {
    const inner = issue.code === "invalid_union" ? issue.errors[0] : undefined;
    return (inner ? issuePaths(inner) : [[]]).map((path) => [...issue.path, ...path] as Path);
  });
}

/** The values of a respelled case that have the wrong kind or range, or are missing. */
export function shapeProblems(root: unknown): Problem[] {
  const problems = new Map<string, Problem>();
  for (const path of issuePaths(CASE_SCHEMA.safeParse(root).error?.issues)) {
    const { value, node } = locate(root, path);
    if (value === TOO_LONG) continue;
    const found = value === undefined ? "is missing. It" : `is ${showValue(value)}, but`;
    const sentences = [
      `${found} must be ${expected(node)}.`,
      node.description && path.length > 0 && `(${node.description}.)`,
      hint(value, node),
    ];
    problems.set(formatPath(path), { path, text: sentences.filter(Boolean).join(" ") });
  }
  return [...problems.values()];
}
