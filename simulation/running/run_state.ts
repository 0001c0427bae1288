import type { TankState } from "../../solver/tank/wave_tank.ts";
import type { WatchState } from "./steady_watch.ts";

/** A run between two steps, as data that survives JSON. */
export interface RunState {
  tank: TankState;
  /** By feature. */
  histories: Record<string, unknown>;
  /** Only if the run ends once it is steady. */
  watch?: WatchState;
  /** Wall time of the steps so far. */
  seconds: number;
}
