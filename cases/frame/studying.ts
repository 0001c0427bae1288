/** What a feature adds to a sweep and to a convergence study. */
import { capitalised } from "../../analysis/format_number.ts";
import type { Case } from "../case.ts";
import type { Design } from "../planning/design.ts";
import type { Channel } from "../records/channels.ts";
import type { Doubt } from "../records/doubtful_harmonics.ts";
import type { Measurement, SweepRun } from "../records/measurement.ts";
import type { RunRecord } from "../records/run_record.ts";

/** One figure of each run. */
export interface RunFigure {
  title: string;
  axis: string;
  /** Its name in transfer.csv, and in the curves of linear theory. */
  column?: string;
  /** The channel and the harmonic that it comes from, if it is of one. */
  channel?: string;
  harmonic?: number;
  /** NaN where the run has none. */
  of(run: SweepRun): number;
  /** A doubt of its own, beside those of that harmonic. */
  doubt?(run: SweepRun): Doubt | undefined;
}

/** A figure of a channel, divided by the waves' size to the power of its order. */
export interface Transfer {
  heading: string;
  symbol: string;
  order: 1 | 2;
  /** Of regular waves; 0 for the mean. */
  harmonic?: number;
  /** NaN where the run has no such figure. */
  of(run: SweepRun, channel: string): number;
}

export function transferFigure(
  channel: Channel,
  { transfer, unit }: { transfer: Transfer; unit: string },
): RunFigure {
  const { symbol, order, harmonic } = transfer, { name } = channel;
  return {
    title: capitalised(channel.label),
    axis: `${symbol} (${channel.unit} per ${unit}${order === 2 ? "²" : ""})`,
    column: [`${name}_mean`, `${name}_transfer`][harmonic!],
    channel: name,
    harmonic,
    of: (run) => transfer.of(run, name),
  };
}

/** By column of transfer.csv, at each period. A mean force is over the amplitude squared. */
export interface LinearCurves {
  periods: number[];
  figures: Record<string, number[]>;
}

/** A figure of a run that a convergence study follows; null or undefined where the run has none. */
export interface FollowedFigure {
  /** What it is of, as a name and in words. */
  name: string;
  label: string;
  quantity: string;
  unit: string;
  of(measurement: Measurement): number | null | undefined;
}

/** A sweep as its page sees it. `channels` are those that are worth a plot. */
export interface SweepView {
  input: Case;
  runs: SweepRun[];
  channels: Channel[];
  /** The main one comes first. `unit` is that of the swept height. */
  transfers: Transfer[];
  unit: string;
}

/** A column of transfer.csv, and whether its least is best, or its most. */
export interface Goal {
  column: string;
  isLeast: boolean;
}

export interface Studying {
  /** What a study keeps of a run. */
  measure?(record: RunRecord): Partial<Measurement>;
  followed?(measurements: Measurement[]): FollowedFigure[];
  /**
   * If its signal is what is swept: the sweep's title, and whether the run comes to repeat itself.
   * Such a sweep is of the extremes of whole runs.
   */
  swept?(input: Case): { title: string; repeats: boolean };
  /** Further columns of transfer.csv, and of the page's table of runs. */
  sweepColumns?(input: Case, runs: SweepRun[]): Required<Pick<RunFigure, "column" | "of">>[];
  runColumns?: { heading: string; of(run: SweepRun): number }[];
  /** What makes a run the best, unless the user says. Most is preferred to least. */
  sweepGoal?(runs: SweepRun[]): Goal | undefined;
  /** The page's first headings, with their figures. Those are not shown again further down. */
  sweepSections?(sweep: SweepView): [heading: string, figures: RunFigure[]][];
  /** Linear theory over the swept periods. It may ask for the first run's design. */
  theory?(sweep: { input: Case; periods: number[]; design(): Design }): LinearCurves | undefined;
}

/** The main transfer of each channel of one table. */
export function tableFigures(
  { channels, transfers: [transfer], unit }: SweepView,
  stem: string,
): RunFigure[] {
  return channels.filter(({ table }) => table === stem).map((channel) =>
    transferFigure(channel, { transfer, unit })
  );
}
