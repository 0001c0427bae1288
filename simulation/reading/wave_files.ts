/** The tables that a case's waves and signals may name: a record, or a spectrum. */
import { resolve } from "node:path";
import { InputError } from "../../analysis/input_error.ts";
import { openTableFile, openTextFile, type TableFile } from "../../analysis/tables/binary/mod.ts";
import { findColumn, numberDoubts } from "../../analysis/tables/find_column.ts";
import type { Column } from "../../analysis/tables/read_table.ts";
import type { Path, Problem } from "../../cases/case_problem.ts";
import { CASE_LIMITS } from "../../cases/keys/case_limits.ts";
import type { Signal } from "../../cases/keys/signal_keys.ts";
import { isAccelerogram } from "../../cases/signals/signal.ts";
import { findSignals } from "./find_signals.ts";
import { isObject } from "./respell_case.ts";

/** Waves or a signal that name a file, not yet checked. */
export interface FiledSeries {
  holder: Record<string, unknown>;
  path: Path;
  form: Form;
}

/** A file's time or frequency column, and the others. */
interface Contents {
  axis: number[];
  columns: Column[];
  warnings: string[];
}

/** What a series takes from its file. */
interface Form {
  /** The case's keys for that column and for the values. */
  keys: [string, string];
  /** Of the values, in SI; and in words. */
  units?: string[];
  quantity: string;
  read(file: TableFile, column: string): Contents;
}

const FREQUENCY: RegExp = /(?:^|\.)(?:f$|freq)/i;
/** Headings of a first column that is not a frequency in Hz. */
const NOT_HERTZ: RegExp = /^(?:omega|ω|w|t|time|period)$|rad/i;
/** What a user would give for centimetres and millimetres. */
const METRIC_SCALES: number[] = [0.01, 0.001];
/** Accelerations in g or Gal, which the reader leaves as they are; and in any unit. */
const GRAVITIES: RegExp = /[[(]\s*(g|gal)\s*[\])]/i;
const ACCELERATION: RegExp = /^(?:g|gal|m\/s²|m·s\^-2|m\/s\/s)$/i;

function readRecord(file: TableFile, column: string): Contents {
  const { time, columns, warnings } = file.table({ wanted: [column] });
  return { axis: time, columns, warnings };
}

/** A table made from rising periods runs backward, and is turned round. */
function readSpectrum(file: TableFile): Contents {
  const { columns: all, warnings } = file.points(FREQUENCY);
  const axis = all.find(({ name, unit }) => unit === "Hz" || FREQUENCY.test(name)) ?? all[0];
  const { name, unit, values } = axis, columns = all.filter((column) => column !== axis);
  if (unit === undefined ? NOT_HERTZ.test(name) : !["Hz", "1/s", "s^-1"].includes(unit)) {
    throw new InputError(
      `its first column is "${name}"${unit ? ` in ${unit}` : ""}, not a frequency in Hz. ` +
        "Give frequency (Hz), then density (m²/Hz).",
    );
  }
  if (values[0] > values.at(-1)!) {
    [values, ...columns.map((c) => c.values)].forEach((v) => v.reverse());
  }
  return { axis: values, columns, warnings };
}

const FORMS: Record<"record" | "spectrum" | "m" | "rad" | "acceleration", Form> = {
  acceleration: {
    keys: ["time", "values"],
    units: ["m/s²", "m·s^-2", "m/s/s"],
    quantity: "m/s²",
    read: readRecord,
  },
  m: { keys: ["time", "values"], units: ["m"], quantity: "a length", read: readRecord },
  rad: { keys: ["time", "values"], units: ["rad"], quantity: "an angle", read: readRecord },
  record: { keys: ["time", "elevation"], units: ["m"], quantity: "a length", read: readRecord },
  spectrum: {
    keys: ["frequency", "density"],
    units: ["m²/Hz", "m²·s"],
    quantity: "m²/Hz",
    read: readSpectrum,
  },
};

/** The series of a case that is respelt but not yet checked, which name a file. */
export function filedSeries(value: unknown): FiledSeries[] {
  const found = findSignals(value).map(({ signal, path, unit }): FiledSeries => {
    const holder = signal as Record<string, unknown>;
    const form = FORMS[isAccelerogram(signal) ? "acceleration" : unit];
    // A scale turns any unit, such as volts or a flap's angle, into the one that is wanted.
    return { holder, path, form: { ...form, ..."scale" in signal && { units: undefined } } };
  });
  const waves = isObject(value) ? value.waves : undefined;
  if (isObject(waves) && (waves.type === "record" || waves.type === "spectrum")) {
    found.push({ holder: waves, path: ["waves"], form: FORMS[waves.type] });
  }
  return found.filter(({ holder }) => typeof holder.file === "string");
}

function pathOf({ file }: FiledSeries["holder"], folder: string): string {
  return resolve(folder, String(file).replaceAll("\\", "/"));
}

/** Unpacks a series' file. A failure waits until the file is read, to join the case's others. */
export async function openSeriesFile({ holder }: FiledSeries, folder: string): Promise<TableFile> {
  const [sheet, variable] = [holder.sheet, holder.variable]
    .map((name) => typeof name === "string" ? name : undefined);
  try {
    const variables = variable === undefined ? undefined : [variable];
    return await openTableFile(pathOf(holder, folder), { sheet, variables });
  } catch (error) {
    const fail = (): never => {
      throw error;
    };
    return { table: fail, points: fail };
  }
}

/** The reader names the flags of `analyze`; a case has keys for them. */
function withKeys(message: string): string {
  return message.replace(/--(sheet|variable|column)s?\b/g, '"$1"');
}

/**
 * Fills in the lists of a series that names a file in `folder`, or says why it cannot. A case that holds
 * its lists, as a summary's does, needs no file; but the two must agree. Only text is read, unless
 * the `file` has been opened.
 */
export function fillFromFile(
  { holder, path, form }: FiledSeries,
  { folder, file, onWarning }: {
    folder: string;
    file?: TableFile;
    onWarning(warning: string): void;
  },
): Problem[] {
  const { keys, units, quantity, read } = form;
  const given = keys.map((key) => holder[key]);
  const hasLists = given.some((list) => list !== undefined);
  let key = "file";
  try {
    const column = typeof holder.column === "string" ? holder.column : "@1";
    const { axis, columns, warnings } = read(file ?? openTextFile(pathOf(holder, folder)), column);
    if (typeof holder.column === "string") key = "column";
    const { name, values, unit = GRAVITIES.exec(name)?.[1] } = findColumn({ columns }, column);
    if (path[0] === "tank" && !isAccelerogram(holder as Signal) && ACCELERATION.test(unit ?? "")) {
      throw new InputError(`"${name}" is in ${unit}. Add "quantity": "acceleration".`);
    }
    if (unit !== undefined && units && !units.includes(unit)) {
      const remedy = keys[1] === "values"
        ? `Name another "column", or give the "scale" that turns ${unit} into ${units[0]}.`
        : `Name the ${keys[1]}'s "column".`;
      throw new InputError(`"${name}" is in ${unit}, not ${quantity}. ${remedy}`);
    }
    if (values.length > CASE_LIMITS.recordSamples) {
      const limit = CASE_LIMITS.recordSamples;
      throw new InputError(`it has ${values.length} samples, but the limit is ${limit}. Cut it.`);
    }
    if (hasLists && String(given) !== String([axis, values])) {
      const text = `differs from "${keys[0]}" and "${
        keys[1]
      }". Remove either the file or the series.`;
      return [{ path: [...path, "file"], text }];
    }
    Object.assign(holder, { [keys[0]]: axis, [keys[1]]: values });
    if (unit === "m" && METRIC_SCALES.includes(Math.abs(holder.scale as number))) {
      onWarning(
        `"${name}" has a unit, so it is already read in metres, and "scale" multiplies it by ` +
          `${holder.scale} again. Leave that out, unless you mean it.`,
      );
    }
    for (const warning of [...warnings, ...numberDoubts({ columns }, [column])]) {
      onWarning(withKeys(warning));
    }
    return [];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return hasLists
      ? []
      : [{ path: [...path, key], text: `cannot be used: ${withKeys(error.message)}` }];
  }
}
