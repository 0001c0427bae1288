import type { Plot } from "../../../analysis/figure.ts";
import { cutWindow, moments, type Signal } from "../../../analysis/signals/signal.ts";
import { upCrossingWaves } from "../../../analysis/waves/wave_statistics.ts";
import { jonswapComponents, type JonswapSea } from "../../../references/seas/jonswap.ts";
import { exceededCrest, secondOrderSkewness } from "../../../references/seas/second_order.ts";
import { defineSuite, lazy, NotRunError, within } from "../../checks/suite.ts";
import type { CaseRun, Findings, Suite } from "../../checks/suite.ts";
import { gaugesOf } from "../../templates/gauges_of.ts";
import { dashed, line } from "../../templates/plots.ts";

const SEA: JonswapSea = { significantHeight: 12, peakPeriod: 14 };
const DEPTH: number = 150;
/** One for each peak period of the storm. */
const COMPONENTS: number = 800;
/** s. By `from` the short waves have reached the far gauge. */
const TIMES: { from: number; to: number } = { from: 300, to: 11_100 };
/** Just past the generation zone, and three peak wavelengths on; m. */
const GAUGES: number[] = [650, 1500];
/** About as many waves as three hours hold. */
const WAVES: number = 950;
/** The shares of the waves whose crests are judged, and the misses on record, in σ. */
const QUANTILES: { share: number; recorded?: number }[] = [
  { share: 0.1, recorded: 2.5 },
  { share: 0.02 },
];
const HIGHER_ORDERS: string = "The tank holds orders above the second, which raise the crests of " +
  "a steep, long-crested sea. The narrow-band law also lies a little under full second order.";

/** Crests are in standard deviations, highest first. */
interface Reading {
  hm0: number;
  skewness: number;
  crests: number[];
}

function readGauge(whole: Signal): Reading {
  const signal = cutWindow(whole, { from: TIMES.from }), { mean, deviation } = moments(signal);
  const cubes = signal.values.map((value) => ((value - mean) / deviation) ** 3);
  const crests = upCrossingWaves(signal, { level: mean }).map(({ crest }) => crest / deviation);
  const skewness = moments({ time: signal.time, values: cubes }).mean;
  return { hm0: 4 * deviation, skewness, crests: crests.sort((a, b) => b - a) };
}

function crestPlot(readings: Reading[], skewness: number): Plot {
  const shares = Array.from({ length: 61 }, (_, i) => WAVES ** -((i / 60) ** 2));
  return {
    kind: "plot",
    title: "The crests of three hours",
    caption: "Second-order theory raises Rayleigh's crests by the skewness of the target spectrum.",
    x: { label: "Crest (standard deviations)" },
    y: { label: "Share of the waves that exceed it", log: true },
    series: [
      dashed("Rayleigh", shares.map((share) => exceededCrest(share)), shares),
      line("Second order", shares.map((share) => exceededCrest(share, skewness)), shares),
      ...readings.map(({ crests }, g) => ({
        label: `Tank, x = ${GAUGES[g]} m`,
        x: crests,
        y: crests.map((_, i) => (i + 1) / (crests.length + 1)),
        style: "points" as const,
      })),
    ],
  };
}

export const storm: Suite = defineSuite({
  name: "storm",
  title: "A three-hour storm",
  purpose:
    "A JONSWAP sea of Hs = 12 m and Tp = 14 s runs for three hours in 150 m of water. Just " +
    "past the generation zone, its crests must follow second-order theory. In mid-tank, " +
    "where waves have broken, they are only shown.",
  source: "Rayleigh's law and second-order theory, computed in references/",

  runs: ({ simulate, reference, full }) => ({
    tank: !full ? undefined : simulate("three hours", {
      tank: { length: 3000, depth: DEPTH },
      waves: { type: "jonswap", ...SEA, components: COMPONENTS },
      gauges: GAUGES,
      duration: { seconds: TIMES.to },
    }),
    skewness: !full ? undefined : reference("skewness", {
      settings: { ...SEA, components: COMPONENTS, depth: DEPTH },
      seconds: 0.5,
      run: (sea) => secondOrderSkewness(jonswapComponents(sea), sea),
    }),
  }),

  judge({ tank, skewness }): Findings {
    const run = (): CaseRun => {
      if (!tank) throw new NotRunError("It is a long run. Add --full.");
      return tank;
    };
    const readings = lazy(() => gaugesOf(run()).map(readGauge));
    const theory = (): number => run() && skewness!.result;
    const crestAt = (gauge: number, share: number): number => {
      const { crests } = readings()[gauge];
      return crests[Math.round(share * (crests.length + 1)) - 1];
    };
    return {
      checks: [
        within({
          name: "Hm0 past the zone",
          measure: () => readings()[0].hm0,
          unit: "m",
          expected: SEA.significantHeight,
          relative: 0.03,
          reason: "As for the other steep seas.",
          kind: "theory",
        }),
        within({
          name: "Skewness past the zone",
          measure: () => readings()[0].skewness,
          expected: theory,
          relative: 0.3,
          reason:
            "Fourth-order terms and the scatter of three hours are each about a tenth of it. " +
            "A linear sea has none.",
          kind: "theory",
        }),
        ...QUANTILES.map(({ share, recorded }) =>
          within({
            name: `Crest that ${100 * share} % of the waves exceed, past the zone`,
            measure: () => crestAt(0, share),
            unit: "σ",
            expected: () => exceededCrest(share, theory()),
            absolute: Number(
              (3 * Math.sqrt((1 - share) / (WAVES * share)) / exceededCrest(share)).toFixed(2),
            ),
            reason: `Three standard errors of that quantile among ${WAVES} independent waves.`,
            ...recorded && { knownMiss: { recorded, class: "unknown", cause: HIGHER_ORDERS } },
            kind: "theory",
          })
        ),
      ],
      values: [
        ...GAUGES.map((x, g) => ({
          name: `Highest crest at x = ${x} m`,
          measure: () => readings()[g].crests[0],
          unit: "σ",
          expected: () => exceededCrest(1 / (readings()[g].crests.length + 1), theory()),
          note: "Against second-order theory. It scatters by about a tenth from storm to storm.",
        })),
        { name: "Hm0 in mid-tank", measure: () => readings()[1].hm0, unit: "m" },
        { name: "Waves that broke", measure: () => run().record.breaking.events },
      ],
      figures: [() => crestPlot(readings(), theory())],
    };
  },
});
