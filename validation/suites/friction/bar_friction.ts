import type { Plot } from "../../../analysis/figure.ts";
import type { Case } from "../../../cases/case.ts";
import { largest } from "../../../numerics/largest.ts";
import { average } from "../../../numerics/sums.ts";
import { BAR_CREDIT, BAR_TABLE, LUTH_CREDIT, LUTH_TABLE } from "../../laboratory/mod.ts";
import { requestTableCheck, tableCheck } from "../../laboratory/reduced_table_check.ts";
import { atMost, defineSuite, lazy } from "../../checks/suite.ts";
import type { Check, Findings, KnownMiss, Suite } from "../../checks/suite.ts";
import {
  amplitudePairs,
  barCase,
  FITTED_HEIGHT,
  harmonicFlux,
  ORIGIN,
  readBarRun,
} from "../beds/bar_flume.ts";
import { VISCOSITY } from "./decay_basis.ts";
import { joinedDots } from "../../templates/plots.ts";

/** All eleven, by rising x. */
const MEASURED: { x: number; amplitudes: number[] }[] = [...BAR_TABLE.gauges, ...LUTH_TABLE]
  .sort((a, b) => a.x - b.x);
const PLACES: number[] = MEASURED.map(({ x }) => x);
/** The last gauge is 4 m beyond Dingemans's, and the third harmonic takes longer to reach it. */
const LONGER: { metres: number; periods: number } = { metres: 6, periods: 28 };
/** x, m: the middle of the bar's back, its foot, and the gauge that differs from its neighbours. */
const BACK: number = 30;
const FOOT: number = 33.07;
const ODD_GAUGE: number = 37.04;

const HIGH_FIRST: KnownMiss = {
  recorded: 10.5,
  class: "unknown",
  cause:
    "Not found. The bed's friction explains little: with --full, compare the gap without it. " +
    "The flume's beach reflects and the tank's does not, and the side walls are left out.",
};
const LOCAL: string = "Not found. Friction acts all along the flume, but this gap is at one " +
  "gauge: those before and after it agree.";

/** The gauges at which one harmonic is judged together. */
interface Group {
  harmonic: number;
  where: string;
  holds: (x: number) => boolean;
  knownMiss?: KnownMiss;
}

const GROUPS: Group[] = [
  { harmonic: 1, where: "up to the bar's back", holds: (x) => x < BACK },
  { harmonic: 1, where: "behind the bar", holds: (x) => x > BACK, knownMiss: HIGH_FIRST },
  ...[[2, 13], [3, 8]].flatMap(([harmonic, recorded]): Group[] => [
    { harmonic, where: "ten gauges", holds: (x) => x !== ODD_GAUGE },
    {
      harmonic,
      where: "at x = 37 m",
      holds: (x) => x === ODD_GAUGE,
      knownMiss: { recorded, class: "unknown", cause: LOCAL },
    },
  ]),
];

function flume(viscosity: number): Case {
  const { tank, ...rest } = barCase(FITTED_HEIGHT);
  return {
    ...rest,
    tank: { ...tank, length: tank.length + LONGER.metres },
    physics: { viscosity },
    gauges: PLACES.map((x) => x + ORIGIN),
    duration: { periods: LONGER.periods },
  };
}

/** Computed less measured, in % of the incident amplitude, by gauge. */
function gapsOf(amplitudes: number[][], harmonic: number): number[] {
  return MEASURED.map((measured, j) =>
    100 * (amplitudes[j][harmonic - 1] - measured.amplitudes[harmonic - 1]) /
    BAR_TABLE.incidentAmplitude
  );
}

function worst(amplitudes: number[][], { harmonic, holds }: Group): number {
  return largest(gapsOf(amplitudes, harmonic).filter((_, j) => holds(PLACES[j])));
}

/** The mean energy flux of harmonics 1 to 3 at the gauges past the bar, over the incident one. */
function passedFlux(amplitudes: number[][], incident: number): number {
  return average(amplitudes.filter((_, j) => PLACES[j] > FOOT).map(harmonicFlux)) /
    harmonicFlux([incident]);
}

function gapPlot(runs: [string, () => number[][]][], harmonic: number): Plot {
  return {
    kind: "plot",
    title: `Harmonic ${harmonic}, computed less measured`,
    caption: "The bar's crest is from 23 to 27 m.",
    x: { label: "x (m)" },
    y: { label: "Gap (% of the incident amplitude)", domain: [-5, 15] },
    series: runs.map(([which, amplitudes]) =>
      joinedDots(`Tank ${which} friction`, PLACES, gapsOf(amplitudes(), harmonic))
    ),
  };
}

export const barFriction: Suite = defineSuite({
  name: "bar-friction",
  title: "The measured bar, with the bed's friction",
  purpose: "The waves of dingemans-bar, with the laminar layer of the bed, at eleven " +
    "gauges. With --full they also run without it, which shows how much of the gap to the flume that friction explains.",
  source: `${BAR_CREDIT} Five gauges: ${LUTH_CREDIT}`,

  runs: (requests) => ({
    viscous: requests.simulate("with friction", flume(VISCOSITY)),
    ideal: requests.full && requests.simulate("without friction", flume(0)),
    table: requestTableCheck(requests, "luth"),
  }),

  judge({ viscous, ideal, table }): Findings {
    const damped = lazy(() => readBarRun(viscous).amplitudes);
    const undamped = ideal && lazy(() => readBarRun(ideal).amplitudes);
    const runs = Object.entries({ with: damped, ...undamped && { without: undamped } });
    const unit = "% of incident";
    const measuredFlux = passedFlux(
      MEASURED.map((at) => at.amplitudes),
      BAR_TABLE.incidentAmplitude,
    );
    return {
      checks: [
        ...GROUPS.map((group): Check =>
          atMost({
            name: `Harmonic ${group.harmonic}, ${group.where}`,
            measure: () => worst(damped(), group),
            unit,
            limit: 7,
            reason: "The flume reflects 7 % of the incident amplitude, and the tank does not.",
            kind: "measurement",
            knownMiss: group.knownMiss,
          })
        ),
        tableCheck(table, LUTH_CREDIT),
      ],
      values: [
        ...!undamped ? [] : GROUPS.map((group) => ({
          name: `Without friction: harmonic ${group.harmonic}, ${group.where}`,
          measure: () => worst(undamped(), group),
          unit,
        })),
        ...runs.map(([which, amplitudes]) => ({
          name: `Energy flux past the bar over the incident flux, ${which} friction`,
          measure: () => passedFlux(amplitudes(), FITTED_HEIGHT / 2),
          expected: measuredFlux,
          note: "Against the measurement. Each is the mean of the last three gauges.",
        })),
      ],
      pairs: () => amplitudePairs(damped(), MEASURED),
      figures: [
        () => [1, 2, 3].map((n) => gapPlot(runs, n)),
      ],
      notes: [
        `The incident height is that of dingemans-bar, ${FITTED_HEIGHT} m, and nothing ` +
        "more is fitted. The viscosity is 1e-6 m²/s. No source at hand gives the flume's width, " +
        "so its side walls are left out.",
      ],
    };
  },
});
