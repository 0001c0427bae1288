/** The energy that a tank which sways as a sine loses in a cycle, from the run's budget. */
import type { FeatureRun } from "../../cases/frame/feature_run.ts";
import { WINDOW_PERIODS } from "../../cases/planning/arrival_time.ts";
import type { Plan } from "../../cases/planning/plan.ts";

export interface CycleEnergy {
  /** The work of the sway, less what the water has stored, J/m. */
  value: number;
  /** The stretch of the record, s. */
  from: number;
  to: number;
  steady: boolean;
}

/** A steady loss changes by less than this share in two cycles. */
const STEADY: number = 0.02;

/** Notes the loss so far at the end of each cycle. `measure` is undefined until seven have passed. */
export function cycleLosses(
  { period, timeStep, settings: { physics: { density } } }: Plan,
): Pick<FeatureRun, "history" | "observe"> & { measure(): CycleEnergy | undefined } {
  const ends: { time: number; lost: number }[] = [];
  const meanLoss = (first: number): number => {
    const [start, end] = [ends[first], ends[first + WINDOW_PERIODS]];
    return (end.lost - start.lost) * period / (end.time - start.time);
  };
  return {
    history: ends,
    observe({ tank, workOf }): void {
      const { time } = tank, cycle = Math.round(time / period);
      if (cycle === 0 || Math.round(cycle * period / timeStep) !== tank.step) return;
      ends.push({ time, lost: workOf("sway") - density * tank.energy() });
      if (ends.length > WINDOW_PERIODS + 3) ends.shift();
    },
    measure(): CycleEnergy | undefined {
      if (ends.length < WINDOW_PERIODS + 3) return undefined;
      const value = meanLoss(2), steady = Math.abs(value - meanLoss(0)) <= STEADY * value;
      return { value, from: ends[2].time, to: ends.at(-1)!.time, steady };
    },
  };
}
