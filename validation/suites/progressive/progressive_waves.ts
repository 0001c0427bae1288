import type { Figure, Plot } from "../../../analysis/figure.ts";
import { findCrest } from "../../../analysis/signals/find_crest.ts";
import { wrapAngle } from "../../../analysis/signals/harmonics.ts";
import type { Signal } from "../../../analysis/signals/signal.ts";
import { furthest } from "../../../numerics/largest.ts";
import { average } from "../../../numerics/sums.ts";
import { atMost, defineSuite, lazy, within } from "../../checks/suite.ts";
import type { CaseRun, Check, Findings, Suite } from "../../checks/suite.ts";
import { profileSeries } from "../../templates/profile_series.ts";
import {
  exactTrain,
  gaugeAt,
  gaugeRow,
  lastHarmonics,
  swing,
  type Train,
  TRAIN_SOURCE,
  trainCase,
  trainLabel,
  WINDOW_PERIODS,
  ZONE_LENGTH,
} from "./wave_train.ts";
import { joinedDots, plot } from "../../templates/plots.ts";

interface TrainRun extends Train {
  run: CaseRun;
}

/** Errors are relative; `heights` and `lags` (rad) are those at `ALONG`. */
interface Measured {
  heightError: number;
  speedError: number;
  reflection: number;
  heights: number[];
  lags: number[];
}

const TRAVEL: number = 8;
const ALONG: number[] = gaugeRow(ZONE_LENGTH, { count: TRAVEL + 1, spacing: 1 });
/** Half a wavelength, which is a whole cycle of the envelope that a reflection makes. */
const ARRAY: number[] = gaugeRow(ZONE_LENGTH + TRAVEL, { count: 8, spacing: 1 / 16 });
const LENGTH: number = 2 * ZONE_LENGTH + TRAVEL + 0.5;
const BY_DEFAULT: Train[] = [
  { kh: 0.5, share: 0.1 },
  { kh: 1.5, share: 0.7 },
  { kh: 6, share: 0.7 },
];
const ALL: Train[] = [0.5, 1, 1.5, 3, 6].flatMap((kh) =>
  [0.1, 0.4, 0.7].map((share) => ({ kh, share }))
);

/**
 * Until the train is steady at the array. A steep wave starts slowly in deep water, and in shallow
 * water its front leaves a long wave that takes some 55 periods to die out.
 */
function periodsFor({ share }: Train): number {
  return Math.round(45 + 45 * share);
}

/** Crest to trough, averaged over the last periods. */
function heightOf(signal: Signal, period: number): number {
  const upturned = { ...signal, values: signal.values.map((value) => -value) };
  return average(Array.from({ length: WINDOW_PERIODS }, (_, i) => {
    // The last half period is left out, so that a crest has samples on both sides.
    const to = signal.time.at(-1)! - (i + 0.5) * period, window = { from: to - 1.1 * period, to };
    return findCrest(signal, window).height + findCrest(upturned, window).height;
  }));
}

function measure({ run, ...train }: TrainRun): Measured {
  const { period, elevation } = exactTrain(train);
  const first = (x: number): { amplitude: number; lag: number } => {
    const { amplitudes, phases } = lastHarmonics(gaugeAt(run, x), period);
    return { amplitude: amplitudes[0], lag: wrapAngle(phases[0] - 2 * Math.PI * x) };
  };
  // A sharp crest that falls between two steps reads up to 0.7 % low, so the exact wave is read at
  // the same phases.
  const heightError = (x: number): number => {
    const signal = gaugeAt(run, x), delay = first(x).lag * period / (2 * Math.PI);
    const exact = { ...signal, values: signal.time.map((t) => elevation(x, t - delay)) };
    return heightOf(signal, period) / heightOf(exact, period) - 1;
  };
  const lags = ALONG.map((x) => first(x).lag);
  // Summed a wavelength at a time, so that a whole wave gained or lost would count.
  const lag = lags.slice(1).reduce((sum, next, i) => sum + wrapAngle(next - lags[i]), 0);
  const envelope = ARRAY.map((x) => first(x).amplitude);
  return {
    heightError: furthest(ARRAY.map(heightError)),
    speedError: 1 / (1 + lag / (2 * Math.PI * TRAVEL)) - 1,
    reflection: swing(envelope) / average(envelope),
    heights: ALONG.map(heightError),
    lags,
  };
}

function checksOf(label: string, measured: () => Measured): Check[] {
  const basis = { unit: "%", kind: "theory" } as const;
  return [
    within({
      name: `Height error, ${label}`,
      measure: () => 100 * measured().heightError,
      expected: 0,
      absolute: 1,
      reason: "Loads go as the height, and should not be 1 % out before the wave meets a body.",
      ...basis,
    }),
    within({
      name: `Phase speed error, ${label}`,
      measure: () => 100 * measured().speedError,
      expected: 0,
      absolute: 0.1,
      reason: "Under 3° of phase in 8 wavelengths.",
      ...basis,
    }),
    atMost({
      name: `Reflection, ${label}`,
      measure: () => 100 * measured().reflection,
      limit: 1,
      reason: "More would by itself use up the tolerance on the height.",
      source: "An open end, which reflects nothing",
      ...basis,
    }),
  ];
}

function lastSurface({ run, ...train }: TrainRun): Plot {
  const { time, x, eta } = run.record.surface, [from, to] = [ARRAY[0] - 1.5, LENGTH];
  const shown = (_: number, i: number): boolean => x[i] >= from && x[i] <= to;
  const surface = { time, x: x.filter(shown), eta: eta.filter(shown), phi: [] };
  const [tank, exact] = profileSeries(surface, { label: "Tank", ...exactTrain(train) });
  return {
    kind: "plot",
    title: `The far end, ${trainLabel(train)}`,
    caption: `Nothing is shifted or scaled. The absorbing zone starts at ${LENGTH - ZONE_LENGTH}.`,
    x: { label: "x (wavelengths)", domain: [from, to] },
    y: { label: "Elevation (wavelengths)" },
    series: [tank, { ...exact, label: "Stream-function wave", group: "exact" }],
  };
}

/** Generation, travel and absorption of regular waves, from shallow to deep water. */
export const progressiveWaves: Suite<TrainRun[]> = defineSuite({
  name: "progressive-waves",
  title: "Progressive waves",
  purpose: "Regular waves are made in one zone, travel 8 wavelengths and are absorbed in " +
    "another, with the default preset and zones. They must arrive with the height and the speed " +
    "of the exact steady wave, and must not come back.",
  source: TRAIN_SOURCE,

  runs: ({ simulate, full }) =>
    (full ? ALL : BY_DEFAULT).map((train) => ({
      ...train,
      run: simulate(trainLabel(train), {
        ...trainCase(train, LENGTH),
        gauges: [...ALONG, ...ARRAY.slice(1)],
        duration: { periods: periodsFor(train) },
      }),
    })),

  judge(runs): Findings {
    const trains = runs.map((train) => ({ ...train, measured: lazy(() => measure(train)) }));
    const steepest = trains.filter(({ share }) => share === 0.7);
    const along = (title: string, y: { label: string; of: (m: Measured) => number[] }): Figure =>
      plot(
        title,
        ["Distance from the generation zone (wavelengths)", y.label],
        steepest.map((train) =>
          joinedDots(trainLabel(train), ALONG.map((x) => x - ZONE_LENGTH), y.of(train.measured()))
        ),
      );
    return {
      checks: trains.flatMap((train) => checksOf(trainLabel(train), train.measured)),
      figures: [
        () => lastSurface(steepest[0]),
        () => lastSurface(steepest.at(-1)!),
        () =>
          along("Height along the tank", {
            label: "Height error (%)",
            of: ({ heights }) => heights.map((error) => 100 * error),
          }),
        () =>
          along("Phase along the tank", {
            label: "Lag behind the exact wave (°)",
            of: ({ lags }) => lags.map((lag) => lag * 180 / Math.PI),
          }),
      ],
      notes: [
        `All is measured over the last ${WINDOW_PERIODS} periods of runs of ` +
        `${periodsFor(runs[0])} to ${periodsFor(runs.at(-1)!)}, once the start has died out. ` +
        "The height is the worst of eight gauges over half a wavelength, against the exact wave " +
        "sampled at the same phases. The reflection is the swing of the first harmonic's " +
        "amplitude along them over its mean, which needs no wavenumber for the reflected wave.",
      ],
    };
  },
});
