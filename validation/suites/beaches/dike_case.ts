import type { Case } from "../../../cases/case.ts";
import { wavenumber } from "../../../references/waves/linear_wave.ts";
import type { DikeTest } from "./shore_records.ts";

export type Dike = Omit<DikeTest, "name" | "discharge">;

/** The one armour of all rough slopes: rock in two layers, whose size is a share of Hm0. */
export const ARMOUR: Record<"porosity" | "size" | "layers", number> = {
  porosity: 0.4,
  size: 0.25,
  layers: 2,
};

/** Where a structure may start: past the generation zone, the tank's gauges and the joint, m. */
export function toeOf({ depth, period }: Record<"depth" | "period", number>): number {
  return 2.6 * 2 * Math.PI / wavenumber({ period, depth }) + 4 * depth;
}

/** A JONSWAP sea on a straight slope with land behind it. Water is counted at the crest's front. */
export function dikeCase(
  dike: Dike,
  { periods, isRough }: { periods: number; isRough?: boolean },
): Case {
  const { depth, run, freeboard, height, period } = dike, toe = toeOf(dike);
  const crest = toe + run * (depth + freeboard), back = crest + Math.max(dike.width, height / 2);
  const diameter = ARMOUR.size * height, thickness = isRough ? ARMOUR.layers * diameter : 0;
  // The armour's face is the slope, and the core lies behind it, up to the crest's height.
  const shift = thickness * Math.hypot(1, run), length = back + shift + freeboard;
  return {
    tank: {
      length,
      depth,
      bed: [[toe + shift, depth], [crest + shift, -freeboard], [back + shift, -freeboard], [
        length,
        -freeboard / 2,
      ]],
    },
    ...isRough && {
      rubble: [{
        points: [[toe, -depth], [toe + shift, -depth], [crest + shift, freeboard], [
          crest,
          freeboard,
        ]],
        porosity: ARMOUR.porosity,
        diameter,
      }],
    },
    waves: { type: "jonswap", significantHeight: height, peakPeriod: period },
    discharges: [crest + shift],
    duration: { periods },
  };
}
