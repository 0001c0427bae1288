import type { Case } from "../../cases/case.ts";
import type { Surface } from "../../cases/records/run_record.ts";
import { TankProcess } from "./tank_process.ts";
import type { Meters } from "./tank_server.ts";

/** How to run a case. */
export interface RunOptions {
  /** Splits the time by routine. */
  profile?: boolean;
  /** Weighs the live memory at each mark. The collections that this needs spoil the times. */
  weigh?: boolean;
  /** Returns a run that broke down, where otherwise it throws. */
  mayBreak?: boolean;
}

/** A case, run in a process of its own. */
export interface TimedRun {
  /** With the code loaded, before any case. */
  loaded: Meters;
  /** Before the first step, then at equal shares of the duration. */
  marks: Meters[];
  /** CPU time from the launch of the process to the first step, s. */
  startUpSeconds: number;
  /** CPU time of all steps, s. */
  seconds: number;
  periods: number;
  surface: Surface;
  energyDrift: number | null;
  breakdown?: string;
}

/** A benchmark's simulation broke down. */
export class BrokenRunError extends Error {}

const MARKS: number = 12;
/** By this mark the compiler has done its work. */
const WARM_MARK: number = 4;

/** Runs a case to its end in a fresh process, step by step, and keeps none of its readings. */
export async function timeRun(
  input: Case,
  { profile, weigh, mayBreak, signal }: RunOptions & { signal?: AbortSignal } = {},
): Promise<TimedRun> {
  await using tank = new TankProcess({ signal });
  const loaded = await tank.ask({ weigh });
  const marks = [await tank.ask({ start: { input, profile }, weigh })];
  for (let k = 1; k <= MARKS; k++) marks.push(await tank.ask({ advanceTo: k / MARKS, weigh }));
  const { surface, energyDrift = null, periods, breakdown } = await tank.ask({ inspect: true });
  if (breakdown !== undefined && !mayBreak) throw new BrokenRunError(breakdown);
  const startUpSeconds = marks[0].cpuSeconds, seconds = marks[MARKS].cpuSeconds - startUpSeconds;
  const result = { surface: surface!, energyDrift, periods, breakdown };
  return { loaded, marks, startUpSeconds, seconds, ...result };
}

/** How much a meter rose over the last two thirds of a run. */
export function warmRise({ marks }: TimedRun, meter: (meters: Meters) => number): number {
  return meter(marks[marks.length - 1]) - meter(marks[WARM_MARK]);
}

/** CPU seconds per period, once warm. */
export function secondsPerPeriod(run: TimedRun): number {
  return warmRise(run, ({ cpuSeconds }) => cpuSeconds) / warmRise(run, ({ periods }) => periods);
}

/** The same for each routine of a profiled run, by its share of the wall time. */
export function secondsByRoutine(run: TimedRun): Record<string, number> {
  const scale = secondsPerPeriod(run) / warmRise(run, ({ cost }) => cost!.seconds);
  return Object.fromEntries(
    Object.keys(run.marks[0].cost!.routines!).map((name) => [
      name,
      scale * warmRise(run, ({ cost }) => cost!.routines![name]),
    ]),
  );
}
