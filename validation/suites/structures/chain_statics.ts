import { type ComputedRun, defineSuite, type Suite } from "../../checks/suite.ts";
import { catenary } from "../../../features/moorings/catenary.ts";
import { hangingLine } from "../../../references/motion/hanging_line.ts";
import type { Point } from "../../../solver/geometry/polyline.ts";
import { dots, line, log, plot } from "../../templates/plots.ts";
import { response } from "../../templates/response.ts";
import { INDEPENDENT } from "./independent.ts";

const CABLE: Record<"length" | "weight" | "stiffness", number> = {
  length: 40.5,
  weight: 60,
  stiffness: 5e5,
};
/** Of the fairlead over the anchor, m. */
const RISE: number = 10.5;
/** The span (m), and the pulls along x and z (N/m). */
const TABLE: number[][] = [
  [33, 105.975, 728.292],
  [36, 579.657, 1061.7],
  [37, 1073.34, 1322.56],
  [38, 2272.82, 1805.6],
  [39, 8185.24, 3433.69],
  [39.2, 41933.2, 12450],
];
/** The bed's slope up from the anchor, the tension there (N/m), and the length that lies on it (m). */
const SLOPES: number[][] = [[0.1, 300, 25], [-0.1, 1500, 15], [0.3, 50, 30]];
const BASIS: { relative: number; reason: string } = {
  relative: 0.001,
  reason: "A tenth of what a chain's weight is known to.",
};

/** The pulls that the tank's chain has on a fairlead at this place, with its anchor at the origin. */
function pullsAt({ fairlead, slope }: { fairlead: Point; slope: number }): Point {
  const [[x, z]] =
    catenary([fairlead, [0, 0]], { cable: CABLE, floor: [[0, 0], [100, 100 * slope]] }).pulls;
  return [-x, -z];
}

export const chainStatics: Suite = defineSuite({
  name: "chain-statics",
  title: "A chain at rest",
  purpose:
    "A chain is drawn out until it lifts off a level bed, and is laid on three slopes. Its pulls on " +
    "the fairlead must be those of a table, and of its equations integrated from the anchor.",
  source: "The equations of an elastic line, integrated in references/",

  runs({ compute }) {
    const trial = (
      label: string,
      settings: Parameters<typeof pullsAt>[0],
      expected: number[],
    ): { run: ComputedRun<typeof settings, Point>; expected: number[] } => (
      { run: compute(label, { settings, seconds: 0.01, run: pullsAt }), expected }
    );
    return {
      level: TABLE.map(([span, ...pulls]) =>
        trial(`Span of ${span} m`, { fairlead: [span, RISE], slope: 0 }, pulls)
      ),
      sloping: SLOPES.map(([slope, tension, lying]) => {
        const { end, pull } = hangingLine(CABLE, { slope, tension, lying });
        return trial(`Slope of ${slope}`, { fairlead: end, slope }, pull);
      }),
    };
  },

  judge: ({ level, sloping }) => ({
    checks: [...level, ...sloping].flatMap(({ run, expected }, k) =>
      ["horizontal", "vertical"].map((way, axis) =>
        response(BASIS)(`${run.label}: ${way} pull`, () => run.result[axis], expected[axis], {
          unit: "N/m",
          ...k < level.length && { kind: "other-code", source: INDEPENDENT },
        })
      )
    ),
    figures: [() => {
      const spans = TABLE.map(([span]) => span);
      return plot("The horizontal pull over a level bed", ["Span (m)", log("Pull (N/m)")], [
        dots("Tank", spans, level.map(({ run }) => run.result[0])),
        line("Table", spans, TABLE.map(([, pull]) => pull)),
      ]);
    }],
  }),
});
