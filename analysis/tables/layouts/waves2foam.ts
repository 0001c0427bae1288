/**
 * waves2Foam's surfaceElevation.dat, as sampledSurfaceElevation.C writes it: "Time" and the gauges'
 * names, then their x, y and z in rows at the times −1, −2 and −3. Each restart begins so.
 */
import { filledLength, splitRow } from "../cells/dialect.ts";
import { findInHead, type Layout, linesFrom, nextContent, separatorOf } from "./layout.ts";

const NAMES: RegExp = /^[\s#"]*Time\b/i;

/** The index of the last row of positions below the names at `at`; −1 without them. */
function positionsEnd(lines: string[], at: number): number {
  for (const time of [-1, -2, -3]) {
    at = nextContent(lines, at);
    if (parseFloat(lines[at]?.replace('"', "")) !== time) return -1;
  }
  // A record that runs backwards through these times goes on to −4.
  return parseFloat(lines[nextContent(lines, at)]) === -4 ? -1 : at;
}

export function waves2Foam(lines: string[]): Layout | undefined {
  const at = findInHead(lines, NAMES);
  if (at < 0 || positionsEnd(lines, at) < 0) return undefined;
  const rows = linesFrom(lines, at);
  for (let i = at; i < lines.length; i++) {
    if (NAMES.test(lines[i])) rows.fill("", i, positionsEnd(lines, i) + 1);
  }
  const names = splitRow(lines[at].replace(/^[\s#]+/, ""), separatorOf(lines[at]));
  return { rows, headings: names.slice(0, filledLength(names)), line: at + 1 };
}
