import type { PlantedFault } from "./fault.ts";

/** Mistakes in a shaken tank. */
export const SLOSHING_FAULTS: readonly PlantedFault[] = [
  {
    name: "The filter flattens a shaken surface at the walls",
    file: "features/sloshing/shaking.ts",
    edit: { from: "eta[m] += tilt * lost[m];", to: "" },
    suite: "sloshing-theory",
    check: "Elevation at the wall, error, slow",
  },
  {
    name: "A baffle does not feel the tank's acceleration",
    file: "solver/loads/body_loads.ts",
    edit: { from: "head - addedHead(flow, x, z)", to: "head" },
    suite: "sloshing-theory",
    check: "Force, error, with a partition",
  },
  {
    name: "The sway pushes the water the wrong way",
    file: "features/sloshing/shaking.ts",
    edit: { from: "phi[m] -= this.head(x[m])", to: "phi[m] += this.head(x[m])" },
    suite: "sloshing-faltinsen",
    check: "Crests and troughs of the first beat, error against the spectral solution",
  },
];
