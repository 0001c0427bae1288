/** Curves that the suites with bodies share. */
import type { Plot, Series } from "../../../analysis/figure.ts";
import { cutWindow, type Signal } from "../../../analysis/signals/signal.ts";
import type { Body } from "../../../cases/case.ts";
import type { Surface } from "../../../cases/records/run_record.ts";
import type { Diffraction } from "../../../references/bodies/oscillation.ts";
import type { CaseRun } from "../../checks/suite.ts";
import type { Diffracted } from "./diffraction_tank.ts";
import { overTheory } from "../../templates/plots.ts";

const CIRCLE_POINTS: number = 64;

/** The end of a signal, from time `from`. */
export function tailSeries(
  signal: Signal,
  { label, from }: { label: string; from: number },
): Series {
  const { time, values } = cutWindow(signal, { from });
  return { label, x: time, y: values };
}

/** A surface with x counted from a body's centre, and a gap where the body pierces it. */
export function surfaceSeries(
  { x, eta }: Surface,
  { label, body, reach: [from, to] }: { label: string; body: Body; reach: [number, number] },
): Series {
  const centre = "x" in body ? body.x : 0;
  const points = x.flatMap((at, j) => {
    const pierced = body.type === "rectangle" && at < centre && x[j + 1] > centre;
    return [[at - centre, eta[j]], ...pierced ? [[0, NaN]] : []];
  }).filter(([at]) => at >= from && at <= to);
  return { label, x: points.map(([at]) => at), y: points.map(([, z]) => z) };
}

/** A circle or a sharp barge as a filled shape centred on x = 0. A barge's walls go up to `deck`. */
export function bodySeries(body: Body, { deck = 0 }: { deck?: number } = {}): Series {
  const points = "points" in body
    ? body.points
    : body.type === "rectangle"
    ? [[-1, deck], [-1, -body.draft], [1, -body.draft], [1, deck]]
      .map(([side, z]) => [side * body.length / 2, z])
    : Array.from({ length: CIRCLE_POINTS }, (_, j) => 2 * Math.PI * j / CIRCLE_POINTS).map((
      angle,
    ) => [body.diameter / 2 * Math.cos(angle), body.z + body.diameter / 2 * Math.sin(angle)]);
  const closed = [...points, points[0]];
  return { label: "Body", x: closed.map(([x]) => x), y: closed.map(([, z]) => z), style: "area" };
}

/** The last two periods of the forces on a run's only body, over those of linear theory. */
export function forcePlot(
  { label, input, record: { time, loads } }: CaseRun,
  { tank, theory }: { tank: Diffracted; theory: Diffraction },
): Plot {
  const { period, height } = input.waves as { period: number; height: number };
  const from = tank.to - 2 * period,
    x = Array.from({ length: 121 }, (_, j) => from + j * period / 60);
  const angle = (t: number): number => 2 * Math.PI * t / period - tank.front.incident.phase;
  return {
    kind: "plot",
    title: `Forces at ${label}`,
    caption: "Points are the tank's steps, and lines are linear theory.",
    x: { label: "Time (s)" },
    y: { label: "Force over A (N/m²)" },
    series: ([["fx", "Horizontal"], ["fz", "Vertical"]] as const).flatMap(
      ([key, label]): Series[] => {
        const values = loads[0][key].map((force) => 2 * force / height),
          { amplitude, phase } = theory[key];
        const tail = tailSeries({ time, values }, { label, from });
        const exact = x.map((t) => amplitude * Math.cos(angle(t) - phase));
        return overTheory(label, [tail.x, tail.y], [x, exact]);
      },
    ),
  };
}
