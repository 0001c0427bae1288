import { isUtf8 } from "node:buffer";
import { dirname } from "node:path";
import type { TableFile } from "../../analysis/tables/binary/mod.ts";
import { decodeText } from "../../analysis/tables/decode_text.ts";
import { readBytes } from "../../analysis/tables/read_text_file.ts";
import type { Case } from "../../cases/case.ts";
import { fillPoints } from "./body_files.ts";
import { CASE_LIMITS } from "../../cases/keys/case_limits.ts";
import { examineCase } from "./examine_case.ts";
import { parseJson } from "./parse_json.ts";
import { respellCase } from "./respell_case.ts";
import { filedSeries, fillFromFile, openSeriesFile } from "./wave_files.ts";

/** How a case file is read. */
export interface LoadOptions {
  /** Hears what had to be assumed or passed over in the files; the console by default. */
  onWarning?: (warning: string) => void;
}

function warnOnConsole(warning: string): void {
  console.error(`warning: ${warning}`);
}

function readCaseFile(path: string, onWarning: (warning: string) => void): unknown {
  const bytes = readBytes(path, { maxBytes: CASE_LIMITS.fileBytes });
  if (!isUtf8(bytes) && !bytes.includes(0)) {
    onWarning(`${path} is not UTF-8, so it was read as Windows-1252. Check any names in it.`);
  }
  return parseJson(decodeText(bytes), path);
}

function examineWithFiles(
  input: unknown,
  { path, files, onWarning }: Required<LoadOptions> & {
    path: string;
    files?: Map<string, TableFile>;
  },
): Case {
  const folder = dirname(path);
  return examineCase(input, {
    subject: path,
    fillFromFile: (series) =>
      fillFromFile(series, { folder, file: files?.get(String(series.path)), onWarning }),
    fillPoints: (body, index) => fillPoints(body, { index, folder, onWarning }),
  });
}

/**
 * Reads and checks a case file: JSON with comments and trailing commas, in any usual encoding. The
 * text files that its waves, signals and bodies name are read too, relative to the case file. Throws an
 * `InputError`.
 */
export function loadCase(path: string, { onWarning = warnOnConsole }: LoadOptions = {}): Case {
  return examineWithFiles(readCaseFile(path, onWarning), { path, onWarning });
}

/** As `loadCase`, but the file of waves or a signal may also be a workbook, or a MATLAB or NetCDF file. */
export async function loadCaseAsync(
  path: string,
  { onWarning = warnOnConsole }: LoadOptions = {},
): Promise<Case> {
  const input = readCaseFile(path, onWarning);
  const files = new Map<string, TableFile>();
  for (const series of filedSeries(respellCase(input).value)) {
    files.set(String(series.path), await openSeriesFile(series, dirname(path)));
  }
  return examineWithFiles(input, { path, files, onWarning });
}
