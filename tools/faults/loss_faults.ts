import type { PlantedFault } from "./fault.ts";

const WEAK_SHEDDING: Pick<PlantedFault, "name" | "file" | "edit"> = {
  name: "Corners shed half as fast",
  file: "features/vortices/closure.ts",
  edit: { from: "const RATE: number = 0.12;", to: "const RATE: number = 0.06;" },
};

const HALF_STEMS: Pick<PlantedFault, "name" | "file" | "edit"> = {
  name: "A stem's drag lacks its half",
  file: "features/vegetation/mod.ts",
  edit: { from: "drag * diameter * stems / 2", to: "drag * diameter * stems" },
};

/** Mistakes in vortices, screens, stems, piles and the rough bed. */
export const LOSS_FAULTS: readonly PlantedFault[] = [
  {
    name: "Vortices do not move the surface",
    file: "features/vortices/shedding.ts",
    edit: { from: "rates.eta[m] += rise[m];", to: "" },
    suite: "vortices",
    check: "Share of the waves' power that is missing, heaving box",
  },
  {
    ...WEAK_SHEDDING,
    suite: "roll-ikeda",
    check: "Bias of the damping, sharp corners",
    data: true,
  },
  {
    name: "The two corners of a plate's edge shed as if apart",
    file: "features/vortices/closure.ts",
    edit: { from: "if (neighbour) {", to: "if (false) {" },
    suite: "plate-keulegan-carpenter",
    check: "Drag coefficient, KC = 8.8",
    data: true,
  },
  {
    name: "Rounded corners shed five times as much as sharp ones",
    file: "features/vortices/closure.ts",
    edit: { from: "rate / (1 + (spread", to: "(spread ? 5 : 1) * rate / (1 + 0 * (spread" },
    suite: "vortex-campaigns",
    check: "Rms error with vortices, barge-ntnu",
    full: true,
  },
  {
    name: "Corners shed thirty times as fast",
    file: "features/vortices/closure.ts",
    edit: { from: "const RATE: number = 0.12;", to: "const RATE: number = 3.6;" },
    suite: "vortex-ren",
    check: "Rms error with vortices, floating-ren",
    full: true,
  },
  {
    name: "A screen turns no flow under its edge",
    file: "solver/drag/drag.ts",
    edit: { from: "rates.eta[m] += rise[m];", to: "" },
    suite: "screens",
    check: "Reflection, draft 0.25 m, T = 1.6 s, H = 0.03 m",
  },
  { ...HALF_STEMS, suite: "vegetation", check: "Share of the height that is lost, under water" },
  {
    name: "Stems stand through the surface, whatever their height",
    file: "features/vegetation/mod.ts",
    edit: { from: "Math.min(top, tips)", to: "top" },
    suite: "kelp-lovas",
    check: "Height with kelp over that without, x = -10.34 m",
    full: true,
    data: true,
  },
  {
    name: "The rough bed feels the surface's velocity",
    file: "features/roughness/rough_bed.ts",
    edit: { from: "toBed.apply(phi);", to: "" },
    suite: "rough-bed",
    check: "Share of the height that is lost, on a reef",
  },
  {
    name: "A pile ends at still water",
    file: "features/piles/morison.ts",
    edit: { from: "let top = level,", to: "let top = Math.min(0, level)," },
    suite: "piles",
    check: "Greatest moment on the thin pile, H = 7 m",
  },
];
