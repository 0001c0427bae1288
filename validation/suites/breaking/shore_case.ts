/** Dikes, reefs and mounds drawn at random, at every scale. */
import type { Case } from "../../../cases/case.ts";
import { angularFrequency } from "../../../references/waves/linear_wave.ts";
import type { Point } from "../../../solver/geometry/polyline.ts";
import { drawsOf, pick } from "./engineering_case.ts";

const PERIODS: number = 14;

/** The case of a seed. It is the same on every machine. */
export function shoreCase(seed: number): Case {
  const draw = drawsOf(seed),
    spread = (low: number, high: number): number => Math.exp(draw(Math.log(low), Math.log(high)));
  const depth = spread(0.3, 20), wavelength = 2 * Math.PI * depth / spread(0.4, 2);
  const period = 2 * Math.PI / angularFrequency({ wavenumber: 2 * Math.PI / wavelength, depth });
  const height = draw(0.3, 1) * Math.min(0.35 * depth, 0.05 * wavelength),
    isRegular = draw(0, 1) < 0.5;
  const kind = pick(draw, ["dike", "armoured dike", "reef", "mound"]),
    isDike = kind.endsWith("dike");
  const top = height * (isDike ? draw(0.2, 2) : kind === "reef" ? draw(-0.9, 0.2) : draw(-1, 1.5));
  const run = spread(1, 6), toe = 2.2 * wavelength + 5 * depth, crest = toe + run * (depth + top);
  const back = crest + draw(0.5, 6) * height,
    lee = isDike ? draw(-0.8, 0.5) * top : draw(0.4, 1) * depth;
  const heel = back + draw(1, 3) * ((kind === "mound" ? depth : lee) + top);
  const length = heel + (isDike ? 0.3 : 1.5) * wavelength, diameter = draw(0.2, 0.6) * height;
  const bed: Point[] = [[toe, depth], [crest, -top], [back, -top], [heel, lee]];
  const front = 2 * diameter * Math.hypot(1, run);
  const points: Point[] = kind === "mound"
    ? [[toe, -depth], [crest, top], [back, top], [heel, -depth]]
    : [[toe - front, -depth], [toe, -depth], [crest, top], [crest - front, top]];
  return {
    name: `${isRegular ? "Regular waves" : "A random sea"}: ${kind} of 1:${run.toFixed(1)}`,
    tank: { length, depth, ...kind !== "mound" && { bed } },
    ...kind !== "dike" && kind !== "reef" &&
      { rubble: [{ points, porosity: draw(0.3, 0.5), diameter }] },
    waves: isRegular
      ? { type: "regular", height, period }
      : { type: "jonswap", significantHeight: height, peakPeriod: period, seed },
    duration: { periods: PERIODS },
  };
}
