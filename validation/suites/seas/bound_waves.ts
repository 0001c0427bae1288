import { fitHarmonics } from "../../../analysis/signals/harmonics.ts";
import { fitParts, type Gauge } from "../../../analysis/waves/separate_waves.ts";
import { boundWaves, secondOrderElevation } from "../../../references/seas/second_order.ts";
import {
  linearElevation,
  type WaveComponent,
  wavenumber,
} from "../../../references/waves/linear_wave.ts";
import { atMost, defineSuite, lazy, within } from "../../checks/suite.ts";
import type { Findings, Suite } from "../../checks/suite.ts";
import { gaugesOf } from "../../templates/gauges_of.ts";

/** Two waves of one amplitude, 4 and 5 to each beat. Lengths in m. */
interface Pair {
  name: string;
  depth: number;
  amplitude: number;
  /** Whether the record holds the bound waves, as a measured one does. */
  whole: boolean;
}

const PAIRS: Pair[] = [
  { name: "kh = 0.8, two sines", depth: 0.3, amplitude: 0.002, whole: false },
  { name: "kh = 1.4, with bound waves", depth: 0.7, amplitude: 0.006, whole: true },
];
const FULL_PAIRS: Pair[] = [
  { name: "kh = 0.8, with bound waves", depth: 0.3, amplitude: 0.002, whole: true },
  { name: "kh = 3.5, two sines", depth: 2, amplitude: 0.008, whole: false },
];
/** s */
const BEAT: number = 6.75;
const HARMONICS: number[] = [4, 5];
/** The run lasts until the long waves of its start have died away; in beats. */
const BEATS: { run: number; record: number; fitted: number } = { run: 10, record: 13, fitted: 2 };
/** The first gauge, just past the generation zone, and room for the two zones; m. */
const START: number = 7.5;
/** m, between the zones. */
const LENGTH: number = 12;
const GAUGES: number = 49;
const PLACES: number[] = Array.from(
  { length: GAUGES },
  (_, i) => START + LENGTH * i / (GAUGES - 1),
);

function wavesOf({ depth, amplitude }: Pair): WaveComponent[] {
  return HARMONICS.map((n) => ({
    amplitude,
    angularFrequency: 2 * Math.PI * n / BEAT,
    wavenumber: wavenumber({ period: BEAT / n, depth }),
    phase: 0,
  }));
}

function recordOf(pair: Pair): { time: number[]; elevation: number[] } {
  const waves = wavesOf(pair), bound = secondOrderElevation(waves, pair);
  const time = Array.from({ length: 135 * BEATS.record + 1 }, (_, i) => i * BEAT / 135);
  const elevation = (t: number): number =>
    linearElevation(waves, START, t) + (pair.whole ? bound(START, t) : 0);
  // Rounded, so that the case is the same on every platform.
  return { time, elevation: time.map((t) => Number(elevation(t).toFixed(9))) };
}

/** At one harmonic of the beat, by least squares over the gauges: the amplitude of a wave of each wavenumber. */
function amplitudesAlong(
  gauges: Gauge[],
  { harmonic, wavenumbers }: { harmonic: number; wavenumbers: number[] },
): { local: number[]; amplitudes: number[] } {
  const from = (BEATS.run - BEATS.fitted) * BEAT;
  // All are fitted together, or the two waves would leak into ones a hundred times lower.
  const fits = gauges.map((gauge) => {
    const { amplitudes, phases } = fitHarmonics(gauge, {
      period: BEAT,
      from,
      count: 2 * HARMONICS[1],
    });
    return { x: gauge.x, amplitude: amplitudes[harmonic - 1], phase: phases[harmonic - 1] };
  });
  return {
    local: fits.map(({ amplitude }) => amplitude),
    amplitudes: fitParts(fits, wavenumbers).parts.map(({ amplitude }) => amplitude),
  };
}

export const boundWavesSuite: Suite = defineSuite({
  name: "bound-waves",
  title: "Two frequencies, to second order",
  purpose:
    "Two waves bind a third at the sum of their frequencies, and a fourth at the difference. " +
    "A wavemaker that leaves these out sheds free waves of about the same size. A row of gauges " +
    "tells the free from the bound by their wavenumbers.",
  source: "Second-order theory, computed in references/",

  runs: ({ simulate, full }) =>
    [...PAIRS, ...full ? FULL_PAIRS : []].map((pair) => ({
      pair,
      run: simulate(pair.name, {
        tank: { length: 2 * START + LENGTH, depth: pair.depth },
        waves: { type: "record", x: START, ...recordOf(pair) },
        gauges: PLACES,
        duration: { seconds: BEATS.run * BEAT },
      }),
    })),

  judge(runs): Findings {
    const waves = runs.flatMap(({ pair, run }) =>
      (["sum", "difference"] as const).map((kind) => {
        const [low, high] = wavesOf(pair), sign = kind === "sum" ? 1 : -1, x = PLACES;
        const harmonic = HARMONICS[1] + sign * HARMONICS[0];
        const free = wavenumber({ period: BEAT / harmonic, depth: pair.depth });
        const wavenumbers = [high.wavenumber + sign * low.wavenumber, free, -free];
        return {
          name: `${kind} wave, ${pair.name}`,
          x,
          theory: Math.abs(boundWaves([low, high], pair)[kind]) * pair.amplitude ** 2,
          found: lazy(() => amplitudesAlong(gaugesOf(run), { harmonic, wavenumbers })),
        };
      })
    );
    return {
      checks: waves.flatMap(({ name, theory, found }) => [
        atMost({
          name: `Free ${name}`,
          measure: () => 100 * found().amplitudes[1] / theory,
          unit: "% of the bound",
          limit: 10,
          reason: "A hundredth of the bound wave's energy. Linear generation gives about 100 %.",
          kind: "theory",
        }),
        within({
          name: `Bound ${name}`,
          measure: () => found().amplitudes[0],
          unit: "m",
          expected: theory,
          relative: 0.1,
          reason: "As much as the free wave is allowed.",
          kind: "theory",
        }),
      ]),
      values: waves.map(({ name, theory, found }) => ({
        name: `Returning free ${name}`,
        measure: () => 100 * found().amplitudes[2] / theory,
        unit: "% of the bound",
        note: "Set free where the absorbing zone takes out the two waves.",
      })),
      figures: waves.map(({ name, x, theory, found }) => () => ({
        kind: "plot",
        title: `The ${name}`,
        caption:
          "A free wave beats with the bound one, so that the amplitude ripples along the tank.",
        x: { label: "x (m)" },
        y: { label: "Amplitude (mm)", domain: [0, 2000 * theory] },
        series: [
          { label: "Second-order theory", x, y: x.map(() => 1000 * theory) },
          { label: "Tank", x, y: found().local.map((value) => 1000 * value), style: "points" },
        ],
      })),
    };
  },
});
