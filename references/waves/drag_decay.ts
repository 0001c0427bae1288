/** The decay of small regular waves in level water by a drag that is too weak to change their flow. */

import { GRAVITY, groupVelocity, wavenumber } from "./linear_wave.ts";
import { waveFrictionFactor } from "./rough_bed.ts";

type Wave = Record<"period" | "depth" | "amplitude", number>;

/** The mean of |cos|³. */
const MEAN_CUBE: number = 4 / (3 * Math.PI);

/** The amplitude after a `distance` of rigid stems: the closed form of Dalrymple, Kirby and Hwang (1984). */
export function amplitudeInStems(
  { period, depth, amplitude }: Wave,
  field: Record<"height" | "diameter" | "stems" | "drag" | "distance", number>,
): number {
  const k = wavenumber({ period, depth }), tips = Math.sinh(k * Math.min(depth, field.height));
  const cubes = (2 * Math.PI / period / Math.sinh(k * depth)) ** 3 * (tips ** 3 / 3 + tips) / k;
  const rate = MEAN_CUBE * field.drag * field.diameter * field.stems / 2 * cubes /
    (GRAVITY * groupVelocity({ wavenumber: k, depth }));
  return 1 / (1 / amplitude + rate * field.distance);
}

/** The same over a rough bed. Its friction factor is a power of the amplitude, so this is stepped. */
export function amplitudeOverRoughBed(
  { period, depth, amplitude }: Wave,
  { roughness, distance }: Record<"roughness" | "distance", number>,
): number {
  const k = wavenumber({ period, depth }),
    steps = 1000,
    speed = groupVelocity({ wavenumber: k, depth });
  for (let step = 0; step < steps; step++) {
    const travel = amplitude / Math.sinh(k * depth);
    const power = MEAN_CUBE * waveFrictionFactor({ travel, roughness }) / 2 *
      (2 * Math.PI / period * travel) ** 3;
    amplitude -= distance / steps * power / (GRAVITY * amplitude * speed);
  }
  return amplitude;
}
