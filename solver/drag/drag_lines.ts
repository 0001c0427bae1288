/** The columns and the rows of the cells round a group of resistances. */

import { piecewiseLinear } from "../../numerics/polynomials/piecewise_linear.ts";
import type { Box, Point } from "../geometry/polyline.ts";
import type { DragSetting, Resistance } from "./resistance.ts";

/** The flow that a resistance turns aside is gone after the lesser of so many depths and wavelengths. */
const MARGIN: Record<"depths" | "wavelengths", number> = { depths: 2.5, wavelengths: 0.75 };
/** Cells in a wavelength, along the tank and down from the surface, and in the depth. */
const CELLS: Record<"along" | "down" | "depth", number> = { along: 40, down: 60, depth: 10 };
/** A cell's size grows by this share of its distance from a resistance, and of its depth. */
const GROWTH: Record<"near" | "deep", number> = { near: 0.25, deep: 0.12 };
/** The cells beside an edge, in the resistance's own. */
const AT_EDGE: number = 0.5;

/** Some resistances that feel each other's flow, and the faces of their cells: x rising, z falling from 0. */
export interface DragLines {
  resistances: Resistance[];
  x: number[];
  z: number[];
}

/** Lines through each of `breaks`, spaced as `size` asks. */
function linesThrough(breaks: number[], size: (at: number) => number): number[] {
  return breaks.flatMap((to, k) => {
    if (k === 0) return [to];
    const from = breaks[k - 1], counts: Point[] = [[0, from]];
    for (let at = from, count = 0; at < to;) {
      const step = Math.min(to - at, size(at) / 16);
      count += step / size(at + step / 2);
      counts.push([count, at = step < to - at ? at + step : to]);
    }
    const whole = counts.at(-1)![0],
      cells = Math.max(1, Math.round(whole)),
      placeOf = piecewiseLinear(counts);
    return Array.from(
      { length: cells },
      (_, n) => n === cells - 1 ? to : placeOf(whole * (n + 1) / cells),
    );
  });
}

function groupsOf(
  resistances: Resistance[],
  { bed, bodies, wavenumber }: DragSetting,
): (Box & { own: Resistance[] })[] {
  const groups: (Box & { own: Resistance[] })[] = [],
    boxes = bodies.map(({ contour }) => contour.box());
  const rooms = resistances.map((one) => {
    const depth = -bed.range(one.from, one.to).bottom;
    const margin = Math.min(
      MARGIN.depths * depth,
      MARGIN.wavelengths * 2 * Math.PI / wavenumber(depth),
    );
    let [left, right] = [one.from - margin, one.to + margin];
    // The cells end in open water, where the flow is known from the surface.
    for (
      const way of [
        boxes.toSorted((a, b) => b.right - a.right),
        boxes.toSorted((a, b) => a.left - b.left),
      ]
    ) {
      for (const box of way) {
        if (box.right < left || box.left > right) continue;
        [left, right] = [
          Math.min(left, box.left - margin / 2),
          Math.max(right, box.right + margin / 2),
        ];
      }
    }
    return { left: Math.max(0, left), right: Math.min(bed.length, right), own: [one] };
  });
  for (const room of rooms.sort((a, b) => a.left - b.left)) {
    const last = groups.at(-1);
    if (!last || room.left > last.right) groups.push({ ...room, top: 0, bottom: 0 });
    else {Object.assign(last, {
        right: Math.max(last.right, room.right),
        own: [...last.own, ...room.own],
      });}
  }
  return groups.map((group) => ({
    ...group,
    ...bed.range(group.left, group.right),
    left: group.left,
    right: group.right,
  }));
}

/** From left to right. */
export function layDragLines(resistances: Resistance[], setting: DragSetting): DragLines[] {
  const { bed, wavenumber, fineness } = setting;
  return groupsOf(resistances, setting).map(({ left, right, bottom, own }) => {
    const shallowest = Math.min(...own.map(({ from, to }) => -bed.range(from, to).top));
    const wavelength = 2 * Math.PI / wavenumber(shallowest), near = GROWTH.near / fineness;
    const x = linesThrough([left, right], (at) =>
      Math.min(
        wavelength / CELLS.along / fineness,
        ...own.map(({ from, to, cell }) => cell + near * Math.max(0, from - at, at - to)),
      ));
    const edged = own.filter(({ edge = 0 }) => edge < 0 && edge > bottom);
    const levels = [...new Set([0, ...edged.map(({ edge }) => -edge!), -bottom])].sort((a, b) =>
      a - b
    );
    const depths = linesThrough(levels, (depth) =>
      Math.min(
        (wavelength / CELLS.down + GROWTH.deep * depth) / fineness,
        Math.max(shallowest, depth) / CELLS.depth / fineness,
        ...edged.map(({ edge, cell }) => AT_EDGE * cell + near * Math.abs(depth + edge!)),
      ));
    return { resistances: own, x, z: depths.map((depth) => -depth) };
  });
}
