import type { PlantedFault } from "./fault.ts";

/** Mistakes in the map of an uneven bed. */
export const BED_FAULTS: readonly PlantedFault[] = [
  {
    name: "The map lowers the top of a step by 5 %",
    file: "solver/mapping/bed_map.ts",
    edit: {
      from: "({ x, z }): Point => [x, z]",
      to: "({ x, z, turn }): Point => [x, turn > 0 ? 1.05 * z : z]",
    },
    suite: "vertical-step",
    check: "Reflection, 0.6 m block, 1.5 s",
  },
  {
    name: "The vertical velocity ignores the lean of the map's lines",
    file: "solver/surface/mapped_surface.ts",
    edit: { from: "w[m] - a * lambda * phiSlope[m]", to: "w[m]" },
    suite: "smooth-bed",
    check: "Error of the surface velocity at 40 cells per wavelength, mapped",
  },
  {
    name: "A mapped marker's lean is left out of its potential",
    file: "solver/surface/mapped_surface.ts",
    edit: { from: "rates[count + m] += lean[m] * phiSlope[m] * rates[m];", to: "" },
    suite: "vertical-step",
    check: "Change of energy, that wave under a lid one depth up",
  },
];
