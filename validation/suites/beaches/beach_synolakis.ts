import type { Figure } from "../../../analysis/figure.ts";
import { largest } from "../../../numerics/largest.ts";
import { piecewiseLinear } from "../../../numerics/polynomials/piecewise_linear.ts";
import { average, rms, variance } from "../../../numerics/sums.ts";
import { GRAVITY } from "../../../references/waves/linear_wave.ts";
import {
  readSynolakisProfile,
  readSynolakisRunUps,
  type RunUpPoint,
  SYNOLAKIS_CLASSES,
} from "../../laboratory/beaches.ts";
import { NO_RECORDS } from "../../laboratory/reduced_table_check.ts";
import { atMost, defineSuite, lazy, notRun, within } from "../../checks/suite.ts";
import type { CaseRun, Check, Findings, Shown, Suite } from "../../checks/suite.ts";
import { solitaryOnBeach } from "./plane_beach_case.ts";
import { joinedDots, log, plot } from "../../templates/plots.ts";

const RUN: number = 19.85;
const VISCOSITY: number = 1e-6;
/** The waves whose profiles were measured, with the times t √(g/d). */
const PROFILED: { height: number; depth: number; times: number[] }[] = [
  { height: 0.0185, depth: 0.3, times: [30, 40, 50, 60, 70] },
  { height: 0.3, depth: 0.15, times: [15, 20, 25, 30] },
];
/** The classes that are run without --full: one that surges, and one that breaks. */
const QUICK: number[] = [1, 5];

/** A run with the measured surfaces that go with its snapshots, and its still shoreline. */
interface Profiled {
  run: CaseRun;
  shore: number;
  measured: Record<"x" | "eta", number[]>[];
}

function profileFindings(
  { height, depth, times }: typeof PROFILED[number],
  profiled?: Profiled,
): { check: Check; figures: (() => Figure)[] } {
  const basis = {
    name: `R.m.s. error of the profiles over their range, H/d = ${height}`,
    kind: "measurement",
  } as const;
  if (!profiled) {
    return { check: notRun({ ...basis, reason: `It needs --full. ${NO_RECORDS}` }), figures: [] };
  }
  const { run, shore, measured } = profiled;
  const surfaces = lazy(() =>
    run.record.snapshots.map(({ x, eta }) =>
      piecewiseLinear(
        x.map((at, i): [number, number] => [(shore - at) / depth, eta[i] / depth]).reverse(),
      )
    )
  );
  const levels = measured.flatMap(({ eta }) => eta);
  const check = atMost({
    ...basis,
    measure() {
      const errors = measured.flatMap(({ x, eta }, k) =>
        x.map((at, i) => surfaces()[k](at) - eta[i])
      );
      return rms(errors) /
        (Math.max(...levels) - Math.min(...levels));
    },
    limit: 0.15,
    reason: "As for the run-up. Nothing is shifted in time or place.",
  });
  const figures = measured.map(({ x, eta }, k) => (): Figure => {
    const [from, to] = [Math.min(...x), Math.max(...x)];
    const places = Array.from({ length: 301 }, (_, i) => from + (to - from) * i / 300);
    return plot(`H/d = ${height} at t √(g/d) = ${times[k]}`, [
      "Offshore from the still shoreline, x/d",
      "η/d",
    ], [
      { label: "Tank", x: places, y: places.map(surfaces()[k]) },
      { label: "Measured", x, y: eta, style: "points" },
    ]);
  });
  return { check, figures };
}

/** Each measured run against the tank's curve, which is straight in logarithms, and beyond its ends. */
function biasAndScatter(points: RunUpPoint[], computed: () => number[]): Shown[] {
  const errors = lazy(() =>
    points.map(({ height, runUp }) => {
      const heights = SYNOLAKIS_CLASSES.map((one) => one.height), levels = computed();
      const k = Math.max(0, heights.slice(0, -1).findLastIndex((own) => own <= height));
      const power = Math.log(levels[k + 1] / levels[k]) / Math.log(heights[k + 1] / heights[k]);
      return levels[k] * (height / heights[k]) ** power / runUp - 1;
    })
  );

  const note = `Of the tank's run-up over the measured one, in ${points.length} runs.`;
  return [
    { name: "Bias", measure: () => average(errors()), note },
    { name: "Scatter", measure: () => Math.sqrt(variance(errors())), note },
    { name: "Largest error of a single run", measure: () => largest(errors()), note },
  ];
}

export const beachSynolakis: Suite = defineSuite({
  name: "beach-synolakis",
  title: "Solitary waves up a measured beach",
  purpose: "Solitary waves of 0.008 to 0.6 depths surge or break on a slope of 1:19.85, with the " +
    "viscosity of water and at the flume's own depths. The tank must give their run-up and shape.",
  source:
    "Synolakis (1987), J. Fluid Mech. 185, from rjleveque/nthmp-benchmark-problems, commit 6c11fc3f",

  runs({ simulate, full, data }) {
    const physics = { viscosity: VISCOSITY }, folder = full ? data : undefined;
    const classes = SYNOLAKIS_CLASSES.filter((_, k) => full || QUICK.includes(k));
    return {
      points: folder === undefined ? undefined : readSynolakisRunUps(folder),
      classes: classes.map((wave) => ({
        wave,
        run: simulate(`H/d = ${wave.height}`, {
          ...solitaryOnBeach({ ...wave, run: RUN }).input,
          physics,
        }),
      })),
      profiled: PROFILED.map(({ height, depth, times }): Profiled | undefined => {
        if (folder === undefined) return undefined;
        const measured = times.flatMap((time) =>
          readSynolakisProfile(folder, { height, time }) ?? []
        );
        if (measured.length < times.length) return undefined;
        const { input, shore } = solitaryOnBeach({ height, depth, run: RUN });
        const snapshots = times.map((time) => time * Math.sqrt(depth / GRAVITY));
        const request = { ...input, physics, snapshots, duration: { seconds: snapshots.at(-1)! } };
        return { run: simulate(`profiles, H/d = ${height}`, request), shore, measured };
      }),
    };
  },

  judge({ points, classes, profiled }): Findings {
    const levelOf = ({ wave, run }: typeof classes[number]): number =>
      run.record.beach.runUp.highest / wave.depth;
    const profiles = PROFILED.map((wave, k) => profileFindings(wave, profiled[k]));
    const shown = points ?? SYNOLAKIS_CLASSES;
    return {
      checks: [
        ...classes.map((one) =>
          within({
            name: `Run-up over depth, H/d = ${one.wave.height}`,
            measure: () => levelOf(one),
            expected: one.wave.runUp,
            relative: 0.15,
            reason:
              `The mean of ${one.wave.runs} runs. Repeats at other depths differ by about as much.`,
            kind: "measurement",
          })
        ),
        ...profiles.map(({ check }) => check),
      ],
      values: points && biasAndScatter(points, () => classes.map(levelOf)),
      figures: [() =>
        plot("Run-up against height", [log("H/d"), log("R/d")], [
          joinedDots("Tank", classes.map(({ wave }) => wave.height), classes.map(levelOf)),
          {
            label: points ? "Measured" : "Measured, by class",
            x: shown.map(({ height }) => height),
            y: shown.map(({ runUp }) => runUp),
            style: "points",
          },
        ]), ...profiles.flatMap(({ figures }) => figures)],
      notes: [
        "The drag under broken waves was fitted to these run-ups, so those above H/d = 0.045 do not test it.",
      ],
    };
  },
});
