/** Ends a run soon after its harmonics have settled, by shortening its plan. */
import { WINDOW_PERIODS } from "../../cases/planning/arrival_time.ts";
import type { Plan } from "../../cases/planning/plan.ts";
import type { Channel } from "../../cases/records/channels.ts";
import { SETTLED, weighDoubts } from "../../cases/records/doubtful_harmonics.ts";
import { finalFits } from "../../cases/records/final_harmonics.ts";
import type { Readings } from "../../cases/records/run_record.ts";
import { channelsOf, featuresOf } from "../../features/mod.ts";

/** What goes into a checkpoint. */
export interface WatchState {
  /** The last samples, by channel. */
  time: number[];
  values: number[][];
  steps: number;
}

/** Enough for the final window, and those that it is compared with. */
const KEPT_PERIODS: number = WINDOW_PERIODS + 3;

/** Judges a run once in a period. */
export class SteadyWatch {
  readonly state: WatchState;
  readonly #plan: Plan;
  readonly #channels: Channel[];

  constructor(plan: Plan) {
    this.#plan = plan;
    this.#channels = channelsOf(plan.settings);
    this.state = { time: [], values: this.#channels.map(() => []), steps: plan.steps };
  }

  /** Call at time zero, and after every step. */
  add(step: number, readings: Readings<number>): void {
    const plan = this.#plan, { state } = this, stride = Math.ceil(plan.period / plan.timeStep);
    state.time.push(readings.time);
    this.#channels.forEach(({ pick }, k) => state.values[k].push(pick(readings)));
    if (state.time.length > KEPT_PERIODS * stride) {
      for (const list of [state.time, ...state.values]) list.shift();
    }
    // Some figures are summed as the run goes, and so need to know its last periods beforehand.
    const end = step + WINDOW_PERIODS * stride;
    if (step % stride === 0 && end < plan.steps && this.#isSteady()) plan.steps = state.steps = end;
  }

  restore(saved: WatchState): void {
    this.#plan.steps = Object.assign(this.state, structuredClone(saved)).steps;
  }

  #isSteady(): boolean {
    const plan = this.#plan, { time, values } = this.state;
    const signals = this.#channels.map((one, k) => ({
      ...one,
      signal: { time, values: values[k] },
    }));
    const fitted = finalFits(signals, plan);
    if (!fitted?.hasArrived) return false;
    const changes = [
      ...weighDoubts(fitted.channels, { plan, from: fitted.from })
        .filter(({ doubt }) => doubt === "unsteady").map(({ share }) => share),
      ...featuresOf(plan.settings).map(({ change }) => change?.(fitted.channels, plan) ?? 0),
    ];
    return changes.every((change) => change <= SETTLED);
  }
}
