import { observedOrder } from "../../../analysis/convergence/observed_order.ts";
import { largest } from "../../../numerics/largest.ts";
import { rms } from "../../../numerics/sums.ts";
import { atMost, combine, defineSuite } from "../../checks/suite.ts";
import type { ComputedRun, Findings, Suite } from "../../checks/suite.ts";
import { solveWavyLaplace, type WavySettings, type WavySolution } from "./wavy_laplace.ts";
import { convergence } from "../../templates/convergence.ts";

type Solve = ComputedRun<WavySettings, WavySolution>;
type Quantity = "potential" | "velocity";
type Norm = (errors: number[]) => number;

interface Runs {
  closures: { label: string; solves: Solve[] }[];
  iterated: Solve[];
}

const CELLS: number[] = [20, 28, 40, 56, 80, 113, 160];
const SIZES: number[] = CELLS.map((cells) => 1 / cells);
const COMPARED_CELLS: number = 56;
const CLOSURES: [label: string, closure: WavySettings["ghostClosure"]][] = [
  ["paper's closure", "neighbour-cell"],
  ["own-cell closure", "own-cell"],
];
const NAMES: Record<Quantity, string> = { potential: "φ", velocity: "the surface velocity" };
const QUANTITIES: Quantity[] = ["potential", "velocity"];

function errors(solves: Solve[], quantity: Quantity, norm: Norm): number[] {
  return solves.map(({ result }) => norm(result[quantity].errors));
}

function compared(solves: Solve[]): WavySolution {
  return solves[CELLS.indexOf(COMPARED_CELLS)].result;
}

/** Each closure's order for one quantity. The largest error is drawn, and the rms judged. */
function studied({ closures }: Runs, quantity: Quantity): Findings {
  const studies = closures.flatMap(({ label, solves }) => {
    const offAxis = quantity === "velocity" && solves[0].settings.ghostClosure !== "own-cell";
    const order = {
      name: `Order of ${NAMES[quantity]}, ${label}`,
      limit: offAxis ? 2.7 : 3.7,
      reason: `The cell's polynomials give order ${offAxis ? "3 here (see the note)" : 4}. ` +
        "The margin of 0.3 is for the scatter from where the surface cuts each grid.",
      ownScheme: true,
    };
    return [
      { label: `${label}, rms`, sizes: SIZES, errors: () => errors(solves, quantity, rms), order },
      { label: `${label}, largest`, sizes: SIZES, errors: () => errors(solves, quantity, largest) },
    ];
  });
  const title = `Error of ${NAMES[quantity]}`, error = "Error over the largest exact value";
  return convergence([title, "Cell size (tank lengths)", error], studies);
}

/** The cells and the immersed surface alone, with no time stepping. */
export const laplace: Suite<Runs> = defineSuite({
  name: "laplace",
  title: "Laplace problem with a known solution",
  purpose: "A steep surface cuts the square grid anywhere, over a bed that lies between two " +
    "rows. It is given the values of a known harmonic function. The solve must return that " +
    "function in the water, and its vertical velocity on the surface, at the order of the cells.",
  source: "Three modes cos kx · cosh k(z + h), in closed form",

  runs({ compute }) {
    const solve = (settings: WavySettings): Solve =>
      compute(`${settings.cells} cells, ${settings.ghostClosure}, ${settings.solver}`, {
        settings,
        seconds: 1e-5 * settings.cells ** 2,
        run: solveWavyLaplace,
      });
    return {
      closures: CLOSURES.map(([label, ghostClosure]) => ({
        label,
        solves: CELLS.map((cells) => solve({ cells, ghostClosure, solver: "direct" })),
      })),
      iterated: CLOSURES.map(([, ghostClosure]) =>
        solve({ cells: COMPARED_CELLS, ghostClosure, solver: "gmres" })
      ),
    };
  },

  judge(runs): Findings {
    const { closures, iterated } = runs, basis = { kind: "theory", ownScheme: true } as const;
    const studies = closures.flatMap((closure) =>
      QUANTITIES.map((quantity) => ({ ...closure, quantity }))
    );
    const disagreement = (quantity: Quantity): number =>
      Math.max(...closures.map(({ solves }, k) => {
        const [direct, gmres] = [compared(solves), iterated[k].result].map((s) =>
          s[quantity].values
        );
        return largest(direct.map((value, i) => value - gmres[i])) / largest(direct);
      }));
    return combine(...QUANTITIES.map((quantity) => studied(runs, quantity)), {
      checks: [
        ...QUANTITIES.map((quantity) =>
          atMost({
            name: `Direct solve against GMRES, ${NAMES[quantity]}`,
            measure: () => disagreement(quantity),
            limit: 5e-7,
            reason: "GMRES stops at a residual of 5e-9, which the conditioning of the system " +
              "may multiply by about 100.",
            source: "The paper's ILU-preconditioned GMRES, on the whole grid",
            ...basis,
            kind: "self-consistency",
          })
        ),
      ],
      values: studies.map(({ label, solves, quantity }) => ({
        name: `Order of the largest error of ${NAMES[quantity]}, ${label}`,
        measure: () => observedOrder(SIZES, errors(solves, quantity, largest)).order,
        note: "The checks use the root mean square.",
        ownScheme: true,
      })),
      notes: [
        "A cell lacks one polynomial of degree 4, x³z − xz³, which vanishes on its vertical axis, " +
        "where the markers lie. The paper's closure also reads a marker from the side of the " +
        "neighbouring cell, where that polynomial does not vanish. The surface velocity of those " +
        "columns is therefore only of order 3, and jumps from marker to marker. The own-cell " +
        "closure, which the other presets use, stays on the axis and keeps order 4.",
      ],
      figures: [
        () => ({
          kind: "plot",
          title: `Error of the surface velocity along the tank, ${COMPARED_CELLS} cells`,
          caption: "The closures differ only where a column has two ghost nodes.",
          x: { label: "x (tank lengths)" },
          y: { label: "Error over the largest exact value" },
          series: closures.map(({ label, solves }) => {
            const { x, velocity } = compared(solves);
            return { label, x, y: velocity.errors, style: "line-points" };
          }),
        }),
      ],
    });
  },
});
