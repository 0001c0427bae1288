import type { PlantedFault } from "./fault.ts";

/** Mistakes in breaking and in irregular waves. */
export const WAVE_FAULTS: readonly PlantedFault[] = [
  {
    name: "A breaker's diffusion does not keep the water",
    file: "features/breaking/eddy_viscosity.ts",
    edit: { from: "(before + own)", to: "(own + own)" },
    suite: "breaking-energy",
    check: "Change of the volume, over the wave's own",
  },
  {
    name: "A sea is generated without its bound waves",
    file: "cases/waves/sea_modes.ts",
    edit: { from: "this.#bound.add(free, this);", to: "" },
    suite: "bound-waves",
    check: "Free sum wave, kh = 0.8, two sines",
  },
  {
    name: "A group is focused at the wall",
    file: "references/seas/focused_group.ts",
    edit: { from: "time - k * x)", to: "time)" },
    suite: "focused-group",
    check: "Crest at the focus",
  },
  {
    name: "A table's spectrum is read a tenth too high in frequency",
    file: "references/seas/tabulated_spectrum.ts",
    edit: { from: "Under(ratio / peakPeriod)", to: "Under(1.1 * ratio / peakPeriod)" },
    suite: "given-spectrum",
    check: "Area between the spectrum and its target",
  },
];
