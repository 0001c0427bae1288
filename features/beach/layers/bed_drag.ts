/** The stress of the bed under the layers. docs/beaches.md has the table. */

/** τ / (ρ q) in 1/s, at a face, under clear water of this depth and speed. */
export type BedDrag = (face: number, depth: number, speed: number) => number;

export interface DragRequest {
  viscosity: number;
  /** From 0, for waves that only surge, to 1. */
  broken: number;
  /** Of the waves, s; and between the side walls, m. */
  period: number;
  width?: number;
  /** Nikuradse's, by face, m. */
  roughness: number[];
}

/** Darcy's factor of a smooth bed by Blasius, times the fourth root of the Reynolds number 4 u d / ν. */
const BLASIUS: number = 0.316;
/** τ / (ρ u²) under broken waves. docs/beaches.md says what it was fitted to. */
const BROKEN_DRAG: number = 0.004;
/** The law of the wall, ū / u* = ln(11 d / k) / κ. The logarithm is held at 1 where stones stand out. */
const KARMAN: number = 0.4;
const ROUGH_DEPTHS: number = 11;

/** The greatest of a laminar layer's, a smooth bed's, a rough one's and that under broken waves. */
export function bedDrag({ viscosity, broken, period, width, roughness }: DragRequest): BedDrag {
  const stokes = Math.sqrt(Math.PI * viscosity / period), walls = width ? 2 * stokes / width : 0;
  return (face, depth, speed) => {
    let factor = broken * BROKEN_DRAG;
    if (roughness[face] > 0) {
      const log = Math.max(1, Math.log(ROUGH_DEPTHS * depth / roughness[face]));
      factor = Math.max(factor, (KARMAN / log) ** 2);
    }
    if (viscosity === 0) return factor * speed / depth;
    const smooth = speed && BLASIUS / 8 / Math.sqrt(Math.sqrt(4 * speed * depth / viscosity));
    return walls +
      Math.max(3 * viscosity / depth, stokes, Math.max(factor, smooth) * speed) / depth;
  };
}
