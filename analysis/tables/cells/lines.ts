import { InputError } from "../../input_error.ts";

/** The largest table. A million rows of 20 columns at full precision fit. */
export const TABLE_LIMITS: Readonly<{ bytes: number; lines: number; cells: number }> = {
  bytes: 400e6,
  lines: 10e6,
  cells: 50e6,
};

const SAMPLE_LINES: number = 150;

/** A comment's marker; a spreadsheet's #N/A or #VALUE! is none. */
export const COMMENT: RegExp = /^\s*(?:#(?!N\/A|[A-Z/0]+[!?])|%|!|\/\/)+/;

/** Whether a line holds nothing but separators, or a rule such as "-----". */
export function isBlank(line: string): boolean {
  return /^[\s,;|"=_+*:-]*$/.test(line) || line === "\x1a";
}

/** Whether a line is neither blank nor a comment. */
export function hasContent(line: string): boolean {
  return !COMMENT.test(line) && !isBlank(line);
}

/** Lines with content, spread evenly, and the last ones. */
export function sampleLines(lines: string[]): string[] {
  const all = lines.filter(hasContent);
  const stride = Math.ceil(all.length / SAMPLE_LINES);
  return all.filter((_, i) => i % stride === 0 || i >= all.length - 20);
}

/** Text from the file for a message: short, and with nothing that a terminal would act on. */
export function quote(text: string): string {
  const clean = text.trim().replace(/[\s\p{Cc}]+/gu, " ");
  return `"${clean.length > 60 ? `${clean.slice(0, 57)}...` : clean}"`;
}

/** A quoted name may hold line breaks. Its lines are joined, and blanks keep the numbering. */
function joinQuotedBreaks(lines: string[]): void {
  for (let i = 0; i < Math.min(lines.length, 200); i++) {
    if (!/(?:^|[,;\t])"(?:[^"]|"")*$/.test(lines[i]) || lines[i].split('"').length % 2 === 1) {
      continue;
    }
    const rest = lines.slice(i + 1, i + 9);
    const closing = rest.findIndex((line) => line.split('"').length % 2 === 0);
    if (closing < 0 || !/^(?:[^"]|"")*"(?:[,;\t]|$)/.test(rest[closing])) continue;
    const joined = lines.slice(i, i + closing + 2).join("\n");
    lines.fill("", i, i + closing + 1)[i + closing + 1] = joined;
    i += closing;
  }
}

/** The lines of a text, whatever ends them. Refuses what is not text, or has too many. */
export function splitLines(text: string): string[] {
  const head = text.slice(0, 4096);
  if (head.startsWith("PK\x03\x04") || head.replace(/\0+$/, "").includes("\0")) {
    throw new InputError(
      "this is not a text file. Unpack it, or export it as CSV. The commands read .xlsx, .mat " +
        "(version 5 or later) and NetCDF as records and as waves.file; a program needs " +
        "readTableAsync or loadCaseAsync.",
    );
  }
  const unmarked = text.replace(/^\ufeff+/, "");
  const plain = text.includes("\r") ? unmarked.replace(/\r+\n|\r/g, "\n") : unmarked;
  const lines = plain.split("\n", TABLE_LIMITS.lines + 2);
  if (lines.length > TABLE_LIMITS.lines + 1) {
    throw new InputError(
      `there are more lines than the limit of ${TABLE_LIMITS.lines}. Cut or thin the record.`,
    );
  }
  joinQuotedBreaks(lines);
  return lines;
}
