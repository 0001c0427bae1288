import type { DataTable } from "../../../analysis/figure.ts";
import { largest } from "../../../numerics/largest.ts";
import { rectangularBarge } from "../../../references/bodies/rectangular_barge.ts";
import { atMost, combine, defineSuite, lazy } from "../../checks/suite.ts";
import type { CaseRun, Findings, Suite } from "../../checks/suite.ts";
import { type CornerFlow, solveCorner } from "./corner_problem.ts";
import { measureDiffraction } from "../diffraction/diffraction_tank.ts";
import { MARSEILLE, marseilleCase, SMALL_HEIGHT } from "../bodies/barge/marseille.ts";
import { convergence } from "../../templates/convergence.ts";

/** Along each face of the corner. */
const CELLS: number[] = [10, 14, 20, 28, 40];
const FLOWS: [CornerFlow, string][] = [
  ["paper", "The paper's function"],
  ["shifted", "The same, off centre"],
  ["singular", "Flow round the corner"],
];
const LOADS: string[] = ["Horizontal force", "Vertical force", "Drift force"];

export const sharpCorner: Suite = defineSuite({
  name: "sharp-corner",
  title: "Sharp corners",
  purpose: "The paper's zero-flux condition at a corner, on its L-shaped domain with a known " +
    "solution: Neumann data on the corner's two faces, and Dirichlet data elsewhere. It keeps the " +
    "scheme's order while the flow is smooth. Real flow round a corner is singular, and there the " +
    "corner's own solutions, which are the default, must do better on the barge's loads.",
  source: "Exact solutions, after Robaux & Benoit (2021), §5.4",

  runs: ({ compute, simulate, reference }) => ({
    sweeps: FLOWS.map(([flow]) =>
      compute(`${flow} function`, {
        settings: { flow, cells: CELLS },
        seconds: 0.2,
        run: ({ flow, cells }) =>
          cells.map((cells) => largest(solveCorner({ flow, cells }).map(({ error }) => error))),
      })
    ),
    field: compute("error field", {
      settings: { flow: "paper" as const, cells: CELLS[0] },
      seconds: 0.01,
      run: solveCorner,
    }),
    barges: [
      simulate("barge, zero flux", {
        ...marseilleCase(SMALL_HEIGHT),
        numerics: { corner: "zero-flux" },
        ownScheme: true,
      }),
      simulate("barge, singular solutions", { ...marseilleCase(SMALL_HEIGHT), ownScheme: true }),
    ],
    theory: reference("linear theory", {
      settings: MARSEILLE,
      seconds: 0.1,
      run: rectangularBarge,
    }),
  }),

  judge({ sweeps, field, barges, theory }): Findings {
    const sizes = CELLS.map((cells) => 1 / cells);
    const smooth = {
      limit: 3.7,
      reason: "The scheme is of fourth order, and a fit on finite grids may fall 0.3 short.",
      claim: { section: "5.4", statement: "The zero-flux corner keeps the scheme's accuracy" },
    };
    const studies = [
      { name: "Order for the paper's function", ...smooth },
      { name: "Order for the function off centre", ...smooth },
      {
        name: "Order of zero flux for the singular flow r^(2/3) cos(2θ/3)",
        expected: 2 / 3,
        absolute: 0.1,
        reason: "No polynomial follows r^(2/3), so the error beside the corner has that power.",
      },
    ].map((order, k) => ({ label: FLOWS[k][1], sizes, errors: () => sweeps[k].result, order }));
    const loadErrors = (run: CaseRun): number[] => {
      const { amplitude, harmonics } = measureDiffraction(run), { fx, fz, drift } = theory.result;
      const [along, up] = [run.record.loads[0].fx, run.record.loads[0].fz].map(harmonics);
      return [
        along.amplitudes[0] / amplitude / fx.amplitude - 1,
        up.amplitudes[0] / amplitude / fz.amplitude - 1,
        along.mean / amplitude ** 2 / drift - 1,
      ];
    };
    const errors = lazy(() => barges.map(loadErrors));
    const worstForce = (rule: number): number => largest(errors()[rule].slice(0, 2));

    const table = (): DataTable => ({
      kind: "table",
      title: "Error of the barge's loads against linear theory (%)",
      caption:
        "Small waves of T = 1.1 s on the default grid, per unit of the measured incident wave.",
      columns: ["Load", "Zero flux", "Singular solutions"],
      rows: LOADS.map((name, j) => [name, ...errors().map((rule) => 100 * rule[j])]),
    });

    const title = "Largest error with the zero-flux corner";
    return combine(convergence([title, "Cell size (m)", "Error over the largest |φ|"], studies), {
      checks: [
        atMost({
          name: "Error of the barge's forces: singular solutions over zero flux",
          measure: () => worstForce(1) / worstForce(0),
          limit: 0.5,
          reason: "The default must earn its place. Zero flux needs cells 1.7 times finer, at " +
            "eight times the cost, to halve an error of order 4/3.",
          kind: "requirement",
          source: "Linear diffraction by eigenfunction matching, computed in references/",
        }),
      ],
      figures: [() => ({
        kind: "map",
        title: "Error for the paper's function",
        caption: `With ${CELLS[0]} cells along each face. The Dirichlet sides are left out.`,
        x: { label: "x (m)" },
        y: { label: "z (m)" },
        colour: { label: "Error over the largest |φ|" },
        cells: field.result.filter(({ x, z }) => x > 0 && x < 2 && z > -2 && z < 0)
          .map(({ x, z, error }) => ({ x: +x.toFixed(2), y: +z.toFixed(2), value: error })),
      }), table],
      notes: [
        "The paper's function is cosh(π (z + 1)) cos(πx), with the corner at (1, −1). Its normal " +
        "derivative vanishes on both faces, and its symmetry cancels the leading errors. The same " +
        "function moved by (0.3, 0.2) has neither advantage: its Neumann data are not zero.",
      ],
    });
  },
});
