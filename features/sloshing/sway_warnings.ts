import type { Design } from "../../cases/planning/design.ts";
import { metres } from "../../cases/case_problem.ts";
import { motionOf } from "../../cases/signals/signal_motion.ts";

/** Of g. The surface then leans by over 20° at a wall. */
const VIOLENT: number = 0.4;
/** The share of the acceleration² whose loss to smoothing is worth a word. */
const LOST: number = 0.02;

/** What may go wrong in a shaken tank. */
export function swayWarnings(
  { sway, settings: { tank, physics }, duration, hasOtherLoads }: Design,
): string[] {
  if (!sway) return [];
  const { greatestAcceleration, ramp, period, smoothing, lostAcceleration = 0 } = motionOf(
    tank.sway!,
  );
  const warnings: string[] = [];
  const share = greatestAcceleration / physics.gravity;
  if (share > VIOLENT) {
    warnings.push(
      `tank.sway reaches ${share.toPrecision(2)} g, over ${VIOLENT} g. The water may leap up the ` +
        "walls or bare the bed, which stops the run.",
    );
  } else if (sway.rise > sway.highest && !hasOtherLoads) {
    warnings.push(
      `By linear theory, undamped water in a plain rectangular tank would rise ${
        metres(sway.rise)
      } at ` +
        `the walls, and waves break at about ${metres(sway.highest)}. ` +
        "The tank has no roof, and impacts are not computed.",
    );
  }
  if (lostAcceleration > LOST) {
    warnings.push(
      `tank.sway was smoothed above ${smoothing!.cutoff.toPrecision(3)} Hz, where ` +
        `${(100 * lostAcceleration).toFixed(0)} % of its squared acceleration lies, so the peak ` +
        'loads will be low. Unless that is hum, raise "cutoff", or give a record of accelerations.',
    );
  }
  if (duration < ramp * period) {
    warnings.push(
      `The run ends before the smooth start of ${ramp} periods does, so the tank never reaches ` +
        "its stroke. Run for longer or set tank.sway.ramp.",
    );
  }
  return warnings;
}
