/** Which of a run's fitted harmonics are not to be trusted, and why. */
import type { ChannelHeading } from "./channels.ts";
import { harmonicArrival, isResolved, type Timing } from "./free_harmonics.ts";
import { showNames } from "../case_problem.ts";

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
/** Changes count against at least this share of the largest of their kind, or no node would settle. */
const LEAST_SCALE: number = 0.1;
/** Nor do they count against less than this share of a first harmonic, which is round-off. */
const NEGLIGIBLE: Record<"mean" | "harmonic", number> = { mean: 1e-4, harmonic: 1e-6 };

/** The mean (order 0) or a harmonic, as a point in the plane. */
function phasor({ mean, amplitudes, phases }: HarmonicFit, order: number): number[] {
  if (order === 0) return [mean, 0];
  return [Math.cos, Math.sin].map((part) => amplitudes[order - 1] * part(phases[order - 1]));
}

function isSteady(
  { fits, unit, table, standsAlone }: FittedChannel,
  { order, channels }: { order: number; channels: FittedChannel[] },
): boolean {
  const [[x, y], ...earlier] = fits.map((fit) => phasor(fit, order));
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
  const scale = Math.max(Math.hypot(x, y), LEAST_SCALE * largest(order), least);
  return earlier.length > 0 &&
    earlier.every(([xThen, yThen], k) =>
      Math.hypot(x - xThen, y - yThen) <= (k + 1) * STEADY * scale
    );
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
      const harmonic = { order: Math.max(order, 1), x: channel.x };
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

/** A warning that names the harmonics with this doubt, if there are any. */
export function doubtWarning(
  channels: Record<string, { doubts?: (Doubt | null)[] }>,
  doubt: Doubt,
): string[] {
  const names = Object.entries(channels).flatMap(([name, { doubts = [] }]) =>
    doubts.includes(doubt) ? [`${name} (${ordersInDoubt(doubts, doubt)})`] : []
  );
  if (names.length === 0) return [];
  const list = showNames(names);
  return [
    doubt === "unsteady"
      ? `These harmonics are not steady: ${list}. They are still on their way, or change by over ` +
        `${100 * STEADY} % in a period. Lengthen the duration.`
      : `These harmonics are unresolved: ${list}. Their waves are too short for the cells or the ` +
        "steps. If you need them, raise numerics.refinement.",
  ];
}
