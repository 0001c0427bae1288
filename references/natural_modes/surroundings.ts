/** The part of a tank that a body's free decay feels: what can send back an echo in a few periods. */
import { piecewiseLinear } from "../../numerics/polynomials/piecewise_linear.ts";
import type { Point } from "../bodies/wetted_sides.ts";
import { groupVelocityOfPeriod, wavenumber } from "../waves/linear_wave.ts";
import type { Structure } from "./compliance.ts";
import { simplified, type Stretch } from "./water_boundary.ts";

/** The bed runs from wall to wall, and the bodies are at rest. */
export interface Tank extends Stretch {
  /** By body, the point that it rolls about. */
  pivots: Point[];
  structure: Structure;
  /** By coordinate: whether to look for its roots; for all by default. */
  wanted?: boolean[];
  gravity: number;
  density: number;
}

/** A tank of its own. Its bed ends at a wall, or is level for a margin before an open end. */
export interface Surroundings extends Tank {
  margins: number[];
  /** Its coordinates' places among those of the whole tank. */
  coordinates: number[];
  /** At the body, m. */
  depth: number;
}

/** A free decay is over before a later echo can change it, in periods. */
const ECHO_PERIODS: number = 4;
/** A bed further down than a wavelength and this many sizes of a body is not felt. */
const FELT_SIZES: number = 3;
/** Outlines and beds are followed to this share of their height. */
const FIDELITY: number = 0.003;
/** An open end stands a sixth of a wavelength past all else, but from and to these shares of its depth. */
const MARGIN: number[] = [0.1, 0.5];

interface Extent {
  left: number;
  right: number;
  /** Of the part under water. */
  height: number;
  /** Its width, or the depth that it reaches. */
  size: number;
}

export function extentOf(outline: Point[]): Extent {
  const wet = outline.flatMap(([x, z], k): Point[] => {
    const [nextX, nextZ] = outline[(k + 1) % outline.length];
    const own: Point[] = z < 0 ? [[x, z]] : [];
    return z < 0 === nextZ < 0 ? own : [...own, [x + (nextX - x) * z / (z - nextZ), 0]];
  });
  const [[left, right], [bottom, top]] = [0, 1].map((axis) =>
    [Math.min, Math.max].map((end) => end(...wet.map((point) => point[axis])))
  );
  return { left, right, height: top - bottom, size: Math.max(right - left, -bottom) };
}

/** The bodies that a coordinate moves, those within `reach` of them or tied to them, and so on. */
function neighbours(
  coordinate: number,
  { structure, extents, reach }: { structure: Structure; extents: Extent[]; reach: number },
): Record<"bodies" | "coordinates", number[]> {
  const { motions, mass, damping, stiffness } = structure;
  const [bodies, coordinates] = [new Set<number>(), new Set([coordinate])];
  for (let count = 0; count < (count = bodies.size + coordinates.size);) {
    motions.forEach((motion, i) => {
      const moved = [...motion.keys()].filter((body) => motion[body].some(Boolean));
      const isTied = [...coordinates].some((j) => mass[i][j] || damping[i][j] || stiffness[i][j]);
      if (!isTied && !moved.some((body) => bodies.has(body))) return;
      coordinates.add(i);
      for (const body of moved) bodies.add(body);
    });
    for (const body of bodies) {
      const { left, right } = extents[body];
      extents.forEach((other, k) => {
        if (other.left < right + reach && other.right > left - reach) bodies.add(k);
      });
    }
  }
  return { bodies: [...bodies], coordinates: [...coordinates] };
}

/** The bed, raised to `depth` where it lies deeper. */
function raised(bed: Point[], depth: number): Point[] {
  return bed.flatMap(([x, z], k): Point[] => {
    const [nextX, nextZ] = bed[k + 1] ?? [x, z], point: Point = [x, Math.max(z, -depth)];
    if (z < -depth === nextZ < -depth) return [point];
    return [point, [x + (nextX - x) * (z + depth) / (z - nextZ), -depth]];
  });
}

/** Where the water is cut off on the left (side 0) or the right: at a wall, or past the bed's last bend. */
function cutOf(
  { bed, isOpen }: Pick<Stretch, "bed" | "isOpen">,
  { side, edge, reach }: Record<"side" | "edge" | "reach", number>,
): { x: number; isOpen: boolean } {
  const out = 2 * side - 1, furthest = edge + out * reach, wall = bed.at(-side)![0];
  const shore = bed.find(([x, z]) => z >= 0 && out * (x - edge) > 0)?.[0];
  if (
    shore !== undefined && (out * (furthest - shore) > 0 || piecewiseLinear(bed)(furthest) >= 0)
  ) {
    return { x: shore, isOpen: false };
  }
  if (!isOpen[side] && out * (furthest - wall) >= 0) return { x: wall, isOpen: false };
  const bends = bed.filter(([, z], n) => {
    const [nearer, level] = bed[n - out] ?? [Infinity * out, z];
    return level !== z && out * (furthest - nearer) > 0;
  }).map(([x]) => out * x);
  return {
    x: out * Math.min(out * furthest, Math.max(out * edge, ...bends) + 1e-6 * reach),
    isOpen: true,
  };
}

/** Of a coordinate that swings at about this `period`. With a `margin`, in depths, all ends are that far. */
export function surroundingsOf(
  tank: Tank,
  { coordinate, period, margin }: { coordinate: number; period: number; margin?: number },
): Surroundings {
  const { structure, gravity } = tank, extents = tank.outlines.map(extentOf);
  const own = extents[structure.motions[coordinate].findIndex((motion) => motion.some(Boolean))];
  const depth = -Math.min(...[own.left, own.right].map(piecewiseLinear(tank.bed)));
  const wave = { period, depth, gravity }, wavelength = 2 * Math.PI / wavenumber(wave);
  const reach = Math.max(ECHO_PERIODS / 2 * period * groupVelocityOfPeriod(wave), 2 * own.size);
  const { bodies, coordinates } = neighbours(coordinate, { structure, extents, reach });
  const near = bodies.map((body) => extents[body]);
  const felt = Math.max(wavelength, ...near.map(({ size }) => FELT_SIZES * size));
  const whole = raised(simplified(tank.bed, FIDELITY * Math.min(depth, felt)), felt);
  const edges = [
    Math.min(...near.map(({ left }) => left)),
    Math.max(...near.map(({ right }) => right)),
  ];
  const cuts = edges.map((edge, side) => cutOf({ ...tank, bed: whole }, { side, edge, reach }));
  const levels = cuts.map(({ x }) => piecewiseLinear(whole)(x));
  const margins = levels.map((z, side) =>
    cuts[side].isOpen
      ? -z * (margin ?? Math.max(MARGIN[0], Math.min(MARGIN[1], -wavelength / 6 / z)))
      : 0
  );
  const [first, last] = cuts.map(({ x }, side) =>
    [0, 2 * side - 1].map((way): Point => [x + way * margins[side], levels[side]])
  );
  const inside = whole.filter(([x]) => x >= cuts[0].x && x <= cuts[1].x);
  const block = (matrix: number[][]): number[][] =>
    coordinates.map((i) => coordinates.map((j) => matrix[i][j]));
  return {
    ...tank,
    bed: simplified([...first.reverse(), ...inside, ...last], 1e-9 * depth),
    isOpen: cuts.map(({ isOpen }) => isOpen),
    outlines: bodies.map((body) => {
      const ring = tank.outlines[body], { left, right, height } = extents[body];
      const foot = ring.reduce((lowest, [, z], k) => z < ring[lowest][1] ? k : lowest, 0);
      const closed = [...ring.slice(foot), ...ring.slice(0, foot + 1)];
      return simplified(closed, FIDELITY * Math.min(right - left, height)).slice(1);
    }),
    pivots: bodies.map((body) => tank.pivots[body]),
    structure: {
      motions: coordinates.map((i) => bodies.map((body) => structure.motions[i][body])),
      mass: block(structure.mass),
      damping: block(structure.damping),
      stiffness: block(structure.stiffness),
    },
    margins,
    coordinates,
    depth: Math.min(depth, felt),
  };
}
