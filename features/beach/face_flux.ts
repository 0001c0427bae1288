/**
 * What crosses the face between two cells of shallow water: the flux of Harten, Lax and van Leer,
 * between states cut down to the higher of the two beds. That hydrostatic reconstruction keeps
 * still water still, and no depth goes below zero.
 */

/** The water on one side of a face. */
class FaceSide {
  /** m above still water */
  level: number = 0;
  depth: number = 0;
  velocity: number = 0;
}

/** Fill in the two sides, then solve. */
export class FaceFlux {
  readonly left: FaceSide = new FaceSide();
  readonly right: FaceSide = new FaceSide();
  /** m²/s */
  volume: number = 0;
  /** Of momentum, m³/s², less the hydrostatic thrust of the side that it is named for. */
  fromLeft: number = 0;
  intoRight: number = 0;
  readonly #gravity: number;

  constructor(gravity: number) {
    this.#gravity = gravity;
  }

  solve(): void {
    const { left, right } = this, gravity = this.#gravity;
    const sill = Math.max(left.level - left.depth, right.level - right.depth);
    const dL = Math.max(0, left.level - sill), dR = Math.max(0, right.level - sill);
    if (dL + dR === 0) {
      this.volume = this.fromLeft = this.intoRight = 0;
      return;
    }
    const uL = left.velocity, uR = right.velocity;
    const cL = Math.sqrt(gravity * dL), cR = Math.sqrt(gravity * dR);
    // A front runs onto dry ground at u + 2c.
    const slow = Math.min(0, dL === 0 ? uR - 2 * cR : Math.min(uL - cL, uR - cR));
    const fast = Math.max(0, dR === 0 ? uL + 2 * cL : Math.max(uL + cL, uR + cR));
    const qL = dL * uL, qR = dR * uR, spread = 1 / (fast - slow);
    const thrustStep = gravity * (dR - dL) * (dR + dL) / 2;
    this.volume = (fast * qL - slow * qR + fast * slow * (dR - dL)) * spread;
    this.fromLeft = (fast * qL * uL - slow * (qR * uR + thrustStep) + fast * slow * (qR - qL)) *
      spread;
    this.intoRight = this.fromLeft - thrustStep;
  }
}
