import { wrapAngle } from "../../../../analysis/signals/harmonics.ts";
import { largest } from "../../../../numerics/largest.ts";
import { gapBetween, type Oscillation } from "../../../../references/bodies/oscillation.ts";
import {
  type BargeDiffraction,
  rectangularBarge,
} from "../../../../references/bodies/rectangular_barge.ts";
import { atMost, defineSuite, lazy, within } from "../../../checks/suite.ts";
import type { CaseRun, Check, Findings, Suite } from "../../../checks/suite.ts";
import { forcePlot } from "../../diffraction/body_figures.ts";
import { type Diffracted, measureDiffraction } from "../../diffraction/diffraction_tank.ts";
import { MARSEILLE, marseilleCase, SMALL_HEIGHT } from "./marseille.ts";
import { response } from "../../../templates/response.ts";
import { energyBalance, farFieldChecks } from "../../diffraction/far_field.ts";

const PERIODS: number[] = [1.1, 1.5];
const AMPLITUDE: number = SMALL_HEIGHT / 2;

/** One period's run, its reduction and its theory. */
interface Trial {
  period: number;
  run: CaseRun;
  tank: () => Diffracted;
  theory: () => BargeDiffraction;
}

/** The series that have a linear counterpart, per unit amplitude. */
function quantities(
  { run, theory }: Trial,
): { name: string; unit: string; values: () => number[]; exact: () => Oscillation }[] {
  const loads = (): CaseRun["record"]["loads"][0] => run.record.loads[0];
  return [
    { name: "Horizontal force", unit: "N/m²", values: () => loads().fx, exact: () => theory().fx },
    { name: "Vertical force", unit: "N/m²", values: () => loads().fz, exact: () => theory().fz },
    ...(["front", "rear"] as const).map((face) => ({
      name: `Run-up at the ${face}`,
      unit: "",
      values: () => loads().runUp![face],
      exact: () => theory().runUp[face],
    })),
  ];
}

function checksOf(trial: Trial): Check[] {
  const { period, run, tank, theory } = trial, at = `, T = ${period} s`, kind = "theory";
  const first = (values: number[]): number => tank().harmonics(values).amplitudes[0] / AMPLITUDE;
  const linear = response({
    relative: 0.01,
    reason: "Less than the scatter of a flume, so that any gap to a measurement is physics.",
    claim: { section: "6.2.3", statement: "In small waves the barge follows linear theory" },
  });
  return [
    ...quantities(trial).map(({ name, unit, values, exact }) =>
      linear(`${name} over A${at}`, () => first(values()), () => exact().amplitude, { unit })
    ),
    atMost({
      name: `Largest phase error of forces and run-up${at}`,
      measure: () =>
        largest(
          quantities(trial).map(({ values, exact }) =>
            wrapAngle(tank().response(values()).phase - exact().phase)
          ),
        ),
      unit: "rad",
      limit: 0.01,
      reason: "It changes a signal by as much as 1 % of amplitude does.",
      kind,
    }),
    atMost({
      name: `Moment over A, error in size and phase${at}`,
      measure: () => {
        const { my } = run.record.loads[0];
        return gapBetween({ ...tank().response(my), amplitude: first(my) }, theory().my);
      },
      unit: "N/m",
      limit: () => 0.001 * theory().fx.amplitude * MARSEILLE.draft,
      reason: "The moment nearly cancels, so the scale is 0.1 % of horizontal force times draft.",
      kind,
    }),
    ...farFieldChecks([tank, theory], {
      name: (wave) => `Coefficient of ${wave}${at}`,
      absolute: 0.01,
      reason: "Coefficients are measured, and quoted, to two decimals.",
    }),
    within({
      name: `Drift force over A²${at}`,
      measure: () => tank().harmonics(run.record.loads[0].fx).mean / AMPLITUDE ** 2,
      unit: "N/m³",
      expected: () => theory().drift,
      relative: 0.03,
      reason: "It is quadratic in the waves, and its pressure is singular at the corners.",
      kind,
    }),
    energyBalance(
      `Energy balance R² + T²${at}`,
      tank,
      "A fixed body in an ideal fluid takes no energy; a flume loses several per cent.",
    ),
  ];
}

export const bargeLinear: Suite = defineSuite({
  name: "barge-linear",
  title: "Small waves on the Marseille barge",
  purpose: "Waves 1 mm high meet a fixed barge with sharp corners, 0.30 m long and of draft " +
    "0.10 m, in 0.509 m of water. With the default preset, the loads, the run-up and the far " +
    "field must be those of linear diffraction.",
  source: "Linear diffraction by eigenfunction matching, computed in references/",

  runs: ({ simulate, reference }) =>
    PERIODS.map((period) => ({
      period,
      run: simulate(`T = ${period} s`, marseilleCase(SMALL_HEIGHT, { period })),
      exact: reference(`linear theory, T = ${period} s`, {
        settings: { ...MARSEILLE, period },
        seconds: 0.1,
        run: rectangularBarge,
      }),
    })),

  judge(runs): Findings {
    const trials = runs.map(({ period, run, exact }): Trial => (
      { period, run, tank: lazy(() => measureDiffraction(run)), theory: () => exact.result }
    ));
    return {
      checks: trials.flatMap(checksOf),
      figures: trials.map(({ run, tank, theory }) => () =>
        forcePlot(run, { tank: tank(), theory: theory() })
      ),
      notes: [
        "Loads and run-up are divided by the amplitude A that the case asks for, so they include " +
        "the error of the wavemaker. Phases, reflection and transmission refer to the incident " +
        "wave that five gauges in front of the barge separate. All come from the last 4 of 18 periods.",
      ],
    };
  },
});
