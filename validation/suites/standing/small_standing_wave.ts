import { largest } from "../../../numerics/largest.ts";
import { angularFrequency } from "../../../references/waves/linear_wave.ts";
import { atMost, type CaseRun, defineSuite, type Suite } from "../../checks/suite.ts";
import { profileSeries } from "../../templates/profile_series.ts";
import { standingCase, surfaceError, type WaveSize } from "../../baseline/standing_case.ts";
import { plot } from "../../templates/plots.ts";

const WAVE: WaveSize = { wavelength: 64, height: 0.064, depth: 64 };
/** Not a whole number, so that an error of phase shows in the last surface. */
const PERIODS: number = 5.125;
const WAVENUMBER: number = 2 * Math.PI / WAVE.wavelength;
const FREQUENCY: number = angularFrequency({ wavenumber: WAVENUMBER, depth: WAVE.depth });
const LIMIT: number = 0.005;
const REASON: string = "Linear theory leaves out terms of kH/8 = 0.08 % of H. " +
  "A few times that admits linear and nonlinear solvers alike.";

function elevation(x: number, time: number): number {
  return WAVE.height / 2 * Math.cos(WAVENUMBER * x) * Math.cos(FREQUENCY * time);
}

/** The first test for any solver: linear dispersion between two walls. */
export const smallStandingWave: Suite<CaseRun> = defineSuite({
  name: "small-standing-wave",
  title: "Small standing wave",
  purpose: "A standing wave of H/λ = 0.001 sloshes for five periods in a tank one wavelength " +
    "long and deep. It is small enough for linear theory, so it tests gravity, the walls and the " +
    "dispersion relation, and nothing nonlinear.",
  source: "Linear wave theory",

  runs: ({ simulate }) =>
    simulate("H/λ = 0.001", { ...standingCase({ size: WAVE, periods: PERIODS }), gauges: [0] }),

  judge: (run) => ({
    checks: [
      atMost({
        name: "L2 error of the last surface, over H",
        measure: () =>
          surfaceError(run.record.surface, {
            elevation,
            crest: WAVE.height / 2,
            trough: -WAVE.height / 2,
          }),
        limit: LIMIT,
        reason: REASON,
        kind: "theory",
      }),
      atMost({
        name: "Largest error at the wall, over H",
        measure(): number {
          const { time, gauges: [wall] } = run.record;
          return largest(time.map((t, i) => wall[i] - elevation(0, t))) / WAVE.height;
        },
        limit: LIMIT,
        reason: REASON,
        kind: "theory",
      }),
    ],
    figures: [() => {
      const { time, gauges: [wall] } = run.record;
      const fine = Array.from({ length: 401 }, (_, i) => time.at(-1)! * i / 400);
      return plot("Elevation at the wall", ["Time (s)", "Elevation (m)"], [
        { label: "Linear theory", x: fine, y: fine.map((t) => elevation(0, t)) },
        { label: "Tank", x: time, y: wall, style: "points" },
      ]);
    }, () => ({
      kind: "plot",
      title: "The last surface",
      caption: "Points are the tank's markers, and the line is linear theory.",
      x: { label: "x (m)" },
      y: { label: "Elevation (m)" },
      series: profileSeries(run.record.surface, { label: `${PERIODS} T`, elevation }),
    })],
  }),
});
