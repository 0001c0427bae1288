import { rms } from "../../../numerics/sums.ts";
import { atMost, defineSuite, type Findings, lazy, type Suite } from "../../checks/suite.ts";
import { gaugesOf } from "../../templates/gauges_of.ts";
import { plot } from "../../templates/plots.ts";

/** m. Two wavelengths past the generation zone, so the group changes shape on the way. */
const PLACE: number = 9;
/** s */
const DURATION: number = 26;
const SAMPLES: number = 651;

/**
 * A made record, m: a group whose frequency rises, then a shorter and lower one. It is a formula in
 * time alone, and owes nothing to the dispersion relation that the tank must get right.
 */
function madeElevation(time: number): number {
  const [first, second] = [time - 14, time - 20];
  return 0.002 * Math.exp(-((first / 2.2) ** 2)) * Math.cos(5 * first + 0.15 * first ** 2) +
    0.001 * Math.exp(-((second / 1.5) ** 2)) * Math.sin(6.5 * second);
}

export const recordedWave: Suite = defineSuite({
  name: "recorded-wave",
  title: "A record reproduced at its gauge",
  purpose: "The tank is given an elevation series and the place where it must appear, 9 m from " +
    "the wall in 0.7 m of water. The series is made from a formula, not measured: two small wave " +
    "groups, sampled at 25 Hz. No shift in time and no gain is fitted.",
  source: "The made record itself",

  runs({ simulate }) {
    const time = Array.from({ length: SAMPLES }, (_, i) => DURATION * i / (SAMPLES - 1));
    // Rounded, so that the case is the same on every platform.
    const elevation = time.map((t) => Number(madeElevation(t).toFixed(8)));
    return {
      flume: simulate("two groups", {
        tank: { length: 14.5, depth: 0.7 },
        waves: { type: "record", x: PLACE, time, elevation },
        gauges: [PLACE],
        duration: { seconds: DURATION },
      }),
    };
  },

  judge({ flume }): Findings {
    const series = lazy(() => {
      const { time, values } = gaugesOf(flume)[0], wanted = time.map(madeElevation);
      return { time, values, wanted, errors: values.map((value, i) => value - wanted[i]) };
    });
    const millimetres = (values: number[]): number[] => values.map((value) => 1000 * value);
    return {
      checks: [atMost({
        name: "Root mean square error, over that of the record",
        measure: () => 100 * rms(series().errors) / rms(series().wanted),
        unit: "%",
        limit: 2,
        reason: "As for the height of a random sea. A shift of 4 ms would take all of it.",
        kind: "theory",
      })],
      figures: [
        () =>
          plot("The record and the gauge", ["Time (s)", "Elevation (mm)"], [
            { label: "Made record", x: series().time, y: millimetres(series().wanted) },
            { label: "Tank", x: series().time, y: millimetres(series().values), style: "dashed" },
          ]),
        () =>
          plot("The gauge less the record", ["Time (s)", "Error (mm)"], [{
            label: "",
            x: series().time,
            y: millimetres(series().errors),
          }]),
      ],
    };
  },
});
