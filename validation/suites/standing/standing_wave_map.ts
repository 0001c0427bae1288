import type { HeatMap } from "../../../analysis/figure.ts";
import { PAPER_STANDING_WAVE as PAPER, type PaperFigure } from "../../../references/published.ts";
import { atMost, defineSuite, type Findings, type Shown, type Suite } from "../../checks/suite.ts";
import { paperClaim } from "../../templates/paper_claim.ts";
import {
  ERROR_LABEL,
  lasted,
  requestStudy,
  STANDING_SOURCE,
  STUDY_PERIODS,
  studyError,
  type StudyRun,
} from "../../baseline/standing_case.ts";

type Spread = { points: number[]; cfls: number[] };

const COARSE: Spread = { points: [10, 20, 30, 40, 60], cfls: [0.75, 1.5, 2, 2.5, 3.5, 4] };
const WHOLE: Spread = {
  points: [10, 15, 20, 30, 40, 50, 60, 75, 90],
  cfls: [0.05, 0.25, 0.5, 0.75, 1, 1.5, 2, 2.5, 3, 3.5, 4],
};

function isBetween(value: number, [low, high]: readonly [number, number]): boolean {
  return value >= low && value <= high;
}

function inStableBox({ points, cfl }: StudyRun): boolean {
  return isBetween(points, PAPER.stablePoints.value) && isBetween(cfl, PAPER.stableCfl.value);
}

function errorMap(runs: StudyRun[], periods: number): HeatMap {
  return {
    kind: "map",
    title: `Error at ${periods} T`,
    x: { label: "Points per wavelength" },
    y: { label: "CFL" },
    colour: { label: ERROR_LABEL, log: true, domain: [1e-7, 1] },
    cells: runs.map((study) => {
      const error = studyError(study, periods), value = Number.isNaN(error) ? null : error;
      return { x: study.points, y: study.cfl, value, marked: !lasted(study) };
    }),
  };
}

/** How many of the runs in a region where the paper's code failed fail here. */
function failures(
  runs: StudyRun[],
  { region, figure }: { region: string; figure: PaperFigure<number | readonly [number, number]> },
): Shown {
  return {
    name: `Runs that broke down, ${region}`,
    measure: () => 100 * runs.filter((study) => !lasted(study)).length / runs.length,
    unit: "%",
    note: `Of ${runs.length} runs. The paper: ${figure.statement}.`,
    claim: paperClaim(figure),
    ownScheme: true,
  };
}

/** Section 4.2 of the paper. */
export const standingWaveMap: Suite<StudyRun[]> = defineSuite({
  name: "standing-wave-map",
  title: "Standing wave: stability and error map",
  purpose: "The wave of H/λ = 0.10 runs for 100 periods with the paper preset, which has no " +
    "filter, on a range of grids and time steps. The map is coarse by default; --full spans 10 " +
    "to 90 points and CFL 0.05 to 4.",
  source: STANDING_SOURCE,

  runs(requests) {
    const { points, cfls } = requests.full ? WHOLE : COARSE;
    return points.flatMap((points) => cfls.map((cfl) => requestStudy(requests, { points, cfl })));
  },

  judge(runs): Findings {
    const box = runs.filter(inStableBox), cflOf = PAPER.stableCfl.value.join(" to ");
    const pointsOf = PAPER.stablePoints.value.join(" to ");
    const least = (periods: number, figure: PaperFigure): Shown => ({
      name: `Least error of the map at ${periods} T`,
      measure: () =>
        Math.min(...runs.map((study) => studyError(study, periods)).filter(Number.isFinite)),
      expected: figure.value,
      note: "Beside the paper's code.",
      claim: paperClaim(figure),
      ownScheme: true,
    });
    return {
      checks: [atMost({
        name: `Runs that broke down at ${pointsOf} points and CFL ${cflOf}`,
        measure: () => box.filter((study) => !lasted(study)).length,
        limit: 0,
        reason: "Every run of the paper in this range lasted 100 periods.",
        kind: "other-code",
        source: PAPER.stableCfl.source,
        claim: {
          section: PAPER.stableCfl.section,
          statement: "A range of grids and time steps lasts 100 periods with no filter",
          paper: `${pointsOf} points, CFL ${cflOf}`,
        },
        ownScheme: true,
      })],
      values: [
        least(1, PAPER.leastErrorAt1T),
        least(100, PAPER.leastErrorAt100T),
        failures(runs.filter(({ cfl }) => cfl <= PAPER.unstableUpToCfl.value), {
          region: "CFL up to 1",
          figure: PAPER.unstableUpToCfl,
        }),
        failures(runs.filter(({ cfl }) => cfl > PAPER.unstableAboveCfl.value), {
          region: "CFL above 3.5",
          figure: PAPER.unstableAboveCfl,
        }),
        failures(runs.filter(({ points }) => isBetween(points, PAPER.unstablePoints.value)), {
          region: "10 to 15 points",
          figure: PAPER.unstablePoints,
        }),
      ],
      figures: STUDY_PERIODS.map((periods) => () => errorMap(runs, periods)),
      notes: [
        "A run that lasts is not always a good one: with few steps per period RK4 damps the " +
        "wave, and the error grows to the size of the wave itself. Errors at 1, 10 and 50 T are " +
        "taken at the nearest step, against the exact wave at that step's time.",
      ],
    };
  },
});
