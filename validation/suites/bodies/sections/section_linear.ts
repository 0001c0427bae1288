import { interpolator } from "../../../../analysis/signals/interpolate.ts";
import type { Case } from "../../../../cases/case.ts";
import {
  panelDiffraction,
  type PanelSolution,
} from "../../../../references/bodies/panel_diffraction.ts";
import { wavenumber } from "../../../../references/waves/linear_wave.ts";
import { atLeast, defineSuite, lazy } from "../../../checks/suite.ts";
import type { CaseRun, Check, Suite } from "../../../checks/suite.ts";
import { diffractionCase, measureDiffraction } from "../../diffraction/diffraction_tank.ts";
import { DEPTH, SECTIONS, type TrialSection } from "./sections.ts";
import { sizeAndPhase } from "../../../templates/response.ts";
import { farFieldChecks } from "../../diffraction/far_field.ts";

/** m; small enough that the third order is under 1e-5. */
const HEIGHT: number = 2e-4;
const PERIODS: number = 16;
const BY_DEFAULT: string[] = ["Half-immersed circle", "5 mm plate"];
const REFINEMENTS: number[] = [0.5, 1, 2];
const LOADS: ["fx" | "fz" | "my", string][] = [
  ["fx", "horizontal force"],
  ["fz", "vertical force"],
  ["my", "moment"],
];

/** The first waves to reach a section in a short flume. Grids are compared, so they need not settle. */
function shortCase({ period, at }: TrialSection, refinement: number): Case {
  const wavelength = 2 * Math.PI / wavenumber({ period, depth: DEPTH });
  return {
    tank: { length: 3.5 * wavelength, depth: DEPTH },
    waves: { type: "regular", period, height: HEIGHT, ramp: 2 },
    zones: { generation: wavelength, absorption: wavelength },
    bodies: [at(1.75 * wavelength)],
    duration: { periods: 4 },
    numerics: { refinement, timeScheme: "rk6" },
  };
}

/** From the root mean square changes of the horizontal force between three grids. */
function forceOrder(runs: CaseRun[]): number {
  const [coarse, middle, fine] = runs.map(({ record: { time, loads } }) =>
    runs[0].record.time.map(interpolator({ x: time, y: loads[0].fx }))
  );
  const change = (a: number[], b: number[]): number => Math.hypot(...a.map((f, n) => f - b[n]));
  return Math.log2(change(coarse, middle) / change(middle, fine));
}

function checksOf(run: CaseRun, theory: () => PanelSolution): Check[] {
  const tank = lazy(() => measureDiffraction(run)), kind = "theory";
  const reason = "Well under the scatter of a flume, and ten times the error of the theory.";
  // Every pressure on a circle points at its centre.
  const loads = LOADS.filter(([key]) => key !== "my" || run.input.bodies![0].type !== "circle");
  return [
    ...loads.map(([key, words]) =>
      sizeAndPhase(
        `${run.label}: ${words}, error in size and phase`,
        () => [tank().response(run.record.loads[0][key]), theory().loads[0][key]],
        { limit: 0.5, reason, kind },
      )
    ),
    ...farFieldChecks([tank, theory], {
      name: (wave) => `${run.label}: ${wave}`,
      absolute: 0.005,
      reason: "Coefficients are quoted to two decimals.",
    }),
  ];
}

export const sectionLinear: Suite = defineSuite({
  name: "section-linear",
  title: "Small waves on sections of any shape",
  purpose:
    "Small waves meet a half-immersed circle, a 45° wedge, a lopsided trapezoid, a block on " +
    "the bed and a plate 5 mm thick. With the default preset, the loads and the far field must be " +
    "those of linear diffraction. Loads are per unit of the incident amplitude that the gauges find. " +
    "Without --full, only the circle and the plate are run.",
  source: "Linear diffraction by a panel method, computed in references/",

  runs: ({ simulate, reference, full }) =>
    SECTIONS.filter(({ name }) => full || BY_DEFAULT.includes(name)).map((section) => {
      const { name, period, extent, pivot, at } = section, water = { period, depth: DEPTH };
      const bodies = (x: number): ReturnType<typeof at>[] => [at(x)];
      return {
        run: simulate(
          name,
          diffractionCase({ ...water, height: HEIGHT, bodies, extent, periods: PERIODS }),
        ),
        theory: reference(`${name}, linear theory`, {
          settings: { ...water, bodies: bodies(0), pivots: [pivot] },
          seconds: 0.2,
          run: panelDiffraction,
        }),
        grids: (full ? REFINEMENTS : []).map((refinement) =>
          simulate(`${name}, refinement ${refinement}`, {
            ...shortCase(section, refinement),
            ownScheme: true,
          })
        ),
      };
    }),

  judge: (trials) => ({
    checks: trials.flatMap(({ run, theory, grids }) => [
      ...checksOf(run, () => theory.result),
      ...grids.length === 0 ? [] : [atLeast({
        name: `${run.label}: observed order`,
        measure: () => forceOrder(grids),
        limit: 1.5,
        reason: "A scheme that misses a corner's flow, r^(2/3), converges at order 4/3.",
        kind: "self-consistency",
        source: "The same case with cells and steps halved and doubled",
        ownScheme: true,
      })],
    ]),
  }),
});
