/** Two experiments whose paddle's motion is on record: Briggs's case A, and Hadžić's floating box. */
import { InputError, naming } from "../../analysis/input_error.ts";
import type { Signal } from "../../analysis/signals/signal.ts";
import { readPoints } from "../../analysis/tables/read_table.ts";
import { decodeText } from "../../analysis/tables/decode_text.ts";
import { NotRunError } from "../checks/run_errors.ts";
import { NO_RECORDS } from "./reduced_table_check.ts";
import { findInData } from "./data_folder.ts";

/** The credit that goes with every figure drawn from the box's records. */
export const BOX_CREDIT: string =
  "Measured by Hadžić, Hennig, Perić & Xing-Kaeding (2005), Applied Mathematical Modelling 29. From the DualSPHysics 5.2 package, as held in shordyk/dualsphysics_algae, commit 10d56671.";

/** Lengths in m, from the flap, which is hinged on the bed. The box is taken to be uniform. */
export const BOX_FLUME: Readonly<{
  depth: number;
  gauges: number[];
  box: Record<"x" | "length" | "height" | "relativeDensity", number>;
}> = {
  depth: 0.4,
  gauges: [1.16, 2.66],
  box: { x: 2.11, length: 0.1, height: 0.05, relativeDensity: 0.68 },
};

/** In SI units, with the tank's signs, on one clock. */
export interface BoxRecords extends Record<"heave" | "roll" | "sway", Signal> {
  /** The flap's displacement at still water. */
  paddle: Signal;
  gauges: Signal[];
}

const DEGREE: number = Math.PI / 180;

/** Whatever reads a record, or a run made from one, is not run without it. */
export function given<T>(needed: T | undefined): T {
  if (needed === undefined) throw new NotRunError(NO_RECORDS);
  return needed;
}

/** The paddle's feedback, m; undefined if the --data folder has none. */
export function readBriggsPaddle(data: string): Signal | undefined {
  const path = findInData(data, ["paddle-briggs/fdbk3abc.txt"]);
  if (path === undefined) return undefined;
  const [time, caseA] = readPoints(path).columns;
  return {
    time: time.values,
    values: caseA.values.map((value) => caseA.unit === "m" ? value : value / 100),
  };
}

/** Five pairs of tab-separated columns, of different lengths. Digitising has left some times out of order. */
function readResponses(path: string): Signal[] {
  const rows = decodeText(Deno.readFileSync(path)).split(/\r\n?|\n/).map((line) =>
    line.split("\t").map(parseFloat)
  );
  return [0, 2, 4, 6, 8].map((k) => {
    const byTime = Map.groupBy(
      rows.filter((row) => Number.isFinite(row[k] + row[k + 1])),
      (row) => row[k],
    );
    const time = [...byTime.keys()].sort((a, b) => a - b);
    if (time.length < 4) {
      throw new InputError(`its columns ${k + 1} and ${k + 2} hold no record. Keep its tabs.`);
    }
    const values = time.map((at) =>
      byTime.get(at)!.reduce((mean, row, _, { length }) => mean + row[k + 1] / length, 0)
    );
    return { time, values };
  });
}

/** Undefined if the --data folder has none. */
export function readBox(data: string): BoxRecords | undefined {
  const [flap, responses] = [
    "CaseFloatingWavesVal_Flap.dat",
    "EXP_FloatingWavesVal_Hadzic_et_al_2005.txt",
  ]
    .map((name) => findInData(data, [`box-hadzic/${name}`]));
  if (flap === undefined || responses === undefined) return undefined;
  const [time, angle] = readPoints(flap).columns.map(({ values }) => values);
  const [before, behind, heave, roll, sway] = naming(
    responses,
    () => readResponses(responses),
  );
  // Both angles are anticlockwise there.
  return {
    paddle: { time, values: angle.map((degrees) => -BOX_FLUME.depth * Math.tan(degrees * DEGREE)) },
    gauges: [before, behind],
    heave,
    sway,
    roll: { ...roll, values: roll.values.map((degrees) => -degrees * DEGREE) },
  };
}
