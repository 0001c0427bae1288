import type { Plot } from "../../../analysis/figure.ts";
import { wrapAngle } from "../../../analysis/signals/harmonics.ts";
import { hydrostatics } from "../../../references/motion/hydrostatics.ts";
import { linearRadiation, type Mode, MODES } from "../../../references/motion/radiation.ts";
import type { Response } from "../../../references/motion/response.ts";
import { SECTIONS, type TestSection } from "../../../references/motion/sections.ts";
import { atMost, defineSuite, lazy, within } from "../../checks/suite.ts";
import type { CaseRun, Check, ComputedRun, Suite } from "../../checks/suite.ts";
import {
  type Floater,
  measureResponse,
  responseCase,
  responseTheory,
  type ResponseTrial,
} from "./response_tank.ts";
import type { Oscillation } from "../../../references/bodies/oscillation.ts";
import { overTheory } from "../../templates/plots.ts";
import { response } from "../../templates/response.ts";
import { farFieldChecks } from "../diffraction/far_field.ts";

/** A run, and the theory of its floaters. */
interface Trial {
  run: CaseRun;
  tank: () => ReturnType<typeof measureResponse>;
  theory: ComputedRun<ResponseTrial, Response>;
}

const BOX: Pick<Floater, "section" | "x"> = { section: SECTIONS.rectangle, x: 0 };
const DAMPERS: Floater["dampers"] = { heave: 50, roll: 0.2 };
/** The box resonates at 0.90 s in heave and 1.01 s in roll. Roll takes the longer to settle. */
const SWEEPS: { name: string; floater: Floater; periods: number }[] = [
  {
    name: "Moored",
    floater: { ...BOX, free: MODES, springs: { sway: 200 }, dampers: DAMPERS },
    periods: 32,
  },
  { name: "Heave only", floater: { ...BOX, free: ["heave"], dampers: { heave: 50 } }, periods: 22 },
];
const SWEPT: number[] = [0.7, 0.9, 1, 1.1, 1.3];
const CURVE: number[] = Array.from({ length: 27 }, (_, j) => 0.675 + 0.025 * j);

/** At 1.1 s the spring cancels the box's reactance, and the damper equals its damping. */
const ABSORBER: Floater = {
  ...BOX,
  free: ["heave"],
  springs: { heave: -923.686 },
  dampers: { heave: 143.48 },
};
const RAFT: TestSection = {
  body: { type: "rectangle", x: 0, length: 0.6, draft: 0.015 },
  depth: SECTIONS.rectangle.depth,
  pivot: [0, 0],
  inertia: 0.15,
};
const PAIR: Floater[] = [
  {
    section: SECTIONS.trapezoid,
    x: -0.3,
    free: ["heave", "roll"],
    dampers: { heave: 50, roll: 0.5 },
  },
  { ...BOX, x: 0.35, free: ["heave"], dampers: { heave: 50 } },
];

function checksOf({ run: { label }, tank, theory }: Trial): Check[] {
  const { floaters } = theory.settings, kind = "theory";
  const size = response({
    relative: 0.01,
    reason: "Well under the scatter of a flume, and five times the error of the theory.",
  });
  const motions = floaters.flatMap(({ free }, body) =>
    free.flatMap((mode) => {
      const name = `${label}: ${mode}${floaters.length > 1 ? ` of body ${body + 1}` : ""}`;
      const found = (): Oscillation => tank().motion(body, mode);
      const exact = (): Oscillation => theory.result.motions[body][mode];
      const unit = mode === "roll" ? "rad/m" : undefined;
      return [
        size(`${name} over A`, () => found().amplitude, () => exact().amplitude, { unit }),
        atMost({
          name: `${name}, error of phase`,
          measure: () => Math.abs(wrapAngle(found().phase - exact().phase)) * 180 / Math.PI,
          unit: "°",
          limit: 1,
          reason: "Phases are quoted to a degree.",
          kind,
        }),
      ];
    })
  );
  const coefficient = { absolute: 0.005, reason: "Coefficients are quoted to two decimals." };
  const name = (what: string): string => `${label}: ${what}`, share = response(coefficient);
  return [
    ...motions,
    ...farFieldChecks([tank, () => theory.result], { name, ...coefficient }),
    ...!floaters[0].dampers ? [] : [
      share(
        name("share of the power absorbed"),
        () => tank().absorbed,
        () => theory.result.absorbed,
      ),
      within({
        name: `${label}: drift force over A²`,
        measure: () => tank().drift,
        unit: "N/m³",
        expected: () => theory.result.drift,
        relative: 0.03,
        reason: "It is quadratic in the waves, and its pressure is singular at the corners.",
        kind,
      }),
    ],
  ];
}

function sweepPlot(
  mode: Mode | "drift",
  sweeps: { name: string; floater: Floater; trials: Trial[]; curve: { result: Response[] } }[],
): Plot {
  return {
    kind: "plot",
    title: mode === "drift" ? "Drift force on the box" : `The box's ${mode}`,
    caption: "Points are the tank's, and lines are linear theory.",
    x: { label: "Period (s)" },
    y: {
      label: {
        sway: "Sway over A",
        heave: "Heave over A",
        roll: "Roll over A (rad/m)",
        drift: "Force over A² (N/m³)",
      }[mode],
    },
    series: sweeps.filter(({ floater }) => mode === "drift" || floater.free.includes(mode))
      .flatMap(({ name, trials, curve }) => {
        const found = trials.map(({ tank }) =>
          mode === "drift" ? tank().drift : tank().motion(0, mode).amplitude
        );
        const exact = curve.result.map((at) =>
          mode === "drift" ? at.drift : at.motions[0][mode].amplitude
        );
        return overTheory(name, [SWEPT, found], [CURVE, exact]);
      }),
  };
}

export const floatingResponse: Suite = defineSuite({
  name: "floating-response",
  title: "Floating bodies in small waves",
  purpose:
    "A box that heaves on the best spring and damper must take half of the waves' power. With " +
    "--full, the box is also swept through its resonances, moored and in heave alone; a raft of " +
    "under a tenth of its added mass floats free; and two bodies float side by side. With the " +
    "default preset, motions, waves, power and drift force must be those of linear theory.",
  source: "Linear radiation and diffraction by a panel method, computed in references/",

  runs({ simulate, reference, full }) {
    const trial = (label: string, settings: ResponseTrial): Trial => {
      const run = simulate(label, responseCase(settings));
      const theory = reference(`${label}, linear theory`, {
        settings,
        seconds: 0.1,
        run: responseTheory,
      });
      return { run, theory, tank: lazy(() => measureResponse(run)) };
    };
    const usual = { extent: 0.3, period: 1.1, periods: 22 };
    return {
      absorber: trial("Best absorber", { ...usual, floaters: [ABSORBER] }),
      sweeps: (full ? SWEEPS : []).map(({ name, floater, periods }) => ({
        name,
        floater,
        trials: SWEPT.map((period) =>
          trial(`${name}, T = ${period} s`, { ...usual, floaters: [floater], period, periods })
        ),
        curve: reference(`${name}, curves of linear theory`, {
          settings: [floater],
          seconds: 1.5,
          run: (floaters) => CURVE.map((period) => responseTheory({ floaters, period })),
        }),
      })),
      others: !full ? [] : [
        trial("Light raft", {
          ...usual,
          extent: 0.6,
          floaters: [{ section: RAFT, x: 0, free: ["heave", "roll"] }],
        }),
        trial("Two bodies", { ...usual, extent: 1, periods: 26, floaters: PAIR }),
      ],
    };
  },

  judge: ({ absorber, sweeps, others }, { full }) => ({
    checks: [absorber, ...sweeps.flatMap(({ trials }) => trials), ...others].flatMap(checksOf),
    values: !full ? [] : [{
      name: "Light raft: its mass over its added mass in heave",
      measure: () =>
        hydrostatics(RAFT.body, RAFT).displacedMass /
        linearRadiation({ period: 1.1, depth: RAFT.depth, bodies: [RAFT.body] }).addedMass[1][1],
      note: "By linear theory.",
    }],
    figures: (full ? [...MODES, "drift" as const] : []).map((mode) => () =>
      sweepPlot(mode, sweeps)
    ),
  }),
});
