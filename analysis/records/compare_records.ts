/** Everything that the `compare` command says about two records, as plain data. */
import { largest } from "../../numerics/largest.ts";
import { findColumn, lookUpColumn } from "../tables/find_column.ts";
import { type AxisKind, axisKind } from "./comparison_axis.ts";
import { ALIKE, fitShift, type SharedColumn } from "./fit_shift.ts";
import { scoreCurves } from "./score_curves.ts";
import { knownSamples } from "../signals/pieces.ts";
import { InputError } from "../input_error.ts";
import { type ColumnPair, pairColumns } from "./pair_columns.ts";
import {
  type ErrorMeasures,
  errors,
  harmonicRatios,
  isPhase,
  type Overlay,
  overlay,
  type PairScore,
  unwrapped,
} from "./score_pair.ts";
import { periodicPart } from "../signals/periodic_part.ts";
import type { Table } from "../tables/read_table.ts";
import { brief, cutWindow, type Signal, varies, type Window } from "../signals/signal.ts";
import { type Finding, findingWarnings } from "../screening/finding.ts";
import { checkScored, type ScoredShares, scoredShares, screenPairs } from "./scored_part.ts";
import { steadyWindow } from "../signals/steady_window.ts";

/** Two records compared. All times are on A's clock. */
export interface Comparison {
  format: 1;
  /** For two curves, what they run along. It takes the place of time in all that follows. */
  curveAxis?: Table["axis"];
  /** Added to B's times, s. */
  shift: number;
  /** The column of A that the shift was fitted on; null if it was given. */
  alignedOn: string | null;
  window: { from: number; to: number };
  /** The share of each record's time that the errors were taken over. */
  scored: ScoredShares;
  /** s */
  period: number | null;
  /** The part of the window that the harmonics come from. */
  harmonicWindow: { from: number; to: number } | null;
  tolerance: number | null;
  passed: boolean | null;
  columns: PairScore[];
  /** Spikes and stuck stretches are named, but scored as they are. */
  findings: (Finding & { record: "A" | "B" })[];
  warnings: string[];
}

/** The window is on A's clock. */
export interface ComparisonOptions extends Window {
  /** "name", or "nameInA=nameInB". */
  columns?: string[];
  /** What the tables run along; by their headings by default. */
  axis?: AxisKind;
  /** The column of A to fit the shift on; all that the records share by default. */
  align?: string;
  /** s */
  shift?: number;
  maxShift?: number;
  period?: number;
  /** Multiplies B. */
  scale?: number;
  removeMean?: boolean;
  /** The largest relative error that passes. */
  tolerance?: number;
  /** False looks for no spikes or stuck stretches, and refuses a missing value in A too. */
  screening?: boolean;
}

function sharedWindow([a, b]: number[][], { from, to }: Window): { from: number; to: number } {
  const [start, end] = [Math.max(a[0], b[0]), Math.min(a[a.length - 1], b[b.length - 1])];
  const shared = a.filter((time) => time >= start && time <= end);
  if (shared.length < 4) {
    throw new InputError(
      `The records share too little time: A runs from ${brief(a[0])} to ${
        brief(a.at(-1)!)
      } s, and B ` +
        `after the shift from ${brief(b[0])} to ${
          brief(b.at(-1)!)
        } s. Change --shift, or leave it out.`,
    );
  }
  const { time } = cutWindow({ time: shared, values: shared }, { from, to });
  return { from: time[0], to: time[time.length - 1] };
}

/** A's period, and the window in which both records are steady. */
function steadyInBoth(
  overlays: Overlay[],
  options: ComparisonOptions,
): Pick<Comparison, "period" | "harmonicWindow"> {
  const { time } = overlays[0].difference;
  const shared = { from: time[0], to: time[time.length - 1] };
  const first = overlays.map(({ a }) => ({ name: "A", ...cutWindow(a, shared) }));
  const second = first.map(({ values }, j) => (
    { time, values: values.map((value, i) => value + overlays[j].difference.values[i]) }
  ));
  const given = (options.from ?? options.to) === undefined ? {} : shared;
  const own = periodicPart(first, { ...given, period: options.period });
  const period = own.regular ? own.period : options.period ?? null;
  if (period === null) return { period, harmonicWindow: null };
  const steady = own.window.kind === "given"
    ? null
    : steadyWindow([...first, ...second], { period });
  const { from, to } = steady ?? own.window;
  return { period, harmonicWindow: { from, to } };
}

function doubtsAbout([a, b]: ColumnPair, score: PairScore): string[] {
  const name = JSON.stringify(a.name);
  if (a.unit && b.unit && a.unit !== b.unit) {
    return [`${name} is in ${a.unit} in A, but in ${b.unit} in B. --scale multiplies B.`];
  }
  const isOffset = Math.abs(score.bias) > 0.95 * score.rmsError && (score.relativeError ?? 0) > 1;
  return isOffset && score.scale?.kind === "deviation"
    ? [`${name} differs mostly by its mean. --remove-mean takes the means off.`]
    : [];
}

/** A curve of sizes may fall where A rises, so there B + A must also be small beside B − A. */
function isReversed(
  { a, difference }: Overlay,
  { scale, correlation, maxError }: ErrorMeasures,
): boolean {
  if (scale!.kind !== "peak") return (correlation ?? 0) < -ALIKE;
  return largest(difference.values.map((value, i) => value + 2 * a.values[i])) < maxError / 4;
}

/** All of a comparison but its verdicts. */
type Scores =
  & Omit<Comparison, "format" | "tolerance" | "passed" | "columns">
  & { overlays: Overlay[]; errors: ErrorMeasures[]; hidesSign?: boolean };

/** The columns of one name in both records that are not compared, but may show the shift. */
function otherColumns(
  [first, second]: Table[],
  pairs: ColumnPair[],
  window: Window,
): SharedColumn[] {
  const { from = -Infinity, to = Infinity } = window;
  return first.columns.flatMap((a): SharedColumn[] => {
    const b = lookUpColumn(second.columns, a.name);
    if (!b || pairs.some((pair) => pair[0] === a || pair[1] === b)) return [];
    const values = a.values.map((v, i) => first.time[i] >= from && first.time[i] <= to ? v : NaN);
    const [own, other] = [{ time: first.time, values }, { time: second.time, values: b.values }]
      .map(knownSamples);
    return [{ name: a.name, signals: [own, other] }];
  });
}

function scoreInTime(
  tables: Table[],
  options: ComparisonOptions & { pairs: ColumnPair[] },
): Scores {
  const { scale = 1, align } = options, warnings: string[] = [];
  const screened = screenPairs(tables, options), { pairs, tables: [first, second] } = screened;
  const isAngle = (pair: ColumnPair): boolean => isPhase(pair, { isCurve: false });
  const signalsOf = (pair: ColumnPair, time: number[]): [Signal, Signal] => {
    const [a, b] = pair.map(({ values }) => isAngle(pair) ? unwrapped(values) : values);
    return [{ time: first.time, values: a }, { time, values: b.map((value) => value * scale) }];
  };
  let { shift } = options, alignedOn: string | null = null, hidesSign = false;
  if (shift === undefined) {
    const all = pairs.map((pair): SharedColumn => {
      const [a, b] = signalsOf(pair, second.time);
      return { name: pair[0].name, signals: [cutWindow(a, options), b] };
    }).concat(otherColumns(tables, options.pairs, options));
    const varying = all.filter(({ signals }) => signals.every(({ values }) => varies(values)));
    const columns = align === undefined ? varying : [findColumn({ columns: all }, align)];
    const found = fitShift(columns.length > 0 ? columns : all, options);
    ({ shift, alignedOn, hidesSign } = found);
    if (found.passedOver !== undefined) {
      warnings.push(
        `A shift of ${brief(found.passedOver)} s fits better, but only by leaving a part of the ` +
          "records out, so it is not taken. If that part should go, give --from and --to, or --shift.",
      );
    }
    if (found.rival !== undefined && shift !== 0) {
      const rival = brief(found.rival);
      warnings.push(
        `The signal repeats: a shift of ${rival} s fits about as well. --shift sets one.`,
      );
    }
  }
  const shifted = second.time.map((time) => time + shift);
  const window = sharedWindow([first.time, shifted], options);
  checkScored(tables, { ...options, shift });
  const { scored, warnings: unscored } = scoredShares(tables, {
    window,
    asked: options,
    time: first.time,
  });
  const findings = screened.findings.map((finding) => {
    const added = finding.record === "B" ? shift : 0;
    return { ...finding, from: finding.from + added, to: finding.to + added };
  }).filter(({ from, to }) =>
    to >= (options.from ?? -Infinity) && from <= (options.to ?? Infinity)
  );
  warnings.push(...findingWarnings(findings), ...unscored);
  const overlays = pairs.map((pair) =>
    overlay(signalsOf(pair, shifted), { ...options, ...window, isAngle: isAngle(pair) })
  );
  return {
    shift,
    alignedOn,
    window,
    scored,
    ...steadyInBoth(overlays, options),
    findings,
    warnings,
    overlays,
    errors: overlays.map((one, j) => errors(one, isAngle(pairs[j]))),
    hidesSign,
  };
}

function scoreAsCurves(
  tables: Table[],
  options: ComparisonOptions & { pairs: ColumnPair[] },
): Scores {
  const { shift = 0, align, maxShift, period } = options, curveAxis = tables[0].axis;
  if (shift !== 0 || (align ?? maxShift ?? period) !== undefined) {
    throw new InputError(
      `The tables are curves along ${JSON.stringify(curveAxis.name)}, so they take no --shift, ` +
        "--align, --max-shift or --period. If that is time, give --axis time.",
    );
  }
  const none = { alignedOn: null, period: null, harmonicWindow: null, findings: [] };
  return { curveAxis, shift, ...none, ...scoreCurves(tables, options) };
}

/** Scores B against A. Records in time are first aligned by one shift; curves never are. */
export function compareRecords(
  tables: [Table, Table],
  options: ComparisonOptions = {},
): { comparison: Comparison; overlays: Overlay[] } {
  const { tolerance = null } = options;
  const axis = options.axis ? { kind: options.axis, warnings: [] } : axisKind(tables);
  const { pairs, warnings: unpaired } = pairColumns(tables, options.columns);
  const score = axis.kind === "time" ? scoreInTime : scoreAsCurves;
  const { overlays, errors, hidesSign, ...scores } = score(tables, { ...options, pairs });
  const { period, harmonicWindow } = scores;
  const columns = pairs.map(([a, b], j): PairScore => {
    const { correlation, relativeError, scale } = errors[j];
    const reversed = hidesSign ? (correlation ?? 0) > 0 : isReversed(overlays[j], errors[j]);
    return {
      a: a.name,
      b: b.name,
      unit: scale!.kind === "radian" ? "rad" : a.unit ?? b.unit ?? null,
      ...errors[j],
      reversed,
      harmonics: period === null ? [] : harmonicRatios(overlays[j], { ...harmonicWindow, period }),
      passed: tolerance === null ? null : !reversed && (relativeError ?? Infinity) <= tolerance,
    };
  });
  const warnings = [
    ...tables.flatMap((table) => table.warnings).filter((warning) =>
      axis.kind === "time" || !warning.includes("is taken for time in seconds")
    ),
    ...axis.warnings,
    ...unpaired,
    ...scores.warnings,
    ...options.scale === undefined ? pairs.flatMap((pair, j) => doubtsAbout(pair, columns[j])) : [],
  ];
  const passed = tolerance === null ? null : columns.every((column) => column.passed);
  return { comparison: { format: 1, ...scores, tolerance, passed, columns, warnings }, overlays };
}
