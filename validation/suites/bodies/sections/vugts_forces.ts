import { interpolator } from "../../../../analysis/signals/interpolate.ts";
import type { Case } from "../../../../cases/case.ts";
import { largest } from "../../../../numerics/largest.ts";
import { DENSITY } from "../../../../references/bodies/oscillation.ts";
import { GRAVITY } from "../../../../references/waves/linear_wave.ts";
import { readVugtsForces, VUGTS_FOLDER } from "../../../laboratory/digitised.ts";
import { defineSuite, NotRunError } from "../../../checks/suite.ts";
import type { CaseRun, KnownMiss, Suite } from "../../../checks/suite.ts";
import { diffractionCase, measureDiffraction } from "../../diffraction/diffraction_tank.ts";
import { biasAndScatter } from "../../../templates/record.ts";

/** m. The measurements have no dimension, so any radius serves. */
const RADIUS: number = 0.15;
/** ω √(R/g), over the range that was measured. */
const FREQUENCIES: number[] = [0.39, 0.59, 0.79, 0.99];
const FORCES: ["fx" | "fz", string][] = [["fx", "Horizontal"], ["fz", "Vertical"]];
const NO_POINTS: string = `Needs ${VUGTS_FOLDER} under --data (see docs/data.md).`;
/** Of the bias and of the scatter, %. */
export const VUGTS_TOLERANCE: { limit: number; reason: string } = {
  limit: 8,
  reason: "Two measurements at nearly one frequency differ by up to 8 %.",
};
const SHORT_WAVES: string =
  "The two measurements in the shortest waves lie a quarter or more under " +
  "linear potential theory, which the tank follows there. The source does not say why.";

/** In water half a wavelength deep, as the source compares with deep water. */
function vugtsCase(frequency: number): Case {
  return diffractionCase({
    period: 2 * Math.PI * Math.sqrt(RADIUS / GRAVITY) / frequency,
    depth: Math.PI * RADIUS / frequency ** 2,
    height: RADIUS / 100,
    bodies: (x) => [{ type: "circle", x, z: 0, diameter: 2 * RADIUS }],
    extent: 2 * RADIUS,
    periods: 16,
  });
}

/** The horizontal force over m g k A, with m the displaced mass; the vertical over 2 ρ g R A. */
function coefficients(runs: CaseRun[], key: "fx" | "fz"): number[] {
  return runs.map((run, n) => {
    const { amplitude } = measureDiffraction(run).response(run.record.loads[0][key]);
    const share = key === "fx" ? Math.PI / 2 * FREQUENCIES[n] ** 2 : 2;
    return amplitude / (share * DENSITY * GRAVITY * RADIUS);
  });
}

export const vugtsForces: Suite = defineSuite({
  name: "cylinder-vugts",
  title: "Wave forces on Vugts's half-immersed cylinder",
  purpose:
    "Small waves in deep water meet a fixed, half-immersed cylinder. The tank is run at four " +
    "frequencies, and a cubic through them is compared with each measured force.",
  source: "Vugts (1968), International Shipbuilding Progress 15, as digitised by Rodrigo Castro",

  runs({ simulate, data }) {
    const measured = data === undefined ? undefined : readVugtsForces(data);
    const runs = (measured ? FREQUENCIES : []).map((frequency) =>
      simulate(`ω√(R/g) = ${frequency}`, vugtsCase(frequency))
    );
    return { measured, runs };
  },

  judge({ measured, runs }) {
    const curve = (key: "fx" | "fz"): (frequency: number) => number => {
      if (!measured) throw new NotRunError(NO_POINTS);
      return interpolator({ x: FREQUENCIES, y: coefficients(runs, key) }, { points: 4 });
    };
    /** The tank's departure from each measurement, %. */
    const gaps = (key: "fx" | "fz"): number[] => {
      const tank = curve(key);
      return measured![key].map(([frequency, force]) => 100 * (tank(frequency) / force - 1));
    };
    const miss = (recorded: number): KnownMiss => ({
      recorded,
      class: "unknown",
      cause: SHORT_WAVES,
    });
    const misses = { fx: { scatter: miss(15.5) }, fz: { bias: miss(10.5), scatter: miss(14.5) } };
    const x = Array.from({ length: 31 }, (_, n) => FREQUENCIES[0] + 0.02 * n);
    return {
      checks: FORCES.flatMap(([key, name]) =>
        biasAndScatter(`${name} force`, () => gaps(key), {
          ...VUGTS_TOLERANCE,
          misses: misses[key],
        })
      ),
      values: FORCES.map(([key, name]) => ({
        name: `${name} force: largest gap below ω√(R/g) = 0.9`,
        measure: () => largest(gaps(key).filter((_, n) => measured![key][n][0] < 0.9)),
        unit: "%",
      })),
      pairs: () =>
        FORCES.flatMap(([key, name]) => {
          const tank = curve(key);
          return measured![key].map(([frequency, force]) => ({
            quantity: `${name} force`,
            computed: tank(frequency),
            measured: force,
          }));
        }),
      figures: [() => ({
        kind: "plot",
        title: "Wave forces against frequency",
        caption: "The horizontal force is over m g k A, and the vertical over 2 ρ g R A.",
        x: { label: "ω √(R/g)" },
        y: { label: "Force" },
        series: FORCES.flatMap(([key, group]) => [
          { label: `${group}, tank`, group, x, y: x.map(curve(key)) },
          {
            label: `${group}, measured`,
            group,
            style: "points" as const,
            x: measured![key].map(([frequency]) => frequency),
            y: measured![key].map(([, force]) => force),
          },
        ]),
      })],
    };
  },
});
