import type { Numerics } from "../../cases/case.ts";
import { standingCase } from "../../validation/baseline/standing_case.ts";
import type { Benchmark, Findings } from "../benchmark.ts";
import {
  secondsByRoutine,
  secondsPerPeriod,
  type TimedRun,
  warmRise,
} from "../timing/timed_run.ts";

function kernelSeconds(run: TimedRun): number {
  const { elimination, substitution } = secondsByRoutine(run);
  return elimination + substitution;
}

/** The same scheme with each linear solver. Slower solvers run fewer periods. */
export const SOLVERS: Benchmark = {
  name: "solvers",
  title: "The direct solve against ILU-GMRES, and its SIMD kernel against plain TypeScript",
  seconds: 12,
  async run({ time }): Promise<Findings> {
    const run = (solver: Numerics["solver"], periods: number): Promise<TimedRun> =>
      time(standingCase({ periods, numerics: { preset: "paper", solver } }), {
        profile: true,
      });
    const [simd, plain] = [await run("direct", 96), await run("direct-plain", 96)];
    const gmres = await run("gmres", 3);
    const iterations = warmRise(gmres, ({ cost }) => cost!.iterations) /
      warmRise(gmres, ({ cost }) => cost!.evaluations);
    const slowness = (other: TimedRun): number => secondsPerPeriod(other) / secondsPerPeriod(simd);
    return {
      measurements: [{
        name: "Speed-up over ILU-GMRES, paper, 1 λ",
        value: slowness(gmres),
        unit: "×",
        note: "Whole steps, against our own implementation of the paper's solver, which takes " +
          `${Math.round(iterations)} iterations a solve.`,
      }, {
        name: "Speed-up of the SIMD kernel over plain TypeScript, paper, 1 λ",
        value: kernelSeconds(plain) / kernelSeconds(simd),
        unit: "×",
        note: `Elimination and substitution. Whole steps: ${slowness(plain).toFixed(1)} ×.`,
      }],
    };
  },
};
