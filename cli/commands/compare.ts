import { compareRecords } from "../../analysis/records/compare_records.ts";
import { InputError } from "../../analysis/input_error.ts";
import { isFolder, readRecord } from "../../analysis/records/read_record.ts";
import type { Table } from "../../analysis/tables/read_table.ts";
import {
  comparisonFacts,
  comparisonTables,
  comparisonVerdict,
} from "../../reports/records/comparison_tables.ts";
import { parseArguments, parseNumber, parsePositive, userPath } from "../terminal/arguments.ts";
import { parseRecordFlags, READING_HELP, RECORD_FLAGS } from "../terminal/record_arguments.ts";
import { printable, printSummary } from "../terminal/print_summary.ts";
import { writeResults } from "../files/record_results.ts";
import { formatJson } from "../../reports/page/format_json.ts";

export const help: string = `Usage: clapotis compare A B [OPTIONS]

Lays record B over record A, the reference, by one time shift, and gives error measures and
harmonic ratios. Each is a file that analyze takes, or the folder of a run. Two curves along a
period, a frequency or a place are scored as they stand, with no shift.

  --columns A=B,C      the pairs to compare, by name or by number (1 is the first after time);
                       by default those of one name or, if there are none, in order
  --axis time|curve    what the first column is, where its heading does not show it
  --align NAME         the column of A to fit the shift on; all that both have by default
  --shift S            add S seconds to B's time and fit nothing; 0 for no shift
  --max-shift S        fit no shift larger than S seconds
  --from T, --to T     the window, in s on A's clock; all that the records share by default
  --period T           in s, for the harmonics; found from A by default
  --scale F            multiply B, such as a load per metre by the span
  --remove-mean        take each column's mean off first
  --tolerance E        exit 1 if a relative error is above E, given as 0.05 or 5%. That error is
                       the root mean square of B − A over the standard deviation of A, over the peak
                       of a curve, or over a radian for a phase. A reversed sign fails too
  --no-screening       name no spikes or stuck gauges, and refuse a missing value in A as in B
${READING_HELP}
  --out DIR            also write comparison.html, with overlays, comparison.json and, with a
                       tolerance, junit.xml. clapotis report takes the folder

Example: clapotis compare flume.csv out/run --columns WP1=1,WP6=2 --tolerance 10% --out out/fit`;

function parseTolerance(text: string): number {
  const isPercent = text.endsWith("%");
  return parsePositive("--tolerance", isPercent ? text.slice(0, -1) : text) / (isPercent ? 100 : 1);
}

export async function run(args: string[]): Promise<number> {
  const { flags, positionals } = parseArguments(args, {
    ...RECORD_FLAGS,
    "axis": "string",
    "align": "string",
    "shift": "string",
    "max-shift": "string",
    "scale": "string",
    "remove-mean": "boolean",
    "tolerance": "string",
  });
  if (positionals.length !== 2) {
    throw new InputError(
      `compare takes two files or run folders, but got ${positionals.length}. See --help.`,
    );
  }
  const { align, shift, "max-shift": maxShift, scale, tolerance } = flags;
  if (shift !== undefined && (align ?? maxShift) !== undefined) {
    throw new InputError(
      "--shift sets the shift, while --align and --max-shift fit one. Give one or the other.",
    );
  }
  const axis = (["time", "curve"] as const).find((kind) => kind === flags.axis?.toLowerCase());
  if (flags.axis !== undefined && !axis) {
    throw new InputError(`--axis must be time or curve, but is "${flags.axis}".`);
  }
  const { reading, ...common } = parseRecordFlags(flags);
  const options = {
    ...common,
    axis,
    align,
    shift: shift === undefined ? undefined : parseNumber("--shift", shift),
    maxShift: maxShift === undefined ? undefined : parsePositive("--max-shift", maxShift),
    scale: scale === undefined ? undefined : parseNumber("--scale", scale),
    removeMean: flags["remove-mean"],
    tolerance: tolerance === undefined ? undefined : parseTolerance(tolerance),
  };
  const paths = positionals.map((path) => userPath(path));
  const read = (side: number, other?: Table): Promise<Table> => {
    const wanted = common.columns?.map((pair) => pair.split("=").at(-side)!);
    const sought = other?.columns.map(({ name }) => name);
    return readRecord(paths[side], { ...reading, wanted, sought, axis: axis ?? "either" });
  };
  // A run's folder is read after a file, to find that file's columns in it.
  const lead = isFolder(paths[0]) && !isFolder(paths[1]) ? 1 : 0;
  const leading = await read(lead), following = await read(1 - lead, leading);
  const [first, second] = lead === 0 ? [leading, following] : [following, leading];

  const { comparison, overlays } = compareRecords([first, second], options);
  const json = formatJson(comparison);
  const summary = {
    facts: comparisonFacts(comparison),
    tables: comparisonTables(comparison),
    warnings: comparison.warnings,
  };
  printSummary(summary, flags.json ? json : undefined);
  const verdict = comparisonVerdict(comparison);
  if (verdict !== undefined && !flags.json) console.log("\n%s", printable(verdict));
  if (flags.out !== undefined) {
    const { comparisonFiles } = await import("../files/comparison_results.ts");
    const out = userPath(flags.out), stored = { ...comparison, records: positionals };
    writeResults(out, await comparisonFiles(stored, { overlays, out }));
  }
  return comparison.passed === false ? 1 : 0;
}
