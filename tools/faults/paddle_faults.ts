import type { PlantedFault } from "./fault.ts";

/** Mistakes in a paddle, and in its motion. */
export const PADDLE_FAULTS: readonly PlantedFault[] = [
  {
    name: "A paddle's acceleration is 1 % low",
    file: "solver/geometry/paddle_face.ts",
    edit: { from: "perMetre * (acceleration -", to: "perMetre * (0.99 * acceleration -" },
    suite: "paddle-theory",
    check: "Force, error in size and phase, piston, T = 1.5 s",
  },
  {
    name: "The second-order motion has the wrong sign",
    file: "features/paddle/computed_motions.ts",
    edit: { from: "Math.atan2(-a, b)", to: "Math.atan2(a, -b)" },
    suite: "paddle-theory",
    check: "Free second harmonic left by the correction, piston, T = 1.5 s",
  },
  {
    name: "A solitary wave's stroke is timed as if the paddle stood still",
    file: "features/paddle/computed_motions.ts",
    edit: { from: "(k + 1) * step + places[k + 1]", to: "(k + 1) * step" },
    suite: "paddle-waves",
    check: "Solitary wave after 20 depths, H/h = 0.1",
  },
];
