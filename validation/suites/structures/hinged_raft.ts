import { type CaseRun, type Check, defineSuite, lazy, type Suite } from "../../checks/suite.ts";
import { middleOf } from "../../../cases/bodies/drawn_body.ts";
import type { Case } from "../../../cases/case.ts";
import { average } from "../../../numerics/sums.ts";
import { DENSITY } from "../../../references/bodies/oscillation.ts";
import { hydrostatics } from "../../../references/motion/hydrostatics.ts";
import { linearRadiation } from "../../../references/motion/radiation.ts";
import { linearResponse, type Response } from "../../../references/motion/response.ts";
import type { Body } from "../../../cases/case.ts";
import { MODES } from "../../../solver/geometry/modes.ts";
import type { Point } from "../../../solver/geometry/polyline.ts";
import { dots, line, plot } from "../../templates/plots.ts";
import { response, sizeAndPhase } from "../../templates/response.ts";
import { diffractionCase } from "../diffraction/diffraction_tank.ts";
import { measureResponse } from "../motion/response_tank.ts";
import { INDEPENDENT } from "./independent.ts";

/** Over the incident amplitude, with lags in degrees behind its crest at the hinge. Roll is anticlockwise. */
interface RaftRow {
  period: number;
  motions: [size: number, lag: number][];
  reflection: number;
  transmission: number;
  share: number;
}

const RAFT: Record<
  "length" | "draft" | "gap" | "depth" | "gyration" | "spring" | "damper",
  number
> = {
  length: 0.8,
  draft: 0.1,
  gap: 0.1,
  depth: 0.8,
  gyration: 0.24,
  spring: 100,
  damper: 40,
};
const MOTIONS: string[] = ["first heave", "second heave", "first roll", "angle"];
const TABLE: RaftRow[] = [
  [
    0.9,
    0.26404,
    -114.419,
    0.16723,
    98.812,
    0.83337,
    56.086,
    0.88659,
    -147.091,
    0.81408,
    0.34061,
    0.22125,
  ],
  [
    1.1,
    0.73405,
    -57.819,
    0.43665,
    105.593,
    1.7682,
    100.768,
    1.2501,
    -112.029,
    0.6058,
    0.63265,
    0.23276,
  ],
  [
    1.3,
    1.0068,
    -56.021,
    0.82126,
    81.985,
    2.6391,
    96.865,
    1.6195,
    -103.028,
    0.19335,
    0.86051,
    0.22214,
  ],
  [1.6, 0.90445, -43.658, 1.003, 54.76, 2.41, 83.515, 1.7342, -114.255, 0.12628, 0.92543, 0.12763],
  [2, 0.95423, -29.057, 1.0435, 37.258, 1.7576, 75.143, 1.3251, -133.328, 0.09026, 0.9766, 0.0381],
].map(([period, ...row]) => ({
  period,
  motions: MOTIONS.map((_, k) => [row[2 * k], row[2 * k + 1]]),
  reflection: row[8],
  transmission: row[9],
  share: row[10],
}));
/** m. Small, so that the waves are linear. */
const HEIGHT: number = 0.002;
const USUAL_PERIOD: number = 1.3;
/** The gap rings at 0.84 s with 1.7 % damping. Waves near that set it off, and it takes nine periods to fall by e. */
const PERIODS: Record<"usual" | "nearGap", number> = { usual: 18, nearGap: 48 };

function floatsAt(centre: number): Body[] {
  const { length, draft, gap, gyration, spring } = RAFT;
  return [-1, 1].map((side) => {
    const x = centre + side * (length + gap) / 2,
      inertia = DENSITY * length * draft * gyration ** 2;
    const springs = { sway: side < 0 ? spring : 0 }, name = side < 0 ? "first" : "second";
    return {
      type: "rectangle",
      name,
      x,
      length,
      draft,
      motion: "free",
      centreOfGravity: [x, -draft / 2],
      inertia,
      springs,
    };
  });
}

function raftCase(period: number): Case {
  const { depth, length, gap, damper } = RAFT;
  const input = diffractionCase({
    period,
    height: HEIGHT,
    depth,
    extent: 2 * length + gap,
    periods: period < 1 ? PERIODS.nearGap : PERIODS.usual,
    bodies: floatsAt,
  });
  const at: Point = [average(input.bodies!.map(middleOf)), 0];
  return { ...input, joints: [{ type: "hinge", at, bodies: ["first", "second"], damper }] };
}

/** Its reactions are the hinge's force on the first float. */
function raftTheory(period: number): Response {
  const { depth, length, draft, gap, damper } = RAFT,
    bodies = floatsAt(0),
    arm = (length + gap) / 2;
  const pivots = bodies.map(({ centreOfGravity }) => centreOfGravity!), modes = [0, 1, 2, 3, 4, 5];
  return linearResponse(
    linearRadiation({ period, depth, bodies, pivots }),
    bodies.map((body, k) => {
      const { displacedMass: mass, restoring } = hydrostatics(body, { pivot: pivots[k] });
      return { free: MODES, mass, inertia: body.inertia!, restoring, springs: body.springs };
    }),
    [{
      modes,
      stiffness: [],
      dampers: [{ along: [0, 0, -1, 0, 0, 1], damping: damper }],
      pins: [[1, 0, draft / 2, -1, 0, -draft / 2], [0, 1, -arm, 0, -1, -arm]],
    }],
  );
}

function checksOf(
  { row, run, theory }: { row: RaftRow; run: CaseRun; theory: { result: Response } },
): Check[] {
  const tank = lazy(() => measureResponse(run)),
    name = (what: string): string => `T = ${row.period} s: ${what}`;
  const other = { kind: "other-code", source: INDEPENDENT } as const;
  const reason = "Well under the scatter of a flume.", limit = 1;
  const series = (): number[][] => {
    const { motions: [first, second], joints: [{ angle }] } = run.record;
    return [first!.position.heave, second!.position.heave, first!.position.roll, angle];
  };
  const coefficient = response({
    absolute: 0.005,
    reason: "Coefficients are quoted to two decimals.",
    ...other,
  });
  return [
    ...row.motions.map(([size, lag], k) =>
      sizeAndPhase(name(`${MOTIONS[k]}, error in size and phase`), () => [
        tank().response(series()[k]),
        { amplitude: size, phase: (lag + (k < 2 ? 0 : 180)) * Math.PI / 180 },
      ], { limit, reason, ...other })
    ),
    sizeAndPhase(
      name("vertical force in the hinge, error in size and phase"),
      () => [tank().response(run.record.joints[0].fz), theory.result.reactions[1]],
      { limit, reason, kind: "theory" },
    ),
    response({ relative: limit / 100, reason })(
      name("power against the panel method"),
      () => run.record.power.share!,
      () => theory.result.absorbed,
    ),
    coefficient(name("reflection"), () => tank().reflection, row.reflection),
    coefficient(name("transmission"), () => tank().transmission, row.transmission),
    coefficient(name("the damper's share of the power"), () => run.record.power.share!, row.share),
  ];
}

export const hingedRaft: Suite = defineSuite({
  name: "hinged-raft",
  title: "A hinged raft in small waves",
  purpose: "Two floats are hinged at still water, with a damper. With the default preset, their " +
    "motions, the hinge's force, the waves and the power must be those of linear theory: at one period, or at five with --full.",
  source: "Linear radiation and diffraction by a panel method, computed in references/",

  runs: ({ simulate, reference, full }) =>
    TABLE.filter(({ period }) => full || period === USUAL_PERIOD).map((row) => ({
      row,
      run: simulate(`T = ${row.period} s`, raftCase(row.period)),
      theory: reference(`T = ${row.period} s, linear theory`, {
        settings: row.period,
        seconds: 0.3,
        run: raftTheory,
      }),
    })),

  judge: (trials) => ({
    checks: trials.flatMap(checksOf),
    figures: [() =>
      plot("The hinge's angle", ["Period (s)", "Angle over A (rad/m)"], [
        dots(
          "Tank",
          trials.map(({ row }) => row.period),
          trials.map(({ run }) =>
            measureResponse(run).response(run.record.joints[0].angle).amplitude
          ),
        ),
        line(
          "Independent program",
          TABLE.map(({ period }) => period),
          TABLE.map(({ motions }) => motions[3][0]),
        ),
      ])],
  }),
});
