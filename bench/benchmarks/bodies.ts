import { median } from "../../analysis/signals/signal.ts";
import type { Case } from "../../cases/case.ts";
import type { Benchmark, Findings } from "../benchmark.ts";
import { bargeCase, cylinderCase, structureCases } from "../../validation/baseline/workloads.ts";

function twentyPeriods(name: string, { body, input }: { body: string; input: Case }): Benchmark {
  const title = `${body}, default, 20 periods with loads`;
  return {
    name,
    title,
    seconds: 4,
    async run({ time }): Promise<Findings> {
      const { seconds, startUpSeconds } = await time(input);
      const note = `In a flume of ${input.tank.length} m, start-up included.`;
      const value = startUpSeconds + seconds;
      return {
        measurements: [
          { name: title, value, unit: "s", target: { atMost: 20 }, trend: "Time", note },
        ],
      };
    },
  };
}

/** The median of three runs of each, with its start-up, s. */
async function timeInTurn(
  inputs: Case[],
  time: Parameters<Benchmark["run"]>[0]["time"],
): Promise<number[]> {
  const times = inputs.map((): number[] => []);
  for (let repeat = 0; repeat < 3; repeat++) {
    for (const [k, input] of inputs.entries()) {
      const { seconds, startUpSeconds } = await time(input, { repeat });
      times[k].push(startUpSeconds + seconds);
    }
  }
  return times.map(median);
}

const VORTICES: Benchmark = {
  name: "vortices",
  title: "The Marseille barge with vortices, against ideal water",
  seconds: 40,
  async run({ time }): Promise<Findings> {
    const measurements: Findings["measurements"] = [];
    for (const motion of ["fixed", "free"]) {
      const input = bargeCase(10),
        bodies = input.bodies!.map((body) =>
          motion === "free" ? { ...body, motion } as const : body
        );
      const [ideal, real] = await timeInTurn(
        [false, true].map((vortices) => ({ ...input, bodies, physics: { vortices } })),
        time,
      );
      const name = `Time of a ${motion} barge with vortices over that without`;
      measurements.push({
        name,
        value: real / ideal,
        unit: "",
        target: { atMost: 1.3 },
        note: "Medians of three runs, taken in turn.",
      });
    }
    return { measurements };
  },
};

const FREE_BARGE: Benchmark = {
  name: "free-barge",
  title: "The Marseille barge, free against fixed",
  seconds: 30,
  async run({ time }): Promise<Findings> {
    const input = bargeCase(20);
    const bodies = input.bodies!.map((body) => ({ ...body, motion: "free" as const }));
    const [fixed, free] = await timeInTurn([input, { ...input, bodies }], time);
    return {
      measurements: [
        {
          name: "Free barge, default, 20 periods with loads",
          value: free,
          unit: "s",
          trend: "Time",
        },
        {
          name: "Time of a free barge over a fixed one's",
          value: free / fixed,
          unit: "",
          target: { atMost: 3 },
          note:
            "Free in sway, heave and roll; start-up included. Medians of three runs, taken in turn.",
        },
      ],
    };
  },
};

/** So many floats of the hinged raft's size, in a row in one flume. */
function floatsCase(count: number): Case {
  const x = (k: number): number => 12 + 0.9 * (k - (count - 1) / 2),
    names = Array.from({ length: count }, (_, k) => `float ${k + 1}`);
  return {
    tank: { length: 24, depth: 0.8 },
    waves: { type: "regular", height: 0.01, period: 1.3 },
    bodies: names.map((name, k) => ({
      type: "rectangle",
      name,
      x: x(k),
      length: 0.8,
      draft: 0.1,
      motion: "free",
      springs: { sway: k === 0 ? 100 : 0 },
    })),
    joints: names.slice(1).map((name, k) => ({
      type: "hinge",
      at: [x(k + 0.5), 0],
      bodies: [names[k], name],
    })),
    duration: { periods: 10 },
  };
}

const HINGED_FLOATS: Benchmark = {
  name: "hinged-floats",
  title: "Ten hinged floats against one",
  seconds: 50,
  async run({ time }): Promise<Findings> {
    const times: number[] = [];
    for (const count of [1, 10]) {
      const { seconds, startUpSeconds } = await time(floatsCase(count));
      times.push(startUpSeconds + seconds);
    }
    const note = "Ten periods in the same flume; start-up included.";
    return {
      measurements: [{
        name: "Time of ten hinged floats over one float's",
        value: times[1] / times[0],
        unit: "",
        target: { atMost: 10 },
        note,
      }],
    };
  },
};

/** The paper's two bodies, a free barge, hinged floats, vortices and four structures, with the loads read at every step. */
export const BODY_BENCHMARKS: Benchmark[] = [
  twentyPeriods("cylinder", { body: "Chaplin's cylinder", input: cylinderCase(20) }),
  twentyPeriods("barge", { body: "Marseille barge, case 21", input: bargeCase(20) }),
  FREE_BARGE,
  HINGED_FLOATS,
  VORTICES,
  ...structureCases(20).map(({ name, title, input }) =>
    twentyPeriods(name, { body: title, input })
  ),
];
