/** Between what is typed in the form and the values of a case. */
import type { Path } from "../../cases/case_problem.ts";
import { isObject } from "../../simulation/reading/respell_case.ts";

/** What a control holds. A choice holds JSON. */
export type Kind = "number" | "numbers" | "points" | "text" | "choice";

type Container = Record<string | number, unknown>;

/** What is no number stays text, so that the case's checks can name it. */
function toNumber(text: string): number | string {
  // A comma is a decimal mark, unless it might part thousands.
  const plain = text.replace("−", "-").replace(/^([-+]?0?),|,(?!\d{3}$)/, "$1.");
  return /^[-+]?[\d.]+(e[-+]?\d+)?$/i.test(plain) && Number.isFinite(+plain) ? +plain : text;
}

/** Commas part the numbers, unless only spaces or semicolons do, as in a row of a spreadsheet. */
function toNumbers(text: string): (number | string)[] {
  const bare = text.replace(/[[\]]/g, " ").replace(/^[\s,]+|[\s,]+$/g, "");
  const hasDecimalCommas = /[\s;]/.test(bare) && !/,\s|\./.test(bare);
  return bare.split(hasDecimalCommas ? /[\s;]+/ : /[\s;,]+/).filter(Boolean).map(toNumber);
}

/** The value of what was typed; undefined if nothing was. */
export function parseEntry(typed: string, kind: Kind): unknown {
  const text = typed.trim();
  if (text === "") return undefined;
  if (kind === "points") return text.split(/[\n\]]/).map(toNumbers).filter(({ length }) => length);
  return { number: toNumber, numbers: toNumbers, text: String, choice: JSON.parse }[kind](text);
}

/** A value as its control shows it. */
export function formatEntry(value: unknown, kind: Kind): string {
  if (!Array.isArray(value)) return isObject(value) ? JSON.stringify(value) : String(value ?? "");
  return value.map((item) => formatEntry(item, "numbers")).join(kind === "points" ? "\n" : ", ");
}

/** Sets a key of a case, or takes it out if `value` is undefined. A section left empty goes too. */
export function setValue(input: Container, { path, value }: { path: Path; value: unknown }): void {
  const parent = path.slice(0, -1).reduce<Container>((outer, key, i) => {
    const isList = typeof path[i + 1] === "number";
    if (!(isList ? Array.isArray : isObject)(outer[key])) outer[key] = isList ? [] : {};
    return outer[key] as Container;
  }, input);
  const key = path.at(-1)!;
  if (value !== undefined) parent[key] = value;
  else if (Array.isArray(parent)) parent.splice(key as number, 1);
  else delete parent[key];
  if (path.length === 2 && Object.keys(parent).length === 0) delete input[path[0]];
}
