/** The power that a case's waves bring, by linear theory at the depth where they are made. */
import { paddleGain } from "../../../references/paddles/paddle_modes.ts";
import { groupVelocityOfPeriod } from "../../../references/waves/linear_wave.ts";
import type { Plan } from "../../../cases/planning/plan.ts";
import { isSine } from "../../../cases/signals/signal.ts";
import { depthAt } from "../../../cases/tank_bed.ts";
import { isRandom, randomSea } from "../../../cases/waves/irregular_sea.ts";

/** Times at which a sea is read, in each peak period. */
const SAMPLES: number = 8;

/**
 * The mean of ρ g η Σ c_g ηₙ at a place, between two times, W/m; null unless the waves are regular or
 * random. A short stretch of a sea may bring much more or less than its spectrum does.
 */
export function incidentPower(
  { settings: { waves, tank, physics: { gravity, density } }, period }: Plan,
  { x, from, to }: Record<"x" | "from" | "to", number>,
): number | null {
  const water = { depth: depthAt(tank, 0), gravity };
  const flux = (period: number): number =>
    density * gravity * groupVelocityOfPeriod({ period, ...water });
  if (waves?.type === "regular") return flux(period) * waves.height ** 2 / 8;
  if (waves?.type === "paddle" && isSine(waves.motion)) {
    const gain = paddleGain({ period, ...water, hinge: waves.hinge });
    return flux(period) * (gain * waves.motion.amplitude) ** 2 / 2;
  }
  if (!isRandom(waves)) return null;
  const components = randomSea(waves, water).components!;
  const fluxes = components.map(({ angularFrequency }) => flux(2 * Math.PI / angularFrequency));
  const count = Math.ceil(SAMPLES * (to - from) / period);
  let sum = 0;
  for (let i = 0; i < count; i++) {
    const time = from + (to - from) * (i + 0.5) / count;
    let elevation = 0, carried = 0;
    components.forEach(({ amplitude, wavenumber, angularFrequency, phase }, n) => {
      const own = amplitude * Math.cos(wavenumber * x - angularFrequency * time + phase);
      elevation += own;
      carried += fluxes[n] * own;
    });
    sum += elevation * carried;
  }
  return sum / count;
}
