/** Readers of the measurements on dikes, on a barred beach and in a dam of rock. */
import { readFileSync } from "node:fs";
import { InputError } from "../../../analysis/input_error.ts";
import { findInData, readColumns } from "../../laboratory/data_folder.ts";

/** A test of the CLASH database, in m and s. `run` is over the rise, and Hm0 and Tp are at the toe. */
export type DikeTest =
  & { name: string }
  & Record<"depth" | "run" | "freeboard" | "width" | "height" | "period" | "discharge", number>;

/** Every test of one file; undefined if the folder lacks it. */
export function readClash(data: string, file: "dikes" | "rough_slopes"): DikeTest[] | undefined {
  const path = findInData(data, [`overtopping-clash/${file}.csv`]);
  if (path === undefined) return undefined;
  const [names, ...rows] = readFileSync(path, "utf8").trim().split(/\r?\n/).map((row) =>
    row.split(",")
  );
  return rows.map((row) => {
    const value = (column: string): number => {
      const found = Number(row[names.indexOf(column)]);
      if (Number.isFinite(found)) return found;
      throw new InputError(`${path} needs a number under ${column} for test ${row[0]}.`);
    };
    return {
      name: row[0],
      depth: value("depth_toe_m"),
      run: value("slope_cot"),
      freeboard: value("freeboard_m"),
      width: value("crest_width_m"),
      height: value("Hm0_toe_m"),
      period: value("Tp_toe_s"),
      discharge: value("q_m2_s"),
    };
  });
}

/** Boers's case 1C, as columns: x from the toe, and the bed above the floor or significant heights, m. */
export function readBoers(data: string): Record<"bed" | "short" | "long", number[][]> | undefined {
  const [bed, short, long] = ([["bed", 2], ["short_waves", 2], ["long_waves", 3]] as const)
    .map(([file, count]) => readColumns(data, { file: `beach-boers/${file}.csv`, count }));
  return bed && short && long && { bed, short, long };
}

/** Lin's profiles, as columns of time, x and the surface above the floor. */
export function readPorousDam(data: string, file: string): number[][] | undefined {
  return readColumns(data, { file: `porous-dam-liu/${file}.csv`, count: 3 });
}
