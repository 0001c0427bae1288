/** The committed tables, and whether the records still give them. */
import { wrapAngle } from "../../analysis/signals/harmonics.ts";
import { BAR_CREDIT, type BarTable, reduceBar } from "./bar.ts";
import { LUTH_CREDIT, type LuthGauge, reduceLuth } from "./bar_luth.ts";
import { type BargeRow, reduceBarge } from "./barge.ts";
import { BARGE_CREDIT, BARGE_RUNS } from "./barge_runs.ts";
import { FLOATING_RUNS, type FloatingRow, reduceFloating } from "./ntnu_section.ts";
import { reduceRen, REN_CREDIT, type RenRow } from "./ren_box.ts";
import bar from "./reduced/bar.json" with { type: "json" };
import barge from "./reduced/barge.json" with { type: "json" };
import floating from "./reduced/floating.json" with { type: "json" };
import luth from "./reduced/luth.json" with { type: "json" };
import ren from "./reduced/ren.json" with { type: "json" };
import solitary from "./reduced/solitary.json" with { type: "json" };
import { reduceSolitary, SOLITARY_CREDIT, type SolitaryTable } from "./solitary.ts";

/** In the order of BARGE_RUNS. */
export const BARGE_TABLE: readonly BargeRow[] = barge.table;
export const BAR_TABLE: Readonly<BarTable> = bar.table;
export const FLOATING_TABLE: readonly FloatingRow[] = floating.table;
export const REN_TABLE: readonly RenRow[] = ren.table;
export const LUTH_TABLE: readonly LuthGauge[] = luth.table;
export const SOLITARY_TABLE: Readonly<SolitaryTable> = solitary.table;

/** A fresh derivation against the committed table. */
export interface Agreement {
  agrees: boolean;

  /** The largest difference over its allowance, so 1 at most if they agree; and where it is. */
  worst: number;
  where: string;
}

/** The allowed difference of the figure with this path and committed value. */
type Allowance = (path: string, value: number) => number;

/** How a committed table is derived, and how far a fresh one may lie from it. */
interface Experiment {
  credit: string;
  table: unknown;
  /** Undefined if the --data folder has none of its records. */
  reduce(data: string): unknown;
  /** Of a table with a row for each run, of which a folder may hold only some. */
  runs?: number;
  allowance: Allowance;
  reason: string;
}

/** Each value in a table, by its path. */
function leaves(table: unknown, path: string = ""): [string, unknown][] {
  if (typeof table !== "object" || table === null) return [[path, table]];
  return Object.entries(table).flatMap(([key, value]) =>
    leaves(value, path ? `${path}.${key}` : key)
  );
}

function measure([fresh, committed]: unknown[], allowance: Allowance): Agreement {
  const [now, before] = [new Map(leaves(fresh)), new Map(leaves(committed))];

  let [worst, where] = [0, "no figure differs"];
  for (const path of new Set([...before.keys(), ...now.keys()])) {
    const [a, b] = [now.get(path), before.get(path)];
    let excess = a === b ? 0 : Infinity;
    if (typeof a === "number" && typeof b === "number" && excess > 0 && Number.isFinite(a)) {
      const isAngle = /lag|phase/i.test(path);
      excess = Math.abs(isAngle ? wrapAngle(a - b) : a - b) / allowance(path, b);
    }
    if (excess > worst) [worst, where] = [excess, `${path} is ${a}, but the table has ${b}`];
  }
  return { agrees: worst <= 1, worst, where };
}

const ROUNDING: Pick<Experiment, "allowance" | "reason"> = {
  allowance: (_, value) => 1e-5 * Math.abs(value) + 1e-12,
  reason: "The table is rounded to six digits.",
};

/** The originals have four times the samples and all the rig's ringing, so they differ a little. */
function bargeAllowance(path: string, value: number): number {
  if (/\.f[xz]\.(?:mean|first|second)$/.test(path)) return 0.02 + 1e-3 * Math.abs(value);
  if (path.endsWith("secondLag")) return 0.1;
  if (/Lag|reflection|transmission/.test(path)) return 2e-3;
  return 1e-3 * Math.abs(value);
}

/** A table's name, which is also that of its file in reduced/. */
export type TableName = "barge" | "floating" | "ren" | "bar" | "luth" | "solitary";

export const EXPERIMENTS: Readonly<Record<TableName, Experiment>> = {
  barge: {
    credit: BARGE_CREDIT,
    table: BARGE_TABLE,
    reduce: reduceBarge,
    runs: BARGE_RUNS.length,
    allowance: bargeAllowance,
    reason: "0.1 %, and 0.02 N/m on forces: the table comes from records decimated to 50 Hz, and " +
      "the 200 Hz originals must give it too.",
  },
  floating: {
    credit: BARGE_CREDIT,
    table: FLOATING_TABLE,
    reduce: reduceFloating,
    runs: FLOATING_RUNS.length,
    allowance: (path, value) => 0.01 * value + (path.endsWith("Amplitude") ? 0 : 0.005),
    reason: "1 %, and 0.005 in a response: the table comes from records decimated to 25 Hz.",
  },
  ren: { credit: REN_CREDIT, table: REN_TABLE, reduce: reduceRen, ...ROUNDING },
  bar: { credit: BAR_CREDIT, table: BAR_TABLE, reduce: reduceBar, ...ROUNDING },
  luth: { credit: LUTH_CREDIT, table: LUTH_TABLE, reduce: reduceLuth, ...ROUNDING },
  solitary: { credit: SOLITARY_CREDIT, table: SOLITARY_TABLE, reduce: reduceSolitary, ...ROUNDING },
};

/**
 * Derives a table again from the --data folder, and holds it against the committed one. Undefined if
 * the folder has none of its records; of the NTNU section, any runs will do.
 */
export function checkReducedTable(data: string, name: TableName): Agreement | undefined {
  const { table, reduce, runs, allowance } = EXPERIMENTS[name], fresh = reduce(data);
  if (runs === undefined) return fresh ? measure([fresh, table], allowance) : undefined;
  const [now, before] = [fresh, table].map((rows) =>
    Object.fromEntries((rows as { name: string }[]).map((row) => [row.name, row]))
  );
  const shared = Object.keys(now).map((run) => [run, before[run]]);
  return shared.length > 0 ? measure([now, Object.fromEntries(shared)], allowance) : undefined;
}
