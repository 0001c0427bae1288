import { findCrest } from "../../../analysis/signals/find_crest.ts";
import { total } from "../../../numerics/sums.ts";
import { jonswapDensity } from "../../../references/seas/jonswap.ts";
import { secondOrderElevation } from "../../../references/seas/second_order.ts";
import {
  linearElevation,
  type WaveComponent,
  wavenumber,
} from "../../../references/waves/linear_wave.ts";
import { defineSuite, type Findings, lazy, type Suite, within } from "../../checks/suite.ts";
import { gaugesOf } from "../../templates/gauges_of.ts";
import { dashed, plot } from "../../templates/plots.ts";

const GROUP: Record<"crest" | "peakPeriod" | "gamma" | "x" | "time", number> = {
  crest: 0.012,
  peakPeriod: 1.5,
  gamma: 2,
  x: 7.5,
  time: 16,
};
const DEPTH: number = 0.4;

/** The group at its focus, against the time since then: amplitudes follow the spectrum. */
function wavesAtFocus(): WaveComponent[] {
  const frequencies = Array.from(
    { length: 100 },
    (_, n) => (0.5 + (n + 0.5) / 40) / GROUP.peakPeriod,
  );
  const shape = frequencies.map((f) => jonswapDensity(f, { ...GROUP, significantHeight: 1 }));

  return frequencies.map((frequency, n) => ({
    amplitude: GROUP.crest * shape[n] / total(shape),
    angularFrequency: 2 * Math.PI * frequency,
    wavenumber: wavenumber({ period: 1 / frequency, depth: DEPTH }),
    phase: 0,
  }));
}

export const focusedGroup: Suite = defineSuite({
  name: "focused-group",
  title: "A focused group",
  purpose: "A group with the JONSWAP shape (Tp = 1.5 s, γ = 2) is focused to a linear crest of " +
    "12 mm in 0.4 m of water. The crest must come on time, as high as second-order theory has it.",
  source: "Linear and second-order theory, computed in references/",

  runs: ({ simulate }) => ({
    flume: simulate("one group", {
      tank: { length: 13.5, depth: DEPTH },
      waves: { type: "focused", ...GROUP },
      gauges: [GROUP.x],
      duration: { seconds: GROUP.time + 4 },
    }),
  }),

  judge({ flume }): Findings {
    const crest = lazy(() => findCrest(gaugesOf(flume)[0]));
    const theory = lazy(() => {
      const waves = wavesAtFocus(), bound = secondOrderElevation(waves, { depth: DEPTH });
      return (time: number): number => linearElevation(waves, 0, time) + bound(0, time);
    });
    return {
      checks: [
        within({
          name: "Crest at the focus",
          measure: () => crest().height,
          unit: "m",
          expected: () => theory()(0),
          relative: 0.005,
          reason: "A third of what the bound waves add.",
          kind: "theory",
        }),
        within({
          name: "Time of the crest",
          measure: () => crest().time,
          unit: "s",
          expected: GROUP.time,
          absolute: 0.015,
          reason: "A hundredth of the peak period.",
          kind: "theory",
        }),
      ],
      figures: [() => {
        const { time, values } = gaugesOf(flume)[0],
          first = time.findIndex((t) => t > GROUP.time - 4);
        const x = time.slice(first);
        return plot("The group at its focus", ["Time (s)", "Elevation (mm)"], [
          { label: "Second-order theory", x, y: x.map((t) => 1000 * theory()(t - GROUP.time)) },
          dashed("Tank", x, values.slice(first).map((value) => 1000 * value)),
        ]);
      }],
    };
  },
});
