import type { Plot } from "../../../analysis/figure.ts";
import { cutWindow, moments } from "../../../analysis/signals/signal.ts";
import { JONSWAP_BAND, jonswapDensity, type JonswapSea } from "../../../references/seas/jonswap.ts";
import { type CaseRun, defineSuite, type Findings, lazy, type Suite } from "../../checks/suite.ts";
import { gaugesOf } from "../../templates/gauges_of.ts";
import { readSea, seaChecks, type SeaReading, WINDOW } from "./read_sea.ts";
import { dots } from "../../templates/plots.ts";

const SEA: JonswapSea = { significantHeight: 0.03, peakPeriod: 1.2, gamma: 3.3 };
/** Hz. Half the width of the band that a density is averaged over; it holds about six components. */
const HALF_BAND: number = 0.06 / SEA.peakPeriod;
const FREQUENCY_STEP: number = 0.025 / SEA.peakPeriod;
const FREQUENCIES: number[] = Array.from(
  { length: 101 },
  (_, i) => JONSWAP_BAND[0] / SEA.peakPeriod + i * FREQUENCY_STEP,
);

function seaOf(run: CaseRun): SeaReading {
  return readSea(cutWindow(gaugesOf(run)[0], { from: WINDOW.from * SEA.peakPeriod }), {
    frequencies: FREQUENCIES,
    halfBand: HALF_BAND,
    density: (frequency) => jonswapDensity(frequency, SEA),
  });
}

function spectrumPlot(seas: { seed: number; sea: () => SeaReading }[], log: boolean): Plot {
  // The target vanishes faster than any power at low frequencies.
  const shown = <T>(values: T[]): T[] => values.slice(log ? 6 : 0, log ? -2 : 61);
  const x = shown(FREQUENCIES);
  return {
    kind: "plot",
    title: log ? "The spectrum's tail" : "The spectrum against its target",
    caption: "Both are averaged over a Hann band 0.12 peak frequencies wide.",
    x: { label: "Frequency (Hz)" },
    y: { label: "Density (mm²/Hz)", log },
    series: [
      { label: "JONSWAP", x, y: shown(seas[0].sea().target).map((value) => 1e6 * value) },
      ...seas.map(({ seed, sea }) =>
        dots(`Tank, seed ${seed}`, x, shown(sea().density).map((value) => 1e6 * value))
      ),
    ],
  };
}

export const jonswapSea: Suite = defineSuite({
  name: "jonswap-sea",
  title: "A random sea",
  purpose: "A mild JONSWAP sea (Hs = 0.03 m, Tp = 1.2 s, γ = 3.3) is made in 0.7 m of water. " +
    "A gauge a peak wavelength past the generation zone must see its height and its spectrum.",
  source: "The JONSWAP spectrum, computed in references/",

  runs: ({ simulate, full }) =>
    (full ? [1, 2, 3] : [1]).map((seed) => ({
      seed,
      run: simulate(`seed ${seed}`, {
        tank: { length: 11, depth: 0.7 },
        waves: { type: "jonswap", ...SEA, seed },
        gauges: [6.5],
        duration: { periods: WINDOW.to },
      }),
    })),

  judge(runs): Findings {
    const seas = runs.map(({ seed, run }) => ({ seed, sea: lazy(() => seaOf(run)) }));
    return {
      checks: seas.flatMap(({ seed, sea }) =>
        seaChecks(sea, { hm0: SEA.significantHeight, suffix: `, seed ${seed}` })
      ),
      values: seas.map(({ seed, sea }) => ({
        name: `Hm0 from the plain variance, seed ${seed}`,
        measure: () => 4 * moments(sea().signal).deviation,
        unit: "m",
        expected: SEA.significantHeight,
        note: "Against the target. Over so short a record it scatters by about 1 % between seeds.",
      })),
      figures: [() => spectrumPlot(seas, false), () => spectrumPlot(seas, true)],
      notes: [
        `Hm0 is four times the root of the mean of η², weighted by a Hann window over peak ` +
        `periods ${WINDOW.from} to ${WINDOW.to}. The window cancels the beats between the sea's ` +
        "components, which make a plain variance depend on where the record is cut.",
      ],
    };
  },
});
