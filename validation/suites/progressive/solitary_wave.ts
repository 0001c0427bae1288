import { findCrest } from "../../../analysis/signals/find_crest.ts";
import { largest } from "../../../numerics/largest.ts";
import { solitaryRunUp } from "../../../references/waves/solitary_run_up.ts";
import { solitaryWave } from "../../../references/waves/solitary_wave.ts";
import type { Case } from "../../../cases/case.ts";
import { GRAVITY } from "../../../references/waves/linear_wave.ts";
import { atMost, defineSuite, lazy, within } from "../../checks/suite.ts";
import type { CaseRun, Findings, Suite } from "../../checks/suite.ts";
import { gaugesOf } from "../../templates/gauges_of.ts";
import { plot } from "../../templates/plots.ts";

/** The depth is 1 m, so lengths read as depths. */
const DEPTH: number = 1;
const HEIGHT: number = 0.3;
/** The wave starts and ends this far from a wall, where its tail is under 1e-4 of its height. */
const MARGIN: number = 15;
const TRAVEL: number = 100;
/** Ten depths apart, from just after the start to just before the end. */
const GAUGES: number[] = Array.from({ length: 10 }, (_, i) => MARGIN + 5 + 10 * i);
/** Heights at the wall. Above the judged ones the series' own error shows. */
const JUDGED: number[] = [0.025, 0.05, 0.1];
const SHOWN: number[] = [0.15, 0.2, 0.25, 0.3];

function travelCase(): Case {
  const { celerity } = solitaryWave({ height: HEIGHT, depth: DEPTH });
  return {
    tank: { length: TRAVEL + 2 * MARGIN, depth: DEPTH },
    initial: { type: "solitary", height: HEIGHT, x: MARGIN },
    gauges: GAUGES,
    duration: { seconds: Number((TRAVEL / celerity).toPrecision(4)) },
  };
}

/** The wave starts midway between walls, 7/κ from each, η being about H sech² κx. */
function wallCase(height: number): Case {
  const reach = Math.ceil(7 * Math.sqrt(4 * DEPTH ** 3 / (3 * height)));
  return {
    tank: { length: 2 * reach, depth: DEPTH },
    initial: { type: "solitary", height, x: reach },
    gauges: [2 * reach],
    duration: { seconds: 1.2 * reach / Math.sqrt(GRAVITY * DEPTH) },
  };
}

function runUpOf(run: CaseRun): number {
  return findCrest(gaugesOf(run)[0]).height;
}

export const solitary: Suite = defineSuite({
  name: "solitary-wave",
  title: "The solitary wave",
  purpose: "The exact solitary wave of H/h = 0.3 travels 100 depths, and must keep its height, " +
    "speed and shape. Lower ones run against a wall, and must climb it as the series " +
    "R/h = 2ε + ½ε² + ¾ε³ says, ε being H/h.",
  source: "Babenko's equation, solved in references/",

  runs: ({ simulate }) => ({
    travel: simulate("100 depths", travelCase()),
    walls: [...JUDGED, ...SHOWN].map((height) => ({
      height,
      run: simulate(`wall, H/h = ${height}`, wallCase(height)),
    })),
  }),

  judge({ travel, walls }): Findings {
    const exact = lazy(() => solitaryWave({ height: HEIGHT, depth: DEPTH }));
    const finalCrest = lazy(() => {
      const { x, eta } = travel.record.surface, crest = findCrest({ time: x, values: eta });
      return { x: crest.time, height: crest.height };
    });
    const exactAtEnd = (x: number): number =>
      exact().elevation(x - MARGIN - exact().celerity * travel.record.surface.time);
    const shapeErrors = (): number[] => {
      const { x, eta } = travel.record.surface;
      return x.map((at, k) => 100 * (eta[k] - exactAtEnd(at)) / HEIGHT);
    };
    const gaugeHeightErrors = (): number[] =>
      gaugesOf(travel).map((gauge) => 100 * (findCrest(gauge).height / HEIGHT - 1));
    const reason = "0.3 mm in 1 m of water, about what a wave gauge resolves.";
    return {
      checks: [
        within({
          name: "Height after 100 depths",
          measure: () => finalCrest().height,
          unit: "m",
          expected: HEIGHT,
          relative: 0.001,
          reason,
          kind: "theory",
        }),
        within({
          name: "Mean speed over 100 depths",
          measure: () => (finalCrest().x - MARGIN) / travel.record.surface.time,
          unit: "m/s",
          expected: () => exact().celerity,
          relative: 0.001,
          reason: "A tenth of a depth in the crest's place. Linear long waves are 12 % slower.",
          kind: "theory",
        }),
        atMost({
          name: "Largest error of the surface after 100 depths",
          measure: () => largest(shapeErrors()),
          unit: "% of H",
          limit: 0.1,
          reason: "The height's tolerance, everywhere: the wave may not shed a tail.",
          kind: "theory",
        }),
        ...walls.slice(0, JUDGED.length).map(({ height, run }) =>
          within({
            name: `Run-up at H/h = ${height}`,
            measure: () => runUpOf(run),
            unit: "m",
            expected: solitaryRunUp({ height, depth: DEPTH }),
            relative: 0.002,
            reason: "0.1 % as for the height, and 0.1 % by which the series exceeds Euler's " +
              "equations at H/h = 0.1. Twice the height is 0.6 to 2.8 % too low.",
            kind: "theory",
            source: "The third-order series, verified by computation in references/",
          })
        ),
      ],
      values: [{
        name: "Largest error of height at the ten gauges on the way",
        measure: () => largest(gaugeHeightErrors()),
        unit: "%",
      }],
      figures: [
        () => {
          const { x, eta } = travel.record.surface;
          const near = (_: number, k: number): boolean => Math.abs(x[k] - MARGIN - TRAVEL) < 10;
          const places = x.filter(near);
          return plot("The wave after 100 depths", ["x / h", "η / h"], [
            { label: "Exact", x: places, y: places.map(exactAtEnd) },
            { label: "Tank", x: places, y: eta.filter(near), style: "points" },
          ]);
        },
        () =>
          plot("Error of the whole surface after 100 depths", ["x / h", "Error (% of H)"], [{
            label: "",
            x: travel.record.surface.x,
            y: shapeErrors(),
          }]),
        () => {
          const fine = Array.from({ length: 30 }, (_, i) => (i + 1) / 100);
          const series = fine.map((height) => solitaryRunUp({ height, depth: DEPTH }) / height);
          return {
            kind: "plot",
            title: "Run-up on a wall",
            caption: "The series lies above Euler's equations by 0.4 % at H/h = 0.2 and 0.8 % " +
              "at 0.3, so those points are not judged.",
            x: { label: "H / h" },
            y: { label: "Run-up over H" },
            series: [
              { label: "Third-order series", x: fine, y: series },
              {
                label: "Tank",
                x: walls.map(({ height }) => height),
                y: walls.map(({ height, run }) => runUpOf(run) / height),
                style: "points",
              },
            ],
          };
        },
      ],
      notes: [
        "The series is known as Su and Mirie's. Its coefficients are not taken on trust from a " +
        "publication: a test confirms them by integrating Euler's equations in conformal " +
        "variables, which shares no discretisation with the tank.",
      ],
    };
  },
});
