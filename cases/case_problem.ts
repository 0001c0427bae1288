import { InputError } from "../analysis/input_error.ts";
import type { Case } from "./case.ts";

/** A place in a case: keys and list indices. */
export type Path = (string | number)[];

/** One thing wrong with a case. `text` continues the sentence that the path begins. */
export interface Problem {
  path: Path;
  text: string;
}

/** A case under examination. */
export interface Subject {
  input: Case;
  /** Whether the value at a path has the right shape, so that a rule may rely on it. */
  sound(...path: Path): boolean;
}

/** The entries of the list at `key` that have the right shape, with their indices. */
export function soundEntries<Key extends keyof Case>(
  { input, sound }: Subject,
  key: Key,
): [Extract<Case[Key], unknown[]>[number], number][] {
  const list: unknown = input[key];
  if (!Array.isArray(list)) return [];
  return list.flatMap((entry, i) => sound(key, i) ? [[entry, i]] : []);
}

/** Where an instrument stands. One without a z reads the surface. */
export interface Place {
  path: Path;
  x: number;
  z?: number;
}

/** What is wrong with a case. If it was refused while being read, `draft` is what had been read. */
export interface Refusal {
  problems: Problem[];
  draft?: unknown;
}

/** The refusal of a case. */
export class CaseError extends InputError {
  // Private, so that an uncaught one does not print a whole case.
  readonly #details: Refusal;

  constructor(message: string, details: Refusal) {
    super(message);
    this.#details = details;
  }

  get details(): Refusal {
    return this.#details;
  }
}

const MOST_PROBLEMS_SHOWN: number = 50;
const LONGEST_VALUE_SHOWN: number = 60;
const MOST_NAMES_SHOWN: number = 6;

/** `bodies[0].diameter`; an unusual key is quoted. */
export function formatPath(path: Path): string {
  const parts = path.map((key) =>
    typeof key === "number" ? `[${key}]` : `.${/^[\w$-]{1,40}$/.test(key) ? key : showValue(key)}`
  );
  return parts.join("").replace(/^\./, "") || "The case";
}

/** A value as a message quotes it: short, and on one line. */
export function showValue(value: unknown): string {
  if (Array.isArray(value)) return `a list of ${value.length}`;
  if (value !== null && typeof value === "object") return "an object";
  if (typeof value !== "string") return String(value);
  const cut = value.length > LONGEST_VALUE_SHOWN;
  return JSON.stringify(cut ? `${value.slice(0, LONGEST_VALUE_SHOWN)}…` : value);
}

/** A length in a message. */
export function metres(length: number): string {
  return `${Number(length.toPrecision(4))} m`;
}

/** Names as a message lists them: the first few, and a count of the rest. */
export function showNames(names: string[]): string {
  const rest = names.length - MOST_NAMES_SHOWN;
  return names.slice(0, MOST_NAMES_SHOWN).join(", ") + (rest > 0 ? ` and ${rest} more` : "");
}

/** One error that lists all the problems of `subject`. */
export function problemsError(subject: string, problems: Problem[]): CaseError {
  const lines = problems.slice(0, MOST_PROBLEMS_SHOWN)
    .map(({ path, text }) => `  ${formatPath(path)} ${text}`);
  const hidden = problems.length - lines.length;
  if (hidden > 0) lines.push(`  … and ${hidden} more.`);
  const count = problems.length === 1 ? "a problem" : `${problems.length} problems`;
  return new CaseError(`${subject} has ${count}:\n${lines.join("\n")}`, { problems });
}
