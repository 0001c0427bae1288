/**
 * The turbulence of a breaker, as an eddy viscosity ν(x) on the surface:
 *   η_t += (ν η_x)_x,  φ̃_t += ν φ̃_xx.
 * The first keeps the mass. The second diffuses φ̃_x in the same form, and so keeps its integral.
 * Fine cells make both stiff, so they are taken by one backward Euler step along the whole stretch.
 */
import type { SurfaceValues } from "../../solver/stepping/part.ts";
import type { Breaker } from "./breakers.ts";
import type { HiddenMarkers } from "./hidden_markers.ts";

/** ν = MIXING · H √(gH) in the middle of a breaker of height H. */
const MIXING: number = 0.3;
/** Past this slope ν grows with its square, so that no face can overturn. */
const STEEP: number = 0.6;

function viscosityAt(
  x: number,
  { breakers, gravity }: { breakers: Breaker[]; gravity: number },
): number {
  let viscosity = 0;
  for (const { x: middle, reach, height, slope, strength } of breakers) {
    if (Math.abs(x - middle) >= reach) continue;
    const shape = Math.cos(Math.PI / 2 * (x - middle) / reach) ** 2;
    const peak = MIXING * height * Math.sqrt(gravity * height) * Math.max(1, slope / STEEP) ** 2;
    viscosity = Math.max(viscosity, strength * shape * peak);
  }
  return viscosity;
}

/** The rate at a marker is toLeft · (left value − own) + toRight · (right value − own). */
interface Couplings {
  toLeft: Float64Array;
  toRight: Float64Array;
}

/** The diffusion along one stretch of water, whose ends let nothing through. */
export class EddyViscosity {
  readonly stretch: Int32Array;
  /** ν at each of its markers, m²/s. */
  readonly viscosity: Float64Array;
  readonly #couplings: Record<keyof SurfaceValues, Couplings>;
  readonly #pivots: Float64Array;
  readonly #hidden: HiddenMarkers;

  constructor(stretch: Int32Array, hidden: HiddenMarkers) {
    const list = (): Float64Array => new Float64Array(stretch.length);
    this.stretch = stretch;
    this.viscosity = list();
    this.#pivots = list();
    this.#hidden = hidden;
    this.#couplings = {
      eta: { toLeft: list(), toRight: list() },
      phi: { toLeft: list(), toRight: list() },
    };
  }

  /** Sets ν for the breakers of this stretch, with the markers at `x`. */
  setFor(x: Float64Array, turbulence: { breakers: Breaker[]; gravity: number }): void {
    const stretch = this.stretch, { eta, phi } = this.#couplings, last = stretch.length - 1;
    for (let k = 0, before = 0, own = viscosityAt(x[stretch[0]], turbulence); k <= last; k++) {
      const after = k < last ? viscosityAt(x[stretch[k + 1]], turbulence) : 0;
      const left = k > 0 ? x[stretch[k]] - x[stretch[k - 1]] : 0;
      const right = k < last ? x[stretch[k + 1]] - x[stretch[k]] : 0, width = (left + right) / 2;
      eta.toLeft[k] = left && (before + own) / (2 * left * width);
      eta.toRight[k] = right && (own + after) / (2 * right * width);
      phi.toLeft[k] = left && own / (left * width);
      phi.toRight[k] = right && own / (right * width);
      this.viscosity[k] = before = own;
      own = after;
    }
  }

  /** Adds the rates of the diffusion. */
  addRates(surface: SurfaceValues, rates: SurfaceValues): void {
    const stretch = this.stretch, last = stretch.length - 1;
    for (const key of ["eta", "phi"] as const) {
      const { toLeft, toRight } = this.#couplings[key], values = surface[key];
      this.#hidden.follow(rates[key], () =>
        stretch.forEach((m, k) => {
          rates[key][m] += toLeft[k] * (values[stretch[Math.max(0, k - 1)]] - values[m]) +
            toRight[k] * (values[stretch[Math.min(last, k + 1)]] - values[m]);
        }));
    }
  }

  /** Diffuses the surface for a time. */
  diffuse(surface: SurfaceValues, seconds: number): void {
    for (const key of ["eta", "phi"] as const) {
      this.#hidden.follow(
        surface[key],
        () => this.#solve(surface[key], { ...this.#couplings[key], seconds }),
      );
    }
  }

  /** Thomas's algorithm, in place. */
  #solve(
    values: Float64Array,
    { toLeft, toRight, seconds }: Couplings & { seconds: number },
  ): void {
    const stretch = this.stretch, pivots = this.#pivots, last = stretch.length - 1;
    for (let k = 0; k <= last; k++) {
      pivots[k] = 1 + seconds * (toLeft[k] + toRight[k]);
      if (k === 0) continue;
      const share = seconds * toLeft[k] / pivots[k - 1];
      pivots[k] -= share * seconds * toRight[k - 1];
      values[stretch[k]] += share * values[stretch[k - 1]];
    }
    values[stretch[last]] /= pivots[last];
    for (let k = last - 1; k >= 0; k--) {
      values[stretch[k]] = (values[stretch[k]] + seconds * toRight[k] * values[stretch[k + 1]]) /
        pivots[k];
    }
  }
}
