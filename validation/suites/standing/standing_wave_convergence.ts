import type { Plot, Series } from "../../../analysis/figure.ts";
import { observedOrder } from "../../../analysis/convergence/observed_order.ts";
import { furthest } from "../../../numerics/largest.ts";
import { PAPER_STANDING_WAVE as PAPER } from "../../../references/published.ts";
import { atLeast, defineSuite, inRange, within } from "../../checks/suite.ts";
import type { Findings, Suite } from "../../checks/suite.ts";
import { paperClaim } from "../../templates/paper_claim.ts";
import {
  ERROR_LABEL,
  requestStudy,
  STANDING_SOURCE,
  studyError,
  type StudyRun,
} from "../../baseline/standing_case.ts";
import { log, plot } from "../../templates/plots.ts";

/** Runs that differ in one setting, `x`. The power law goes through those that are `fitted`. */
interface Line {
  label: string;
  runs: { x: number; fitted: boolean; study: StudyRun }[];
}

const POINTS: number[] = [30, 40, 60, 90];
const COARSE_CFLS: number[] = [0.75, 1.5, 2, 2.5, 3.5];
const ALL_CFLS: number[] = [0.25, 0.5, 0.75, 1, 1.5, 2, 2.5, 3, 3.5];
/** As in the paper's appendix. Below, the error in space counts; above, the error saturates. */
const FITTED_CFLS: number[] = [1.5, 2, 2.5];
const MARGIN: number = 0.3;
/** The lines whose order at 100 T is a known miss, and its recorded value. */
const STEEPER_LINES: Record<string, number> = {
  "time at 100 T, 30 points": 6.4,
  "time at 100 T, 40 points": 5.9,
  "space at 100 T, CFL 2": 5.6,
  "space at 100 T, CFL 2.5": 5.9,
};
const LAG: string = "At whole periods a lag enters the error squared, which is of order 8. With " +
  "few steps to a period it outweighs RK4's damping, of order 5. The paper's appendix has the model.";

function errors(runs: Line["runs"], periods: number): Pick<Series, "x" | "y"> {
  return { x: runs.map(({ x }) => x), y: runs.map(({ study }) => studyError(study, periods)) };
}

function orderOf({ runs }: Line, periods: number): number {
  const { x, y } = errors(runs.filter(({ fitted }) => fitted), periods);
  return observedOrder(x, y).order;
}

function figure(
  lines: Line[],
  { periods, title, axis }: { periods: number; title: string; axis: string },
): Plot {
  return plot(
    `${title} at ${periods} T`,
    [log(axis), log(ERROR_LABEL)],
    lines.flatMap(({ label, runs }): Series[] => [
      { label: "", group: label, ...errors(runs, periods) },
      {
        label,
        ...errors(runs.filter(({ fitted }) => fitted), periods),
        style: "points",
        fitSlope: true,
      },
    ]),
  );
}

/** Sections 4.3, 4.4 and 4.8 of the paper, on runs of the map. */
export const standingWaveConvergence: Suite<StudyRun[]> = defineSuite({
  name: "standing-wave-convergence",
  title: "Standing wave: convergence after 1 and 100 periods",
  purpose: "The paper's convergence study, with its preset: the error against the CFL number on " +
    "four grids, and against the cell size at three CFL numbers. At a fixed CFL the time step " +
    "shrinks with the cells, so the second study refines both.",
  source: STANDING_SOURCE,

  runs: (requests) =>
    POINTS.flatMap((points) =>
      (requests.full ? ALL_CFLS : COARSE_CFLS).map((cfl) => requestStudy(requests, { points, cfl }))
    ),

  judge(runs): Findings {
    const inTime = POINTS.map((points): Line => ({
      label: `${points} points`,
      runs: runs.filter((study) => study.points === points)
        .map((study) => ({ x: study.cfl, fitted: FITTED_CFLS.includes(study.cfl), study })),
    }));
    const inSpace = FITTED_CFLS.map((cfl): Line => ({
      label: `CFL ${cfl}`,
      runs: runs.filter((study) => study.cfl === cfl)
        .map((study) => ({ x: 1 / study.points, fitted: true, study })),
    }));
    const basis = { kind: "theory", ownScheme: true } as const;
    const [low, high] = PAPER.longTimeOrder.value;
    const studies = [
      { name: "time", lines: inTime, claim: paperClaim(PAPER.timeOrder) },
      { name: "space", lines: inSpace, claim: paperClaim(PAPER.spaceOrder) },
    ];
    return {
      checks: [
        ...studies.map(({ name, lines, claim }) =>
          within({
            name: `Order in ${name} at 1 T, the line furthest from 4`,
            measure: () => furthest(lines.map((line) => orderOf(line, 1)), 4),
            expected: 4,
            absolute: MARGIN,
            reason: "The scheme's order, with a margin that excludes 3 and 5.",
            claim,
            ...basis,
          })
        ),
        ...studies.map(({ name, lines }) =>
          atLeast({
            name: `Order in ${name} at 100 T, the lowest line`,
            measure: () => Math.min(...lines.map((line) => orderOf(line, 100))),
            limit: 4 - MARGIN,
            reason: "No upper limit: a lag enters squared, which raises the order towards 8.",
            ...basis,
          })
        ),
        ...studies.flatMap(({ name, lines }) =>
          lines.map((line) => {
            const subject = `${name} at 100 T, ${line.label}`, recorded = STEEPER_LINES[subject];
            return inRange({
              name: `Order in ${subject}`,
              measure: () => orderOf(line, 100),
              low: low - MARGIN,
              high: high + MARGIN,
              reason: "The paper's range, with the margin of the other orders.",
              kind: "other-code",
              source: PAPER.longTimeOrder.source,
              claim: paperClaim(PAPER.longTimeOrder),
              knownMiss: recorded ? { recorded, class: "numerical", cause: LAG } : undefined,
              ownScheme: true,
            });
          })
        ),
      ],
      figures: [
        ...[1, 100].map((periods) => () =>
          figure(inTime, { periods, title: "Convergence in time", axis: "CFL" })
        ),
        ...[1, 100].map((periods) => () =>
          figure(inSpace, {
            periods,
            title: "Convergence in space",
            axis: "Cell size (wavelengths)",
          })
        ),
      ],
      notes: ["Lines join all the runs. Slopes are fitted to the marked ones, at CFL 1.5 to 2.5."],
    };
  },
});
