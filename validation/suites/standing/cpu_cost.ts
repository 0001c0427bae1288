import type { Plot } from "../../../analysis/figure.ts";
import type { Preset } from "../../../cases/case.ts";
import { PAPER_STANDING_WAVE as PAPER } from "../../../references/published.ts";
import { type CaseRun, defineSuite, type Findings, type Suite } from "../../checks/suite.ts";
import { paperClaim } from "../../templates/paper_claim.ts";
import { PAPER_WAVE, standingCase } from "../../baseline/standing_case.ts";
import { dots, line } from "../../templates/plots.ts";
import { convergence } from "../../templates/convergence.ts";

/** `size` is the tank's length in wavelengths, or the points per wavelength. */
interface Sized {
  size: number;
  periods: number;
  run: CaseRun;
}

interface Runs {
  byLength: { preset: Preset; tanks: Sized[] }[];
  byPoints: Sized[];
}

const LENGTHS: number[] = [1, 2, 4, 8, 16, 32, 64];
const POINTS: number[] = [20, 30, 45, 60, 90];
const PRESETS: Preset[] = ["paper", "default"];
/** Short tanks run for longer, so that every run lasts long enough to be timed. */
const WAVELENGTH_PERIODS: number = 16;
const PAPER_LENGTH: number = 8;

function workPerEvaluation({ run }: Sized): number {
  const { multiplyAdds, evaluations } = run.record.cost;
  return multiplyAdds / evaluations;
}

function secondsFor100({ run, periods }: Sized, routine?: string): number {
  const { seconds, routines } = run.record.cost;
  return (routine === undefined ? seconds : routines![routine]) * 100 / periods;
}

function timeFigure(tanks: Sized[], { title, axis }: { title: string; axis: string }): Plot {
  const x = tanks.map(({ size }) => size);
  const routines = Object.keys(tanks[0].run.record.cost.routines!)
    .filter((routine) => routine !== "loads");
  return {
    kind: "plot",
    title,
    caption: "Paper preset at CFL 2, scaled to 100 periods from shorter runs.",
    x: { label: axis, log: true },
    y: { label: "Time for 100 periods (s)", log: true },
    series: [
      dots("total", x, tanks.map((tank) => secondsFor100(tank)), { fitSlope: true }),
      ...routines.map((label) => line(label, x, tanks.map((tank) => secondsFor100(tank, label)))),
    ],
  };
}

/** Section 4.7 of the paper. Only counted work is judged. */
export const cpuCost: Suite<Runs> = defineSuite({
  name: "cpu-cost",
  title: "CPU cost",
  purpose:
    "The standing wave of H/λ = 0.10 fills tanks of 1 to 64 wavelengths. The multiply-adds " +
    "of one evaluation's linear solve are counted, and must grow in proportion to the length. " +
    "Times are shown and never judged, as they depend on the machine and its load.",
  source: "The operation count of an elimination whose band does not widen with the tank",

  runs({ simulate }) {
    const request = (
      preset: Preset,
      { length = 1, points }: { length?: number; points?: number },
    ): Sized => {
      const periods = Math.max(1, WAVELENGTH_PERIODS / length);
      const label = `${preset}, ${points ? `${points} points` : `${length} wavelengths`}`;
      const run = simulate(label, {
        ...standingCase({ periods }),
        tank: { length: length * PAPER_WAVE.wavelength, depth: PAPER_WAVE.depth },
        numerics: { preset, ...points && { pointsPerWavelength: points } },
        ownScheme: true,
        profile: true,
      });
      return { size: points ?? length, periods, run };
    };
    return {
      byLength: PRESETS.map((preset) => ({
        preset,
        tanks: LENGTHS.map((length) => request(preset, { length })),
      })),
      byPoints: POINTS.map((points) => request("paper", { points })),
    };
  },

  judge({ byLength, byPoints }): Findings {
    const [paperTanks] = byLength.map(({ tanks }) => tanks);
    const studies = byLength.map(({ preset, tanks }) => ({
      label: `${preset} preset`,
      sizes: LENGTHS,
      errors: () => tanks.map(workPerEvaluation),
      order: {
        name: `Power of the length in the work per evaluation, ${preset} preset`,
        expected: 1,
        absolute: 0.05,
        reason: "The two walls add a fixed amount. Growth as N log N would give about 1.12.",
        kind: "requirement" as const,
        claim: { section: "4.7", statement: "The cost grows about as the tank's length" },
        ownScheme: true,
      },
    }));
    const title = "Counted work against tank length";
    return {
      ...convergence([title, "Tank length (wavelengths)", "Multiply-adds per evaluation"], studies),
      timing: {
        values: byLength.map(({ preset, tanks }) => ({
          name: `100 periods in ${PAPER_LENGTH} wavelengths, ${preset} preset`,
          measure: () => secondsFor100(tanks[LENGTHS.indexOf(PAPER_LENGTH)]),
          unit: "s",
          expected: PAPER.secondsFor8Wavelengths.value,
          note: "Scaled from a shorter run. The paper's time is from another processor, and " +
            "includes a solve for φ_t, which Clapotis makes only for bodies and probes.",
          claim: paperClaim(PAPER.secondsFor8Wavelengths),
          ownScheme: true,
        })),
        figures: [
          () =>
            timeFigure(paperTanks, {
              title: "Time against tank length, 60 points",
              axis: "Tank length (wavelengths)",
            }),
          () =>
            timeFigure(byPoints, {
              title: "Time against the grid, one wavelength",
              axis: "Points per wavelength",
            }),
        ],
      },
    };
  },
});
