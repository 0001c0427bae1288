import type { PlantedFault } from "./fault.ts";

/** Mistakes in the boundary layers. */
export const FRICTION_FAULTS: readonly PlantedFault[] = [
  {
    name: "Friction counts only one side wall",
    file: "features/friction/stretch_friction.ts",
    edit: { from: "2 / width", to: "1 / width" },
    suite: "laminar-decay",
    check: "Progressive wave's decay, T = 1.5 s, 0.509 m deep",
  },
  {
    name: "Friction leaves out the end walls",
    file: "features/friction/stretch_friction.ts",
    edit: { from: "flow.withhold(fluxes, volumeRates);", to: "" },
    suite: "laminar-decay",
    check: "Standing wave's decay, mode 1 of 1 m, 0.5 m deep, 0.2 m wide",
  },
  {
    name: "The bed's friction feels the surface's velocity",
    file: "solver/surface/depth_filter.ts",
    edit: { from: "n < this.#factors.length", to: "n < 0" },
    suite: "laminar-decay",
    check: "Standing wave's decay, mode 1 of 1 m, 0.5 m deep, no side walls",
  },
];
