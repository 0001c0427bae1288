// deno-fmt-ignore-file: the formatter would break up the markup.
/** A form for a case, laid out from its schema, so that every key has a field. */
import { formatPath, type Path } from "../../cases/case_problem.ts";
import { CASE_JSON_SCHEMA, type SchemaNode } from "../../simulation/reading/case_schema.ts";
import { chooseBranch, isObject } from "../../simulation/reading/respell_case.ts";
import { type Content, type Html, html } from "../../reports/page/html.ts";
import { formatEntry, type Kind } from "./form_entries.ts";

/** One key of a case. */
interface Field {
  node: SchemaNode;
  value: unknown;
  path: Path;
  optional: boolean;
}

/** The sections that come first, and stand open if the case has them. */
const LEADING: string[] = ["waves", "initial", "bodies", "tank"];
/** Keys that are shown even when the case leaves them out. */
const PROMINENT: Set<string | number> = new Set(["bed", "motion", "preset", "periods", "seconds"]);
/** The page has no use for the first, and writes no files for the second. */
const UNUSED: string[] = ["$schema", "fields"];

/** "Peak period" for `peakPeriod`, and "Moorings, no. 2" for the second of a list. */
function labelOf(path: Path): string {
  const key = path.at(-1)!;
  if (typeof key === "number") return `${labelOf(path.slice(0, -1))}, no. ${key + 1}`;
  const words = key.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
  return words.length === 1 ? words : words[0].toUpperCase() + words.slice(1);
}

/** What ties a control to its key. Its name is the path as messages spell it. */
function binding(path: Path, kind: Kind | "add" | "remove"): Html {
  const name = formatPath(path);
  return html`id="${kind}:${name}" name="${name}" data-path="${JSON.stringify(path)}" data-kind="${kind}"`;
}

function row({ path }: Field, { label, control, hint }: { label?: string; control: Html; hint?: string }): Html {
  return html`<div class="field"><label><span>${label ?? labelOf(path)}</span>${control}</label>${hint && html`<small>${hint}</small>`}</div>`;
}

function entry(field: Field): Html {
  const { node, path, value } = field, { items, type, minimum = -1 } = node;
  const holdsPoints = Array.isArray((items as SchemaNode | undefined)?.items);
  const kind = holdsPoints ? "points" : items ? "numbers" : type === "string" ? "text" : "number";
  const text = formatEntry(value, kind);
  // A phone's keypad for decimals has no minus sign.
  const control = holdsPoints
    ? html`<textarea ${binding(path, kind)} rows="${Math.min(6, text.split("\n").length + 1)}" placeholder="one point a line">${text}</textarea>`
    : html`<input ${binding(path, kind)} value="${text}" ${minimum >= 0 && html`inputmode="decimal"`}>`;
  return row(field, { control, hint: node.description });
}

function alternativesOf(node: SchemaNode): SchemaNode[] {
  return (node.oneOf ?? node.anyOf)?.flatMap(alternativesOf) ?? node.enum?.map((word) => ({ const: word as string })) ?? [node];
}

/** A list of a key's alternatives, and the fields of the one that is chosen. */
function choice(field: Field): Html {
  const { node, value, path, optional } = field, all = alternativesOf(node);
  const chosen = isObject(value) ? chooseBranch(node, value) : all.find((one) => value !== undefined && one.const === value);
  const options = all.map((one) => {
    const keys = Object.keys(one.properties ?? {});
    const type = keys.includes("amplitude") ? "signal" : one.properties?.type?.const;
    const seed = JSON.stringify(one.const ?? { type });
    return html`<option value="${seed}" ${one === chosen && "selected"}>${one.const ?? type ?? (all.length > 1 ? `by ${keys.join(", ")}` : "yes")}</option>`;
  });
  const hasDefault = all.some((one) => one.const !== undefined);
  const control = html`<select ${binding(path, "choice")}>${optional && html`<option value="">${hasDefault ? "default" : "none"}</option>`}${options}</select>`;
  const inner = chosen?.properties && keysOf({ ...field, node: chosen });
  return html`${row(field, { label: node.oneOf && "Type", control, hint: chosen?.description ?? node.description })}${
    inner && (node.oneOf ? inner : html`<div class="nested" role="group" aria-label="${labelOf(path)}">${inner}</div>`)}`;
}

/** The fields of an object. Those that it may leave out, and does, are folded away. */
function keysOf({ node, value, path }: Field): Html {
  const { properties, required = [] } = node as SchemaNode & { required?: string[] };
  const fields = Object.entries(properties!).filter(([key]) => key !== "type").map(([key, node]): Field => (
    { node, value: isObject(value) ? value[key] : undefined, path: [...path, key], optional: !required.includes(key) }
  ));
  const usual = fields.filter(({ optional, value, path }) => !optional || value !== undefined || PROMINENT.has(path.at(-1)!));
  const others = fields.filter((field) => !usual.includes(field));
  if (usual.length === 0 || others.length < 3) return html`${fields.map(controlsOf)}`;
  return html`${usual.map(controlsOf)}<details id="more:${formatPath(path)}"><summary>More</summary>${others.map(controlsOf)}</details>`;
}

function list({ node, value, path }: Field): Html {
  const items: unknown[] = Array.isArray(value) ? value : [], item = node.items as SchemaNode;
  return html`${items.map((value, i) => {
    const field = { node: item, value, path: [...path, i], optional: false };
    return html`<fieldset><legend>${labelOf(field.path)}</legend>${item.properties ? keysOf(field) : choice(field)}
<button type="button" ${binding(field.path, "remove")}>Remove</button></fieldset>`;
  })}<button type="button" ${binding(path, "add")}>Add to the ${path.at(-1)}</button>`;
}

function controlsOf(field: Field): Content {
  const { node, path } = field, item = node.items as SchemaNode | undefined;
  if (item?.properties || item?.oneOf) return list(field);
  if (node.properties && path.length === 1) return keysOf(field);
  return node.properties || node.oneOf || node.anyOf || node.enum ? choice(field) : entry(field);
}

/** The form of a case whose keys are properly spelt. Its values need not be valid. */
export function renderForm(input: Record<string, unknown>): Html {
  const sections = CASE_JSON_SCHEMA.properties!, leading = LEADING.filter((key) => key in input || key === "bodies");
  const keys = [...new Set([...leading, "gauges", "duration", ...Object.keys(sections)])].filter((key) => !UNUSED.includes(key));
  return html`${keys.map((key) => html`<details class="section" id="section:${key}" ${leading.includes(key) && "open"}>
<summary>${labelOf([key])}</summary>${controlsOf({ node: sections[key], value: input[key], path: [key], optional: true })}</details>`)}`;
}
