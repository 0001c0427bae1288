import { piercesSurface } from "../../cases/bodies/drawn_body.ts";
import { moves } from "../../features/motion/statics/body_motion.ts";
import { NotApplicableError, NotRunError } from "../checks/run_errors.ts";
import type { FullRecord } from "../checks/suite.ts";
import type { Posed } from "./pose_problems.ts";
import type { Problem, Solution } from "./solver.ts";

/** A solver's steps need not meet the times asked: it may be off by this share of a period. */
export const TIME_TOLERANCE: number = 0.1;

// Cell centres stop short of the walls, by no more than this share of a wavelength.
const WALL_TOLERANCE: number = 0.1;

/** All that a suite may read of a record, and that a solution may lack. */
const PARTS: (keyof FullRecord)[] = [
  ...["time", "gauges", "loads", "probes", "surface", "snapshots", "fields"] as const,
  ...["volumeDrift", "energyDrift", "breaking", "friction", "beach", "shoreline"] as const,
  "budget",
  ...["motions", "floating", "movingBodies", "paddle", "tank", "naturalPeriods", "cost"] as const,
];
const MOTION_PARTS: string[] = ["position", "velocity", "acceleration", "power", "tensions"];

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

/** Every series under `part`, however deep. */
function requireAllSeries(name: string, part: unknown, along: number[]): void {
  if (typeof part !== "object" || part === null) return;
  if (Array.isArray(part) && typeof part[0] === "number") {
    return requireSeries(name, { values: part, along });
  }
  for (const [key, inner] of Object.entries(part)) {
    requireAllSeries(Array.isArray(part) ? name : key, inner, along);
  }
}

function requireRising(name: string, values: number[]): void {
  if (values.length < 2 || values.some((value, i) => i > 0 && !(value > values[i - 1]))) {
    throw new Error(`${name} must have two or more values, each above the last.`);
  }
}

/** Refuses a solution that would be judged on less than the problem asked, or on nonsense. */
function requireSound(solution: Solution, problem: Problem): void {
  const { time = [], gauges, loads, probes, motions, surface, snapshots = [], breakdown } =
    solution;
  const { paddle, shoreline, tank } = solution;
  const { finalTime, period, wavelength, case: settings } = problem;
  const requireEnd = (name: string, end: number): void => {
    if (breakdown || end >= finalTime - TIME_TOLERANCE * period) return;
    throw new Error(`${name} ends at ${end} s, but the case runs to ${finalTime} s.`);
  };
  const instruments = [
    ["gauges", gauges, settings.gauges],
    ["loads", loads, settings.bodies],
    ["probes", probes, settings.probes],
    ["motions", motions, settings.bodies],
  ] as const;
  for (const [name, given, asked = []] of instruments) {
    if (given === undefined || given.length === asked.length) continue;
    throw new Error(`It has ${given.length} ${name}, but the case has ${asked.length}.`);
  }
  if (
    solution.time || paddle || shoreline || tank || instruments.some(([, given]) => given?.length)
  ) {
    requireRising("time", time);
    requireEnd("The record", time.at(-1)!);
  }
  gauges?.forEach((values, i) => requireSeries(`gauge ${i + 1}`, { values, along: time }));
  requireAllSeries("", { loads, probes, motions, paddle, shoreline, tank }, time);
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

/** Another solver's solution in the form that suites read. */
export function recordOfSolution(
  solution: Solution,
  { problem, plan, isNamed }: Omit<Posed, "key"> & { isNamed?: boolean },
): FullRecord {
  requireSound(solution, problem);
  const { id, period, wavelength, case: settings, snapshotTimes } = problem;
  /** `given`, but reading one of `parts` that it lacks throws. It fails a suite's own solver. */
  const guard = <T extends object>(
    given: T | undefined,
    parts: readonly string[],
  ): T | undefined => {
    const guarded = given && { ...given };
    for (const part of parts.filter((part) => given && given[part as keyof T] === undefined)) {
      const get = (): never => {
        if (part === "cost" && !isNamed) throw new NotApplicableError();
        const what = part === "cost" ? "cpuSeconds in its summary.json" : part;
        throw new (isNamed ? Error : NotRunError)(`The result for ${id} has no ${what}.`);
      };
      Object.defineProperty(guarded, part, { enumerable: false, get });
    }
    return guarded;
  };
  const { surface, snapshots, loads, probes, motions, shoreline, tank, breakdown } = solution;
  const { warnings = [], cpuSeconds: seconds } = solution, forces = ["fx", "fz", "my"];
  const hasSnapshots = breakdown || snapshots?.length === snapshotTimes.length;
  const highest = shoreline?.z?.reduce((a, b) => Math.max(a, b));
  const known = {
    ...solution,
    status: breakdown ? "breakdown" : "completed",
    settings,
    period,
    wavelength,
    warnings,
    // How a body floats is worked out from the case, before any run.
    floating: plan.floating,
    surface: guard(surface, ["phi"]),
    snapshots: hasSnapshots ? snapshots?.map((one) => guard(one, ["phi"])) : undefined,
    loads: loads?.map((one, i) =>
      guard(one, piercesSurface(settings.bodies![i]) ? [...forces, "runUp"] : forces)
    ),
    probes: probes?.map((flow) => guard(flow, ["pressure", "u", "w"])),
    motions: motions && settings.bodies!.map((body, i) => {
      const position = guard(motions[i]?.position, ["sway", "heave", "roll"]);
      return guard(moves(body) ? { ...motions[i], position } : undefined, MOTION_PARTS);
    }),
    paddle: guard(solution.paddle, [
      "displacement",
      "velocity",
      "force",
      "angle",
      "moment",
      "power",
    ]),
    shoreline: guard(shoreline, ["x", "z"]),
    beach: highest === undefined
      ? undefined
      : guard({ runUp: guard({ highest }, ["lowest", "twoPercent", "setUp"]) }, ["profile"]),
    tank: guard(tank, ["sway", ...forces, "walls"]),
    cost: isNamed && seconds !== undefined ? { seconds } : undefined,
  };
  return guard(known, PARTS) as unknown as FullRecord;
}
