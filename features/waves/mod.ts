/** The tank measures its own waves, with gauges that the case need not give. */
import type { DataTable, Plot } from "../../analysis/figure.ts";
import { capitalised, formatNumber } from "../../analysis/format_number.ts";
import { countBelow, type Signal } from "../../analysis/signals/signal.ts";
import { type ResponseCurve, responseCurve } from "../../analysis/waves/sea_response.ts";
import type { Feature } from "../../cases/frame/feature.ts";
import type { FeatureRun } from "../../cases/frame/feature_run.ts";
import type { ShownRun } from "../../cases/frame/reporting.ts";
import type { RunFigure } from "../../cases/frame/studying.ts";
import { WINDOW_PERIODS } from "../../cases/planning/arrival_time.ts";
import type { SweepRun } from "../../cases/records/measurement.ts";
import { MOST_SEA_SAMPLES, seaStride } from "../../cases/records/sea_history.ts";
import { FEWEST } from "../../cases/records/sea_summary.ts";
import { isPassing, isRegular } from "../../cases/waves/wave_kinds.ts";
import { gaugeArrays } from "./gauge_arrays.ts";
import {
  type ArraySamples,
  type MeasuredWaves,
  measureWaves,
  peakTravel,
} from "./measure_waves.ts";

declare module "../../cases/records/run_record.ts" {
  interface Findings {
    /** With regular waves or a sea, where there is room and time to measure them. */
    waves?: MeasuredWaves & {
      /** In a summary of a sea: by channel, with the stretch of its record, s. */
      responses?: Record<string, ResponseCurve & Record<"from" | "to", number>>;
    };
  }
}

declare module "../../cases/records/measurement.ts" {
  interface Measurement {
    waves?: Pick<MeasuredWaves, "reflection" | "transmission" | "steady">;
  }
}

/** The page draws no more response curves than these. */
const MOST_CURVES: number = 8;

function partOf({ time, values }: Signal, from: number, to: number): Signal {
  const ends = [countBelow(time, from), countBelow(time, to)];
  return { time: time.slice(...ends), values: values.slice(...ends) };
}

function wavesTable({ summary: { waves, case: settings } }: ShownRun): DataTable {
  const { incident, reflection, transmission, from, to, steady, front, rear, short, long, behind } =
    waves!;
  const range = (ends: number[]): string => ends.map((end) => formatNumber(end, 3)).join(" to ");
  const rows: [string, number | null | undefined][] = [
    [`Incident ${isRegular(settings.waves) ? "height" : "Hm0"} (m)`, incident],
    ["Reflection", reflection],
    ["Transmission", transmission],
    ["Hm0 of the short waves in front (m)", short],
    ["Hm0 of the long waves in front (m)", long],
    ["Hm0 of the short waves behind (m)", behind?.short],
    ["Hm0 of the long waves behind (m)", behind?.long],
  ];
  return {
    kind: "table",
    title: `The waves from ${range([from, to])} s${steady ? "" : ", not yet steady"}`,
    caption:
      `From the tank's own gauges at x = ${range(front)} m${
        rear ? ` and ${range(rear)} m` : ""
      }. ` +
      (short === undefined
        ? "Heights are those of the first harmonic."
        : "Long waves have under half the peak frequency."),
    columns: ["Figure", "Value"],
    rows: rows.flatMap(([name, value]) =>
      typeof value === "number" ? [[name, Number(value.toPrecision(3))]] : []
    ),
  };
}

function responsePlots({ summary, channels }: ShownRun): Plot[] {
  const responses = summary.waves!.responses ?? {};
  return channels.filter(({ name }) => name in responses)
    .sort((a, b) => Number(b.table === "motions") - Number(a.table === "motions"))
    .slice(0, MOST_CURVES).map(({ name, label, unit }) => ({
      kind: "plot",
      title: `${capitalised(label)}, by the waves' period`,
      x: { label: "Period (s)" },
      y: { label: `Amplitude (${unit} per m)` },
      series: [{ label: "", x: responses[name].period, y: responses[name].amplitude }],
    }));
}

/** Those that some run of a sweep has. */
function waveFigures(runs: SweepRun[]): (RunFigure & { column: string })[] {
  return (["reflection", "transmission"] as const).map((column) => ({
    column,
    title: capitalised(column),
    axis: "Height over the incident one",
    of: ({ waves }: SweepRun) => waves?.[column] ?? NaN,
    doubt: ({ waves }: SweepRun) => waves && !waves.steady ? "unsteady" as const : undefined,
  })).filter(({ of }) => runs.some((run) => of(run) >= 0));
}

export const waves: Feature = {
  name: "waves",
  isIn: ({ waves }) => !!waves && !isPassing(waves),
  start(_, { design, plan }): FeatureRun {
    const arrays = gaugeArrays(design);
    if (!arrays) return {};
    const { period, timeStep, propagation: { isPeriodic } } = plan;
    const places = [...arrays.front, ...arrays.rear ?? []];
    const stride = isPeriodic ? 1 : seaStride(period / timeStep);
    const kept = isPeriodic ? Math.ceil((WINDOW_PERIODS + 3) * period / timeStep) : Infinity;
    const history: ArraySamples = { time: [], values: places.map(() => []) };
    let gauges: (() => number)[] | undefined;
    return {
      history,
      observe({ tank: { step, time, equations }, gauge }): void {
        const lists = [history.time, ...history.values], count = history.time.length;
        if (step % stride !== 0 || count >= MOST_SEA_SAMPLES) return;
        // An earlier release's checkpoint holds no samples, so they start again there.
        const isBroken = time - history.time[count - 1] > 1.5 * stride * timeStep;
        for (const list of lists) list.splice(0, isBroken ? count : Number(count >= kept));
        gauges ??= places.map(gauge);
        history.time.push(time);
        const isCovered = (x: number): boolean =>
          x < design.reach.flow && !!equations.graded && !equations.at(x);
        if (places.some(isCovered)) lists.forEach((list) => list.length = 0);
        else gauges.forEach((read, k) => history.values[k].push(read()));
      },
      findings(): Pick<ShownRun["findings"], "waves"> {
        const waves = measureWaves(history, { ...plan, ...arrays });
        return waves ? { waves } : {};
      },
    };
  },
  summarise(summary, { plan, channel }): void {
    if (!summary.waves?.series) return;
    const { series, ...waves } = summary.waves, { period } = plan;
    const responses = Object.keys(summary.sea?.channels ?? {}).flatMap((name) => {
      const { table, x, isGiven, isSquare, sea } = channel(name),
        travel = peakTravel(plan, [waves.front[0], x]);
      if (table === "gauges" || isGiven || isSquare) return [];
      const from = Math.max(sea!.from, series.time[0] + period + travel);
      const to = Math.min(sea!.series!.time.at(-1)!, waves.to - period + travel);
      if (to - from < 2 * FEWEST.periods * period) return [];
      const signals = [partOf(series, from - travel, to - travel), partOf(sea!.series!, from, to)];
      return [[name, { from, to, ...responseCurve(signals, period) }]];
    });
    summary.waves = { ...waves, responses: Object.fromEntries(responses) };
  },
  summaryLines({ waves, case: settings }): string[] {
    if (!waves) return [];
    const { incident, reflection, transmission, from, to, steady } = waves;
    return [
      `From ${formatNumber(from, 3)} to ${formatNumber(to, 3)} s${
        steady ? "" : ", not yet steady"
      }: ` +
      `incident ${isRegular(settings.waves) ? "height" : "Hm0"} ${formatNumber(incident, 3)} m, ` +
      `reflection ${reflection.toFixed(3)}${
        transmission === null ? "" : `, transmission ${transmission.toFixed(3)}`
      }.`,
    ];
  },
  answers: (run) => run.summary.waves ? [wavesTable(run), ...responsePlots(run)] : [],
  measure: ({ waves }) =>
    waves
      ? {
        waves: {
          reflection: waves.reflection,
          transmission: waves.transmission,
          steady: waves.steady,
        },
      }
      : {},
  sweepColumns: (_, runs) => waveFigures(runs),
  sweepGoal: (runs) => waveFigures(runs).map(({ column }) => ({ column, isLeast: true })).at(-1),
  sweepSections: ({ runs }) => [["Reflection and transmission", waveFigures(runs)]],
};
