/** The table of points that an outline or a polygon may name. */
import { resolve } from "node:path";
import { InputError } from "../../analysis/input_error.ts";
import { lookUpColumn } from "../../analysis/tables/find_column.ts";
import { type Column, readPoints } from "../../analysis/tables/read_table.ts";
import { CASE_LIMITS } from "../../cases/keys/case_limits.ts";
import type { Problem } from "../../cases/case_problem.ts";

/** A body that names a file. */
export interface FiledBody {
  file: string;
  points?: unknown;
}

/** x and z by name; or, of just two columns, in order. A drawing's y is the tank's z. */
function pickColumns(columns: Column[]): Column[] {
  const x = lookUpColumn(columns, "x");
  const z = lookUpColumn(columns, "z") ?? lookUpColumn(columns, "y");
  if (x && z && x !== z) return [x, z];
  if (columns.length === 2) {
    return x === columns[1] || z === columns[0] ? columns.toReversed() : columns;
  }
  const names = columns.map(({ name }) => JSON.stringify(name)).join(", ");
  throw new InputError(`it has the columns ${names}. Name two of them x and z.`);
}

/**
 * Fills in the points of body `index` from its file in `folder`, or says why it cannot. A case that
 * holds its points, as a summary's does, needs no file; but the two must agree.
 */
export function fillPoints(
  body: FiledBody,
  { index, folder, onWarning }: { index: number; folder: string; onWarning(text: string): void },
): Problem[] {
  const path = ["bodies", index, "file"], limit = CASE_LIMITS.outlinePoints;
  try {
    const file = resolve(folder, body.file.replaceAll("\\", "/"));
    const { columns, warnings } = readPoints(file, { namesAreWords: true });
    const [x, z] = pickColumns(columns), other = [x, z].find(({ unit }) => unit && unit !== "m");
    if (other) throw new InputError(`"${other.name}" is in ${other.unit}, not a length.`);
    if (x.values.length > limit) {
      throw new InputError(
        `it has ${x.values.length} points, but the limit is ${limit}. Thin them.`,
      );
    }
    const points = x.values.map((along, k) => [along, z.values[k]]);
    if (body.points !== undefined && String(body.points) !== String(points)) {
      return [{ path, text: 'differs from "points". Remove either the file or the points.' }];
    }
    body.points = points;
    warnings.forEach((warning) => onWarning(warning));
    return [];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return body.points === undefined ? [{ path, text: `cannot be used: ${error.message}` }] : [];
  }
}
