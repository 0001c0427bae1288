import { BED_FAULTS } from "./bed_faults.ts";
import { CURRENT_FAULTS } from "./current_faults.ts";
import type { PlantedFault } from "./fault.ts";
import { FAULTS as LISTED } from "./faults.ts";
import { FIELD_FAULTS } from "./field_faults.ts";
import { FLOATING_FAULTS } from "./floating_faults.ts";
import { FRICTION_FAULTS } from "./friction_faults.ts";
import { LOSS_FAULTS } from "./loss_faults.ts";
import { MOTION_FAULTS } from "./motion_faults.ts";
import { PADDLE_FAULTS } from "./paddle_faults.ts";
import { caughtBy, SHARED_FAULTS } from "./shared_faults.ts";
import { SLOSHING_FAULTS } from "./sloshing_faults.ts";
import { STRUCTURE_FAULTS } from "./structure_faults.ts";
import { WAVE_FAULTS } from "./wave_faults.ts";

const HIGH_SEA: PlantedFault = LISTED.find(({ name }) =>
  name === "A sea's amplitudes are 5 % high"
)!;

export const FAULTS: readonly PlantedFault[] = [
  ...LISTED,
  ...WAVE_FAULTS,
  ...BED_FAULTS,
  ...FIELD_FAULTS,
  ...MOTION_FAULTS,
  ...FLOATING_FAULTS,
  ...STRUCTURE_FAULTS,
  ...FRICTION_FAULTS,
  ...LOSS_FAULTS,
  ...CURRENT_FAULTS,
  ...PADDLE_FAULTS,
  ...SLOSHING_FAULTS,
  ...SHARED_FAULTS,
  ...caughtBy(HIGH_SEA, { "jonswap-sea": "Hm0, seed 1" }),
  ...caughtBy(HIGH_SEA, { storm: "Hm0 past the zone" }, { full: true }),
];
