/**
 * Where the background's columns and rows lie in the tank. A near field keeps the tank's own axes,
 * so its solids keep their shapes over any bed. On a map, its open edges are then curved.
 */
import { piecewiseLinear } from "../../numerics/polynomials/piecewise_linear.ts";
import type { Bed } from "../geometry/bed.ts";
import { Curve, type CurvePlace, newPlace } from "../geometry/curve.ts";
import type { Point } from "../geometry/polyline.ts";
import type { BedMap } from "./bed_map.ts";
import { findInStrip, MarkerPath } from "./marker_path.ts";

/** The map may be singular on the bed and on its mirror image: shares of the strip's height kept from each. */
const KEPT_FROM: Record<"bed" | "image", number> = { bed: 1e-7, image: 0.1 };
/** A column is rough within so many cells of a bend of this angle, or of a bed this steep. */
const ROUGH: Record<"cells" | "turn" | "slope", number> = { cells: 2, turn: 0.25, slope: 0.7 };
const PLACE: CurvePlace = newPlace();

/** Fills in the place at a share of a line's length, with its derivative by that share. Returns ξ and σ. */
type Trace = (share: number, into: CurvePlace) => Point;

/** Part of a column or a row of a mapped background. */
export class MappedLine extends Curve {
  readonly #trace: Trace;

  constructor(trace: Trace) {
    super([0, 1].map((share) => (trace(share, PLACE), [PLACE.x, PLACE.z])), { size: 0 });
    this.#trace = trace;
  }

  override isStraight(): boolean {
    return false;
  }

  override locateAsLaid(arc: number, into: CurvePlace): CurvePlace {
    this.#trace(arc / this.length, into);
    into.dx /= this.length;
    into.dz /= this.length;
    return into;
  }

  onGrid(arc: number): Point {
    return this.#trace(arc / this.length, PLACE);
  }
}

/** The background's plane, which is the strip if there is a map, and else the tank itself. */
export class BackgroundPlane {
  /** The tank's. */
  readonly bed: Bed;
  readonly map?: BedMap;
  /** On the grid, as is the level of its lowest row. */
  readonly cell: number;
  readonly floor: number;
  readonly #length: number;
  readonly #cells: number;

  /** `bed` is that of the grid. */
  constructor({ bed, cells, map }: { bed: Bed; cells: number; map?: BedMap }) {
    this.bed = map?.bed ?? bed;
    this.map = map;
    this.cell = bed.length / cells;
    this.floor = bed.range().bottom;
    this.#length = bed.length;
    this.#cells = cells;
  }

  /** On the grid: the x of a column, or of the wall that it is past. */
  column(i: number): number {
    return i >= this.#cells ? this.#length : this.#length * Math.max(0, i) / this.#cells;
  }

  /** On a map, a point in the ground counts as the one on the bed over it. */
  onGrid([x, z]: Point): Point {
    return this.map ? findInStrip(this.map, [x, Math.max(z, this.bed.level(x))]).place : [x, z];
  }

  inTank([xi, sigma]: Point): Point {
    if (!this.map) return [xi, sigma];
    const { lid, height } = this.map, highest = lid + (1 - KEPT_FROM.image) * height;
    const inside = Math.max(this.floor + KEPT_FROM.bed * height, Math.min(highest, sigma));
    const [[x, z]] = this.map.trace(xi, [inside]);
    return [xi <= 0 ? 0 : xi >= this.#length ? this.bed.length : x, z];
  }

  /** The tank's x where a line of the grid is at still water. */
  stillX(xi: number): number {
    return this.map ? new MarkerPath(this.map, xi).at(0).x : xi;
  }

  /** The size of the cells at still water, at an x of the tank. */
  cellAt(x: number): number {
    return this.cell * (this.map ? Math.hypot(...findInStrip(this.map, [x, 0]).derivative) : 1);
  }

  /** Turns the markers' spacing in the tank into that on the grid, between two columns. */
  spacingOnGrid(size: (x: number) => number, [from, to]: number[]): (xi: number) => number {
    if (!this.map) return size;
    const columns = Array.from({ length: to - from + 1 }, (_, k) => this.column(from + k));
    const x = piecewiseLinear(columns.map((xi) => [xi, this.stillX(xi)]));
    return (xi) => {
      const [left, right] = [
        Math.max(columns[0], xi - this.cell),
        Math.min(columns.at(-1)!, xi + this.cell),
      ];
      return size(x(xi)) * (right - left) / (x(right) - x(left));
    };
  }

  /** Where a column meets the bed. */
  foot(i: number): Point {
    const [x] = this.inTank([this.column(i), this.floor]);
    return [x, this.bed.level(x)];
  }

  /** Whether a mapped column bends too sharply at its foot to be an open edge. */
  isRough(i: number): boolean {
    if (!this.map || i <= 0 || i >= this.#cells) return false;
    const [[x0, z0], [x1, z1]] = [i - ROUGH.cells, i + ROUGH.cells].map((k) =>
      this.inTank([this.column(k), this.floor])
    );
    return Math.abs(z1 - z0) > ROUGH.slope * (x1 - x0) ||
      this.bed.bends().some(({ x, turn }) => x >= x0 && x <= x1 && Math.abs(turn) > ROUGH.turn);
  }

  /** A column from one height of the tank to another. */
  side(i: number, [from, to]: number[]): Curve {
    const xi = this.column(i), path = this.map && new MarkerPath(this.map, xi);
    if (!path) return new Curve([[xi, from], [xi, to]], { size: 0 });
    return new MappedLine((share, into) => {
      const z = into.z = from + share * (to - from), { x, lean, sigma } = path.placeAt(z);
      into.x = x;
      into.dx = lean * (to - from);
      into.dz = to - from;
      return [xi, sigma];
    });
  }

  /** A row from one column to another. */
  row(j: number, columns: number[]): Curve {
    const { map } = this, sigma = this.floor + j * this.cell;
    const [from, to] = columns.map((i) => this.column(i));
    if (!map) return new Curve([[from, sigma], [to, sigma]], { size: 0 });
    return new MappedLine((share, into) => {
      const xi = from + share * (to - from);
      [into.x, into.z] = this.inTank([xi, sigma]);
      [into.dx, into.dz] = map.line(xi).derivative(sigma).map((part) => part * (to - from));
      return [xi, sigma];
    });
  }
}
