/** The width of the water round a body. It is zero where two things touch or overlap. */
import type { Bed } from "../../solver/geometry/bed.ts";
import { crossing, type Point, Polyline } from "../../solver/geometry/polyline.ts";

const SAMPLES: number = 256;

/** Evenly spaced points of a line, and its own if they are as few. */
function samplesOf(line: Polyline): Point[] {
  return [
    ...Array.from({ length: SAMPLES }, (_, k) => line.at(line.length * k / SAMPLES)),
    ...line.points.length <= SAMPLES ? line.points : [],
  ];
}

function sidesOf({ points }: Polyline): [Point, Point][] {
  return points.slice(1).map((point, k) => [points[k], point]);
}

export function gapBetween(a: Polyline, b: Polyline): number {
  const gaps = [[a, b], [b, a]].flatMap(([own, other]) =>
    samplesOf(own).map((point) => other.encloses(point) ? 0 : other.nearest(point).distance)
  );
  const gap = Math.min(...gaps), others = sidesOf(b);
  // Two thin plates can cross between the samples.
  const mayCross = gap > 0 && gap < Math.min(a.length, b.length) / SAMPLES;
  return mayCross && sidesOf(a).some((side) => others.some((other) => crossing(side, other)))
    ? 0
    : gap;
}

export function gapToBed(contour: Polyline, bed: Bed): number {
  const { left, right } = contour.box(), reach = -bed.range().bottom;
  if (right <= 0 || left >= bed.length) return Infinity;
  const near = new Polyline(
    bed.between(Math.max(0, left - reach), Math.min(bed.length, right + reach)),
  );
  if (near.points.some((point) => contour.encloses(point))) return 0;
  return Math.min(
    ...samplesOf(contour).map((point) =>
      point[1] <= bed.level(point[0]) ? 0 : near.nearest(point).distance
    ),
  );
}
