import { wrapAngle } from "../../../../analysis/signals/harmonics.ts";
import { furthest } from "../../../../numerics/largest.ts";
import { average } from "../../../../numerics/sums.ts";
import { BARGE_CREDIT, BARGE_RUNS, readBargeRun } from "../../../laboratory/mod.ts";
import { defineSuite, lazy, NotRunError, within } from "../../../checks/suite.ts";
import type { Findings, Suite } from "../../../checks/suite.ts";
import { CONDITIONS, ntnuCase, reduceRun, scaledTo } from "./ntnu_barge.ts";
import { biasTable, overlays, type Pair, periodPlots } from "./ntnu_figures.ts";
import { requestTableCheck, tableCheck } from "../../../laboratory/reduced_table_check.ts";

/** Run by default, and overlaid: the longest period, two between, and nearly the shortest. */
const CHOSEN: string[] = ["2022", "2091", "2111", "2131"];
const FORCES: { key: "fx" | "fz"; name: string }[] = [
  { key: "fx", name: "Horizontal" },
  { key: "fz", name: "Vertical" },
];
/** The root mean square gap between the incident amplitudes of one flap motion with and without the body. */
const AMPLITUDE_SCATTER: number = 0.037;
/** The share of the flume's width that the body leaves open. */
const SIDE_GAPS: number = 0.023;
/** Of the measured force over the measured amplitude; docs/data.md gives the method. */
const UNCERTAINTY: { relative: number; reason: string } = {
  relative: Number(Math.hypot(2 * AMPLITUDE_SCATTER, SIDE_GAPS).toPrecision(2)),
  reason: "The experiment's own uncertainty. One flap motion gives incident amplitudes 3.7 % " +
    "apart with and without the body (rms; taken twice), and 2.3 % of the width is gap.",
};
/** By force and condition: the recorded ratio. */
const MISSES: Record<string, number> = {
  "fz 2111": 0.885,
  "fz 2112": 0.905,
  "fz 2121": 0.89,
  "fz 2131": 1.18,
  "fz 2141": 1.19,
};
const CAUSE: string = "Not found. In short waves the vertical force is small, and the rig may " +
  "add to it: water passes the body's ends, and the flume's cross-waves have periods of 0.88 " +
  "and 0.62 s.";

export const bargeNtnu: Suite = defineSuite({
  name: "barge-ntnu",
  title: "The NTNU barge: measured forces",
  purpose: "A fixed section 0.40 m long, of draft 0.20 m and with corners of radius 0.0512 m, " +
    "stood in regular waves in a flume 1 m deep. The tank is given each measured incident wave, " +
    "and its records are reduced by the same code as the flume's. At every period, " +
    "the first harmonic of both forces must match.",
  source: BARGE_CREDIT,

  runs(requests) {
    const { simulate, reference, full, data } = requests;
    return {
      table: requestTableCheck(requests, "barge"),
      trials: CONDITIONS.filter(({ name }) => full || CHOSEN.includes(name)).map((condition) => {
        const [{ name }] = condition.rows;
        return {
          condition,
          run: simulate(`condition ${condition.name}`, ntnuCase(condition)),
          record: data === undefined || !CHOSEN.includes(condition.name)
            ? undefined
            : reference(`record ${name}`, {
              settings: BARGE_RUNS.find((run) => run.name === name)!,
              seconds: 0.1,
              run: (run) => readBargeRun(data, run) ?? null,
            }),
        };
      }),
    };
  },

  judge({ table, trials }, { full }): Findings {
    const models = trials.map(({ run }) => lazy(() => reduceRun(run)));
    const pairsOf = (j: number): Pair[] =>
      trials[j].condition.rows.map((measured) => (
        { measured, model: scaledTo(models[j]().figures, measured.incidentAmplitude) }
      ));
    const allPairs = (): Pair[] => trials.flatMap((_, j) => pairsOf(j));
    return {
      checks: [
        ...trials.flatMap(({ condition: { name, period, rows } }, j) =>
          FORCES.map(({ key, name: direction }) =>
            within({
              name: `${direction} first harmonic over the measured one, condition ${name} ` +
                `(T = ${period.toFixed(2)} s${rows.length > 1 ? `, worst of ${rows.length}` : ""})`,
              measure: () =>
                furthest(
                  pairsOf(j).map(({ model, measured }) => model[key].first / measured[key].first),
                  1,
                ),
              expected: 1,
              kind: "measurement",
              ...UNCERTAINTY,
              knownMiss: `${key} ${name}` in MISSES
                ? { recorded: MISSES[`${key} ${name}`], class: "unknown", cause: CAUSE }
                : undefined,
            })
          )
        ),
        tableCheck(table, BARGE_CREDIT),
      ],
      values: FORCES.map(({ key }) => ({
        name: `Mean lag of ${key} behind the measured force`,
        measure: () => {
          const lags = allPairs()
            .map(({ model, measured }) => wrapAngle(model[key].firstLag - measured[key].firstLag));
          return 180 / Math.PI * average(lags);
        },
        unit: "°",
      })),
      pairs: () =>
        allPairs().flatMap(({ model, measured }) =>
          FORCES.map(({ key, name }) => ({
            quantity: `${name} force`,
            computed: model[key].first,
            measured: measured[key].first,
          }))
        ),
      figures: [
        () => periodPlots(models.map((model) => model().figures)),
        () => biasTable(allPairs()),
        ...trials.flatMap(({ record }, j) =>
          record === undefined ? [] : () => {
            const { result: measured, settings: { name } } = record;
            if (!measured) throw new NotRunError(`The --data folder has no record of run ${name}.`);
            return overlays(name, { measured, model: models[j]() });
          }
        ),
      ],
      notes: [
        "Nothing is fitted. The repeats of one condition share a simulation at their mean period " +
        "and measured amplitude. Its forces are then scaled to each run's own amplitude: the " +
        "first harmonic in proportion, and the mean and the second harmonic by the square." +
        (full
          ? ""
          : ` This run has ${trials.length} of the ${CONDITIONS.length} conditions; --full has all.`),
        "The flume loses energy, which lowers its reflection. " +
        "The measured mean vertical force is good to about 0.4 N/m, as its load cell's zero wanders.",
        "Lags are behind the incident crest, carried from the gauges to the body by linear " +
        "theory. Nothing is shifted, so they hold any error in the gauges' places.",
      ],
    };
  },
});
