/**
 * The free oscillations of bodies in a tank, by linear theory: with its bed, its walls and the other
 * bodies, as far off as their echoes come back within a few periods. It shares no code with the solver.
 */
import { piecewiseLinear } from "../../numerics/polynomials/piecewise_linear.ts";
import { total } from "../../numerics/sums.ts";
import { angularFrequency, wavenumber } from "../waves/linear_wave.ts";
import { elementsOf } from "./boundary_elements.ts";
import { complianceOf } from "./compliance.ts";
import { findRoots, type Root } from "./find_roots.ts";
import { extentOf, surroundingsOf, type Tank } from "./surroundings.ts";
import { lengthOf, waterBoundary } from "./water_boundary.ts";

export type { Tank };

/** A root, as one coordinate's free decay shows it. */
export interface NaturalMode extends Omit<Root, "shares"> {
  share: number;
}

/** A root is listed if this share of a release is left in it after half a period. */
const FAINTEST: number = 0.02;
/** Elements on the surface: to the shortest wave, in all as a rule, and at most. */
const ELEMENTS: Record<"wave" | "usual" | "most", number> = { wave: 2.5, usual: 30, most: 60 };
/** The water is laid out again if the main period is off the expected one by more than this factor. */
const EXPECTED: number = 1.35;

/** The roots round a coordinate whose `period` is about this, and whose `dry` frequency is that. */
function rootsNear(tank: Tank, { coordinate, period, dry }: Record<string, number>): Root[] {
  let near = surroundingsOf(tank, { coordinate, period }), edges = waterBoundary(near);
  const { depth, gravity } = near, frequency = 2 * Math.PI / period;
  const open = total(edges.filter(({ part }) => part === "surface").map(lengthOf));
  const carriedBy = (count: number): number =>
    angularFrequency({ wavenumber: 2 * Math.PI * count / ELEMENTS.wave / open, depth, gravity });
  // Waves far shorter than the bodies, as on a stiff spring, are left out: φ = 0 on the surface.
  const isWaveless = carriedBy(ELEMENTS.most) < frequency;
  if (isWaveless) {
    near = { ...surroundingsOf(tank, { coordinate, period, margin: 2 }), isOpen: [false, false] };
    edges = waterBoundary(near);
  }
  // By the sum rule of the shares, no root far above the dry frequency takes much of a release.
  const highest = Math.max(
    1.6 * frequency,
    Math.min(Math.max(2 * frequency, 1.5 * dry), 10 * frequency, carriedBy(ELEMENTS.usual)),
  );
  const shortest = 2 * Math.PI / Math.min(highest, carriedBy(isWaveless ? 5 : ELEMENTS.most));
  const level = piecewiseLinear(near.bed);
  const onSurface = (x: number): number =>
    2 * Math.PI / ELEMENTS.wave /
    wavenumber({ period: shortest, depth: Math.max(-level(x), depth / 20), gravity });
  const compliance = complianceOf(elementsOf(edges, { onSurface, onEnds: near.margins }), {
    ...near,
    depths: [-near.bed[0][1], -near.bed.at(-1)![1]],
    highest: isWaveless ? null : highest,
  });
  const band = [frequency / 20, isWaveless ? 2 * dry : highest];
  return findRoots(compliance, { ...near, band }).map((root) => ({
    ...root,
    shares: tank.structure.motions.map((_, i) => root.shares[near.coordinates.indexOf(i)] ?? 0),
  }));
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
    if (!(row[coordinate] > 0) || tank.wanted?.[coordinate] === false) return [];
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
