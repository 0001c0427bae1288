/** The NTNU section afloat: its rig, its runs, and their records reduced to amplitudes. */
import { InputError, naming } from "../../analysis/input_error.ts";
import type { Window } from "../../analysis/signals/signal.ts";
import { findColumn } from "../../analysis/tables/find_column.ts";
import { readTable } from "../../analysis/tables/read_table.ts";
import { type Gauge, separateWaves } from "../../analysis/waves/separate_waves.ts";
import { type Complex, scaled, sum } from "../../numerics/complex.ts";
import type { Mode } from "../../references/motion/radiation.ts";
import { GRAVITY, groupVelocityOfPeriod } from "../../references/waves/linear_wave.ts";
import { BARGE_FLUME, nominalWave } from "./barge_runs.ts";
import { findInData } from "./data_folder.ts";
import { fitSwing } from "./swing.ts";

/** For the whole span, in SI units. The springs and the guides act at the centre of gravity. */
export const NTNU_RIG: Record<"mass" | "keelToCentre" | "gyration" | "spring" | "damper", number> =
  {
    mass: 46.8,
    keelToCentre: 0.106,
    gyration: 0.144,
    spring: 59.7,
    damper: 8.7,
  };

/** The first digit is the series: 3 is free, and 4, 5 and 6 lock roll, heave and sway. */
export const FLOATING_RUNS: readonly string[] = [
  "3012_1 3031_2 3041_2 3061_2 3101_3 3101_4 3102_1 3102_2 3102_3 3111_2 3142_1",
  "4021_2 4041_1 4061_1 4081_2 4101_2 4111_2 4131_2",
  "5021_2 5041_2 5061_2 5081_2 5091_1 5101_1 5111_2 5121_1 5131_2",
  "6041_1 6061_1 6081_2 6091_1 6101_2 6111_2 6121_1",
].flatMap((series) => series.split(" "));

/** Over the incident amplitude: m/m, and rad/m in roll. */
export type Responses = Record<Mode, number>;

/** One run's row in the reduced table. */
export interface FloatingRow {
  name: string;
  /** m */
  incidentAmplitude: number;
  camera: Responses;
  accelerometers: Responses;
}

/** m: between the two vertical accelerometers, and from the centre of gravity down to the third. */
const ACCELEROMETERS: Record<"apart" | "below", number> = { apart: 0.2599, below: 0.0502 };
/** The flap's smooth start, periods. */
export const FLAP_RAMP: number = 5;
const OLDEST: number = 9;
const WINDOW_PERIODS: number = 3;

/**
 * When the window closes, in periods after the middle of the ramp has reached the body: before the
 * body's reflection is back from the flap, and long before the flap stops.
 */
export function closingAge(period: number): number {
  const { depth, body } = BARGE_FLUME;
  const returned = 2 * body.x / groupVelocityOfPeriod({ period, depth }) / period;
  return Math.min(OLDEST, returned - FLAP_RAMP / 2);
}

/**
 * The incident amplitude and the window of the motions, in a flume or a tank alike. At resonance
 * roll still grows when the window closes, so the window is timed from the waves' arrival.
 * The gauges' x is from the body.
 */
export function incidentWindow(
  gauges: Gauge[],
  { period, height }: { period: number; height: number },
): Required<Window> & { amplitude: number } {
  const { depth } = BARGE_FLUME, { time } = gauges[0], step = period / 8;
  const incident = (from: number, to: number): number =>
    separateWaves(gauges, { period, depth, from, to, count: 1 }).incident.amplitude;
  const travel = -(gauges[0].x + gauges.at(-1)!.x) / 2 / groupVelocityOfPeriod({ period, depth });
  const age = closingAge(period),
    periods = Math.min(WINDOW_PERIODS, Math.round(age - FLAP_RAMP / 2));
  for (let t = time[0], before = 0; t + (age + 0.5) * period + travel < time.at(-1)!; t += step) {
    const now = incident(t, t + period);
    if (now > height / 4) {
      const arrival = t + period / 2 - step * (now - height / 4) / (now - before);
      const to = arrival + age * period, from = to - periods * period;
      return { amplitude: incident(from, to), from: from + travel, to: to + travel };
    }
    before = now;
  }
  throw new InputError(
    `The record must hold ${age.toFixed(1)} periods of waves ${height} m high, and their start.`,
  );
}

function reduceRun(name: string, path: string): FloatingRow {
  const table = readTable(path), { time } = table, wave = nominalWave(name);
  const { body, frontGauges } = BARGE_FLUME, { period } = wave;
  return naming(path, () => {
    const { amplitude, ...window } = incidentWindow(
      Object.entries(frontGauges).map(([gauge, x]) => (
        { x: x - body.x, time, values: findColumn(table, gauge).values }
      )),
      wave,
    );
    const phasor = (column: string): Complex =>
      fitSwing({ time, values: findColumn(table, column).values }, { period, ...window }).phasor;
    const responses = (phasors: Complex[]): Responses => {
      const [sway, heave, roll] = phasors.map((own) => Math.hypot(...own) / amplitude);
      return { sway, heave, roll };
    };
    const square = (2 * Math.PI / period) ** 2;
    const [starboard, port, level] = ["ACC_Heave_SB", "ACC_Heave_PS", "ACC_Sway"]
      .map((column) => scaled(phasor(column), -1 / square));
    // Anticlockwise. The third accelerometer tilts with it, and so reads g × roll too.
    const roll = scaled(sum([port, scaled(starboard, -1)]), 1 / ACCELEROMETERS.apart);
    return {
      name,
      incidentAmplitude: amplitude,
      camera: responses(["Sway", "Heave", "Roll"].map(phasor)),
      accelerometers: responses([
        sum([level, scaled(roll, GRAVITY / square - ACCELEROMETERS.below)]),
        scaled(sum([port, starboard]), 1 / 2),
        roll,
      ]),
    };
  });
}

/** The reduced table's rows, for each run that the --data folder holds. */
export function reduceFloating(data: string): FloatingRow[] {
  return FLOATING_RUNS.flatMap((name) => {
    const folders = ["barge-ntnu-free", "barge-ntnu-restrained", `barge-ntnu/data/${name[0]}PPH`];
    const path = findInData(data, folders.map((folder) => `${folder}/${name}.csv`));
    return path === undefined ? [] : [reduceRun(name, path)];
  });
}
