/**
 * The free oscillations of bodies in a tank, by linear theory: with its bed, its walls and the other
 * bodies, as far off as their echoes come back within a few periods. It shares no code with the solver.
 */
import { piecewiseLinear } from "../../numerics/piecewise_linear.ts";
import type { Point } from "../bodies/wetted_sides.ts";
import { angularFrequency, groupVelocityOfPeriod, wavenumber } from "../waves/linear_wave.ts";
import { elementsOf } from "./boundary_elements.ts";
import { complianceOf, type Structure } from "./compliance.ts";
import { findRoots, type Root } from "./find_roots.ts";
import { simplified, type Stretch, waterBoundary } from "./water_boundary.ts";

/** The bed runs from wall to wall, and the bodies are at rest. */
export interface Tank extends Stretch {
  /** By body, the point that it rolls about. */
  pivots: Point[];
  structure: Structure;
  gravity: number;
  density: number;
}

/** A root, as one coordinate's free decay shows it. */
export interface NaturalMode extends Omit<Root, "shares"> {
  share: number;
}

/** A free decay is over before a later echo can change it, in periods. */
export const ECHO_PERIODS: number = 4;
/** A root is listed if this share of a release is left in it after half a period. */
const FAINTEST: number = 0.02;
/** A bed further down than a wavelength and this many sizes of a body is not felt. */
const FELT_SIZES: number = 3;
/** Outlines and beds are followed to this share of their height. */
const FIDELITY: number = 0.003;
/** An open end stands a sixth of a wavelength past all else, but from and to these shares of its depth. */
const MARGIN: number[] = [0.1, 0.5];
/** Elements on the surface: to the shortest wave, and in all, unless that starves the main one. */
const ELEMENTS: Record<"wave" | "all" | "most", number> = { wave: 2.5, all: 40, most: 120 };
/** The water is laid out again if the main period is off the expected one by more than this factor. */
const EXPECTED: number = 1.35;

interface Extent {
  left: number;
  right: number;
  /** Of the part under water. */
  height: number;
  /** Its width, or the depth that it reaches. */
  size: number;
}

function extentOf(outline: Point[]): Extent {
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

/** The bed from `left` to `right`, and beyond them to a wall, or to where it is level for a margin. */
function stretchOf(
  { bed, isOpen }: Pick<Stretch, "bed" | "isOpen">,
  { left, right, reach, wavelength }: Record<"left" | "right" | "reach" | "wavelength", number>,
): Pick<Stretch, "bed" | "isOpen"> & { margins: number[] } {
  const level = piecewiseLinear(bed), shore = bed.find(([, z]) => z >= 0)?.[0] ?? Infinity;
  const walls = [bed[0][0], Math.min(shore, bed.at(-1)![0])];
  const ends = [left, right].map((edge, k) => {
    const out = 2 * k - 1, furthest = edge + out * reach;
    if (
      out * (furthest - walls[k]) >= 0 && (!isOpen[k] || walls[k] === shore) || level(furthest) >= 0
    ) {
      return { cut: walls[k], margin: 0 };
    }
    const bends = bed.filter(([x], n) =>
      out * (x - edge) > 0 && bed[n - out]?.[1] !== bed[n][1] &&
      out * (furthest - bed[n - out]?.[0]) > 0
    ).map(([x]) => out * x);
    const cut = out * Math.min(out * furthest, Math.max(out * edge, ...bends) + 1e-6 * reach);
    const depth = -level(cut);
    return {
      cut,
      margin: out * Math.max(MARGIN[0] * depth, Math.min(MARGIN[1] * depth, wavelength / 6)),
    };
  });
  const [first, last] = ends.map(({ cut, margin }): Point[] =>
    margin ? [[cut, level(cut)], [cut + margin, level(cut)]] : []
  );
  const inside = bed.filter(([x]) => x >= ends[0].cut && x <= ends[1].cut)
    .filter(([x]) => !(first.length && x === ends[0].cut || last.length && x === ends[1].cut));
  return {
    bed: [...first.reverse(), ...inside, ...last],
    margins: ends.map(({ margin }) => Math.abs(margin)),
    isOpen: ends.map(({ margin }) => margin !== 0),
  };
}

/** The roots of the water that a coordinate stirs at about this `period`, with all the tank's shares. */
function rootsNear(tank: Tank, { coordinate, period, dry }: Record<string, number>): Root[] {
  const { structure, gravity } = tank, extents = tank.outlines.map(extentOf);
  const own = extents[structure.motions[coordinate].findIndex((motion) => motion.some(Boolean))];
  const deepest = -Math.min(...[own.left, own.right].map(piecewiseLinear(tank.bed)));
  const wavelength = (period: number, depth: number): number =>
    2 * Math.PI / wavenumber({ period, depth, gravity });
  const speed = groupVelocityOfPeriod({ period, depth: deepest, gravity });
  const reach = Math.max(ECHO_PERIODS / 2 * period * speed, 3 * own.size);
  const { bodies, coordinates } = neighbours(coordinate, { structure, extents, reach });
  const near = bodies.map((body) => extents[body]);
  const felt = Math.max(wavelength(period, deepest), ...near.map(({ size }) => FELT_SIZES * size));
  const raised = simplified(tank.bed, FIDELITY * Math.min(deepest, felt)).flatMap(
    ([x, z], k, all): Point[] => {
      const [nextX, nextZ] = all[k + 1] ?? [x, z], point: Point = [x, Math.max(z, -felt)];
      return z < -felt === nextZ < -felt
        ? [point]
        : [point, [x + (nextX - x) * (z + felt) / (z - nextZ), -felt]];
    },
  );
  const [left, right] = [
    Math.min(...near.map((one) => one.left)),
    Math.max(...near.map((one) => one.right)),
  ];
  const { margins, ...stretch } = stretchOf({ ...tank, bed: raised }, {
    left,
    right,
    reach,
    wavelength: wavelength(period, deepest),
  });
  const bed = simplified(stretch.bed, 1e-9 * deepest), level = piecewiseLinear(bed);
  const outlines = bodies.map((body) => {
    const ring = tank.outlines[body];
    const foot = ring.reduce((lowest, [, z], k) => z < ring[lowest][1] ? k : lowest, 0);
    const closed = [...ring.slice(foot), ...ring.slice(0, foot + 1)];
    const { left, right, height } = extents[body];
    return simplified(closed, FIDELITY * Math.min(right - left, height)).slice(1);
  });
  const edges = waterBoundary({ ...stretch, bed, outlines });

  // By the sum rule of the shares, no root far above the dry frequency takes much of a release.
  const open = edges.reduce(
    (sum, { from, to, part }) => part === "surface" ? sum + from[0] - to[0] : sum,
    0,
  );
  const depth = Math.min(deepest, felt), frequency = 2 * Math.PI / period;
  const resolvedBy = (count: number): number =>
    angularFrequency({ wavenumber: 2 * Math.PI * count / ELEMENTS.wave / open, depth, gravity });
  const highest = Math.max(
    1.6 * frequency,
    Math.min(Math.max(2 * frequency, 1.5 * dry), 10 * frequency, resolvedBy(ELEMENTS.all)),
  );
  const shortest = 2 * Math.PI / Math.min(highest, resolvedBy(ELEMENTS.most));
  const elements = elementsOf(
    edges,
    {
      onSurface: (x) => wavelength(shortest, Math.max(-level(x), depth / 20)) / ELEMENTS.wave,
      onEnds: margins,
    },
  );
  const block = (matrix: number[][]): number[][] =>
    coordinates.map((i) => coordinates.map((j) => matrix[i][j]));
  const part = {
    motions: coordinates.map((i) => bodies.map((body) => structure.motions[i][body])),
    mass: block(structure.mass),
    damping: block(structure.damping),
    stiffness: block(structure.stiffness),
  };
  const compliance = complianceOf(elements, {
    ...tank,
    structure: part,
    pivots: bodies.map((body) => tank.pivots[body]),
    depths: [-bed[0][1], -bed.at(-1)![1]],
    margins,
    highest,
  });
  return findRoots(compliance, { structure: part, band: [frequency / 20, highest] }).map((root) => (
    { ...root, shares: structure.motions.map((_, i) => root.shares[coordinates.indexOf(i)] ?? 0) }
  ));
}

/** Of plates as long as the bodies' sides, for a first guess at a period. */
function roughAddedMass({ structure, outlines, density }: Tank, coordinate: number): number {
  return structure.motions[coordinate].reduce((sum, [sway, heave, roll], body) => {
    const { left, right, height } = extentOf(outlines[body]), width = right - left;
    const turned = roll * Math.max(width, height) ** 2 / 6;
    return sum +
      density * Math.PI / 8 * ((sway * height) ** 2 + (heave * width) ** 2 + turned ** 2);
  }, 0);
}

/** What is left of a release in this root after half a period. */
function strength({ share, damping }: NaturalMode): number {
  return share * Math.exp(-Math.PI * damping / Math.sqrt(1 - damping ** 2));
}

/**
 * For each coordinate, the roots that show in its free decay, the strongest first. There are none if
 * nothing restores it, or if it creeps back without a swing.
 */
export function naturalModes(tank: Tank): NaturalMode[][] {
  const { mass, stiffness } = tank.structure, solved: { period: number; roots: Root[] }[] = [];
  return stiffness.map((row, coordinate) => {
    if (!(row[coordinate] > 0)) return [];
    const dry = Math.sqrt(row[coordinate] / mass[coordinate][coordinate]);
    const isNear = (a: number, b: number): boolean => Math.max(a / b, b / a) < EXPECTED;
    const inertia = mass[coordinate][coordinate] + roughAddedMass(tank, coordinate);
    let period = 2 * Math.PI * Math.sqrt(inertia / row[coordinate]), modes: NaturalMode[] = [];
    for (let pass = 0; pass < 4; pass++) {
      let near = solved.find((one) =>
        isNear(one.period, period) && one.roots.some(({ shares }) => shares[coordinate] > 0)
      );
      if (!near) {
        solved.push(near = { period, roots: rootsNear(tank, { coordinate, period, dry }) });
      }
      modes = near.roots.map(({ shares, ...root }) => ({ ...root, share: shares[coordinate] }))
        .filter((mode) => strength(mode) >= FAINTEST).sort((a, b) => strength(b) - strength(a));
      // Roots that hold little of the release leave the rest to a much slower one.
      const isWhole = modes.reduce((sum, { share }) => sum + share, 0) > 0.3;
      if (isWhole ? isNear(near.period, modes[0].period) : pass > 0) break;
      period = isWhole ? modes[0].period : 4 * period;
    }
    return modes;
  });
}
