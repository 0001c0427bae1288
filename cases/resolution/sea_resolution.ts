/**
 * The cells and steps of irregular waves. Their accuracy is that of Hm0 and of the highest crests,
 * which needs far less than keeping each short component's phase. What limits it is the loss of the
 * spectrum's tail, so seas in open water take a sharper filter.
 */
import { breakingHeight } from "../../references/waves/breaking_limit.ts";
import { localWavelength, type WaveScale } from "../waves/wave_scale.ts";

/** The water that a sea must be resolved in. */
interface SeaSite {
  shallowest: number;
  gravity: number;
  reflects: boolean;
  isDepthLimited?: boolean;
}

/** Seas whose highest waves pass this share of the breaking height get cells in proportion. */
const MILD_SEA: number = 0.42;
const MOST_FINENESS: number = 2;
/** A reflection doubles the waves, but standing ones break about 1.4 times higher. */
const REFLECTED: number = 1.4;

export function isIrregular({ breadth }: WaveScale): boolean {
  return breadth > 1;
}

/** How many times finer than a mild sea's the cells and the steps must be. */
export function seaFineness(
  scale: WaveScale,
  { shallowest: depth, gravity, reflects, isDepthLimited }: SeaSite,
): number {
  // Breaking takes the tail of the spectrum anyway, and the surf zone has fine cells for its depth.
  if (isDepthLimited) return 1;
  const limit = breakingHeight({ wavelength: localWavelength(scale, { depth, gravity }), depth });
  const share = scale.height * (reflects ? REFLECTED : 1) / limit;
  return Math.min(MOST_FINENESS, Math.max(1, share / MILD_SEA));
}
