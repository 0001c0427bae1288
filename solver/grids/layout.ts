/**
 * Lays the grids of a tank. The background is square, with its lowest row on the deepest bed, so
 * neither length nor depth is rounded. Each cluster of bodies gets a nest of finer patches, with
 * their own free surface unless they stay well under it, and each submerged body a ring.
 * General sections and a paddle get near fields instead.
 */
import { Barge } from "../geometry/barge.ts";
import type { Bed } from "../geometry/bed.ts";
import type { Body } from "../geometry/body.ts";
import { Outline } from "../geometry/outline.ts";
import type { MovingWall } from "../geometry/paddle_face.ts";
import type { Box } from "../geometry/polyline.ts";
import { Section } from "../geometry/section.ts";
import type { BedMap } from "../mapping/bed_map.ts";
import type { Mobility } from "../near_fields/mobility.ts";
import { layNearFields, type SectionsRequest } from "../near_fields/lay_near_fields.ts";
import type { NearField } from "../near_fields/near_field.ts";
import { CartesianGrid, TIE } from "./cartesian_grid.ts";
import { RingGrid } from "./ring_grid.ts";

/** Overlap of a patch and its parent, in parent cells: along the surface, and under water. */
export const SURFACE_OVERLAP: number = 7;
const DEEP_OVERLAP: number = 2;
/** Parent cells between a body and the parent's fringe, where the flow must be smooth. */
const CLEARANCE: number = 2.5;
/** A patch that comes within this many parent cells of a wall or the bed goes all the way. */
const LEAST_GAP: number = 3;
/** The most by which a patch is finer than its parent. */
const GREATEST_RATIO: number = 6;

/** A body, and the cell size that it needs. */
export interface PlacedBody {
  shape: Body;
  spacing: number;
  /** If it moves, which only a section can. */
  mobility?: Mobility;
}

/** What the grids are laid from. */
export interface LayoutRequest {
  /** With a `map`, its strip. Near fields still lie in the tank, and patches where it is plain. */
  bed: Bed;
  map?: BedMap;
  /** Cells along the tank. */
  cells: number;
  /** Either all are sections, or none is. With a paddle all are. */
  bodies: PlacedBody[];
  movingWall?: MovingWall;
  /** The x of corners of the bed that must lie in near fields. */
  bedEdges?: number[];
  /** A z that no trough is expected to reach. */
  lowestTrough: number;
  panels?: SectionsRequest["panels"];
}

/** All the grids of a tank. */
export interface Layout {
  bed: Bed;
  /** The background first, and every parent before its children. */
  grids: CartesianGrid[];
  /** In the order of the request: each body, the grid that holds it, and its ring if it has one. */
  bodies: { shape: Body; host: CartesianGrid; ring?: RingGrid }[];
}

/** The room that one patch needs, and its cell size. */
interface Level {
  box: Box;
  spacing: number;
}

/** The patches that a group of bodies needs, coarsest first. */
function nestFor(bodies: PlacedBody[], { bed, cells, lowestTrough }: LayoutRequest): Level[] {
  const background = bed.length / cells;
  const finest = Math.min(background, ...bodies.map(({ spacing }) => spacing));
  const needed = Math.ceil(Math.log(background / finest) / Math.log(GREATEST_RATIO) - 1e-9);
  const count = Math.max(1, needed), ratio = (background / finest) ** (1 / count);
  const boxes = bodies.map(({ shape }) => shape.contour.box());
  let box: Box = {
    left: Math.min(...boxes.map(({ left }) => left)),
    right: Math.max(...boxes.map(({ right }) => right)),
    bottom: Math.min(...boxes.map(({ bottom }) => bottom)),
    top: Math.max(...boxes.map(({ top }) => top)),
  };
  const levels: Level[] = [];
  for (let level = 0; level < count; level++) {
    const spacing = finest * ratio ** level, outer = spacing * ratio;
    // A ring, or a finer patch grown to the nearest lines, takes up to five of this patch's cells.
    const margin = Math.max(CLEARANCE * outer, 5 * spacing) + DEEP_OVERLAP * outer;
    const surfaced = box.top + margin + LEAST_GAP * outer > lowestTrough;
    const side = margin + (surfaced ? (SURFACE_OVERLAP - DEEP_OVERLAP) * outer : 0);
    box = {
      left: box.left - side,
      right: box.right + side,
      bottom: box.bottom - margin,
      top: surfaced ? Infinity : box.top + margin,
    };
    levels.unshift({ box, spacing });
  }
  return levels;
}

function hasSections(request: LayoutRequest): request is LayoutRequest & SectionsRequest {
  return !!request.movingWall || !!request.bedEdges?.length ||
    request.bodies.some(({ shape }) => shape instanceof Section);
}

/** The near fields of a request, which need no grid; none if its bodies lie in patches. */
export function nearFieldsOf(request: LayoutRequest): NearField[] {
  return hasSections(request) ? layNearFields(request) : [];
}

/** Groups the bodies whose patches would meet. */
function cluster(request: LayoutRequest): PlacedBody[][] {
  const groups = hasSections(request) ? [] : request.bodies.map((body) => [body]);
  const apart = (LEAST_GAP + 2) * request.bed.length / request.cells;
  for (let k = 1; k < groups.length; k++) {
    const boxes = groups.map((group) => nestFor(group, request)[0].box), own = boxes[k];
    const met = boxes.findIndex((box) =>
      box.left < own.right + apart && own.left < box.right + apart
    );
    if (met === k) continue;
    groups[met].push(...groups.splice(k, 1)[0]);
    k = 0;
  }
  return groups;
}

/** Evenly spaced columns between each of `breaks` and the next, as near to `spacing` as may be. */
function columnsThrough(breaks: number[], spacing: number): number[] {
  return breaks.flatMap((from, k) => {
    if (k === breaks.length - 1) return [from];
    const width = breaks[k + 1] - from, cells = Math.max(1, Math.round(width / spacing + TIE));
    return Array.from({ length: cells }, (_, i) => from + width * i / cells);
  });
}

/** Lays a patch on its parent's lines, and cuts the parent's hole. */
function layPatch(parent: CartesianGrid, level: Level & { bodies: PlacedBody[] }): CartesianGrid {
  const { bed, x, spacing: outer } = parent.shape, { box } = level, last = parent.lastColumn;
  const shapes = level.bodies.map(({ shape }) => shape);
  const barges = shapes.filter((shape) => shape instanceof Barge).sort((a, b) => a.left - b.left);
  let left = parent.nearestColumn(box.left - outer / 2);
  let right = parent.nearestColumn(box.right + outer / 2);
  if (left < LEAST_GAP) left = 0;
  if (right > last - LEAST_GAP) right = last;
  const bedRange = bed.range(x[left], x[right]),
    bottom = Math.floor(parent.rowOf(box.bottom) + TIE);
  const top = parent.rowAbove(box.top);
  const open = {
    left: left > 0,
    right: right < last,
    bottom: bottom >= Math.max(0, parent.rowAbove(bedRange.top)) + LEAST_GAP - 1,
  };
  // The first barge's walls and underside fall on the lines of exactly square cells.
  const beam = barges.length ? barges[0].right - barges[0].left : level.spacing;
  const spacing = beam / Math.ceil(beam / level.spacing - 1e-9);
  const lowest = open.bottom ? parent.z(bottom) : bedRange.bottom;
  const anchor = barges.length ? -barges[0].draft : lowest;
  const z0 = anchor - spacing * Math.ceil((anchor - lowest) / spacing - 1e-9);
  const child = new CartesianGrid({
    bed,
    x: columnsThrough([x[left], ...barges.flatMap((b) => [b.left, b.right]), x[right]], spacing),
    z0,
    spacing,
    topRow: Math.ceil((parent.z(top) - z0) / spacing - TIE),
    open,
    parent,
    barges,
    rings: shapes.filter((shape) => shape instanceof Outline).map((o) => new RingGrid(o, spacing)),
  });
  const overlap = top === Infinity ? SURFACE_OVERLAP : DEEP_OVERLAP;
  parent.holes.push({
    child,
    left: open.left ? left + overlap : -Infinity,
    right: open.right ? right - overlap : Infinity,
    bottom: open.bottom ? bottom + DEEP_OVERLAP : -Infinity,
    top: top - DEEP_OVERLAP,
  });
  return child;
}

/** The size of the finest cells that will carry a free surface. */
export function finestSurfaceSpacing(request: LayoutRequest): number {
  if (hasSections(request)) {
    return Math.min(
      request.movingWall?.spacing ?? Infinity,
      ...request.bodies.map(({ spacing }) => spacing),
    );
  }
  const surfaced = cluster(request).flatMap((bodies) => nestFor(bodies, request))
    .filter(({ box }) => box.top === Infinity);
  return Math.min(request.bed.length / request.cells, ...surfaced.map(({ spacing }) => spacing));
}

/** A lower bound on the nodes of the patches, found without laying them. */
export function patchNodes(request: LayoutRequest): number {
  const { bed } = request, deepest = bed.range().bottom;
  return cluster(request).flatMap((bodies) => nestFor(bodies, request))
    .reduce((sum, { box: { left, right, bottom, top }, spacing }) => {
      const width = Math.min(right, bed.length) - Math.max(left, 0);
      return sum + width * (Math.min(top, 0) - Math.max(bottom, deepest)) / spacing ** 2;
    }, 0);
}

/** Lays every grid. The bodies must be clear of each other, and all but sections of the tank. */
export function layGrids(request: LayoutRequest): Layout {
  const { bed, cells } = request, spacing = bed.length / cells;
  const background = new CartesianGrid({
    bed,
    x: columnsThrough([0, bed.length], spacing),
    z0: bed.range().bottom,
    spacing,
    topRow: Infinity,
    open: { left: false, right: false, bottom: false },
    barges: [],
    rings: [],
  });
  const layout: Layout = { bed, grids: [background], bodies: [] };
  background.nearFields.push(...nearFieldsOf(request));
  for (const { shape, index } of background.nearFields.flatMap(({ members }) => members)) {
    layout.bodies[index] = { shape, host: background };
  }
  for (const bodies of cluster(request)) {
    let host = background;
    nestFor(bodies, request).forEach((level, k, { length }) => {
      host = layPatch(host, { ...level, bodies: k === length - 1 ? bodies : [] });
      layout.grids.push(host);
    });
    for (const body of bodies) {
      const ring = host.shape.rings.find(({ outline }) => outline === body.shape);
      layout.bodies[request.bodies.indexOf(body)] = { shape: body.shape, host, ring };
    }
  }
  return layout;
}
