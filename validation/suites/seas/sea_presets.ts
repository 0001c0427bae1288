import { findCrest } from "../../../analysis/signals/find_crest.ts";
import { cutWindow, moments, type Signal } from "../../../analysis/signals/signal.ts";
import { mildSeaCase } from "../../baseline/workloads.ts";
import { type CaseRun, defineSuite, type Findings, type Suite } from "../../checks/suite.ts";
import { gaugesOf } from "../../templates/gauges_of.ts";
import { plot } from "../../templates/plots.ts";
import { gridChange } from "../../templates/convergence.ts";

const PERIODS: number = 50;
/** The shortest waves have reached the gauge by then, s. */
const SETTLED: number = 150;
/** What each preset stands for, %. */
const LIMITS: Record<"fast" | "default", number> = { fast: 2, default: 0.5 };
const FIGURES: Record<string, (gauge: Signal) => number> = {
  "Hm0": (gauge) => moments(cutWindow(gauge, { from: SETTLED })).deviation,
  "Highest crest": (gauge) => findCrest(gauge).height,
};

export const seaPresets: Suite = defineSuite({
  name: "sea-presets",
  title: "What the presets give on a mild sea",
  purpose: "A sea of Hs = 2.5 m and Tp = 8 s in 40 m of water, read two wavelengths past the " +
    "generation zone. The cheaper presets must keep the accuracy that the manual states.",
  source: "The accurate preset; with --full, refined by 1.5",

  runs({ simulate, full }) {
    const run = (preset: "fast" | "default"): CaseRun =>
      simulate(preset, { ...mildSeaCase(PERIODS, preset), ownScheme: true });
    const numerics = { preset: "accurate", refinement: full ? 1.5 : 1 } as const;
    const converged = simulate("accurate", { ...mildSeaCase(PERIODS), numerics, ownScheme: true });
    return { fast: run("fast"), default: run("default"), converged };
  },

  judge: (runs): Findings => ({
    checks: (["fast", "default"] as const).flatMap((preset) =>
      Object.entries(FIGURES).map(([figure, of]) =>
        gridChange(
          `${figure}, ${preset}`,
          () => [runs[preset], runs.converged].map((run) => of(gaugesOf(run)[0])),
          { limit: LIMITS[preset], reason: "The accuracy that the preset stands for." },
        )
      )
    ),
    figures: [
      () =>
        plot(
          "The last five peak periods",
          ["Time (s)", "Elevation (m)"],
          [runs.converged, runs.default, runs.fast].map((run) => {
            const { time, values } = cutWindow(gaugesOf(run)[0], { from: 8 * (PERIODS - 5) });
            return {
              label: run.label,
              x: time,
              y: values,
              style: run === runs.converged ? "line" : "points",
            };
          }),
        ),
    ],
  }),
});
