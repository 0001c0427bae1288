/** What is known of a file once the program that wrote it is recognised. */
import { hasContent } from "../cells/lines.ts";

/** A column that the file leaves to its reader: the sum of others. */
export interface Total {
  heading: string;
  parts: number[];
}

/** A program's table: its rows, and what its header says of them. */
export interface Layout {
  /** The file's lines, with all but the rows made empty, so that they keep their numbers. */
  rows: string[];
  headings: string[];
  units?: string[];
  /** Number of the line that holds the names. */
  line: number;
  /** Samples a second, where the header gives it. */
  rate?: number;
  totals?: Total[];
  warnings?: string[];
}

/** Gives undefined for a file without its program's signature. */
export type LayoutReader = (lines: string[]) => Layout | undefined;

/** A signature lies within this many lines of the top. */
const HEAD_LINES: number = 1000;

/** The lines from index `start` on, and empty ones in place of those above. */
export function linesFrom(lines: string[], start: number): string[] {
  return lines.slice().fill("", 0, start);
}

/** The index of the first line with content after index `after`; the count of lines if none. */
export function nextContent(lines: string[], after: number): number {
  let i = after + 1;
  while (i < lines.length && !hasContent(lines[i])) i++;
  return i;
}

/** The index of the first line near the top that matches; −1 if none does. */
export function findInHead(lines: string[], pattern: RegExp): number {
  return lines.slice(0, HEAD_LINES).findIndex((line) => pattern.test(line));
}

/** The first of tab, semicolon and comma that a line of names holds; else a space. */
export function separatorOf(line: string): string {
  return ["\t", ";", ","].find((separator) => line.includes(separator)) ?? " ";
}
