/** The free box of Ren, He, Dong and Wen (2015), and its records reduced to amplitudes and drift. */
import { naming } from "../../analysis/input_error.ts";
import { refinePeriod } from "../../analysis/signals/find_period.ts";
import type { Signal, Window } from "../../analysis/signals/signal.ts";
import type { Mode } from "../../references/motion/radiation.ts";
import { wavenumber } from "../../references/waves/linear_wave.ts";
import { readColumns } from "./data_folder.ts";
import { fitSwing } from "./swing.ts";

/** The credit that goes with every figure drawn from these records. */
export const REN_CREDIT: string =
  "Measured by Ren, He, Dong & Wen (2015), Applied Ocean Research 50. " +
  "Digitised in FloatStepper/FloatStepper, commit 9df93322.";

/** In m and s. The box floats half under water. */
export const REN: Readonly<Record<"depth" | "period" | "length" | "draft", number>> = {
  depth: 0.4,
  period: 1.2,
  length: 0.3,
  draft: 0.1,
};

/** First harmonics (m and rad) at the period that the drifting box meets, and its drift (m/s). */
export type BoxFigures = Record<Mode | "drift", number>;

/** By wave height, m. */
export type RenRow = { height: number } & BoxFigures;

const FILES: [height: number, prefix: string][] = [[0.04, "H004"], [0.1, "H010"]];

/** Reduces measured or computed motions alike. */
export function reduceBoxMotions(motions: Record<Mode, Signal>, window: Window = {}): BoxFigures {
  const period = refinePeriod(motions.heave, { period: REN.period, ...window });
  const [sway, heave, roll] = [motions.sway, motions.heave, motions.roll]
    .map((signal) => fitSwing(signal, { period, ...window }));
  return { sway: sway.amplitude, heave: heave.amplitude, roll: roll.amplitude, drift: sway.drift };
}

/** Over the five periods of each record; undefined unless the --data folder has all six files. */
export function reduceRen(data: string): RenRow[] | undefined {
  const { depth, period } = REN, rows: RenRow[] = [];
  const scales = { Surge: depth, Heave: depth, Pitch: wavenumber(REN) * depth };
  for (const [height, prefix] of FILES) {
    const [sway, heave, roll] = Object.entries(scales).map(([name, scale]) => {
      const columns = readColumns(data, { file: `box-ren/${prefix}${name}`, count: 2 });
      // Points taken from a figure are not all in order.
      const points = columns?.[0].map((t, k) => [t, columns[1][k]]).sort(([a], [b]) => a - b);
      return points &&
        { time: points.map(([t]) => t * period), values: points.map(([, y]) => y * scale) };
    });
    if (!sway || !heave || !roll) return undefined;
    const figures = naming(`box-ren/${prefix}`, () => reduceBoxMotions({ sway, heave, roll }));
    rows.push({ height, ...figures });
  }
  return rows;
}
