import type { PlantedFault } from "./fault.ts";

/** Mistakes in a current. */
export const CURRENT_FAULTS: readonly PlantedFault[] = [
  {
    name: "The current is 1 % too fast along the surface",
    file: "solver/stepping/surface_equations.ts",
    edit: { from: "phiSlope[m] += meanSlopes[m]", to: "phiSlope[m] += 1.01 * meanSlopes[m]" },
    suite: "current-waves",
    check: "Wavelength, following 0.2 m/s",
  },
  {
    name: "The current keeps its speed over a shoal",
    file: "features/current/channel.ts",
    edit: { from: "waterOver(opening, inlet).current", to: "inlet.current" },
    suite: "current-obstacles",
    check: "Change of action flux up a slope, opposing 0.12 m/s",
  },
];
