import type { Harmonics } from "../../../../analysis/signals/harmonics.ts";
import { submergedCylinder } from "../../../../references/bodies/submerged_cylinder.ts";
import { atMost, defineSuite, lazy, within } from "../../../checks/suite.ts";
import type { Findings, Suite } from "../../../checks/suite.ts";
import { forcePlot } from "../../diffraction/body_figures.ts";
import { CHAPLIN, FORCE_UNIT, heightAt, PROBES, SMALL_KC, smallWaveCase } from "./chaplin.ts";
import { measureDiffraction } from "../../diffraction/diffraction_tank.ts";
import { panelDiffraction } from "../../../../references/bodies/panel_diffraction.ts";

const AMPLITUDE: number = heightAt(SMALL_KC) / 2;
const DEGREES: number = 180 / Math.PI;
const PROBE_PLACES: string[] = ["in the body's grid", "in the patch", "in the background"];

export const cylinderLinear: Suite = defineSuite({
  name: "cylinder-linear",
  title: "Small waves over a submerged cylinder",
  purpose: "Chaplin's cylinder (D = 0.102 m, centre at −D, depth 0.85 m, T = 1 s) at KC = 0.05, " +
    "with the default preset. Ogilvie's theory gives its forces and says that the waves pass " +
    "without reflection, but delayed. Probes check the pressure and velocity in each grid.",
  source: "Ogilvie (1963), in finite depth, computed by multipoles in references/",

  runs: ({ simulate, reference }) => ({
    run: simulate(`KC = ${SMALL_KC}`, smallWaveCase()),
    theory: reference("Ogilvie", { settings: CHAPLIN, seconds: 0.1, run: submergedCylinder }),
    panels: reference("linear flow at the probes", {
      settings: {
        period: CHAPLIN.period,
        depth: CHAPLIN.depth,
        bodies: [{ type: "circle" as const, x: 0, z: CHAPLIN.z, diameter: CHAPLIN.diameter }],
        probes: PROBES.map(({ x, z }) => ({ x, z: CHAPLIN.z + z })),
      },
      seconds: 0.5,
      run: panelDiffraction,
    }),
  }),

  judge({ run, theory, panels }): Findings {
    const tank = lazy(() => measureDiffraction(run)), kind = "theory";
    const force = (axis: "x" | "z"): Harmonics => tank().harmonics(run.record.loads[0][`f${axis}`]);
    const claim = { section: "6.1", statement: "The cylinder's first harmonic is Ogilvie's" };
    return {
      checks: [
        ...(["x", "z"] as const).map((axis) =>
          within({
            name: `Inertia coefficient along ${axis}`,
            measure: () => force(axis).amplitudes[0] / (FORCE_UNIT * SMALL_KC),
            expected: () => theory.result.inertia[axis],
            relative: 0.005,
            reason: "The free surface adds 13 % to the coefficient, so this is 4 % of its effect.",
            kind,
            claim,
          })
        ),
        within({
          name: "Mean vertical force over ρa³ω² KC²",
          measure: () => force("z").mean / (FORCE_UNIT * SMALL_KC ** 2),
          expected: () => theory.result.meanLiftCoefficient,
          relative: 0.02,
          reason: "It is quadratic in the waves, and 200 times smaller than the first harmonic.",
          kind,
        }),
        atMost({
          name: "Moment about the centre, over horizontal force times radius",
          measure: () =>
            tank().harmonics(run.record.loads[0].my).amplitudes[0] /
            (force("x").amplitudes[0] * CHAPLIN.diameter / 2),
          limit: 0.005,
          reason: "Every pressure on a circle points at its centre. The forces may be as far out.",
          kind,
          source: "The circle's symmetry",
        }),
        within({
          name: "Phase lag of the transmitted wave",
          measure: () => tank().transmissionLag * DEGREES,
          unit: "°",
          expected: () => theory.result.transmission.phase * DEGREES,
          absolute: 0.5,
          reason: "3 % of the lag, or 2 mm of travel between gauges 2 m apart.",
          kind,
        }),
        atMost({
          name: "Reflection",
          measure: () => tank().reflection,
          limit: 0.01,
          reason: "Theory gives 0.0003; the rest is from the grids' edges and the absorbing zone.",
          kind,
        }),
        ...PROBE_PLACES.map((place, j) =>
          atMost({
            name: `Largest error in the amplitudes of pressure, u and w at a probe ${place}`,
            measure: () =>
              Math.max(...(["pressure", "u", "w"] as const).map((key) => {
                const [first] = tank().harmonics(run.record.probes[j][key]).amplitudes;
                return Math.abs(first / AMPLITUDE / panels.result.probes[j][key].amplitude - 1);
              })),
            limit: 0.01,
            reason: "The 0.5 % of the forces, and as much for the panel method's own error.",
            kind,
            source: "Linear diffraction by a panel method, computed in references/",
          })
        ),
      ],
      values: [{
        name: "Incident amplitude over the one asked for",
        measure: () => tank().amplitude / AMPLITUDE,
        note:
          "Forces and probes are divided by the amplitude asked for, so they include this error.",
      }],
      figures: [() => forcePlot(run, { tank: tank(), theory: theory.result })],
    };
  },
});
