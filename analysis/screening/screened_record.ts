import { InputError } from "../input_error.ts";
import { interpolator } from "../signals/interpolate.ts";
import { cutWithHoles, findGaps, knownSamples, runsOf, usualStep } from "../signals/pieces.ts";
import { brief, countBelow, median, type Window } from "../signals/signal.ts";
import { badValueAt, causeOf, refuseBadValues } from "../tables/cells/bad_values.ts";
import type { Column, Table } from "../tables/read_table.ts";
import { exactTime, fromTo } from "../tables/row_order.ts";
import type { Finding, Run } from "./finding.ts";
import { type RoughWaves, roughWaves } from "./rough_waves.ts";
import { findSpikes, keepTimeWith, spikesInStillness } from "./spikes.ts";
import { constantRuns, findStuck } from "./stuck.ts";

/** A column in the window, with NaN for each sample that is left out. */
export interface ScreenedColumn extends Column {
  /** The trend that was taken off. */
  level?: number[];
  waves?: RoughWaves;
}

/** What is said of a finding. */
interface Remark extends Pick<Finding, "action"> {
  column?: Column;
  run: Run;
  text: string;
  /** Follows the action, as in "It is kept, as it may be an impact." */
  reason?: string;
}

/** A hole is bridged if it is one sample, or at most this share of a period. */
const BRIDGED_SHARE: number = 1 / 8;
/** Forces, moments, pressures and accelerations, whose spikes may be real. */
const LOAD_UNIT: RegExp = /N|Pa|m\/s[²^2]/;
const LOAD_NAME: RegExp =
  /^(?:[fm]_?[xyz]|[fp]_?\d*)(?![a-z])|force|moment|press|load|impact|slam|tension|^acc|^(?:total|viscous)_/i;

/** The samples of a window as screening has left them, and what it found. */
export class ScreenedRecord {
  readonly time: number[];
  readonly columns: ScreenedColumn[];
  readonly findings: Finding[] = [];
  /** A gap that is longer than this (s) breaks the record into pieces. */
  longestStep: number = Infinity;
  readonly #table: Table;
  readonly #first: number;

  constructor(table: Table, window: Window) {
    this.#table = table;
    this.time = cutWithHoles({ time: table.time, values: table.time }, window).time;
    const first = this.#first = countBelow(table.time, this.time[0]);
    this.columns = table.columns.map(({ name, unit, values }) => {
      if (values.length !== table.time.length) {
        throw new InputError(
          `"${name}" has ${values.length} values for ${table.time.length} times.`,
        );
      }
      const part = values.slice(first, first + this.time.length);
      return { name, unit, values: part.map((value) => Number.isFinite(value) ? value : NaN) };
    });
  }

  /** Throws at the first value of the window that is no number, or at the first in doubt. */
  refuseBadValues({ misspeltOnly }: { misspeltOnly: boolean }): void {
    const first = this.#first;
    refuseBadValues(this.#table, { first, end: first + this.time.length, misspeltOnly });
  }

  /** Records a finding, with its lines and times. */
  note(kind: Finding["kind"], { column, run, text, action, reason = "" }: Remark): void {
    const { lines: all, source } = this.#table;
    const [first, last] = [run[0], run[1] - 1];
    const [from, to] = [this.time[first], this.time[last]];
    const lineOf = (i: number): number => all?.[this.#first + i] ?? this.#first + i + 1;
    const lines: [number, number] = [lineOf(first), lineOf(last)];
    const word = all ? "line" : "sample";
    const place = first === last ? `${word} ${lines[0]}` : `${word}s ${lines.join(" to ")}`;
    const when = first === last ? `at ${exactTime(from)}` : fromTo(from, to);
    const named = column ? `, column ${JSON.stringify(column.name)}` : "";
    const message = `${source ? `${source}: ` : ""}${place}${named}: ${text} ${when} s. ` +
      `That is ${action}${reason}.`;
    this.findings.push({ kind, column: column?.name ?? null, from, to, lines, action, message });
  }

  /** Finds missing values, spikes and stuck stretches. With `mend`, they are bridged or left out. */
  screenSamples({ mend }: { mend: boolean }): void {
    this.columns.forEach((column, j) => this.#screenColumn(column, { mend, j }));
  }

  /** Finds the gaps in time. Unless all get one `action`, the long ones break the record. */
  screenGaps({ action }: { action?: "bridged" | "left out" } = {}): void {
    const { time } = this;
    const gaps = findGaps(time);
    if (!action && gaps.length > 0) {
      const lengths = this.columns.flatMap(({ waves }) => waves?.samplesPerPeriod ?? []);
      const samples = Math.max(1, BRIDGED_SHARE * median(lengths) || 0);
      this.longestStep = (samples + 1.5) * usualStep(time);
    }
    for (const i of gaps) {
      const isLong = time[i] - time[i - 1] > this.longestStep;
      const text = `rows seem to be missing, as ${JSON.stringify(this.#table.axis.name)} jumps`;
      this.note("gap", {
        run: [i - 1, i + 1],
        text,
        action: action ?? (isLong ? "left out" : "bridged"),
      });
    }
  }

  #screenColumn(column: ScreenedColumn, { mend, j }: { mend: boolean; j: number }): void {
    const { values } = column;
    const missing = runsOf(values.length, (i) => Number.isNaN(values[i]));
    const constant = constantRuns(values);
    const moving = values.slice();
    for (const run of constant) moving.fill(NaN, ...run);
    const leaps = [
      ...findSpikes(moving),
      ...spikesInStillness(values, { runs: constant, moving }),
    ];
    for (const run of leaps) moving.fill(NaN, ...run);
    column.waves = roughWaves(moving);
    const spikes = keepTimeWith(leaps, column.waves) ? [] : leaps;
    const { stuck, clipped } = findStuck(values, { runs: constant, moving, waves: column.waves });

    const isLoad = column.unit ? LOAD_UNIT.test(column.unit) : LOAD_NAME.test(column.name);
    const unit = column.unit ? ` ${column.unit}` : "";
    const valueAt = (i: number): string => brief(values[i]) + unit;
    const causeAt = (i: number): string =>
      causeOf(badValueAt(this.#table.columns[j], this.#first + i));
    const isOutsideStuck = ([i]: Run): boolean =>
      !stuck.some(([first, end]) => i >= first && i < end);
    const holes = [
      ...missing.map((run) => ({ kind: "missing" as const, run, text: causeAt(run[0]) })),
      ...spikes.filter(isOutsideStuck).map((run) => ({
        kind: "spike" as const,
        run,
        text: `a spike of ${valueAt(run[0])}`,
      })),
      ...stuck.map((run) => (
        { kind: "stuck" as const, run, text: `the gauge is stuck at ${valueAt(run[0])}` }
      )),
      ...clipped.map((run) => (
        { kind: "clipped" as const, run, text: `the gauge is dry or clipped at ${valueAt(run[0])}` }
      )),
    ];
    const isKept = (kind: string): boolean =>
      kind !== "missing" && (!mend || kind === "clipped" || (kind === "spike" && isLoad));
    for (const { kind, run } of holes) if (!isKept(kind)) values.fill(NaN, ...run);
    const longest = mend ? Math.max(1, BRIDGED_SHARE * (column.waves?.samplesPerPeriod ?? 0)) : 0;
    for (const run of runsOf(values.length, (i) => Number.isNaN(values[i]))) {
      if (run[1] - run[0] <= longest) this.#bridge(values, run);
    }
    for (const { kind, run, text } of holes) {
      const action = isKept(kind) ? "kept" : Number.isNaN(values[run[0]]) ? "left out" : "bridged";
      const reason = mend && kind === "spike" && action === "kept"
        ? ", as it may be an impact"
        : "";
      this.note(kind, { column, run, text, action, reason });
    }
  }

  #bridge(values: number[], [first, end]: Run): void {
    if (first === 0 || end === values.length) return;
    const around = [Math.max(0, first - 2), end + 2];
    const { time: x, values: y } = knownSamples({
      time: this.time.slice(...around),
      values: values.slice(...around),
    });
    const at = interpolator({ x, y });
    for (let i = first; i < end; i++) values[i] = at(this.time[i]);
  }
}
