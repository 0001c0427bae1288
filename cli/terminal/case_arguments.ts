/** What the commands that run a case file read from their command lines. */
import { InputError } from "../../analysis/input_error.ts";
import type { Case } from "../../cases/case.ts";
import { loadCaseAsync } from "../../simulation/reading/load_case.ts";
import { parseNumber, parsePositive, userPath } from "./arguments.ts";

/** The most values that a list may spell. */
const MOST_VALUES: number = 1000;

/** The one case file among `positionals`, and what its reader warned of. */
export async function readCaseArgument(
  positionals: string[],
): Promise<{ input: Case; warnings: string[] }> {
  if (positionals.length !== 1) {
    const given = positionals.length === 0 ? "none was given" : `got ${positionals.join(", ")}`;
    throw new InputError(`One case file is needed, but ${given}. See --help.`);
  }
  const warnings: string[] = [];
  const input = await loadCaseAsync(userPath(positionals[0]), {
    onWarning: (text) => warnings.push(text),
  });
  return { input, warnings };
}

/** The same for a study, which compares the figures of many runs and so leaves out their fields. */
export async function readStudiedCase(positionals: string[]): ReturnType<typeof readCaseArgument> {
  const { input: { fields, ...input }, warnings } = await readCaseArgument(positionals);
  if (fields) warnings.push('"fields" are left out of these runs. Only simulate writes them.');
  return { input, warnings };
}

/** The folder that a required --out names. */
export function readOutArgument(out: string | undefined): string {
  if (out) return userPath(out);
  throw new InputError("--out is missing. Name a folder for the results, such as --out out/run.");
}

/** Shows warnings on standard error. */
export function warn(warnings: string[]): void {
  for (const warning of warnings) console.error(`warning: ${warning}`);
}

function parseSeed(flag: string, text: string): number {
  const seed = parseNumber(flag, text);
  if (Number.isInteger(seed) && seed >= 0) return seed;
  throw new InputError(`${flag} takes whole numbers from 0, but has ${text}.`);
}

function parseRange(flag: string, text: string): number[] {
  const parse = flag === "--seeds" ? parseSeed : flag === "--vary" ? parseNumber : parsePositive;
  const parts = text.split(":").map((part) => parse(flag, part));
  if (parts.length === 1) return parts;
  const [first, last, step] = parts;
  const count = Math.floor((last - first) / step + 1e-9) + 1;
  if (parts.length !== 3 || !(step > 0 && count >= 1 && count <= MOST_VALUES)) {
    throw new InputError(
      `${flag} has the range "${text}". Write FIRST:LAST:STEP, rising, such as 0.8:1.6:0.1, ` +
        `with at most ${MOST_VALUES} values.`,
    );
  }
  return Array.from({ length: count }, (_, i) => first + i * step)
    .map((value) => Math.abs(value) < 1e-9 * step ? 0 : Number(value.toPrecision(12)));
}

/** Reads "1,1.5,2" or "1:2:0.5" as distinct numbers in rising order. Periods and heights are above zero. */
export function parseList(flag: string, text: string): number[] {
  const values = [...new Set(text.split(",").flatMap((part) => parseRange(flag, part)))];
  if (values.length <= MOST_VALUES) return values.sort((a, b) => a - b);
  throw new InputError(`${flag} has ${values.length} values, but the limit is ${MOST_VALUES}.`);
}

/** The number of workers that --jobs asks for; undefined leaves it to the machine. */
export function parseJobs(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (/^[1-9]\d{0,2}$/.test(text)) return Number(text);
  throw new InputError(`--jobs must be a whole number from 1 to 999, but is "${text}".`);
}
