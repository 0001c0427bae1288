/** Tecplot's ASCII format: VARIABLES, then one zone in point packing. */
import { InputError } from "../../input_error.ts";
import { hasContent } from "../cells/lines.ts";
import { findInHead, type Layout, linesFrom } from "./layout.ts";

const ROW: RegExp = /^\s*[+-]?[.,]?\d/;

/** An ordered zone has I × J × K points. */
function countWarnings(preamble: string[], rows: string[]): string[] {
  const bare = preamble.map((line) => hasContent(line) ? line.replace(/"[^"]*"/g, "") : "");
  const sizes = [...bare.join(" ").matchAll(/\b[IJK]\s*=\s*(\d+)/gi)];
  const declared = sizes.reduce((product, [, size]) => product * Number(size), 1);
  const count = rows.reduce((sum, line) => sum + Number(ROW.test(line)), 0);
  if (sizes.length === 0 || count === declared) return [];
  const line = bare.findIndex((text) => /\b[IJK]\s*=/i.test(text)) + 1;
  return [
    `line ${line}: the zone declares ${declared} rows, but has ${count}.` +
    (count < declared ? " The file may be cut short." : ""),
  ];
}

export function tecplot(lines: string[]): Layout | undefined {
  const first = findInHead(lines, /^\s*VARIABLES\s*=/i);
  if (first < 0) return undefined;
  const start = lines.findIndex((line, i) => i > first && ROW.test(line));
  const preamble = start < 0 ? lines : lines.slice(0, start);
  const block = preamble.findIndex((line) => /\b(?:DATAPACKING|F)\s*=\s*BLOCK/i.test(line));
  if (block >= 0) {
    throw new InputError(
      `line ${block + 1}: Tecplot's BLOCK packing is not read. Write the file with POINT packing.`,
    );
  }
  let list = preamble[first].replace(/^[^=]*=/, "");
  for (let i = first + 1; i < preamble.length; i++) {
    if (!/^\s*,?\s*"/.test(preamble[i]) && !/,\s*$/.test(list)) break;
    list += ` ${preamble[i]}`;
  }
  const words = list.matchAll(/"([^"]*)"|'([^']*)'|[^\s,]+/g);
  const rows = linesFrom(lines, preamble.length);
  return {
    rows,
    headings: [...words].map((word) => (word[1] ?? word[2] ?? word[0]).trim()),
    line: first + 1,
    warnings: countWarnings(preamble, rows),
  };
}
