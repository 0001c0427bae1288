import type { Plot, Series } from "../../../analysis/figure.ts";
import { PAPER_STANDING_WAVE as PAPER, PEERS } from "../../../references/published.ts";
import { atMost, combine, defineSuite } from "../../checks/suite.ts";
import type { CaseRun, Check, Findings, RunRequests, Suite } from "../../checks/suite.ts";
import { paperClaim } from "../../templates/paper_claim.ts";
import { profileSeries } from "../../templates/profile_series.ts";
import {
  ERROR_LABEL,
  exactWave,
  type Grid,
  PAPER_WAVE,
  paperNumerics,
  requestStudy,
  STANDING_SOURCE,
  standingCase,
  type StudyRun,
  surfaceError,
} from "../../baseline/standing_case.ts";
import { convergence, type Study } from "../../templates/convergence.ts";
import { log, plot } from "../../templates/plots.ts";
import { conserved } from "../../templates/conserved.ts";

interface Runs {
  inTime: StudyRun[];
  inSpace: StudyRun[];
  quarter: CaseRun;
  long: CaseRun;
  byDefault: CaseRun;
}

const FINEST: Grid = { points: 90, cfl: 2 };
const CFLS: number[] = [0.5, 0.75, 1, 1.5, 2, 2.5, 3];
/** From this CFL on, the error in time is several times that in space. */
const TIME_RULES_FROM: number = 1.5;
const POINTS: number[] = [20, 30, 45, 60, 90];
/** Steps per period that leave the error in time under 1 % of the finest grid's in space. */
const MANY_STEPS: number = 360;
/** The default preset's surfaces, in periods: the first half period, then every tenth period. */
const PROFILES: number[] = [1 / 8, 1 / 4, 3 / 8, 1 / 2];
const HISTORY: number[] = [1, 10, 20, 30, 40, 50, 60, 70, 80, 90, 99.75];

function request(requests: RunRequests): Runs {
  const short = (label: string, { grid, periods = 1 }: { grid: Grid; periods?: number }): CaseRun =>
    requests.simulate(label, {
      ...standingCase({ periods }),
      numerics: paperNumerics(grid),
      ownScheme: true,
    });
  return {
    inTime: CFLS.map((cfl) => {
      const grid = { ...FINEST, cfl };
      return { ...grid, run: short(`1 T, ${grid.points} points, CFL ${cfl}`, { grid }) };
    }),
    inSpace: POINTS.map((points) => {
      const grid = { points, cfl: points / MANY_STEPS };
      return { ...grid, run: short(`1 T, ${points} points, ${MANY_STEPS} steps`, { grid }) };
    }),
    quarter: short("a quarter period", { grid: FINEST, periods: 0.25 }),
    long: requestStudy(requests, FINEST).run,
    byDefault: requests.simulate("default preset", {
      ...standingCase({ periods: 100 }),
      snapshots: [...PROFILES, ...HISTORY].map((periods) => periods * exactWave().period),
    }),
  };
}

function lastError(run: CaseRun): number {
  return surfaceError(run.record.surface);
}

/** The study in time or in space, with the check of its order. */
function study(label: string, runs: StudyRun[], against: "time" | "space"): Study {
  return {
    label,
    sizes: runs.map(({ points, cfl }) => against === "time" ? cfl : 1 / points),
    errors: () => runs.map(({ run }) => lastError(run)),
    order: {
      name: `Order in ${against}`,
      expected: 4,
      absolute: 0.3,
      reason: "RK4, the cells and the differences are of fourth order. The margin is for higher " +
        "terms on the coarser runs, and excludes orders 3 and 5.",
      claim: paperClaim(against === "time" ? PAPER.timeOrder : PAPER.spaceOrder),
      ownScheme: true,
    },
  };
}

function driftChecks(run: CaseRun, { preset, limit }: { preset: string; limit: number }): Check[] {
  const { height, depth } = PAPER_WAVE;
  return [
    conserved(run, "volume", {
      name: `Volume drift in 100 T, ${preset}`,
      limit: limit * height / depth,
      reason: "A change of level that would by itself use up the limit on the error.",
    }),
    conserved(run, "energy", {
      name: `Energy drift in 100 T, ${preset}`,
      // η has a root mean square of H/√8, and the energy goes as its square.
      limit: 2 * Math.sqrt(8) * limit,
      reason: "A change of amplitude that would by itself use up the limit on the error.",
    }),
  ];
}

function accuracyChecks({ inTime, quarter, long, byDefault }: Runs): Check[] {
  const ofPaper = { kind: "theory", ownScheme: true } as const;
  return [
    atMost({
      name: "Error at T/4, paper preset (90 points, CFL 2)",
      measure: () => lastError(quarter),
      limit: 1e-5,
      reason: "The limit at 1 T, held where the surface moves fastest and a lag shows most.",
      ...ofPaper,
    }),
    atMost({
      name: "Error at 1 T, paper preset (90 points, CFL 2)",
      measure: () => lastError(inTime.find(({ cfl }) => cfl === FINEST.cfl)!.run),
      limit: 1e-5,
      reason: "What the paper reaches where its error still falls as CFL⁴.",
      claim: paperClaim(PAPER.convergingErrorAt1T),
      ...ofPaper,
    }),
    atMost({
      name: "Error at 1 T, paper preset (90 points, best CFL)",
      measure: () => Math.min(...inTime.map(({ run }) => lastError(run))),
      limit: PAPER.leastErrorAt1T.value,
      reason: "The paper's least error.",
      claim: paperClaim(PAPER.leastErrorAt1T),
      ...ofPaper,
    }),
    atMost({
      name: "Error at 100 T, paper preset (90 points, CFL 2)",
      measure: () => lastError(long),
      limit: 2e-4,
      reason: "Twice the paper's least error, which it gives only as about 1e-4.",
      claim: paperClaim(PAPER.leastErrorAt100T),
      ...ofPaper,
    }),
    atMost({
      name: "Error at T/4, default preset",
      measure: () => surfaceError(byDefault.record.snapshots[PROFILES.indexOf(1 / 4)]),
      limit: 1e-5,
      reason: "As for the paper's finest grid.",
      kind: "theory",
    }),
    atMost({
      name: "Error at 100 T, default preset",
      measure: () => lastError(byDefault),
      limit: 2e-5,
      reason: "A user who sets nothing must get a fifth of the paper's least error.",
      kind: "theory",
    }),
    ...driftChecks(long, { preset: "paper preset", limit: 2e-4 })
      .map((check) => ({ ...check, ownScheme: true })),
    ...driftChecks(byDefault, { preset: "default preset", limit: 2e-5 }),
  ];
}

function profiles({ record }: CaseRun): Plot {
  const { elevation } = exactWave();
  return {
    kind: "plot",
    title: "Profiles, default preset",
    caption: "Points are the tank's markers, and lines the exact wave.",
    x: { label: "x (m)" },
    y: { label: "Elevation (m)" },
    series: [
      ...PROFILES.flatMap((periods, i) =>
        profileSeries(record.snapshots[i], { label: `${periods} T`, elevation })
      ),
      ...profileSeries(record.surface, { label: "100 T", elevation }),
    ],
  };
}

function growth(runs: [label: string, run: CaseRun][]): Plot {
  const series = runs.map(([label, { record }]): Series => {
    const turns = ({ time }: { time: number }): number => time / exactWave().period;
    const atRest = [...record.snapshots, record.surface]
      .filter((surface) => Math.abs(Math.sin(Math.PI * turns(surface))) < 0.1);
    const y = atRest.map((surface) => surfaceError(surface));
    return { label, x: atRest.map(turns), y, style: "line-points" };
  });
  return plot("The error at whole periods", ["Time (periods)", log(ERROR_LABEL)], series);
}

/** Sections 4.1, 4.3 and 4.4 of the paper: the accuracy and the order of the whole scheme. */
export const standingWaveSuite: Suite<Runs> = defineSuite({
  name: "standing-wave",
  title: "Nonlinear standing wave",
  purpose: "A standing wave of H/λ = 0.10 starts from rest in a tank 64 m long and deep, and " +
    "must repeat itself for 100 periods. The error is the paper's L2(η): the root mean square " +
    "distance of the markers from the exact surface, over H.",
  source: STANDING_SOURCE,
  runs: request,

  judge(runs): Findings {
    const { inTime, inSpace, long, byDefault } = runs;
    const converging = inTime.filter(({ cfl }) => cfl >= TIME_RULES_FROM);
    const floor = inTime.filter(({ cfl }) => cfl < TIME_RULES_FROM);
    const time = convergence(
      [
        "Convergence in time at 1 T",
        "CFL",
        ERROR_LABEL,
        "Paper preset at 90 points. Below CFL 1 the error in space takes over.",
      ],
      [study("Fitted", converging, "time"), {
        ...study("Not fitted", floor, "time"),
        order: undefined,
        fitSlope: false,
      }],
    );
    const caption = `Paper preset at ${MANY_STEPS} steps per period, so that time adds no error.`;
    const space = convergence([
      "Convergence in space at 1 T",
      "Cell size (wavelengths)",
      ERROR_LABEL,
      caption,
    ], [study("Tank", inSpace, "space")]);
    return combine(time, space, {
      checks: accuracyChecks(runs),
      values: [{
        name: "CFL of the least error at 1 T",
        measure: () => inTime.toSorted((a, b) => lastError(a.run) - lastError(b.run))[0].cfl,
        expected: PAPER.bestCflAt1T.value,
        note: "Beside the paper's code.",
        claim: paperClaim(PAPER.bestCflAt1T),
        ownScheme: true,
      }, {
        name: "Error at 99¾ T, default preset",
        measure: () => surfaceError(byDefault.record.snapshots.at(-1)!),
        note: "In mid-swing, where a lag counts in full. At whole periods only its square does.",
      }, {
        name: "Error at 100 T, beside OceanWave3D",
        measure: () => lastError(byDefault),
        expected: PEERS.oceanWave3dErrorAt100T.value,
        note: `Another code's result: ${PEERS.oceanWave3dErrorAt100T.source}.`,
      }],
      figures: [
        () => profiles(byDefault),
        () => growth([["Paper preset, 90 points, CFL 2", long], ["Default preset", byDefault]]),
      ],
    });
  },
});
