import { formatCsvRow } from "../../analysis/tables/csv.ts";
import type { RunFigure } from "../../cases/frame/studying.ts";
import type { Doubt } from "../../cases/records/doubtful_harmonics.ts";
import type { SweepRun } from "../../cases/records/measurement.ts";
import { STATISTICS, type Statistics } from "../../cases/records/signal_statistics.ts";
import { channelsOf, featuresOf } from "../../features/mod.ts";
import { sweptFeature } from "../../simulation/studies/scale_waves.ts";
import type { SweepResults } from "../../simulation/studies/sweep.ts";
import { transfersOf } from "./sweep_transfers.ts";

const FIGURES: string[] = "transfer mean amplitude1 amplitude2 amplitude3 phase1".split(" ");
/** A doubt's place here is its code in the file, which holds only numbers. */
const DOUBTS: (Doubt | null)[] = [null, "unsteady", "unresolved"];

/** A heading and then a row for each run. */
type Rows = (string | number | null)[][];

function harmonicsRows({ case: input, runs }: SweepResults): Rows {
  const names = channelsOf(input).map(({ name }) => name);
  const hasDoubts = runs.some(({ harmonics }) => harmonics?.channels[names[0]].doubts);
  const orders = hasDoubts ? [0, 1, 2, 3] : [];
  const columns = [FIGURES, orders.map((order) => `doubt${order}`)].flatMap((figures) =>
    names.flatMap((name) => figures.map((figure) => `${name}_${figure}`))
  );
  const rows = runs.map(({ period, height, wavelength, harmonics }) => {
    const cells = names.flatMap((name) => {
      if (!harmonics) return FIGURES.map(() => null);
      const { mean, amplitudes, phases } = harmonics.channels[name];
      return [amplitudes[0] / (height / 2), mean, ...amplitudes, phases[0]];
    });
    const codes = names.flatMap((name) => {
      const doubts = harmonics?.channels[name].doubts;
      return orders.map((order) => doubts ? DOUBTS.indexOf(doubts[order]) : null);
    });
    return [period, height, wavelength, ...cells, ...codes];
  });
  return [["period", "height", "wavelength", ...columns], ...rows];
}

function statisticsRows({ case: input, runs }: SweepResults): Rows {
  const names = channelsOf(input).map(({ name }) => name);
  const [main] = transfersOf(input).transfers;
  const figures = (Object.keys(STATISTICS) as (keyof Statistics)[]).filter((key) =>
    runs.some(({ statistics = {} }) => Object.values(statistics).some((one) => key in one))
  );
  const keys = (["period", "height", "wavelength", "seed"] as const).filter((key) =>
    runs[0][key] !== undefined
  );
  const columns = names.flatMap((name) => ["transfer", ...figures].map((key) => `${name}_${key}`));
  const rows = runs.map((run) =>
    [
      ...keys.map((key) => run[key]),
      ...names.flatMap((name) => [
        main.of(run, name),
        ...figures.map((key) => run.statistics?.[name][key]),
      ]),
    ].map((cell) => Number.isFinite(cell) ? cell! : null)
  );
  return [[...keys, ...columns], ...rows];
}

function extremeColumns({ case: input }: SweepResults): Pick<RunFigure, "column" | "of">[] {
  return channelsOf(input).flatMap(({ name }) =>
    (["minimum", "maximum"] as const).map((key) => ({
      column: `${name}_${key}`,
      of: ({ statistics }: SweepRun) => statistics?.[name][key] ?? NaN,
    }))
  );
}

/** A figure that a run lacks is null. The varied number is last, and is named by its key. */
export function transferRows(sweep: SweepResults): Rows {
  const hasHarmonics = transfersOf(sweep.case).transfers[0].harmonic !== undefined;
  const rows = hasHarmonics ? harmonicsRows(sweep) : statisticsRows(sweep);
  const figures = [
    ...featuresOf(sweep.case).flatMap(({ sweepColumns }) =>
      sweepColumns?.(sweep.case, sweep.runs) ?? []
    ),
    ...hasHarmonics && sweptFeature(sweep.case) ? extremeColumns(sweep) : [],
    ...sweep.varied ? [{ column: sweep.varied.path, of: ({ value }: SweepRun) => value! }] : [],
  ];
  const further: Rows = [
    figures.map(({ column }) => column!),
    ...sweep.runs.map((run) => figures.map(({ of }) => Number.isFinite(of(run)) ? of(run) : null)),
  ];
  return rows.map((row, i) => [...row, ...further[i]]);
}

/** The text of transfer.csv. */
export function transferCsv(sweep: SweepResults): string {
  return transferRows(sweep).map((row) => formatCsvRow(row)).join("");
}
