import type { PlantedFault } from "./fault.ts";

/** Mistakes that the measured motions of floating bodies must show. */
export const FLOATING_FAULTS: readonly PlantedFault[] = [
  {
    name: "A body's inertia in roll is a tenth short",
    file: "features/motion/dynamics/rigid_body.ts",
    edit: { from: "? this.mechanics.inertia :", to: "? 0.9 * this.mechanics.inertia :" },
    suite: "floating-ntnu",
    check: "Roll over the measured band, free, condition 3061 (T = 1.16 s)",
    full: true,
  },
  {
    name: "A quadratic damper acts as a linear one",
    file: "features/motion/dynamics/rigid_body.ts",
    edit: { from: "quadraticDampers[mode] * Math.abs(speed)", to: "quadraticDampers[mode]" },
    suite: "floating-ren",
    check: "Pitch, H = 0.10 m",
    full: true,
  },
];
