/** The free oscillations of bodies in water: the poles of their compliance. */
import { type Complex, exp, over, scaled, sum, times } from "../../numerics/complex.ts";
import type { Compliance, Structure } from "./compliance.ts";

/** An oscillation that dies away as e^(−ζ ω₀ t), with ω₀ = 2π / (period √(1 − ζ²)). */
export interface Root {
  /** s */
  period: number;
  /** ζ, the share of critical damping. */
  damping: number;
  /** By coordinate: its amplitude in that coordinate's free decay, over the offset at the release. */
  shares: number[];
}

/** With more damping than this, less than 1 % is left after half a period. */
const MOST_DAMPED: number = 0.85;
/** The search starts from frequencies this far apart, and no step changes one by more. */
const STEP: number = 0.25;
/** Shares of a root's frequency: the last step of the search, and the distance at which its residue is read. */
const [SETTLED, NUDGE]: number[] = [1e-8, 1e-6];
const MOST_PASSES: number = 20;

/** A pole at ω, and its residue in each term of H C, over ω. */
interface Pole {
  omega: Complex;
  residues: Complex[];
}

const less = (a: Complex, b: Complex): Complex => [a[0] - b[0], a[1] - b[1]];
const sizeOf = ([a, b]: Complex): number => Math.hypot(a, b);

/** Each step goes to the pole p of the c + r / (ω − p) through the last three values. */
function poleFrom(start: Complex, f: (omega: Complex) => Complex): Complex | undefined {
  let points = [0.99, 1.01, 1].map((factor) => scaled(start, factor)), values = points.map(f);
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const [first, second] = [0, 1].map((k) =>
      over(less(values[k], values[2]), less(points[k], points[2]))
    );
    const pole = over(less(times(points[1], second), times(points[0], first)), less(second, first));
    const step = less(pole, points[2]), size = sizeOf(points[2]);
    if (sizeOf(step) < SETTLED * size) return pole;
    const next = sum([points[2], scaled(step, Math.min(1, STEP * size / sizeOf(step)))]);
    const isNear = Math.abs(Math.log(sizeOf(next) / sizeOf(start))) < 1.5 * STEP;
    if (!(isNear && next[1] > -0.9 * sizeOf(next) && next[1] < 0.2 * size)) break;
    [points, values] = [[points[1], points[2], next], [values[1], values[2], f(next)]];
  }
  return undefined;
}

/**
 * Those between two frequencies (rad/s), from the longest period down. Let go from x₀, the bodies
 * move as the inverse transform of (x₀ − H C x₀) / s, so the roots that matter are the strong poles
 * of the trace of H C. Each one that is found is taken off it, which bares the weaker ones.
 */
export function findRoots(
  compliance: Compliance,
  { structure: { stiffness }, band }: { structure: Structure; band: number[] },
): Root[] {
  const terms = (omega: Complex): Complex[] => {
    const entry = compliance.at(omega);
    return stiffness.map((_, i) => sum(stiffness.map((row, j) => scaled(entry(i, j), row[i]))));
  };
  const poles: Pole[] = [];
  const rest = (at: Complex): Complex =>
    poles.reduce((rest, { omega, residues }) => {
      const [a, b] = times(sum(residues), omega), mirror: Complex = [-omega[0], omega[1]];
      return less(rest, sum([over([a, b], less(at, omega)), over([-a, b], less(at, mirror))]));
    }, sum(terms(at)));
  const starts: Complex[] = [];
  for (let omega = band[1]; omega > band[0]; omega /= 1 + STEP) {
    starts.push(...[-0.1, -0.6].map((angle) => scaled(exp([0, angle]), omega)));
  }
  for (const omega of compliance.sloshing) {
    if (omega > band[0] && omega < band[1]) starts.push([omega, -0.01 * omega]);
  }
  for (const start of starts.filter(compliance.resolves)) {
    for (let omega; (omega = poleFrom(start, rest));) {
      const found = omega, size = sizeOf(found);
      if (poles.some((pole) => sizeOf(less(pole.omega, found)) < 100 * NUDGE * size)) break;
      const [ahead, behind] = [NUDGE, -NUDGE].map((share) => terms(scaled(found, 1 + share)));
      poles.push({
        omega,
        residues: ahead.map((own, i) => scaled(less(own, behind[i]), NUDGE / 2)),
      });
    }
  }
  return poles.filter(({ omega }) => compliance.resolves(omega)).map(({ omega, residues }) => ({
    period: 2 * Math.PI / omega[0],
    damping: Math.max(0, -omega[1] / sizeOf(omega)),
    shares: residues.map((residue) => 2 * sizeOf(residue)),
  })).filter(({ period, damping }) => damping < MOST_DAMPED && period * band[1] > 2 * Math.PI)
    .sort((a, b) => b.period - a.period);
}
