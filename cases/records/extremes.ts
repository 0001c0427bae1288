/** The least and the greatest of each channel, and the stretch of the record that each comes from. */
import { cutWindow, moments } from "../../analysis/signals/signal.ts";
import type { PeakStatistics } from "../../analysis/waves/peak_statistics.ts";
import type { RecordedChannel } from "./channel_history.ts";
import type { FinalHarmonics } from "./final_harmonics.ts";

type Stretch = Record<"from" | "to", number>;
type Range = Stretch & Record<"minimum" | "maximum", number>;

/** Of the whole run. Times are in s. */
export interface Extremes extends Range {
  unit: string;
  timeOfMinimum: number;
  timeOfMaximum: number;
  /** Of the last periods of a run that repeats itself; `steady` is that of its first harmonic. */
  final?: Range & { steady: boolean };
  /** In the full sea, over `count` cycles: the levels that its peaks and its troughs reach. */
  sea?: Stretch & { count: number } & Record<"peaks" | "troughs", PeakStatistics>;
}

/** By name, but for the channels that vanish. */
export function extremesOf(
  channels: RecordedChannel[],
  harmonics: FinalHarmonics | null,
): Record<string, Extremes> {
  return Object.fromEntries(
    channels.filter(({ vanishes }) => !vanishes).map(({ name, unit, history, sea, isSquare }) => {
      const { minimum, maximum, overview, tail } = history, to = tail.time.at(-1)!;
      const [timeOfMinimum, timeOfMaximum] = [minimum, maximum].map((value) =>
        overview.time[overview.values.indexOf(value)]
      );
      const own: Extremes = { unit, minimum, maximum, timeOfMinimum, timeOfMaximum, from: 0, to };
      if (harmonics) {
        const { from, to, channels: { [name]: { doubts } } } = harmonics;
        const { minimum, maximum } = moments(cutWindow(tail, { from, to }));
        own.final = { minimum, maximum, from, to, steady: doubts?.[1] !== "unsteady" };
      }
      if (sea?.levels && !isSquare) {
        own.sea = { from: sea.from, to, count: sea.waves!.count, ...sea.levels };
      }
      return [name, own];
    }),
  );
}
