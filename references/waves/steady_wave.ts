import { breakingHeight } from "./breaking_limit.ts";
import { cosineSum, fitSeries, sineSum } from "../../numerics/polynomials/cosine_series.ts";
import { DepthProfiles } from "./depth_profiles.ts";
import { MAX_ORDER, searchFenton } from "./fenton_search.ts";
import { celerityOf, type FentonSeries, traceSurface } from "./fenton_series.ts";
import { GRAVITY, groupVelocity, wavenumber } from "./linear_wave.ts";
import { memoize } from "../../numerics/memoize.ts";
import { OutOfRangeError } from "../out_of_range_error.ts";
import { requirePositive } from "../require_positive.ts";

/** Give the period or the wavelength, not both. SI units. */
export interface SteadyWaveOptions {
  /** Crest to trough. */
  height: number;
  /** May be Infinity. */
  depth: number;
  period?: number;
  wavelength?: number;
  /** Which mean vanishes: the Eulerian current (the default), or the mass transport of a flume. */
  zeroMean?: "current" | "transport";
  /**
   * A uniform current, positive with the wave, from which that mean is counted. The period is the
   * one seen at a fixed point.
   */
  current?: number;
  gravity?: number;
}

/** A wave of permanent form, travelling to +x with a crest at x = 0 at time 0. SI units. */
export interface SteadyWave {
  readonly wavelength: number;
  readonly period: number;
  readonly celerity: number;
  /** Above still water. */
  readonly crest: number;
  /** Negative. */
  readonly trough: number;
  /** Mean Eulerian current under the troughs, m/s. */
  readonly current: number;
  /** Mean volume flux, m²/s. */
  readonly transport: number;
  /** Harmonics in the stream function. */
  readonly order: number;
  /** The largest error of the surface pressure between the collocation points, over ρgH. */
  readonly residual: number;
  /** m²/s². Adding −bernoulli·time to the potential makes the pressure −ρ(φ_t + ½|∇φ|² + gz). */
  readonly bernoulli: number;
  elevation(x: number, time: number): number;
  /** φ on the surface (m²/s) in the fixed frame, with current·x and without −bernoulli·time. */
  surfacePotential(x: number, time: number): number;
  /** The flow at a point `[x, z]` under the surface. */
  flow(point: [number, number], time: number): SteadyFlow;
}

/** Velocity (m/s), its rate at the point, a particle's acceleration (m/s²), and pressure over ρ. */
export type SteadyFlow = Record<
  "u" | "w" | "ut" | "wt" | "ax" | "az" | "pressureOverDensity",
  number
>;

/** No wave with a larger residual is returned. */
const MAX_RESIDUAL: number = 1e-3;
/** λ/h. Beyond it a wave of any practical height is a train of solitary waves. */
const MAX_RELATIVE_LENGTH: number = 5000;

/**
 * The steady wave of Fenton's stream-function method, with the order chosen for the least residual.
 *
 * @throws {OutOfRangeError} for a wave past breaking, blocked, or beyond what the series resolves.
 */
export function steadyWave(options: SteadyWaveOptions): SteadyWave {
  const { height, depth, period, wavelength, zeroMean = "current", gravity = GRAVITY } = options;
  if ((period === undefined) === (wavelength === undefined)) {
    throw new OutOfRangeError("A steady wave needs its period or its wavelength, and not both.");
  }
  if (zeroMean !== "current" && zeroMean !== "transport") {
    throw new OutOfRangeError(`zeroMean must be "current" or "transport", but is "${zeroMean}".`);
  }
  requirePositive({
    height,
    depth,
    gravity,
    ...period === undefined ? { wavelength: wavelength! } : { period },
  });
  const { current = 0 } = options;
  if (!Number.isFinite(current)) {
    throw new OutOfRangeError(`current must be a finite number, but is ${current}.`);
  }
  const limit = wavelength &&
    -groupVelocity({ wavenumber: 2 * Math.PI / wavelength, depth, gravity });
  if (limit && current <= limit) {
    throw new OutOfRangeError(
      `A current of ${current} m/s blocks waves of length ${wavelength} m in depth ${depth} m: ` +
        `the limit is ${limit.toPrecision(3)} m/s. Weaken it, or lengthen the waves.`,
    );
  }
  return solveOnce(height, depth, period, wavelength, zeroMean, gravity, current);
}

type Key = [
  number,
  number,
  number | undefined,
  number | undefined,
  "current" | "transport",
  number,
  number,
];

const solveOnce: (...key: Key) => SteadyWave = memoize((...key: Key): SteadyWave => {
  const [height, depth, period, wavelength, zeroMean, gravity, stream] = key;
  const length = period === undefined
    ? wavelength! / (2 * Math.PI)
    : 1 / wavenumber({ period, depth, gravity, current: stream });
  const speed = Math.sqrt(gravity * length);
  const given = period === undefined ? `wavelength ${wavelength} m` : `period ${period} s`;
  const subject = `A wave of height ${height} m and ${given} in depth ${depth} m` +
    (stream ? `, on a current of ${stream} m/s,` : "");
  const metres = (value: number): string => `${Number(value.toPrecision(3))} m`;
  const breaks = (limit: number): OutOfRangeError =>
    new OutOfRangeError(
      `${subject} is past breaking: the limit is about ${metres(limit)}. Lower the height.`,
    );
  if (wavelength !== undefined && height > breakingHeight({ wavelength, depth })) {
    throw breaks(breakingHeight({ wavelength, depth }));
  }
  if (!(2 * Math.PI * length / depth <= MAX_RELATIVE_LENGTH)) {
    throw new OutOfRangeError(
      `${subject} is over ${MAX_RELATIVE_LENGTH} depths long. Shorten it, or use a solitary wave.`,
    );
  }

  const frequency = period === undefined ? undefined : 2 * Math.PI / period * length / speed;
  const problem = {
    height: height / length,
    depth: depth / length,
    frequency,
    zeroMean,
    current: stream / speed,
  };
  const { wave: { series, residual, height: reached }, limit } = searchFenton(problem);
  if (problem.height > limit) throw breaks(limit * length);
  if (reached < problem.height || residual > MAX_RESIDUAL) {
    const cause = series.stream.length > MAX_ORDER / 2
      ? `is too long for ${MAX_ORDER} harmonics. Shorten it, or use a solitary wave`
      : `is too near breaking (about ${metres(limit * length)}) to be solved. Lower the height`;
    throw new OutOfRangeError(`${subject} ${cause}.`);
  }

  const k = series.k / length;
  const celerity = period === undefined
    ? celerityOf(series, problem) * speed
    : 2 * Math.PI / (k * period);
  const closed = zeroMean === "transport";
  const current = stream + (closed ? -series.q / problem.depth * speed : 0);
  const { elevation, potential } = surfaceSeries(series, problem.depth);
  const phase = (x: number, time: number): number => k * (x - celerity * time);
  return Object.freeze({
    wavelength: wavelength ?? 2 * Math.PI / k,
    period: period ?? wavelength! / celerity,
    celerity,
    crest: series.surface[0] * length,
    trough: series.surface.at(-1)! * length,
    current,
    transport: (stream && stream * depth) + (closed ? 0 : series.q * speed * length),
    order: series.stream.length - 1,
    residual,
    bernoulli: series.r * speed * speed + current * current / 2,
    elevation: (x: number, time: number): number => length * cosineSum(elevation, phase(x, time)),
    surfacePotential: (x: number, time: number): number =>
      current * x + length * speed * sineSum(potential, phase(x, time)),
    flow([x, z]: [number, number], time: number): SteadyFlow {
      const { stream } = series, profiles = new DepthProfiles(stream.length - 1);
      profiles.evaluate(k * z, k * depth);
      const terms = (profile: Float64Array, order: number): Float64Array =>
        stream.map((value, j) => length * speed * value * (j * k) ** order * profile[j]);
      const { cosh, sinh } = profiles, angle = phase(x, time);
      const u = current + cosineSum(terms(cosh, 1), angle), w = sineSum(terms(sinh, 1), angle);
      const ux = -sineSum(terms(cosh, 2), angle), uz = cosineSum(terms(sinh, 2), angle);
      const past = u - celerity, mean = current - celerity;
      return {
        u,
        w,
        ut: -celerity * ux,
        wt: -celerity * uz,
        ax: past * ux + w * uz,
        az: past * uz - w * ux,
        pressureOverDensity: series.r * speed * speed + (mean * mean - past * past - w * w) / 2 -
          gravity * z,
      };
    },
  });
});

/** η and φ along the surface as series of their own; they need more terms than ψ does. */
function surfaceSeries(
  series: FentonSeries,
  depth: number,
): { elevation: Float64Array; potential: Float64Array } {
  const { stream, k } = series;
  const intervals = 3 * (stream.length - 1);
  const { surface } = traceSurface(series, { depth, intervals });
  const profiles = new DepthProfiles(stream.length - 1);
  const potential = surface.map((z, m) => {
    profiles.evaluate(k * z, k * depth);
    return sineSum(stream.map((value, j) => value * profiles.cosh[j]), m * Math.PI / intervals);
  });
  return { elevation: fitSeries(surface, "cos"), potential: fitSeries(potential, "sin") };
}
