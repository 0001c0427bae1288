import { wrapAngle } from "../../../analysis/signals/harmonics.ts";
import { largest } from "../../../numerics/largest.ts";
import { atMost, defineSuite, type Findings, lazy, type Suite } from "../../checks/suite.ts";
import { lastFits } from "../../templates/gauges_of.ts";
import { rayPhase, shoaledAmplitude, SLOPE, slopeCase } from "./smooth_slope.ts";
import { dots, line } from "../../templates/plots.ts";

/** From the foot of the slope to 2 m onto the shelf. */
const GAUGES: number[] = Array.from({ length: 33 }, (_, i) => SLOPE.foot + i / 2);
const WINDOW_PERIODS: number = 2;

export const shoaling: Suite = defineSuite({
  name: "shoaling",
  title: "Shoaling on a gentle slope",
  purpose: "Small waves of 2 s run from 0.8 m of water up a smooth slope, 1:16 at its steepest, " +
    "onto a shelf 0.25 m deep. They must keep their energy flux a² c_g, and shorten as the local " +
    "depth demands. Nothing is fitted: the flux is compared with that of the waves asked for.",
  source: "Linear ray theory, computed in references/",

  runs: ({ simulate }) => ({ slope: simulate("slope", { ...slopeCase(), gauges: GAUGES }) }),

  judge({ slope }): Findings {
    const waves = lazy(() =>
      lastFits(slope, { period: SLOPE.period, periods: WINDOW_PERIODS })
        .map(({ amplitudes: [amplitude], phases: [lag] }, k) => ({
          x: GAUGES[k],
          amplitude,
          fluxError: 100 * ((amplitude / shoaledAmplitude(GAUGES[k])) ** 2 - 1),
          lagError: wrapAngle(lag - rayPhase(GAUGES[k])),
        }))
    );
    const growth = (amplitude: number): number => amplitude / SLOPE.amplitude;
    return {
      checks: [
        atMost({
          name: "Change of energy flux, worst gauge",
          measure: () => largest(waves().map((at) => at.fluxError)),
          unit: "%",
          limit: 1,
          reason: "Half a percent in height, finer than a wave gauge is calibrated. Waves that " +
            "ignored the slope would be 26 % short.",
          kind: "theory",
        }),
        atMost({
          name: "Phase against ∫k dx, worst gauge on the shelf",
          measure: () => largest(waves().filter(({ x }) => x > SLOPE.top).map((at) => at.lagError)),
          unit: "rad",
          limit: 0.02,
          reason: "Ray theory leaves out terms in the square of the slope, of up to 0.01 rad " +
            "here. A bed 1 mm too high would add 0.03 rad.",
          kind: "theory",
        }),
      ],
      figures: [
        () => ({
          kind: "plot",
          title: "Growth of the waves",
          caption: "First harmonic over the last two periods.",
          x: { label: "x (m)" },
          y: { label: "Amplitude over the incident amplitude" },
          series: [
            line("Constant energy flux", GAUGES, GAUGES.map((x) => growth(shoaledAmplitude(x)))),
            dots("Tank", GAUGES, waves().map(({ amplitude }) => growth(amplitude))),
          ],
        }),
        () => ({
          kind: "plot",
          title: "Energy flux along the slope",
          caption: "A ripple of half a wavelength is a reflection, from the slope or the beach.",
          x: { label: "x (m)" },
          y: { label: "Change of a² c_g (%)", domain: [-1, 1] },
          series: [
            { label: "", x: GAUGES, y: waves().map((at) => at.fluxError), style: "line-points" },
          ],
        }),
      ],
    };
  },
});
