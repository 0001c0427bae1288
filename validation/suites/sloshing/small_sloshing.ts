/** Small motions of a level tank, against the sum of its modes. */
import type { Plot } from "../../../analysis/figure.ts";
import type { Signal } from "../../../cases/keys/signal_keys.ts";
import { motionOf } from "../../../cases/signals/signal_motion.ts";
import { largest } from "../../../numerics/largest.ts";
import { DENSITY } from "../../../references/bodies/oscillation.ts";
import { linearSloshing, sloshingPeriod } from "../../../references/standing/linear_sloshing.ts";
import { GRAVITY } from "../../../references/waves/linear_wave.ts";
import { atMost, type Check, lazy, type RunRequests } from "../../checks/suite.ts";
import { plot } from "../../templates/plots.ts";

interface Shake {
  length: number;
  depth: number;
  sway: Signal;
  seconds: number;
}

/** What is compared: the checks of one run, and its picture. */
interface Compared {
  checks: Check[];
  figure(): Plot;
}

const TANK: Omit<Shake, "sway"> = { length: 1, depth: 0.5, seconds: 10 };
/** m. At resonance the second order then stays under a hundredth of the tolerance. */
const AMPLITUDE: number = 1e-7;

/** The basis of every check against linear theory. */
export const LINEAR: Pick<Check, "reason" | "kind"> & { limit: number } = {
  limit: 0.003,
  reason: "What the tank's other loads are held to against linear theory.",
  kind: "theory",
};

/** The largest difference between two series, over the largest of the second. */
export function worstError(values: number[], expected: number[]): number {
  return largest(values.map((value, k) => value - expected[k])) / largest(expected);
}

/** The tank is let go from the end of its stroke, so its acceleration starts with a jump. */
function jolted(period: number): Shake {
  return { ...TANK, sway: { amplitude: AMPLITUDE, period, phase: -Math.PI / 2, ramp: 0 } };
}

/** A storage tank under a made record of the ground: three tones that swell and die. */
function quake(): Shake {
  const time = Array.from({ length: 601 }, (_, k) => k / 20);
  const values = time.map((t) =>
    1e-5 * Math.sin(Math.PI * t / 30) ** 4 *
    (Math.sin(t) + Math.sin(2.3 * t) + Math.sin(4.1 * t) / 4)
  );
  return { length: 30, depth: 12, sway: { time, values }, seconds: 40 };
}

function shakes(full: boolean): Record<string, Shake> {
  const sine = (period: number, ramp?: number): Signal => ({ amplitude: AMPLITUDE, period, ramp });
  return {
    "at resonance": jolted(sloshingPeriod(1, TANK)),
    "T = 1.3 s": { ...TANK, sway: sine(1.3, 0) },
    "slow": { ...TANK, sway: sine(6, 1) },
    ...full && {
      "T = 1.5 s": jolted(1.5),
      "T = 1 s": jolted(1),
      "past the third mode": { ...TANK, sway: sine(0.6) },
      "shallow": { ...TANK, depth: 0.1, sway: sine(2.5) },
      "deep": { ...TANK, depth: 4, sway: sine(1) },
      "a record at full scale": quake(),
    },
  };
}

function compare(name: string, shake: Shake & Pick<RunRequests, "simulate">): Compared {
  const { simulate, seconds, ...tank } = shake, { length, depth, sway } = tank, z = -depth / 10;
  const run = simulate(name, {
    tank,
    gauges: [length],
    probes: [{ x: length, z }],
    duration: { seconds },
  });
  const exact = lazy(() => {
    const { drive, period } = motionOf(sway);
    const acceleration = (time: number): number => drive(time).acceleration;
    const sampling = { times: run.record.time, step: period / 300, modes: 150 };
    return linearSloshing({ length, depth, acceleration, ...sampling });
  });
  const series: Record<string, () => [number[], number[]]> = {
    "Elevation at the wall":
      () => [run.record.gauges[0], exact().map((at) => at.elevation(length))],
    "Pressure on the wall": () => [
      run.record.probes[0].pressure.map((total) => total + DENSITY * GRAVITY * z),
      exact().map((at) => at.pressure(length, z)),
    ],
    "Force": () => [run.record.tank.fx, exact().map(({ fx }) => fx)],
    "Moment": () => [run.record.tank.my, exact().map(({ my }) => my)],
  };
  return {
    checks: Object.entries(series).map(([what, pair]) =>
      atMost({ name: `${what}, error, ${name}`, measure: () => worstError(...pair()), ...LINEAR })
    ),
    figure: () =>
      plot(
        `Elevation at the wall, ${name}`,
        ["Time (s)", "Elevation over the sway's amplitude"],
        series["Elevation at the wall"]().map((values, k) => ({
          label: k === 0 ? "Tank" : "Linear theory",
          x: run.record.time,
          y: values.map((value) => value / motionOf(sway).amplitude),
          style: k === 0 ? "line" : "dashed",
        })),
      ),
  };
}

/** Asks for each run. */
export function smallSloshing({ simulate, full }: RunRequests): Compared[] {
  return Object.entries(shakes(full)).map(([name, shake]) => compare(name, { ...shake, simulate }));
}
