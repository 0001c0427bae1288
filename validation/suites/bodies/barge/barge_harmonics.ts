import type { Plot } from "../../../../analysis/figure.ts";
import type { Harmonics } from "../../../../analysis/signals/harmonics.ts";
import { rectangularBarge } from "../../../../references/bodies/rectangular_barge.ts";
import { defineSuite, type Findings, lazy, type Suite } from "../../../checks/suite.ts";
import { measureDiffraction } from "../../diffraction/diffraction_tank.ts";
import { growthChecks, PART_NAMES, sizeOf } from "../../diffraction/force_growth.ts";
import { CASE_21, CASE_30, heightOf, MARSEILLE, steepCase } from "./marseille.ts";

const SWEEP: number[] = [CASE_21, 0.02, 0.032, CASE_30];
const FULL_SWEEP: number[] = [CASE_21, 0.016, 0.02, 0.026, 0.032, 0.04, CASE_30];
const FORCES: ["fx" | "fz", string][] = [["fx", "horizontal"], ["fz", "vertical"]];
const X_LABEL: string = "Steepness H/λ (%)";

export const bargeHarmonics: Suite = defineSuite({
  name: "barge-harmonics",
  title: "Loads on the Marseille barge as the waves steepen",
  purpose: "The steepness is swept from case 21 to case 30. The mean and the first three " +
    "harmonics of both forces must grow as the powers 2, 1, 2 and 3 of the wave height.",
  source: "Robaux & Benoit (2021), §6.2.3",

  runs: ({ simulate, reference, full }) => ({
    sweep: (full ? FULL_SWEEP : SWEEP).map((steepness) => ({
      steepness,
      run: simulate(`H/λ = ${steepness}`, steepCase(steepness)),
    })),
    theory: reference("linear theory", {
      settings: MARSEILLE,
      seconds: 0.1,
      run: rectangularBarge,
    }),
  }),

  judge({ sweep, theory }): Findings {
    const x = sweep.map(({ steepness }) => 100 * steepness);
    const amplitudes = sweep.map(({ steepness }) => heightOf(steepness) / 2);
    const tanks = lazy(() => sweep.map(({ run }) => measureDiffraction(run)));
    const forces = (key: "fx" | "fz"): Harmonics[] =>
      sweep.map(({ run }, j) => tanks()[j].harmonics(run.record.loads[0][key]));

    const harmonicsPlot = ([key, direction]: typeof FORCES[0]): Plot => ({
      kind: "plot",
      title: `Harmonics of the ${direction} force`,
      caption: key === "fz" ? "The mean is downward, and its size is drawn." : undefined,
      x: { label: X_LABEL, log: true },
      y: { label: "Amplitude (N/m)", log: true },
      series: [
        ...PART_NAMES.map((label, n) => {
          const y = forces(key).map((force) => sizeOf(force, n));
          return { label, x, y, style: "points" as const, fitSlope: true };
        }),
        {
          label: "Linear theory",
          x,
          y: amplitudes.map((amplitude) => amplitude * theory.result[key].amplitude),
          style: "dashed",
        },
      ],
    });

    const runUpPlot = (): Plot => ({
      kind: "plot",
      title: "Highest and lowest water on each face",
      caption: "Over the last four periods. Dashed lines are linear theory.",
      x: { label: X_LABEL },
      y: { label: "Elevation over A" },
      series: (["front", "rear"] as const).flatMap((face) =>
        [1, -1].flatMap((sign) => {
          const y = sweep.map(({ run: { record: { time, loads } } }, j) => {
            const last = loads[0].runUp![face].filter((_, step) => time[step] >= tanks()[j].from);
            return sign * Math.max(...last.map((eta) => sign * eta)) / amplitudes[j];
          });
          const linear = x.map(() => sign * theory.result.runUp[face].amplitude);
          const label = face === "front" ? "Front" : "Rear";
          return [
            { label, group: face, x, y, style: "line-points" as const },
            { label: "", group: face, x, y: linear, style: "dashed" as const },
          ];
        })
      ),
    });

    const wavesPlot = (): Plot => ({
      kind: "plot",
      title: "Reflection and transmission of the first harmonic",
      caption: "Dashed lines are linear theory.",
      x: { label: X_LABEL },
      y: { label: "Coefficient" },
      series: (["reflection", "transmission"] as const).flatMap((group) => [
        {
          label: group === "reflection" ? "Reflection" : "Transmission",
          group,
          x,
          y: tanks().map((tank) => tank[group]),
          style: "line-points" as const,
        },
        { label: "", group, x, y: x.map(() => theory.result[group].amplitude), style: "dashed" },
      ]),
    });

    return {
      checks: FORCES.flatMap(([key, direction]) =>
        growthChecks(x, {
          subject: `the ${direction} force: power of H`,
          forces: () => forces(key),
          claim: { section: "6.2.3", statement: "The barge's load harmonics grow as powers of H" },
        })
      ),
      figures: [...FORCES.map((force) => () => harmonicsPlot(force)), runUpPlot, wavesPlot],
      notes: [
        "Each power is the least-squares slope, in logarithms, through the whole sweep. " +
        "The suite of cases 21 and 30 draws the gauges and surfaces at its two ends.",
      ],
    };
  },
});
