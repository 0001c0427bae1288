import type { Case } from "../../cases/case.ts";

/** A run's steps, and what its case asks of them. */
export interface Schedule {
  settings: Pick<Case, "fields">;
  steps: number;
  timeStep: number;
}

/** In steps: when the first frame is due, and each later one. */
function pace({ settings: { fields }, timeStep }: Schedule): { first: number; stride: number } {
  const { start = 0, every = Infinity } = fields ?? { start: Infinity };
  return { first: start / timeStep, stride: Math.max(1, every / timeStep) };
}

export function frameCount(schedule: Schedule): number {
  const { first, stride } = pace(schedule), room = schedule.steps + 0.5 - first;
  return room > 0 ? Math.ceil(room / stride) : 0;
}

/** The steps that give a frame, in order: the nearest to `start`, and to each `every` after it. */
export function frameSteps(schedule: Schedule): number[] {
  const { first, stride } = pace(schedule);
  return Array.from({ length: frameCount(schedule) }, (_, k) => Math.round(first + k * stride));
}
