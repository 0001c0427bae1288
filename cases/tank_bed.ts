import { Bed } from "../solver/geometry/bed.ts";
import type { Case } from "./case.ts";

/** A bed may have thousands of points, and its depth is asked for in many places. */
const BEDS: WeakMap<Case["tank"], Bed> = new WeakMap();

/** A tank's bed, from wall to wall. */
export function bedOf(tank: Case["tank"]): Bed {
  const { length, depth, bed } = tank;
  if (!BEDS.has(tank)) BEDS.set(tank, new Bed(length, bed?.length ? bed : [[0, depth]]));
  return BEDS.get(tank)!;
}

/** Still-water depth at `x`, m; at a step, that of its foot. */
export function depthAt(tank: Case["tank"], x: number): number {
  return -bedOf(tank).level(Math.max(0, Math.min(tank.length, x)));
}
