import type { Series } from "../../analysis/figure.ts";
import { standingCase, surfaceError } from "../../validation/baseline/standing_case.ts";
import type { Benchmark, Findings, Measurement } from "../benchmark.ts";
import { type TimedRun, warmRise } from "../timing/timed_run.ts";
import { bargeCase } from "../../validation/baseline/workloads.ts";

const PERIODS: number = 1000;

/** Compiled code comes and goes by some tenths of a megabyte. */
function growth(label: string, run: TimedRun): Measurement {
  const steps = warmRise(run, ({ cost }) => cost!.steps);
  return {
    name: `Growth of memory, ${label}`,
    value: warmRise(run, ({ heldBytes }) => heldBytes!) / 1e6,
    unit: "MB",
    target: { atMost: 1 },
    portable: true,
    note: `Over the last ${steps.toLocaleString("en")} steps.`,
  };
}

function memoryCurve(label: string, { marks, periods }: TimedRun): Series {
  const x = marks.map((mark) => 100 * mark.periods / periods);
  return { label, x, y: marks.map(({ heldBytes }) => heldBytes! / 1e6), style: "line-points" };
}

/** Long runs stay stable and do not grow. */
export const ENDURANCE: Benchmark = {
  name: "endurance",
  title: "Stability over 1,000 periods, and memory against duration",
  seconds: 30,
  async run({ time }): Promise<Findings> {
    const closed = await time(
      standingCase({ periods: PERIODS, numerics: { preset: "accurate" } }),
      { weigh: true, mayBreak: true },
    );
    const flume = await time({ ...bargeCase(90), numerics: { preset: "fast" } }, { weigh: true });
    const runs: [string, TimedRun][] = [
      ["standing wave, 1,000 periods", closed],
      ["barge, fast, 90 periods", flume],
    ];
    const series = runs.map(([label, run]) => memoryCurve(label, run));
    const drift = closed.energyDrift?.toExponential(1);
    return {
      measurements: [{
        name: "Standing wave, accurate, 1 λ: periods without a breakdown",
        value: Math.floor(closed.periods + 1e-6),
        unit: "",
        target: { atLeast: PERIODS },
        portable: true,
        note: closed.breakdown ?? `The energy drifts by ${drift}.`,
      }, {
        name: "Standing wave, accurate, 1 λ, 1,000 periods: L2 error",
        value: surfaceError(closed.surface),
        unit: "",
        target: { atMost: 1.5e-4 },
        portable: true,
        trend: "Error",
        note: "The target at 100 periods, grown with the square of time as a drift of phase does.",
      }, ...runs.map(([label, run]) => growth(label, run))],
      figures: [{
        kind: "plot",
        title: "Memory against duration",
        x: { label: "Share of the run (%)" },
        y: {
          label: "Live memory (MB)",
          domain: [0, 1.2 * Math.max(...series.flatMap((s) => s.y))],
        },
        series,
        caption: "What survives a garbage collection. The instruments are read at every step and " +
          "not kept, as in the simulate command, which writes them to disk.",
      }],
    };
  },
};
