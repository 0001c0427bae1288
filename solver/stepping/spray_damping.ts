/**
 * Water that meets a flared side fast throws off a jet, which a surface of one height cannot follow.
 * A pressure on the markers beside each waterline takes out the jet's energy, as von Neumann and
 * Richtmyer's viscosity does a shock's: p = −ρ C δ(|δη_t| δη_t), where δ is the difference between
 * neighbours. Its work is never positive, and it vanishes for small waves and with the spacing.
 */
import { type Markers, waterlineEnds } from "../surface/segments.ts";
import type { Part, PartSite, Stage } from "./part.ts";

/** C. docs/sections.md says how it was chosen. */
const STRENGTH: number = 2;
/** Spacings from a waterline over which it fades. */
const REACH: number = 4;

/** The markers that the pressure mostly acts on. */
export function sprayMarkers(markers: Markers): number[] {
  return waterlineEnds(markers).flatMap(({ marker, inward }) =>
    Array.from({ length: REACH - 1 }, (_, k) => marker + k * inward)
  );
}

/** The pressure that stands for the spray at the waterlines of sections, if there are any. */
export function sprayDamping({ markers }: PartSite): Part[] {
  const ends = waterlineEnds(markers);
  const addRates = ({ flow: { rise }, rates: { phi } }: Stage): void => {
    for (const { marker, inward } of ends) {
      for (let k = 0, m = marker; k < REACH; k++, m += inward) {
        const step = rise[m + inward] - rise[m];
        const push = STRENGTH * (1 - k / REACH) * Math.abs(step) * step;
        // The waterline's marker stands for half a spacing.
        phi[m] += k === 0 ? 2 * push : push;
        phi[m + inward] -= push;
      }
    }
  };
  return ends.length > 0 ? [{ name: "spray", addRates }] : [];
}
