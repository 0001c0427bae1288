/**
 * Design formulae for plain structures in waves head-on. They are fits to measurements, and were
 * transcribed from Deltares-research/coastal-structures-toolbox, commit a28f8414.
 */
import { GRAVITY } from "../waves/linear_wave.ts";

/** Hm0 (m) and Tm−1,0 (s) at the toe of a slope, which is rise over run. */
export interface SeaOnSlope extends Record<"height" | "period" | "slope", number> {
  /** γf, which is 1 for a smooth slope. */
  roughness?: number;
  gravity?: number;
}

/** The breaker parameter ξ. */
export function surfSimilarity({ height, period, slope, gravity = GRAVITY }: SeaOnSlope): number {
  return slope * period * Math.sqrt(gravity / (2 * Math.PI * height));
}

/** EurOtop (2018), eqs. 5.10 and 5.11: the mean discharge over a crest `freeboard` m high, m²/s. */
export function eurotopDischarge(sea: SeaOnSlope & { freeboard: number }): number {
  const { height, slope, freeboard, roughness = 1, gravity = GRAVITY } = sea;
  const xi = surfSimilarity(sea), relative = freeboard / (height * roughness);
  return Math.sqrt(gravity * height ** 3) * Math.min(
    0.023 * xi / Math.sqrt(slope) * Math.exp(-((2.7 * relative / xi) ** 1.3)),
    0.09 * Math.exp(-((1.5 * relative) ** 1.3)),
  );
}

/** EurOtop (2018), eqs. 5.1 and 5.2: the run-up that 2 % of the waves pass on a smooth slope, m. */
export function eurotopRunUp(sea: SeaOnSlope): number {
  const xi = surfSimilarity(sea);
  return sea.height * Math.min(1.65 * xi, 4 - 1.5 / Math.sqrt(xi));
}

/** D'Angremond and others (1996): transmission over a permeable crest. `period` is the peak's. */
export function lowCrestTransmission(
  sea: SeaOnSlope & Record<"freeboard" | "width", number>,
): number {
  const { height, freeboard, width } = sea;
  const over = 0.64 * (width / height) ** -0.31 * (1 - Math.exp(-0.5 * surfSimilarity(sea)));
  return Math.max(0.075, Math.min(0.8, over - 0.4 * freeboard / height));
}
