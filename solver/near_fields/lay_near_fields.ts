/** Groups the sections of a tank, and finds the room that each group's near field needs. */
import type { Bed } from "../geometry/bed.ts";
import type { MovingWall } from "../geometry/paddle_face.ts";
import type { Point } from "../geometry/polyline.ts";
import type { Section } from "../geometry/section.ts";
import { BackgroundPlane } from "../mapping/background_plane.ts";
import type { BedMap } from "../mapping/bed_map.ts";
import { FEWEST_FLOATS } from "./dividers.ts";
import { SHARED_CELLS } from "./grade_markers.ts";
import { envelopeOf, type Mobility, SLACK } from "./mobility.ts";
import { MARKER_GROWTH, type Member, NearField, type NearFieldRequest } from "./near_field.ts";

/** Background cells between a body and the fringe, where the flow must be smooth. */
const CLEARANCE: number = 3;
/** Cells at the end of the graded markers over which their spacing is smoothed. */
const TAPER: number = 2;
/** The markers that follow a sloping waterline reach this many times as far as it travels. */
const TRAVELS: number = 2.5;
/** The same for a paddle. The spacing of its markers then changes by under a half. */
const STROKES: number = 3.5;
/** Background cells that are worth keeping between two near fields, or one and a wall. */
const LEAST_GAP: number = 4;
/** With fewer cells than this under it, a near field goes down to the bed, which costs less. */
const LEAST_DEPTH: number = 14;
/** The same under a row of floats, where an open bottom's fringe would read every subdomain. */
const LEAST_DEPTH_UNDER_ROW: number = 60;

/** What the near fields are laid from. */
export interface SectionsRequest {
  bed: Bed;
  map?: BedMap;
  cells: number;
  bodies: { shape: Section; spacing: number; mobility?: Mobility }[];
  movingWall?: MovingWall;
  bedEdges?: number[];
  /** A z that no trough is expected to reach. */
  lowestTrough: number;
  /** How much finer than usual the panels are, and how much of that is in the cells and spacings. */
  panels?: Pick<NearFieldRequest, "fineness" | "refinement">;
}

type Group = Pick<NearFieldRequest, "lines" | "members" | "paddle">;

/** A request, with the place of its grid in the tank. */
type Site = SectionsRequest & { plane: BackgroundPlane };

/** The highest row that is clear under a point. */
function rowUnder(plane: BackgroundPlane, point: Point): number {
  const row = (plane.onGrid(point)[1] - plane.floor) / plane.cell;
  return Math.floor(row - CLEARANCE - 2 + 1e-6);
}

function roomFor(member: Member, { plane, lowestTrough, panels }: Site): Group {
  const { shape, spacing, mobility } = member,
    { across = 0, up = 0, down = 0 } = mobility?.travel ?? {};
  const { left, right, bottom } = mobility ? envelopeOf(shape, mobility) : shape.contour.box();
  const cell = Math.min(plane.cellAt(left), plane.cellAt(right));
  const column = (point: Point): number => plane.onGrid(point)[0] / plane.cell;
  const waterlines = shape.waterlines.map((x) => column([x, 0]));
  const graded = Math.max(0, 1 - spacing / cell) * (panels?.refinement ?? 1) / MARKER_GROWTH;
  const travels = shape.crossings.flatMap((waterline) =>
    [lowestTrough - up, down - lowestTrough].map((level) =>
      Math.abs(waterline.curve.point(waterline.arcAt(level))[0] - waterline.rest.x)
    )
  );
  const own = mobility && travels.length > 0 ? across + SLACK * cell : 0;
  const reach = Math.max(graded + TAPER, TRAVELS * (own + Math.max(0, ...travels)) / cell);
  const first = Math.min(
    ...[0, bottom].map((z) => column([left, z]) - CLEARANCE - TAPER),
    ...waterlines.map((i) => i - reach),
  );
  const last = Math.max(
    ...[0, bottom].map((z) => column([right, z]) + CLEARANCE + TAPER),
    ...waterlines.map((i) => i + reach),
  );
  const extra = shape.waterlines.length > 0 ? 0 : Math.max(0, reach - CLEARANCE - TAPER);
  return {
    members: [member],
    lines: {
      left: Math.floor(first - extra + 1e-6) - SHARED_CELLS,
      right: Math.ceil(last + extra - 1e-6) + SHARED_CELLS,
      bottom: Math.min(
        ...[left, (left + right) / 2, right].map((x) => rowUnder(plane, [x, bottom])),
      ),
    },
  };
}

function roomForPaddle(paddle: MovingWall, { plane, lowestTrough, panels }: Site): Group {
  const { hinge, range, spacing } = paddle, cell = plane.cellAt(0);
  const [back, ahead] = range.map((x) => Math.abs(x) * (1 - lowestTrough / hinge) / cell);
  const graded = Math.max(0, 1 - spacing / cell) * (panels?.refinement ?? 1) / MARKER_GROWTH;
  const reach = Math.max(
    Math.max(graded, CLEARANCE + plane.onGrid([ahead * cell, 0])[0] / plane.cell) + TAPER,
    STROKES * Math.max(back, ahead),
  );
  const right = Math.ceil(reach - 1e-6) + SHARED_CELLS;
  return {
    members: [],
    paddle,
    lines: { left: -Infinity, right, bottom: rowUnder(plane, [0, -hinge]) },
  };
}

/** Cut cells cannot follow a vertical step of the bed, so it gets a near field too. */
function roomForStep(column: number): Group {
  const reach = CLEARANCE + TAPER + SHARED_CELLS;
  const [left, right] = [Math.floor(column + 1e-6) - reach, Math.ceil(column - 1e-6) + reach];
  return { members: [], lines: { left, right, bottom: -Infinity } };
}

/** From left to right. */
export function layNearFields(request: SectionsRequest): NearField[] {
  const { bed, cells, lowestTrough, panels = { fineness: 1, refinement: 1 } } = request;
  const plane = new BackgroundPlane(request), { cell } = plane, site = { ...request, plane };
  const groups: Group[] = [];
  const rooms = request.bodies.map(({ shape: drawn, spacing, mobility }, index) => {
    const shape = mobility ? drawn.setMoving(mobility.centre, mobility.gridShift.shift) : drawn;
    return roomFor({ shape, spacing, mobility, index }, site);
  });
  rooms.push(...bed.steps().map((x) => roomForStep(x / cell)));
  for (const x of request.bedEdges ?? []) rooms.push(roomForStep(plane.onGrid([x, 0])[0] / cell));
  if (request.movingWall) rooms.push(roomForPaddle(request.movingWall, site));
  for (const { lines } of rooms) {
    while (plane.isRough(lines.left)) lines.left--;
    while (plane.isRough(lines.right)) lines.right++;
  }
  for (const room of rooms.sort((a, b) => a.lines.left - b.lines.left)) {
    const before = groups.at(-1);
    if (!before || room.lines.left >= before.lines.right + LEAST_GAP) groups.push(room);
    else {
      before.members.push(...room.members);
      before.lines.right = Math.max(before.lines.right, room.lines.right);
      before.lines.bottom = Math.min(before.lines.bottom, room.lines.bottom);
    }
  }
  return groups.map(({ lines: { left, right, bottom: underSolids }, members, paddle }) => {
    const troughs = [left, right].map((
      i,
    ): Point => [plane.stillX(plane.column(i)), lowestTrough]);
    const bottom = Math.min(underSolids, ...troughs.map((point) => rowUnder(plane, point)));
    const highest = bed.range(Math.max(0, left) * cell, Math.min(cells, right) * cell).top;
    const isRow = members.filter(({ mobility }) => mobility?.isInRow).length >= FEWEST_FLOATS;
    const leastDepth = isRow ? LEAST_DEPTH_UNDER_ROW : LEAST_DEPTH;
    const lines = {
      left: left < LEAST_GAP ? -Infinity : left,
      right: right > cells - LEAST_GAP ? Infinity : right,
      bottom: bottom - (highest - bed.range().bottom) / cell < leastDepth ? -Infinity : bottom,
    };
    return new NearField({
      plane,
      lines,
      members,
      paddle,
      rise: -lowestTrough / 2,
      ...panels,
    });
  });
}
