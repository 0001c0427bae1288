import type { Point } from "../geometry/polyline.ts";
import type { NearField } from "../near_fields/near_field.ts";
import type { CartesianGrid } from "./cartesian_grid.ts";
import type { Layout } from "./layout.ts";
import type { RingGrid } from "./ring_grid.ts";

/** The unbroken runs of a line of places, as their two ends. Undefined places break a run. */
function runs(count: number, place: (k: number) => Point | undefined): Point[][] {
  const found: Point[][] = [];
  let run: Point[] | undefined;
  for (let k = 0; k < count; k++) {
    const point = place(k);
    if (!point) run = undefined;
    else if (run) run[1] = point;
    else found.push(run = [point]);
  }
  return found.filter(({ length }) => length === 2);
}

function cartesianLines(grid: CartesianGrid, lowest: number): Point[][] {
  const first = Math.max(0, grid.rowAbove(lowest));
  const rows = Math.min(grid.shape.topRow, grid.rowAbove(0) + 1) + 1 - first;
  const node = (i: number, k: number): Point | undefined =>
    grid.isWater(i, first + k) && !grid.cutBy(i, first + k) ? grid.point(i, first + k) : undefined;
  return [
    ...grid.shape.x.flatMap((_, i) => runs(rows, (k) => node(i, k))),
    ...Array.from({ length: rows }, (_, k) => runs(grid.lastColumn + 1, (i) => node(i, k))).flat(),
  ];
}

function ringLines(ring: RingGrid): Point[][] {
  return [
    ...ring.feet.map((_, ray) => [ring.point(ray, 0), ring.point(ray, ring.lastLayer)]),
    ...ring.heights.map((_, layer) =>
      [...ring.feet.keys(), 0].map((ray) => ring.point(ray, layer))
    ),
  ];
}

/** A tick across the boundary at the end of each panel, and one down from each marker. */
function panelLines({ stretches, spans, spacing }: NearField): Point[][] {
  const tick = spacing / 2;
  return [
    ...spans.flatMap(({ x }) => x.map((at): Point[] => [[at, 0], [at, -tick]])),
    ...stretches.flatMap(({ curve, cuts, from, to, start, end }) => {
      const [first, last] = [
        Math.max(from, start?.rest.arc ?? 0),
        Math.min(to, end?.rest.arc ?? to),
      ];
      if (last <= first) return [];
      const arcs = cuts.map((cut) => Math.min(first + cut * (last - first), last - 1e-6 * tick));
      return [
        ...arcs.map((arc): Point[] => {
          const [x, z] = curve.point(arc), [dx, dz] = curve.direction(arc);
          return [[x, z], [x - tick * dz, z + tick * dx]];
        }),
        [first, ...curve.line.arcs.filter((arc) => arc > first && arc < last), last]
          .filter((_, k, { length }) => k % Math.ceil(length / 64) === 0 || k === length - 1)
          .map((arc) => curve.point(arc)),
      ];
    }),
  ];
}

/** Background rows are drawn to this many below the deepest patch, or below still water. */
const ROWS_DRAWN: number = 200;

/** The lines of every grid, up to just above still water, for drawing. */
export function gridLines({ grids }: Layout): { name: string; lines: Point[][] }[] {
  const [background, ...patches] = grids;
  const lowest = Math.min(
    0,
    ...patches.map((patch) => patch.z(0)),
    ...background.nearFields.map(({ box }) => box.bottom),
  ) -
    ROWS_DRAWN * background.shape.spacing;
  return grids.flatMap((grid) => [
    { name: grid === background ? "background" : "patch", lines: cartesianLines(grid, lowest) },
    ...grid.shape.rings.map((ring) => ({ name: "body-fitted", lines: ringLines(ring) })),
    ...grid.nearFields.map((field) => ({ name: "panels", lines: panelLines(field) })),
  ]);
}
