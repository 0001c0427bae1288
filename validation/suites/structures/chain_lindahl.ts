import { type CaseRun, defineSuite, type Suite, within } from "../../checks/suite.ts";
import { cutWindow, type Signal } from "../../../analysis/signals/signal.ts";
import type { Case } from "../../../cases/case.ts";
import { average } from "../../../numerics/sums.ts";
import { LINDAHL, LINDAHL_PEAKS, readLindahl } from "./lindahl_chain.ts";
import type { Point } from "../../../solver/geometry/polyline.ts";
import { line, plot } from "../../templates/plots.ts";

const { depth, length, mass, diameter, axialStiffness, span, rise, radius } = LINDAHL;
/** Two of a smooth start, two to settle, and those whose peaks are taken. */
const PERIODS: Record<"ramp" | "all" | "taken", number> = { ramp: 2, all: 7, taken: 3 };
/** By period, s. The snap at the shorter one is the harder to measure and to compute. */
const TOLERANCES: Record<number, number> = { 1.25: 0.2, 3.5: 0.1 };

/** The top is on the arm of a small body that is driven, which does not feel the chain. */
function chainCase(period: number): Case {
  const anchor = 1, x = anchor + span, signal = { amplitude: radius, period, ramp: PERIODS.ramp };
  return {
    tank: { length: x + 6, depth },
    zones: { generation: 5, absorption: 4 },
    bodies: [{
      type: "circle",
      x,
      z: -depth / 2,
      diameter: 0.1,
      motion: { sway: { ...signal, phase: Math.PI / 2 }, heave: { ...signal, phase: Math.PI } },
      moorings: [{
        fairlead: [x, rise - depth],
        anchor: [anchor, -depth],
        length,
        mass,
        diameter,
        stiffness: axialStiffness / length,
      }],
    }],
    duration: { periods: PERIODS.all },
  };
}

function tensionOf({ record: { time, motions } }: CaseRun): Signal {
  return { time, values: motions[0]!.tensions[0] };
}

/** The time and the tension of each of the last peaks. */
function peaksOf(
  { time, values }: Signal,
  { period, count }: Record<"period" | "count", number>,
): Point[] {
  return Array.from({ length: count }, (_, k) => {
    const to = time.at(-1)! - k * period,
      own = cutWindow({ time, values }, { from: to - period, to }),
      peak = Math.max(...own.values);
    return [own.time[own.values.indexOf(peak)], peak];
  });
}

export const chainLindahl: Suite = defineSuite({
  name: "chain-lindahl",
  title: "A chain that snaps",
  purpose:
    "The top of a hanging chain is moved in a circle. At the shorter of two periods, which needs --full, the chain goes slack, " +
    "and snaps. The peaks of its tension are compared with those measured.",
  source: "Lindahl (Chalmers), as given in johannep/moodyAPI, commit a8e55de2",

  runs: ({ simulate, data, full }) => {
    const records = data === undefined ? undefined : readLindahl(data);
    return LINDAHL_PEAKS.flatMap(([period, peak], k) =>
      full || period > 2
        ? [{
          period,
          peak,
          measured: records?.[k],
          run: simulate(`T = ${period} s`, chainCase(period)),
        }]
        : []
    );
  },

  judge: (trials) => ({
    checks: trials.map(({ period, peak, run }) =>
      within({
        name: `Peak tension, T = ${period} s`,
        measure: () =>
          average(
            peaksOf(tensionOf(run), { period, count: PERIODS.taken }).map(([, tension]) => tension),
          ),
        unit: "N",
        expected: peak,
        relative: TOLERANCES[period],
        reason:
          "The records were traced from a chart, the motion was not recorded, and the drag is a model's setting.",
        kind: "measurement",
      })
    ),
    figures: trials.map(({ period, run, measured }) => () => {
      const signals: [string, Signal | undefined][] = [["Tank", tensionOf(run)], [
        "Measured",
        measured,
      ]];
      return plot(
        `Tension at the top, T = ${period} s`,
        ["Time from a peak (s)", "Tension (N)"],
        signals.flatMap(([label, signal]) => {
          if (!signal) return [];
          const [, [at]] = peaksOf(signal, { period, count: 2 }),
            { time, values } = cutWindow(signal, { from: at - period, to: at + period });
          return [line(label, time.map((t) => t - at), values)];
        }),
      );
    }),
    notes: [
      "Nothing was fitted: the coefficients are the defaults, which are the source's settings for this chain. The source's friction on the floor is left out.",
    ],
  }),
});
