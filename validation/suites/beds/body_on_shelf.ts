import { fitHarmonics, wrapAngle } from "../../../analysis/signals/harmonics.ts";
import { cutWindow } from "../../../analysis/signals/signal.ts";
import type { Oscillation } from "../../../references/bodies/oscillation.ts";
import { submergedCylinder } from "../../../references/bodies/submerged_cylinder.ts";
import { atMost, defineSuite, lazy, within } from "../../checks/suite.ts";
import type { Findings, Suite } from "../../checks/suite.ts";
import { rayPhase, shoaledAmplitude, SLOPE, slopeCase } from "./smooth_slope.ts";
import { overTheory } from "../../templates/plots.ts";

/** One metre, or four depths, onto the shelf: the slope is outside its near field. */
const CYLINDER: { x: number; z: number; diameter: number } = {
  x: SLOPE.top + 1,
  z: -0.125,
  diameter: 0.1,
};
const FORCES: ["fx" | "fz", string][] = [["fx", "Horizontal"], ["fz", "Vertical"]];
const WINDOW_PERIODS: number = 2;

export const bodyOnShelf: Suite = defineSuite({
  name: "body-on-shelf",
  title: "A cylinder over an uneven bed",
  purpose: "The waves of the shoaling suite meet a cylinder 0.1 m across at mid-depth on the " +
    "shelf, 0.075 m clear of the bed. Its loads must be those of linear diffraction in the local " +
    "depth, for the amplitude and the phase that the waves have after the slope. Nothing is fitted.",
  source: "Multipoles (Ogilvie's problem) and linear ray theory, computed in references/",

  runs: ({ simulate, reference }) => ({
    shelf: simulate("cylinder", { ...slopeCase(), bodies: [{ type: "circle", ...CYLINDER }] }),
    theory: reference("multipoles", {
      settings: {
        diameter: CYLINDER.diameter,
        z: CYLINDER.z,
        depth: SLOPE.shallow,
        period: SLOPE.period,
      },
      seconds: 0.1,
      run: submergedCylinder,
    }),
  }),

  judge({ shelf, theory }): Findings {
    const { period } = SLOPE;
    const forces = FORCES.map(([key, name]) => {
      const signal = lazy(() => {
        const { time, loads } = shelf.record, from = time.at(-1)! - WINDOW_PERIODS * period;
        return cutWindow({ time, values: loads[0][key] }, { from });
      });
      const exact = (): Oscillation => ({
        amplitude: theory.result[key].amplitude * shoaledAmplitude(CYLINDER.x),
        phase: theory.result[key].phase + rayPhase(CYLINDER.x),
      });
      return { name, signal, exact, fit: lazy(() => fitHarmonics(signal(), { period })) };
    });
    return {
      checks: forces.flatMap(({ name, fit, exact }) => [
        within({
          name: `${name} force, amplitude`,
          measure: () => fit().amplitudes[0],
          unit: "N/m",
          expected: () => exact().amplitude,
          relative: 0.01,
          reason: "Half for the shoaled amplitude, half for the body's grid. Without shoaling " +
            "the force would be 14 % lower.",
          kind: "theory",
        }),
        atMost({
          name: `${name} force, error of phase`,
          measure: () => Math.abs(wrapAngle(fit().phases[0] - exact().phase)),
          unit: "rad",
          limit: 0.03,
          reason: "The shoaling suite's 0.02 rad, and 0.01 rad, or 1 % of the force, for the body.",
          kind: "theory",
        }),
      ]),
      figures: [() => ({
        kind: "plot",
        title: "Loads on the cylinder",
        caption: "Points: the tank. Lines: linear theory, with no shift in time.",
        x: { label: "Time (s)" },
        y: { label: "Force (N/m)" },
        series: forces.flatMap(({ name, signal, exact }) => {
          const { time, values } = signal(), { amplitude, phase } = exact();
          const line = time.map((t) => amplitude * Math.cos(2 * Math.PI * t / period - phase));
          return overTheory(name, [time, values], [time, line]);
        }),
      })],
    };
  },
});
