import type { Case } from "../../cases/case.ts";
import type { Recorded, RunOptions } from "../../cases/frame/feature_run.ts";
import type { Plan } from "../../cases/planning/plan.ts";
import { historyAt, type RecordedChannel } from "../../cases/records/channel_history.ts";
import type { Readings, RunRecord, Surface } from "../../cases/records/run_record.ts";
import { channelsOf, FRAME_SERIES } from "../../features/mod.ts";
import { memoize } from "../../numerics/memoize.ts";
import { type Breakdown, BreakdownError } from "../../solver/errors.ts";
import { concludeRun, remarksOn } from "./findings.ts";
import { TankRun } from "./tank_run.ts";

/** How to watch a run, and to control its bodies. */
export interface SimulateOptions extends RunOptions {
  /** Called after each step with the share done. */
  onProgress?: (fraction: number) => void;
}

/** Turns readings by time into series by instrument: each number becomes a list of them. */
function toSeries(samples: unknown[]): unknown {
  const [first] = samples;
  if (typeof first !== "object") return first === undefined ? first : samples;
  const under = (key: string | number): unknown =>
    toSeries(samples.map((sample) => (sample as Record<string | number, unknown>)[key]));
  if (Array.isArray(first)) return first.map((_, k) => under(k));
  return Object.fromEntries(
    Object.entries(first!).flatMap(([key, value]) =>
      value === undefined ? [] : [[key, under(key)]]
    ),
  );
}

/** A record's channels, as a summary reads them. */
function recordedOf(series: Readings<number[]>, plan: Plan): Recorded {
  const channels = channelsOf(plan.settings);
  const channel = memoize((name: string): RecordedChannel => {
    const own = channels.find((one) => one.name === name)!;
    const history = historyAt(own, { plan, samples: series.time.length });
    own.pick(series).forEach((value, k) => history.add(series.time[k], value));
    return { ...own, history };
  });
  return { plan, channel };
}

/**
 * Runs a case to its end and returns everything that it recorded. A run that breaks down returns
 * what it had so far, with `status: "breakdown"`; a faulty case throws.
 */
export function simulate(
  input: Case,
  { onProgress, ...options }: SimulateOptions = {},
): RunRecord {
  const simulation = new TankRun(input, options), { plan } = simulation;
  const { settings, period, wavelength, warnings, timeStep, steps } = plan;
  const snapshotSteps = settings.snapshots.map((time) => Math.round(time / timeStep));
  const wanted = new Set(snapshotSteps), surfaces = new Map<number, Surface>();
  const samples: Readings<number>[] = [];
  const kept: Partial<RunRecord> = {};
  const framed = FRAME_SERIES.flatMap(({ schedule, keeper }) => {
    const asked = schedule(plan);
    return asked
      ? [{ ...asked, steps: new Set(asked.steps), keep: keeper(kept, { plan, options }) }]
      : [];
  });
  let breakdown: Breakdown | undefined;
  try {
    while (true) {
      samples.push(simulation.read());
      if (wanted.has(simulation.step)) surfaces.set(simulation.step, simulation.surface());
      for (const { steps, lattice, keep } of framed) {
        if (steps.has(simulation.step)) keep(simulation.flowOn(lattice));
      }
      if (simulation.finished) break;
      simulation.advance();
      onProgress?.(simulation.step / steps);
    }
  } catch (error) {
    if (!(error instanceof BreakdownError) || samples.length === 0) throw error;
    breakdown = error.breakdown;
  }
  const series = toSeries(samples) as Readings<number[]>;
  const findings = concludeRun(simulation, recordedOf(series, plan));
  return {
    status: breakdown ? "breakdown" : "completed",
    ...breakdown && { breakdown },
    ...series,
    surface: simulation.surface(),
    snapshots: snapshotSteps.flatMap((step) => surfaces.get(step) ?? []),
    ...kept,
    settings,
    period,
    wavelength,
    ...findings,
    warnings: [...warnings, ...remarksOn(findings, { settings, isOver: true })],
    cost: simulation.cost(),
  };
}
