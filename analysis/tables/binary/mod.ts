/** Workbooks, MATLAB and NetCDF files, known by their first bytes. Each library loads on demand. */
import { InputError, messageOf } from "../../input_error.ts";
import { decodeText } from "../decode_text.ts";
import { refuseBadValues } from "../cells/bad_values.ts";
import {
  fromSource,
  parsePoints,
  parseTable,
  type Points,
  readPoints,
  readTable,
  type Table,
  type TableOptions,
  toTable,
} from "../read_table.ts";
import { readBytes } from "../read_text_file.ts";
import { TABLE_LIMITS } from "../cells/lines.ts";
import { leafOf, type Variable } from "./variable.ts";
import { columnsOfVariables } from "./variables.ts";

/** The part of a binary file to read. */
export interface FileOptions extends TableOptions {
  /** By name, or by number from 1. */
  sheet?: string;
  /** Variables, or structures and groups of them. */
  variables?: string[];
}

/** A file that is unpacked, and can be read without waiting. */
export interface TableFile {
  table(options: TableOptions): Table;
  /** Its columns in the file's order of rows. Of variables, those along the one that `axis` names. */
  points(axis: RegExp): Pick<Points, "columns" | "warnings">;
}

type Bytes = Uint8Array<ArrayBuffer>;
type VariableReader = (bytes: Bytes) => Promise<Variable[]> | Variable[];

function holds(bytes: Bytes, { text, at = 0 }: { text: string; at?: number }): boolean {
  return [...text].every((letter, i) => bytes[at + i] === letter.charCodeAt(0));
}

async function variableReader(bytes: Bytes): Promise<VariableReader | undefined> {
  // A program may put a block of its own first, as MATLAB 7.3 does.
  if ([0, 512, 1024, 2048, 4096].some((at) => holds(bytes, { text: "\x89HDF\r\n", at }))) {
    return (await import("./hdf5.ts")).hdf5Variables;
  }
  if (["\x00\x01IM", "\x01\x00MI"].some((text) => holds(bytes, { text, at: 124 }))) {
    return (await import("./matlab5.ts")).matlab5Variables;
  }
  if (holds(bytes, { text: "CDF" }) && bytes[3] <= 5) {
    return (await import("./netcdf.ts")).netcdfVariables;
  }
  return undefined;
}

/** A library's failure is the file's fault. */
function unpackingError(path: string, error: unknown): InputError {
  if (error instanceof InputError) return new InputError(`${path}: ${error.message}`);
  const reason = messageOf(error).split(/:?\n/)[0];
  return new InputError(
    `${path} cannot be unpacked (${reason}). It may be damaged or cut short: copy or save it again.`,
  );
}

function textFile(
  source: string,
  { text, warnings = [] }: { text: string; warnings?: string[] },
): TableFile {
  const read = <T extends { warnings: string[] }>(parse: () => T): T =>
    fromSource(source, () => {
      const parsed = parse();
      return { ...parsed, warnings: [...warnings, ...parsed.warnings] };
    });
  return {
    table: (options) => read(() => parseTable(text, options)),
    points: () => read(() => parsePoints(text)),
  };
}

function variableFile(
  path: string,
  { all, variables }: { all: Variable[]; variables?: string[] },
): TableFile {
  const columnsOf = (options: TableOptions): ReturnType<typeof columnsOfVariables> => {
    try {
      return columnsOfVariables(all, { ...options, variables });
    } catch (error) {
      throw unpackingError(path, error);
    }
  };
  return {
    table(options: TableOptions): Table {
      const { time, ...found } = columnsOf(options);
      return fromSource(path, () => toTable(found, { ...options, time }));
    },
    points(axis: RegExp): Pick<Points, "columns" | "warnings"> {
      const found = columnsOf({ time: all.map(leafOf).find((name) => axis.test(name)) });
      return fromSource(path, () => {
        refuseBadValues(found);
        return found;
      });
    },
  };
}

/** A text file, unread until its table is asked for. */
export function openTextFile(path: string): TableFile {
  return { table: (options) => readTable(path, options), points: () => readPoints(path) };
}

/** Unpacks a text or binary file. */
export async function openTableFile(
  path: string,
  { sheet, variables }: Pick<FileOptions, "sheet" | "variables">,
): Promise<TableFile> {
  const bytes = readBytes(path, { maxBytes: TABLE_LIMITS.bytes });
  const isWorkbook = holds(bytes, { text: "PK\x03\x04" });
  const workbook = isWorkbook ? await import("./workbook.ts") : undefined;
  const readVariables = await variableReader(bytes);
  try {
    if (workbook) {
      const { name, ...contents } = await workbook.sheetAsText(bytes, { sheet });
      return textFile(`${path}, sheet ${JSON.stringify(name)}`, contents);
    }
    if (readVariables) return variableFile(path, { all: await readVariables(bytes), variables });
  } catch (error) {
    throw unpackingError(path, error);
  }
  return textFile(path, { text: decodeText(bytes) });
}

/** The table in a text file, a workbook, or a MATLAB or NetCDF file. */
export async function readTableAsync(path: string, options: FileOptions = {}): Promise<Table> {
  return (await openTableFile(path, options)).table(options);
}
