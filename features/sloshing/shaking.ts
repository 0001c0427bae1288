/**
 * A tank that sways with the acceleration a, seen from the tank. Its solids are at rest, and the water
 * feels the force −a, whose potential a (x − L/2) joins g z in φ̃_t and in the pressure.
 *
 * The surface then meets every upright wall at the slope −a/g, and so is no mirror image of itself.
 * The filter and the gauges mirror it all the same, and are given back what that takes from the slope.
 */
import { savitzkyGolayWeights } from "../../numerics/polynomials/polynomial_weights.ts";
import type { Drive } from "../../solver/geometry/modes.ts";
import type { Interior, MovingFrame } from "../../solver/loads/pressure_samples.ts";
import { powerOfHead } from "../../solver/loads/solid_integrals.ts";
import type { Part, PartSite, Stage, StepEnd, SurfaceFlow } from "../../solver/stepping/part.ts";
import type { Filter } from "../../solver/surface/convolution.ts";
import { type Markers, waterlineEnds } from "../../solver/surface/segments.ts";

/** By marker: what the filter takes from the surface η = x, where it mirrors that in a wall. */
function filteredAway(markers: Markers, { points, order }: Filter): Float64Array {
  const { segments, x } = markers;
  const half = (points - 1) / 2, weights = savitzkyGolayWeights(half, order), lost = x.map(() => 0);
  const waterlines = waterlineEnds(markers).map(({ marker }) => marker);
  for (const { offset, count, beyond } of segments) {
    const ends = [[offset, 1, beyond.left], [offset + count - 1, -1, beyond.right]] as const;
    for (const [wall, inward, neighbour] of ends) {
      if (neighbour || waterlines.includes(wall)) continue;
      for (let k = 0; k < Math.min(half, count); k++) {
        const kept = weights.reduce((sum, weight, n) => sum + weight * Math.abs(k + n - half), 0);
        lost[wall + inward * k] += (k - kept) * (x[wall + inward] - x[wall]);
      }
    }
  }
  return lost;
}

/** The force of a tank's sway on its water. Its work is that in the tank's frame. */
export class Shaking implements Part, MovingFrame {
  readonly name: string = "sway";
  readonly frame: MovingFrame = this;
  readonly interior: Interior = this;
  /** At the stage last prepared, m/s². */
  acceleration: number = 0;
  readonly #drive: Drive;
  readonly #site: PartSite;
  readonly #middle: number;
  readonly #lost?: Float64Array;
  #flow?: SurfaceFlow;

  constructor(site: PartSite, { drive, length }: { drive: Drive; length: number }) {
    this.#drive = drive;
    this.#site = site;
    this.#middle = length / 2;
    this.#lost = site.filter && filteredAway(site.markers, site.filter);
  }

  /** The potential of the force, m²/s². */
  head(x: number): number {
    return this.acceleration * (x - this.#middle);
  }

  prepare({ time, flow }: Stage): void {
    this.acceleration = this.#drive(time).acceleration;
    this.#flow = flow;
  }

  addRates({ rates: { phi } }: Stage): void {
    const { x } = this.#site.markers;
    for (let m = 0; m < x.length; m++) phi[m] -= this.head(x[m]);
  }

  /** The force also works on the bodies, on the water that they push, and on what other parts move. */
  accelerate(stage: Stage): void {
    const { markers: { x }, composite: { widths }, laplace } = this.#site;
    let power = -this.acceleration * this.#site.momentum();
    for (let m = 0; m < x.length; m++) power -= widths[m] * this.head(x[m]) * stage.rates.eta[m];
    stage.power = power + powerOfHead(laplace, (x) => this.head(x));
  }

  /** At a wall η_x = −a/g, and φ̃_x = w η_x, so φ̃ gets w times as much. */
  afterFilter(end: StepEnd): void {
    const lost = this.#lost, tilt = -this.acceleration / this.#site.gravity, { w } = this.#flow!;
    if (!lost) return;
    const { eta, phi } = end.change();
    for (let m = 0; m < lost.length; m++) {
      eta[m] += tilt * lost[m];
      phi[m] += tilt * lost[m] * w[m];
    }
  }
}
