/** The short waves that a current adds to a tank, and what its user should be told of it. */
import { metres } from "../../cases/case_problem.ts";
import type { Design, Draft } from "../../cases/planning/design.ts";
import { shoaledHeight } from "../../cases/resolution/shoaling.ts";
import { localWavelength } from "../../cases/waves/wave_scale.ts";
import { breakingHeight } from "../../references/waves/breaking_limit.ts";
import { blockingPeriod, wavenumber } from "../../references/waves/linear_wave.ts";
import { waterOver } from "../../references/waves/open_channel.ts";

/** Reflected and lee waves are the smaller part of the sea, and get these shares of a preset's points. */
const POINTS: Record<"reflected" | "lee", number> = { reflected: 0.5, lee: 0.25 };
/** A lee wave's height goes as exp(−k d) over an obstacle at the depth d. Under this it is left out. */
const FAINT: number = 0.01;
/** The share of a sea that may be blocked unremarked. */
const LITTLE_BLOCKED: number = 0.01;
/** Over a shoal, of the breaking height there. */
const NEAR_BREAKING: number = 0.85;

/**
 * The length that needs as many cells as the waves that a bed or a body adds in this depth; Infinity
 * for none. Reflections meet a following current head on, and a fast one stands in lee waves.
 */
export function scatteredLength(
  { current, bed, geometries: bodies, period }: Draft,
  still: number,
): number {
  if (!current || (bodies.length === 0 && bed.range().bottom === bed.range().top)) return Infinity;
  const water = waterOver(still, current.inlet), back = { ...water, current: -water.current };
  const reflected = wavenumber({ ...back, period: Math.max(period, 1.01 * blockingPeriod(back)) });
  const cover = Math.min(-bed.range().top, ...bodies.map(({ cover }) => cover));
  const isFelt = Math.exp(-water.gravity * cover / current.throat.current ** 2) > FAINT;
  const lee = isFelt ? water.gravity / Math.max(water.current ** 2, current.inlet.current ** 2) : 0;
  return 2 * Math.PI / Math.max(POINTS.reflected * reflected, POINTS.lee * lee);
}

/** Each with its value and its threshold. */
export function currentWarnings({ current, demands }: Design): string[] {
  const { scales: [scale], shallowest: depth, gravity } = demands, warnings: string[] = [];
  if (!current) return warnings;
  const { x, blockedShare, blockingPeriod } = current.figures;
  if (blockedShare > LITTLE_BLOCKED) {
    const place = current.throat.depth < current.inlet.depth ? ` at x = ${metres(x)}` : "";
    warnings.push(
      `The current blocks periods under ${blockingPeriod.toPrecision(3)} s${place}, and so about ` +
        `${(100 * blockedShare).toFixed(0)} % of the waves that were asked for, over ${
          100 * LITTLE_BLOCKED
        } %.`,
    );
  }
  const height = shoaledHeight(scale, demands);
  const limit = breakingHeight({ wavelength: localWavelength(scale, { depth, gravity }), depth });
  if (height > scale.height && height > NEAR_BREAKING * limit) {
    warnings.push(
      `On the current, waves grow to about ${metres(height)} at the shallowest place, over ` +
        `${100 * NEAR_BREAKING} % of the breaking height there, ${metres(limit)}.`,
    );
  }
  return warnings;
}
