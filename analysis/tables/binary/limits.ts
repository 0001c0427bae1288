import { InputError } from "../../input_error.ts";
import { TABLE_LIMITS } from "../cells/lines.ts";

/** The error for a packed file that holds more bytes than a table may have. */
export function unpackedTooLarge(): InputError {
  return new InputError(
    `it unpacks to more than the limit of ${TABLE_LIMITS.bytes / 1e6} MB. Save only the part ` +
      "that you need.",
  );
}

/** Throws if a table of this size is past the limits. */
export function checkTableSize({ rows, columns }: { rows: number; columns: number }): void {
  const { lines, cells } = TABLE_LIMITS;
  if (rows <= lines && rows * columns <= cells) return;
  throw new InputError(
    `${rows} rows of ${columns} columns are above the limit of ${lines} rows or ${cells} values. ` +
      "Choose or save only the part that you need.",
  );
}
