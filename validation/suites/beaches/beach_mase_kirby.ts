import type { Figure } from "../../../analysis/figure.ts";
import { interpolator } from "../../../analysis/signals/interpolate.ts";
import { cutWindow, moments, type Signal } from "../../../analysis/signals/signal.ts";
import { spectrum } from "../../../analysis/signals/spectrum.ts";
import { average, rms } from "../../../numerics/sums.ts";
import { MASE_KIRBY_DEPTHS, readMaseKirby } from "../../laboratory/beaches.ts";
import { NO_RECORDS } from "../../laboratory/reduced_table_check.ts";
import { defineSuite, lazy, notRun, within } from "../../checks/suite.ts";
import type { Findings, Suite } from "../../checks/suite.ts";
import { gaugesOf } from "../../templates/gauges_of.ts";
import { beachTank } from "./plane_beach_case.ts";
import { dots, line, log, plot } from "../../templates/plots.ts";

const FLUME: Record<"depth" | "run" | "toe" | "top", number> = {
  depth: 0.47,
  run: 20,
  toe: 3.2,
  top: 0.08,
};
/** Of the records, s. The tank starts still, and the short waves need 20 s to reach the shore. */
const WINDOW: { from: number; to: number } = { from: 20, to: 70 };
/** Shallower gauges are shown, and not judged, mm. */
const LEAST_DEPTH: number = 50;
const SPECTRA_AT: number[] = [470, 175, 100, 50];
const SEGMENTS: number = 11;

type Shape = Record<"hm0" | "skewness" | "asymmetry", number>;

/** Asymmetry is the skewness of the Hilbert transform, and is negative for steep fronts. */
function shapeOf(signal: Signal): Shape {
  const { mean, deviation } = moments(signal),
    scaled = signal.values.map((z) => (z - mean) / deviation);
  const hilbert = scaled.map((_, i) =>
    scaled.reduce((sum, z, k) => (i - k) % 2 === 0 ? sum : sum + 2 * z / (Math.PI * (i - k)), 0)
  );
  const [skewness, asymmetry] = [scaled, hilbert].map((list) => average(list.map((z) => z ** 3)));
  return { hm0: 4 * deviation, skewness, asymmetry };
}

function spectraAt(depth: number, sides: Signal[][]): Figure {
  const series = sides.map((signals, side) => {
    const { frequency, density } = spectrum(signals[MASE_KIRBY_DEPTHS.indexOf(depth)], {
      segments: SEGMENTS,
    });
    const count = frequency.findIndex((hertz) => hertz > 4);
    return line(["Tank", "Measured"][side], frequency.slice(1, count), density.slice(1, count));
  });
  return plot(
    `Spectrum in ${depth} mm of water`,
    ["Frequency (Hz)", log("Density (m²/Hz)")],
    series,
  );
}

export const beachMaseKirby: Suite = defineSuite({
  name: "beach-mase-kirby",
  title: "A random sea on a measured beach",
  purpose: "A sea of 1 s shoals and breaks on a slope of 1:20. The tank is driven by the record " +
    "at the toe, and is compared with the other gauges over the same 50 s.",
  source: "Mase and Kirby (1992), run 2, from alandao/FUNWAVE-TVD, commit b4c322e7",

  runs({ simulate, full, data }) {
    const records = full && data !== undefined ? readMaseKirby(data) : undefined;
    if (!records) return {};
    const { time, values } = cutWindow(records[0], { to: WINDOW.to + 5 });
    const sea = simulate("sea", {
      tank: beachTank(FLUME),
      waves: { type: "record", x: FLUME.toe, time, elevation: values },
      gauges: MASE_KIRBY_DEPTHS.map((depth) =>
        FLUME.toe + FLUME.run * (FLUME.depth - depth / 1000)
      ),
      duration: { seconds: WINDOW.to },
    });
    return { sea, measured: records.map((record) => cutWindow(record, WINDOW)) };
  },

  judge({ sea, measured }): Findings {
    const judged = MASE_KIRBY_DEPTHS.filter((depth) => depth >= LEAST_DEPTH);
    const basisAt = (depth: number): { name: string; kind: "measurement" } => ({
      name: `Hm0 in ${depth} mm of water`,
      kind: "measurement",
    });
    if (!sea) {
      return {
        checks: judged.map((depth) =>
          notRun({ ...basisAt(depth), reason: `It needs --full. ${NO_RECORDS}` })
        ),
      };
    }
    const computed = lazy(() =>
      gaugesOf(sea).map((gauge, k) => {
        const { time } = measured[k];
        return { time, values: time.map(interpolator({ x: gauge.time, y: gauge.values })) };
      })
    );
    const ours = lazy(() => computed().map(shapeOf)), theirs = lazy(() => measured.map(shapeOf));
    const along = (key: keyof Shape, label: string): () => Figure => (): Figure =>
      plot(`${label} up the slope`, ["Depth (mm)", label], [
        { label: "Tank", x: [...MASE_KIRBY_DEPTHS], y: ours().map((shape) => shape[key]) },
        dots("Measured", [...MASE_KIRBY_DEPTHS], theirs().map((shape) => shape[key])),
      ]);
    const note = "Against the measurement.";
    return {
      checks: judged.map((depth, k) =>
        within({
          ...basisAt(depth),
          measure: () => ours()[k].hm0,
          unit: "m",
          expected: () => theirs()[k].hm0,
          relative: 0.1,
          reason: "Breaking is empirical, and the toe's record holds the flume's reflections too.",
        })
      ),
      values: [
        {
          name: `Hm0 in ${MASE_KIRBY_DEPTHS.at(-1)} mm of water`,
          measure: () => ours().at(-1)!.hm0,
          unit: "m",
          expected: () => theirs().at(-1)!.hm0,
          note,
        },
        ...(["skewness", "asymmetry"] as const).map((key) => ({
          name: `R.m.s. error of the ${key}`,
          measure: () => rms(ours().map((shape, k) => shape[key] - theirs()[k][key])),
          note,
        })),
      ],
      figures: [
        along("hm0", "Hm0 (m)"),
        along("skewness", "Skewness"),
        along("asymmetry", "Asymmetry"),
        () => SPECTRA_AT.map((depth) => spectraAt(depth, [computed(), measured])),
      ],
    };
  },
});
