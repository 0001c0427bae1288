/**
 * How bodies in a stretch of water yield to a force e^(−iωt), at any complex ω: the inverse of
 * C − iω D − ω² (M + a(ω)). Beyond an open end the flow is a sum of cosh k(z + h) e^(ik|x|), with
 * k tanh kh = ω²/g: the wave that leaves, and the first modes that decay.
 */
import { type Complex, exp, over, scaled, sum, times } from "../../numerics/complex.ts";
import { invertComplex } from "../../numerics/invert_complex.ts";
import type { Point } from "../bodies/wetted_sides.ts";
import { evanescentWavenumber } from "../waves/evanescent_wavenumber.ts";
import { wavenumber } from "../waves/linear_wave.ts";
import type { Element, Node } from "./boundary_elements.ts";
import { sloshingBasis } from "./sloshing_basis.ts";

/** The bodies' mechanics in generalised coordinates, per metre of width. */
export interface Structure {
  /** By coordinate, then by body: the sway, heave and clockwise roll that a unit of it gives. */
  motions: number[][][];
  mass: number[][];
  damping: number[][];
  /** Of buoyancy, springs and lines. */
  stiffness: number[][];
}

export interface Compliance {
  /** Of the water with the bodies and the ends held, rad/s. */
  sloshing: number[];
  /** Whether a pole there would be the water's, and not that of the elements. */
  resolves(omega: Complex): boolean;
  /** Its entries at a frequency, until the next is asked for. */
  at(omega: Complex): (i: number, j: number) => Complex;
}

/** A decaying mode is left out if it would come back from an end as less than e to the minus this. */
const FADED: number = 8;
/** A wave that dies in time grows along x, and its errors with it: at most by e to this, out and back. */
const MOST_GROWTH: number = 4;
/** Sloshing modes with this many times the highest ω² that is asked for follow the bodies at once. */
const STIFF: number = 100;

/** The turn (rad) of each step toward a complex frequency, and the most that a decaying kh may move in it. */
const [TURN, LEAP]: number[] = [0.15, 0.35];

/**
 * kh of the wave and of the decaying modes, followed from real ω²h/g round to this one. NaN if the
 * way passes a branch point, where the wave meets a decaying mode: first at 1.65 − 2.06i.
 */
function endWavenumbers(target: Complex, decaying: number): Complex[] {
  const size = Math.hypot(...target), angle = Math.atan2(target[1], target[0]);
  const own = wavenumber({ period: 2 * Math.PI / Math.sqrt(size), depth: 1, gravity: 1 });
  const turns = Math.ceil(Math.abs(angle) / TURN);
  const goals = Array.from(
    { length: turns + 3 },
    (_, n) => scaled(exp([0, angle * Math.min(1, (n + 1) / turns)]), size),
  );
  return Array.from({ length: decaying + 1 }, (_, m) => {
    let a = m === 0 ? own : 0, b = m && evanescentWavenumber(m, { wavenumber: own, depth: 1 });
    for (const goal of goals) {
      // Newton's step on (k − K) − (k + K) e^(−2k).
      const fall = Math.exp(-2 * a), c = fall * Math.cos(2 * b), d = -fall * Math.sin(2 * b);
      const e = (a + goal[0]) * c - (b + goal[1]) * d, f = (a + goal[0]) * d + (b + goal[1]) * c;
      const step = over([a - goal[0] - e, b - goal[1] - f], [1 - c + 2 * e, 2 * f - d]);
      if (m > 0 && step[0] ** 2 + step[1] ** 2 > LEAP ** 2) return [NaN, NaN];
      a -= step[0];
      b -= step[1];
    }
    return [a, b];
  });
}

/**
 * Each end has its `depths`, and is its `margins` past all else. `highest` is the highest frequency
 * that will be asked for, rad/s; null leaves out the waves, with φ = 0 on the surface.
 */
export function complianceOf(
  elements: Element[],
  { structure, pivots, depths, margins, highest, gravity, density }: {
    structure: Structure;
    pivots: Point[];
    depths: number[];
    margins: number[];
    highest: number | null;
    gravity: number;
    density: number;
  },
): Compliance {
  const { motions, mass, damping, stiffness } = structure, count = motions.length;
  const nodes = elements.flatMap((element) => element.nodes);
  const ends = (["left", "right"] as const)
    .map((end, k) => ({
      depth: depths[k],
      margin: margins[k],
      decaying: Math.round(FADED * depths[k] / (2 * Math.PI * margins[k]) - 0.5),
      own: nodes.filter(({ part }) => part === end),
    }))
    .filter(({ own }) => own.length > 0);
  const endNodes = ends.flatMap(({ own }) => own);
  const { eigenvalues, couplings, impulsive } = sloshingBasis(elements, [
    ...motions.map((motion) => ({ at: [x, z], normal: [nx, nz], part }: Node): number => {
      if (typeof part !== "number") return 0;
      const [sway, heave, roll] = motion[part], [x0, z0] = pivots[part];
      return sway * nx + heave * nz + roll * ((z - z0) * nx - (x - x0) * nz);
    }),
    ...endNodes.map((own) => (node: Node): number => Number(node === own)),
  ]);
  const live = eigenvalues.filter((value) => highest && value < STIFF * highest ** 2 / gravity);
  couplings.slice(highest ? live.length : Infinity).forEach((c, n) =>
    impulsive.forEach((row, i) =>
      c.forEach((cj, j) => row[j] += c[i] * cj / eigenvalues[live.length + n])
    )
  );
  const size = ends.reduce((sum, { decaying }) => sum + decaying + 1, count);
  const blank = (): Float64Array[] => Array.from({ length: size }, () => new Float64Array(size));
  const matrix = { real: blank(), imaginary: blank() }, { real, imaginary } = matrix;
  const re = new Float64Array(size), im = new Float64Array(size);
  const combined = new Float64Array(impulsive.length);

  const at: Compliance["at"] = (omega) => {
    const square = times(omega, omega), [kr, ki] = scaled(square, 1 / gravity);
    /** The unknowns: the coordinates, then the ends' modes, each a sum of the basis's shapes. */
    const unknowns = motions.map((_, first) => ({ first, re: [1], im: [0] }));
    for (const row of [...real, ...imaginary]) row.fill(0);
    for (const { depth, decaying, own } of ends) {
      for (const kh of endWavenumbers([kr * depth, ki * depth], decaying)) {
        const values = own.map(({ at: [, z] }) =>
          sum([exp(scaled(kh, z / depth)), exp(scaled(kh, -2 - z / depth))])
        );
        const norm = sum(values.map((value, j) => scaled(times(value, value), own[j].weight)));
        const i = unknowns.length;
        [real[i][i], imaginary[i][i]] = times([0, depth], over(norm, kh));
        const first = count + endNodes.indexOf(own[0]);
        unknowns.push({ first, re: values.map(([a]) => a), im: values.map(([, b]) => b) });
      }
    }
    const project = (row: Float64Array): void => {
      for (let i = 0; i < size; i++) {
        const { first, re: a, im: b } = unknowns[i];
        let sumA = 0, sumB = 0;
        for (let j = 0; j < a.length; j++) {
          sumA += a[j] * row[first + j];
          sumB += b[j] * row[first + j];
        }
        re[i] = sumA;
        im[i] = sumB;
      }
    };
    const add = (i: number, a: number, b: number): void => {
      const rowRe = real[i], rowIm = imaginary[i];
      for (let j = 0; j < size; j++) {
        rowRe[j] += a * re[j] - b * im[j];
        rowIm[j] += a * im[j] + b * re[j];
      }
    };
    unknowns.forEach(({ first, re: a, im: b }, i) =>
      [a, b].forEach((weights, part) => {
        combined.fill(0);
        for (let j = 0; j < weights.length; j++) {
          const row = impulsive[first + j], weight = weights[j];
          for (let n = 0; n < row.length; n++) combined[n] += weight * row[n];
        }
        project(combined);
        add(i, 1 - part, part);
      })
    );
    live.forEach((value, n) => {
      const [a, b] = over([1, 0], [value - kr, -ki]);
      project(couplings[n]);
      for (let i = 0; i < size; i++) add(i, a * re[i] - b * im[i], a * im[i] + b * re[i]);
    });
    // Each row of the bodies is over −ρω².
    const perForce = over([-1 / density, 0], square);
    stiffness.forEach((row, i) =>
      row.forEach((spring, j) => {
        const [a, b] = times(perForce, [
          spring + omega[1] * damping[i][j],
          -omega[0] * damping[i][j],
        ]);
        real[i][j] += a + mass[i][j] / density;
        imaginary[i][j] += b;
      })
    );
    invertComplex(matrix);
    return (i, j) => times(perForce, [real[i][j], imaginary[i][j]]);
  };
  const resolves = (omega: Complex): boolean =>
    ends.every(({ depth, margin }) => {
      const [[, growth]] = endWavenumbers(scaled(times(omega, omega), depth / gravity), 0);
      return -2 * growth * margin / depth < MOST_GROWTH;
    });
  return { resolves, sloshing: live.map((value) => Math.sqrt(gravity * Math.max(0, value))), at };
}
