/** Which of a run's fitted harmonics are not to be trusted, and why. */
import { formatNumber } from "../../analysis/format_number.ts";
import { total } from "../../numerics/sums.ts";
import { type ChannelHeading, inSentence } from "./channels.ts";
import { harmonicArrival, isResolved, type Timing } from "./free_harmonics.ts";

/** y(t) ≈ mean + Σ amplitudes[n−1] cos(2πnt/T − phases[n−1]), in the run's time. */
export interface HarmonicFit {
  mean: number;
  amplitudes: number[];
  /** rad */
  phases: number[];
}

/** A longer run cures the first, and a finer grid the second. */
export type Doubt = "unsteady" | "unresolved";

/** A channel's fits over the final window, and then over windows one and two periods earlier. */
export type FittedChannel = ChannelHeading & { fits: HarmonicFit[] };

/** The change in a period, of amplitude and phase together, under which a figure is steady. */
const STEADY: number = 0.01;
/** A start that dies away by a tenth in a period then leaves under 1 %. */
export const SETTLED: number = 0.001;
/** A doubt is worth a warning from this share of its channel's swing. */
const NOTABLE: number = 0.01;
/** How each warning opens, and its remedy. */
export const DOUBT_WORDS: Record<Doubt, [opening: string, remedy: string]> = {
  unsteady: [
    "Not yet steady",
    'Lengthen the duration, and add "until": "steady" to it to end the run once it is steady.',
  ],
  unresolved: ["Too short for the cells or the steps", "Raise numerics.refinement."],
};
const FIGURES: string[] = ["mean", "first harmonic", "second harmonic", "third harmonic"];
const MOST_NAMED: number = 3;
/** Changes count against at least this share of the largest of their kind, or no node would settle. */
const LEAST_SCALE: number = 0.1;
/** Nor do they count against less than this share of a first harmonic, which is round-off. */
const NEGLIGIBLE: Record<"mean" | "harmonic", number> = { mean: 1e-4, harmonic: 1e-6 };

/** The mean (order 0) or a harmonic, as a point in the plane. */
function phasor({ mean, amplitudes, phases }: HarmonicFit, order: number): number[] {
  if (order === 0) return [mean, 0];
  return [Math.cos, Math.sin].map((part) => amplitudes[order - 1] * part(phases[order - 1]));
}

/** The most that a point moves in a period, from its last place and those a period or two before. */
export function changeOf([[x, y], ...earlier]: number[][]): number {
  const changes = earlier.map(([xThen, yThen], k) => Math.hypot(x - xThen, y - yThen) / (k + 1));
  return changes.length > 0 ? Math.max(...changes) : Infinity;
}

function isSteady(
  { fits, unit, table, standsAlone }: FittedChannel,
  { order, channels }: { order: number; channels: FittedChannel[] },
): boolean {
  const points = fits.map((fit) => phasor(fit, order));
  const kin = channels.filter((other) => other.unit === unit).map(({ fits }) => fits[0]);
  const largest = (n: number): number =>
    Math.max(...kin.map((fit) => Math.hypot(...phasor(fit, n))));
  // A mean may vanish in every channel. It is of second order, like the second harmonic.
  const least = Math.max(
    order === 0
      ? Math.max(largest(2), NEGLIGIBLE.mean * largest(1))
      : NEGLIGIBLE.harmonic * largest(1),
    // Symmetry may leave nothing of a moment or of a roll, which have no kin.
    ...channels.filter((other) => other.table === table && !standsAlone)
      .map(({ fits }) => NEGLIGIBLE.harmonic * fits[0].amplitudes[0]),
  );
  const scale = Math.max(Math.hypot(...points[0]), LEAST_SCALE * largest(order), least);
  return changeOf(points) <= STEADY * scale;
}

/** For each channel, the doubt about its mean and then about each harmonic; null for none. */
export function findDoubts(
  channels: FittedChannel[],
  { plan, from }: { plan: Timing; from: number },
): (Doubt | null)[][] {
  return channels.map((channel) =>
    [0, 1, 2, 3].map((order) => {
      if (channel.vanishes || channel.isGiven || channel.isSquare && order > 0) {
        return null;
      }
      const harmonic = { order: channel.isDrag ? 1 : Math.max(order, 1), x: channel.x };
      if (!isResolved(plan, harmonic)) return "unresolved";
      const settled = harmonicArrival(plan, harmonic) <= from &&
        isSteady(channel, { order, channels });
      return settled ? null : "unsteady";
    })
  );
}

/** The figures that have a doubt, such as "mean, 3". */
export function ordersInDoubt(doubts: (Doubt | null)[], doubt: Doubt): string {
  return doubts.flatMap((own, order) => own === doubt ? [order || "mean"] : []).join(", ");
}

/** One harmonic of a channel, and how much of the channel's swing is in doubt. */
export interface WeighedDoubt {
  doubt: Doubt;
  share: number;
  words: string;
}

/** For each channel and doubt, the harmonic that has most of it. The weightiest come first. */
export function weighDoubts(
  channels: FittedChannel[],
  { plan, from }: { plan: Timing; from: number },
): WeighedDoubt[] {
  const swingOf = ({ fits: [{ mean, amplitudes }], isSquare }: FittedChannel): number =>
    isSquare ? Math.abs(mean) : total(amplitudes);
  const byShare = (a: WeighedDoubt, b: WeighedDoubt): number => b.share - a.share;
  return channels.filter(({ vanishes, isGiven }) => !vanishes && !isGiven).flatMap((channel) => {
    const { fits, unit, table, label, x, isSquare, standsAlone } = channel;
    const swing = Math.max(
      swingOf(channel),
      ...channels.map((other) =>
        other.table !== table ? 0 : swingOf(other) *
          (other.unit === unit ? LEAST_SCALE : standsAlone ? 0 : NEGLIGIBLE.mean)
      ),
    );
    const own = FIGURES.slice(0, isSquare ? 1 : undefined).map((figure, order): WeighedDoubt => {
      const points = fits.map((fit) => phasor(fit, order)),
        harmonic = { order: Math.max(order, 1), x };
      const size = Math.hypot(...points[0]) / swing || 0,
        subject = `the ${figure} of ${inSentence(label)}`;
      const percent = (share: number): string => `${formatNumber(100 * share, 2)} %`;
      if (!isResolved(plan, harmonic)) {
        return {
          doubt: "unresolved",
          share: size,
          words: `${subject}, ${percent(size)} of its swing`,
        };
      }
      const isComing = harmonicArrival(plan, harmonic) > from || fits.length === 1;
      const share = isComing ? size : changeOf(points) / swing || 0;
      const words = isComing
        ? `${subject}, ${percent(share)} of its swing, is still on its way`
        : `${subject} changes by ${percent(share)} of its swing in a period`;
      return { doubt: "unsteady", share, words };
    });
    return [...Map.groupBy(own.sort(byShare), ({ doubt }) => doubt).values()].map(([worst]) =>
      worst
    );
  }).sort(byShare);
}

/** A warning of the figures with this doubt, if any matters. */
export function doubtWarning(weighed: WeighedDoubt[], doubt: Doubt): string[] {
  const notable = weighed.filter((one) => one.doubt === doubt && one.share > NOTABLE);
  const named = notable.slice(0, MOST_NAMED).map(({ words }) => words),
    [opening, remedy] = DOUBT_WORDS[doubt];
  if (notable.length > MOST_NAMED) named.push(`and ${notable.length - MOST_NAMED} more by less`);
  return named.length > 0 ? [`${opening}: ${named.join("; ")}. ${remedy}`] : [];
}
