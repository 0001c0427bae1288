import type { DataTable, Plot, Series } from "../../../../analysis/figure.ts";
import { gridConvergence } from "../../../../analysis/convergence/grid_convergence.ts";
import type { Harmonics } from "../../../../analysis/signals/harmonics.ts";
import { PAPER_CYLINDER } from "../../../../references/published.ts";
import { submergedCylinder } from "../../../../references/bodies/submerged_cylinder.ts";
import { readChaplinForces } from "../../../laboratory/mod.ts";
import { atMost, defineSuite, lazy } from "../../../checks/suite.ts";
import type { CaseRun, Findings, Suite } from "../../../checks/suite.ts";
import { CHAPLIN, chaplinCase, FORCE_UNIT } from "./chaplin.ts";
import {
  type ChaplinComparison,
  harmonicPairs,
  measuredCheck,
  measuredSeries,
  scoreTables,
} from "./chaplin_measurements.ts";
import { measureDiffraction } from "../../diffraction/diffraction_tank.ts";
import { growthChecks, PART_NAMES, sizeOf } from "../../diffraction/force_growth.ts";
import { dashed, dots } from "../../../templates/plots.ts";

const SWEEP: number[] = [0.1, 0.2, 0.4, 0.8];
const FULL_SWEEP: number[] = [0.1, 0.2, 0.3, 0.4, 0.6, 0.8];
/** The KC that get all three grids without --full. */
const REFINED: number[] = [0.2];
/** The default grid is the coarsest that resolves the free third harmonic, so the others are finer. */
const REFINEMENTS: number[] = [1, 1.33, 1.77];
/** The lowest of the scheme's orders round a body: that of a gradient. */
const FORMAL_ORDER: number = 3;
/** The most that the mean's and each harmonic's relative uncertainty may be, and why. */
export const UNCERTAINTY_LIMITS: [number, string][] = [
  [0.02, "The tolerance of the mean force against theory."],
  [0.005, "The tolerance of the inertia coefficient against theory."],
  [0.15, "This much at both ends of the sweep would move a fitted power by 0.15."],
  [0.2, "Beyond this, not even the first digit is known."],
];

export function verticalForce(run: CaseRun): Harmonics {
  return measureDiffraction(run).harmonics(run.record.loads[0].fz);
}

/** Part n on three grids, coarsest first, over ρa³ω²; the finest's value and its uncertainty. */
function converge(forces: Harmonics[], n: number): ReturnType<typeof gridConvergence> {
  const grids = REFINEMENTS.map((refinement, j) => (
    { spacing: 1 / refinement, value: sizeOf(forces[j], n) / FORCE_UNIT }
  ));
  return gridConvergence(grids, { formalOrder: FORMAL_ORDER });
}

export const cylinderHarmonics: Suite = defineSuite({
  name: "cylinder-harmonics",
  title: "Chaplin's cylinder: harmonics of the vertical force",
  purpose: "The waves over the cylinder are raised from KC = 0.1 to 0.8. The mean vertical force " +
    "and its first three harmonics must grow as the powers 2, 1, 2 and 3 of KC. Three grids give " +
    "each its numerical uncertainty.",
  source: "Robaux & Benoit (2021), §6.1",

  runs: ({ simulate, reference, full, data }) => ({
    sweep: (full ? FULL_SWEEP : SWEEP).map((kc) => {
      const input = chaplinCase(kc);
      const run = simulate(`KC = ${kc}`, input);
      const finer = (full || REFINED.includes(kc) ? REFINEMENTS.slice(1) : []).map((
        refinement,
      ) =>
        simulate(`KC = ${kc}, refinement ${refinement}`, {
          ...input,
          numerics: { refinement },
          ownScheme: true,
        })
      );
      return { kc, run, grids: finer.length > 0 ? [run, ...finer] : undefined };
    }),
    theory: reference("Ogilvie", { settings: CHAPLIN, seconds: 0.1, run: submergedCylinder }),
    points: data === undefined ? undefined : reference("Chaplin's points", {
      settings: {},
      seconds: 0.01,
      run: () => readChaplinForces(data) ?? null,
    }),
  }),

  judge({ sweep, theory, points }): Findings {
    const x = sweep.map(({ kc }) => kc),
      forces = lazy(() => sweep.map(({ run }) => verticalForce(run)));
    const sizes = (n: number): number[] => forces().map((force) => sizeOf(force, n) / FORCE_UNIT);
    const refined = lazy(() =>
      sweep.flatMap(({ kc, grids }) => {
        const three = grids?.map(verticalForce);
        return three ? [{ kc, parts: PART_NAMES.map((_, n) => converge(three, n)) }] : [];
      })
    );
    const uncertainty = (n: number): number =>
      Math.max(...refined().map(({ parts }) => parts[n].index!));
    const comparison: ChaplinComparison = {
      measured: () => points?.result ?? null,
      sweep: () => ({ kc: x, forces: PART_NAMES.map((_, n) => sizes(n)) }),
    };
    const powers = PAPER_CYLINDER.growthPowers;

    const papersFigure = (): Plot => {
      const { inertia, meanLiftCoefficient } = theory.result;
      const law = (label: string, [n, coefficient]: number[]): Series =>
        dashed(label, x, x.map((kc) => coefficient * kc ** powers.value[n]), { group: "Theory" });
      return {
        kind: "plot",
        title: "Harmonics of the vertical force against KC",
        caption: "Ogilvie's theory gives the first harmonic and the mean.",
        x: { label: "KC", log: true },
        y: { label: "Force over ρa³ω²", log: true },
        series: [
          ...PART_NAMES.map((label, n): Series => (
            { label, group: label, x, y: sizes(n), style: "points", fitSlope: true }
          )),
          law("Ogilvie", [1, inertia.z]),
          law("", [0, meanLiftCoefficient]),
          ...measuredSeries(comparison),
        ],
      };
    };
    const coefficients = (): Plot => ({
      kind: "plot",
      title: "Each part over its power of KC",
      caption: "Lines are the default grid. Points are the finest of three, with its uncertainty.",
      x: { label: "KC" },
      y: { label: "Force over ρa³ω² KCⁿ", log: true },
      series: PART_NAMES.flatMap((group, n): Series[] => {
        const over = (key: "value" | "uncertainty"): number[] =>
          refined().map(({ kc, parts }) => parts[n][key] / kc ** powers.value[n]);
        const kc = refined().map(({ kc }) => kc);
        return [
          { label: group, group, x, y: sizes(n).map((size, j) => size / x[j] ** powers.value[n]) },
          dots("", kc, over("value"), { group, uncertainty: over("uncertainty") }),
        ];
      }),
    });
    const table = (): DataTable => ({
      kind: "table",
      title: "Numerical uncertainty from three grids",
      caption:
        `Refinement ${REFINEMENTS.join(", ")}. Roache's index of the finest, with a safety ` +
        "factor of 3 wherever the observed order is not the formal one.",
      columns: ["KC", "Part", "Force over ρa³ω²", "Uncertainty (%)", "Convergence", "Order"],
      rows: refined().flatMap(({ kc, parts }) =>
        parts.map((
          { value, index, behaviour, order },
          n,
        ) => [kc, PART_NAMES[n], value, 100 * index!, behaviour, order])
      ),
    });

    return {
      checks: [
        ...growthChecks(x, {
          subject: "the vertical force: power of KC",
          forces,
          claim: {
            section: powers.section,
            statement: powers.statement,
            paper: powers.value.join(", "),
          },
        }),
        ...UNCERTAINTY_LIMITS.map(([limit, reason], n) =>
          atMost({
            name: `${PART_NAMES[n]}: largest relative uncertainty`,
            measure: () => uncertainty(n),
            limit,
            reason,
            kind: "self-consistency",
            source: "Richardson extrapolation on three grids",
            ownScheme: true,
          })
        ),
        measuredCheck(comparison),
      ],
      pairs: () => harmonicPairs(comparison, 1),
      figures: [papersFigure, coefficients, table, () => scoreTables(comparison)],
      notes: [
        "Each power is the least-squares slope, in logarithms, through the whole sweep.",
        "The tank has no viscosity. Viscosity lowers the measured first harmonic at large KC, so " +
        "Chaplin's points are expected to fall below the computed ones there.",
      ],
    };
  },
});
