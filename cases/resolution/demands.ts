import type { Bed } from "../../solver/geometry/bed.ts";
import { pierces } from "../../solver/geometry/body.ts";
import type { MovingWall } from "../../solver/geometry/paddle_face.ts";
import type { BodyGeometry } from "../bodies/body_geometry.ts";
import type { WaveScale } from "../waves/wave_scale.ts";

/** What the choices depend on. */
export interface Demands {
  /** The first one defines the wavelength and the period that the settings count by. */
  scales: WaveScale[];
  /** The least depth of the tank. */
  shallowest: number;
  bodies: BodyGeometry[];
  /** Whether a wall or a barge sends the waves back, which doubles them. */
  reflects: boolean;
  /** Whether the waves lose their short components by breaking before they meet a body. */
  isDepthLimited?: boolean;
  /** Whether waves leave the tank; and whether its ends damp them, so that no error builds up. */
  losesWaves?: boolean;
  isDamped?: boolean;
  /** s */
  longestStep?: number;
  /** How far the surface stands under still level without waves, m, and how fast it then flows, m/s. */
  setDown?: number;
  fastestFlow?: number;
  /** The wavelength that needs as many cells as the waves that solids add in a depth, m. */
  scatteredLength?(depth: number): number;
  movingWall?: Omit<MovingWall, "spacing">;
  /** The x of corners of the bed that must lie in near fields. */
  bedEdges?: number[];
  /** Whether any point of the water may be read. */
  readsAllDepths?: boolean;
  gravity: number;
  /** Under the potential flow, which may end before the tank does. */
  bed: Bed;
}

/** The trough that the grids must leave room for. */
export function expectedTrough({ scales, reflects, setDown = 0 }: Demands): number {
  return scales.reduce((sum, { trough }) => sum + trough, 0) * (reflects ? 2 : 1) +
    setDown;
}

/** The crest that a deck must clear. */
export function expectedCrest({ scales, reflects }: Demands): number {
  return scales.reduce((sum, { height, trough }) => sum + height - trough, 0) * (reflects ? 2 : 1);
}

/** The heights that the surface is expected to reach. A guess too high costs little. */
export function expectedSweep(demands: Demands): { trough: number; crest: number } {
  const { reflects, bodies } = demands, trough = expectedTrough(demands);
  const crest = expectedCrest({ ...demands, reflects: false });
  const deepened = bodies.some(({ shape, size, cover }) => !pierces(shape) && cover < size);
  return {
    trough: -trough * (deepened ? 1.5 : 1),
    crest: crest * (reflects || bodies.length > 0 ? 3 : 1),
  };
}

/** Adds a feature's wish for a short step, s, or for cells that carry short waves, to the others'. */
export function askFiner(
  asked: Partial<Demands>,
  { longestStep = Infinity, scatteredLength }: Pick<Demands, "longestStep" | "scatteredLength">,
): void {
  const before = asked.scatteredLength;
  asked.longestStep = Math.min(asked.longestStep ?? Infinity, longestStep);
  if (scatteredLength) {
    asked.scatteredLength = (depth) =>
      Math.min(before?.(depth) ?? Infinity, scatteredLength(depth));
  }
}
