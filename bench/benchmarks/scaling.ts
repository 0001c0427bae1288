/** The paper's two cost figures (§4.7): against the tank's length, and against resolution. */
import type { Axis, Plot, Series } from "../../analysis/figure.ts";
import { observedOrder } from "../../analysis/convergence/observed_order.ts";
import { PAPER_STANDING_WAVE } from "../../references/published.ts";
import { standingCase } from "../../validation/baseline/standing_case.ts";
import { type Benchmark, type Findings, inTurn, type Measurement } from "../benchmark.ts";
import { secondsByRoutine, secondsPerPeriod, type TimedRun } from "../timing/timed_run.ts";

const WAVELENGTHS: number[] = [1, 2, 4, 8, 16, 32, 64];
const POINTS: number[] = [30, 40, 50, 60, 75, 90];
const LENGTH_AXIS: Axis = { label: "Length of the tank (wavelengths)", log: true };
/** Where fixed costs no longer flatter the exponent. */
const LONG_FROM: number = WAVELENGTHS.indexOf(8);

function costPlot(runs: TimedRun[], x: number[]): Pick<Plot, "kind" | "y" | "series"> {
  const split = runs.map(secondsByRoutine);
  // Without a body, "loads" holds only the reading of the clock.
  const routines = Object.keys(split[0]).filter((name) => name !== "loads").map((name): Series => (
    { label: name, x, y: split.map((seconds) => 100 * seconds[name]), style: "line-points" }
  ));
  const y = runs.map((run) => 100 * secondsPerPeriod(run));
  return {
    kind: "plot",
    y: { label: "CPU time per 100 periods (s)", log: true },
    series: [{ label: "total", x, y, style: "points", fitSlope: true }, ...routines],
  };
}

function exponent(what: string, values: number[]): Measurement {
  const long = observedOrder(WAVELENGTHS.slice(LONG_FROM), values.slice(LONG_FROM)).order;
  return {
    name: `Exponent of ${what} against length, 1 to 64 λ`,
    value: observedOrder(WAVELENGTHS, values).order,
    unit: "",
    target: { atMost: 1.1 },
    note: `From 8 to 64 λ alone: ${long.toFixed(2)}.`,
  };
}

/** Time and memory against length. */
export const LENGTH: Benchmark = {
  name: "length",
  title: "Time by routine, and memory, in tanks of 1 to 64 wavelengths",
  seconds: 17,
  async run({ time }): Promise<Findings> {
    const tank = (wavelengths: number, periods: number): ReturnType<typeof standingCase> =>
      standingCase({ wavelengths, periods, numerics: { preset: "paper" } });
    const timed = await inTurn(
      WAVELENGTHS,
      (length) => time(tank(length, Math.min(96, 192 / length)), { profile: true }),
    );
    const weighed = await inTurn(WAVELENGTHS, (length) => time(tank(length, 1), { weigh: true }));
    const held = weighed.map(({ loaded, marks }) =>
      (marks.at(-1)!.heldBytes! - loaded.heldBytes!) / 1e6
    );
    const peaks = timed.map(({ marks }) => marks.at(-1)!.peakBytes / 1e6);
    const { value, source } = PAPER_STANDING_WAVE.secondsFor8Wavelengths;
    return {
      measurements: [exponent("time", timed.map(secondsPerPeriod)), exponent("memory", held), {
        name: "Peak memory of the process at 64 λ",
        value: peaks.at(-1)!,
        unit: "MB",
        target: { atMost: 500 },
        portable: true,
        trend: "Memory",
      }],
      figures: [{
        ...costPlot(timed, WAVELENGTHS),
        title: "Cost against length",
        x: LENGTH_AXIS,
        caption: "The standing wave with the paper preset, scaled from runs of 3 to 96 periods. " +
          `The paper's code took ${value.toLocaleString("en")} s at 8 wavelengths, on its own ` +
          `machine and with a second solve for φ_t (${source}).`,
      }, {
        kind: "plot",
        title: "Memory against length",
        x: LENGTH_AXIS,
        y: { label: "Memory (MB)", log: true },
        series: [
          { label: "held by the tank", x: WAVELENGTHS, y: held, style: "points", fitSlope: true },
          { label: "peak of the process", x: WAVELENGTHS, y: peaks, style: "line-points" },
        ],
        caption: "The tank's memory is what survives a garbage collection, less what did before " +
          "it was built. The process's includes Deno.",
      }],
    };
  },
};

/** Time against resolution. */
export const RESOLUTION: Benchmark = {
  name: "resolution",
  title: "Time by routine at 30 to 90 points per wavelength",
  seconds: 8,
  async run({ time }): Promise<Findings> {
    const runs = await inTurn(POINTS, (pointsPerWavelength) => {
      // Four wavelengths give the compiler enough work before coarse, unfiltered grids go unstable.
      const size = { wavelengths: 4, periods: 24 };
      return time(standingCase({ ...size, numerics: { preset: "paper", pointsPerWavelength } }), {
        profile: true,
      });
    });
    const value = observedOrder(POINTS, runs.map(secondsPerPeriod)).order;
    const note = "At a fixed CFL number; a solver linear in all nodes of the tank has 3.";
    return {
      measurements: [{ name: "Exponent of time against resolution", value, unit: "", note }],
      figures: [{
        ...costPlot(runs, POINTS),
        title: "Cost against resolution",
        x: { label: "Points per wavelength", log: true },
        caption: "The standing wave in 4 wavelengths with the paper preset at CFL 2, scaled from " +
          "runs of 24 periods.",
      }],
    };
  },
};
