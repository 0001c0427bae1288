/**
 * The water round a group of sections or before a paddle, from the surface down. No grid covers it: its flow follows
 * from φ and the flux on its boundary, by Green's identity. It overlaps the background as a patch does,
 * but keeps the tank's axes where that lies on a map.
 */
import type { Bed } from "../geometry/bed.ts";
import { tankLine } from "../geometry/clip_to_tank.ts";
import { type MovingWall, PaddleFace } from "../geometry/paddle_face.ts";
import { type Box, type Point, Polyline } from "../geometry/polyline.ts";
import type { Section } from "../geometry/section.ts";
import { Waterline } from "../geometry/waterline.ts";
import type { BackgroundPlane } from "../mapping/background_plane.ts";
import { type Divider, layDividers } from "./dividers.ts";
import { gradeMarkers, SHARED_CELLS } from "./grade_markers.ts";
import type { Mobility } from "./mobility.ts";
import { paddleEdges } from "./paddle_edges.ts";
import { PANEL_NODES } from "./panel.ts";
import { sizeAt, type SizeSource } from "./size_field.ts";
import { tankEdges } from "./sliding_feet.ts";
import { cutEdges, type Edge, type Stretch } from "./stretches.ts";

/** The share by which each spacing of the markers may exceed the one before. */
export const MARKER_GROWTH: number = 0.18;
/** Background rows between an open bottom and the fringe over it. */
const DEEP_OVERLAP: number = 2;
/** Markers per depth of the water over a body. */
const MARKERS_PER_COVER: number = 6;

/** A section, its index among the tank's bodies, and the markers' spacing that it needs. */
export interface Member {
  shape: Section;
  index: number;
  spacing: number;
  /** If it moves. */
  mobility?: Mobility;
}

/** Where a near field lies, and what it holds. */
export interface NearFieldRequest {
  plane: BackgroundPlane;
  /** Background columns and row of its edges; an infinite one goes to the wall or the bed. */
  lines: Omit<Box, "top">;
  members: Member[];
  /** If it holds the left wall, and that moves. */
  paddle?: MovingWall;
  /** How far the surface is expected to rise. */
  rise: number;
  /** How much finer than usual the panels are, and how much of that is in the cells and spacings. */
  fineness: number;
  refinement: number;
}

/** The surface from one waterline or open edge to the next. */
export interface SurfaceSpan {
  left: Waterline;
  right: Waterline;
  open: { left: boolean; right: boolean };
  /** Of its markers at rest: in the tank, and on the background's grid. */
  x: number[];
  onGrid: number[];
}

/** The parts of the bed and the walls that no body stands on. */
function bareParts(tank: Polyline, members: Member[]): Point[][] {
  const standing = members.filter(({ shape }) => shape.touchesTank).map(({ shape }) => shape);
  const contacts = standing.flatMap(({ curves }) =>
    curves.flatMap(({ line }) => [line.points[0], line.points.at(-1)!])
  );
  const arcs = [0, ...contacts.map((point) => tank.nearest(point).arc), tank.length]
      .sort((a, b) => a - b),
    tolerance = 1e-7 * tank.length;
  return arcs.slice(1).flatMap((to, k) => {
    const from = arcs[k], middle = tank.at((from + to) / 2);
    const isCovered = standing.some((shape) =>
      shape.encloses(middle) || shape.contour.nearest(middle).distance < tolerance
    );
    if (isCovered || to - from < tolerance) return [];
    const between = tank.points.filter((_, n) =>
      tank.arcs[n] > from + tolerance && tank.arcs[n] < to - tolerance
    );
    return [[tank.at(from), ...between, tank.at(to)]];
  });
}

/** Where the markers must be close: at the waterlines, and over the shallow parts, wherever they go. */
function markerSources(members: Member[], perCover: number): SizeSource[] {
  return members.flatMap(({ shape, spacing, mobility }) => {
    // The markers go along with a body that pierces the surface.
    const { across = 0, up = 0 } = mobility?.travel ?? {};
    const sweep = shape.waterlines.length > 0 ? 0 : across;
    const over = shape.curves.flatMap(({ line: { points } }) =>
      points.slice(1).flatMap(([x1, z1], k) => {
        const [x0, z0] = points[k], steps = Math.ceil((x1 - x0) / spacing - 1e-6);
        // Only sides that run toward +x have the water above them.
        return Array.from({ length: steps > 0 ? steps + 1 : 0 }, (_, n): SizeSource[] => {
          const z = z0 + (z1 - z0) * n / steps, x = x0 + (x1 - x0) * n / steps;
          const size = Math.max(spacing, -(z + up) / perCover);
          return z < 0 ? [{ point: [x, 0], size, reach: sweep }] : [];
        }).flat();
      })
    );
    return [
      ...shape.waterlines.map((x): SizeSource => ({ point: [x, 0], size: spacing })),
      ...over,
    ];
  });
}

/** The boundary of a near field at rest. */
export class NearField {
  readonly lines: NearFieldRequest["lines"];
  /** Background nodes strictly inside these columns and rows are left to it. */
  readonly hole: Box;
  /** In the tank, m; its top is the highest that the surface could rise. */
  readonly box: Box;
  /** Its edges on the background's grid. */
  readonly onGrid: Omit<Box, "top">;
  /** The tank's bed, and the least of the background's cells at its sides and its bodies. */
  readonly bed: Bed;
  readonly cell: number;
  readonly members: Member[];
  readonly paddle?: PaddleFace;
  /** The least that its markers were asked for. */
  readonly spacing: number;
  /** The solid ones first. */
  readonly stretches: Stretch[];
  readonly spans: SurfaceSpan[];
  readonly dividers: Divider[];
  readonly #plane: BackgroundPlane;

  constructor(request: NearFieldRequest) {
    const { plane, lines, members, paddle, rise, fineness, refinement } = request;
    const { bed, floor } = this.#plane = plane, columns = [lines.left, lines.right];
    const sides = columns.map((i) => plane.column(i)),
      row = floor + lines.bottom * plane.cell;
    const corners = columns.map((i, k) =>
      Number.isFinite(row) ? plane.inTank([sides[k], row]) : plane.foot(i)
    );
    const [[left], [right]] = corners, boxes = members.map(({ shape }) => shape.contour.box());
    const bottom = Number.isFinite(row)
      ? Math.min(...corners.map(([, z]) => z))
      : bed.range(left, right).bottom;
    const cell = this.cell = Math.min(
      ...[left, right, ...boxes.flatMap((box) => [box.left, box.right])]
        .map((x) => plane.cellAt(x)),
    );
    this.lines = lines;
    this.bed = bed;
    this.members = members;
    this.spacing = Math.min(
      cell,
      paddle?.spacing ?? cell,
      ...members.map(({ spacing }) => spacing),
    );
    const top = Math.max(0, ...boxes.map((box) => box.top)) - 10 * bed.range().bottom;
    this.box = { left, right, bottom, top };
    this.onGrid = {
      left: sides[0],
      right: sides[1],
      bottom: plane.map ? Math.max(floor, row) : bottom,
    };
    this.paddle = paddle &&
      new PaddleFace(paddle.hinge, { depth: -bed.level(0), top: this.box.top });
    this.hole = {
      left: lines.left + SHARED_CELLS,
      right: lines.right - SHARED_CELLS,
      bottom: lines.bottom + DEEP_OVERLAP,
      top: Infinity,
    };
    const edges = [
      ...members.flatMap(({ shape: { curves, crossings }, index }) =>
        curves.map((curve): Edge => {
          return { curve, owner: index, waterlines: crossings.filter((w) => w.curve === curve) };
        })
      ),
      ...this.#frame(corners, this.spacing * refinement),
    ];
    const spacings: number[] = [];
    for (const { index, spacing } of members) spacings[index] = spacing * refinement;
    this.stretches = cutEdges(edges, {
      cell: cell * refinement,
      spacings: Array.from(spacings, (spacing) => spacing ?? Infinity),
      rise,
      fineness,
    });
    this.dividers = layDividers({ stretches: this.stretches, members, fineness });
    const sources = markerSources(members, MARKERS_PER_COVER * fineness);
    if (paddle) sources.push({ point: [0, 0], size: paddle.spacing });
    const wanted = plane.spacingOnGrid(
      (x) => sizeAt([x, 0], { sources, growth: MARKER_GROWTH / refinement }),
      sides.map((side) => Math.round(side / plane.cell)),
    );
    const size = (xi: number): number => Math.min(plane.cell, wanted(xi));
    const ends = edges.flatMap(({ owner, waterlines }) =>
      waterlines.map((waterline) => ({ waterline, isOpen: owner === "open" }))
    ).sort((a, b) => a.waterline.rest.x - b.waterline.rest.x);
    this.spans = ends.filter((_, k) => k % 2 === 0).map((first, k) => {
      const last = ends[2 * k + 1], open = { left: first.isOpen, right: last.isOpen };
      const [from, to] = [first, last].map(({ waterline, isOpen }, side) =>
        isOpen ? sides[side] : plane.onGrid([waterline.rest.x, 0])[0]
      );
      const onGrid = gradeMarkers({ from, to, open, cell: plane.cell, size });
      const x = onGrid.map((xi) => plane.stillX(xi))
        .with(0, first.waterline.rest.x).with(-1, last.waterline.rest.x);
      return { left: first.waterline, right: last.waterline, open, x, onGrid };
    });
  }

  /** Its nodes on the solids, on its open edges, on the surface and on both sides of its dividers. */
  nodeCounts(): Record<"solid" | "open" | "surface" | "inner", number> {
    const counts = { solid: 0, open: 0, surface: 0, inner: 0 };
    for (const { owner, cuts } of this.stretches) {
      counts[owner === "open" ? "open" : "solid"] += PANEL_NODES * (cuts.length - 1);
    }
    for (const { x } of this.spans) counts.surface += x.length;
    for (const { cuts } of this.dividers) counts.inner += 2 * PANEL_NODES * (cuts.length - 1);
    return counts;
  }

  /** The subdomain that holds a place, as laid. */
  subdomainAt(x: number): number {
    return this.dividers.filter((divider) => divider.x < x).length;
  }

  /** Where a node of the background is in the tank. One on a mapped bed stays on its panels, which round the bends. */
  inTank(onGrid: Point): Point {
    const plane = this.#plane, point = plane.inTank(onGrid);
    if (!plane.map || onGrid[1] > plane.floor) return point;
    const [{ curve, arc }] = this.stretches.filter(({ owner }) => owner === "tank")
      .map(({ curve }) => ({ curve, ...curve.line.nearest(point) }))
      .sort((a, b) => a.distance - b.distance);
    return curve.point(arc);
  }

  /** The bed and the walls within it, and then its open edges. `spacing` is a paddle's markers'. */
  #frame(corners: Point[], spacing: number): Edge[] {
    const { left, right, bottom, top } = this.box, { lines, bed } = this, plane = this.#plane;
    const heights = [[top, corners[0][1]], [corners[1][1], top]];
    const columns = [lines.left, lines.right], isOpen = columns.map(Number.isFinite);
    const open = columns.flatMap((i, k) => isOpen[k] ? [plane.side(i, heights[k])] : []);
    let solids = [tankLine(bed, { from: left, to: right, top })];
    if (Number.isFinite(lines.bottom)) {
      open.push(plane.row(lines.bottom, columns));
      solids = [0, bed.length].flatMap((x, k) =>
        isOpen[k] ? [] : [heights[k].map((z): Point => [x, z])]
      );
    }
    const size = -bottom, shapes = this.members.map(({ shape }) => shape);
    return [
      ...solids.flatMap((points) => bareParts(new Polyline(points), this.members))
        .flatMap((line, k) =>
          this.paddle && k === 0
            ? paddleEdges(this.paddle, { line, spacing, shapes })
            : tankEdges(line, { shapes, size })
        ),
      ...open.map((curve): Edge => ({ curve, owner: "open", waterlines: Waterline.along(curve) })),
    ];
  }
}
