import type { Series } from "../../../analysis/figure.ts";
import { atMost, combine, defineSuite, lazy } from "../../checks/suite.ts";
import type { CaseRun, Findings, Suite } from "../../checks/suite.ts";
import { profileSeries } from "../../templates/profile_series.ts";
import { ERROR_LABEL, standingCase, surfaceError } from "../../baseline/standing_case.ts";
import { STEEPEST, STEEPEST_SOURCE, steepestWave } from "./steepest_wave.ts";
import { log, plot } from "../../templates/plots.ts";
import { convergence } from "../../templates/convergence.ts";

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
    const order = {
      name: "Order under refinement",
      limit: 3,
      reason: "An order is allowed off the scheme's 4, as the crest spans only a few cells.",
      ownScheme: true,
    };
    const refined = convergence([
      "Convergence",
      "Cell size (wavelengths)",
      `Largest ${ERROR_LABEL}`,
      "Cells and time step are refined together.",
    ], [{ label: "Tank", sizes, errors: all, order }]);
    return combine({
      checks: [
        atMost({
          name: `Largest error in ${PERIODS} periods`,
          measure: () => worst(0),
          limit: 5e-4,
          reason: "0.1 mm in a wavelength of 1 m, far under what a flume can measure.",
          kind: "theory",
        }),
      ],
      values: [{
        name: "Residual of the reference",
        measure: () => steepestWave().residual,
        note: "The error of its surface velocity over ωH.",
      }],
      figures: [
        () => {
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
        },
        () =>
          plot(
            "The error along the run",
            ["Time (periods)", log(ERROR_LABEL)],
            runs.map(({ label }, k) => ({ label, ...histories[k]() })),
          ),
      ],
    }, refined);
  },
});
