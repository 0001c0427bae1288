import type { PlantedFault } from "./fault.ts";

/** Mistakes in reading the flow. */
export const FIELD_FAULTS: readonly PlantedFault[] = [
  {
    name: "A particle's acceleration lacks its vertical transport",
    file: "solver/flow/point_flow.ts",
    edit: { from: "ut + u * ux + w * uz", to: "ut + u * ux" },
    suite: "flow-fields",
    check: "Particle acceleration, kh = 6, 70 % of breaking, default",
  },
  {
    name: "The deep water takes its own row for the image in the bed",
    file: "solver/flow/deep_flow.ts",
    edit: { from: "parts = [-1, 1]", to: "parts = [-1, -1]" },
    suite: "flow-fields",
    check: "Velocity, kh = 6, 70 % of breaking, default",
  },
];
