import type { PlantedFault } from "./fault.ts";

/** Mistakes in hinges, chains, fenders and air. */
export const STRUCTURE_FAULTS: readonly PlantedFault[] = [
  {
    name: "A hinge's damper is a tenth too weak",
    file: "features/joints/hinge.ts",
    edit: { from: "+ this.#damper * this.angle(", to: "+ 0.9 * this.#damper * this.angle(" },
    suite: "hinged-raft",
    check: "T = 1.3 s: power against the panel method",
  },
  {
    name: "A hinge's point lacks its acceleration toward the centre",
    file: "features/motion/dynamics/link.ts",
    edit: { from: "spin = motion.velocity.roll ** 2", to: "spin = 0" },
    suite: "hinged-pendulum",
    check: "The hinge's force at the bottom",
  },
  {
    name: "A chain on a slope is measured along x",
    file: "features/moorings/catenary.ts",
    edit: { from: "secant = Math.hypot(1, slope)", to: "secant = 1" },
    suite: "chain-statics",
    check: "Slope of 0.3: horizontal pull",
  },
  {
    name: "A line has no drag across it",
    file: "features/moorings/lumped_line.ts",
    edit: { from: "water * drag *", to: "0 * drag *" },
    suite: "chain-lindahl",
    check: "Peak tension, T = 3.5 s",
  },
  {
    name: "A fender's curve has each slope from the origin",
    file: "features/motion/links/one_way_spring.ts",
    edit: { from: "slope * (travel - from)", to: "slope * travel" },
    suite: "fender-bounce",
    check: "Compression of the fender that buckles",
  },
  {
    name: "A chamber's air keeps its temperature",
    file: "features/chambers/chamber_air.ts",
    edit: { from: "HEAT_RATIO: number = 1.4", to: "HEAT_RATIO: number = 1" },
    suite: "air-chamber",
    check: "6 m of air, T = 6 s: pressure, error in size and phase",
  },
];
