import { fitHarmonics, type Harmonics } from "../../../../analysis/signals/harmonics.ts";
import { interpolator } from "../../../../analysis/signals/interpolate.ts";
import type { Case } from "../../../../cases/case.ts";
import { radiationOf } from "../../../../features/motion/forced_motion.ts";
import { average } from "../../../../numerics/sums.ts";
import { DENSITY } from "../../../../references/bodies/oscillation.ts";
import { GRAVITY } from "../../../../references/waves/linear_wave.ts";
import { readVugtsCoefficients, VUGTS_FOLDER } from "../../../laboratory/digitised.ts";
import { defineSuite, lazy, NotRunError } from "../../../checks/suite.ts";
import type { CaseRun, KnownMiss, Suite } from "../../../checks/suite.ts";
import { calmFlume } from "../moving_section.ts";
import { VUGTS_TOLERANCE } from "../../bodies/sections/vugts_forces.ts";
import { biasAndScatter } from "../../../templates/record.ts";

/** `file` is the source's name for it. */
interface Coefficient {
  file: "axx" | "bxx" | "azz" | "bzz";
  name: string;
  mode: "sway" | "heave";
  part: "addedMass" | "damping";
}

/** m. The measurements have no dimension, so any radius serves. */
const RADIUS: number = 0.15;
const UNIT_TIME: number = Math.sqrt(RADIUS / GRAVITY);
/** ω √(R/g). In longer waves the measurements scatter, and the flume's unknown depth matters. */
const FREQUENCIES: number[] = [0.3, 0.43, 0.56, 0.7, 0.9, 1.15, 1.49];
const PERIODS: Record<"run" | "fitted", number> = { run: 8, fitted: 3 };
const COEFFICIENTS: Coefficient[] = [
  { file: "axx", name: "Added mass in sway", mode: "sway", part: "addedMass" },
  { file: "bxx", name: "Damping in sway", mode: "sway", part: "damping" },
  { file: "azz", name: "Added mass in heave", mode: "heave", part: "addedMass" },
  { file: "bzz", name: "Damping in heave", mode: "heave", part: "damping" },
];
const LOW_DAMPING: KnownMiss = {
  recorded: -11.5,
  class: "unknown",
  cause: "The measured damping lies above linear potential theory, which the tank follows. " +
    "Friction and eddies add to it, but the size of the strokes is not known.",
};
const LONG_WAVES: KnownMiss = {
  recorded: 10.3,
  class: "reference",
  cause: "The three measurements in the longest waves lie about a sixth under the theory of deep " +
    "water, which the tank follows. A bed 13 radii down would explain most of that, but the " +
    "flume's depth is not known.",
};
const MISSES: Record<string, Record<string, KnownMiss>> = {
  bxx: { bias: LOW_DAMPING },
  azz: { scatter: LONG_WAVES },
};
const NO_POINTS: string = `Needs --full, and ${VUGTS_FOLDER} under --data (see docs/data.md).`;

/** Both modes at once, which symmetry keeps apart. Neither the waves nor the body feel the bed. */
function drivenCase(frequency: number): Case {
  const wavelength = 2 * Math.PI * RADIUS / frequency ** 2;
  const stroke = { amplitude: RADIUS / 1000, period: 2 * Math.PI * UNIT_TIME / frequency };
  return {
    ...calmFlume(
      (x) => (
        { type: "circle", x, z: 0, diameter: 2 * RADIUS, motion: { sway: stroke, heave: stroke } }
      ),
      { wavelength, depth: Math.max(wavelength / 2, 10 * RADIUS) },
    ),
    duration: { periods: PERIODS.run },
  };
}

/** Over the displaced mass, and damping also times √(R/g). */
function coefficientOf({ record }: CaseRun, { mode, part }: Coefficient): number {
  const { time, motions, loads: [{ fx, fz, my }] } = record, period = time.at(-1)! / PERIODS.run;
  const fit = (values: number[]): Harmonics =>
    fitHarmonics({ time, values }, { period, from: time.at(-1)! - PERIODS.fitted * period });
  const stiffness = { sway: 0, heave: 2 * RADIUS * DENSITY * GRAVITY, roll: 0 };
  const value = radiationOf({ body: 0, mode, stiffness }, {
    period,
    motion: fit(motions[0]!.position[mode]),
    loads: { sway: fit(fx), heave: fit(fz), roll: fit(my) },
  })[part][mode];
  return value * (part === "damping" ? UNIT_TIME : 1) / (DENSITY * Math.PI * RADIUS ** 2 / 2);
}

export const floatingVugts: Suite = defineSuite({
  name: "floating-vugts",
  title: "Added mass and damping of Vugts's half-immersed cylinder",
  purpose: "A half-immersed cylinder is driven by small strokes of sway and heave in deep water. " +
    "The tank is run at seven frequencies, and a curve through them is compared with each " +
    "measured coefficient from ω√(R/g) = 0.3 up. Nothing is fitted.",
  source: "Vugts (1968), International Shipbuilding Progress 15, as digitised by Rodrigo Castro",

  runs({ simulate, full, data }) {
    const measured = full && data !== undefined ? readVugtsCoefficients(data) : undefined;
    const runs = (measured ? FREQUENCIES : []).map((frequency) =>
      simulate(`ω√(R/g) = ${frequency}`, drivenCase(frequency))
    );
    return { measured, runs };
  },

  judge({ measured, runs }) {
    const comparisons = COEFFICIENTS.map((coefficient) => {
      const curve = lazy(() => {
        if (!measured) throw new NotRunError(NO_POINTS);
        const y = runs.map((run) => coefficientOf(run, coefficient));
        return interpolator({ x: FREQUENCIES, y }, { points: 4 });
      });
      const { file, name } = coefficient;
      const pairs = lazy(() => {
        const tank = curve();
        return measured![file].filter(([frequency]) => frequency >= FREQUENCIES[0])
          .map(([at, value]) => ({ quantity: name, computed: tank(at), measured: value }));
      });
      /** Tank less measurement, in % of the mean measurement, as a damping starts from zero. */
      const gaps = lazy(() => {
        const scale = average(pairs().map((pair) => pair.measured));
        return pairs().map((pair) => 100 * (pair.computed - pair.measured) / scale);
      });
      return { file, name, curve, pairs, gaps };
    });
    const x = Array.from({ length: 60 }, (_, n) => FREQUENCIES[0] + 0.02 * n);
    return {
      checks: comparisons.flatMap(({ file, name, gaps }) =>
        biasAndScatter(name, gaps, { ...VUGTS_TOLERANCE, misses: MISSES[file] })
      ),
      pairs: () => comparisons.flatMap(({ pairs }) => pairs()),
      figures: comparisons.map(({ file, name, curve }) => () => ({
        kind: "plot",
        title: name,
        x: { label: "ω √(R/g)" },
        y: { label: file.startsWith("a") ? "Added mass / m" : "Damping × √(R/g) / m" },
        caption: "m is the displaced mass.",
        series: [
          { label: "Tank", x, y: x.map(curve()) },
          {
            label: "Measured",
            style: "points",
            x: measured![file].map(([frequency]) => frequency),
            y: measured![file].map(([, value]) => value),
          },
        ],
      })),
    };
  },
});
