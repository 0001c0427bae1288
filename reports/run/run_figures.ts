/** The plots and tables of one run. */
import type { DataTable, Figure, Plot, Series } from "../../analysis/figure.ts";
import { capitalised, formatNumber } from "../../analysis/format_number.ts";
import { countBelow } from "../../analysis/signals/signal.ts";
import { bodyLabel, placed } from "../../cases/bodies/drawn_body.ts";
import type { Body, Case } from "../../cases/case.ts";
import type { RecordedChannel } from "../../cases/records/channel_history.ts";
import { ordersInDoubt } from "../../cases/records/doubtful_harmonics.ts";
import type { Film } from "../../cases/records/film.ts";
import type { RunBudget } from "../../cases/records/run_record.ts";
import type { RunSummary } from "../../cases/records/summary.ts";

type Profile = Film["pressures"][number]["bodies"][number];

/** More than these are in the CSV files, but would crowd the page. */
export const MOST_PLOTTED: number = 12;
/** Pressure is singular at a sharp corner, so points within this share of the draft set no scale. */
const NEAR_CORNER: number = 0.02;
/** A step along an outline this many times as long as both its neighbours crosses a dry part. */
const DRY_STEP: number = 6;

/** The series that a `record` asks for, where a gauge stands at its place. */
function recordTarget({ waves }: Case, { x, history }: RecordedChannel): Series[] {
  if (waves?.type !== "record" || waves.x !== x) return [];
  const time = waves.time!.map((value) => value - waves.time![0]);
  const count = countBelow(time, history.overview.time.at(-1)!);
  const y = waves.elevation!.slice(0, count);
  return [{ label: "record", x: time.slice(0, count), y, style: "dashed" }];
}

/** One channel against time. */
export function seriesPlot(channel: RecordedChannel, settings: Case): Plot {
  const { table, name, label, unit, history: { overview } } = channel;
  const isGauge = table === "gauges";
  const target = isGauge ? recordTarget(settings, channel) : [];
  const series = { label: target.length ? "tank" : "", x: overview.time, y: overview.values };
  return {
    kind: "plot",
    title: capitalised(label),
    x: { label: "Time (s)" },
    y: { label: `${isGauge ? "Elevation" : name} (${unit})` },
    series: [series, ...target],
  };
}

/** What each gauge saw. */
export function gaugeTable({ gauges }: RunSummary): DataTable {
  return {
    kind: "table",
    title: "What the gauges saw",
    caption: "Hm0 is four standard deviations after the arrival: √2 times a regular wave's height.",
    columns: [
      "Gauge",
      "x (m)",
      "Waves arrive (s)",
      "Hm0 (m)",
      "Lowest (m)",
      "Highest (m)",
    ],
    rows: gauges.map((
      { name, x, arrival, hm0, minimum, maximum },
    ) => [name, x, arrival, hm0, minimum, maximum]),
  };
}

/** What each part gave to the tank's energy and water, and what that leaves unexplained. */
export function budgetTable({ from, energy, volume }: RunBudget): DataTable {
  const names = Object.keys({ ...energy.given, ...volume.given });
  return {
    kind: "table",
    title: `Energy and water${from > 0 ? `, from ${formatNumber(from)} s` : ""}`,
    caption:
      "A loss is negative. What is unexplained is the scheme's own error, most of it the filter's.",
    columns: ["", "Energy (J/m)", "Water (m³/m)"],
    rows: [
      ...names.map((
        name,
      ) => [`Given by ${name}`, energy.given[name] ?? 0, volume.given[name] ?? 0]),
      ["Change in the tank", energy.change, volume.change],
      ["Unexplained", energy.residual, volume.residual],
    ],
  };
}

/** The harmonics of every channel, if any were fitted. */
export function harmonicsTable({ harmonics }: RunSummary, channels: RecordedChannel[]): Figure[] {
  if (!harmonics || channels.length === 0) return [];
  const [from, to] = [harmonics.from, harmonics.to].map((time) => formatNumber(time));
  return [{
    kind: "table",
    title: `Harmonics from ${from} to ${to} s`,
    caption: "Amplitudes of a fit by mean + Σ aₙ cos(nωt − phaseₙ). Do not trust the harmonics " +
      "listed as unsteady, which need a longer run, or as unresolved, which need a finer grid.",
    columns: [
      "Quantity",
      "Unit",
      "Mean",
      "First",
      "Second",
      "Third",
      "Phase of first (°)",
      "Unsteady",
      "Unresolved",
    ],
    rows: channels.map(({ name, label, unit }) => {
      const { mean, amplitudes, phases, doubts = [] } = harmonics.channels[name];
      const marks = [ordersInDoubt(doubts, "unsteady"), ordersInDoubt(doubts, "unresolved")];
      return [label, unit, mean, ...amplitudes, phases[0] * 180 / Math.PI, ...marks];
    }),
  }];
}

/** A body's sharp corners, and the length that their neighbourhood is measured by. */
function sharpCorners(body: Body): { corners: number[][]; size: number } | undefined {
  if (body.type === "rectangle" && !body.cornerRadius) {
    const corners = [-1, 1].map((side) => [body.x + side * body.length / 2, -body.draft]);
    return { corners, size: body.draft };
  }
  if (body.type !== "polygon") return undefined;
  const [width, height] = [0, 1].map((axis) => body.points.map((point) => point[axis]))
    .map((values) => Math.max(...values) - Math.min(...values));
  return { corners: body.points, size: Math.max(width, height) / 3 };
}

/** The range of pressure away from a body's sharp corners; undefined if it has none. */
function rangeOffCorners(body: Body, profiles: Profile[]): [number, number] | undefined {
  const sharp = sharpCorners(body);
  if (!sharp) return undefined;
  const values = profiles.flatMap(({ x, z, pressure }) =>
    pressure.filter((_, i) =>
      sharp.corners.every((at) => Math.hypot(x[i] - at[0], z[i] - at[1]) > NEAR_CORNER * sharp.size)
    )
  );
  const [low, high] = [Math.min(...values), Math.max(...values)];
  return high > low ? [low - 0.15 * (high - low), high + 0.08 * (high - low)] : undefined;
}

/** Leaves a gap in the line where the outline is out of the water, as a breakwater's crest is. */
function withDryGaps(distance: number[], pressure: number[]): Pick<Series, "x" | "y"> {
  const step = (i: number): number => distance[i] - distance[i - 1];
  const withGaps = (values: number[]): number[] =>
    values.flatMap((value, i) =>
      step(i) > DRY_STEP * Math.max(step(i - 1), step(i + 1)) ? [NaN, value] : [value]
    );
  return { x: withGaps(distance), y: withGaps(pressure) };
}

/** The pressure along body `index` at a few instants of the last period. */
export function pressurePlot(
  { film: { pressures }, settings }: { film: Film; settings: Case },
  index: number,
): Plot {
  const profiles = pressures.map(({ bodies }) => bodies[index]);
  const distances = profiles.map(({ x, z }) => {
    let sum = 0;
    return x.map((_, i) => sum += i && Math.hypot(x[i] - x[i - 1], z[i] - z[i - 1]));
  });
  const [{ x, z }] = profiles;
  const quarter = countBelow(distances[0], distances[0].at(-1)! / 4);
  const [start, later] = [0, quarter].map((i) =>
    `(${formatNumber(x[i])}, ${formatNumber(z[i], 3)})`
  );
  const asDrawn = pressures.map(({ positions }, i): Profile => {
    const { x, z, pressure } = profiles[i],
      motion = placed(settings.bodies![index], positions?.[index]);
    const points = x.map((_, k) => motion.toLaid([x[k], z[k]]));
    return { x: points.map(([x]) => x), z: points.map(([, z]) => z), pressure };
  });
  const domain = rangeOffCorners(settings.bodies![index], asDrawn);
  return {
    kind: "plot",
    title: `Dynamic pressure on ${bodyLabel(settings, index)}`,
    caption: `The wetted outline starts at (x, z) = ${start} m, and passes ${later} m a quarter ` +
      `of the way along.${
        domain ? " Pressure is singular at a sharp corner, and is cut off." : ""
      }`,
    x: { label: "Distance along the outline (m)" },
    y: { label: "Pressure (Pa)", domain },
    series: pressures.map(({ time }, i) => (
      { label: `t = ${formatNumber(time)} s`, ...withDryGaps(distances[i], profiles[i].pressure) }
    )),
  };
}
