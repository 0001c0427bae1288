import { cutWindow } from "../../../analysis/signals/signal.ts";
import { defineSuite, type Findings, lazy, type Suite } from "../../checks/suite.ts";
import { gaugesOf } from "../../templates/gauges_of.ts";
import { readSea, seaChecks, WINDOW } from "./read_sea.ts";

/** A swell and a wind sea: bell curves, with their centres and widths in Hz and variances in m². */
const PEAKS: Record<"centre" | "width" | "variance", number>[] = [
  { centre: 0.1, width: 0.008, variance: 0.01 },
  { centre: 0.15, width: 0.015, variance: 0.0125 },
];
const HM0: number = 4 * Math.sqrt(PEAKS[0].variance + PEAKS[1].variance);
const FREQUENCIES: number[] = Array.from({ length: 81 }, (_, i) => (20 + i) / 400);

function density(frequency: number): number {
  return PEAKS.reduce(
    (sum, { centre, width, variance }) =>
      sum +
      variance * Math.exp(-(((frequency - centre) / width) ** 2) / 2) /
        (width * Math.sqrt(2 * Math.PI)),
    0,
  );
}

export const givenSpectrum: Suite = defineSuite({
  name: "given-spectrum",
  title: "A sea from a table",
  purpose:
    "A made spectrum with two peaks, a swell of 10 s and a wind sea of 6.7 s, is given as a " +
    "table. In 25 m of water, a gauge past the generation zone must see its height and its shape.",
  source: "The formula that the table was made from",

  runs: ({ simulate }) => ({
    tank: simulate("swell and wind sea", {
      tank: { length: 580, depth: 25 },
      // Rounded, so that the case is the same on every platform.
      waves: {
        type: "spectrum",
        frequency: FREQUENCIES,
        density: FREQUENCIES.map((f) => Number(density(f).toFixed(6))),
      },
      gauges: [290],
      duration: { periods: WINDOW.to },
    }),
  }),

  judge({ tank }): Findings {
    const sea = lazy(() =>
      readSea(cutWindow(gaugesOf(tank)[0], { from: WINDOW.from / PEAKS[0].centre }), {
        frequencies: FREQUENCIES,
        halfBand: 0.06 * PEAKS[0].centre,
        density,
      })
    );
    return {
      checks: seaChecks(sea, { hm0: HM0 }),
      figures: [() => ({
        kind: "plot",
        title: "The spectrum against its target",
        caption: "Both are averaged over a Hann band 0.012 Hz wide.",
        x: { label: "Frequency (Hz)" },
        y: { label: "Density (m²/Hz)" },
        series: [
          { label: "Target", x: FREQUENCIES, y: sea().target },
          { label: "Tank", x: FREQUENCIES, y: sea().density, style: "points" },
        ],
      })],
    };
  },
});
