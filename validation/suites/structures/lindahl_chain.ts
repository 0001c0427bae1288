import type { Signal } from "../../../analysis/signals/signal.ts";
import { readColumns } from "../../laboratory/data_folder.ts";

/** Lindahl's chain, whose top goes round a circle, as the Moody code's tutorial gives it. SI units. */
export const LINDAHL: Record<
  "depth" | "length" | "mass" | "diameter" | "axialStiffness" | "span" | "rise" | "radius",
  number
> = {
  depth: 3,
  length: 33,
  mass: 0.0818,
  diameter: 0.0022,
  axialStiffness: 1e4,
  span: 32.554,
  rise: 3.3,
  radius: 0.2,
};

/** The period (s), and the mean of the record's greatest tension in each (N), in the order of its columns. */
export const LINDAHL_PEAKS: readonly [period: number, tension: number][] = [[1.25, 72.63], [
  3.5,
  51.45,
]];

/** The tension at each period; undefined if the --data folder lacks it. */
export function readLindahl(data: string): Signal[] | undefined {
  const [time, ...tensions] = readColumns(data, { file: "chain-lindahl/tension.csv", count: 3 }) ??
    [];
  return time && tensions.map((values) => ({ time, values }));
}
