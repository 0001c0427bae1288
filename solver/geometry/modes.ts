/** How the place of a rigid solid is given. */

/** Of the centre of gravity: along x and z, m, and clockwise about it, rad. */
export type Mode = "sway" | "heave" | "roll";
export const MODES: readonly Mode[] = ["sway", "heave", "roll"];
export type ByMode<T = number> = Record<Mode, T>;

/** A given displacement at one time, and its first two derivatives. */
export interface Kinematics {
  value: number;
  rate: number;
  acceleration: number;
}

/** A given displacement through time. */
export type Drive = (time: number) => Kinematics;

export function byMode<T>(valueOf: (mode: Mode) => T): ByMode<T> {
  return { sway: valueOf("sway"), heave: valueOf("heave"), roll: valueOf("roll") };
}
