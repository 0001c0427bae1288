/** What in a case's bed calls for layers. */
import type { Case } from "../../cases/case.ts";
import { bedOf } from "../../cases/tank_bed.ts";
import type { Bed } from "../../solver/geometry/bed.ts";
import type { Point } from "../../solver/geometry/polyline.ts";

/** The seaward edge of the highest ground, if that is not under water and has lower ground behind it. */
export function crestOf(bed: Bed): Point | undefined {
  const { top } = bed.range();
  return top >= 0 && bed.level(bed.length) < top
    ? bed.between().find(([, z]) => z === top)
    : undefined;
}

/**
 * Whether the waves are higher than the water over a reef is deep, so that their troughs would bare
 * it. A case that layers could not run stays in the potential flow.
 */
export function hasLowReef({ tank, waves, bodies, physics, numerics }: Case): boolean {
  const height = waves?.type === "regular"
    ? waves.height
    : waves?.type === "jonswap" && waves.significantHeight;
  const stops = (physics?.breaking ?? (numerics?.preset === "paper" && "stop")) === "stop";
  if (!height || !tank.bed || waves!.current || bodies?.length || stops) return false;
  const bed = bedOf(tank), { top } = bed.range();
  return height > -top && top > bed.level(0);
}
