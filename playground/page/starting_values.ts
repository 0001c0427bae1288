import type { Case } from "../../cases/case.ts";
import type { Path } from "../../cases/case_problem.ts";

/** What the case's last good run tells of its scale, in m and s. */
export interface Scale {
  settings: Case;
  period: number;
  wavelength: number;
}

function rounded(value: unknown): unknown {
  const round = (_: string, item: unknown): unknown =>
    typeof item === "number" ? Number(item.toPrecision(3)) : item;
  return JSON.parse(JSON.stringify(value, round));
}

/** The mild waves, the small body or the signal that a newly chosen `type` begins as, at `path`. */
export function startingValue(
  type: string | undefined,
  { path, scale }: { path: Path; scale: Scale },
): unknown {
  const { settings: { tank, bodies = [] }, period, wavelength } = scale;
  const size = Math.min(tank.depth, wavelength / 2) / 4, height = size / 6;
  // A body keeps its place as its type changes, and a new one goes behind the others.
  const places = bodies.map((body) => "x" in body ? body.x : body.points[0][0]);
  const x = places[Number(path[1])] ??
    Math.max(tank.length / 2, ...places.map((x) => x + 6 * size));
  const around = (points: number[][]): number[][] =>
    points.map(([across, up]) => [x + across * size, up * size]);
  if (type === undefined) return path[0] === "probes" ? rounded({ x, z: -3 * size }) : {};
  const signal = { amplitude: path.at(-1) === "roll" ? 0.05 : height / 2, period };
  if (type === "signal") return rounded(signal);
  const focus = { x: tank.length / 2, time: 2 * period * (3 + tank.length / wavelength / 2) };
  const values: Record<string, object> = {
    regular: { height, period },
    jonswap: { significantHeight: height, peakPeriod: period },
    spectrum: {
      frequency: [0.7, 1, 1.6].map((ratio) => ratio / period),
      density: [0, height ** 2 * period / 7, 0],
    },
    focused: { crest: height, peakPeriod: period, ...focus },
    paddle: { motion: signal },
    standing: { wavelength: tank.length / Math.ceil(tank.length / wavelength), height },
    solitary: { height: tank.depth / 5, ...path[0] === "initial" && { x: tank.length / 2 } },
    circle: { x, z: -1.5 * size, diameter: size },
    rectangle: { x, length: 3 * size, draft: size },
    polygon: { points: around([[-1.5, 1], [-1, -1], [1, -1], [1.5, 1]]) },
    outline: { points: around([[-1, -1.5], [0, -2], [1, -1.5], [0, -1]]) },
  };
  return rounded({ type, ...values[type] });
}
