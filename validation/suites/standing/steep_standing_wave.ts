import type { Series } from "../../../analysis/figure.ts";
import { observedOrder } from "../../../analysis/convergence/observed_order.ts";
import {
  atLeast,
  atMost,
  type CaseRun,
  defineSuite,
  type Findings,
  lazy,
  type Suite,
} from "../../checks/suite.ts";
import { profileSeries } from "../../templates/profile_series.ts";
import { ERROR_LABEL, standingCase, surfaceError } from "../../baseline/standing_case.ts";
import { STEEPEST, STEEPEST_SOURCE, steepestWave } from "./steepest_wave.ts";

const POINTS: number = 60;
const PERIODS: number = 10;
const REFINEMENTS: number[] = [1, 1.5, 2, 2.5];
/** Every quarter period but the last, which is the final surface. */
const INSTANTS: number[] = Array.from({ length: 4 * PERIODS - 1 }, (_, i) => (i + 1) / 4);

/** The error against periods. */
function history({ record }: CaseRun): Pick<Series, "x" | "y"> {
  const wave = steepestWave(), surfaces = [...record.snapshots, record.surface];
  return {
    x: surfaces.map(({ time }) => time / wave.period),
    y: surfaces.map((surface) => surfaceError(surface, wave)),
  };
}

/** Taylor's extreme wave, with an exact answer in place of his photographs. */
export const steepStandingWave: Suite<CaseRun[]> = defineSuite({
  name: "steep-standing-wave",
  title: "Steepest exact standing wave",
  purpose: "The exact standing wave of H/λ = 0.19, within a few percent of the highest that " +
    "exists, starts from rest and runs for 10 periods with the default preset at 60 points. The " +
    "reference shares neither method nor code with the tank. The error is the largest L2(η) " +
    "over all quarter periods.",
  source: STEEPEST_SOURCE,

  runs: ({ simulate }) =>
    REFINEMENTS.map((refinement) =>
      simulate(`${POINTS * refinement} points`, {
        ...standingCase({ size: STEEPEST, periods: PERIODS }),
        snapshots: INSTANTS.map((periods) => periods * steepestWave().period),
        numerics: { pointsPerWavelength: POINTS, refinement },
        ownScheme: refinement !== 1,
      })
    ),

  judge(runs): Findings {
    const histories = runs.map((run) => lazy(() => history(run)));
    const worst = (k: number): number => Math.max(...histories[k]().y);
    const sizes = REFINEMENTS.map((refinement) => 1 / (POINTS * refinement));
    const all = (): number[] => runs.map((_, k) => worst(k));
    return {
      checks: [
        atMost({
          name: `Largest error in ${PERIODS} periods`,
          measure: () => worst(0),
          limit: 5e-4,
          reason: "0.1 mm in a wavelength of 1 m, far under what a flume can measure.",
          kind: "theory",
        }),
        atLeast({
          name: "Order under refinement",
          measure: () => observedOrder(sizes, all()).order,
          limit: 3,
          reason: "An order is allowed off the scheme's 4, as the crest spans only a few cells.",
          kind: "theory",
          ownScheme: true,
        }),
      ],
      values: [{
        name: "Residual of the reference",
        measure: () => steepestWave().residual,
        note: "The error of its surface velocity over ωH.",
      }],
      figures: [() => {
        const { snapshots, surface } = runs[0].record, { elevation } = steepestWave();
        const shown = [["9½ T", snapshots.at(-2)!], ["9¾ T", snapshots.at(-1)!], [
          "10 T",
          surface,
        ]] as const;
        return {
          kind: "plot",
          title: "The last half period",
          caption: "Points are the tank's markers, and lines the exact wave.",
          x: { label: "x (wavelengths)" },
          y: { label: "Elevation (wavelengths)" },
          series: shown.flatMap(([label, at]) => profileSeries(at, { label, elevation })),
        };
      }, () => ({
        kind: "plot",
        title: "The error along the run",
        x: { label: "Time (periods)" },
        y: { label: ERROR_LABEL, log: true },
        series: runs.map(({ label }, k) => ({ label, ...histories[k]() })),
      }), () => ({
        kind: "plot",
        title: "Convergence",
        caption: "Cells and time step are refined together.",
        x: { label: "Cell size (wavelengths)", log: true },
        y: { label: `Largest ${ERROR_LABEL}`, log: true },
        series: [{ label: "Tank", x: sizes, y: all(), style: "points", fitSlope: true }],
      })],
    };
  },
});
