import type { PlantedFault } from "./fault.ts";

/** Mistakes in a moving body, which theory must show. */
export const MOTION_FAULTS: readonly PlantedFault[] = [
  {
    name: "The pressure takes a roll's acceleration 3 % short",
    file: "solver/panels/solid_motion.ts",
    edit: { from: "roll: acceleration.roll,", to: "roll: 0.97 * acceleration.roll," },
    suite: "radiation-coefficients",
    check: "Added mass of the trapezoid, in roll, T = 1.1 s",
  },
  {
    name: "A body's springs are a tenth too weak",
    file: "features/motion/dynamics/rigid_body.ts",
    edit: { from: "given[mode] - springs[mode] *", to: "given[mode] - 0.9 * springs[mode] *" },
    suite: "floating-response",
    check: "Best absorber: heave, error of phase",
  },
  {
    name: "The added mass of the instant is 5 % short",
    file: "features/motion/dynamics/moving_bodies.ts",
    edit: { from: "-density * loads[", to: "-0.95 * density * loads[" },
    suite: "free-decay",
    check: "Largest error of the heave, over the offset",
  },
  {
    name: "A swaying body pushes the water a tenth short",
    file: "solver/geometry/rigid_motion.ts",
    edit: { from: "return rates.sway +", to: "return 0.9 * rates.sway +" },
    suite: "natural-periods",
    check: "Largest error of the roots of a ship 2 m from a quay",
  },
  {
    name: "The pressure takes a heave's acceleration 3 % short",
    file: "solver/panels/solid_motion.ts",
    edit: { from: "heave: acceleration.heave +", to: "heave: 0.97 * acceleration.heave +" },
    suite: "large-motion",
    check: "ka = 0.1, A/a = 0.2: error of the first harmonic",
  },
  {
    name: "A rolling body's acceleration lacks the turning of its velocity",
    file: "solver/panels/solid_motion.ts",
    edit: { from: "acceleration.sway - velocity.roll * velocity.heave", to: "acceleration.sway" },
    suite: "floating-energy",
    check: "Largest change of energy",
  },
  {
    name: "New grids take over the potential 5 % short",
    file: "solver/tank/wave_tank.ts",
    edit: {
      from: "applyStencil(weights, whole)",
      to: "0.95 * applyStencil(weights, whole)",
    },
    suite: "drifting-body",
    check: "On a spring: change of energy",
    full: true,
  },
];
