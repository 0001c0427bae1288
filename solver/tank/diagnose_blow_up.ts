import { type Breakdown, BreakdownError, type Failure } from "../errors.ts";
import type { Bed } from "../geometry/bed.ts";
import type { LaplaceProblem } from "../laplace/laplace_problem.ts";
import { type Markers, reflectedMarker } from "../surface/segments.ts";

/** A little over tan 30°, the slope at the crest of the highest steady wave. */
const STEEP: number = 0.6;
/** The share of the water over a corner that the run-down has taken when it starts to suck. */
const BARED: number = 0.6;
/** A bed that turns down by this much has an edge, rad. */
const EDGE: number = Math.PI / 6;
/** The flow off an edge reaches so far, in depths over it. */
const EDGE_REACH: number = 3;
/** Markers on each side of the steepest place that are examined. */
const REACH: number = 5;
/** Rise and fall over the range of heights: 1 for a step, 2 for a peak, far more for saw-teeth. */
const MOST_TRAVEL: number = 2.7;

const UNFILTERED: string =
  "the grid has no filter, and is unstable. Set numerics.filter, such as " +
  '{"points": 15, "order": 12}; any preset but paper has one. Raise numerics.stepsPerPeriod ' +
  "or use fewer points if it must stay unfiltered";
const BARED_EDGE: string = "a trough is baring the edge of the bed there, and this model cannot " +
  "follow water that pours off an edge. Lower the wave height, deepen the water over the edge, " +
  "or give the face a slope";

/**
 * The x of a single steep front or peak, if the surface has one. Seen just before a run blows up, it
 * tells a wave that overturns from the saw-teeth of an unstable scheme.
 */
function steepFront(eta: Float64Array, { segments, x }: Markers): number | undefined {
  let steepest = { slope: 0, segment: segments[0], k: 0 };
  for (const segment of segments) {
    for (let k = 1; k < segment.count; k++) {
      const marker = segment.offset + k;
      const slope = Math.abs(eta[marker] - eta[marker - 1]) / (x[marker] - x[marker - 1]);
      if (slope > steepest.slope) steepest = { slope, segment, k };
    }
  }
  const { slope, segment, k } = steepest;
  const near = Array.from(
    { length: 2 * REACH },
    (_, n) => eta[reflectedMarker(segment, k - REACH + n)],
  );
  const travel = near.slice(1).reduce((sum, value, n) => sum + Math.abs(value - near[n]), 0);
  const isSingle = travel < MOST_TRAVEL * (Math.max(...near) - Math.min(...near));
  return slope > STEEP && isSingle ? x[segment.offset + k] : undefined;
}

/** The x of a barge's wall within a draft of `x`, if the water has been drawn far down it. */
function baredWall(
  x: number,
  { layout: { bodies, grids }, bands }: LaplaceProblem,
): number | undefined {
  for (const { shape, host } of bodies) {
    const lowest = host.z(bands[grids.indexOf(host)].floor + 1);
    if (lowest >= -BARED * shape.cover) continue;
    const draft = -shape.contour.box().bottom;
    const [wall] = shape.waterlines.toSorted((a, b) => Math.abs(x - a) - Math.abs(x - b));
    if (Math.abs(x - wall) < draft) return wall;
  }
}

/** The x of an edge of the bed near `x`, if a trough beside it has fallen most of the way to it. */
function baredEdge(
  bed: Bed,
  { eta, x, markers }: { eta: Float64Array; x: number; markers: Markers },
): number | undefined {
  return bed.bends().find((edge) => {
    const isNear = (place: number): boolean => Math.abs(place - edge.x) < -EDGE_REACH * edge.z;
    return edge.turn > EDGE && isNear(x) &&
      eta.some((level, m) => level < BARED * edge.z && isNear(markers.x[m]));
  })?.x;
}

/** The last good surface of a run, its true bed, and what its parts saw on the way. */
interface Evidence {
  laplace: LaplaceProblem;
  eta: Float64Array;
  bed: Bed;
  isFiltered: boolean;
  seen?: Failure;
}

/** What made a run blow up or dry out, if it is more than the breakdown says. */
export function diagnoseBlowUp(
  { cause: given, time, x }: Breakdown,
  { laplace, eta, bed, isFiltered, seen }: Evidence,
): BreakdownError | undefined {
  if (given !== "unstable" && given !== "dry-bed") return undefined;
  const { markers } = laplace, edge = baredEdge(bed, { eta, x, markers });
  if (edge !== undefined) {
    return new BreakdownError("dry-bed", { time, x: edge, explanation: BARED_EDGE });
  }
  if (given === "dry-bed") return undefined;
  const wall = baredWall(x, laplace), front = steepFront(eta, markers);
  if (seen?.cause !== "unstable") {
    if (wall !== undefined) return new BreakdownError("dry-corner", { time, x: wall });
    if (front !== undefined) return new BreakdownError("overturning", { time, x: front });
  }
  const cause = seen?.cause ?? "unstable";
  const explanation = cause === "unstable" && !isFiltered ? UNFILTERED : undefined;
  return new BreakdownError(cause, { time, x: seen?.x ?? x, explanation });
}
