/**
 * Fenton's stream function of a steady wave, in the frame of the wave and in units where g = 1:
 *
 *   ψ = −U z + Σ B_j cos(jkx) sinh(jk(z + h)) / cosh(jkh),   j = 1…N.
 *
 * On the surface ψ = q, and Bernoulli's sum ½|∇ψ|² − ½U² + z is r.
 */
import { DepthProfiles } from "./depth_profiles.ts";
import { solveLinear } from "../../numerics/solve_linear.ts";

/** One wave. */
export interface FentonSeries {
  /** B_j at index j; index 0 is unused. */
  stream: Float64Array;
  /** η at kx = mπ/N, from crest to trough. */
  surface: Float64Array;
  k: number;
  /** U, the mean speed of the water past the wave. */
  speed: number;
  q: number;
  r: number;
}

/** What a wave must meet. Without a frequency, k stays as it is. */
export interface FentonProblem {
  height: number;
  depth: number;
  frequency?: number;
  zeroMean: "current" | "transport";
  /** The value of that mean, as a speed, if it is not zero. */
  current?: number;
}

/** Speed of the wave over the bed. The mean volume flux is (c − U) h + q. */
export function celerityOf(series: FentonSeries, problem: FentonProblem): number {
  const { depth, zeroMean, current = 0 } = problem;
  return series.speed - (zeroMean === "transport" ? series.q / depth : 0) + current;
}

/** Newton's method, in place. False if it does not converge. */
export function solveFenton(series: FentonSeries, problem: FentonProblem): boolean {
  let previous = Infinity;
  for (let iteration = 0; iteration < 16; iteration++) {
    const size = newtonStep(series, problem) / problem.height;
    // Round-off in the highest harmonics puts a floor under the step; the residual judges those.
    if (size < 1e-9 || (size < 1e-5 && size > previous / 2)) return true;
    if (!(size < Math.min(1, 4 * previous))) return false;
    previous = size;
  }
  return false;
}

/** The streamline ψ = q at phase kx = 0…π in `intervals` steps, and the worst Bernoulli error on it. */
export function traceSurface(
  series: FentonSeries,
  { depth, intervals }: { depth: number; intervals: number },
): { surface: Float64Array; error: number } {
  const order = series.stream.length - 1;
  const flowAt = flowSampler(series, { depth, intervals });
  const surface = new Float64Array(intervals + 1);
  let error = 0;
  for (let m = 0; m <= intervals; m++) {
    const position = m * order / intervals, left = Math.min(order - 1, Math.floor(position));
    const [here, next] = series.surface.subarray(left);
    let z = here + (position - left) * (next - here);
    for (let iteration = 0; iteration < 4; iteration++) {
      const { kinematic, u } = flowAt(m, z);
      z -= kinematic / (u - series.speed);
    }
    surface[m] = z;
    error = Math.max(error, Math.abs(flowAt(m, z).dynamic));
  }
  return { surface, error };
}

/** The two surface conditions at a point; u and w leave out the stream −U. */
interface Flow {
  kinematic: number;
  dynamic: number;
  u: number;
  w: number;
  profiles: DepthProfiles;
  cos: Float64Array;
  sin: Float64Array;
}

function flowSampler(
  { stream, k, speed, q, r }: FentonSeries,
  { depth, intervals }: { depth: number; intervals: number },
): (m: number, z: number) => Flow {
  const order = stream.length - 1, turn = 2 * intervals;
  const profiles = new DepthProfiles(order);
  const cosTable = new Float64Array(turn).map((_, i) => Math.cos(i * Math.PI / intervals));
  const sinTable = new Float64Array(turn).map((_, i) => Math.sin(i * Math.PI / intervals));
  const cos = new Float64Array(order + 1), sin = new Float64Array(order + 1);
  return (m: number, z: number): Flow => {
    profiles.evaluate(k * z, k * depth);
    let psi = 0, u = 0, w = 0;
    for (let j = 1; j <= order; j++) {
      cos[j] = cosTable[j * m % turn];
      sin[j] = sinTable[j * m % turn];
      psi += stream[j] * profiles.sinh[j] * cos[j];
      u += j * k * stream[j] * profiles.cosh[j] * cos[j];
      w += j * k * stream[j] * profiles.sinh[j] * sin[j];
    }
    const dynamic = (u * u + w * w) / 2 - speed * u + z - r;
    return { kinematic: psi - speed * z - q, dynamic, u, w, profiles, cos, sin };
  };
}

/**
 * One step; returns the largest change of η. Each η_m is eliminated by its own kinematic condition,
 * which leaves the columns r, B_1…B_N, k, U, q and the right-hand side.
 */
function newtonStep(series: FentonSeries, problem: FentonProblem): number {
  const { stream, surface, k, speed } = series;
  const { depth, height } = problem;
  const order = stream.length - 1;
  const [K, U, Q, RIGHT] = [order + 1, order + 2, order + 3, order + 4];
  const newRow = (): Float64Array => new Float64Array(RIGHT + 1);
  const flowAt = flowSampler(series, { depth, intervals: order });
  // The part of ∂/∂k of the profiles that comes from the bed: h / cosh²(jkh).
  const bed = stream.map((_, j) => j * k * depth > 40 ? 0 : depth / Math.cosh(j * k * depth) ** 2);
  const heightRow = newRow(), meanRow = newRow();
  const rows = [heightRow, meanRow], kinematicRows: Float64Array[] = [];
  for (let m = 0; m <= order; m++) {
    const z = surface[m];
    const { kinematic, dynamic, u, w, profiles: { cosh, sinh }, cos, sin } = flowAt(m, z);
    const along = u - speed;
    const kinematicRow = newRow(), row = newRow();
    let uz = 0, wz = 0, psiBed = 0, uBed = 0, wBed = 0;
    for (let j = 1; j <= order; j++) {
      const jk = j * k;
      kinematicRow[j] = sinh[j] * cos[j];
      row[j] = jk * (along * cosh[j] * cos[j] + w * sinh[j] * sin[j]);
      uz += jk * jk * stream[j] * sinh[j] * cos[j];
      wz += jk * jk * stream[j] * cosh[j] * sin[j];
      if (bed[j] === 0 || problem.frequency === undefined) continue;
      const weight = j * stream[j] * bed[j], grow = Math.exp(jk * z);
      psiBed += weight * cos[j] * (grow + 1 / grow) / 2;
      uBed += jk * weight * cos[j] * (grow - 1 / grow) / 2;
      wBed += jk * weight * sin[j] * (grow + 1 / grow) / 2;
    }
    kinematicRow.set([z * u / k + psiBed, -z, -1, kinematic], K);
    row.set([along * ((u + z * uz) / k + uBed) + w * ((w + z * wz) / k + wBed), -u, 0, dynamic], K);
    row[0] = -1;
    const dynamicZ = 1 + along * uz + w * wz;
    const end = m === 0 ? 1 : m === order ? -1 : 0;
    const share = 1 / (end === 0 ? order : 2 * order);
    for (let j = 0; j <= RIGHT; j++) {
      kinematicRow[j] /= along;
      row[j] -= dynamicZ * kinematicRow[j];
      heightRow[j] -= end * kinematicRow[j];
      meanRow[j] -= share * kinematicRow[j];
    }
    heightRow[RIGHT] += end * z;
    meanRow[RIGHT] += share * z;
    rows.push(row);
    kinematicRows.push(kinematicRow);
  }
  heightRow[RIGHT] -= height;

  const closure = newRow();
  closure[K] = 1;
  if (problem.frequency !== undefined) {
    const celerity = celerityOf(series, problem);
    const byQ = problem.zeroMean === "transport" ? -k / depth : 0;
    closure.set([celerity, k, byQ, k * celerity - problem.frequency], K);
  }
  const step = solveLinear([...rows, closure]);

  let largest = 0;
  kinematicRows.forEach((row, m) => {
    let change = row[RIGHT];
    for (let j = 0; j < RIGHT; j++) change -= row[j] * step[j];
    surface[m] -= change;
    largest = Math.max(largest, Math.abs(change));
  });
  for (let j = 1; j <= order; j++) stream[j] -= step[j];
  series.r -= step[0];
  series.k -= step[K];
  series.speed -= step[U];
  series.q -= step[Q];
  return largest;
}
