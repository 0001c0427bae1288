/**
 * The periods at which a closed tank's water swings, with its bodies held. In still water η_t = G φ̃
 * and φ̃_t = −g η, so ω² / g is an eigenvalue of G. Rayleigh and Ritz's method finds them from G of a few
 * cosines along each stretch of open water.
 */
import { EigenvalueDecomposition, Matrix, solve } from "npm:ml-matrix@6.15.1";
import { openStretches } from "../../solver/stepping/open_stretches.ts";
import type { WaveTank } from "../../solver/tank/wave_tank.ts";

/** The most cosines along a stretch, and the fewest markers to each. */
const COSINES: Record<"most" | "markers", number> = { most: 24, markers: 3 };

/** The longest `count`, s. It leaves the tank's flow changed, so give it one that will not run. */
export function naturalPeriods({ equations, options }: WaveTank, count: number): number[] {
  const { markers: { x }, composite, eta, phi, rise } = equations;
  const riseUnder = (potential: Float64Array): Float64Array => {
    eta.fill(0);
    phi.set(potential);
    equations.evaluate(new Float64Array(2 * x.length));
    return rise.slice();
  };
  // A body that is driven moves the water even then.
  const driven = riseUnder(x.map(() => 0));
  const shapes = openStretches(equations).flatMap((stretch) => {
    const [from, to] = [x[stretch[0]], x[stretch.at(-1)!]];
    const length = Math.min(COSINES.most, Math.ceil(stretch.length / COSINES.markers));
    return Array.from(
      { length },
      (_, n) =>
        x.map((at) => at < from || at > to ? 0 : Math.cos(n * Math.PI * (at - from) / (to - from))),
    );
  });
  const rises = shapes.map((shape) => riseUnder(shape).map((value, m) => value - driven[m]));
  const products = (others: Float64Array[]): Matrix =>
    new Matrix(
      shapes.map((shape) =>
        others.map((other) =>
          shape.reduce((sum, f, m) => sum + composite.widths[m] * f * other[m], 0)
        )
      ),
    );
  const { realEigenvalues } = new EigenvalueDecomposition(solve(products(shapes), products(rises)));
  // A constant φ̃ moves no water, in each pool that a body shuts off.
  const largest = Math.max(...realEigenvalues);
  return realEigenvalues.filter((value) => value > 1e-6 * largest).sort((a, b) => a - b)
    .slice(0, count).map((value) => 2 * Math.PI / Math.sqrt(options.gravity * value));
}
