import { basename } from "node:path";
import { analyzeScreened } from "../../analysis/records/analyze_record.ts";
import { findColumn, lookUpColumn, numberDoubts } from "../../analysis/tables/find_column.ts";
import { InputError } from "../../analysis/input_error.ts";
import { readRecord } from "../../analysis/records/read_record.ts";
import type { ReflectionOptions } from "../../analysis/records/record_reflection.ts";
import {
  gaugesOf,
  readRunSummary,
  seawardGauges,
  waterBetween,
} from "../../analysis/records/run_layout.ts";
import type { Table } from "../../analysis/tables/read_table.ts";
import { analysisFacts, analysisTables } from "../../reports/records/analysis_tables.ts";
import { parseArguments, parseNumber, parsePositive, userPath } from "../terminal/arguments.ts";
import {
  parseList,
  parseRecordFlags,
  READING_HELP,
  RECORD_FLAGS,
} from "../terminal/record_arguments.ts";
import { printSummary } from "../terminal/print_summary.ts";
import { writeResults } from "../files/record_results.ts";
import { formatJson } from "../../reports/page/format_json.ts";

export const help: string = `Usage: clapotis analyze FILE [OPTIONS]

Period, mean, harmonics, spectrum and wave statistics of each column of a record, over its steady
part. FILE is a table of time and values (CSV, text, .xlsx, .mat, NetCDF, or the output of LabVIEW,
catman, Tecplot, OpenFOAM, waves2Foam or REEF3D), or the folder of a run.

  --period T           in s; found from the record by default
  --from T, --to T     the window, in s; the steady part by default
  --columns A,B        only these columns, by name or by number (1 or @1 is the first after time)
  --harmonics N        how many, 1 to 20; 3 by default
  --gauges A=X,B=X     separate incident and reflected waves: two or more columns and their x in m,
                       increasing the way the waves travel; or just X,X for every column in turn
                       A run's folder needs neither this nor the depth, and takes names alone
  --depth H            the water depth at those gauges, in m
  --current U          the current there, in m/s and positive the way the waves travel
  --reflection-band LOW,HIGH
                       the frequencies of a sea to separate, in Hz; by default 0.5 to 2 times its peak
  --crossing-band B    count a wave only once it passes the mean by B standard deviations, as 0.1
                       for a noisy gauge; 0 by default
  --no-screening       keep spikes, stuck gauges, gaps, calm ends and trends as they are
${READING_HELP}
  --out DIR            also write analysis.html, with plots, and analysis.json

Example: clapotis analyze flume.csv --gauges WP2=4.95,WP3=5.2,WP4=5.5 --depth 1 --out out/flume`;

type Gauges = ReflectionOptions["gauges"];

const MOST_HARMONICS: number = 20;

function parseHarmonics(text: string): number {
  const count = parseNumber("--harmonics", text);
  if (Number.isInteger(count) && count >= 1 && count <= MOST_HARMONICS) return count;
  throw new InputError(
    `--harmonics must be a whole number from 1 to ${MOST_HARMONICS}, but is ${text}.`,
  );
}

function parseCrossingBand(text: string): number {
  const band = parseNumber("--crossing-band", text);
  if (band >= 0 && band <= 1) return band;
  throw new InputError(`--crossing-band must be from 0 to 1 standard deviations, but is ${text}.`);
}

function parseBand(text: string): [number, number] {
  const flag = "--reflection-band";
  const [low, high, ...more] = parseList(flag, text).map((item) => parseNumber(flag, item));
  if (low >= 0 && high > low && more.length === 0) return [low, high];
  throw new InputError(
    `${flag} must be a low and a high frequency such as 0.4,1.5, but is "${text}".`,
  );
}

/** Adds a warning to the table's for a number that may be a name. */
function parseGauges(
  text: string,
  { table, known }: { table: Table; known: Gauges },
): Gauges {
  const items = parseList("--gauges", text).map((item) => {
    const gauge = lookUpColumn(known, item);
    return gauge ? `${gauge.name}=${gauge.x}` : item;
  });
  const named = items.filter((item) => item.includes("=")).length;
  if (named < items.length && (named > 0 || items.length !== table.columns.length)) {
    const names = table.columns.map((column) => JSON.stringify(column.name)).join(", ");
    throw new InputError(
      `--gauges needs a position for each of the columns ${names}, or NAME=X for each gauge, but is "${text}".`,
    );
  }
  const gauges = items.map((item, j) => {
    const split = item.lastIndexOf("=");
    const name = item.slice(0, Math.max(0, split)).trim();
    const column = split < 0 ? table.columns[j] : findColumn(table, name);
    table.warnings.push(...numberDoubts(table, [name]));
    if (column.unit !== undefined && column.unit !== "m") {
      throw new InputError(
        `--gauges takes elevations in m, but "${column.name}" is in ${column.unit}.`,
      );
    }
    return { name: column.name, x: parseNumber("A position in --gauges", item.slice(split + 1)) };
  });
  if (new Set(gauges.map((gauge) => gauge.name)).size === gauges.length) return gauges;
  throw new InputError(`--gauges must name each column once, but is "${text}".`);
}

export async function run(args: string[]): Promise<number> {
  const { flags, positionals } = parseArguments(args, {
    ...RECORD_FLAGS,
    harmonics: "string",
    gauges: "string",
    depth: "string",
    current: "string",
    "reflection-band": "string",
    "crossing-band": "string",
  });
  if (positionals.length !== 1) {
    throw new InputError(
      `analyze takes one file or run folder, but got ${positionals.length}. See --help.`,
    );
  }
  const { "reflection-band": edges, "crossing-band": crossing } = flags;
  const current = flags.current === undefined ? undefined : parseNumber("--current", flags.current);
  const band = edges === undefined ? undefined : parseBand(edges);
  const crossingBand = crossing === undefined ? undefined : parseCrossingBand(crossing);
  const { reading, columns, ...options } = parseRecordFlags(flags);
  const harmonics = flags.harmonics === undefined ? undefined : parseHarmonics(flags.harmonics);
  const depth = flags.depth === undefined ? undefined : parsePositive("--depth", flags.depth);
  const path = userPath(positionals[0]), stored = readRunSummary(path) ?? {};
  if (!stored.case && (flags.gauges === undefined) !== (depth === undefined)) {
    throw new InputError("Reflection needs both --gauges and --depth. See --help.");
  }
  const whole = await readRecord(path, { ...reading, wanted: columns });
  const table = {
    ...whole,
    columns: columns?.map((name) => findColumn(whole, name)) ?? whole.columns,
    warnings: [...whole.warnings, ...numberDoubts(whole, columns ?? [])],
  };
  const gauges = flags.gauges === undefined
    ? seawardGauges(stored).filter(({ name }) => lookUpColumn(table.columns, name))
    : parseGauges(flags.gauges, { table, known: gaugesOf(stored) });
  const places = gauges.map(({ x }) => x),
    isAsked = (flags.gauges ?? depth ?? current ?? band) !== undefined;
  const own = waterBetween(stored, [Math.min(...places), Math.max(...places)]);
  const water = { ...own, depth: depth ?? own?.depth!, current: current ?? own?.current };
  const hasGauges = flags.gauges !== undefined || new Set(places).size >= 2;
  if (isAsked && !(hasGauges && water.depth)) {
    throw new InputError(
      "Reflection needs --gauges and --depth, or a run with two gauges on one level bed. " +
        "See --help.",
    );
  }
  const analyze = (reflection?: ReflectionOptions): ReturnType<typeof analyzeScreened> =>
    analyzeScreened(table, { ...options, harmonics, crossingBand, reflection });
  let result;
  try {
    result = analyze(hasGauges ? { gauges, ...water, band } : undefined);
  } catch (error) {
    if (isAsked || !hasGauges || !(error instanceof InputError)) throw error;
    result = analyze();
    result.analysis.warnings.push(`No reflection is given. ${error.message}`);
  }
  const { analysis, record } = result;
  const json = formatJson(analysis);
  const summary = {
    facts: analysisFacts(analysis),
    tables: analysisTables(analysis),
    warnings: analysis.warnings,
  };
  printSummary(summary, flags.json ? json : undefined);
  if (flags.out !== undefined) {
    const { analysisPage } = await import("../../reports/records/analysis_page.ts");
    writeResults(userPath(flags.out), {
      "analysis.html": await analysisPage(analysis, { table, record, name: basename(path) }),
      "analysis.json": `${json}\n`,
    });
  }
  return 0;
}
