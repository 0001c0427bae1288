/** Cuts the solid and open edges of a near field into panels, shorter where the flow is intricate. */
import { type Curve, turnBetween } from "../geometry/curve.ts";
import type { Point } from "../geometry/polyline.ts";
import type { Waterline } from "../geometry/waterline.ts";
import type { PanelCorner } from "./panel.ts";
import { cutBySize, sizeAt, type SizeSource } from "./size_field.ts";

/** A panel's length grows by this much of its distance from a corner, a bend or a waterline. */
const GROWTH: number = 1.4;
/** At a corner: the share of the distance to whatever else is nearest. */
const AT_CORNER: number = 0.35;
/** Along a bend of radius R: these many R, and these many √(R · gap) where the water is narrow. */
const AT_BEND: { open: number; narrow: number } = { open: 1, narrow: 2.2 };
/** Where along a bend the gap is measured, and the least that it is taken for, in radii. */
const BEND_SAMPLES: number[] = [0.1, 0.3, 0.5, 0.7, 0.9];
const NARROWEST: number = 1e-3;
const CREVICE: number = 2e-2;
/** At a waterline, in spacings of the markers there. */
export const AT_WATERLINE: number = 2.5;
/** For the waves: background cells at the surface, and the share of the depth that is added. */
const FOR_WAVES: { cells: number; depth: number } = { cells: 2.5, depth: 0.6 };
/** A bend's radius is measured over this angle. A convex corner is singular from the second on. */
const BEND: number = 20 * Math.PI / 180;
const SINGULAR: number = 25 * Math.PI / 180;
/** α/π at most. At 2, a knife's edge, the suction could not be integrated. */
const SHARPEST: number = 1.9;

/** A body by its index, the bed and the walls, a paddle, or an edge that reads the background. */
export type Owner = number | "tank" | "paddle" | "open";

/** One curve round a near field's water, and where the surface meets it. */
export interface Edge {
  curve: Curve;
  owner: Owner;
  waterlines: Waterline[];
  /** Where it wants short panels, beside its corners and bends. */
  sources?: SizeSource[];
  sliding?: Stretch["sliding"];
}

/** The part of a curve from one corner to the next. A waterline may cut it short at either end. */
export interface Stretch {
  curve: Curve;
  owner: Owner;
  from: number;
  to: number;
  start?: Waterline;
  end?: Waterline;
  /** The arcs, now, of ends that slide along another solid. They may lie past `from` and `to`. */
  sliding?: Partial<Record<"from" | "to", () => number>>;
  /** The ends of its panels, as shares of its wet part. */
  cuts: number[];
  corners: PanelCorner[];
}

/** What the panels' lengths follow. `fineness` divides them all. */
export interface PanelScales {
  /** Of the background, before any refinement. */
  cell: number;
  /** Of the markers at each body's waterlines, before any refinement. */
  spacings: number[];
  /** How far the surface is expected to rise. */
  rise: number;
  fineness: number;
}

function distance(a: Point, b: Point): number {
  return Math.hypot(a[0] - b[0], a[1] - b[1]);
}

/** The stretches of an edge that can be wet, not yet cut. */
function stretchesOf({ curve, owner, waterlines, sliding }: Edge): Stretch[] {
  const wet: { start?: Waterline; end?: Waterline }[] = curve.point(0)[1] < 0 ? [{}] : [];
  for (const waterline of waterlines) {
    if (waterline.sense < 0) wet.push({ start: waterline });
    else wet.at(-1)!.end = waterline;
  }
  return wet.flatMap(({ start, end }) => {
    const [first, last] = [start?.deck.arc ?? 0, end?.deck.arc ?? curve.length];
    const arcs = [first, ...curve.corners().filter((arc) => arc > first && arc < last), last];
    return arcs.slice(1).map((to, k) => (
      { curve, owner, from: arcs[k], to, start, end, sliding, cuts: [], corners: [] }
    ));
  });
}

/** Where one stretch leads into another, and by how much the boundary turns into the solid there. */
function jointsOf(stretches: Stretch[]): { before: Stretch; after: Stretch; turn: number }[] {
  return stretches.flatMap((before) => {
    const tolerance = 1e-6 * before.curve.length, point = before.curve.point(before.to);
    const heading = before.curve.direction(before.to - 1e-9 * (before.to - before.from));
    // Where a body touches the bed at one point, the water takes the narrower way.
    return stretches.filter(({ curve, from }) => distance(curve.point(from), point) < tolerance)
      .map((after) => {
        return { before, after, turn: -turnBetween(heading, after.curve.direction(after.from)) };
      }).sort((a, b) => a.turn - b.turn).slice(0, 1);
  });
}

/** The width of the water from a point to the solids that it is not on. */
function gapAt(point: Point, { edges, own }: { edges: Edge[]; own: Curve[] }): number {
  const others = edges.filter(({ curve, owner }) => owner !== "open" && !own.includes(curve));
  return Math.min(...others.map(({ curve }) => curve.line.nearest(point).distance));
}

/** What a bend between two arcs asks for, where the water beside it is narrowest. */
function bendSource(
  { curve, waterlines }: Edge,
  { from, to, radius, edges }: { from: number; to: number; radius: number; edges: Edge[] },
): SizeSource {
  const [{ point, gap }] = BEND_SAMPLES.map((share) => {
    const point = curve.point(from + share * (to - from));
    const cover = waterlines.length > 0 ? Infinity : Math.abs(point[1]);
    return { point, gap: Math.min(cover, gapAt(point, { edges, own: [curve] })) };
  }).sort((a, b) => a.gap - b.gap);
  // No water flows through the crevice where a curve ends on the bed.
  const least = (curve.isCorner[0] ? CREVICE : NARROWEST) * radius;
  const narrow = AT_BEND.narrow * Math.sqrt(radius * Math.max(least, gap));
  return narrow < AT_BEND.open * radius
    ? { point, size: narrow }
    : { point: curve.point((from + to) / 2), size: AT_BEND.open * radius };
}

function bendSources(edge: Edge, edges: Edge[]): SizeSource[] {
  const { line: { arcs }, turns, isCorner } = edge.curve, sources: SizeSource[] = [];
  // Walked both ways, so that a mirrored curve gives the mirrored sources.
  for (const order of [[...arcs.keys()], [...arcs.keys()].reverse()]) {
    let from = arcs[order[0]], turned = 0;
    for (const k of order) {
      turned += turns[k];
      if (!isCorner[k] && Math.abs(turned) < BEND) continue;
      const to = arcs[k], radius = Math.abs((to - from) / turned);
      if (!isCorner[k]) sources.push(bendSource(edge, { from, to, radius, edges }));
      [from, turned] = [to, 0];
    }
  }
  return sources;
}

/** The arcs between which a stretch is cut as if wet: as in still water, or as under a crest. */
function nominalSpan({ from, to, start, end }: Stretch, rise: number): [number, number] {
  return [
    Math.max(from, Math.min(start?.rest.arc ?? from, to - rise)),
    Math.min(to, Math.max(end?.rest.arc ?? to, from + rise)),
  ];
}

/** Every stretch round a near field, cut into panels. */
export function cutEdges(
  edges: Edge[],
  { cell, spacings, rise, fineness }: PanelScales,
): Stretch[] {
  const stretches = edges.flatMap(stretchesOf),
    sources = edges.flatMap((e) => [...e.sources ?? [], ...bendSources(e, edges)]);
  const finest = Math.min(cell, ...spacings);
  const joints = jointsOf(stretches.filter(({ owner }) => owner !== "open"))
    .filter(({ turn }) => Math.abs(turn) > SINGULAR)
    .map((joint) => ({ ...joint, point: joint.after.curve.point(joint.after.from) }));
  for (const { before, after, turn, point } of joints) {
    const others = joints.map((other) => distance(other.point, point));
    const room = Math.min(
      ...others.filter((apart) => apart > 1e-6 * finest),
      gapAt(point, { edges, own: [before.curve, after.curve] }) || Infinity,
      Math.max(Math.abs(point[1]), 2 * finest),
    );
    // A concave corner's flow is bounded, and polynomials follow it.
    if (turn < 0) {
      sources.push({ point, size: room });
      continue;
    }
    sources.push({ point, size: AT_CORNER * room });
    const power = Math.min(SHARPEST, 1 + turn / Math.PI), isWet = point[1] < 0;
    // Under a dry corner it is the waterline that ends the stretch.
    if (isWet || before.curve.point(before.from)[1] > point[1]) {
      before.corners.push({ end: "end", power });
    }
    if (isWet || after.curve.point(after.to)[1] > point[1]) {
      after.corners.push({ end: "start", power });
    }
  }
  for (const { owner, waterlines } of edges) {
    if (typeof owner !== "number") continue;
    const size = AT_WATERLINE * spacings[owner];
    for (const { rest } of waterlines) sources.push({ point: [rest.x, 0], size });
  }
  for (const stretch of stretches) {
    const [from, to] = nominalSpan(stretch, rise);
    const size = (along: number): number => {
      const point = stretch.curve.point(from + along);
      const forWaves = FOR_WAVES.cells * cell + FOR_WAVES.depth * Math.abs(point[1]);
      return Math.min(forWaves, sizeAt(point, { sources, growth: GROWTH })) / fineness;
    };
    stretch.cuts = cutBySize(to - from, { size, fewest: Math.max(1, stretch.corners.length) });
  }
  return stretches;
}
