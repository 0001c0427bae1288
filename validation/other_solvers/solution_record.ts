import { piercesSurface } from "../../cases/running/channels.ts";
import type { Loads, Surface } from "../../cases/running/run_record.ts";
import { NotApplicableError, NotRunError } from "../checks/run_errors.ts";
import type { Problem, Solution } from "./solver.ts";
import type { FullRecord } from "../checks/suite.ts";

/** A solver's steps need not meet the times asked: it may be off by this share of a period. */
export const TIME_TOLERANCE: number = 0.1;

// Cell centres stop short of the walls, by no more than this share of a wavelength.
const WALL_TOLERANCE: number = 0.1;

/** All that a suite may read of a record, and that a solution may lack. */
const PARTS: (keyof FullRecord)[] = [
  ...["time", "gauges", "loads", "probes", "surface", "snapshots", "fields"] as const,
  ...["volumeDrift", "energyDrift", "breaking", "friction", "beach", "shoreline"] as const,
  ...["motions", "floating", "movingBodies", "paddle", "tank", "naturalPeriods"] as const,
];

function requireSeries(
  name: string,
  { values, along }: Record<"values" | "along", number[]>,
): void {
  if (values.length !== along.length) {
    throw new Error(`${name} has ${values.length} values, but needs ${along.length}.`);
  }
  const bad = values.findIndex((value) => !Number.isFinite(value));
  if (bad >= 0) throw new Error(`Value ${bad + 1} of ${name} is ${values[bad]}.`);
}

function requireRising(name: string, values: number[]): void {
  if (values.length < 2 || values.some((value, i) => i > 0 && !(value > values[i - 1]))) {
    throw new Error(`${name} must have two or more values, each above the last.`);
  }
}

/** Refuses a solution that would be judged on less than the problem asked, or on nonsense. */
function requireSound(solution: Solution, problem: Problem): void {
  const { time = [], gauges, loads, probes, surface, snapshots = [], breakdown } = solution;
  const { finalTime, period, wavelength, case: settings } = problem;
  const requireEnd = (name: string, end: number): void => {
    if (breakdown || end >= finalTime - TIME_TOLERANCE * period) return;
    throw new Error(`${name} ends at ${end} s, but the case runs to ${finalTime} s.`);
  };
  const instruments = [
    ["gauges", gauges, settings.gauges],
    ["loads", loads, settings.bodies],
    ["probes", probes, settings.probes],
  ] as const;
  for (const [name, given, asked = []] of instruments) {
    if (given === undefined || given.length === asked.length) continue;
    throw new Error(`It has ${given.length} ${name}, but the case has ${asked.length}.`);
  }
  if (solution.time || instruments.some(([, given]) => given?.length)) {
    requireRising("time", time);
    requireEnd("The record", time.at(-1)!);
  }
  gauges?.forEach((values, i) => requireSeries(`gauge ${i + 1}`, { values, along: time }));
  for (const instrument of [...loads ?? [], ...probes ?? []]) {
    for (const [name, values] of Object.entries(instrument)) {
      if (Array.isArray(values)) requireSeries(name, { values, along: time });
    }
  }
  if (surface) requireEnd("The surface's time", surface.time);
  for (const { x, eta } of surface ? [surface, ...snapshots] : snapshots) {
    requireRising("The surface's x", x);
    requireSeries("eta", { values: eta, along: x });
    const [{ length }, margin] = [settings.tank, WALL_TOLERANCE * wavelength];
    if (Math.abs(x[0]) <= margin && Math.abs(x.at(-1)! - length) <= margin) continue;
    throw new Error(
      `A surface covers x = ${x[0]} to ${x.at(-1)} m, but the tank 0 to ${length} m.`,
    );
  }
}

/** `given`, but reading one of `parts` that it lacks throws NotRunError. */
function orNotRun<T extends object>(given: T, { parts, id }: { parts: string[]; id: string }): T {
  const guarded = { ...given };
  for (const part of parts.filter((part) => given[part as keyof T] === undefined)) {
    Object.defineProperty(guarded, part, {
      enumerable: false,
      get: () => {
        throw new NotRunError(`The result for ${id} has no ${part}.`);
      },
    });
  }
  return guarded;
}

/** Another solver's solution in the form that suites read. */
export function recordOfSolution(solution: Solution, problem: Problem): FullRecord {
  requireSound(solution, problem);
  const { id, period, wavelength, case: settings, snapshotTimes } = problem;
  const guardSurface = (surface: Surface): Surface => orNotRun(surface, { parts: ["phi"], id });
  const guardLoads = (loads: Loads<number[]>, i: number): Loads<number[]> => {
    const pierces = piercesSurface(settings.bodies![i]);
    return orNotRun(loads, { parts: ["fx", "fz", "my", ...(pierces ? ["runUp"] : [])], id });
  };
  const { surface, snapshots, loads, probes, breakdown, warnings = [] } = solution;
  const hasSnapshots = breakdown || snapshots?.length === snapshotTimes.length;
  const known = {
    ...solution,
    status: breakdown ? "breakdown" : "completed",
    settings,
    period,
    wavelength,
    warnings,
    surface: surface && guardSurface(surface),
    snapshots: hasSnapshots ? snapshots?.map(guardSurface) : undefined,
    loads: loads?.map(guardLoads),
    probes: probes?.map((flow) => orNotRun(flow, { parts: ["pressure", "u", "w"], id })),
  };
  return Object.defineProperty(orNotRun(known, { parts: PARTS, id }), "cost", {
    enumerable: false,
    get: () => {
      throw new NotApplicableError();
    },
  }) as FullRecord;
}
