import type { DataTable } from "../../../../analysis/figure.ts";
import type { Body } from "../../../../cases/case.ts";
import { type CaseRun, type Check, defineSuite, lazy, type Suite } from "../../../checks/suite.ts";
import {
  type Diffracted,
  diffractionCase,
  measureDiffraction,
} from "../../diffraction/diffraction_tank.ts";
import { MARSEILLE, SMALL_HEIGHT } from "./marseille.ts";
import {
  panelDiffraction,
  type PanelSolution,
} from "../../../../references/bodies/panel_diffraction.ts";
import { response } from "../../../templates/response.ts";
import { energyBalance, farFieldChecks } from "../../diffraction/far_field.ts";

const { length, draft, depth, period } = MARSEILLE;

/** Bodies about x, and the length that they take up. */
const LAYOUTS: { name: string; extent: number; bodies: (x: number) => Body[] }[] = [
  {
    name: "Rounded barge",
    extent: length,
    bodies: (x) => [{ type: "rectangle", name: "barge", x, length, draft, cornerRadius: 0.05 }],
  },
  {
    // The gap is far from resonance, where the water would take hundreds of periods to settle.
    name: "Two barges",
    extent: 1.05,
    bodies: (x) => [
      { type: "rectangle", name: "first barge", x: x - 0.375, length, draft },
      { type: "rectangle", name: "second barge", x: x + 0.4, length: 0.25, draft: 0.09 },
    ],
  },
  {
    name: "Barge and cylinder",
    extent: 0.6,
    bodies: (x) => [
      { type: "circle", name: "cylinder", x: x - 0.24, z: -0.15, diameter: 0.12 },
      { type: "rectangle", name: "barge", x: x + 0.15, length, draft },
    ],
  },
];

/** One layout's run, its reduction and its theory. */
interface Trial {
  run: CaseRun;
  tank: () => Diffracted;
  theory: () => PanelSolution;
}

function checksOf({ run, tank, theory }: Trial): Check[] {
  const { label, input } = run, reason = "As for one barge.";
  const force = response({
    unit: "N/m²",
    relative: 0.01,
    reason: `${reason} The panel method is good to 0.05 %.`,
  });
  return [
    energyBalance(
      `${label}: energy balance R² + T²`,
      tank,
      "Fixed bodies in an ideal fluid take no energy; 1 % as for one barge.",
    ),
    ...farFieldChecks([tank, theory], {
      name: (wave) => `${label}: ${wave}`,
      absolute: 0.01,
      reason,
    }),
    ...input.bodies!.flatMap(({ name }, body) =>
      (["fx", "fz"] as const).map((key) =>
        force(
          `${label}: ${key === "fx" ? "horizontal" : "vertical"} force on the ${name}`,
          () => tank().harmonics(run.record.loads[body][key]).amplitudes[0] / (SMALL_HEIGHT / 2),
          () => theory().loads[body][key].amplitude,
        )
      )
    ),
  ];
}

const GEOMETRY: DataTable = {
  kind: "table",
  title: "The bodies",
  caption: "In metres. x is from the middle of the group.",
  columns: [
    "Layout",
    "Body",
    "x",
    "Length or diameter",
    "Draft or centre's depth",
    "Corner radius",
  ],
  rows: LAYOUTS.flatMap(({ name, bodies }) =>
    bodies(0).flatMap((body) => {
      if ("points" in body) return [];
      const sizes = body.type === "circle"
        ? [body.diameter, -body.z, null]
        : [body.length, body.draft, body.cornerRadius ?? 0];
      return [[name, body.name!, body.x, ...sizes]];
    })
  ),
};

export const bargeLayouts: Suite = defineSuite({
  name: "barge-layouts",
  title: "Rounded corners, and several bodies in one tank",
  purpose: "Small waves of T = 1.1 s meet a barge with rounded corners, two unlike barges, and a " +
    "barge behind a submerged cylinder. Energy must balance, and the far field and the force on " +
    "each body must be those of linear theory. Forces are per unit of the amplitude asked for.",
  source: "Linear diffraction by a panel method, computed in references/",

  runs: ({ simulate, reference }) =>
    LAYOUTS.map(({ name, extent, bodies }) => ({
      run: simulate(
        name,
        diffractionCase({ period, depth, height: SMALL_HEIGHT, bodies, extent, periods: 18 }),
      ),
      panels: reference(`${name}, linear theory`, {
        settings: { period, depth, bodies: bodies(0) },
        seconds: 1,
        run: panelDiffraction,
      }),
    })),

  judge: (runs) => ({
    checks: runs.flatMap(({ run, panels }) =>
      checksOf({ run, tank: lazy(() => measureDiffraction(run)), theory: () => panels.result })
    ),
    figures: [() => GEOMETRY],
  }),
});
