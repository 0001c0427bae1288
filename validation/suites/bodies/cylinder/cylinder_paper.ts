import { submergedCylinder } from "../../../../references/bodies/submerged_cylinder.ts";
import { PAPER_CYLINDER } from "../../../../references/published.ts";
import { type CaseRun, defineSuite, lazy, type Suite } from "../../../checks/suite.ts";
import { gridChange } from "../../../templates/convergence.ts";
import { paperClaim } from "../../../templates/paper_claim.ts";
import { dots, log, plot } from "../../../templates/plots.ts";
import { response } from "../../../templates/response.ts";
import { growthChecks, PART_NAMES, sizeOf } from "../../diffraction/force_growth.ts";
import { CHAPLIN, chaplinCase, FORCE_UNIT, SMALL_KC } from "./chaplin.ts";
import { UNCERTAINTY_LIMITS, verticalForce } from "./cylinder_harmonics.ts";
import { ifLasted, lastsCheck } from "../../diffraction/stop_checks.ts";

/** Points per wavelength: the ends of the paper's range, and its preset's. */
const GRIDS: number[] = [40, 60, 90];
/** Up to where the paper's saw-teeth begin. The powers are fitted to those that last. */
const SWEEP: number[] = [0.1, 0.2, 0.4, 0.6, 0.8];
const FITTED: number[] = SWEEP.slice(0, 3);
const REFINED: number[] = [0.2, 0.4];
/** Where the paper's runs end, and beyond. */
const STEEP: number[] = [PAPER_CYLINDER.failsAboveKc.value, 1];
const PERIODS: number = 16;
/** The known misses, s. */
const STOPS: Record<string, number> = {
  "KC = 0.6, 60 points": 6,
  "KC = 0.8, 60 points": 7,
  "KC = 0.4, 90 points": 5,
};

export const cylinderPaper: Suite = defineSuite({
  name: "cylinder-paper",
  title: "Chaplin's cylinder, as the paper sets it up",
  purpose: "The paper preset, with zones one wavelength long, no filter and no model of " +
    "breaking. The first harmonic of the vertical force must be Ogilvie's. With --full, on 40, " +
    "60 and 90 points to a wavelength, and KC is raised to where the paper's code failed.",
  source: "Robaux & Benoit (2021), §6.1; Ogilvie (1963), computed in references/",

  runs({ simulate, reference, full }) {
    const run = (kc: number, points: number = 60): CaseRun =>
      simulate(`KC = ${kc}, ${points} points`, {
        ...chaplinCase(kc, { periods: PERIODS, zone: 1 }),
        physics: { breaking: "stop" },
        numerics: { preset: "paper", refinement: points / 60 },
        ownScheme: true,
      });
    return {
      theory: reference("Ogilvie", { settings: CHAPLIN, seconds: 0.1, run: submergedCylinder }),
      small: GRIDS.slice(0, full ? undefined : 1).map((points) => run(SMALL_KC, points)),
      more: full && {
        sweep: SWEEP.map((kc) => run(kc)),
        finest: REFINED.map((kc) => run(kc, 90)),
        steep: STEEP.map((kc) => run(kc)),
      },
    };
  },

  judge({ theory, small, more }) {
    const ogilvie = response({
      relative: 0.01,
      reason: "Twice what the default preset is allowed, for differences of a lower order.",
      claim: { section: "6.1", statement: "The cylinder's first harmonic is Ogilvie's" },
    });
    const linear = small.map((run) =>
      ogilvie(
        `Inertia coefficient, ${run.label}`,
        () => verticalForce(run).amplitudes[0] / (FORCE_UNIT * SMALL_KC),
        () => theory.result.inertia.z,
      )
    );
    if (!more) return { checks: linear };
    const { sweep, finest, steep } = more, { growthPowers, failsAboveKc } = PAPER_CYLINDER;
    const forces = lazy(() => sweep.slice(0, FITTED.length).map(verticalForce));
    const sizes = (n: number): number[] => forces().map((force) => sizeOf(force, n) / FORCE_UNIT);
    const { section, statement, value } = growthPowers;
    const claim = { section, statement: "With no filter, runs last up to KC = 0.8" };
    return {
      checks: [
        ...linear,
        ...growthChecks(FITTED, {
          subject: "the vertical force: power of KC",
          forces,
          claim: { section, statement, paper: value.join(", ") },
        }),
        ...REFINED.flatMap((kc, k) => {
          const both = lazy(() =>
            [sweep[SWEEP.indexOf(kc)], finest[k]].map(ifLasted).map(verticalForce)
          );
          return UNCERTAINTY_LIMITS.map(([limit, reason], n) => {
            const name = `${PART_NAMES[n]}: change from 60 to 90 points, KC = ${kc}`;
            return gridChange(name, () => both().map((force) => sizeOf(force, n)), {
              limit: 100 * limit,
              reason,
            });
          });
        }),
        ...[...sweep, ...finest].map((run) =>
          lastsCheck(run, { seconds: PERIODS * CHAPLIN.period, stopsAt: STOPS[run.label], claim })
        ),
      ],
      values: steep.map((run) => ({
        name: `Periods run, ${run.label}`,
        measure: () => run.attempt.time.at(-1)! / CHAPLIN.period,
        note: "From rest, with a smooth start. Above KC = 0.86 the paper's runs lasted 2 or 3.",
        claim: paperClaim(failsAboveKc),
      })),
      figures: [() =>
        plot(
          "Harmonics of the vertical force against KC, 60 points",
          [log("KC"), log("Force over ρa³ω²")],
          PART_NAMES.map((label, n) => dots(label, FITTED, sizes(n), { fitSlope: true })),
        )],
      notes: [
        "The paper's text gives neither the length of its tank nor the grid of its figure, only " +
        "the range of 40 to 90 points. The grids round the body are ours, refined with the rest.",
      ],
    };
  },
});
