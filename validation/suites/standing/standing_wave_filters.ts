import type { Plot } from "../../../analysis/figure.ts";
import { PAPER_STANDING_WAVE as PAPER } from "../../../references/published.ts";
import { atLeast, atMost, defineSuite, type Findings, type Suite } from "../../checks/suite.ts";
import { paperClaim } from "../../templates/paper_claim.ts";
import {
  ERROR_LABEL,
  type Grid,
  lasted,
  requestStudy,
  STANDING_SOURCE,
  studyError,
  type StudyRun,
} from "../../baseline/standing_case.ts";
import { joinedDots, log, plot } from "../../templates/plots.ts";

/** One filter on one grid, by CFL. */
interface Line {
  name: string;
  points: number;
  runs: StudyRun[];
}

interface Runs {
  lines: Line[];
  finest: StudyRun;
}

const [STRONG, MILD]: string[] = ["SG(13,6)", "SG(13,8)"];
const FILTERS: [name: string, filter: Grid["filter"]][] = [
  ["no filter", undefined],
  [STRONG, { points: 13, order: 6 }],
  [MILD, { points: 13, order: 8 }],
];
const POINTS: number[] = [30, 50];
const COARSE_CFLS: number[] = [0.75, 1.5, 2.5];
const ALL_CFLS: number[] = [0.05, 0.25, 0.5, 0.75, 1, 1.5, 2, 2.5, 3, 3.5];
const BEST_CFL: number = PAPER.bestFilteredCfl.value;

function figure(lines: Line[], { points, periods }: { points: number; periods: number }): Plot {
  return plot(
    `Filters at ${points} points, ${periods} T`,
    [log("CFL"), log(ERROR_LABEL)],
    lines.filter((line) => line.points === points).map(({ name, runs }) =>
      joinedDots(name, runs.map(({ cfl }) => cfl), runs.map((study) => studyError(study, periods)))
    ),
  );
}

/** Section 4.5 of the paper. */
export const standingWaveFilters: Suite<Runs> = defineSuite({
  name: "standing-wave-filters",
  title: "Standing wave: Savitzky–Golay filters",
  purpose: "The paper preset runs for 100 periods with no filter, SG(13,6) and SG(13,8). Once a " +
    "step, the elevation is filtered, the surface potential is corrected for the surface's " +
    "having moved, and then it is filtered too.",
  source: STANDING_SOURCE,

  runs: (requests) => ({
    lines: POINTS.flatMap((points) =>
      FILTERS.map(([name, filter]) => ({
        name,
        points,
        runs: (requests.full ? ALL_CFLS : COARSE_CFLS)
          .map((cfl) => requestStudy(requests, { points, cfl, filter })),
      }))
    ),
    finest: requestStudy(requests, { points: 90, cfl: 2 }),
  }),

  judge({ lines, finest }): Findings {
    const all = lines.flatMap(({ runs }) => runs), section = PAPER.bestFilteredCfl.section;
    const atBestCfl = (name: string, points: number): StudyRun =>
      lines.find((line) => line.name === name && line.points === points)!
        .runs.find(({ cfl }) => cfl === BEST_CFL)!;
    const basis = {
      kind: "other-code",
      source: PAPER.bestFilteredCfl.source,
      ownScheme: true,
    } as const;
    return {
      checks: [
        atMost({
          name: "Filtered runs that broke down",
          measure: () => all.filter((study) => study.filter && !lasted(study)).length,
          limit: 0,
          reason: "Keeping a run stable is what a filter is for.",
          claim: { section, statement: "With a filter, nearly all runs last 100 periods" },
          ...basis,
        }),
        atMost({
          name: `Error at 100 T, ${MILD} at 50 points and CFL ${BEST_CFL}`,
          measure: () => studyError(atBestCfl(MILD, 50), 100),
          limit: () => studyError(finest, 100),
          reason: "The limit is our unfiltered run at 90 points and CFL 2, as in the paper.",
          claim: paperClaim(PAPER.bestFilteredCfl),
          ...basis,
          kind: "self-consistency",
        }),
        atLeast({
          name: `Error at 1 T with ${STRONG} over that with ${MILD}, 30 points`,
          measure: () => studyError(atBestCfl(STRONG, 30), 1) / studyError(atBestCfl(MILD, 30), 1),
          limit: 2,
          reason: "The lower order takes more of the wave's own harmonics. A factor of 2 tells " +
            "that from the scatter between neighbouring runs.",
          claim: { section, statement: `On coarse grids ${STRONG} adds more error than ${MILD}` },
          ...basis,
          kind: "self-consistency",
        }),
      ],
      values: [{
        name: "Unfiltered runs that broke down",
        measure: () => all.filter((study) => !study.filter && !lasted(study)).length,
        note: "The paper's unfiltered runs mostly broke down at CFL 1 and below.",
        ownScheme: true,
      }],
      figures: POINTS.flatMap((points) =>
        [1, 100].map((periods) => () => figure(lines, { points, periods }))
      ),
      notes: [
        "A filter acts once a step, so a smaller CFL filters more. The correction of the " +
        "potential is the first term of the cell's expansion: the vertical velocity times the " +
        "change of elevation.",
      ],
    };
  },
});
