/**
 * The exact solitary wave, from Babenko's equation in conformal variables. With g = h = 1 and C the
 * operator k coth k,
 *
 *   c² C{y} − y = ½ C{y²} + y C{y},   x_u = 1 + C{y},   φ = c (x − u).
 *
 * Each pass inverts the left side, scales the result to the height, and takes c from Bernoulli's
 * equation at the crest: a Petviashvili iteration.
 */
import { ConformalSurface } from "./conformal_surface.ts";
import { cosineSum } from "../../numerics/polynomials/cosine_series.ts";
import { GRAVITY } from "./linear_wave.ts";
import { memoize } from "../../numerics/memoize.ts";
import { OutOfRangeError } from "../out_of_range_error.ts";
import { ParityTransform } from "../../numerics/parity_transform.ts";
import { requirePositive } from "../require_positive.ts";

/** Its crest is at x = 0, and it moves to +x into still water. SI units. */
export interface SolitaryWave {
  readonly celerity: number;
  /** The largest error of the surface pressure between the points solved for, over ρgH. */
  readonly residual: number;
  elevation(x: number): number;
  /** φ on the surface (m²/s) in the fixed frame: odd in x, and constant far from the crest. */
  surfacePotential(x: number): number;
}

/** H/h. Just above the upper one the wave is unstable, and it comes to a corner at 0.833. */
const HEIGHT_RANGE: [number, number] = [1e-4, 0.78];

/**
 * The solitary wave whose crest is `height` above still water.
 *
 * @throws {OutOfRangeError} for a height outside 0.0001 to 0.78 depths.
 */
export function solitaryWave(
  { height, depth, gravity = GRAVITY }: { height: number; depth: number; gravity?: number },
): SolitaryWave {
  requirePositive({ height, depth, gravity });
  const [lowest, highest] = HEIGHT_RANGE, ratio = height / depth;
  if (ratio < lowest * (1 - 1e-9) || ratio > highest * (1 + 1e-9)) {
    throw new OutOfRangeError(
      `A solitary wave must be ${lowest} to ${highest} depths high, but height ${height} m in ` +
        `depth ${depth} m is ${Number(ratio.toPrecision(3))}. Change the height.`,
    );
  }
  const wave = solveOnce(ratio), speed = Math.sqrt(gravity * depth);
  return {
    celerity: wave.celerity * speed,
    residual: wave.residual,
    elevation: (x: number): number => depth * wave.elevation(x / depth),
    surfacePotential: (x: number): number => depth * speed * wave.surfacePotential(x / depth),
  };
}

const solveOnce: (height: number) => SolitaryWave = memoize((height: number): SolitaryWave => {
  // The tail decays about as exp(−κu), and the half-length lets it reach round-off.
  const decay = Math.sqrt(3 * height / (1 + 1.25 * height)), halfLength = 34 / decay;
  const k = Math.PI / halfLength;
  let series: Float64Array = new Float64Array(129)
    .map((_, i) => height / Math.cosh(decay * halfLength * i / 256) ** 2);
  new ParityTransform(128).toSeries(series);
  let celerity: number, residual: number;
  do {
    celerity = iterate(series, { height, k });
    const finer = new Float64Array(2 * series.length - 1);
    finer.set(series);
    residual = bernoulliError(finer, { celerity, k }) / height;
    if (residual <= 1e-10 || series.length > 2 ** 14) break;
    series = finer;
  } while (true);

  // In the angle θ = k u, k x is a periodic conformal map stretched by 1 + y_0.
  const stretch = 1 + series[0];
  const surface = new ConformalSurface(series.map((y) => k * y / stretch), k);
  const reach = halfLength * stretch;
  const angle = (x: number): number => surface.parameter(Math.PI * x / reach);
  return {
    celerity,
    residual,
    elevation: (x: number): number => Math.abs(x) >= reach ? 0 : cosineSum(series, angle(x)),
    surfacePotential: (x: number): number =>
      celerity * (Math.abs(x) >= reach ? Math.sign(x) * (reach - halfLength) : x - angle(x) / k),
  };
});

/** k coth k for each harmonic. */
function symbolOf(series: Float64Array, k: number): Float64Array {
  return series.map((_, n) => n === 0 ? 1 : n * k / Math.tanh(n * k));
}

/** Improves the series in place, and returns c. */
function iterate(series: Float64Array, { height, k }: { height: number; k: number }): number {
  const transform = new ParityTransform(series.length - 1), symbol = symbolOf(series, k);
  const [y, cy] = [series.slice(), series.slice()];
  let speedSquared = NaN;
  for (let pass = 0, change = Infinity; pass < 1000 && change > 1e-13 * height; pass++) {
    for (let n = 0; n < series.length; n++) cy[n] = symbol[n] * (y[n] = series[n]);
    transform.toSamples(y);
    transform.toSamples(cy);
    // ½c²/x_u² + H = ½c², arranged to keep its digits for a low wave.
    speedSquared = 2 * height * (1 + cy[0]) ** 2 / (cy[0] * (2 + cy[0]));
    for (let i = 0; i < y.length; i++) {
      cy[i] *= y[i];
      y[i] *= y[i] / 2;
    }
    transform.toSeries(y);
    transform.toSeries(cy);
    let crest = 0;
    for (let n = 0; n < y.length; n++) {
      crest += y[n] = (symbol[n] * y[n] + cy[n]) / (speedSquared * symbol[n] - 1);
    }
    change = 0;
    for (let n = 0; n < y.length; n++) {
      change += Math.abs(y[n] * height / crest - series[n]);
      series[n] = y[n] * height / crest;
    }
  }
  return Math.sqrt(speedSquared);
}

/** The largest of |½c²/(x_u² + y_u²) + y − ½c²|. */
function bernoulliError(
  series: Float64Array,
  { celerity, k }: { celerity: number; k: number },
): number {
  const transform = new ParityTransform(series.length - 1);
  const cy = symbolOf(series, k).map((symbol, n) => symbol * series[n]);
  const y = series.slice(), yu = series.map((value, n) => -n * k * value);
  transform.toSamples(cy, yu);
  transform.toSamples(y);
  return y.reduce((largest, value, i) => {
    const excess = cy[i] * (2 + cy[i]) + yu[i] ** 2;
    return Math.max(largest, Math.abs(value - celerity ** 2 / 2 * excess / (1 + excess)));
  }, 0);
}
