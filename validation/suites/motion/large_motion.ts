import type { Plot } from "../../../analysis/figure.ts";
import { fitHarmonics } from "../../../analysis/signals/harmonics.ts";
import type { Case } from "../../../cases/case.ts";
import { addPhasors, DENSITY, type Oscillation } from "../../../references/bodies/oscillation.ts";
import { largeMotionForces, type PeriodicForce } from "../../../references/motion/large_motion.ts";
import { GRAVITY } from "../../../references/waves/linear_wave.ts";
import { atMost, defineSuite } from "../../checks/suite.ts";
import type { CaseRun, Check, ComputedRun, KnownMiss, Shown, Suite } from "../../checks/suite.ts";
import { calmFlume } from "./moving_section.ts";
import { spikeCheck } from "./spike_check.ts";

/** ω² a / g, and the amplitude of the heave in radii. */
interface Stroke {
  ka: number;
  heave: number;
}

interface Trial {
  run: CaseRun;
  theory: ComputedRun<Stroke, PeriodicForce>;
}

/** m, and in radii. */
const RADIUS: number = 0.1;
const SUBMERGENCE: number = 3;
/** In radii and in wavelengths. The bed then changes the force by 0.3 to 0.5 %. */
const DEPTH: Record<"radii" | "wavelengths", number> = { radii: 20, wavelengths: 0.6 };
const SMALLEST: number = 0.2;
const STROKES: Stroke[] = [
  ...[SMALLEST, 0.6, 1, 1.5, 1.75].map((heave) => ({ ka: 0.1, heave })),
  ...[SMALLEST, 0.6].map((heave) => ({ ka: 1, heave })),
];
const PERIODS: Record<"run" | "fitted", number> = { run: 5, fitted: 2 };
const ORDINALS: string[] = ["first", "second", "third"];

const BREAKING: string = "The hollow over the sinking circle closes in a jet, which breaks. The " +
  "eddy viscosity comes on within one step, and the force steps with it.";
const SPIKES: Record<string, KnownMiss> = {
  "ka = 0.1, A/a = 1.5": { recorded: 1.3, class: "numerical", cause: BREAKING },
  "ka = 0.1, A/a = 1.75": { recorded: 1, class: "numerical", cause: BREAKING },
};

function periodOf(ka: number): number {
  return 2 * Math.PI * Math.sqrt(RADIUS / (ka * GRAVITY));
}

function heavingCase({ ka, heave }: Stroke): Case {
  const wavelength = 2 * Math.PI * RADIUS / ka;
  const motion = { heave: { amplitude: heave * RADIUS, period: periodOf(ka), phase: Math.PI / 2 } };
  return {
    ...calmFlume(
      (x) => ({ type: "circle", x, z: -SUBMERGENCE * RADIUS, diameter: 2 * RADIUS, motion }),
      { wavelength, depth: Math.max(DEPTH.radii * RADIUS, DEPTH.wavelengths * wavelength) },
    ),
    duration: { periods: PERIODS.run },
  };
}

/** In the units of the theory. */
function forceOf({ record: { time, loads } }: CaseRun, { ka }: Stroke): PeriodicForce {
  const period = periodOf(ka), unit = DENSITY * Math.PI * RADIUS ** 2 * GRAVITY * ka;
  const { mean, amplitudes, phases } = fitHarmonics(
    { time, values: loads[0].fz.map((force) => force / unit) },
    { period, from: time.at(-1)! - PERIODS.fitted * period, count: 5 },
  );
  return { mean, harmonics: amplitudes.map((amplitude, n) => ({ amplitude, phase: phases[n] })) };
}

/** Between the nth harmonics of two forces, in size and phase, over the second's first harmonic, %. */
function gap([first, second]: PeriodicForce[], n: number): number {
  const [a, b]: Oscillation[] = [first.harmonics[n], second.harmonics[n]];
  return 100 * addPhasors([a.amplitude, a.phase], [-b.amplitude, b.phase]).amplitude /
    second.harmonics[0].amplitude;
}

function departures({ run, theory }: Trial): Shown[] {
  return ORDINALS.map((ordinal, n) => ({
    name: `${run.label}: departure of the ${ordinal} harmonic`,
    measure: () => gap([forceOf(run, theory.settings), theory.result], n),
    unit: "%",
    note: "From Wu's linearised surface, in size and phase, over the first harmonic.",
  }));
}

function gridChecks({ run, theory }: Trial, coarser: CaseRun): Check[] {
  return ORDINALS.map((ordinal, n) =>
    atMost({
      name: `${run.label}: change of the ${ordinal} harmonic on a coarser grid`,
      measure: () => gap([run, coarser].map((one) => forceOf(one, theory.settings)), n),
      unit: "%",
      limit: 1,
      reason:
        "The tolerance of the small stroke. A departure above it is then the surface's, and not the grid's.",
      kind: "self-consistency",
      source: "The same case with cells and steps 1.5 times coarser",
      ownScheme: true,
    })
  );
}

function harmonicsPlot(trials: Trial[]): Plot {
  const x = trials.map(({ theory }) => theory.settings.heave);
  const forces = [
    trials.map(({ run, theory }) => forceOf(run, theory.settings)),
    trials.map(({ theory }) => theory.result),
  ];
  return {
    kind: "plot",
    title: `Vertical force at ka = ${trials[0].theory.settings.ka}`,
    caption: "Points are the tank's, and lines are Wu's, whose surface is linearised.",
    x: { label: "Amplitude over radius" },
    y: { label: "Force over ρπa²ω²A" },
    series: ["Mean", "First harmonic", "Second harmonic", "Third harmonic"].flatMap((group, n) =>
      forces.map((list, isTheory) => ({
        label: isTheory ? "" : group,
        group,
        x,
        y: list.map(({ mean, harmonics }, j) => (harmonics[n - 1]?.amplitude ?? mean) / x[j]),
        style: isTheory ? "line" : "points",
      }))
    ),
  };
}

export const largeMotion: Suite = defineSuite({
  name: "large-motion",
  title: "A submerged circle in large heave",
  purpose:
    "A circle heaves about a depth of three radii. Wu solved this with the body where it really " +
    "is, under a linearised surface. At a small stroke the tank must agree. With --full the stroke " +
    "grows to 1.75 radii, where the surface is no longer linear: the departure is shown, and must " +
    "not come from the grid.",
  source: "Wu's (1993) problem by multipoles, computed in references/",

  runs({ simulate, reference, full }) {
    const trials = (full ? STROKES : STROKES.slice(0, 1)).map((settings): Trial => {
      const label = `ka = ${settings.ka}, A/a = ${settings.heave}`;
      return {
        run: simulate(label, heavingCase(settings)),
        theory: reference(`${label}, Wu`, {
          settings,
          seconds: 0.1,
          run: (stroke) => largeMotionForces({ ...stroke, sway: 0, submergence: SUBMERGENCE }).fz,
        }),
      };
    });
    const coarsened = trials.filter(({ theory }) => theory.settings.heave === 1.75).map((
      trial,
    ) => ({
      trial,
      coarser: simulate(`${trial.run.label}, coarser`, {
        ...trial.run.input,
        numerics: { refinement: 2 / 3 },
        ownScheme: true,
      }),
    }));
    return { trials, coarsened };
  },

  judge: ({ trials, coarsened }, { full }) => ({
    checks: [
      ...trials.filter(({ theory }) => theory.settings.heave === SMALLEST).map(({ run, theory }) =>
        atMost({
          name: `${run.label}: error of the first harmonic`,
          measure: () => gap([forceOf(run, theory.settings), theory.result], 0),
          unit: "%",
          limit: 1,
          reason: "That of added mass and damping. The surface's own part is of third order here.",
          kind: "theory",
        })
      ),
      ...trials.map(({ run }) => spikeCheck(run, SPIKES[run.label])),
      ...coarsened.flatMap(({ trial, coarser }) => gridChecks(trial, coarser)),
    ],
    values: trials.flatMap(departures),
    figures: full
      ? [() => harmonicsPlot(trials.filter(({ theory }) => theory.settings.ka === 0.1))]
      : [],
  }),
});
