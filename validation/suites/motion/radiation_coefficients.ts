import type { DataTable } from "../../../analysis/figure.ts";
import { fitHarmonics } from "../../../analysis/signals/harmonics.ts";
import type { Case } from "../../../cases/case.ts";
import { hydrostatics } from "../../../references/motion/hydrostatics.ts";
import {
  linearRadiation,
  type Mode,
  MODES,
  ownBlock,
  type Radiation,
} from "../../../references/motion/radiation.ts";
import { SECTIONS, type TestSection } from "../../../references/motion/sections.ts";
import { wavenumber } from "../../../references/waves/linear_wave.ts";
import { type CaseRun, defineSuite, type Suite, within } from "../../checks/suite.ts";
import { calmFlume, sectionAt } from "./moving_section.ts";

type Name = keyof typeof SECTIONS;

/** By run: the modes that are driven, each with the modes whose force it alone causes. */
type Drives = Partial<Record<Mode, readonly Mode[]>>[];

/** One entry of the added mass or of the damping. */
interface Coefficient {
  name: string;
  unit: string;
  measure: () => number;
  expected: () => number;
}

/** A symmetric section keeps heave apart from the others, and a circle's roll moves no water. */
const SYMMETRIC: Drives = [{ sway: ["sway", "roll"], heave: ["heave"] }, {
  roll: ["sway", "roll"],
}];
const ROUND: Drives = [{ sway: ["sway"], heave: ["heave"] }];
const DRIVES: Record<Name, Drives> = {
  "rectangle": SYMMETRIC,
  "half circle": ROUND,
  "submerged circle": ROUND,
  "wedge": SYMMETRIC,
  "trapezoid": MODES.map((mode) => ({ [mode]: MODES })),
};
/** m and rad; small enough that the third order is under 1e-5. */
const STROKES: Record<Mode, number> = { sway: 1e-4, heave: 1e-4, roll: 5e-4 };
const LOAD_OF: Record<Mode, "fx" | "fz" | "my"> = { sway: "fx", heave: "fz", roll: "my" };
const PERIODS: Record<"run" | "fitted", number> = { run: 8, fitted: 3 };
/** By how many of a coefficient's two modes are roll. */
const UNITS: Record<"addedMass" | "damping", string[]> = {
  addedMass: ["kg/m", "kg", "kg m"],
  damping: ["kg/(m s)", "kg/s", "kg m/s"],
};

function drivenCase(
  section: TestSection,
  { modes, period }: { modes: Mode[]; period: number },
): Case {
  const { depth } = section, wavelength = 2 * Math.PI / wavenumber({ period, depth });
  const motion = Object.fromEntries(
    modes.map((mode) => [mode, { amplitude: STROKES[mode], period }]),
  );
  return {
    ...calmFlume((x) => sectionAt(section, { x, motion }), { wavelength, depth }),
    duration: { periods: PERIODS.run },
  };
}

/** A stroke X sin ωt meets the force X (ω² a − c) sin ωt − X ω b cos ωt. */
function measured(
  { record: { time, loads } }: CaseRun,
  { section, period, force, motion }: {
    section: TestSection;
    period: number;
    force: Mode;
    motion: Mode;
  },
): Record<"addedMass" | "damping", number> {
  const from = time.at(-1)! - PERIODS.fitted * period, omega = 2 * Math.PI / period;
  const { amplitudes: [amplitude], phases: [lag] } = fitHarmonics(
    { time, values: loads[0][LOAD_OF[force]] },
    { period, from },
  );
  const size = amplitude / STROKES[motion], { restoring } = hydrostatics(section.body, section);
  return {
    addedMass: (size * Math.sin(lag) + restoring[force][motion]) / omega ** 2,
    damping: -size * Math.cos(lag) / omega,
  };
}

function coefficientsOf(
  run: CaseRun,
  { name, period, drive, theory }: {
    name: Name;
    period: number;
    drive: Drives[number];
    theory: () => Radiation;
  },
): Coefficient[] {
  return MODES.flatMap((motion) =>
    (drive[motion] ?? []).flatMap((force) =>
      ([["addedMass", "Added mass"], ["damping", "Damping"]] as const).map(([key, words]) => ({
        name: `${words} of the ${name}, ${
          force === motion ? `in ${force}` : `${force} from ${motion}`
        }, T = ${period} s`,
        unit: UNITS[key][[force, motion].filter((mode) => mode === "roll").length],
        measure: () => measured(run, { section: SECTIONS[name], period, force, motion })[key],
        expected: () => ownBlock(theory()[key])[force][motion],
      }))
    )
  );
}

function errorTable(coefficients: Coefficient[]): DataTable {
  return {
    kind: "table",
    title: "The ten largest errors",
    columns: ["Coefficient", "Unit", "Tank", "Theory", "Error (%)"],
    rows: coefficients.map(({ name, unit, measure, expected }) =>
      [name, unit, measure(), expected(), 100 * (measure() / expected() - 1)] as const
    ).sort((a, b) => Math.abs(b[4]) - Math.abs(a[4])).slice(0, 10).map((row) => [...row]),
  };
}

export const radiationCoefficients: Suite = defineSuite({
  name: "radiation-coefficients",
  title: "Added mass and damping",
  purpose:
    "A lopsided trapezoid is rolled a little in calm water. With the default preset, its added " +
    "mass and damping must be those of linear radiation, cross terms included. With --full it " +
    "sways and heaves too, at two periods, and so do a rectangle, a wedge and two circles.",
  source: "Linear radiation by a panel method, computed in references/",

  runs: ({ simulate, reference, full }) =>
    (full ? Object.keys(SECTIONS) as Name[] : ["trapezoid" as const]).flatMap((name) =>
      (full ? [0.7, 1.1] : [1.1]).flatMap((period) => {
        const { body, depth, pivot } = SECTIONS[name], label = `${name}, T = ${period} s`;
        const theory = reference(`${label}, linear theory`, {
          settings: { period, depth, bodies: [body], pivots: [pivot] },
          seconds: 0.1,
          run: linearRadiation,
        });
        return DRIVES[name].slice(full ? 0 : -1).flatMap((drive) => {
          const modes = Object.keys(drive) as Mode[];
          const run = simulate(
            `${label}, ${modes.join(" and ")}`,
            drivenCase(SECTIONS[name], { modes, period }),
          );
          return coefficientsOf(run, { name, period, drive, theory: () => theory.result });
        });
      })
    ),

  judge: (coefficients) => ({
    checks: coefficients.map((coefficient) =>
      within({
        ...coefficient,
        relative: 0.01,
        reason:
          "Well under the scatter of a forced test, and five times the error of the theory. " +
          "A cross term is held to 1 % of itself.",
        kind: "theory",
      })
    ),
    figures: [() => errorTable(coefficients)],
  }),
});
