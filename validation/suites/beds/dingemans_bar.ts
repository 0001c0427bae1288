import type { DataTable, Plot } from "../../../analysis/figure.ts";
import { largest } from "../../../numerics/largest.ts";
import { BAR_CREDIT, BAR_FLUME, BAR_TABLE, readBar } from "../../laboratory/mod.ts";
import { atMost, defineSuite, lazy, NotRunError, within } from "../../checks/suite.ts";
import type { Check, Findings, KnownMiss, Shown, Suite } from "../../checks/suite.ts";
import {
  amplitudePairs,
  barCase,
  type BarReading,
  FITTED_HEIGHT,
  harmonicFlux,
  readBarRun,
} from "./bar_flume.ts";
import { recordOverlay } from "../../templates/record.ts";
import { NO_RECORDS, requestTableCheck, tableCheck } from "../../laboratory/reduced_table_check.ts";

const REFINEMENT: number = 1.5;
const ALL_GAUGES: number[] = [1, 2, 3, 4, 5, 6];

const GAP_AT_GAUGE_6: KnownMiss = {
  recorded: 15,
  class: "unknown",
  cause: "Not found. The bed's friction explains little of it, and the gauges before and after " +
    "this one agree: see bar-friction.",
};

function share(amplitude: number): number {
  return 100 * amplitude / BAR_TABLE.incidentAmplitude;
}

/** Computed less measured amplitudes, by gauge and harmonic, in % of the incident amplitude. */
function gapsOf({ amplitudes }: BarReading): number[][] {
  return amplitudes.map((row, j) =>
    row.map((a, n) => share(a - BAR_TABLE.gauges[j].amplitudes[n]))
  );
}

function amplitudePlot({ amplitudes }: BarReading): Plot {
  const { gauges } = BAR_TABLE, x = BAR_FLUME.gauges;
  return {
    kind: "plot",
    title: "Harmonics at the six gauges",
    caption: "Lines join the tank's values. Points: measured, ± 10 % of the incident " +
      "amplitude. The bar's crest is from 23 to 27 m.",
    x: { label: "x (m)" },
    y: { label: "Amplitude (mm)" },
    series: ["First", "Second", "Third"].flatMap((group, n) => [
      { label: group, group, x, y: amplitudes.map((row) => 1000 * row[n]) },
      {
        label: "",
        group,
        x,
        y: gauges.map((gauge) => 1000 * gauge.amplitudes[n]),
        uncertainty: x.map(() => 100 * BAR_TABLE.incidentAmplitude),
        style: "points",
      },
    ]),
  };
}

function amplitudeTable(reading: BarReading): DataTable {
  const gaps = gapsOf(reading);
  return {
    kind: "table",
    title: "Amplitudes, computed / measured",
    caption: "In mm, with the gap as a share of the measured incident amplitude.",
    columns: ["Gauge", "First harmonic", "Second", "Third"],
    rows: BAR_TABLE.gauges.map(({ x, amplitudes }, j) => [
      `${j + 1}, x = ${x} m`,
      ...amplitudes.map((measured, n) => {
        const pair = [reading.amplitudes[j][n], measured].map((a) => (1000 * a).toFixed(1));
        return `${pair.join(" / ")} (${gaps[j][n].toFixed(1)} %)`;
      }),
    ]),
  };
}

export const dingemansBar: Suite = defineSuite({
  name: "dingemans-bar",
  title: "Waves over a submerged bar, measured",
  purpose: "Regular waves of 2.86 s cross a bar that takes the depth from 0.8 to 0.2 m. They " +
    "steepen on it, and their harmonics go on behind it as free waves. Harmonics 1 to 3 are " +
    "compared with a flume's at six gauges.",
  source: BAR_CREDIT,

  runs(requests) {
    const { simulate, full } = requests, fitted = barCase(FITTED_HEIGHT);
    return {
      fitted: simulate("fitted height", fitted),
      table: requestTableCheck(requests, "bar"),
      studies: full && {
        nominal: simulate("nominal height", barCase(2 * BAR_FLUME.nominalAmplitude)),
        finer: simulate("finer grid", {
          ...fitted,
          numerics: { refinement: REFINEMENT },
          ownScheme: true,
        }),
      },
    };
  },

  judge({ fitted, table, studies }, { data }): Findings {
    const reading = lazy(() => readBarRun(fitted)), { from, to } = BAR_TABLE.window;
    const harmonic = (n: number, { where, gauges }: { where: string; gauges: number[] }): Check =>
      atMost({
        name: `Harmonic ${n}, ${where}`,
        measure: () => largest(gauges.map((j) => gapsOf(reading())[j - 1][n - 1])),
        unit: "% of incident",
        limit: 10,
        reason: "The flume reflects 7 % of the incident amplitude, and its single periods " +
          "scatter by up to 3.5 %.",
        kind: "measurement",
      });
    const nominalGap: Shown[] = !studies ? [] : [{
      name: "Largest gap at the nominal height, 0.040 m, with nothing fitted",
      measure: () => largest(gapsOf(readBarRun(studies.nominal)).flat()),
      unit: "% of incident",
    }];
    const convergence: Check[] = !studies ? [] : [atMost({
      name: `Largest change of an amplitude on a grid ${REFINEMENT} times finer`,
      measure(): number {
        const finer = readBarRun(studies.finer).amplitudes.flat();
        return share(largest(reading().amplitudes.flat().map((a, i) => a - finer[i])));
      },
      unit: "% of incident",
      limit: 2,
      reason: "A fifth of the tolerance, so that the gaps are the model's and not the grid's.",
      kind: "self-consistency",
      source: "The same case, refined",
      ownScheme: true,
    })];
    return {
      checks: [
        within({
          name: "The fit: first harmonic at the first gauge",
          measure: () => reading().amplitudes[0][0],
          unit: "m",
          expected: BAR_TABLE.gauges[0].amplitudes[0],
          relative: 0.005,
          reason: "It holds the fitted height to its definition, within a quarter of the scatter " +
            "of single measured periods.",
          kind: "self-consistency",
        }),
        harmonic(1, { where: "worst gauge", gauges: ALL_GAUGES }),
        harmonic(2, { where: "worst of gauges 1 to 5", gauges: ALL_GAUGES.slice(0, 5) }),
        { ...harmonic(2, { where: "gauge 6", gauges: [6] }), knownMiss: GAP_AT_GAUGE_6 },
        harmonic(3, { where: "worst gauge", gauges: ALL_GAUGES }),
        atMost({
          name: "Largest change of an amplitude between the halves of the window",
          measure: () => share(reading().unsteadiness),
          unit: "% of incident",
          limit: 2,
          reason: "A fifth of the tolerance: the run must be steady, as the flume was.",
          kind: "self-consistency",
          source: "A steady state",
        }),
        ...convergence,
        tableCheck(table, BAR_CREDIT),
      ],
      values: [
        {
          name: "Energy flux of harmonics 1 to 3 at the last gauge, over the incident flux",
          measure: () => harmonicFlux(reading().amplitudes[5]) / harmonicFlux([FITTED_HEIGHT / 2]),
          expected: harmonicFlux(BAR_TABLE.gauges[5].amplitudes) /
            harmonicFlux([BAR_TABLE.incidentAmplitude]),
          note: "Against the measurement, which the beach's reflection makes uncertain by 0.09. " +
            "The harmonics are taken as free waves.",
        },
        ...nominalGap,
      ],
      pairs: () => amplitudePairs(reading().amplitudes, BAR_TABLE.gauges),
      figures: [
        () => amplitudePlot(reading()),
        () => amplitudeTable(reading()),
        () => {
          const records = data === undefined ? undefined : readBar(data);
          if (!records) throw new NotRunError(NO_RECORDS);

          return records.map((measured, j) =>
            recordOverlay(`Gauge ${j + 1}, x = ${measured.x} m`, {
              measured,
              computed: { Tank: reading().gauges[j] },
              window: { from: to - 3 * BAR_FLUME.period, to: to - BAR_FLUME.period },
            })
          );
        },
      ],
      notes: [
        `Two things are fitted, both to the first harmonic at the first gauge: the incident ` +
        `height, ${FITTED_HEIGHT} m, and one shift in time for all the overlays.`,
        `The measured window is ${from.toFixed(1)} to ${to} s, when the waves had long been ` +
        "running. It is compared with as many periods at the end of the run. The flume's beach " +
        "reflects and the tank's hardly does, so the fit takes some reflection for incident " +
        "wave: the first two gauges together put the incident height at " +
        `${(2 * BAR_TABLE.incidentAmplitude).toFixed(4)} m.`,
      ],
    };
  },
});
