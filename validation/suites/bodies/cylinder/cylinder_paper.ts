import { submergedCylinder } from "../../../../references/bodies/submerged_cylinder.ts";
import { PAPER_CYLINDER } from "../../../../references/published.ts";
import { atLeast, type CaseRun, defineSuite, lazy, type Suite } from "../../../checks/suite.ts";
import { gridChange } from "../../../templates/convergence.ts";
import { paperClaim } from "../../../templates/paper_claim.ts";
import { dots, log, plot } from "../../../templates/plots.ts";
import { response } from "../../../templates/response.ts";
import { growthChecks, PART_NAMES, sizeOf } from "../../diffraction/force_growth.ts";
import { CHAPLIN, chaplinCase, FORCE_UNIT, SMALL_KC } from "./chaplin.ts";
import { UNCERTAINTY_LIMITS, verticalForce } from "./cylinder_harmonics.ts";

/** Points per wavelength: the ends of the paper's range, and its preset's. */
const GRIDS: number[] = [40, 60, 90];
const SWEEP: number[] = [0.1, 0.2, 0.4, 0.6];
const REFINED_KC: number = 0.4;
/** Where the paper's saw-teeth begin, where its runs end, and beyond. */
const STEEP: number[] = [0.8, PAPER_CYLINDER.failsAboveKc.value, 1];
const PERIODS: number = 16;

function periodsRun({ attempt }: CaseRun): number {
  return Number((attempt.time.at(-1)! / CHAPLIN.period).toFixed(2));
}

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
        finest: run(REFINED_KC, 90),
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
    const forces = lazy(() => sweep.map(verticalForce));
    const sizes = (n: number): number[] => forces().map((force) => sizeOf(force, n) / FORCE_UNIT);
    const claim = { ...growthPowers, paper: growthPowers.value.join(", ") };
    return {
      checks: [
        ...linear,
        ...growthChecks(SWEEP, {
          subject: "the vertical force: power of KC",
          forces,
          claim: { section: claim.section, statement: claim.statement, paper: claim.paper },
        }),
        ...UNCERTAINTY_LIMITS.map(([limit, reason], n) =>
          gridChange(
            `${PART_NAMES[n]}: change from 60 to 90 points, KC = ${REFINED_KC}`,
            () => [
              sizes(n)[SWEEP.indexOf(REFINED_KC)],
              sizeOf(verticalForce(finest), n) / FORCE_UNIT,
            ],
            { limit: 100 * limit, reason },
          )
        ),
        atLeast({
          name: `Periods run at KC = ${STEEP[0]}`,
          measure: () => periodsRun(steep[0]),
          limit: PERIODS,
          reason: "The paper's saw-teeth appear only above this KC.",
          kind: "other-code",
          claim: { section: "6.1", statement: "With no filter, runs last up to KC = 0.8" },
        }),
      ],
      values: steep.slice(1).map((run, k) => ({
        name: `Periods run at KC = ${STEEP[k + 1]}, of ${PERIODS}`,
        measure: () => periodsRun(run),
        note: "From rest, with a smooth start. Above KC = 0.86 the paper's runs lasted 2 or 3.",
        claim: paperClaim(failsAboveKc),
      })),
      figures: [() =>
        plot(
          "Harmonics of the vertical force against KC, 60 points",
          [log("KC"), log("Force over ρa³ω²")],
          PART_NAMES.map((label, n) => dots(label, SWEEP, sizes(n), { fitSlope: true })),
        )],
      notes: [
        "The paper's text gives neither the length of its tank nor the grid of its figure, only " +
        "the range of 40 to 90 points. The grids round the body are ours, refined with the rest.",
      ],
    };
  },
});
