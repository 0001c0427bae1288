/** What the summary in a run's folder says of its gauges and their water. */
import { join } from "node:path";
import { piecewiseLinear } from "../../numerics/polynomials/piecewise_linear.ts";
import { readTextFile } from "../tables/read_text_file.ts";
import type { ReflectionOptions } from "./record_reflection.ts";

type Point = [number, number];

/** The part of summary.json that is needed. */
export interface StoredRun {
  status?: string;
  case?: {
    tank: { length: number; depth: number; bed?: Point[] };
    physics?: { gravity?: number };
    waves?: { type: string; current?: number };
    zones: { generation: number; absorption: number };
    bodies: { x?: number; length?: number; diameter?: number; points?: Point[] }[];
    gauges: number[];
  };
}

/** Undefined if there is none, as in a file or in another program's folder. */
export function readRunSummary(folder: string): StoredRun | undefined {
  try {
    return JSON.parse(readTextFile(join(folder, "summary.json"), { maxBytes: 1e8 }));
  } catch {
    return undefined;
  }
}

/** A run's gauges by their columns' names. */
export function gaugesOf({ case: run }: StoredRun): ReflectionOptions["gauges"] {
  return run?.gauges?.map((x, k) => ({ name: `gauge_${k + 1}`, x })) ?? [];
}

/** The water from one place to another; undefined if its bed is not level. */
export function waterBetween(
  { case: run }: StoredRun,
  [from, to]: number[],
): Pick<ReflectionOptions, "depth" | "gravity" | "current"> | undefined {
  if (!run?.tank) return undefined;
  const bed: Point[] = run.tank.bed?.length ? run.tank.bed : [[0, run.tank.depth]];
  const depthAt = piecewiseLinear(bed), depth = depthAt(from), current = run.waves?.current;
  const depths = [depthAt(to), ...bed.filter(([x]) => x > from && x < to).map(([, own]) => own)];
  if (!(depth > 0) || depths.some((other) => Math.abs(other - depth) > 1e-9 * depth)) {
    return undefined;
  }
  return { depth, gravity: run.physics?.gravity, current: current && current * depthAt(0) / depth };
}

/**
 * The gauges that see only the incident and the reflected waves: past the wave maker, on its level
 * bed, and a depth short of any body, whose local waves have fallen to a fifth or less by then.
 */
export function seawardGauges(stored: StoredRun): ReflectionOptions["gauges"] {
  const { waves, zones, bodies = [], tank } = stored.case ?? {};
  if (!waves || !zones || ["solitary", "focused"].includes(waves.type)) return [];
  const fronts = bodies.map(({ x = 0, length, diameter, points }) =>
    points ? Math.min(...points.map(([x]) => x)) : x - (length ?? diameter!) / 2
  );
  const end = tank!.length - zones.absorption;
  return gaugesOf(stored).filter(({ x }) => {
    const depth = waterBetween(stored, [zones.generation, x])?.depth ?? NaN;
    return x >= (zones.generation || depth) && x <= Math.min(end, Math.min(...fronts) - depth);
  });
}
