import { breakingHeight } from "../../references/waves/breaking_limit.ts";
import type { Waves, ZoneWaves } from "../case.ts";
import { OWN_RAMP } from "./irregular_sea.ts";
import type { MadeWaves } from "./wave_scale.ts";

/** Default length of the smooth start, in periods. A record should lose as little as may be. */
const RAMPS: Record<ZoneWaves["type"], number> = {
  regular: 3,
  jonswap: 3,
  spectrum: 3,
  focused: 1,
  record: 1,
};
/** Periods added to a ramp in deep water, per share of the breaking height above a gentle one. */
const STEEP_RAMP: { gentle: number; periods: number } = { gentle: 0.35, periods: 60 };

/** Dispersion makes the front of a steep train focus and break, unless it starts slowly. */
function defaultRamp({ type }: ZoneWaves, sea: MadeWaves): number {
  if (sea.calm > OWN_RAMP * sea.period) return 0;
  if (type !== "regular") return RAMPS[type];
  const excess = Math.max(0, sea.height / breakingHeight(sea) - STEEP_RAMP.gentle);
  const dispersive = Math.tanh(2 * Math.PI * sea.depth / sea.wavelength) ** 2;
  return RAMPS.regular + Math.round(STEEP_RAMP.periods * excess * dispersive);
}

/** The waves with every default filled in. */
export function withDefaults(waves: Waves, sea: MadeWaves): Waves {
  if (waves.type === "paddle" || waves.type === "solitary") return waves;
  const ramp = waves.ramp ?? defaultRamp(waves, sea);
  if (waves.type === "regular") return { ...waves, zeroMean: waves.zeroMean ?? "transport", ramp };
  if (waves.type === "record") return { ...waves, ramp };
  if (waves.type === "spectrum") return { ...waves, seed: waves.seed ?? 1, ramp };
  if (waves.type === "focused") return { ...waves, gamma: waves.gamma ?? 3.3, ramp };
  return { ...waves, gamma: waves.gamma ?? 3.3, seed: waves.seed ?? 1, ramp };
}
