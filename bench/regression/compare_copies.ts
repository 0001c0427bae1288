/** Times two copies of Clapotis against each other, so that the machine's noise falls on both. */
import type { Case } from "../../cases/case.ts";
import { barCase } from "../../validation/suites/beds/bar_flume.ts";
import { standingCase } from "../../validation/baseline/standing_case.ts";
import { inTurn } from "../benchmark.ts";
import { playRounds, type Slowdown } from "./judge_slowdown.ts";
import { TankProcess } from "../timing/tank_process.ts";
import type { Meters, Request } from "../timing/tank_server.ts";
import { BrokenRunError } from "../timing/timed_run.ts";
import {
  bargeCase,
  cylinderCase,
  mildSeaCase,
  structureCases,
} from "../../validation/baseline/workloads.ts";
import { average } from "../../numerics/sums.ts";

/** A case to time in both copies. */
export interface Workload {
  name: string;
  title: string;
  input: Case;
}

/** A copy's folder, and what to call it in a message. */
export interface Copy {
  root: string;
  label: string;
}

/** What to compare, and how. */
export interface ComparisonOptions {
  workloads: readonly Workload[];
  /** The least slowdown that counts: 0.1 for 10 %. */
  threshold: number;
  onRound?: (round: number) => void;
  signal?: AbortSignal;
}

/** Each takes about a quarter of a second. The bodies come last, when shared code is compiled. */
export const WORKLOADS: readonly Workload[] = [
  {
    name: "paper",
    title: "Standing wave, paper, 8 λ",
    input: standingCase({ wavelengths: 8, periods: 4, numerics: { preset: "paper" } }),
  },
  {
    name: "fast",
    title: "Standing wave, fast, 8 λ",
    input: standingCase({ wavelengths: 8, periods: 16, numerics: { preset: "fast" } }),
  },
  {
    name: "bed",
    title: "Regular waves over a bar",
    input: { ...barCase(0.04), duration: { periods: 1 } },
  },
  { name: "sea", title: "A mild sea", input: mildSeaCase(4) },
  { name: "cylinder", title: "Chaplin's cylinder, with loads", input: cylinderCase(1) },
  { name: "barge", title: "Marseille barge, with loads", input: bargeCase(1) },
  ...structureCases(1),
];

/** The name of the extra ratio, of loading the code and setting up all workloads. */
export const SET_UP: string = "set-up";
export const DEFAULT_THRESHOLD: number = 0.1;

/** The copies take turns this often in a run: every few hundredths of a second. */
const TURNS: number = 16;
/** These first turns are left to the compiler. */
const WARM_UP_TURNS: number = 4;

/**
 * The mean of the middle half of the turns' ratios. A late burst of compilation or a change in the
 * machine's speed falls on one copy in one turn, and would bias a ratio of totals by a tenth.
 */
export function typicalRatio(marks: Pick<Meters, "cpuSeconds" | "periods">[][]): number {
  const logs = marks.slice(1).flatMap((pair, turn) => {
    // Per period, as the copies may take steps of different lengths.
    const periods = pair.map((now, side) => now.periods - marks[turn][side].periods);
    const [before, after] = pair.map((now, side) =>
      (now.cpuSeconds - marks[turn][side].cpuSeconds) / periods[side]
    );
    return periods.includes(0) ? [] : [Math.log(after / before)];
  }).sort((a, b) => a - b);
  const quarter = Math.floor(logs.length / 4), middle = logs.slice(quarter, logs.length - quarter);
  return Math.exp(average(middle));
}

/**
 * One round, in two fresh processes: compiled code and memory layout differ from one process to the
 * next, so only rounds are independent. Returns the second copy's CPU time over the first's.
 */
export async function playRound(
  copies: [Copy, Copy],
  { workloads, signal, round }: Pick<ComparisonOptions, "workloads" | "signal"> & { round: number },
): Promise<number[]> {
  await using first = new TankProcess({ root: copies[0].root, oneThread: true, signal });
  await using second = new TankProcess({ root: copies[1].root, oneThread: true, signal });
  const askOne = async (side: number, request: Request): Promise<Meters> => {
    const { label } = copies[side];
    const meters = await [first, second][side].ask(request).catch(({ message }) => {
      throw new Error(`In ${label}: ${message}`);
    });
    if (meters.breakdown) throw new BrokenRunError(`In ${label}: ${meters.breakdown}`);
    return meters;
  };
  let asked = round;
  // AB, BA, AB, …, which cancels a steady drift of the machine's speed.
  const ask = async (request: Request): Promise<Meters[]> => {
    const order = asked++ % 2 === 0 ? [0, 1] : [1, 0];
    const meters = await inTurn(order, (side) => askOne(side, request));
    return order.map((side) => meters[side]);
  };
  let latest = await ask({});
  const setUp = latest.map(({ cpuSeconds }) => cpuSeconds), ratios: number[] = [];
  for (const { input } of workloads) {
    const marks = [await ask({ start: { input } })];
    for (const side of [0, 1]) setUp[side] += marks[0][side].cpuSeconds - latest[side].cpuSeconds;
    for (let turn = 1; turn <= TURNS; turn++) marks.push(await ask({ advanceTo: turn / TURNS }));
    latest = marks[TURNS];
    ratios.push(typicalRatio(marks.slice(WARM_UP_TURNS)));
  }
  return [...ratios, setUp[1] / setUp[0]];
}

/** How much slower the second copy is than the first, in each workload and in setting them up. */
export async function compareCopies(
  copies: [Copy, Copy],
  options: ComparisonOptions,
): Promise<(Slowdown & { name: string })[]> {
  // A first load fills Deno's caches.
  await playRound(copies, { ...options, workloads: [], round: 0 });
  const slowdowns = await playRounds((round) => {
    options.onRound?.(round);
    return playRound(copies, { ...options, round });
  }, options.threshold);
  return slowdowns.map((slowdown, k) => ({
    name: options.workloads[k]?.name ?? SET_UP,
    ...slowdown,
  }));
}
