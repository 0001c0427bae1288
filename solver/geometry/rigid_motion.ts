import type { ByMode } from "./modes.ts";
import type { Point } from "./polyline.ts";

/** No displacement, velocity or force. */
export function atRest(): ByMode {
  return { sway: 0, heave: 0, roll: 0 };
}

/**
 * Where a rigid solid is and how it moves. Its curves were laid upright, `shift` to the right of
 * their place as drawn, and it carries them from there.
 */
export class RigidMotion {
  /** From the place as drawn. A change must be followed by `moved`. */
  readonly position: ByMode = atRest();
  readonly velocity: ByMode = atRest();
  readonly acceleration: ByMode = atRest();
  /** What it rolls about: where that was laid, and where it is. */
  readonly laidCentre: Point;
  readonly centre: Point;
  readonly shift: number;
  /** The middle of a circle, as laid. Its curve goes along with that, and does not turn. */
  readonly hub?: Point;
  #hubNow?: Point;
  #cos: number = 1;
  #sin: number = 0;

  constructor([x, z]: Point, shift: number = 0, hub?: Point) {
    this.hub = this.#hubNow = hub;
    this.laidCentre = [x + shift, z];
    this.centre = [x + shift, z];
    this.position.sway = this.shift = shift;
  }

  moved(): void {
    const { sway, heave, roll } = this.position;
    this.centre[0] = this.laidCentre[0] + (sway - this.shift);
    this.centre[1] = this.laidCentre[1] + heave;
    this.#cos = Math.cos(roll);
    this.#sin = Math.sin(roll);
    this.#hubNow = this.hub && this.toTank(this.hub);
  }

  /** Takes a place on its curve and the direction there, as laid, to where they are now. */
  carry(place: Record<"x" | "z" | "dx" | "dz", number>): void {
    const cos = this.hub ? 1 : this.#cos, sin = this.hub ? 0 : this.#sin, { dx, dz } = place;
    const from = this.hub ?? this.laidCentre, to = this.#hubNow ?? this.centre;
    const x = place.x - from[0], z = place.z - from[1];
    place.x = to[0] + cos * x + sin * z;
    place.z = to[1] + cos * z - sin * x;
    place.dx = cos * dx + sin * dz;
    place.dz = cos * dz - sin * dx;
  }

  /** Where a point, as laid, is now. */
  toTank(point: Point): Point {
    const x = point[0] - this.laidCentre[0], z = point[1] - this.laidCentre[1];
    return [
      this.centre[0] + this.#cos * x + this.#sin * z,
      this.centre[1] + this.#cos * z - this.#sin * x,
    ];
  }

  /** Where a point of the tank would be, had it been laid with the solid. */
  toLaid(point: Point): Point {
    const x = point[0] - this.centre[0], z = point[1] - this.centre[1];
    return [
      this.laidCentre[0] + this.#cos * x - this.#sin * z,
      this.laidCentre[1] + this.#cos * z + this.#sin * x,
    ];
  }

  /** The velocity along a normal at one of its points, if its modes change at `rates`. */
  flux({ x, z, nx, nz }: Record<"x" | "z" | "nx" | "nz", number>, rates: ByMode): number {
    return nx * this.alongX(z, rates) + nz * this.alongZ(x, rates);
  }

  /** The velocity along x of its points at a height, if its modes change at `rates`. */
  alongX(z: number, rates: ByMode = this.velocity): number {
    return rates.sway + rates.roll * (z - this.centre[1]);
  }

  /** The same upward, of its points at an x. */
  alongZ(x: number, rates: ByMode = this.velocity): number {
    return rates.heave - rates.roll * (x - this.centre[0]);
  }
}
