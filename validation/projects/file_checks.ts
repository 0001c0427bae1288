/** Turns each check of a suite's file into findings. */
import { findCrest } from "../../analysis/signals/find_crest.ts";
import { fitHarmonics, resolvedHarmonics, wrapAngle } from "../../analysis/signals/harmonics.ts";
import { cutWindow, moments, type Signal, type Window } from "../../analysis/signals/signal.ts";
import { waveStatistics } from "../../analysis/waves/wave_statistics.ts";
import type { Channel } from "../../cases/records/channels.ts";
import type { CheckBasis } from "../checks/check.ts";
import { atMost, type CaseRun, type Findings, lazy } from "../checks/suite.ts";
import { conserved } from "../templates/conserved.ts";
import { convergence } from "../templates/convergence.ts";
import { againstRecord } from "../templates/record.ts";
import { type Curve, response, responseCurve } from "../templates/response.ts";
import type { FileCheck } from "./suite_schema.ts";
import { THEORY_WORDS, theorySeries } from "./theories.ts";
import { TIME_TOLERANCE } from "../other_solvers/solution_record.ts";

/** A check of the file, with what it names: its channel, and the series in its reference's files. */
export interface ReadCheck {
  check: FileCheck;
  channel: Channel;
  records: Signal[];
}

/** One point of a sweep, on each grid from the coarsest to the finest. */
export interface Point {
  /** Empty without a sweep. */
  label: string;
  grids: { refinement: number; run: CaseRun }[];
}

type Compared = Extract<FileCheck, { channel: string }>;

/** A harmonic is fitted over this many of a run's last periods, unless a window is given. */
const WINDOW_PERIODS: number = 4;

/** A solver may not leave out a part of the window, which is the whole run by default. */
function signalOf({ record }: CaseRun, { pick }: Channel, from: number = 0): Signal {
  const { time, period } = record;
  if (time[0] <= from + TIME_TOLERANCE * period) return { time, values: pick(record) };
  throw new Error(
    `The result starts at ${time[0]} s, after ${from} s. Give the check a later "from".`,
  );
}

/** The one number that a check takes from a signal. */
function reduce(signal: Signal, check: Compared, window: Window & { period: number }): number {
  const { period, from, to } = window, part = cutWindow(signal, { from: from || undefined, to });
  const statistic = "statistic" in check ? check.statistic : undefined;
  if (statistic === undefined) {
    const n = "harmonic" in check ? check.harmonic ?? 1 : 1;
    const count = Math.max(n, Math.min(5, resolvedHarmonics(part.time, period)), 1);
    const { mean, amplitudes, phases } = fitHarmonics(part, { period, count });
    return n === 0
      ? mean
      : ("part" in check && check.part === "phase" ? phases : amplitudes)[n - 1];
  }
  if (statistic === "hm0") return 4 * moments(part).deviation;
  if (statistic === "mean" || statistic === "deviation") return moments(part)[statistic];
  if (statistic === "maximum" || statistic === "minimum") {
    const sign = statistic === "maximum" ? 1 : -1;
    return sign * findCrest({ ...part, values: part.values.map((value) => sign * value) }).height;
  }
  const waves = waveStatistics(part);
  if (waves) return waves[statistic];
  throw new Error(`The window holds no whole wave, so it has no ${statistic}.`);
}

/** What a check reads from a run, and from its reference for the k-th point. */
function readingsOf(
  { check, channel, records }: ReadCheck & { check: Compared },
  { run, k }: { run: CaseRun; k: number },
): Record<"computed" | "expected", () => number> & { reference(): Signal } {
  const { theory, value, ...given } = check.reference ?? {};
  const window = lazy((): Window & { period: number } => {
    const { time, period } = run.record, { to = time.at(-1)! } = check;
    const periods = Math.min(WINDOW_PERIODS, Math.max(1, Math.floor(to / period + 1e-6)));
    const isFitted = !("statistic" in check && check.statistic);
    return { period, from: check.from ?? (isFitted ? to - periods * period : 0), to };
  });
  const reference = lazy((): Signal => {
    if (!theory) return cutWindow(records[k] ?? records[0], given);
    const needsPhase = check.type === "series" || "part" in check && check.part === "phase";
    const { time, settings, period } = run.record;
    const at = theorySeries(theory, { settings, period, channel, needsPhase });
    return { time, values: time.map((t) => at(t)) };
  });
  const expected = lazy((): number => {
    if (value !== undefined) return Array.isArray(value) ? value[k] : value;
    const { from, to } = (given.from ?? given.to) === undefined ? check : given;
    return reduce(reference(), check, theory ? window() : { ...window(), from, to });
  });
  const computed = lazy(() => reduce(signalOf(run, channel, window().from), check, window()));
  return { computed, expected, reference };
}

/** "5%" is 5 per cent of something, and 0.05 is in the unit of the result. */
function toleranceOf(tolerance: number | string): { limit: number; isPercent: boolean } {
  return { limit: parseFloat(`${tolerance}`), isPercent: typeof tolerance === "string" };
}

function basisOf(check: FileCheck, k: number, label: string): Omit<CheckBasis, "measure"> {
  const { name, reason, knownMiss } = check;
  const { theory, kind, source } = "reference" in check && check.reference || {};
  const recorded = [knownMiss?.recorded].flat()[k] ?? undefined;
  return {
    name: label ? `${name}, ${label}` : name,
    reason,
    kind: theory ? "theory" : kind ?? "self-consistency",
    source: source ?? (theory && `${THEORY_WORDS[theory].source}, computed by Clapotis`),
    knownMiss: recorded === undefined ? undefined : { ...knownMiss!, recorded },
  };
}

function atPoint(read: ReadCheck, { label, grids }: Point, k: number): Findings {
  const { check, channel } = read, { run } = grids.at(-1)!, basis = basisOf(check, k, label);
  if (check.type === "cost") {
    const measure = (): number => run.record.cost.seconds, source = "The suite's limit";
    return {
      checks: [
        atMost({ ...basis, limit: check.limit, measure, unit: "s", kind: "requirement", source }),
      ],
    };
  }
  const { limit, isPercent } = toleranceOf(check.tolerance);
  if (check.type === "conserved") {
    const { kind: _, source: __, ...rest } = basis;
    return {
      checks: [conserved(run, check.quantity, { ...rest, limit: limit / (isPercent ? 100 : 1) })],
    };
  }
  const readings = grids.map(({ run }) => readingsOf({ ...read, check }, { run, k }));
  const { computed, expected, reference } = readings.at(-1)!;
  if (check.type === "series") {
    const { from, to } = check, computed = lazy(() => signalOf(run, channel, from));
    const pair = { quantity: basis.name, unit: channel.unit, computed, reference, from, to };
    return againstRecord(pair, { ...basis, limit, scale: isPercent ? "deviation" : undefined });
  }
  const isPhase = check.type === "harmonic" && check.part === "phase";
  const isPeriod = "statistic" in check && check.statistic === "meanPeriod";
  const unit = isPhase ? "rad" : isPeriod ? "s" : channel.unit;
  if (check.type === "order") {
    // Without a reference, each grid's error is taken as its change to the next.
    const sizes = grids.slice(0, check.reference ? undefined : -1).map((grid) =>
      1 / grid.refinement
    );
    const errors = (): number[] =>
      sizes.map((_, j) =>
        Math.abs(
          readings[j].computed() -
            (check.reference ? readings[j].expected() : readings[j + 1].computed()),
        )
      );
    const order = { ...basis, limit: check.expected - limit };
    const study = { label: channel.name, sizes, errors, order };
    return convergence([basis.name, "Cell size over the case's", `Error (${unit})`], [study]);
  }
  const measure = isPhase ? () => expected() + wrapAngle(computed() - expected()) : computed;
  const tolerance = isPercent ? { relative: limit / 100 } : { absolute: limit };
  return { checks: [response({ ...basis, ...tolerance, unit })(basis.name, measure, expected)] };
}

/** The first harmonic over the incident amplitude, against the period. */
function alongSweep(read: ReadCheck, points: Point[]): Findings {
  const { channel, records: [table] } = read, check = read.check as Compared;
  const runs = points.map(({ grids }) => grids.at(-1)!.run);
  const readings = runs.map((run, k) => readingsOf({ ...read, check }, { run, k }));
  const curve = (side: "computed" | "expected"): Curve => {
    const isGiven = side === "expected" && check.reference!.value !== undefined;
    const rows = runs.map(({ input, record }, k) => {
      const amplitude = isGiven ? 1 : (input.waves as { height: number }).height / 2;
      return [Number(record.period.toPrecision(12)), readings[k][side]() / amplitude];
    }).sort(([a], [b]) => a - b);
    return { x: rows.map(([x]) => x), y: rows.map(([, y]) => y) };
  };
  const { limit, isPercent: overPeak } = toleranceOf(check.tolerance), unit = `${channel.unit}/m`;
  return responseCurve({
    computed: lazy(() => curve("computed")),
    reference: lazy(() => table ? { x: table.time, y: table.values } : curve("expected")),
    axes: ["Period (s)", `${channel.name} over the incident amplitude (${unit})`],
  }, { ...basisOf(check, 0, ""), limit, overPeak, unit });
}

/** A response is judged once, over the whole sweep. Any other check is judged at each point. */
export function findingsOf(read: ReadCheck, points: Point[]): Findings[] {
  if (read.check.type === "response") return [alongSweep(read, points)];
  return points.map((point, k) => atPoint(read, point, k));
}
