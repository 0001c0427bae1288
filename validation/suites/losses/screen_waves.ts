import { fitHarmonics } from "../../../analysis/signals/harmonics.ts";
import type { Case } from "../../../cases/case.ts";
import { DENSITY } from "../../../references/bodies/oscillation.ts";
import { porousScreen, type ScreenProblem } from "../../../references/bodies/porous_screen.ts";
import { GRAVITY, wavenumber } from "../../../references/waves/linear_wave.ts";
import type { KnownMiss } from "../../checks/check.ts";
import { type CaseRun, defineSuite, type Suite } from "../../checks/suite.ts";
import { dashed, dots, plot } from "../../templates/plots.ts";
import { response } from "../../templates/response.ts";

const DEPTH: number = 0.5, LOSS: number = 40;

/** Draft, period and height; a draft of 0 stands for the whole depth, 0.5 m before a wall. The first three are run by default. */
const TRIALS: number[][] = [
  [0.5, 1, 0.03],
  [0.25, 1.6, 0.03],
  [0, 1.3, 0.03],
  [0.5, 1, 0.01],
  [0.5, 1.6, 0.03],
  [0.25, 1, 0.01],
  [0.25, 1, 0.03],
  [0, 0.9, 0.03],
  [0, 1.1, 0.03],
  [0, 1.6, 0.03],
  [0, 2.2, 0.03],
];

const MISSES: Record<string, KnownMiss> = {
  "before a wall, T = 1.1 s, H = 0.03 m": {
    recorded: 0.228,
    class: "numerical",
    cause:
      "The screen is spread over a few cells, which tells near the least reflection. Cells of half the " +
      "size take 0.008 off, and lower waves as much. The theory also leaves out the third harmonic of u |u|.",
  },
};

function screenCase({ period, height, draft, chamber }: ScreenProblem): Case {
  const wavelength = 2 * Math.PI / wavenumber({ period, depth: DEPTH }),
    x = 3 * wavelength,
    zone = 1.5 * wavelength;
  return {
    tank: { length: chamber ? x + chamber : 2 * x, depth: DEPTH },
    zones: { generation: zone, absorption: chamber ? 0 : zone },
    waves: { type: "regular", period, height },
    screens: [{ x, draft, loss: LOSS }],
    duration: { periods: 20 },
  };
}

export const screenWaves: Suite = defineSuite({
  name: "screens",
  title: "Waves on a porous screen",
  purpose:
    "Small regular waves meet a screen with K = 40 in 0.5 m of water: over the whole depth, over " +
    "half of it, and 0.5 m before a wall. Reflection, transmission and the force must be those of linear theory.",
  source: "Linear theory with a linearised loss, computed in references/",

  runs: ({ simulate, reference, full }) =>
    TRIALS.slice(0, full ? undefined : 3).map(([draft, period, height]) => {
      const problem = {
        period,
        height,
        depth: DEPTH,
        loss: LOSS,
        draft: draft || DEPTH,
        ...!draft && { chamber: 0.5 },
      };
      const label = `${
        draft ? `draft ${draft} m` : "before a wall"
      }, T = ${period} s, H = ${height} m`;
      return {
        run: simulate(label, screenCase(problem)),
        theory: reference(`theory, ${label}`, {
          settings: problem,
          seconds: 0.1,
          run: porousScreen,
        }),
      };
    }),

  judge(trials) {
    const waves = response({
      absolute: 0.015,
      reason: "About what a flume's gauges can tell apart.",
    });
    const force = response({
      relative: 0.04,
      unit: "m",
      reason: "The theory leaves out the waves' own steepness, of 1 to 6 %.",
    });
    const forceOf = ({ record: { time, screens }, input }: CaseRun): number => {
      const { period, height } = input.waves as Record<"period" | "height", number>;
      const { amplitudes } = fitHarmonics({ time, values: screens[0] }, {
        period,
        from: time.at(-1)! - 4 * period,
      });
      return amplitudes[0] / (DENSITY * GRAVITY * height / 2);
    };
    return {
      checks: trials.flatMap(({ run, theory }) => [
        waves(
          `Reflection, ${run.label}`,
          () => run.record.waves.reflection,
          () => theory.result.reflection,
          { knownMiss: MISSES[run.label] },
        ),
        ...theory.settings.chamber ? [] : [
          waves(
            `Transmission, ${run.label}`,
            () => run.record.waves.transmission!,
            () => theory.result.transmission,
          ),
        ],
        force(`Force over ρ g A, ${run.label}`, () => forceOf(run), () => theory.result.force),
      ]),
      figures: [() =>
        plot("Reflection", ["Theory", "Tank"], [
          dots(
            "Each run",
            trials.map(({ theory }) => theory.result.reflection),
            trials.map(({ run }) => run.record.waves.reflection),
          ),
          dashed("Equal", [0, 0.7], [0, 0.7]),
        ])],
    };
  },
});
