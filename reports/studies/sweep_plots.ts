/** One figure of every run of a sweep, against what is swept. */
import type { Plot, Series } from "../../analysis/figure.ts";
import { formatNumber } from "../../analysis/format_number.ts";
import type { LinearCurves, RunFigure } from "../../cases/frame/studying.ts";
import type { SweepRun } from "../../cases/records/measurement.ts";
import { sweptOf } from "../../simulation/studies/scale_waves.ts";
import type { SweepResults } from "../../simulation/studies/sweep.ts";

/** A sweep, with linear theory where that applies. */
export interface DrawnSweep extends SweepResults {
  theory?: LinearCurves;
}

export function sweepPlot(sweep: DrawnSweep, figure: RunFigure): Plot {
  const { periods, heights, seeds = [], runs, theory, varied } = sweep;
  const { waves, period, height: size, unit } = sweptOf(sweep.case)!;
  const along = periods.length > 1
    ? "period"
    : varied && varied.values.length > 1
    ? "value"
    : heights.length > 1 || seeds.length < 2
    ? "height"
    : "seed";
  const curves = Map.groupBy(runs, ({ height, seed, value }) =>
    [
      varied && along !== "value" && `${varied.path} = ${value}`,
      (varied ? along !== "height" && heights.length > 1 : along === "period") &&
      `${size} = ${formatNumber(height)} ${unit}`,
      along !== "seed" && seeds.length > 1 && `seed ${seed}`,
    ].filter(Boolean).join(", "));
  const labels = {
    period: period === "T" ? "Period (s)" : "Peak period (s)",
    height: waves.type === "regular"
      ? "Wave height (m)"
      : waves.type === "paddle"
      ? `Stroke (${unit})`
      : `Incident ${size} (m)`,
    seed: "Seed",
    value: varied?.path ?? "",
  };
  const pointsOf = (some: SweepRun[]): Pick<Series, "x" | "y"> => ({
    x: some.map((run) => run[along]!),
    y: some.map((run) => figure.of(run)),
  });
  const marks = ["unsteady", "unresolved"].flatMap((label): Series[] => {
    const marked = runs.filter((run) =>
      (figure.doubt?.(run) ??
        run.harmonics?.channels[figure.channel!]?.doubts?.[figure.harmonic!]) === label
    );
    return marked.length > 0 ? [{ label, ...pointsOf(marked), style: "points" }] : [];
  });
  const linear = theory?.figures[figure.column!] ?? [];
  // Against the height, it is a level line.
  const curve = along === "period"
    ? { x: theory?.periods ?? [], y: linear }
    : { x: heights, y: heights.map(() => linear[0]) };
  const hasTheory = linear.some(Number.isFinite);
  return {
    kind: "plot",
    title: figure.title,
    x: { label: labels[along] },
    y: { label: figure.axis },
    series: [
      ...[...curves].map(([label, curve]): Series => ({
        label: label || (hasTheory ? "tank" : ""),
        ...pointsOf(curve),
        style: along === "seed" || hasTheory ? "points" : "line-points",
      })),
      ...hasTheory ? [{ label: "linear theory", ...curve, style: "dashed" as const }] : [],
      ...marks,
    ],
  };
}
