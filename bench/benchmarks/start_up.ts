import { median } from "../../analysis/signals/signal.ts";
import type { Case } from "../../cases/case.ts";
import { standingCase } from "../../validation/baseline/standing_case.ts";
import { type Benchmark, type Findings, inTurn, type Measurement } from "../benchmark.ts";
import { bargeCase, cylinderCase } from "../../validation/baseline/workloads.ts";

const ONE_STEP: number = 0.01;
const CASES: [label: string, input: Case][] = [
  [
    "standing wave, paper, 8 λ",
    standingCase({ wavelengths: 8, periods: ONE_STEP, numerics: { preset: "paper" } }),
  ],
  ["Chaplin's cylinder", cylinderCase(ONE_STEP)],
  ["Marseille barge", bargeCase(ONE_STEP)],
];

/** From the launch of Deno to the first step: the code, the exact wave, the grids, the first solve. */
export const START_UP: Benchmark = {
  name: "start-up",
  title: "From launch to the first step, the initial wave included",
  seconds: 7,
  async run({ time }): Promise<Findings> {
    const measurements = await inTurn(CASES, async ([label, input]): Promise<Measurement> => {
      const runs = await inTurn([0, 1, 2], (repeat) => time(input, { repeat }));
      const value = median(runs.map(({ startUpSeconds }) => startUpSeconds));
      return { name: `Start-up, ${label}`, value, unit: "s", target: { atMost: 2 }, trend: "Time" };
    });
    return { measurements };
  },
};
