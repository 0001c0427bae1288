import { NEEDS } from "../features/needs.ts";

/** The rows of the manual's table of what cannot go together. Those with one reason share a row. */
export function needsRows(): string[] {
  const groups = Map.groupBy(NEEDS, ([first, , reason]) => `${first.words}|${reason}`);
  return [...groups.values()].map((needs) => {
    const [[first, , reason]] = needs;
    return `| ${first.words} | ${needs.map(([, { words }]) => words).join(", or ")} | ${reason} |`;
  });
}

/** Matches that table in docs/case-file.md: its head, and its rows. */
export const NEEDS_TABLE: RegExp = /(^\| A case with .*\n.*\n)((?:\|.*\n)*)/m;
